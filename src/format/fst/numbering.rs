//! Chooses the numbers that an automaton's symbols are written as.

use std::borrow::Cow;
use std::collections::BTreeSet;

use super::table::Table;
use crate::automaton::{Automaton, IDENTITY, Label, LabelNumbers, Lists, Side, SymbolId};
use crate::error::{Error, Result};
use crate::format::att::SymbolTable;
use crate::limits::Limits;
use crate::note::{Note, NoteKind};
use crate::text::{numeral, quoted};

const WORK: &str = "spelling out the ranges";

/// An input and an output symbol. The empty text is epsilon.
type Sides<'a> = [Cow<'a, str>; 2];

pub(super) struct Numbering {
    /// For each symbol, the input and output of each arc that it becomes. Epsilon's is last.
    pub labels: Lists<[i32; 2]>,
    pub tables: [Option<Vec<u8>>; 2],
}

impl Numbering {
    /// The numbers that the automaton was read with, if it still has them all. Otherwise numerals
    /// are themselves, and other symbols get a table.
    pub(super) fn new(
        automaton: &Automaton,
        limits: &Limits,
        notes: &mut Vec<Note>,
    ) -> Result<Self> {
        let sides = spell_out(automaton, limits)?;
        let mut is_used = vec![false; sides.len()];
        for edge in automaton.graph().rows().items() {
            if let Some(is_used) = is_used.get_mut(edge.symbol.index()) {
                *is_used = true;
            }
        }
        if let Some(known) = automaton.label_numbers() {
            if let Some(numbering) = Self::apply(known, &sides, &is_used) {
                return Ok(numbering);
            }
            let text = "some symbols have no number in the input, so all are numbered anew";
            notes.push(Note::new(NoteKind::Adapted, text));
        } else if let Some(unused) = is_used.iter().position(|&is_used| !is_used) {
            let unused = quoted(&automaton.alphabet().describe(SymbolId::new(unused)));
            let text = format!(
                "symbols on no arc, such as {unused}, are no part of an OpenFst automaton's alphabet"
            );
            notes.push(Note::new(NoteKind::Adapted, text));
        }
        let fresh = fresh_numbers(&sides);
        Ok(Self::apply(&fresh, &sides, &is_used).expect("every symbol was given a number"))
    }

    fn apply(known: &LabelNumbers, sides: &Lists<Sides<'_>>, is_used: &[bool]) -> Option<Self> {
        let number = |side: usize, symbol: &str| match symbol {
            "" => Some(0),
            _ => known.numbers[side].get(symbol).copied(),
        };
        let (mut labels, mut arcs) = (Lists::default(), Vec::new());
        for (all, &is_used) in sides.iter().zip(is_used) {
            for [input, output] in all.iter().filter(|_| is_used) {
                arcs.push([number(0, input)?, number(1, output)?]);
            }
            labels.push(arcs.drain(..));
        }
        labels.push([[0, 0]]);
        Some(Self { labels, tables: known.tables.clone() })
    }
}

/// The sides of the arcs that each symbol becomes. A range becomes one for each character.
fn spell_out<'a>(automaton: &'a Automaton, limits: &Limits) -> Result<Lists<Sides<'a>>> {
    /// A class such as `[^a]` would make a million arcs of each edge, which nobody wants.
    const MOST_CHARACTERS: usize = 1 << 16;
    let inputs = automaton.alphabet().inputs();
    let size = |label: &Label| if let Label::Chars(set) = label { set.len() } else { 0 };
    let characters: usize = inputs.iter().map(size).sum();
    if characters > MOST_CHARACTERS {
        return Err(Error::unsupported(
            format!("OpenFst has no ranges, and these hold {characters} characters"),
            "write json or dot, which keep ranges",
        ));
    }
    if characters > 0 {
        let edges = automaton.graph().rows().items().iter();
        limits.check_growth(
            edges.map(|edge| inputs.get(edge.symbol.index()).map_or(1, size)).sum(),
            WORK,
        )?;
    }
    let mut sides = Lists::default();
    for label in inputs {
        match (label, label.sides()) {
            (Label::Token(symbol), _) if Side::from_text(symbol) == Side::Unknown => {
                return Err(Error::unsupported(
                    format!(
                        "in a symbol table, {} would stand for any other symbol",
                        quoted(symbol)
                    ),
                    "write json or dot",
                ));
            }
            (_, Some(both)) => sides.push([both.map(|side| side.as_text().into())]),
            (Label::Chars(set), _) => {
                sides.push(set.chars().map(|c| [c, c].map(|c| c.to_string().into())))
            }
            _ => sides.push([[IDENTITY.into(), IDENTITY.into()]]),
        }
    }
    Ok(sides)
}

fn fresh_numbers(sides: &Lists<Sides<'_>>) -> LabelNumbers {
    let all = sides.items().iter().flatten().filter(|symbol| !symbol.is_empty());
    let symbols: BTreeSet<&str> = all.map(|symbol| &**symbol).collect();
    let as_number = |symbol: &&str| {
        let number = i32::try_from(numeral(symbol)?).ok().filter(|&number| number > 0)?;
        Some((Box::from(*symbol), number))
    };
    if let Some(numbers) =
        symbols.iter().map(as_number).collect::<Option<foldhash::HashMap<_, _>>>()
    {
        return LabelNumbers { numbers: [numbers.clone(), numbers], tables: [None, None] };
    }
    let mut epsilon = "<eps>".to_owned();
    while symbols.contains(epsilon.as_str()) {
        epsilon.push('\'');
    }
    with_table([epsilon.as_str()].into_iter().chain(symbols).zip(0..).collect())
}

/// The numbers that the text of a symbol table gives, for both sides.
pub(in crate::format) fn numbers_of_text_table(text: &str) -> Result<LabelNumbers> {
    let table = SymbolTable::parse(text)?;
    let entries = table
        .entries()
        .into_iter()
        .filter_map(|(symbol, number)| Some((symbol, number.try_into().ok()?)));
    Ok(with_table(entries.collect()))
}

fn with_table(mut entries: Vec<(&str, i32)>) -> LabelNumbers {
    entries.sort_unstable_by_key(|&(_, number)| number);
    let numbers: foldhash::HashMap<_, _> =
        entries.iter().map(|&(symbol, number)| (symbol.into(), number)).collect();
    let table = Table::new(
        entries.iter().map(|&(symbol, number)| (symbol.into(), number.into())).collect(),
    );
    LabelNumbers {
        numbers: [numbers.clone(), numbers],
        tables: [(); 2].map(|()| Some(table.to_bytes())),
    }
}
