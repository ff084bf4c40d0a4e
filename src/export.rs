//! Writing an automaton as a file or as a picture.

use std::io::{BufWriter, Write};

use crate::automaton::Automaton;
use crate::error::Result;
use crate::format::{self, Format, WriteOptions};
use crate::render;

/// Writes an automaton, and returns notes that the user should see.
///
/// # Errors
/// If writing fails, or if the format cannot hold the automaton, which is found before the first byte.
pub fn write(automaton: &Automaton, format: Format, out: impl Write) -> Result<Vec<String>> {
    let mut out = BufWriter::new(out);
    let notes = write_with(automaton, format, &WriteOptions::default(), &mut out)?;
    out.flush()?;
    Ok(notes)
}

pub(crate) fn write_with(
    automaton: &Automaton,
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<String>> {
    if format.is_picture() {
        render::picture(automaton, format, &options.limits, out).map(|()| Vec::new())
    } else {
        format::write(automaton, format, options, out)
    }
}
