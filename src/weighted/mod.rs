//! Algorithms on tropical weights.

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::minimize::{Findings, MinimizeOptions, Minimized};

fn unsupported() -> Error {
    Error::unsupported("weights cannot be kept here", "discard them with `language_only`")
}

pub(crate) fn minimize(_: &Automaton, _: &MinimizeOptions) -> Result<Minimized> {
    Err(unsupported())
}

pub(crate) fn examine(_: &Automaton, _: &MinimizeOptions) -> Result<Findings> {
    Err(unsupported())
}
