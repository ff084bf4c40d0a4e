//! What an edge reads: one symbol, a pair, a set of characters, or any symbol outside the alphabet.

use std::borrow::Cow;
use std::fmt;

use super::{CharSet, Pair, Side};

const OTHER: &str = "<other>";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    /// One symbol of any length but zero. A character is a token of length one.
    Token(Box<str>),
    /// What a transducer reads and writes. Make it with [`Label::from_sides`].
    Pair(Box<Pair>),
    /// Any of these characters. Make it with [`Label::from_chars`].
    Chars(CharSet),
    /// Any symbol that no other label of the whole automaton names. A transducer copies it.
    Other,
}

/// The character that `text` consists of, if it is just one.
pub(crate) fn only_char(text: &str) -> Option<char> {
    let mut characters = text.chars();
    characters.next().filter(|_| characters.next().is_none())
}

impl Label {
    /// A set of one character becomes a token, so that each label has one form.
    pub(crate) fn from_chars(set: CharSet) -> Self {
        match set.ranges() {
            [(low, high)] if low == high => Self::Token(low.to_string().into()),
            _ => Self::Chars(set),
        }
    }

    /// The one text that it is written as, unless it is a class. For a pair, that is `input:output`.
    pub(crate) fn as_token(&self) -> Option<&str> {
        match self {
            Self::Token(text) => Some(text),
            Self::Pair(pair) => Some(pair.spelling()),
            Self::Chars(_) | Self::Other => None,
        }
    }

    /// A token's symbol, twice, or those on the sides of a pair.
    pub(crate) fn named_symbols(&self) -> impl Iterator<Item = &str> {
        self.sides().into_iter().flatten().filter_map(Side::as_symbol)
    }

    /// The characters that it accepts or copies; none for a longer symbol and for `Other`.
    pub(crate) fn char_ranges(&self) -> Cow<'_, [(char, char)]> {
        match self {
            Self::Chars(set) => Cow::Borrowed(set.ranges()),
            _ => {
                let only = self.as_copied_symbol().and_then(only_char);
                only.map(|only| (only, only)).into_iter().collect()
            }
        }
    }

    /// Like `Display`, but a token that could pass for a class gets a backslash in front.
    pub(crate) fn to_notation(&self) -> Cow<'_, str> {
        match self.as_token() {
            Some(text) if !has_special_start(text) => Cow::Borrowed(text),
            Some(text) => Cow::Owned(format!("\\{text}")),
            None => Cow::Owned(self.to_string()),
        }
    }

    /// Reads [`Label::to_notation`]. `None` is a malformed or empty class, or an empty text.
    pub(crate) fn from_notation(text: &str) -> Option<Self> {
        if !has_special_start(text) {
            (!text.is_empty()).then(|| Self::Token(text.into()))
        } else if text == OTHER {
            Some(Self::Other)
        } else if let Some(token) = text.strip_prefix('\\') {
            Some(Self::Token(token.into()))
        } else {
            CharSet::parse(text).filter(|set| !set.ranges().is_empty()).map(Self::from_chars)
        }
    }
}

fn has_special_start(text: &str) -> bool {
    text == OTHER || (text.len() > 1 && text.starts_with(['[', '\\']))
}

impl fmt::Display for Label {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Token(text) => f.write_str(text),
            Self::Pair(pair) => f.write_str(pair.spelling()),
            Self::Chars(set) => set.fmt(f),
            Self::Other => f.write_str(OTHER),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn tokens_that_look_like_classes_stay_tokens() {
        for text in ["[a-z]", "[", "\\", "\\[", "<other>", "\\<other>", "[3]", "a"] {
            let token = Label::Token(text.into());
            assert_eq!(Label::from_notation(&token.to_notation()), Some(token));
        }
    }
}
