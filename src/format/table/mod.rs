//! The transition table: a row for each state and a column for each symbol.
//!
//! Plain text, CSV and Markdown differ only in how cells are told apart (`separator`, `grid`).
//! What a cell says (`notation`) and what a column means (`header`, `columns`) is the same in all.
//! `sheet` turns a table the right way round for `read`, and `plain` is the fast path.

mod arrangement;
mod columns;
mod declaration;
mod grid;
mod header;
mod headings;
mod marks;
mod markup;
mod name_cell;
mod notation;
mod outputs;
mod plain;
mod plain_cells;
mod plain_names;
mod prose;
mod quoting;
mod read;
mod separator;
mod sheet;
mod spreadsheet;
mod states;
mod write;

pub(super) use quoting::{push_quoted, quoted_length, unquote};

use foldhash::HashSet;

use super::{Draft, Format, ReadOptions, Reader, Spec, Writer};
use crate::error::{ErrorKind, Result};
use crate::note::{Note, NoteKind};
use crate::text::numeral;
use grid::Grid;
use separator::Separator;
use write::write;

pub(super) const TEXT: Spec = Spec {
    aliases: &["txt", "table"],
    extensions: &["txt"],
    reader: Some(Reader::Machines(|text, options| read(text, Format::Text, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Text, options, out)
    })),
    ..Spec::named("text")
};

pub(super) const CSV: Spec = Spec {
    extensions: &["csv", "tsv"],
    reader: Some(Reader::Machines(|text, options| read(text, Format::Csv, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Csv, options, out)
    })),
    ..Spec::named("csv")
};

pub(super) const MARKDOWN: Spec = Spec {
    aliases: &["md"],
    extensions: &["md"],
    reader: Some(Reader::Machines(|text, options| read(text, Format::Markdown, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Markdown, options, out)
    })),
    ..Spec::named("markdown")
};

/// About how much of a large table one thread takes at a time.
const CHUNK_BYTES: usize = 1 << 18;

fn read(text: &str, format: Format, options: &ReadOptions) -> Result<Vec<Draft>> {
    read_in_chunks(text, format, options.chunk_bytes_or(CHUNK_BYTES), options)
}

/// Reads a text that is longer than `chunk_bytes` in chunks, if it can be. The result is the same.
pub(super) fn read_in_chunks(
    text: &str,
    format: Format,
    chunk_bytes: usize,
    options: &ReadOptions,
) -> Result<Vec<Draft>> {
    let separator = Separator::of_format(text, format);
    match (text.len() > chunk_bytes)
        .then(|| plain::read(text, separator, chunk_bytes, options))
        .flatten()
    {
        Some(draft) => options.pick(vec![draft]),
        None => read_with(text, separator, options),
    }
}

fn read_with(text: &str, separator: Separator, options: &ReadOptions) -> Result<Vec<Draft>> {
    let read = |separator| sheet::read(&Grid::new(text, separator)?, options);
    read(separator).or_else(|error| match separator {
        // Tabs may only align the text, and one rule may set off the names from the other cells.
        Separator::Delimiter('\t') | Separator::Bars if error.kind() == ErrorKind::Malformed => {
            read(Separator::SpacesAndBars).map_err(|_| error)
        }
        _ => Err(error),
    })
}

/// Which kind of table the text is, if it looks like one.
pub(super) fn likely_format(head: &str, by_extension: Option<Format>) -> Option<Format> {
    let separator = Separator::guess(head);
    let format = match separator {
        Separator::Bars | Separator::Delimiter('\t') if by_extension == Some(Format::Text) => {
            Format::Text
        }
        Separator::Bars if head.lines().any(separator::is_markdown_rule) => Format::Markdown,
        Separator::Delimiter(_) => Format::Csv,
        _ => Format::Text,
    };
    let is_table = !separator.is_spaces() || {
        let grid = Grid::new(head, separator).ok()?;
        grid.is_like_table()
            || (arrangement::others(&grid).iter().any(|other| other.is_evident)
                && is_readable(head))
    };
    is_table.then_some(format)
}

/// Whether some line marks a start or an accepting state as a table does.
pub(super) fn has_marks(head: &str) -> bool {
    head.lines().any(|line| {
        separator::leading_marks(line).any() || declaration::declaration(line).is_some()
    })
}

/// Whether the text reads as a table without a fault or a guess about its layout. Vertical rules do not count,
/// since all that is around them is skipped, and that could be a whole file of another format.
pub(super) fn is_sound(head: &str) -> bool {
    let separator = Separator::guess(head);
    let is_about_symbols =
        |note: &Note| matches!(note.kind, NoteKind::GuessedEpsilon | NoteKind::GuessedLabel);
    let draft = || read::read(&Grid::new(head, separator)?, &ReadOptions::default());
    separator != Separator::Bars
        && draft().is_ok_and(|draft| draft.notes.iter().all(is_about_symbols))
}

/// Whether the text reads as a table in some way, perhaps with guesses.
fn is_readable(head: &str) -> bool {
    read_with(head, Separator::guess(head), &ReadOptions::default()).is_ok()
}

/// Whether the text has the shape of a table of numbers under a header with no corner cell.
/// Without marks, such a table is also AT&T text.
pub(super) fn is_numeric(head: &str) -> bool {
    let mut lines = separator::sample(head).map(|line| line.split_whitespace().collect::<Vec<_>>());
    let (Some(header), mut names) = (lines.next(), HashSet::default()) else { return false };
    let is_target = |cell: &&str| numeral(cell).is_some() || notation::is_nothing(cell);
    let is_row = |row: Vec<_>| {
        row.len() == header.len() + 1 && row.iter().all(is_target) && names.insert(row[0])
    };
    // In AT&T text, a state and its weight.
    let is_weighted = matches!(header[..], [_, second] if numeral(second).is_none());
    header.len() > 1 && !is_weighted && lines.all(is_row) && !names.is_empty()
}
