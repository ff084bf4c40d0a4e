//! What the text of `<read>` stands for.
//!
//! JFLAP reads a label one character after the other. People also use it to draw, and then write
//! `a,b` for two transitions, `λ` for the empty word, or a regular expression.

use crate::automaton::only_char;
use crate::format::label::{is_epsilon_spelling, other_meaning};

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
pub(super) enum Reading {
    /// One symbol, or epsilon. The reader of labels that all formats share decides which.
    Symbol,
    /// JFLAP 7's `[a-z]`.
    Range(char, char),
    /// Characters in sequence.
    Sequence,
    /// A list of characters or a range as people write them, for the shared reader.
    Choice,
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

    pub(super) fn reading(self, label: &str) -> Reading {
        let is_drawn = self == Self::Drawn;
        if self == Self::Tokens
            || label.is_empty()
            || only_char(label).is_some()
            || (is_drawn && is_epsilon_spelling(label))
        {
            Reading::Symbol
        } else if let Some((low, high)) = range(label) {
            Reading::Range(low, high)
        } else if is_drawn && is_choice(label) {
            Reading::Choice
        } else if is_drawn && label.contains(['*', '+', '|', '(', '[', ',', '∪', 'λ', 'ε']) {
            Reading::Expression
        } else {
            Reading::Sequence
        }
    }
}

/// JFLAP has no symbols of several characters, so `ab,c` is no choice of symbols.
fn is_choice(label: &str) -> bool {
    let is_range = |text: &str| other_meaning(text) == Some("a range");
    let is_item = |item: &str| {
        only_char(item).is_some() || is_epsilon_spelling(item) || is_range(item) || item == "..."
    };
    is_range(label)
        || (other_meaning(label).is_some()
            && label.split([',', '|', ';']).map(str::trim).all(is_item))
}

fn range(label: &str) -> Option<(char, char)> {
    let mut inside = label.strip_prefix('[')?.strip_suffix(']')?.chars();
    match std::array::from_fn(|_| inside.next()) {
        [Some(low), Some('-'), Some(high), None] if low <= high => Some((low, high)),
        _ => None,
    }
}
