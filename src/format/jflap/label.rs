//! What the text of `<read>` stands for.
//!
//! JFLAP reads a label one character after the other. People also use it to draw, and then write
//! `a,b` for two transitions, `λ` for the empty word, or a regular expression.

use crate::automaton::only_char;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Dialect {
    /// Labels as people mean them.
    Drawn,
    /// Labels as JFLAP runs them.
    Literal,
    /// Each label is one symbol.
    Tokens,
}

pub(super) const DIALECTS: [Dialect; 3] = [Dialect::Drawn, Dialect::Literal, Dialect::Tokens];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reading<'a> {
    /// One symbol, or epsilon if it is empty.
    Symbol(&'a str),
    /// JFLAP 7's `[a-z]`.
    Range(char, char),
    /// Characters in sequence.
    Sequence,
    /// Symbols between commas, each a transition of its own.
    List,
    SpelledEpsilon,
    Expression,
}

impl Dialect {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Drawn => "jflap",
            Self::Literal => "jflap-literal",
            Self::Tokens => "jflap-tokens",
        }
    }

    pub(super) fn reading(self, label: &str) -> Reading<'_> {
        let is_drawn = self == Self::Drawn;
        if is_drawn && is_epsilon(label) {
            Reading::SpelledEpsilon
        } else if self == Self::Tokens || label.is_empty() || only_char(label).is_some() {
            Reading::Symbol(label)
        } else if let Some((low, high)) = range(label) {
            Reading::Range(low, high)
        } else if is_drawn
            && label.contains(',')
            && list(label).all(|item| only_char(item).is_some())
        {
            Reading::List
        } else if is_drawn && label.contains(['*', '+', '|', '(', '[', ',', '∪', 'λ', 'ε']) {
            Reading::Expression
        } else {
            Reading::Sequence
        }
    }
}

pub(super) fn is_epsilon(label: &str) -> bool {
    matches!(label, "λ" | "ε" | "ϵ")
}

pub(super) fn list(label: &str) -> impl Iterator<Item = &str> {
    label.split(',').map(str::trim)
}

fn range(label: &str) -> Option<(char, char)> {
    let mut inside = label.strip_prefix('[')?.strip_suffix(']')?.chars();
    match std::array::from_fn(|_| inside.next()) {
        [Some(low), Some('-'), Some(high), None] if low <= high => Some((low, high)),
        _ => None,
    }
}
