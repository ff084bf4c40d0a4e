//! An error taken apart for showing: `file:line:column: problem`, and what to do about it.

use std::fmt;
use std::io::{self, ErrorKind};

use super::wording::with_flags;
use crate::Error;

/// Why the command line turns a request down, and what would fix it.
#[derive(Debug, thiserror::Error)]
#[error("{problem}")]
pub(super) struct Refusal {
    position: Option<Position>,
    problem: String,
    fix: String,
}

impl Refusal {
    pub(super) fn new(problem: impl Into<String>, fix: impl Into<String>) -> Self {
        Self { position: None, problem: problem.into(), fix: fix.into() }
    }

    /// The same refusal, for what follows the text `before` on this line.
    pub(super) fn at(self, line: usize, before: &[u8]) -> Self {
        let column = String::from_utf8_lossy(before).chars().count() + 1;
        Self { position: Some(Position { line, column }), ..self }
    }
}

/// A line and a column, both from 1.
#[derive(Clone, Copy, Debug)]
pub(super) struct Position {
    pub line: usize,
    pub column: usize,
}

pub(super) struct Diagnostic {
    /// The contexts of the error, outermost first; usually just a file's name.
    subject: String,
    pub place: Option<Position>,
    pub problem: String,
    pub fix: Option<String>,
}

impl Diagnostic {
    pub(super) fn new(error: &anyhow::Error) -> Self {
        let mut contexts: Vec<_> = error.chain().map(ToString::to_string).collect();
        let cause = contexts.pop().unwrap_or_default();
        let (place, problem, fix) = match (as_io(error), error.downcast_ref(), error.downcast_ref())
        {
            (Some(error), ..) => (None, describe_io(error), fix_io(error).map(String::from)),
            (_, Some(Refusal { position, fix, .. }), _) => (*position, cause, Some(fix.clone())),
            (.., Some(Error::Input { place, problem, fix, .. })) => {
                let position = place.map(|it| Position { line: it.line, column: it.column });
                (position, problem.clone(), Some(fix.clone()))
            }
            (.., error) => (None, cause, error.and_then(Error::fix)),
        };
        let (problem, fix) = (with_flags(&problem), fix.as_deref().map(with_flags));
        Self { subject: contexts.join(": "), place, problem, fix }
    }
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { subject, problem, .. } = self;
        match (subject.is_empty(), self.place) {
            (true, None) => write!(f, "{problem}"),
            (true, Some(Position { line, column })) => write!(f, "{line}:{column}: {problem}"),
            (false, None) => write!(f, "{subject}: {problem}"),
            (false, Some(Position { line, column })) => {
                write!(f, "{subject}:{line}:{column}: {problem}")
            }
        }
    }
}

/// The failure of the operating system behind an error, if that is what it is.
pub(super) fn as_io(error: &anyhow::Error) -> Option<&io::Error> {
    match error.downcast_ref::<Error>() {
        Some(Error::Io(error)) => Some(error),
        _ => error.downcast_ref(),
    }
}

/// The system's own words, as a clause and without the error's number.
pub(super) fn describe_io(error: &io::Error) -> String {
    let text = error.to_string();
    let mut clause = text.split(" (os error").next().unwrap_or_default().to_owned();
    if let Some(first) = clause.get_mut(..1) {
        first.make_ascii_lowercase();
    }
    clause
}

fn fix_io(error: &io::Error) -> Option<&'static str> {
    Some(match error.kind() {
        ErrorKind::StorageFull | ErrorKind::QuotaExceeded => "free some space, or write elsewhere",
        ErrorKind::FileTooLarge => "raise the limit on file sizes, or write elsewhere",
        ErrorKind::PermissionDenied => "change the permissions, or name another file",
        ErrorKind::ReadOnlyFilesystem => "write elsewhere",
        _ => return None,
    })
}
