//! What the user should know beside a result: guesses, and what was left out.

use std::fmt;

/// A guess or warning that came up while reading or writing.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Note {
    /// What it is about.
    pub kind: NoteKind,
    /// A sentence for people. A guess names the option that settles it.
    pub text: String,
}

/// What a [`Note`] is about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum NoteKind {
    /// The character encoding was guessed.
    GuessedEncoding,
    /// It was guessed which columns, lines or keys hold what.
    GuessedLayout,
    /// The start state was guessed.
    GuessedStart,
    /// It was guessed which states accept, or what their outputs are.
    GuessedAccepting,
    /// It was guessed whether a symbol, such as `E` or `0`, is epsilon.
    GuessedEpsilon,
    /// It was guessed what a label means.
    GuessedLabel,
    /// Part of the input was passed over.
    Skipped,
    /// The written file differs from the automaton, since its format cannot hold all of it.
    Adapted,
    /// A fact that may surprise. Nothing was guessed or lost.
    Remark,
}

impl NoteKind {
    /// Whether another reading of the input is possible. [`ReadOptions::strict`](crate::ReadOptions::strict)
    /// makes such notes errors.
    pub fn is_guess(self) -> bool {
        !matches!(self, Self::Skipped | Self::Adapted | Self::Remark)
    }
}

impl Note {
    pub(crate) fn new(kind: NoteKind, text: impl Into<String>) -> Self {
        Self { kind, text: text.into() }
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}
