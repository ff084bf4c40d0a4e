//! What each symbol number stands for.

use std::borrow::Cow;

use foldhash::HashMap;

use super::classes::{self, Classes};
use super::ids::id;
use super::label::only_char;
use super::{CharSet, Label, Lists, SymbolId};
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
        limits: &Limits,
    ) -> Result<(Self, Lists<SymbolId>)> {
        let Classes { classes, covers, is_ranged } = classes::split(labels, limits)?;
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
        Ok((Self { inputs: classes, moves, is_ranged, is_transducer: false }, symbols))
    }

    pub(super) fn into_transducer(self, is_transducer: bool) -> Self {
        Self { is_transducer, ..self }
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

    /// Whether tokens are transducer pairs, as [`join_pair`](super::join_pair) spells them.
    pub(crate) fn is_transducer(&self) -> bool {
        self.is_transducer
    }

    pub(crate) fn has_other(&self) -> bool {
        self.inputs.last() == Some(&Label::Other)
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
            joined.insert(place, Label::from_chars(CharSet::new(ranges)));
        }
        joined
    }

    /// One concrete symbol that `symbol` stands for, printable if there is a choice.
    pub(crate) fn example(&self, symbol: SymbolId) -> String {
        let readable = || ('a'..='z').chain('A'..='Z').chain('0'..='9').chain('!'..='~');
        match self.label(symbol) {
            Label::Token(text) => text.to_string(),
            Label::Chars(set) => readable()
                .find(|&character| set.contains(character))
                .or_else(|| set.chars().take(256).find(|c| c.is_alphanumeric()))
                .or_else(|| set.chars().next())
                .map(String::from)
                .expect("a class is never empty"),
            Label::Other => {
                let finder = self.finder();
                let mut candidates = readable()
                    .map(String::from)
                    .chain((0_usize..).map(|number| format!("other{number}")));
                let other = Some(self.input(symbol));
                candidates.find(|text| finder.find(text) == other).expect("an alphabet is finite")
            }
        }
    }

    pub(crate) fn finder(&self) -> Finder<'_> {
        let mut finder = Finder::default();
        for (index, label) in self.inputs.iter().enumerate() {
            let input = InputId::new(index);
            match label {
                Label::Token(text) => drop(finder.tokens.insert(text, input)),
                Label::Chars(set) => {
                    finder.ranges.extend(set.ranges().iter().map(|&range| (range, input)))
                }
                Label::Other => finder.other = Some(input),
            }
        }
        finder.ranges.sort_unstable();
        finder
    }

    /// An alphabet that refines both, and for each of the two what its symbols become.
    pub(super) fn union(both: [&Self; 2], limits: &Limits) -> Result<(Self, [Lists<SymbolId>; 2])> {
        let labels: Vec<Label> =
            both.iter().flat_map(|alphabet| alphabet.inputs.iter().cloned()).collect();
        let bases = [0, both[0].inputs.len()];
        let mut usages = Vec::new();
        for (alphabet, base) in both.into_iter().zip(bases) {
            usages.extend(alphabet.symbols().map(|symbol| {
                Usage {
                    label: (*alphabet.label(symbol) != Label::Other)
                        .then(|| base + alphabet.input(symbol).index()),
                    output: alphabet.output(symbol),
                }
            }));
        }
        let (union, symbols) = Self::new(&labels, &usages, limits)?;
        let mut lists = symbols.iter();
        let maps = both.map(|alphabet| {
            // `Other` now also stands for what only the second alphabet names, but for nothing of its own.
            let finder = alphabet.finder();
            let is_unnamed = |symbol: &SymbolId| {
                *union.label(*symbol) == Label::Other
                    || finder.find(&union.example(*symbol)) == finder.other
            };
            let mut map = Lists::default();
            for (symbol, list) in alphabet.symbols().zip(&mut lists) {
                let is_other = *alphabet.label(symbol) == Label::Other;
                map.push(list.iter().copied().filter(|symbol| !is_other || is_unnamed(symbol)));
            }
            map
        });
        Ok((union, maps))
    }
}

/// Finds the input class of a concrete symbol.
#[derive(Default)]
pub(crate) struct Finder<'a> {
    tokens: HashMap<&'a str, InputId>,
    ranges: Vec<((char, char), InputId)>,
    other: Option<InputId>,
}

impl Finder<'_> {
    pub(crate) fn find(&self, symbol: &str) -> Option<InputId> {
        let in_range = |character| {
            let at = self.ranges.partition_point(|&((_, high), _)| high < character);
            self.ranges.get(at).filter(|((low, _), _)| *low <= character).map(|&(_, input)| input)
        };
        self.tokens
            .get(symbol)
            .copied()
            .or_else(|| only_char(symbol).and_then(in_range))
            .or(self.other)
    }
}
