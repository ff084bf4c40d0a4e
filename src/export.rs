//! Writing automata as a file, a picture or a pattern.

use std::io::{BufWriter, Write};

use crate::automaton::Automaton;
use crate::error::{Error, Result};
use crate::format::{AttStyle, Format, WriteOptions, Writer, gzip};
use crate::note::Note;
use crate::{pattern, render};

/// Writes an automaton, and returns notes that the user should see.
///
/// ```
/// use dfamin::{Format, ReadOptions};
///
/// let automaton = dfamin::read_regex("a", &ReadOptions::default())?.automaton;
/// let mut text = Vec::new();
/// dfamin::write(&automaton, Format::Att, &mut text)?;
/// assert_eq!(text, b"0\t1\ta\ta\n1\n");
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If writing fails, or if the format cannot hold the automaton, which is found before the first byte.
pub fn write(automaton: &Automaton, format: Format, out: impl Write) -> Result<Vec<String>> {
    let notes = write_with(automaton, format, &WriteOptions::default(), out)?;
    Ok(notes.into_iter().map(|note| note.text).collect())
}

/// Like [`write()`], with options, and with notes that have kinds.
///
/// # Errors
/// As [`write()`].
pub fn write_with(
    automaton: &Automaton,
    format: Format,
    options: &WriteOptions,
    out: impl Write,
) -> Result<Vec<Note>> {
    write_all(std::slice::from_ref(automaton), format, options, out)
}

/// Writes several machines into one file, as AT&T text and DOT allow.
///
/// # Errors
/// As [`write()`], and if there are several machines and the format holds only one.
pub fn write_all(
    machines: &[Automaton],
    format: Format,
    options: &WriteOptions,
    mut out: impl Write,
) -> Result<Vec<Note>> {
    write_buffered(machines, format, options, &mut out)
}

fn write_buffered(
    machines: &[Automaton],
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    const BUFFER_BYTES: usize = 1 << 16;
    check_fit(machines, format)?;
    let write = |out: &mut dyn Write| {
        let mut out = BufWriter::with_capacity(BUFFER_BYTES, out);
        let notes = match machines {
            [only] => write_one(only, format, options, &mut out)?,
            _ => write_several(machines, format, options, &mut out)?,
        };
        out.flush()?;
        Ok(notes)
    };
    if options.gzip { gzip::compress(out, write) } else { write(out) }
}

fn write_several(
    machines: &[Automaton],
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    // The machines of one file must agree in their columns, and only HFST's fit every machine.
    let att_style = options.att_style.or(Some(AttStyle::Hfst));
    let options = &WriteOptions { att_style, ..options.clone() };
    // A later machine may be refused, and then not a byte is to be written.
    let (mut bytes, mut notes) = (Vec::new(), Vec::new());
    for (index, machine) in machines.iter().enumerate() {
        bytes.extend(format.spec().separator.filter(|_| index > 0).unwrap_or_default().bytes());
        for note in write_one(machine, format, options, &mut bytes)? {
            if !notes.contains(&note) {
                notes.push(note);
            }
        }
    }
    out.write_all(&bytes)?;
    Ok(notes)
}

fn write_one(
    automaton: &Automaton,
    format: Format,
    options: &WriteOptions,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    match format.spec().writer {
        Some(Writer::File(write)) => write(automaton, options, out),
        Some(Writer::Picture) => render::picture(automaton, format, &options.limits, out),
        Some(Writer::Pattern) => pattern::write(automaton, &options.limits, out),
        None => Err(Error::unsupported(
            format!("{format} is read but not written"),
            "choose another format, such as `output format = json`",
        )),
    }
}

/// Refuses what the format has no place for.
fn check_fit(machines: &[Automaton], format: Format) -> Result<()> {
    let spec = format.spec();
    let those_that = |keeps: fn(Format) -> bool| {
        let names = Format::ALL.iter().filter(|&&format| keeps(format)).map(|format| format.name());
        format!("write one of {}", names.collect::<Vec<_>>().join(", "))
    };
    let (what, fix) = if machines.len() > 1 && spec.separator.is_none() {
        let others = those_that(|format| format.spec().separator.is_some());
        ("several machines", format!("{others}; or take one with `machine = N`"))
    } else if !spec.keeps_weights && machines.iter().any(Automaton::is_weighted) {
        let others = those_that(|format| format.spec().keeps_weights);
        ("weights", format!("{others}; or discard them with `language_only`"))
    } else if !spec.keeps_entries && machines.iter().any(|machine| machine.entries().len() > 1) {
        let others = those_that(|format| format.spec().keeps_entries);
        ("several entry states", format!("{others}; or take one with `starts = ENTRY`"))
    } else {
        return Ok(());
    };
    Err(Error::unsupported(format!("{format} cannot hold {what}"), fix))
}
