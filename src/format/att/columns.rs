//! Cuts the distinct tails of a file into columns, and decides what a fourth column holds.

use super::lines::Lines;
use super::style::{self, AttStyle};
use super::tails::Tail;
use super::weight;
use crate::automaton::Weight;
use crate::error::{Error, Place, Result};
use crate::format::{ReadOptions, decode};
use crate::note::{Note, NoteKind};
use crate::text::{numeral, quoted};

/// The columns of one tail.
pub(super) struct Columns<'a> {
    pub input: &'a str,
    pub output: Option<&'a str>,
    pub weight: Option<&'a str>,
    pub place: Place,
    /// Whether the last column is a stand-in for the weights of its arcs.
    pub is_cut: bool,
    /// Whether a tab follows the last column, as `lt-print` leaves one.
    pub ends_in_tab: bool,
}

/// What the arcs with one tail weigh.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Cost {
    Shared(Weight),
    /// Each has the weight that was cut from it.
    Own,
    /// They can never be taken.
    Infinite,
}

impl<'a> Columns<'a> {
    /// The input and the output. An acceptor's arc writes what it reads.
    pub(super) fn labels(&self) -> [&'a str; 2] {
        [self.input, self.output.unwrap_or(self.input)]
    }

    /// Whether the stand-in turned out to be an output, so that the real texts are needed.
    pub(super) fn is_cut_wrongly(&self) -> bool {
        self.is_cut && self.weight.is_none()
    }

    pub(super) fn cost(&self) -> Result<Cost> {
        let Some(text) = self.weight else { return Ok(Cost::Shared(Weight::ZERO)) };
        let (problem, fix) = match weight::parse(text) {
            _ if self.is_cut => return Ok(Cost::Own),
            Some(f64::INFINITY) => return Ok(Cost::Infinite),
            Some(value) => match Weight::new(value as f32) {
                Some(weight) => return Ok(Cost::Shared(weight)),
                None => weight::out_of_range(text),
            },
            None if text.split(',').take(2).all(|part| weight::parse(part).is_some()) => (
                format!("the weight {} has several parts, as in Kaldi's lattices", quoted(text)),
                "only tropical weights are read; if this is a decimal comma, write a point",
            ),
            None => (
                format!("expected a weight in the fifth column, found {}", quoted(text)),
                "a symbol cannot hold a space unless tabs separate the columns",
            ),
        };
        Err(Error::at(self.place, problem, fix))
    }
}

/// All tails as one text with a line for each, since one encoding holds for them all.
pub(super) fn decode_tails(lines: &Lines) -> Result<(String, Option<Note>)> {
    let tails: Vec<&[u8]> = lines.tails.iter().map(|tail| tail.text).collect();
    decode::to_text(tails.join(&b'\n')).map_err(|mut error| {
        if let Error::Input { place: Some(place), .. } = &mut error {
            *place = lines.tails.iter().nth(place.line - 1).map_or(*place, |tail| tail.place);
        }
        error
    })
}

/// The columns of each tail. `text` is what [`decode_tails`] gave.
pub(super) fn split_tails<'a>(
    text: &'a str,
    lines: &Lines,
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<Vec<Columns<'a>>> {
    // A blank beside an inner tab lines a column up, or is part of a symbol as foma writes it.
    let is_padded =
        |field: &str| field != field.trim_matches(' ') && !field.trim_ascii().is_empty();
    let has_padding = (text.split('\n')).any(|tail| {
        tail.trim_ascii().contains('\t') && tail.trim_ascii_end().split('\t').any(is_padded)
    });
    let keeps_padding = has_padding && AttStyle::chosen(options) == Some(AttStyle::Foma);
    if has_padding && !style::is_told(options) {
        let text = "blanks beside a tab are read as no part of the symbol (`dialect = openfst` confirms this; `dialect = foma` keeps them)";
        notes.push(Note::new(NoteKind::GuessedLabel, text));
    }
    let tails = text.split('\n').zip(lines.tails.iter());
    let tails = tails.map(|(text, tail)| split(text, &tail, keeps_padding));
    let mut arcs = tails.collect::<Result<Vec<_>>>()?;
    if is_fourth_column_weights(&arcs, lines, options, notes)? {
        arcs.iter_mut().for_each(|arc| arc.weight = arc.output.take());
    }
    Ok(arcs)
}

/// Takes a fourth column for an output.
fn split<'a>(
    tail: &'a str,
    &Tail { place, is_cut, .. }: &Tail<'_>,
    keeps_padding: bool,
) -> Result<Columns<'a>> {
    let tail = tail.trim_end_matches('\r');
    if !tail.is_empty() && !tail.bytes().any(|byte| byte.is_ascii_whitespace()) {
        return Ok(Columns {
            input: tail,
            output: None,
            weight: None,
            place,
            is_cut,
            ends_in_tab: false,
        });
    }
    let has_tabs =
        tail.trim_ascii().contains('\t') || tail.starts_with(' ') || tail.ends_with("\t ");
    let mut fields: Vec<&str> = if has_tabs {
        // foma writes spaces as they are, so between tabs a blank is the space symbol.
        let symbol = |field: &'a str| match field.trim_ascii() {
            _ if keeps_padding => field,
            "" => " ",
            trimmed => trimmed,
        };
        tail.split('\t').filter(|field| !field.is_empty()).map(symbol).collect()
    } else {
        tail.split_ascii_whitespace().collect()
    };
    while fields.len() > 2 && fields.last() == Some(&" ") {
        fields.pop();
    }
    match fields[..] {
        [input, ref rest @ ..] if rest.len() <= 2 => Ok(Columns {
            input,
            output: rest.first().copied(),
            weight: rest.get(1).copied(),
            place,
            is_cut,
            ends_in_tab: tail.ends_with('\t'),
        }),
        _ => Err(Error::at(
            place,
            format!("this line has {} columns, and an arc has three to five", fields.len() + 2),
            "write an arc as `SOURCE TARGET LABEL` or `SOURCE TARGET INPUT OUTPUT`",
        )),
    }
}

/// A fourth column is an output, or the weight of an acceptor's arc.
fn is_fourth_column_weights(
    arcs: &[Columns<'_>],
    lines: &Lines,
    options: &ReadOptions,
    notes: &mut Vec<Note>,
) -> Result<bool> {
    let short = arcs.iter().find(|arc| arc.output.is_none());
    let misfit = arcs.iter().find(|arc| {
        arc.weight.is_some() || arc.output.is_some_and(|text| weight::parse(text).is_none())
    });
    match (misfit, short, style::is_told_weighted(options)) {
        (Some(arc), Some(short), _) => {
            return Err(Error::at(
                arc.place,
                format!(
                    "this arc has an output, but the one on line {} has none",
                    short.place.line
                ),
                "give every arc the same columns; a symbol cannot hold a space",
            ));
        }
        (Some(arc), None, true) => {
            let fix = "leave out `dialect = weighted`";
            return Err(Error::at(arc.place, "this arc is not a label and a weight", fix));
        }
        (Some(_), None, false) => return Ok(false),
        (None, Some(_), _) | (None, _, true) => return Ok(true),
        (None, None, false) => {}
    }
    // Every arc has four columns, and the fourth is a number.
    let differs = |arc: &&Columns<'_>| arc.is_cut || arc.output != Some(arc.input);
    let fourths = || arcs.iter().filter(differs).filter_map(|arc| arc.output);
    if fourths().next().is_none() || AttStyle::chosen(options).is_some() {
        return Ok(false);
    }
    let are_weights =
        fourths().all(weight::is_usual) && fourths().any(|text| numeral(text).is_none());
    let mut guess = |text| notes.push(Note::new(NoteKind::GuessedLayout, text));
    if are_weights {
        let has_final_weights = lines.sections().any(|section| !section.final_weights.is_empty());
        if !has_final_weights && arcs.iter().any(|arc| numeral(arc.input).is_none()) {
            guess(
                "reading the fourth column as weights (`dialect = weighted` confirms this; if it \
                 holds outputs, give `dialect = foma` or `dialect = openfst`)",
            );
        }
    } else if options.symbol_table.is_none() {
        guess(
            "reading the fourth column as outputs (`dialect = openfst` or `dialect = foma` confirms \
             this; if it holds weights, give `dialect = weighted`; if the numbers of the symbols, \
             `symbol_table = FILE`)",
        );
    }
    Ok(are_weights)
}
