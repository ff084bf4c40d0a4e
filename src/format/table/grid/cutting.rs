//! Cuts a table's text into rows and cells.

use super::page::{Page, is_fence};
use super::{Cell, Grid, MARK_COLUMN, NAME_COLUMN, Row};
use crate::error::{Error, Result};
use crate::format::table::declaration::{self, Declaration};
use crate::format::table::notation::{self, Marks};
use crate::format::table::separator::{self, Separator, is_bar};

impl<'a> Grid<'a> {
    pub(in crate::format::table) fn new(source: &'a str, separator: Separator) -> Result<Self> {
        let mut grid = Self {
            source,
            separator,
            is_spaced: separator.is_spaces(),
            rows: Vec::new(),
            cells: Vec::new(),
            declarations: Vec::new(),
            prose: Vec::new(),
        };
        let mut rest = source;
        if separator::sep_line(source).is_some() {
            rest = split_line(source).1;
        }
        let mut page = Page::of(source, separator);
        let mut follows_gap = true;
        while !rest.is_empty() {
            let (mut line, mut after) = split_line(rest);
            line = page.enter(line);
            let first = grid.cells.len();
            if separator::is_comment(line) || separator::is_rule(line) {
                follows_gap |= is_fence(line);
                if let Some(row) =
                    grid.rows.last_mut().filter(|_| separator::is_markdown_rule(line))
                {
                    row.is_above_rule = true;
                }
                grid.prose.extend((separator::is_comment(line) && !is_fence(line)).then_some(line));
                rest = after;
                continue;
            }
            // In a page, the states may follow their heading in a later line.
            let is_heading = |it: &Declaration<'a>| it.states.is_empty() && page.has_table;
            match (declaration::declaration(line).filter(|it| !is_heading(it)), separator) {
                (Some(declaration), _) => grid.declarations.push(declaration),
                (_, Separator::TEX) if !line.contains('&') => grid.prose.push(line),
                (_, Separator::TEX) => {
                    let row = line.trim_start().trim_start_matches("\\hline");
                    let row = row.split_once("\\\\").map_or(row, |(cells, _)| cells);
                    row.split('&').enumerate().for_each(|(column, raw)| grid.push(column, raw));
                }
                (_, Separator::Delimiter(delimiter)) => after = grid.cut_record(rest, delimiter)?,
                // Prose around the table.
                (_, Separator::Bars)
                    if page.is_prose(line, follows_gap)
                        || (!line.contains(is_bar) && (follows_gap || grid.is_framed())) =>
                {
                    grid.declarations.extend(declaration::declarations_in_prose(line));
                    grid.prose.push(line);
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
        grid.take_rows_of_marks();
        Ok(grid)
    }

    /// Takes last rows such as `start,q0` and `final,q1,q2` for declarations, where no signs give
    /// the marks. They could be the rows of states, but then some cell would lead to `final`.
    fn take_rows_of_marks(&mut self) {
        let of_row = |row: &Row<'a>| {
            let [name, first, ..] = self.cells(row) else { return None };
            let word = self.text(name);
            word.chars().all(|it| it.is_alphabetic() || " _".contains(it)).then_some(())?;
            let (marks, last) = (Marks::of_word(&word)?, self.cells(row).last()?);
            let is_target =
                |row: &Row<'a>| self.cells(row)[1..].iter().any(|cell| cell.raw.contains(&*word));
            // Where states are columns, such a row holds `yes` and `no`.
            let is_named = |row: &Row<'a>| self.text(&self.cells(row)[0]) == self.text(first);
            self.rows.iter().any(is_named).then_some(())?;
            let states = self.span(first.raw, last.raw);
            (!self.rows.iter().any(is_target)).then_some(Declaration {
                marks,
                states,
                may_be_prose: false,
            })
        };
        let found: Vec<_> = self.rows.iter().skip(2).rev().take(2).map_while(of_row).collect();
        let has_signs = || self.rows.iter().any(|row| self.split_marks(row).0.any());
        if self.separator != Separator::Bars
            && found.iter().any(|it| it.marks.accepting)
            && !has_signs()
        {
            self.rows.truncate(self.rows.len() - found.len());
            self.declarations.extend(found);
        }
    }

    /// Whether the last row starts with a rule, so that a line without one is no row.
    fn is_framed(&self) -> bool {
        self.rows.last().is_some_and(|row| row.line.trim_start().starts_with(is_bar))
    }

    pub(super) fn is_blank(&self, character: char) -> bool {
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
                // `p, q`, `p / out` and `input \ state` are each one cell.
                let goes_on = word.ends_with(',')
                    || word == "/"
                    || (column == NAME_COLUMN && word == "\\")
                    || after.starts_with("/ ")
                    || (column == NAME_COLUMN && after.starts_with("\\ "));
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
