//! Tells the header from the titles above it and the rows below it, and lines it up with them.

use std::borrow::Cow;

use foldhash::HashSet;

use super::grid::{Cell, Grid, NAME_COLUMN, Row};
use super::notation::{self, is_corner};
use crate::error::{Error, Result};
use crate::format::vocabulary::{self, Part};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// How far down the header may stand.
const MOST_TITLES: usize = 32;

pub(super) const SHAPE: &str =
    "start with a line of symbols, then give each state a row such as `-> q0  q1  q0`";

/// Headings for the symbol in a list of transitions.
pub(super) const INPUT_WORDS: [&str; 3] = ["symbol", "input", "label"];

pub(super) struct Header<'g, 'a> {
    /// Each in the column of the cells that it heads.
    pub headings: Vec<Cell<'a>>,
    pub name_column: usize,
    /// The rows above it.
    pub titles: &'g [Row<'a>],
    /// The rows of the states.
    pub body: &'g [Row<'a>],
    /// The rows below those.
    pub footer: &'g [Row<'a>],
}

impl<'g, 'a> Header<'g, 'a> {
    pub(super) fn find(grid: &'g Grid<'a>, notes: &mut Vec<Note>) -> Result<Self> {
        let rows = &grid.rows[..];
        if rows.len() < 2 {
            return Err(Error::input("a table needs a header and at least one row", SHAPE));
        }
        let is_marked =
            |row: &Row<'a>| matches!(grid.split_marks(row), (marks, [_, ..]) if marks.any());
        let marked = (1..rows.len()).find(|&row| is_marked(&rows[row]));
        let has_corner = |row: &Row<'a>| is_corner(grid.cells(row)[0].raw);
        let corner = rows[..rows.len() - 1].iter().take(MOST_TITLES).position(has_corner);
        let model = marked.unwrap_or((rows.len() / 2).max(corner.map_or(0, |row| row + 1)));
        let search = Search::new(grid, &rows[model]);
        let header = search.best(model.min(MOST_TITLES));
        if grid.split_marks(&rows[0]).0.start && search.is_like_row(&rows[0]) {
            return Err(Error::at(grid.place(rows[0].line), "the table has no header", SHAPE));
        }
        let body = &rows[header + 1..];
        let (body, footer) = body.split_at(search.body_length(body));
        let is_doubtful = |row: &&Row<'a>| {
            !describes_automaton(row.line) && (search.fits(row) || search.names_states(row))
        };
        for title in rows[..header].iter().filter(is_doubtful) {
            notes.push(Note::new(
                NoteKind::GuessedLayout,
                format!(
                    "line {} is taken for a title; start it with # to confirm that",
                    grid.place(title.line).line
                ),
            ));
        }
        if let Some(first) = footer.first() {
            let line = grid.place(first.line).line;
            notes.push(Note::new(
                NoteKind::GuessedLayout,
                format!("the text from line {line} on is not taken for rows of the table; start its lines with # to confirm that"),
            ));
        }
        let mut header = Self {
            headings: grid.headings(&rows[header]),
            name_column: search.name_column,
            titles: &rows[..header],
            body,
            footer,
        };
        header.refuse_edge_list(grid)?;
        header.align(grid, search.width, notes)?;
        Ok(header)
    }

    /// The heading of the state names.
    pub(super) fn corner(&self, grid: &Grid<'a>) -> Option<Cow<'a, str>> {
        let corner = self.headings.iter().rfind(|cell| cell.column <= self.name_column)?;
        Some(grid.text(corner))
    }

    /// A sheet with a row for each transition could pass for a table with the symbols `input` and `to`.
    fn refuse_edge_list(&self, grid: &Grid<'a>) -> Result<()> {
        const TARGETS: [&str; 6] = ["to", "target", "next", "next state", "destination", "dst"];
        let has =
            |words| self.headings.iter().any(|cell| notation::is_among(&grid.text(cell), words));
        if self.headings.len() <= 4 && has(&INPUT_WORDS) && has(&TARGETS) {
            return Err(Error::at(
                grid.place(self.headings[0].raw),
                "this looks like a list of transitions, not a table with a column for each symbol",
                "read it with `format = list`; if these are symbols, put them in quotes",
            ));
        }
        Ok(())
    }

    /// Moves a header without a corner cell to the right. A row has `width` cells.
    fn align(&mut self, grid: &Grid<'a>, width: usize, notes: &mut Vec<Note>) -> Result<()> {
        let (first, last) = (self.headings[0], self.headings[self.headings.len() - 1]);
        if let Some(corner) = corner_of(grid, &self.headings) {
            // Columns such as `start` and `final` may come before the names.
            if corner.column > first.column {
                self.name_column = corner.column;
            }
            return Ok(());
        }
        if first.column > self.name_column {
            return Ok(());
        }
        let overhangs =
            |row: &&Row<'a>| grid.cells(row).iter().any(|cell| cell.column > last.column);
        let lacks_corner = if grid.is_spaced() {
            self.headings.len() != width
        } else {
            self.body.iter().filter(overhangs).count() * 2 > self.body.len()
        };
        let corner = grid.text(&first);
        if lacks_corner {
            let shift = self.name_column + 1 - first.column;
            self.headings.iter_mut().for_each(|cell| cell.column += shift);
        } else if self.headings.len() == 1 {
            return Err(Error::at(grid.place(first.raw), "the header names no symbols", SHAPE));
        } else if !notation::is_state_heading(&corner)
            && (grid.is_spaced() || corner.chars().count() == 1)
        {
            notes.push(Note::new(NoteKind::GuessedLayout, format!(
                "taking {} for the heading of the state names; if it is a symbol, the rows lack a cell",
                quoted(&corner)
            )));
        }
        Ok(())
    }
}

/// Whether the line is like `Alphabet: a, b` or `Total states: 5`, and says what the table shows too.
fn describes_automaton(line: &str) -> bool {
    line.split_once([':', '=']).is_some_and(|(key, _)| {
        matches!(vocabulary::part(key), Some(Part::States | Part::Alphabet))
            || vocabulary::count_of(key).is_some()
    })
}

fn corner_of<'a>(grid: &Grid<'a>, headings: &[Cell<'a>]) -> Option<Cell<'a>> {
    let first = headings.iter().find(|cell| notation::mark_named(&grid.text(cell)).is_none())?;
    is_corner(&grid.text(first)).then_some(*first)
}

/// Compares lines with one that is surely a row.
struct Search<'g, 'a> {
    grid: &'g Grid<'a>,
    /// How many cells that row has, from its name on.
    width: usize,
    name_column: usize,
    /// The names that stand first in a line, and those that stand further right.
    names: std::cell::OnceCell<[HashSet<String>; 2]>,
}

impl<'g, 'a> Search<'g, 'a> {
    fn new(grid: &'g Grid<'a>, model: &Row<'a>) -> Self {
        let name_column = grid.split_marks(model).1.first().map_or(NAME_COLUMN, |cell| cell.column);
        Self { grid, width: Self::width_of(grid, model), name_column, names: Default::default() }
    }

    fn width_of(grid: &Grid<'a>, row: &Row<'a>) -> usize {
        grid.cells(row).iter().filter(|cell| !notation::is_only_marks(&grid.text(cell))).count()
    }

    /// The header, among the first `count` rows.
    fn best(&self, count: usize) -> usize {
        let rows = &self.grid.rows[..count];
        let has_corner = |row: &Row<'a>| corner_of(self.grid, &self.grid.headings(row)).is_some();
        // Among words, a capital may start a title such as `State transition table`.
        let is_sure = |row: &Row<'a>| {
            let may_be_title =
                self.grid.is_spaced() && row.line.trim_start().starts_with(char::is_uppercase);
            has_corner(row) && self.fits(row) && !may_be_title
        };
        if let Some(sure) = rows.iter().position(is_sure) {
            // As with `state, input` above `, a, b`.
            let is_continued = rows.get(sure + 1).is_some_and(|next| self.has_blank_corner(next));
            return sure + usize::from(is_continued);
        }
        let is_likely = |row: &Row<'a>| {
            self.fits(row)
                && !describes_automaton(row.line)
                && (has_corner(row)
                    || self.has_blank_corner(row)
                    || !self.names_states(row)
                    || self.is_numeric_header(row))
        };
        rows.iter()
            .rposition(is_likely)
            .or_else(|| rows.iter().position(|row| self.fits(row)))
            .or_else(|| rows.iter().rposition(|row| has_corner(row) || !self.names_states(row)))
            .unwrap_or(0)
    }

    /// Whether the line is as wide as a header would be.
    fn fits(&self, row: &Row<'a>) -> bool {
        let headings = self.grid.headings(row);
        let count = headings.len();
        if self.grid.is_spaced() {
            count == self.width || count + 1 == self.width
        } else {
            let is_alone = count == 1 && headings[0].column <= self.name_column;
            count + 1 >= self.width && (!is_alone || is_corner(&self.grid.text(&headings[0])))
        }
    }

    fn has_blank_corner(&self, row: &Row<'a>) -> bool {
        self.grid.cells(row)[0].column > self.name_column
    }

    /// Whether it is a header such as `0 1` in a table whose states are numbers too.
    fn is_numeric_header(&self, row: &Row<'a>) -> bool {
        let cells = self.grid.cells(row);
        let starts_alike = |other: &&Row<'a>| self.name_of(other) == self.name_of(row);
        self.grid.is_spaced()
            && cells.len() + 1 == self.width
            && self.grid.rows.iter().filter(starts_alike).count() > 1
    }

    fn is_like_row(&self, row: &Row<'a>) -> bool {
        Self::width_of(self.grid, row) == self.width && self.names_states(row)
    }

    fn name_of(&self, row: &Row<'a>) -> Option<String> {
        let text = self.grid.text(self.grid.split_marks(row).1.first()?);
        Some(notation::unquote(notation::split_marks(&text).1.trim_matches('\'')).into_owned())
    }

    /// What the cells after the name would be as targets.
    fn targets_of(&self, row: &Row<'a>) -> Vec<String> {
        let mut targets = Vec::new();
        for cell in self.grid.split_marks(row).1.iter().skip(1) {
            let text = self.grid.text(cell);
            let states = notation::split_output(&text).map_or(&*text, |(states, _)| states);
            let names = notation::members(states).chain([&*text]);
            targets
                .extend(names.map(|name| notation::unquote(name.trim_matches('\'')).into_owned()));
        }
        targets
    }

    /// Whether another row leads to this line's name, or this line leads to a row or to nothing.
    fn names_states(&self, row: &Row<'a>) -> bool {
        let [names, targets] = self.names.get_or_init(|| {
            let rows = || self.grid.rows.iter();
            [
                rows().filter_map(|row| self.name_of(row)).collect(),
                rows().flat_map(|row| self.targets_of(row)).collect(),
            ]
        });
        let is_target = |name: &String| names.contains(name) || notation::is_nothing(name);
        self.name_of(row).is_some_and(|name| targets.contains(&name))
            || self.targets_of(row).iter().any(is_target)
    }

    /// How many of the rows are left without the remarks below the table.
    fn body_length(&self, rows: &[Row<'a>]) -> usize {
        let is_prose = |row: &&Row<'a>| {
            let is_spaces = self.grid.is_spaced();
            let is_shaped_so = match self.grid.split_marks(row) {
                (marks, _) if marks.any() => false,
                (_, [only]) if !is_spaces => {
                    let text = self.grid.text(only);
                    text.contains(' ') && !text.starts_with(['"', '{'])
                }
                _ => is_spaces && Self::width_of(self.grid, row) != self.width,
            };
            is_shaped_so && !self.names_states(row)
        };
        let first = rows.len() - rows.iter().rev().take_while(is_prose).count();
        let is_set_off = |row: &usize| rows[*row].follows_gap || !self.grid.is_spaced();
        (first.max(1)..rows.len()).find(is_set_off).unwrap_or(rows.len())
    }
}
