//! Tokens with priorities.

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// A token that no word gets.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Shadowed {
    /// Its name.
    pub token: String,
    /// The token that wins on `word`. `None` if the rule matches no word at all.
    pub hidden_by: Option<String>,
    /// A shortest word that its rule matches.
    pub word: Vec<String>,
}

/// The user's priorities come before the file's.
pub(crate) fn resolve(
    _: Automaton,
    _users: &[String],
    _files: &[crate::format::Rule],
    _: &Limits,
) -> Result<(Automaton, Vec<Shadowed>)> {
    Err(Error::unsupported("priorities cannot be applied", "leave out `priority`"))
}
