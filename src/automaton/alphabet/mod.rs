//! What each symbol number stands for.

mod examples;
mod finder;
mod merge;
mod union;

use std::borrow::Cow;

pub(crate) use finder::Finder;
pub(super) use union::Purpose;

use super::classes::{self, Classes};
use super::ids::id;
use super::{CharSet, Label, Lists, Side, SymbolId};
use crate::error::Result;
use crate::limits::Limits;

id! {
    /// One of an alphabet's disjoint classes of input.
    InputId
}

/// Disjoint classes of input, sorted.
///
/// Usually a symbol is an input. In a Mealy machine a symbol is an input together with an output,
/// so that algorithms keep outputs apart without knowing of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Alphabet {
    inputs: Vec<Label>,
    /// Each symbol's input and output, sorted. Empty where symbols are just inputs.
    moves: Vec<(InputId, Box<str>)>,
    is_ranged: bool,
    is_transducer: bool,
}

/// A label as an edge carries it, before labels are made disjoint.
#[derive(Clone, Copy)]
pub(super) struct Usage<'a> {
    /// The index of its label, or `None` for every input.
    pub label: Option<usize>,
    pub output: Option<&'a str>,
}

impl Alphabet {
    /// The alphabet of these labels, and the symbols that make up each usage.
    pub(super) fn new(
        labels: &[Label],
        usages: &[Usage<'_>],
        is_transducer: bool,
        limits: &Limits,
    ) -> Result<(Self, Lists<SymbolId>)> {
        let Classes { classes, covers, is_ranged } = classes::split(labels, is_transducer, limits)?;
        let everything: Vec<u32> = (0..classes.len() as u32).collect();
        let inputs_of =
            |usage: &Usage<'_>| usage.label.map_or(&everything[..], |label| &covers[label]);
        let total = usages.iter().map(|usage| inputs_of(usage).len()).sum();
        if total > usages.len() {
            limits.check_growth(total, "splitting the symbol classes")?;
        }
        let mut moves = Vec::new();
        for usage in usages {
            if let Some(output) = usage.output {
                moves.extend(inputs_of(usage).iter().map(|&input| (input, output)));
            }
        }
        moves.sort_unstable();
        moves.dedup();
        let mut symbols = Lists::default();
        for usage in usages {
            symbols.push(inputs_of(usage).iter().filter_map(|&input| match usage.output {
                Some(output) => moves.binary_search(&(input, output)).ok().map(SymbolId::new),
                None => moves.is_empty().then_some(SymbolId::new(input as usize)),
            }));
        }
        let moves = moves
            .into_iter()
            .map(|(input, output)| (InputId::new(input as usize), output.into()))
            .collect();
        Ok((Self { inputs: classes, moves, is_ranged, is_transducer }, symbols))
    }

    /// The number of symbols.
    pub(crate) fn len(&self) -> usize {
        if self.moves.is_empty() { self.inputs.len() } else { self.moves.len() }
    }

    pub(crate) fn symbols(&self) -> impl Iterator<Item = SymbolId> + Clone + use<> {
        (0..self.len()).map(SymbolId::new)
    }

    pub(crate) fn inputs(&self) -> &[Label] {
        &self.inputs
    }

    /// The input that a symbol other than epsilon reads.
    pub(crate) fn input(&self, symbol: SymbolId) -> InputId {
        self.moves.get(symbol.index()).map_or(InputId::new(symbol.index()), |(input, _)| *input)
    }

    /// The label of [`Alphabet::input`].
    pub(crate) fn label(&self, symbol: SymbolId) -> &Label {
        &self.inputs[self.input(symbol).index()]
    }

    /// What a Mealy machine writes on this symbol.
    pub(crate) fn output(&self, symbol: SymbolId) -> Option<&str> {
        self.moves.get(symbol.index()).map(|(_, output)| &**output)
    }

    /// The symbol as people read it: `a`, `[0-9]`, `coin/beep`, `ε`.
    pub(crate) fn describe(&self, symbol: SymbolId) -> String {
        match self.output(symbol) {
            _ if symbol == SymbolId::EPSILON => "ε".to_owned(),
            Some(output) => format!("{}/{output}", self.label(symbol)),
            None => self.label(symbol).to_string(),
        }
    }

    /// Whether characters are joined into ranges on writing.
    pub(crate) fn is_ranged(&self) -> bool {
        self.is_ranged
    }

    /// Whether it has a [`Label::Pair`] wherever an acceptor has a [`Label::Token`].
    pub(crate) fn is_transducer(&self) -> bool {
        self.is_transducer
    }

    pub(crate) fn has_other(&self) -> bool {
        self.inputs.last() == Some(&Label::Other)
    }

    /// Whether any pair has an unknown side.
    pub(crate) fn has_unknown(&self) -> bool {
        let sides = self.inputs.iter().filter_map(Label::sides);
        self.is_transducer && sides.flatten().any(|side| side == Side::Unknown)
    }

    /// The tokens and the sides of the pairs, with repeats.
    pub(crate) fn named_symbols(&self) -> impl Iterator<Item = &str> {
        self.inputs.iter().flat_map(Label::named_symbols)
    }

    /// The ranges of the classes that hold several characters.
    pub(crate) fn ranges(&self) -> impl Iterator<Item = (char, char)> {
        let ranges = self.inputs.iter().flat_map(|label| match label {
            Label::Chars(set) => set.ranges(),
            _ => &[],
        });
        ranges.copied()
    }

    /// Whether writing needs a notation for classes, not just tokens.
    pub(crate) fn has_classes(&self) -> bool {
        self.is_ranged || self.has_other()
    }

    /// A label as JSON spells it: in the notation for classes only if the alphabet has any.
    pub(crate) fn spell<'a>(&self, label: &'a Label) -> Cow<'a, str> {
        let token = label.as_token().filter(|_| !self.has_classes());
        token.map_or_else(|| label.to_notation(), Cow::Borrowed)
    }

    /// The alphabet as a file declares it: where it is ranged, all characters as one label.
    pub(crate) fn declared(&self) -> Vec<Label> {
        self.join(self.inputs.iter())
    }

    /// Sorted labels of this alphabet with their characters joined into one, if it is ranged.
    pub(crate) fn join<'a>(&self, labels: impl Iterator<Item = &'a Label>) -> Vec<Label> {
        let (mut joined, mut ranges, mut place) = (Vec::new(), Vec::new(), None);
        for label in labels {
            match self.is_ranged.then(|| label.char_ranges()).filter(|found| !found.is_empty()) {
                Some(found) => {
                    place.get_or_insert(joined.len());
                    ranges.extend_from_slice(&found);
                }
                None => joined.push(label.clone()),
            }
        }
        if let Some(place) = place {
            let label = Label::from_chars(CharSet::new(ranges));
            joined.insert(place, if self.is_transducer { label.into_pair() } else { label });
        }
        joined
    }
}
