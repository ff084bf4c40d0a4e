//! Calls a format's reader in the way that its `Spec` asks for.

use crate::error::{Error, Result};
use crate::format::decode::Source;
use crate::format::{Draft, Format, Parsed, ReadOptions, Reader, fst, label};
use crate::note::Note;

/// A symbol is guessed to be epsilon by its use only in a text of at most this many bytes.
const LONGEST_READ_TWICE: usize = 1 << 20;

pub(super) fn from_source(
    source: Source<'_>,
    format: Format,
    options: &ReadOptions,
) -> Result<Vec<Parsed>> {
    options.check_dialect(format)?;
    match format.spec().reader {
        Some(Reader::Stream(read)) => finish(read(source, options)?, format, options),
        Some(Reader::Binary(read)) => options.pick(vec![read(source, options)?]),
        Some(Reader::Text(_) | Reader::Machines(_)) => {
            let (text, note) = source.into_text()?;
            if text.len() <= LONGEST_READ_TWICE {
                return Ok(with_note(from_text(&text, format, options)?, note));
            }
            let mut drafts = drafts(&text, format, options)?;
            // Finishing takes as much memory again.
            drop(text);
            drafts.iter_mut().for_each(|draft| draft.notes.extend(note.clone()));
            finish(drafts, format, options)
        }
        None => Err(unreadable(format)),
    }
}

pub(super) fn from_text(text: &str, format: Format, options: &ReadOptions) -> Result<Vec<Parsed>> {
    options.check_dialect(format)?;
    let read = |options: &ReadOptions| finish(drafts(text, format, options)?, format, options);
    let machines = read(options)?;
    match with_likely_epsilon(text, &machines, options) {
        Some((options, note)) => Ok(with_note(read(&options)?, Some(note))),
        None => Ok(machines),
    }
}

/// The options for a second reading and its note, if the first shows that a symbol is used as epsilon.
pub(super) fn with_likely_epsilon(
    text: &str,
    machines: &[Parsed],
    options: &ReadOptions,
) -> Option<(ReadOptions, Note)> {
    let [Parsed { likely_epsilon: Some(symbol), .. }] = machines else { return None };
    let options = ReadOptions { epsilon: Some(vec![symbol.clone()]), ..options.clone() };
    let note = label::epsilon_note(symbol, ", since this automaton uses it so");
    (text.len() <= LONGEST_READ_TWICE).then_some((options, note))
}

fn drafts(text: &str, format: Format, options: &ReadOptions) -> Result<Vec<Draft>> {
    match format.spec().reader {
        Some(Reader::Text(read)) => options.pick(vec![read(text, options)?]),
        Some(Reader::Machines(read)) => read(text, options),
        Some(Reader::Stream(read)) => {
            let decoded = ReadOptions { encoding: None, ..options.clone() };
            read(Source::open(&mut text.as_bytes(), &decoded)?, options)
        }
        Some(Reader::Binary(_)) | None => Err(unreadable(format)),
    }
}

pub(super) fn finish(
    drafts: Vec<Draft>,
    format: Format,
    options: &ReadOptions,
) -> Result<Vec<Parsed>> {
    let finish = |draft: Draft| {
        let mut parsed = draft.finish(format, options)?;
        // Written as OpenFst's binary, the labels keep the numbers that the table gave them.
        if let Some(table) = options.symbol_table.as_ref().filter(|_| format == Format::Att) {
            parsed.automaton =
                parsed.automaton.with_label_numbers(fst::numbers_of_text_table(table)?);
        }
        Ok(parsed)
    };
    drafts.into_iter().map(finish).collect()
}

fn unreadable(format: Format) -> Error {
    Error::unsupported(
        format!("{format} is written but not read as text"),
        "give the file that it was made from",
    )
}

pub(super) fn with_note(mut machines: Vec<Parsed>, note: Option<Note>) -> Vec<Parsed> {
    machines.iter_mut().for_each(|machine| machine.notes.extend(note.clone()));
    machines
}

/// As much of a text as recognisers look at, in whole lines if it has any.
pub(super) fn head_of(text: &str) -> &str {
    const HEAD_BYTES: usize = 1 << 16;
    let head = &text[..text.floor_char_boundary(HEAD_BYTES)];
    head.rfind('\n')
        .filter(|&end| head.len() < text.len() && end > HEAD_BYTES / 2)
        .map_or(head, |end| &head[..end])
}
