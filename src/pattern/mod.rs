//! A regular expression for an automaton.

use std::io::Write;

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::note::Note;

pub(crate) fn write(_: &Automaton, _: &Limits, _: &mut dyn Write) -> Result<Vec<Note>> {
    Err(Error::unsupported("patterns cannot be written", "choose `output format = json`"))
}
