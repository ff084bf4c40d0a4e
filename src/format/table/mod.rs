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

use super::{Draft, Format, ReadOptions};
use crate::error::Result;
use grid::Grid;
use separator::Separator;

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

/// Whether the text is a sound table with a start mark, whatever else its first line resembles.
pub(super) fn is_certain(head: &str) -> bool {
    let is_sound = |format| read(head, format, &ReadOptions::default()).is_ok();
    separator::sample(head).any(|line| separator::leading_marks(line).start)
        && likely_format(head, None).is_some_and(is_sound)
}

/// Whether the text is a sound table of numbers under a header with no corner cell. Without
/// marks, such a table is also AT&T text.
pub(super) fn is_numeric(head: &str) -> bool {
    let mut widths = separator::sample(head).map(|line| line.split_whitespace().count());
    widths.next().is_some_and(|symbols| symbols > 1 && widths.all(|width| width == symbols + 1))
        && read(head, Format::Text, &ReadOptions::default()).is_ok()
}
