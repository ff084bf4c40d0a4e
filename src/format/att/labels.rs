//! Chooses the style to write in, and the labels of each symbol in that style.

use std::borrow::Cow;

use foldhash::HashSet;

use super::spelling::{self, FOMA_EPSILON, LTTOOLBOX_EPSILON, OPENFST_EPSILON};
use super::style::AttStyle;
use super::weight;
use crate::automaton::{Automaton, IDENTITY, Label, Lists, SymbolId};
use crate::error::{Error, Result};
use crate::format::WriteOptions;
use crate::format::label::is_epsilon_spelling;
use crate::note::{Note, NoteKind};
use crate::text::{numeral, quoted};

/// The format has no ranges, so they are spelled out up to this many characters in all.
const MOST_CHARACTERS: usize = 1024;
/// The tools keep state and label numbers in signed 32 bits.
pub(super) const LARGEST_NUMBER: u64 = i32::MAX as u64;

type Sides<'a> = [Cow<'a, str>; 2];

/// The input and output labels that each symbol is written as.
pub(super) struct Labels<'a> {
    pub style: AttStyle,
    pairs: Lists<Sides<'a>>,
    /// Whether OpenFst can take them without a table.
    pub is_numeric: bool,
    /// Whether an arc has a column for its output.
    pub has_outputs: bool,
}

impl<'a> Labels<'a> {
    pub(super) fn new(
        automaton: &'a Automaton,
        options: &WriteOptions,
        has_bare_states: bool,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        if automaton.has_outputs() {
            return Err(Error::unsupported(
                "AT&T text cannot hold outputs or tokens",
                "write json or dot, or discard them with `language_only`",
            ));
        }
        check_unused_symbols(automaton, notes)?;
        let mut pairs = side_texts(automaton, options)?;
        let symbols =
            || pairs.items().iter().flatten().map(|side| &**side).filter(|side| !side.is_empty());
        let number = |side: &str| numeral(side);
        let is_numeric = symbols()
            .all(|side| number(side).is_some_and(|number| (1..=LARGEST_NUMBER).contains(&number)));
        // Only HFST's style leaves no doubt that 0 is not epsilon.
        let has_ambiguous_zero = symbols().any(|side| number(side) == Some(0));
        let fits =
            |style| is_numeric || symbols().all(|symbol| spelling::label(symbol, style).is_some());
        let alphabet = automaton.alphabet();
        let style = options.att_style.unwrap_or_else(|| {
            let prefers_openfst = is_numeric || has_bare_states || automaton.is_weighted();
            let has_letter_epsilon = symbols().any(|symbol| symbol == LTTOOLBOX_EPSILON);
            if has_ambiguous_zero || has_letter_epsilon || (alphabet.is_transducer() && !is_numeric)
            {
                AttStyle::Hfst
            } else if prefers_openfst && fits(AttStyle::Openfst) && !alphabet.has_other() {
                AttStyle::Openfst
            } else if fits(AttStyle::Foma) && !automaton.is_weighted() {
                AttStyle::Foma
            } else {
                AttStyle::Hfst
            }
        });
        if !is_numeric && (style != AttStyle::Hfst || alphabet.is_transducer()) {
            notes.extend(symbols().find(|symbol| is_epsilon_spelling(symbol)).map(|symbol| {
                let text = format!(
                    "{} is a symbol here: read it back with `epsilon = []`",
                    quoted(symbol)
                );
                Note::new(NoteKind::Adapted, text)
            }));
        }
        if style.is_openfst() && (alphabet.has_other() || alphabet.has_unknown()) {
            let text = "OpenFst has no wildcards, and will take foma's for ordinary symbols";
            notes.push(Note::new(NoteKind::Adapted, text));
        }
        if has_ambiguous_zero && symbols().all(|side| number(side).is_some()) {
            notes.push(Note::new(NoteKind::Adapted, match style {
                AttStyle::Hfst => "0 is a symbol here, so fstcompile needs the table that `write_symbol_table` writes",
                _ => "0 is a symbol here: read it back with `zero = symbol`, and give fstcompile the table that `write_symbol_table` writes",
            }));
        }

        let has_outputs = style != AttStyle::Openfst || alphabet.is_transducer();
        let labels = Self { style, pairs: Lists::default(), is_numeric, has_outputs };
        for side in pairs.items_mut().iter_mut().flatten() {
            if let Some(spelled) = labels.spell(side)? {
                *side = spelled.into();
            }
        }
        Ok(Self { pairs, ..labels })
    }

    /// The label for a symbol, unless that is the symbol itself.
    fn spell(&self, symbol: &str) -> Result<Option<String>> {
        let changed = |label: Cow<'_, str>| (label != symbol).then(|| label.into_owned());
        match symbol {
            "" => Ok(Some(self.epsilon().into())),
            _ if self.is_numeric => Ok(None),
            symbol => spelling::label(symbol, self.style).map(changed).ok_or_else(|| {
                let has_way = spelling::label(symbol, AttStyle::Hfst).is_some();
                Error::unsupported(
                    format!(
                        "AT&T text in the {} style cannot hold the symbol {}",
                        self.style.dialect(),
                        quoted(symbol)
                    ),
                    if has_way { "give `att_style = hfst`" } else { "write json or dot" },
                )
            }),
        }
    }

    pub(super) fn epsilon(&self) -> &'static str {
        match self.style {
            AttStyle::Foma | AttStyle::Hfst => FOMA_EPSILON,
            _ if self.is_numeric => "0",
            _ => OPENFST_EPSILON,
        }
    }

    pub(super) fn sides(&self) -> impl Iterator<Item = &str> {
        self.pairs.items().iter().flatten().map(|side| &**side)
    }

    /// Whether all outputs are numbers such as `1.5`, which pass for weights without a fifth column.
    pub(super) fn outputs_look_like_weights(&self) -> bool {
        let pairs = self.pairs.items();
        pairs.iter().any(|[input, output]| input != output && numeral(&**output).is_none())
            && pairs.iter().all(|[_, output]| weight::is_usual(output))
    }

    /// What follows the target on each line of each symbol, up to `ending`. Epsilon's is last.
    pub(super) fn tails(&self, ending: &str) -> Lists<Box<[u8]>> {
        let tail = |[input, output]: &Sides<'_>| {
            let text = match self.has_outputs {
                true => ["\t", input, "\t", output, ending].concat(),
                false => ["\t", input, ending].concat(),
            };
            text.into_bytes().into_boxed_slice()
        };
        let mut tails = Lists::default();
        self.pairs.iter().for_each(|pairs| tails.push(pairs.iter().map(tail)));
        tails.push([tail(&[self.epsilon().into(), self.epsilon().into()])]);
        tails
    }
}

/// For each symbol, the input and output of each arc that it becomes once ranges are spelled out.
/// They are as [`Label::from_side_texts`] takes them.
fn side_texts<'a>(automaton: &'a Automaton, options: &WriteOptions) -> Result<Lists<Sides<'a>>> {
    let alphabet = automaton.alphabet();
    let size = |label: &Label| if let Label::Chars(set) = label { set.len() } else { 0 };
    let characters: usize = alphabet.inputs().iter().map(size).sum();
    if characters > MOST_CHARACTERS {
        return Err(Error::unsupported(
            format!("this format has no ranges, and these hold {characters} characters"),
            "write json or dot, which keep ranges",
        ));
    }
    let mut pairs = Lists::default();
    for label in alphabet.inputs() {
        match label {
            Label::Token(_) | Label::Pair(_) => {
                pairs.push(label.sides().map(|sides| sides.map(|side| side.as_text().into())))
            }
            Label::Chars(set) => {
                pairs.push(set.chars().map(|c| [c, c].map(|c| c.to_string().into())))
            }
            Label::Other => pairs.push([[IDENTITY; 2].map(Cow::from)]),
        }
    }
    if characters > 0 {
        let edges = automaton.graph().rows().items().iter();
        let arcs =
            edges.map(|edge| alphabet.inputs().get(edge.symbol.index()).map_or(1, size)).sum();
        options.limits.check_growth(arcs, "spelling out the ranges")?;
    }
    Ok(pairs)
}

/// The format lists no alphabet, so a symbol that is on no arc is lost.
fn check_unused_symbols(automaton: &Automaton, notes: &mut Vec<Note>) -> Result<()> {
    let alphabet = automaton.alphabet();
    let mut is_used = vec![false; alphabet.len()];
    let mut unused_count = is_used.len();
    for edge in automaton.graph().rows().items() {
        if let Some(is_used @ false) = is_used.get_mut(edge.symbol.index()) {
            *is_used = true;
            unused_count -= 1;
            if unused_count == 0 {
                break;
            }
        }
    }
    if unused_count == 0 {
        return Ok(());
    }
    // A pair on no arc is no loss, as long as its two symbols are on others.
    let used = || alphabet.symbols().filter(|symbol| is_used[symbol.index()]);
    let on_arcs: HashSet<&str> = used().flat_map(|it| alphabet.label(it).named_symbols()).collect();
    let lost = |symbol: SymbolId| match alphabet.label(symbol) {
        _ if is_used[symbol.index()] => None,
        Label::Other if alphabet.is_transducer() => None,
        class @ (Label::Chars(_) | Label::Other) => Some(class.to_string()),
        label => label.named_symbols().find(|name| !on_arcs.contains(name)).map(String::from),
    };
    let Some(unused) = alphabet.symbols().find_map(lost).as_deref().map(quoted) else {
        return Ok(());
    };
    if used().any(|symbol| alphabet.label(symbol).open_sides().contains(&true)) {
        return Err(Error::unsupported(
            format!(
                "AT&T text cannot say that \"any other symbol\" excludes {unused}, which is on no arc"
            ),
            "write json or dot, or put every symbol on an arc by minimizing with `sink = complete`",
        ));
    }
    notes.push(Note::new(
        NoteKind::Adapted,
        format!(
            "AT&T text lists no alphabet, so symbols on no arc, such as {unused}, are left out"
        ),
    ));
    Ok(())
}
