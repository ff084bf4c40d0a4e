//! A table as rows of cells, and the text around it.

mod cutting;
mod page;

use std::borrow::Cow;
use std::ops::Range;

use super::declaration::Declaration;
use super::markup::{from_markdown, from_spreadsheet};
use super::notation::{self, Marks};
use super::separator::Separator;
use crate::error::Place;
use crate::format::vocabulary;

/// Where white space separates, all marks are put in this column, and the name in the next.
const MARK_COLUMN: usize = 0;
pub(super) const NAME_COLUMN: usize = 1;

/// A cell that is not blank.
#[derive(Clone, Copy, Debug)]
pub(super) struct Cell<'a> {
    pub column: usize,
    /// As it stands in the file; [`Grid::text`] is what it says.
    pub raw: &'a str,
}

#[derive(Clone, Debug)]
pub(super) struct Row<'a> {
    pub line: &'a str,
    /// Whether a blank line sets it off from the row above.
    pub follows_gap: bool,
    /// Whether a Markdown rule below it makes it a header.
    is_above_rule: bool,
    cells: Range<usize>,
}

/// The rows of a table and of any titles. Blank lines, rules and comments are left out.
pub(super) struct Grid<'a> {
    source: &'a str,
    pub separator: Separator,
    /// Whether only white space shows which column a cell is in.
    is_spaced: bool,
    pub rows: Vec<Row<'a>>,
    cells: Vec<Cell<'a>>,
    /// Lines such as `start: q0`.
    pub declarations: Vec<Declaration<'a>>,
    /// Comments, and the lines of a page that belong to no table.
    pub prose: Vec<&'a str>,
}

impl<'a> Grid<'a> {
    pub(super) fn cells(&self, row: &Row<'a>) -> &[Cell<'a>] {
        &self.cells[row.cells.clone()]
    }

    /// The row's cell in this column, unless it is blank.
    pub(super) fn cell(&self, row: &Row<'a>, column: usize) -> Option<&Cell<'a>> {
        let cells = self.cells(row);
        // Between spaces, marks are in a column of their own wherever they stand.
        let found =
            cells.binary_search_by_key(&column, |cell| cell.column).ok().map(|at| &cells[at]);
        found.or_else(|| cells.iter().take(4).find(|cell| cell.column == column))
    }

    pub(super) fn is_spaced(&self) -> bool {
        self.is_spaced
    }

    /// A grid over the same text with these rows, whose cells have their true columns.
    pub(super) fn rearranged(&self, rows: impl Iterator<Item = Vec<Cell<'a>>>) -> Self {
        let mut grid = Self { is_spaced: false, ..self.without_rows() };
        for cells in rows.filter(|cells| !cells.is_empty()) {
            grid.add_row(cells[0].raw, false, &cells);
        }
        grid
    }

    fn without_rows(&self) -> Self {
        Self {
            rows: Vec::new(),
            cells: Vec::new(),
            declarations: self.declarations.clone(),
            prose: self.prose.clone(),
            ..*self
        }
    }

    fn add_row(&mut self, line: &'a str, follows_gap: bool, cells: &[Cell<'a>]) {
        let first = self.cells.len();
        self.cells.extend_from_slice(cells);
        self.rows.push(Row {
            line,
            follows_gap,
            is_above_rule: false,
            cells: first..self.cells.len(),
        });
    }

    /// The tables of a page of Markdown, without the text around them; none if there is only one.
    pub(super) fn markdown_tables(&self) -> Vec<Self> {
        let starts_table = |row: &Row<'a>| row.follows_gap && row.is_above_rule;
        if self.rows.iter().filter(|row| starts_table(row)).count() < 2 {
            return Vec::new();
        }
        let empty = Self { declarations: Vec::new(), prose: Vec::new(), ..self.without_rows() };
        let table = |rows: &[Row<'a>]| {
            let mut grid = empty.without_rows();
            rows.iter().for_each(|row| grid.add_row(row.line, row.follows_gap, self.cells(row)));
            grid
        };
        let tables = self.rows.chunk_by(|_, next| !starts_table(next));
        tables.filter(|rows| starts_table(&rows[0])).map(table).collect()
    }

    /// Gives each declaration to the table below it, or above it if the page has none at its top.
    pub(super) fn share_declarations(&self, tables: &mut [Self]) {
        let starts: Vec<_> = tables.iter().map(|table| self.offset(table.rows[0].line)).collect();
        let above = |declaration: &Declaration<'a>| {
            starts.partition_point(|&start| start < self.offset(declaration.states))
        };
        let stand_below = self.declarations.first().is_some_and(|first| above(first) > 0);
        for declaration in &self.declarations {
            let index = (above(declaration) - usize::from(stand_below)).min(tables.len() - 1);
            tables[index].declarations.push(*declaration);
        }
        if let [only] = tables {
            only.prose.clone_from(&self.prose);
        }
    }

    /// The cells of a row that is the header. There, a bracket, a comma or a star is a symbol.
    pub(super) fn headings(&self, row: &Row<'a>) -> Vec<Cell<'a>> {
        if !self.is_spaced {
            return self.cells(row).to_vec();
        }
        let mut headings = Vec::new();
        let mut rest = row.line.trim_start_matches(|c| self.is_blank(c));
        // A corner such as `state \ input` is one heading.
        let first = self.cells(row)[0].raw;
        let mut corner = first
            .split_once(" \\ ")
            .filter(|(_, above)| {
                vocabulary::part_in_words(above).is_some() && rest.starts_with(first)
            })
            .map(|_| first.len());
        while !rest.is_empty() {
            let whole = corner.take().or_else(|| notation::quoted_length(rest)).unwrap_or(0);
            let end = rest[whole..].find(|c| self.is_blank(c)).map_or(rest.len(), |at| whole + at);
            headings.push(Cell { column: NAME_COLUMN + headings.len(), raw: &rest[..end] });
            rest = rest[end..].trim_start_matches(|c| self.is_blank(c));
        }
        headings
    }

    /// What the cell says, without the quotes or escapes of CSV and Markdown.
    pub(super) fn text(&self, cell: &Cell<'a>) -> Cow<'a, str> {
        match self.separator {
            Separator::Bars | Separator::TEX => from_markdown(cell.raw),
            Separator::Delimiter(_) => from_spreadsheet(cell.raw),
            _ => Cow::Borrowed(cell.raw),
        }
    }

    /// The marks of a row up to its name, and its cells from the name on.
    pub(super) fn split_marks(&self, row: &Row<'a>) -> (Marks, &[Cell<'a>]) {
        let (mut marks, mut cells) = (Marks::default(), self.cells(row));
        while let Some((first, rest)) = cells.split_first() {
            let text = self.text(first);
            let (found, name) = notation::split_marks(&text);
            marks |= found;
            if !name.is_empty() {
                break;
            }
            cells = rest;
        }
        (marks, cells)
    }

    /// Whether there is a mark, a corner cell, or rows that are as wide as their header.
    pub(super) fn is_like_table(&self) -> bool {
        let Some((header, rows)) = self.rows.split_first() else { return false };
        let symbols = self.cells(header).len();
        let fits = |row: &Row<'a>| (symbols.max(2)..=symbols + 1).contains(&self.cells(row).len());
        !self.declarations.is_empty()
            || self.rows.iter().any(|row| self.split_marks(row).0.any())
            || self.rows.iter().any(|row| notation::is_corner(self.cells(row)[0].raw))
            || (rows.len() > 1 && rows.iter().all(fits))
    }

    pub(super) fn place(&self, part: &str) -> Place {
        Place::of_part(self.source, part)
    }

    /// Where a slice of the text starts.
    pub(super) fn offset(&self, part: &str) -> usize {
        part.as_ptr().addr() - self.source.as_ptr().addr()
    }

    /// The text from the start of one slice to the end of a later one.
    pub(super) fn span(&self, first: &str, last: &str) -> &'a str {
        &self.source[self.offset(first)..self.offset(last) + last.len()]
    }

    pub(super) fn byte_count(&self) -> usize {
        self.source.len()
    }
}
