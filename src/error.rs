//! What can go wrong, with the facts that a message needs.

use std::fmt;

use crate::limits::Limit;

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

/// Why dfamin could not answer.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// Reading or writing failed.
    #[error(transparent)]
    Io(#[from] std::io::Error),
    /// The input is malformed, ambiguous, or holds something that dfamin cannot keep.
    #[error("{}{problem}", place.map(|place| format!("{place}: ")).unwrap_or_default())]
    #[non_exhaustive]
    Input {
        /// Where the fault is, if it has one place.
        place: Option<Place>,
        /// What is wrong.
        problem: String,
        /// What would fix it.
        fix: String,
    },
    /// The request does not fit this automaton, as when a format cannot hold its outputs.
    #[error("{problem}")]
    #[non_exhaustive]
    Unsupported {
        /// What is wrong.
        problem: String,
        /// What would fix it.
        fix: String,
    },
    /// The work would pass one of the [`Limits`](crate::Limits).
    #[error("{work} needs more than {}", limit.describe(*allowed))]
    #[non_exhaustive]
    Limit {
        /// What was being done.
        work: &'static str,
        /// Which limit stopped it.
        limit: Limit,
        /// The value of that limit.
        allowed: usize,
    },
}

impl Error {
    /// A fault of the input as a whole.
    pub(crate) fn input(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::Input { place: None, problem: problem.into(), fix: fix.into() }
    }

    /// A fault at one place of the input.
    pub(crate) fn at(place: Place, problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::Input { place: Some(place), problem: problem.into(), fix: fix.into() }
    }

    pub(crate) fn unsupported(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::Unsupported { problem: problem.into(), fix: fix.into() }
    }

    /// What the user can do about it, in terms of the command line.
    pub fn fix(&self) -> Option<String> {
        match self {
            Self::Io(_) => None,
            Self::Input { fix, .. } | Self::Unsupported { fix, .. } => Some(fix.clone()),
            Self::Limit { limit, .. } => Some(format!("raise the limit with {}", limit.flag())),
        }
    }
}

/// A place in a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Place {
    /// The line, from 1.
    pub line: usize,
    /// The character in that line, from 1.
    pub column: usize,
}

impl Place {
    /// The place of a byte offset. It scans the text, so call it only once there is an error.
    pub(crate) fn of(text: impl AsRef<[u8]>, offset: usize) -> Self {
        let text = text.as_ref();
        let before = &text[..offset.min(text.len())];
        let line_start = memchr::memrchr(b'\n', before).map_or(0, |newline| newline + 1);
        let starts_character = |byte: &&u8| **byte & 0xC0 != 0x80;
        Self {
            line: memchr::memchr_iter(b'\n', before).count() + 1,
            column: before[line_start..].iter().filter(starts_character).count() + 1,
        }
    }

    /// The same place in a text that has `lines` more lines before it.
    pub(crate) fn moved_down(self, lines: usize) -> Self {
        Self { line: self.line + lines, ..self }
    }

    /// The place of `part`, which is a slice of `text`.
    pub(crate) fn of_part(text: impl AsRef<[u8]>, part: impl AsRef<[u8]>) -> Self {
        let start = text.as_ref().as_ptr().addr();
        Self::of(text, part.as_ref().as_ptr().addr().saturating_sub(start))
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", self.line, self.column)
    }
}
