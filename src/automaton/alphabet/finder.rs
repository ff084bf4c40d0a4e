//! From a concrete symbol to the class of input that holds it.

use foldhash::{HashMap, HashSet};

use super::{Alphabet, InputId};
use crate::automaton::{Label, Side, UNKNOWN, join_pair, only_char, read_pair};

/// Finds the input class of a concrete symbol or pair.
#[derive(Debug, Default)]
pub(crate) struct Finder<'a> {
    /// By [`Label::as_token`].
    tokens: HashMap<&'a str, InputId>,
    /// Sorted and disjoint.
    ranges: Vec<((char, char), InputId)>,
    /// In a transducer, the symbols on either side of its pairs.
    sides: HashSet<&'a str>,
    other: Option<InputId>,
    is_transducer: bool,
}

impl Alphabet {
    pub(crate) fn finder(&self) -> Finder<'_> {
        let mut finder = Finder { is_transducer: self.is_transducer, ..Finder::default() };
        for (index, label) in self.inputs.iter().enumerate() {
            let input = InputId::new(index);
            match label {
                Label::Token(text) => drop(finder.tokens.insert(text, input)),
                Label::Pair(pair) => {
                    finder.tokens.insert(pair.spelling(), input);
                    finder.sides.extend(label.named_symbols());
                }
                Label::Chars(set) => {
                    finder.ranges.extend(set.ranges().iter().map(|&range| (range, input)))
                }
                Label::Other => finder.other = Some(input),
            }
        }
        finder.ranges.sort_unstable();
        finder
    }
}

impl Finder<'_> {
    /// The class of a symbol, which in a transducer is a pair as [`join_pair`] spells it.
    pub(crate) fn find(&self, symbol: &str) -> Option<InputId> {
        match self.tokens.get(symbol) {
            Some(&input) => Some(input),
            None if self.is_transducer => {
                let [input, output] = read_pair(symbol);
                self.find_pair(&input, &output)
            }
            None => self.find_in_ranges(symbol).or(self.other),
        }
    }

    pub(crate) fn find_char(&self, character: char) -> Option<InputId> {
        self.find(character.encode_utf8(&mut [0; 4]))
    }

    /// The class of a concrete pair. An empty side is epsilon.
    pub(crate) fn find_pair(&self, input: &str, output: &str) -> Option<InputId> {
        if !self.is_transducer {
            return self.find(input).filter(|_| input == output);
        }
        let listed = |input, output| self.tokens.get(&*join_pair(input, output)).copied();
        if input == output {
            let other = || self.other.filter(|_| !input.is_empty() && !self.names(input));
            return listed(input, output).or_else(|| self.find_in_ranges(input)).or_else(other);
        }
        let [input, output] = [input, output].map(|side| match Side::from_text(side) {
            Side::Symbol(symbol) if !self.names(symbol) => UNKNOWN,
            side => side.as_text(),
        });
        listed(input, output)
    }

    /// Whether the symbol is in a range, is a token, or stands on either side of a pair.
    pub(crate) fn names(&self, symbol: &str) -> bool {
        let is_listed = match self.is_transducer {
            true => self.sides.contains(symbol),
            false => self.tokens.contains_key(symbol),
        };
        is_listed || self.find_in_ranges(symbol).is_some()
    }

    fn find_in_ranges(&self, symbol: &str) -> Option<InputId> {
        let character = only_char(symbol)?;
        let at = self.ranges.partition_point(|&((_, high), _)| high < character);
        self.ranges.get(at).filter(|((low, _), _)| *low <= character).map(|&(_, input)| input)
    }
}
