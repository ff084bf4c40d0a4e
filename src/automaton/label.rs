//! What an edge reads: one symbol, a set of characters, or any symbol outside the alphabet.

use std::borrow::Cow;
use std::fmt;

use super::CharSet;

const OTHER: &str = "<other>";

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Label {
    /// One symbol of any length but zero. A character is a token of length one.
    Token(Box<str>),
    /// Any of these characters. Make it with [`Label::from_chars`].
    Chars(CharSet),
    /// Any symbol that no other label of the whole automaton covers.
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

    pub(crate) fn as_token(&self) -> Option<&str> {
        match self {
            Self::Token(text) => Some(text),
            Self::Chars(_) | Self::Other => None,
        }
    }

    /// The characters that it covers; none for a longer token and for `Other`.
    pub(crate) fn char_ranges(&self) -> Cow<'_, [(char, char)]> {
        match self {
            Self::Token(text) => only_char(text).map(|only| (only, only)).into_iter().collect(),
            Self::Chars(set) => Cow::Borrowed(set.ranges()),
            Self::Other => Cow::Borrowed(&[]),
        }
    }

    /// Like `Display`, but a token that could pass for a class gets a backslash in front.
    pub(crate) fn to_notation(&self) -> Cow<'_, str> {
        match self {
            Self::Token(text) if !has_special_start(text) => Cow::Borrowed(text),
            Self::Token(text) => Cow::Owned(format!("\\{text}")),
            Self::Chars(_) | Self::Other => Cow::Owned(self.to_string()),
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
            Self::Chars(set) => set.fmt(f),
            Self::Other => f.write_str(OTHER),
        }
    }
}

/// The token for the transducer pair `input:output`. An empty side is epsilon, and a pair of
/// equal sides is written once.
pub(crate) fn join_pair(input: &str, output: &str) -> String {
    let escape = |side: &str| match side {
        "" => "ε".to_owned(),
        "ε" => "\\ε".to_owned(),
        _ => side.replace('\\', "\\\\").replace(':', "\\:"),
    };
    if input == output { escape(input) } else { format!("{}:{}", escape(input), escape(output)) }
}

/// The two sides of a token that [`join_pair`] made.
pub(crate) fn split_pair(token: &str) -> (String, String) {
    let mut sides = vec![String::new()];
    let mut rest = token;
    while let Some(character) = rest.chars().next() {
        rest = &rest[character.len_utf8()..];
        let is_first = sides.len() == 1;
        let side = sides.last_mut().expect("there is always a side");
        match (character, rest.chars().next()) {
            ('\\', Some(escaped)) => {
                side.push(escaped);
                rest = &rest[escaped.len_utf8()..];
            }
            (':', _) if is_first => sides.push(String::new()),
            ('ε', None | Some(':')) if side.is_empty() => {}
            _ => side.push(character),
        }
    }
    (sides[0].clone(), sides[sides.len() - 1].clone())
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

    #[test]
    fn pairs_round_trip() {
        let sides = ["", "a", ":", "\\", "ε", "εε", "a:b", "ε:", "+Pl"];
        for input in sides {
            for output in sides {
                assert_eq!(split_pair(&join_pair(input, output)), (input.into(), output.into()));
            }
        }
    }
}
