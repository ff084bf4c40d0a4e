//! A stretch of the header, and what it is taken for.

use std::ops::Range;

use super::cost::Cost;
use super::document::Name;
use super::words::WordId;
use crate::format::vocabulary::Part;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Role {
    States,
    Alphabet,
    Start,
    Accepting,
    /// The number of states, symbols, start states, accepting states or transitions.
    Count(Part),
    /// States with flags that say which are the start and which accept.
    Flags,
    /// The symbol that stands for the empty word.
    Epsilon,
    /// It says again what a heading says.
    Repetition,
    /// Words to try the automaton on.
    Trials,
    /// A title, or anything else that names no state.
    Skipped,
}

impl Role {
    /// The part that it lists.
    pub(super) fn part(self) -> Option<Part> {
        match self {
            Self::States | Self::Flags => Some(Part::States),
            Self::Alphabet => Some(Part::Alphabet),
            Self::Start => Some(Part::Start),
            Self::Accepting => Some(Part::Accepting),
            _ => None,
        }
    }
}

/// A place among the lines that need a role. One line may hold several pieces, as `3 2` does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Position {
    /// How many such lines come before.
    pub line: usize,
    /// How many names of its line come before.
    pub name: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub role: Role,
    /// The statements that it is in.
    pub lines: Range<usize>,
    pub at: Position,
    /// Where the next piece starts.
    pub next: Position,
    pub words: Vec<WordId>,
    /// The states to which it gives marks.
    pub marked: Vec<Name>,
    /// The number of its members, or the number that a count gives.
    pub size: usize,
    /// Whether a letter or a comment names this role.
    pub is_headed: bool,
    /// Whether they name another.
    pub is_against_heading: bool,
    pub cost: Cost,
    /// What it costs besides, unless a count gives its size.
    pub cost_of_size: Cost,
}

impl Piece {
    /// For a piece that starts and ends with a line.
    pub(super) fn of_lines(role: Role, at: Position, lines: Range<usize>, cost: Cost) -> Self {
        Self {
            role,
            at,
            next: Position { line: at.line + lines.len(), name: 0 },
            lines,
            words: Vec::new(),
            marked: Vec::new(),
            size: 0,
            is_headed: false,
            is_against_heading: false,
            cost,
            cost_of_size: 0.0,
        }
    }
}
