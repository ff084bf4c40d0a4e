//! Cuts Mata's text into the words of each line. A backslash joins two lines.

use crate::format::ba::take_line;
use crate::format::table::quoted_length;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Kind {
    Key,
    Transition,
}

impl Kind {
    fn of(line: &str) -> Self {
        if matches!(line.as_bytes(), [b'%' | b'@', ..]) { Self::Key } else { Self::Transition }
    }
}

/// The lines of one kind.
pub(super) struct Lines<'t> {
    rest: &'t str,
    kind: Kind,
    words: Vec<&'t str>,
}

impl<'t> Lines<'t> {
    pub(super) fn new(text: &'t str, kind: Kind) -> Self {
        Self { rest: text, kind, words: Vec::new() }
    }

    /// The words of the next line that has any.
    pub(super) fn next_words(&mut self) -> Option<&[&'t str]> {
        self.words.clear();
        while let Some(line) = take_line(&mut self.rest) {
            let continued = line.strip_suffix('\\').filter(|_| !line.starts_with('#'));
            if self.words.is_empty() && continued.is_none() && Kind::of(line) != self.kind {
                continue;
            }
            self.add_words(continued.unwrap_or(line));
            if continued.is_none() || self.rest.is_empty() {
                if self.words.first().is_some_and(|first| Kind::of(first) == self.kind) {
                    return Some(&self.words);
                }
                self.words.clear();
            }
        }
        None
    }

    /// The words that it gave last, to keep.
    pub(super) fn take_words(&mut self) -> Vec<&'t str> {
        std::mem::take(&mut self.words)
    }

    fn add_words(&mut self, mut rest: &'t str) {
        // The second of three words is a symbol, even if it is `#`.
        let is_symbol = |words: &[&str], rest: &str| {
            matches!(words, [first] if Kind::of(first) == Kind::Transition)
                && rest.split_whitespace().nth(1).is_some()
        };
        while !rest.is_empty() && (!rest.starts_with('#') || is_symbol(&self.words, rest)) {
            let plain = rest.bytes().take_while(u8::is_ascii_alphanumeric).count();
            let sure = if plain > 0 { plain } else { quoted_length(rest).unwrap_or(0) };
            let end = rest[sure..].find(char::is_whitespace).map_or(rest.len(), |at| sure + at);
            self.words.push(&rest[..end]);
            rest = rest[end..].trim_start();
        }
    }
}
