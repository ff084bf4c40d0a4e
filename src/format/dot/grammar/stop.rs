//! Why parsing stopped, and how to tell the user.

use super::id::UNCLOSED_FIX;
use super::lexer::{Fault, Lexer};
use crate::error::{Error, Place};
use crate::text::quoted;

pub(super) enum Stop {
    Syntax(Fault),
    Limit(Error),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Syntax(fault)
    }
}

impl Stop {
    /// `lexer` is the one that stopped.
    pub(super) fn into_error(self, lexer: &Lexer<'_>) -> Error {
        match self {
            Self::Syntax(fault) => explain(fault, lexer),
            Self::Limit(error) => error,
        }
    }
}

fn explain(Fault { at, problem, fix }: Fault, lexer: &Lexer<'_>) -> Error {
    let (text, rest) = (lexer.text, &lexer.text[at..]);
    // A missing quote shows only where the next string starts; point to the cause.
    if let Some((start, end)) = lexer.long_string
        && text.get(end..at).is_some_and(|between| !between.contains('\n'))
    {
        return Error::at(Place::of(text, start), "this string runs past its line", UNCLOSED_FIX);
    }
    let place = Place::of(text, at);
    match rest.split_whitespace().next() {
        None => Error::at(place, "the file ends inside the graph", "close each [ and {"),
        Some(_) if rest.starts_with("/*") => {
            Error::at(place, "this comment is never closed", "end it with */")
        }
        Some(_) if rest.starts_with("--") => {
            Error::at(place, "an edge must be written ->", "replace this by ->")
        }
        Some(found) => Error::at(place, format!("{problem}, found {}", quoted(found)), fix),
    }
}
