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
    Io(std::io::Error),
    /// The input is malformed, ambiguous, or holds something that dfamin cannot keep.
    #[error("{}{problem}", place.map(|place| format!("{place}: ")).unwrap_or_default())]
    #[non_exhaustive]
    Input {
        /// What sort of fault it is.
        kind: ErrorKind,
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
        /// What sort of fault it is.
        kind: ErrorKind,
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
    /// The [deadline](crate::Limits::deadline) passed.
    #[error("{work} ran out of time")]
    #[non_exhaustive]
    Timeout {
        /// What was being done.
        work: &'static str,
    },
    /// The job's [`Control`](crate::Control) stopped it.
    #[error("{work} was cancelled")]
    #[non_exhaustive]
    Cancelled {
        /// What was being done.
        work: &'static str,
    },
}

/// What sort of [`Error`] it is, for programs. The wording of messages may change.
///
/// ```
/// use dfamin::{ErrorKind, ReadOptions};
///
/// let error = dfamin::read_regex("(a", &ReadOptions::default()).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Malformed);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Reading or writing failed.
    Io,
    /// The input is in no format that dfamin reads.
    UnknownFormat,
    /// The input breaks the rules of its format, or lacks a part.
    Malformed,
    /// The input can be read in several ways, and an option must say which.
    Ambiguous,
    /// Reading would take a guess, and [`ReadOptions::strict`](crate::ReadOptions::strict) forbids that.
    Guess,
    /// The input is another sort of machine, such as a pushdown automaton.
    NotFinite,
    /// There is no state, entry or token of the name that was given.
    UnknownName,
    /// One word has two tokens, and no priority says which wins.
    TokenClash,
    /// The answer depends on something that the input does not show.
    Undecided,
    /// The request does not fit the automaton or the format.
    Unsupported,
    /// The work would pass one of the [`Limits`](crate::Limits).
    Limit,
    /// The deadline passed.
    Timeout,
    /// The job was cancelled.
    Cancelled,
}

/// A reader that unpacks can pass its own errors on only inside an `io::Error`.
impl From<std::io::Error> for Error {
    fn from(error: std::io::Error) -> Self {
        error.downcast().unwrap_or_else(Self::Io)
    }
}

impl Error {
    /// A fault of the input as a whole.
    pub(crate) fn input(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        let (problem, fix) = (problem.into(), fix.into());
        Self::Input { kind: ErrorKind::Malformed, place: None, problem, fix }
    }

    /// A fault at one place of the input.
    pub(crate) fn at(place: Place, problem: impl Into<String>, fix: impl Into<String>) -> Self {
        let (problem, fix) = (problem.into(), fix.into());
        Self::Input { kind: ErrorKind::Malformed, place: Some(place), problem, fix }
    }

    pub(crate) fn unsupported(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self::Unsupported { kind: ErrorKind::Unsupported, problem: problem.into(), fix: fix.into() }
    }

    /// The same error, of a more exact kind.
    pub(crate) fn of_kind(mut self, exact: ErrorKind) -> Self {
        if let Self::Input { kind, .. } | Self::Unsupported { kind, .. } = &mut self {
            *kind = exact;
        }
        self
    }

    /// What sort of error it is.
    pub fn kind(&self) -> ErrorKind {
        match self {
            Self::Io(_) => ErrorKind::Io,
            Self::Input { kind, .. } | Self::Unsupported { kind, .. } => *kind,
            Self::Limit { .. } => ErrorKind::Limit,
            Self::Timeout { .. } => ErrorKind::Timeout,
            Self::Cancelled { .. } => ErrorKind::Cancelled,
        }
    }

    /// What the user can do about it. Options stand in backticks, as in `` `language_only` ``.
    pub fn fix(&self) -> Option<String> {
        match self {
            Self::Io(_) | Self::Timeout { .. } | Self::Cancelled { .. } => None,
            Self::Input { fix, .. } | Self::Unsupported { fix, .. } => Some(fix.clone()),
            Self::Limit { limit, .. } => Some(format!("raise the limit with `{}`", limit.option())),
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
