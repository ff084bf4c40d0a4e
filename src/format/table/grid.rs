//! Cuts a table's text into rows and cells.

use std::borrow::Cow;
use std::ops::Range;

use super::markup::{from_markdown, from_spreadsheet};
use super::notation::{self, Marks};
use super::separator::{self, Declaration, Separator, is_bar};
use crate::error::{Error, Place, Result};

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
}

impl<'a> Grid<'a> {
    pub(super) fn new(source: &'a str, separator: Separator) -> Result<Self> {
        let mut grid = Self {
            source,
            separator,
            is_spaced: separator.is_spaces(),
            rows: Vec::new(),
            cells: Vec::new(),
            declarations: Vec::new(),
        };
        let mut rest = source;
        if separator::sep_line(source).is_some() {
            rest = split_line(source).1;
        }
        let mut follows_gap = true;
        while !rest.is_empty() {
            let (line, mut after) = split_line(rest);
            let first = grid.cells.len();
            if separator::is_comment(line) || separator::is_rule(line) {
                follows_gap |= line.starts_with("```");
                if let Some(row) =
                    grid.rows.last_mut().filter(|_| separator::is_markdown_rule(line))
                {
                    row.is_above_rule = true;
                }
                rest = after;
                continue;
            }
            match (separator::declaration(line), separator) {
                (Some(declaration), _) => grid.declarations.push(declaration),
                (_, Separator::Delimiter(delimiter)) => after = grid.cut_record(rest, delimiter)?,
                // Prose around the table.
                (_, Separator::Bars)
                    if !line.contains(is_bar) && (follows_gap || grid.is_framed()) =>
                {
                    grid.declarations.extend(separator::declarations_in_prose(line));
                }
                (_, Separator::Bars) => grid.cut_at_bars(line),
                _ => grid.cut_at_spaces(line),
            }
            let cells = first..grid.cells.len();
            let is_blank = cells.is_empty();
            if !is_blank {
                grid.rows.push(Row { line, follows_gap, is_above_rule: false, cells });
            }
            (follows_gap, rest) = (is_blank, after);
        }
        Ok(grid)
    }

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

    /// The tables of a page of Markdown, without declarations; none if there is only one.
    pub(super) fn markdown_tables(&self) -> Vec<Self> {
        let starts_table = |row: &Row<'a>| row.follows_gap && row.is_above_rule;
        if self.rows.iter().filter(|row| starts_table(row)).count() < 2 {
            return Vec::new();
        }
        let empty = Self { declarations: Vec::new(), ..self.without_rows() };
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
    }

    /// The cells of a row that is the header. There, a bracket, a comma or a star is a symbol.
    pub(super) fn headings(&self, row: &Row<'a>) -> Vec<Cell<'a>> {
        if !self.is_spaced {
            return self.cells(row).to_vec();
        }
        let mut headings = Vec::new();
        let mut rest = row.line.trim_start_matches(|c| self.is_blank(c));
        while !rest.is_empty() {
            let quoted = notation::quoted_length(rest).unwrap_or(0);
            let end =
                rest[quoted..].find(|c| self.is_blank(c)).map_or(rest.len(), |at| quoted + at);
            headings.push(Cell { column: NAME_COLUMN + headings.len(), raw: &rest[..end] });
            rest = rest[end..].trim_start_matches(|c| self.is_blank(c));
        }
        headings
    }

    /// What the cell says, without the quotes or escapes of CSV and Markdown.
    pub(super) fn text(&self, cell: &Cell<'a>) -> Cow<'a, str> {
        match self.separator {
            Separator::Delimiter(_) => from_spreadsheet(cell.raw),
            Separator::Bars => from_markdown(cell.raw),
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

    /// Whether the last row starts with a rule, so that a line without one is no row.
    fn is_framed(&self) -> bool {
        self.rows.last().is_some_and(|row| row.line.trim_start().starts_with(is_bar))
    }

    fn is_blank(&self, character: char) -> bool {
        character.is_whitespace()
            || (self.separator == Separator::SpacesAndBars && is_bar(character))
    }

    fn push(&mut self, column: usize, raw: &'a str) {
        let cell = Cell { column, raw: raw.trim() };
        if !self.text(&cell).is_empty() {
            self.cells.push(cell);
        }
    }

    fn cut_at_spaces(&mut self, line: &'a str) {
        let mut column = NAME_COLUMN;
        let mut rest = line.trim_start_matches(|c| self.is_blank(c));
        while !rest.is_empty() {
            let mut after = rest;
            let raw = loop {
                let (word, next) = notation::split_outside(after, |c| self.is_blank(c))
                    .unwrap_or((after, &after[after.len()..]));
                let end = rest.len() - after.len() + word.len();
                after = next.trim_start_matches(|c| self.is_blank(c));
                // `p, q` and `p / out` are each one cell.
                let goes_on = word.ends_with(',') || word == "/" || after.starts_with("/ ");
                if !goes_on || after.is_empty() {
                    break &rest[..end];
                }
            };
            if column <= NAME_COLUMN + 1 && notation::is_only_marks(raw) {
                self.push(MARK_COLUMN, raw);
            } else {
                self.push(column, raw);
                column += 1;
            }
            rest = after;
        }
    }

    fn cut_at_bars(&mut self, line: &'a str) {
        let (mut column, mut start) = (0, 0);
        let mut characters = line.char_indices();
        while let Some((at, character)) = characters.next() {
            if character == '\\' {
                characters.next();
            } else if is_bar(character) {
                self.push(column, &line[start..at]);
                (column, start) = (column + 1, at + character.len_utf8());
            }
        }
        self.push(column, &line[start..]);
    }

    /// Takes one record, whose quoted cells may span lines, and returns what follows it.
    fn cut_record(&mut self, mut rest: &'a str, delimiter: char) -> Result<&'a str> {
        for column in 0.. {
            let field = rest.trim_start_matches(|c| c == ' ' && c != delimiter);
            let sheltered = sheltered_length(field, delimiter).ok_or_else(|| {
                let fix = "close it; a quote as a symbol is written \"\"\"\" in CSV";
                Error::at(self.place(field), "this quote is never closed", fix)
            })?;
            let end =
                field[sheltered..].find([delimiter, '\n']).map_or(field.len(), |at| sheltered + at);
            self.push(column, &field[..end]);
            match field[end..].strip_prefix(delimiter) {
                Some(next) => rest = next,
                None => {
                    rest = split_line(&field[end..]).1;
                    break;
                }
            }
        }
        Ok(rest)
    }
}

fn split_line(text: &str) -> (&str, &str) {
    text.split_once('\n').unwrap_or((text, &text[text.len()..]))
}

/// How far into a field no delimiter counts: to its closing quote, or to the end of its set.
fn sheltered_length(field: &str, delimiter: char) -> Option<usize> {
    if field.starts_with('"') {
        let mut end = 0;
        while field[end..].starts_with('"') {
            end += field[end + 1..].find('"')? + 2;
        }
        return Some(end);
    }
    let set = notation::leading_marks(field).1;
    let is_set = set.strip_prefix('{').is_some_and(|inside| !inside.starts_with(delimiter))
        && !field[..field.len() - set.len()].contains([delimiter, '\n']);
    Some(if is_set { field.find(['}', '\n']).unwrap_or(field.len()) } else { 0 })
}
