//! Decides what the columns after the two states mean, from all the distinct tails of a file.

use std::borrow::Cow;

use super::scan::Lines;
use super::spelling::{self, FOMA_EPSILON, IDENTITY, OPENFST_EPSILON};
use super::symbol_table::SymbolTable;
use super::{AttStyle, WEIGHTED};
use crate::automaton::{Builder, Label, LabelId, join_pair};
use crate::error::{Error, Place, Result};
use crate::format::{ReadOptions, Zero, decode};
use crate::note::{Note, NoteKind};
use crate::text::{numeral, quoted};

pub(super) struct Labels {
    pub style: AttStyle,
    /// Whether the user or a mark in the file names the style.
    pub is_style_certain: bool,
    /// The label of each tail.
    pub ids: Vec<LabelId>,
}

/// The columns of one tail.
struct Arc<'a> {
    input: &'a str,
    output: Option<&'a str>,
    weight: Option<&'a str>,
    place: Place,
}

/// The value of a weight.
pub(super) fn weight(text: &str) -> Option<f64> {
    let is_spelled = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && !matches!(text, "Infinity" | "inf" | "INF");
    text.parse().ok().filter(|value: &f64| !is_spelled && !value.is_nan())
}

pub(super) fn interpret(
    lines: &Lines,
    options: &ReadOptions,
    builder: &mut Builder,
    notes: &mut Vec<Note>,
) -> Result<Labels> {
    let text = decoded(lines, notes)?;
    let places = lines.tails.iter().map(|(_, place)| place);
    let mut arcs = text.split('\n').zip(places).map(split).collect::<Result<Vec<_>>>()?;
    settle_fourth_column(&mut arcs, options, notes)?;
    check_weights(&arcs, lines, options)?;

    let chosen = options.dialect_among(&AttStyle::ALL, |style| style.dialect()).copied();
    let certain = chosen.or_else(|| marked_style(&arcs));
    let has_outputs = arcs.iter().any(|arc| arc.output.is_some());
    let is_numeric = |arc: &Arc<'_>| numeral(arc.input).is_some();
    let is_like_foma = has_outputs
        && lines.first_state.is_some_and(|state| state.index() == 0)
        && if arcs.iter().all(is_numeric) {
            lists_accepting_last(lines)
        } else {
            lines.rejecting.is_empty()
        };
    let style = certain.unwrap_or(if is_like_foma { AttStyle::Foma } else { AttStyle::Openfst });

    let table = options.symbol_table.as_deref().map(SymbolTable::parse).transpose()?;
    let mut column =
        Column { table, style, is_style_certain: certain.is_some(), zero: options.zero, notes };
    let inputs = column.symbols(arcs.iter().map(|arc| (arc.input, arc.place)))?;
    let outputs = if arcs.iter().all(|arc| arc.output.is_none_or(|output| output == arc.input)) {
        inputs.clone()
    } else {
        column.symbols(arcs.iter().map(|arc| (arc.output.unwrap_or(arc.input), arc.place)))?
    };
    let is_transducer = inputs != outputs;
    if is_transducer {
        builder.set_transducer();
    }
    let label = |(input, output): (&Cow<'_, str>, &Cow<'_, str>)| match (&**input, &**output) {
        (IDENTITY, IDENTITY) => builder.label(Label::Other),
        ("", "") => LabelId::EPSILON,
        (input, output) if is_transducer => builder.token(&join_pair(input, output)),
        (input, _) => builder.token(input),
    };
    let ids = inputs.iter().zip(&outputs).map(label).collect();
    note_special_symbols(&inputs, notes);
    Ok(Labels { style, is_style_certain: certain.is_some(), ids })
}

/// All tails as one text with a line for each, since one encoding holds for them all.
fn decoded(lines: &Lines, notes: &mut Vec<Note>) -> Result<String> {
    let tails: Vec<&[u8]> = lines.tails.iter().map(|(tail, _)| tail).collect();
    let (text, note) = decode::to_text(tails.join(&b'\n')).map_err(|mut error| {
        if let Error::Input { place: Some(place), .. } = &mut error {
            *place = lines.tails.iter().nth(place.line - 1).map_or(*place, |(_, place)| place);
        }
        error
    })?;
    notes.extend(note);
    Ok(text)
}

fn split((tail, place): (&str, Place)) -> Result<Arc<'_>> {
    let tail = tail.trim_end_matches('\r');
    let mut fields: Vec<&str> = if tail.trim_ascii().contains('\t')
        || tail.starts_with(" \t")
        || tail.ends_with("\t ")
    {
        // foma writes spaces as they are, so between tabs a blank is the space symbol.
        let fields = tail.split('\t').filter(|field| !field.is_empty());
        fields
            .map(|field| Some(field.trim_ascii()).filter(|field| !field.is_empty()).unwrap_or(" "))
            .collect()
    } else {
        tail.split_ascii_whitespace().collect()
    };
    while fields.len() > 2 && fields.last() == Some(&" ") {
        fields.pop();
    }
    match fields[..] {
        [input, ref rest @ ..] if rest.len() <= 2 => {
            Ok(Arc { input, output: rest.first().copied(), weight: rest.get(1).copied(), place })
        }
        _ => Err(Error::at(
            place,
            format!("this line has {} columns, and an arc has three to five", fields.len() + 2),
            "write an arc as `SOURCE TARGET LABEL` or `SOURCE TARGET INPUT OUTPUT`",
        )),
    }
}

/// A fourth column is an output, or the weight of an acceptor's arc. `split` took it for an output.
fn settle_fourth_column(
    arcs: &mut [Arc<'_>],
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<()> {
    let short = arcs.iter().find(|arc| arc.output.is_none()).map(|arc| arc.place.line);
    let is_told = options.dialect_among(&[WEIGHTED], |name| name).is_some();
    let misfit = arcs
        .iter()
        .find(|arc| arc.weight.is_some() || arc.output.is_some_and(|text| weight(text).is_none()));
    if let Some(arc) = misfit {
        return match short {
            Some(line) => Err(Error::at(
                arc.place,
                format!("this arc has an output, but the one on line {line} has none"),
                "give every arc the same columns; a symbol cannot hold a space",
            )),
            None if is_told => Err(Error::at(
                arc.place,
                "this arc is not a label and a weight",
                "leave out `dialect = weighted`",
            )),
            None => Ok(()),
        };
    }
    let mut differing =
        arcs.iter().filter_map(|arc| arc.output.filter(|&output| output != arc.input)).peekable();
    let is_ambiguous = differing.peek().is_some()
        && options.dialect_among(&AttStyle::ALL, |style| style.dialect()).is_none();
    if is_told
        || short.is_some()
        || (is_ambiguous && differing.any(|output| numeral(output).is_none()))
    {
        arcs.iter_mut().for_each(|arc| arc.weight = arc.output.take());
    } else if is_ambiguous && options.symbol_table.is_none() {
        notes.push(Note::new(NoteKind::GuessedLabel, "reading the fourth column as outputs (if it holds weights, give `dialect = weighted`; if the numbers of the symbols, `symbol_table = FILE`)"));
    }
    Ok(())
}

fn check_weights(arcs: &[Arc<'_>], lines: &Lines, options: &ReadOptions) -> Result<()> {
    let mut weights: Vec<_> =
        arcs.iter().filter_map(|arc| Some((arc.weight?, arc.place))).collect();
    weights.extend(lines.state_weight.as_ref().map(|(text, place)| (text.as_str(), *place)));
    weights.sort_by_key(|(_, place)| place.line);
    for (text, place) in weights {
        let (problem, fix) = match weight(text) {
            None => (
                format!("expected a weight in the fifth column, found {}", quoted(text)),
                "a symbol cannot hold a space unless tabs separate the columns",
            ),
            Some(f64::INFINITY) => {
                ("an arc with the weight Infinity can never be taken".into(), "remove the line")
            }
            Some(value) if value == 0.0 || options.language_only => continue,
            Some(_) => (
                format!(
                    "the weight {} cannot be kept, and weights change what is minimal",
                    quoted(text)
                ),
                "discard the weights with `language_only`",
            ),
        };
        return Err(Error::at(place, problem, fix));
    }
    Ok(())
}

fn marked_style(arcs: &[Arc<'_>]) -> Option<AttStyle> {
    let has_label = |test: fn(&str) -> bool| {
        arcs.iter().any(|arc| test(arc.input) || arc.output.is_some_and(test))
    };
    let has_six_decimals = |arc: &Arc<'_>| {
        arc.output
            .and(arc.weight)
            .and_then(|weight| weight.split_once('.'))
            .is_some_and(|(_, decimals)| decimals.len() == 6)
    };
    if has_label(|label| label == OPENFST_EPSILON) || arcs.iter().any(|arc| arc.output.is_none()) {
        Some(AttStyle::Openfst).filter(|_| has_label(|label| label == OPENFST_EPSILON))
    } else if has_label(spelling::has_escapes)
        || (!arcs.is_empty() && arcs.iter().all(has_six_decimals))
    {
        Some(AttStyle::Hfst)
    } else {
        has_label(|label| matches!(label, FOMA_EPSILON | IDENTITY | " ")).then_some(AttStyle::Foma)
    }
}

/// Whether accepting states follow all arcs where OpenFst would have mixed them in.
fn lists_accepting_last(lines: &Lines) -> bool {
    lines.arcs_before_accepting == Some(lines.arcs.edges.len())
        && lines.accepting.iter().any(|state| Some(state) < lines.arcs.sources.last())
}

/// How the labels of a column become symbols.
struct Column<'a, 'n> {
    table: Option<SymbolTable<'a>>,
    style: AttStyle,
    is_style_certain: bool,
    zero: Option<Zero>,
    notes: &'n mut Vec<Note>,
}

impl<'a> Column<'a, '_> {
    fn symbols(
        &mut self,
        labels: impl Iterator<Item = (&'a str, Place)> + Clone,
    ) -> Result<Vec<Cow<'a, str>>> {
        let texts = labels.clone().map(|(label, _)| label);
        let is_numeric = texts.clone().all(|label| numeral(label).is_some());
        if let Some(table) = &self.table {
            let are_names =
                !is_numeric || texts.clone().all(|label| table.by_name(label).is_some());
            let look_up = |(label, place)| {
                let symbol = if are_names { table.by_name(label) } else { table.by_number(label) };
                symbol.map(spelling_within_table).ok_or_else(|| {
                    Error::at(
                        place,
                        format!("the label {} is not in the symbol table", quoted(label)),
                        "give the table that this file was made with",
                    )
                })
            };
            return labels.map(look_up).collect();
        }
        let guess = if is_numeric && self.style == AttStyle::Openfst {
            Zero::Epsilon
        } else {
            Zero::Symbol
        };
        if self.zero.is_none()
            && is_numeric
            && !self.is_style_certain
            && texts.clone().any(|label| label == "0")
        {
            let note = match guess {
                Zero::Epsilon => {
                    "reading the label 0 as epsilon, as OpenFst does (override with `zero = symbol`)"
                }
                Zero::Symbol => {
                    "reading the label 0 as a digit, as foma does (override with `zero = epsilon`)"
                }
            };
            if !self.notes.iter().any(|old| old.text == note) {
                self.notes.push(Note::new(NoteKind::GuessedLabel, note));
            }
        }
        let is_zero_epsilon = self.zero.unwrap_or(guess) == Zero::Epsilon;
        Ok(texts
            .map(
                |label| {
                    if is_zero_epsilon && label == "0" {
                        "".into()
                    } else {
                        spelling::symbol(label)
                    }
                },
            )
            .collect())
    }
}

/// A table says itself which symbol is epsilon, so only escapes remain to be read.
fn spelling_within_table(symbol: &str) -> Cow<'_, str> {
    if spelling::has_escapes(symbol) { spelling::symbol(symbol) } else { Cow::Borrowed(symbol) }
}

fn note_special_symbols(symbols: &[Cow<'_, str>], notes: &mut Vec<Note>) {
    if symbols.iter().any(|symbol| symbol == IDENTITY) {
        notes.push(Note::new(NoteKind::GuessedLabel, format!("{IDENTITY} is read as any symbol that is on no arc; the file cannot show symbols that it excludes otherwise")));
    }
    let is_flag = |symbol: &&Cow<'_, str>| {
        matches!(
            symbol.as_bytes(),
            [b'@', b'P' | b'N' | b'R' | b'D' | b'C' | b'U' | b'E', b'.', .., b'@']
        )
    };
    if let Some(flag) = symbols.iter().find(is_flag) {
        notes.push(Note::new(
            NoteKind::GuessedLabel,
            format!("flag diacritics such as {} count as ordinary symbols", quoted(flag)),
        ));
    }
}
