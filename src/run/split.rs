//! How the text of a word becomes symbols.

use super::lookup::Relation;
use super::vocabulary::{Vocabulary, are_words};
use crate::automaton::{Alphabet, Automaton, Finder, Label, Side, only_char};

/// Cuts text into the symbols of an automaton.
///
/// If all symbols are characters, a word is its characters. Otherwise spaces or commas separate
/// the symbols, and text without them is cut into the longest symbols that fit.
///
/// ```
/// let text = "0 1 coin\n1 0 push\n0\n";
/// let automaton = dfamin::read(text.as_bytes(), &Default::default())?.automaton;
/// let splitter = dfamin::Splitter::new(&automaton);
/// assert_eq!(splitter.split("coin, push"), ["coin", "push"]);
/// assert_eq!(splitter.split("coinpush"), ["coin", "push"]);
/// # Ok::<(), dfamin::Error>(())
/// ```
pub struct Splitter<'a> {
    alphabet: &'a Alphabet,
    finder: Finder<'a>,
    /// The tokens, or a transducer's pairs as they are spelled.
    symbols: Vocabulary<'a>,
    /// `None` if inputs are just those symbols.
    sides: Option<Sides<'a>>,
}

struct Sides<'a> {
    /// Without flag diacritics, which read nothing.
    inputs: Vocabulary<'a>,
    both: Vocabulary<'a>,
    inputs_are_words: bool,
    /// Whether some transition reads the symbols that are not named.
    reads_unknown: bool,
}

impl<'a> Splitter<'a> {
    /// A splitter for this automaton's alphabet.
    pub fn new(automaton: &'a Automaton) -> Self {
        let alphabet = automaton.alphabet();
        let tokens = alphabet.inputs().iter().filter_map(Label::as_token);
        let symbols = Vocabulary::new(tokens, alphabet.ranges());
        let sides = Relation::is_needed(alphabet).then(|| {
            let reads = || alphabet.inputs().iter().filter_map(|label| Some(label.sides()?[0]));
            let inputs = || reads().filter_map(Side::as_symbol).filter(|it| !Relation::is_flag(it));
            Sides {
                inputs: Vocabulary::new(inputs(), alphabet.ranges()),
                both: Vocabulary::new(alphabet.named_symbols(), alphabet.ranges()),
                inputs_are_words: are_words(inputs()),
                reads_unknown: alphabet.has_other() || reads().any(|side| side == Side::Unknown),
            }
        });
        Self { alphabet, finder: alphabet.finder(), symbols, sides }
    }

    /// The symbols of a word, for [`Runner::run`](crate::Runner::run). Those of a transducer are
    /// pairs, such as `a:b`. What cannot be cut stays in one piece.
    pub fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
        // Reports show the empty word as ε, so it can be pasted back.
        if text == "ε" && !self.is_known(text) {
            return Vec::new();
        }
        if !self.symbols.has_long_symbols() && !self.alphabet.is_transducer() {
            return text.split_inclusive(|_| true).collect();
        }
        self.cut(text).unwrap_or_else(|| {
            let cut = |piece| self.cut(piece).unwrap_or_else(|| self.cut_into_pairs(piece));
            self.symbols.pieces(text).flat_map(cut).collect()
        })
    }

    /// The symbols of a transducer's input. Here a blank is a symbol, unless it stands between
    /// words or between all the symbols.
    pub fn split_input<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let Some(Sides { inputs, inputs_are_words, reads_unknown, .. }) = &self.sides else {
            return self.split(text);
        };
        if text == "ε" && !self.is_known_input(text) {
            return Vec::new();
        }
        if let Some(symbols) = inputs.cut(text, |_| false) {
            return symbols;
        }
        let pieces: Vec<_> = inputs.pieces(text).collect();
        if *inputs_are_words || (!reads_unknown && pieces.iter().all(|it| inputs.contains(it))) {
            return pieces;
        }
        inputs.cut(text, |_| true).expect("any character is a piece")
    }

    /// A line of text that [`Splitter::split`] reads as exactly this word, if there is one.
    pub fn join(&self, word: &[impl AsRef<str>]) -> Option<String> {
        let word: Vec<&str> = word.iter().map(AsRef::as_ref).collect();
        let are_characters = word.iter().all(|symbol| only_char(symbol).is_some());
        let separators = if are_characters { ["", " ", ","] } else { [" ", "", ","] };
        let mut texts = separators.into_iter().map(|separator| word.join(separator));
        texts.find(|text| !text.contains(['\n', '\r']) && self.split(text) == word)
    }

    /// Whether the alphabet has a place for this symbol, if only as "any other".
    pub fn is_known(&self, symbol: &str) -> bool {
        self.finder.find(symbol).is_some()
    }

    /// Whether some transition of a transducer reads this symbol.
    pub fn is_known_input(&self, symbol: &str) -> bool {
        let Some(sides) = &self.sides else { return self.is_known(symbol) };
        sides.inputs.contains(symbol) || (sides.reads_unknown && !self.finder.names(symbol))
    }

    /// Whether the text has a colon or a backslash that is no part of a symbol that can be read.
    pub(super) fn has_pair_marks(&self, symbols: &[&str]) -> bool {
        let is_input = |symbol| self.sides.as_ref().is_some_and(|it| it.inputs.contains(symbol));
        symbols.iter().any(|symbol| symbol.contains([':', '\\']) && !is_input(symbol))
    }

    /// The text as symbols of the alphabet, without the gaps.
    fn cut<'t>(&self, text: &'t str) -> Option<Vec<&'t str>> {
        let is_transducer = self.alphabet.is_transducer();
        let named = self.sides.as_ref().map_or(&self.symbols, |sides| &sides.both);
        let takes_any = self.alphabet.has_other() && named.has_characters();
        let is_free = |character| {
            self.symbols.is_gap(character)
                || (takes_any && !(is_transducer && matches!(character, ':' | '\\')))
        };
        let mut symbols = self.symbols.cut(text, is_free)?;
        symbols.retain(|symbol| !only_char(symbol).is_some_and(|only| self.symbols.is_gap(only)));
        Some(symbols)
    }

    /// For a text that holds pairs which are not in the alphabet as they stand, such as `z:a`
    /// where the transducer has `?:a`.
    fn cut_into_pairs<'t>(&self, text: &'t str) -> Vec<&'t str> {
        let sides = self.sides.as_ref().filter(|sides| !sides.inputs_are_words);
        let Some(Sides { both, .. }) = sides.filter(|_| self.alphabet.is_transducer()) else {
            return vec![text];
        };
        let side_length = |text: &str| match text.strip_prefix('\\') {
            Some(escaped) => 1 + escaped.chars().next().map_or(0, char::len_utf8),
            None if text.starts_with(Alphabet::ANY_OTHER) => Alphabet::ANY_OTHER.len(),
            None => both.first(text).len(),
        };
        let (mut pairs, mut rest) = (Vec::new(), text);
        while !rest.is_empty() {
            let mut length = side_length(rest);
            if let Some(output) = rest[length..].strip_prefix(':').filter(|it| !it.is_empty()) {
                length += 1 + side_length(output);
            }
            let pair;
            (pair, rest) = rest.split_at(length);
            pairs.push(pair);
        }
        pairs
    }
}
