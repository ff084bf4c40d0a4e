//! How the text of a word becomes symbols.

use serde_json::Value;

use crate::automaton::{Alphabet, Finder, Label, only_char};
use crate::error::{Error, Place, Result};

pub(super) struct Splitter<'a> {
    alphabet: &'a Alphabet,
    finder: Finder<'a>,
    separator: Option<&'a str>,
    /// The distinct lengths in bytes of the symbols that are not characters, longest first.
    token_lengths: Vec<usize>,
    /// Whether any character is a symbol: "any other" in an alphabet that has characters.
    takes_any_character: bool,
}

impl<'a> Splitter<'a> {
    pub(super) fn new(alphabet: &'a Alphabet, separator: Option<&'a str>) -> Self {
        let tokens = alphabet.inputs().iter().filter_map(Label::as_token);
        let mut token_lengths: Vec<_> =
            tokens.filter(|token| only_char(token).is_none()).map(str::len).collect();
        token_lengths.sort_unstable_by(|a, b| b.cmp(a));
        token_lengths.dedup();
        let takes_any_character = alphabet.has_other()
            && alphabet.inputs().iter().any(|label| !label.char_ranges().is_empty());
        Self { alphabet, finder: alphabet.finder(), separator, token_lengths, takes_any_character }
    }

    /// Whether the alphabet has a place for this symbol, if only as "any other".
    pub(super) fn is_known(&self, symbol: &str) -> bool {
        self.finder.find(symbol).is_some()
    }

    pub(super) fn split<'t>(&self, text: &'t str) -> Vec<&'t str> {
        match self.separator {
            // Reports show the empty word as ε, so it can be pasted back.
            _ if text.is_empty() || (text == "ε" && !self.is_known(text)) => Vec::new(),
            Some(separator) => text.split(separator).collect(),
            None if self.token_lengths.is_empty() => text.split_inclusive(|_| true).collect(),
            None => self.cut(text).unwrap_or_else(|| {
                let pieces = text.split(|c| self.is_gap(c)).filter(|piece| !piece.is_empty());
                pieces.flat_map(|piece| self.cut(piece).unwrap_or_else(|| vec![piece])).collect()
            }),
        }
    }

    fn is_named(&self, symbol: &str) -> bool {
        let input = self.finder.find(symbol);
        input.is_some_and(|input| self.alphabet.inputs()[input.index()] != Label::Other)
    }

    fn is_gap(&self, character: char) -> bool {
        (character.is_whitespace() || character == ',')
            && !self.is_named(character.encode_utf8(&mut [0; 4]))
    }

    /// The text as symbols and gaps: at each place, the longest symbol that lets the rest be cut.
    fn cut<'t>(&self, text: &'t str) -> Option<Vec<&'t str>> {
        // For each place from which the rest can be cut, where its first piece ends.
        let mut ends = vec![None; text.len() + 1];
        ends[text.len()] = Some(text.len());
        for (at, first) in text.char_indices().rev() {
            let long = self.token_lengths.iter().map(|length| at + length);
            let next = at + first.len_utf8();
            let is_free = self.takes_any_character || self.is_gap(first);
            ends[at] = long.filter(|&end| end > next).chain([next]).find(|&end| {
                ends.get(end).is_some_and(Option::is_some)
                    && (self.is_named(&text[at..end]) || (end == next && is_free))
            });
        }
        let (mut symbols, mut at) = (Vec::new(), 0);
        while at < text.len() {
            let piece = &text[at..ends[at]?];
            if !only_char(piece).is_some_and(|character| self.is_gap(character)) {
                symbols.push(piece);
            }
            at += piece.len();
        }
        Some(symbols)
    }
}

/// The symbols of a JSON array on this line. A number stands for its numeral.
pub(super) fn split_json(text: &str, line: usize) -> Result<Vec<String>> {
    let refuse = |offset| {
        Error::at(
            Place { line, ..Place::of(text, offset) },
            "this is not a JSON array of symbols",
            r#"write a word as ["a", "b"], or leave out --json-words"#,
        )
    };
    let items: Vec<Value> =
        serde_json::from_str(text).map_err(|error| refuse(error.column().saturating_sub(1)))?;
    let symbol = |item| match item {
        Value::String(symbol) => Ok(symbol),
        Value::Number(number) => Ok(number.to_string()),
        _ => Err(refuse(0)),
    };
    items.into_iter().map(symbol).collect()
}
