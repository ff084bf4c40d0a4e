//! The labels of transducers: what a transition reads, and what it writes.
//!
//! As in foma and HFST, a machine *names* the symbols on either side of any of its labels. All
//! other symbols are *unknown* to it. [`Label::Other`] copies an unknown symbol, and
//! [`Side::Unknown`] reads or writes one.

use super::{Label, only_char};

/// How foma and HFST spell [`Side::Unknown`].
pub(crate) const UNKNOWN: &str = "@_UNKNOWN_SYMBOL_@";
/// How they spell both sides of [`Label::Other`].
pub(crate) const IDENTITY: &str = "@_IDENTITY_SYMBOL_@";

/// The input or the output of a [`Pair`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Side<'a> {
    Epsilon,
    Symbol(&'a str),
    /// Any symbol that the machine does not name. On both sides, it is two different ones.
    Unknown,
}

impl<'a> Side<'a> {
    /// The empty text is epsilon. An identity symbol on one side alone can only mean unknown.
    pub(crate) fn from_text(text: &'a str) -> Self {
        match text {
            "" => Self::Epsilon,
            UNKNOWN | IDENTITY => Self::Unknown,
            symbol => Self::Symbol(symbol),
        }
    }

    pub(crate) fn as_text(self) -> &'a str {
        match self {
            Self::Epsilon => "",
            Self::Symbol(symbol) => symbol,
            Self::Unknown => UNKNOWN,
        }
    }

    pub(crate) fn as_symbol(self) -> Option<&'a str> {
        if let Self::Symbol(symbol) = self { Some(symbol) } else { None }
    }
}

/// An input and an output, of which at most one is epsilon.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Pair {
    /// As [`Side::as_text`] gives them.
    sides: [Box<str>; 2],
    /// As [`join_pair`] gives it.
    spelling: Box<str>,
}

impl Pair {
    fn label(input: Side<'_>, output: Side<'_>) -> Label {
        let sides = [input, output].map(Side::as_text);
        let spelling = join_pair(sides[0], sides[1]).into();
        Label::Pair(Box::new(Self { sides: sides.map(Box::from), spelling }))
    }

    pub(crate) fn spelling(&self) -> &str {
        &self.spelling
    }
}

impl Label {
    /// The label that reads `input` and writes `output`; `None` is epsilon. A symbol that is copied
    /// is a token, since an acceptor is its own identity relation.
    pub(crate) fn from_sides(input: Side<'_>, output: Side<'_>) -> Option<Self> {
        match (input, output) {
            (Side::Epsilon, Side::Epsilon) => None,
            (Side::Symbol(symbol), _) if input == output => Some(Self::Token(symbol.into())),
            _ => Some(Pair::label(input, output)),
        }
    }

    /// Like [`Label::from_sides`], in the spellings of foma and HFST. An empty text is epsilon.
    pub(crate) fn from_side_texts(input: &str, output: &str) -> Option<Self> {
        if [input, output] == [IDENTITY; 2] {
            return Some(Self::Other);
        }
        Self::from_sides(Side::from_text(input), Side::from_text(output))
    }

    /// What it reads and writes, unless it is a class.
    pub(crate) fn sides(&self) -> Option<[Side<'_>; 2]> {
        match self {
            Self::Token(symbol) => Some([Side::Symbol(symbol); 2]),
            Self::Pair(pair) => Some(pair.sides.each_ref().map(|side| Side::from_text(side))),
            Self::Chars(_) | Self::Other => None,
        }
    }

    /// For the input and the output, whether it is any symbol that the alphabet does not name.
    pub(crate) fn open_sides(&self) -> [bool; 2] {
        let sides = self.sides().map(|sides| sides.map(|side| side == Side::Unknown));
        sides.unwrap_or([*self == Self::Other; 2])
    }

    /// The one symbol that it reads and writes unchanged.
    pub(crate) fn as_copied_symbol(&self) -> Option<&str> {
        let [input, output] = self.sides()?;
        input.as_symbol().filter(|_| input == output)
    }

    /// The label as a transducer holds it, where a token is a pair of equal sides.
    pub(super) fn into_pair(self) -> Self {
        match &self {
            Self::Token(symbol) => Pair::label(Side::Symbol(symbol), Side::Symbol(symbol)),
            _ => self,
        }
    }

    /// The reverse of [`Label::into_pair`].
    pub(super) fn to_unpaired(&self) -> Self {
        self.as_copied_symbol().map_or_else(|| self.clone(), |symbol| Self::Token(symbol.into()))
    }

    /// The label that a token spells, in a format that writes a pair as one text.
    pub(super) fn to_unspelled(&self) -> Self {
        let Self::Token(spelling) = self else { return self.clone() };
        let [input, output] = read_pair(spelling);
        Self::from_side_texts(&input, &output).unwrap_or_else(|| self.clone())
    }
}

/// The pair as one text, `input:output`. An empty side is epsilon, and equal sides are written once.
pub(crate) fn join_pair(input: &str, output: &str) -> String {
    let escape = |side: &str| match side {
        "" => "ε".to_owned(),
        "ε" => "\\ε".to_owned(),
        _ => side.replace('\\', "\\\\").replace(':', "\\:"),
    };
    if input == output { escape(input) } else { format!("{}:{}", escape(input), escape(output)) }
}

/// The two sides of a text that [`join_pair`] made.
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

/// Like [`split_pair`], for a text that is known to be a symbol: a lone `:` or `ε` is itself.
pub(crate) fn read_pair(text: &str) -> [String; 2] {
    match only_char(text) {
        Some(_) => [text.to_owned(), text.to_owned()],
        None => split_pair(text).into(),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn pairs_round_trip() {
        let sides = ["", "a", ":", "\\", "ε", "εε", "a:b", "ε:", "+Pl", UNKNOWN];
        for input in sides {
            for output in sides {
                let spelling = join_pair(input, output);
                assert_eq!(split_pair(&spelling), (input.into(), output.into()));
                if let Some(label) = Label::from_side_texts(input, output) {
                    assert_eq!(Label::Token(spelling.as_str().into()).to_unspelled(), label);
                    assert_eq!(label.into_pair().as_token(), Some(&*spelling));
                }
            }
        }
    }
}
