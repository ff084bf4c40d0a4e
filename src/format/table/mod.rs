//! The transition table: a row for each state and a column for each symbol.
//!
//! Plain text, CSV and Markdown differ only in how cells are told apart (`separator`, `grid`).
//! What a cell says (`notation`) and what a column means (`header`, `columns`) is the same in all.

mod columns;
mod grid;
mod header;
mod notation;
mod quoting;
mod read;
mod separator;
mod states;
mod write;

pub(super) use quoting::{quoted_length, unquote};
pub(super) use write::write;

use foldhash::HashSet;

use super::{Draft, Format, ReadOptions};
use super::{Reader, Spec, Writer};
use crate::error::Result;
use crate::text::numeral;
use grid::Grid;
use separator::Separator;

pub(super) const TEXT: Spec = Spec {
    aliases: &["txt", "table"],
    extensions: &["txt"],
    reader: Some(Reader::Text(|text, options| read(text, Format::Text, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Text, &options.limits, out)
    })),
    ..Spec::named("text")
};

pub(super) const CSV: Spec = Spec {
    aliases: &[],
    extensions: &["csv", "tsv"],
    reader: Some(Reader::Text(|text, options| read(text, Format::Csv, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Csv, &options.limits, out)
    })),
    ..Spec::named("csv")
};

pub(super) const MARKDOWN: Spec = Spec {
    aliases: &["md"],
    extensions: &["md"],
    reader: Some(Reader::Text(|text, options| read(text, Format::Markdown, options))),
    writer: Some(Writer::File(|automaton, options, out| {
        write(automaton, Format::Markdown, &options.limits, out)
    })),
    ..Spec::named("markdown")
};

pub(super) fn read(text: &str, format: Format, options: &ReadOptions) -> Result<Draft> {
    let separator = Separator::of_format(text, format);
    let read_with = |separator| read::read(&Grid::new(text, separator)?, options);
    read_with(separator).or_else(|error| match separator {
        // Tabs may only align the text, and one rule may set off the names from the other cells.
        Separator::Delimiter('\t') | Separator::Bars => {
            read_with(Separator::SpacesAndBars).map_err(|_| error)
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
    let is_table = !separator.is_spaces() || Grid::new(head, separator).ok()?.is_like_table();
    is_table.then_some(format)
}

/// Whether some line marks a start or an accepting state as a table does.
pub(super) fn has_marks(head: &str) -> bool {
    head.lines()
        .any(|line| separator::leading_marks(line).any() || separator::declaration(line).is_some())
}

/// Whether the text reads as a table without a fault or a guess. Vertical rules do not count,
/// since all that is around them is skipped, and that could be a whole file of another format.
pub(super) fn is_sound(head: &str) -> bool {
    let separator = Separator::guess(head);
    let draft = || read::read(&Grid::new(head, separator)?, &ReadOptions::default());
    separator != Separator::Bars && draft().is_ok_and(|draft| draft.notes.is_empty())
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
