//! A set of symbols, and how a text is cut into them.

use foldhash::HashSet;

use crate::automaton::{CharSet, only_char};
use crate::text::{numeral, quoted};

/// `the word "do"`, or `the empty word`, for a sentence.
pub(crate) fn describe_word(word: &[String]) -> String {
    let gap = if word.iter().all(|symbol| only_char(symbol).is_some()) { "" } else { " " };
    match word {
        [] => "the empty word".to_owned(),
        _ => format!("the word {}", quoted(&word.join(gap))),
    }
}

/// Whether symbols like these are words or numbers, which take spaces between them. The other kind
/// is letters, with tags such as `<n>` or `+Pl` and perhaps a few digraphs.
pub(super) fn are_words<'s>(symbols: impl Iterator<Item = &'s str>) -> bool {
    let symbols: HashSet<&str> = symbols.collect();
    let count = |test: fn(&str) -> bool| symbols.iter().filter(|symbol| test(symbol)).count();
    let characters = count(|symbol| only_char(symbol).is_some());
    let words =
        count(|symbol| only_char(symbol).is_none() && symbol.starts_with(char::is_alphanumeric));
    words > 0 && (words >= characters || count(|symbol| numeral(symbol).is_none()) == 0)
}

pub(super) struct Vocabulary<'a> {
    characters: CharSet,
    /// The symbols of more than one character.
    long: HashSet<&'a str>,
    /// Their distinct lengths in bytes, longest first.
    lengths: Vec<usize>,
}

impl<'a> Vocabulary<'a> {
    pub(super) fn new(
        symbols: impl Iterator<Item = &'a str>,
        ranges: impl Iterator<Item = (char, char)>,
    ) -> Self {
        let (mut ranges, mut long): (Vec<_>, _) = (ranges.collect(), HashSet::default());
        for symbol in symbols {
            match only_char(symbol) {
                Some(only) => ranges.push((only, only)),
                None => _ = long.insert(symbol),
            }
        }
        let mut lengths: Vec<_> = long.iter().map(|symbol| symbol.len()).collect();
        lengths.sort_unstable_by(|a, b| b.cmp(a));
        lengths.dedup();
        Self { characters: CharSet::new(ranges), long, lengths }
    }

    pub(super) fn has_characters(&self) -> bool {
        !self.characters.ranges().is_empty()
    }

    pub(super) fn has_long_symbols(&self) -> bool {
        !self.long.is_empty()
    }

    pub(super) fn contains(&self, symbol: &str) -> bool {
        only_char(symbol)
            .map_or_else(|| self.long.contains(symbol), |only| self.characters.contains(only))
    }

    /// Whether the character stands between symbols: a blank or a comma that is no symbol itself.
    pub(super) fn is_gap(&self, character: char) -> bool {
        (character.is_whitespace() || character == ',') && !self.characters.contains(character)
    }

    /// What stands between the gaps of a text.
    pub(super) fn pieces<'t>(&self, text: &'t str) -> impl Iterator<Item = &'t str> {
        text.split(|character| self.is_gap(character)).filter(|piece| !piece.is_empty())
    }

    /// The longest symbol that the text starts with, or else its first character.
    pub(super) fn first<'t>(&self, text: &'t str) -> &'t str {
        let mut prefixes = self.lengths.iter().filter_map(|&length| text.get(..length));
        let longest = prefixes.find(|prefix| self.long.contains(prefix));
        longest.unwrap_or_else(|| text.split_inclusive(|_| true).next().unwrap_or_default())
    }

    /// The text as symbols and characters that `is_free`: at each place, the longest symbol that
    /// lets the rest be cut.
    pub(super) fn cut<'t>(
        &self,
        text: &'t str,
        is_free: impl Fn(char) -> bool,
    ) -> Option<Vec<&'t str>> {
        // For each place from which the rest can be cut, where its first piece ends.
        let mut ends = vec![None; text.len() + 1];
        ends[text.len()] = Some(text.len());
        for (at, first) in text.char_indices().rev() {
            let can_end = |end: &usize| ends.get(*end).is_some_and(Option::is_some);
            let mut long = self.lengths.iter().map(|length| at + length).filter(can_end);
            let single = Some(at + first.len_utf8()).filter(can_end);
            ends[at] = long
                .find(|&end| self.long.contains(&text[at..end]))
                .or(single.filter(|_| self.characters.contains(first) || is_free(first)));
        }
        let (mut pieces, mut at) = (Vec::new(), 0);
        while at < text.len() {
            let end = ends[at]?;
            pieces.push(&text[at..end]);
            at = end;
        }
        Some(pieces)
    }
}
