//! Tables that are laid out another way round, turned into a row for each state with its name first.

mod adjacency;
mod first_column;

use foldhash::HashSet;

use super::grid::{Cell, Grid, Row};
use super::notation::{self, MEALY_CORNER, OUTPUT_HEADING, TRANSDUCER_CORNER};
use crate::format::vocabulary;
use crate::note::{Note, NoteKind};
use crate::text::numeral;

/// How far down the header may stand.
const MOST_TITLES: usize = 8;

/// Another way to read a grid.
pub(super) struct Arrangement<'a> {
    pub grid: Grid<'a>,
    pub notes: Vec<Note>,
    /// Whether marks or headings show it, so that it goes before the usual reading.
    pub is_evident: bool,
}

/// A grid's cells with columns that count from the left edge, and marks joined to their names.
struct Matrix<'g, 'a> {
    grid: &'g Grid<'a>,
    rows: Vec<Vec<Cell<'a>>>,
    /// The leftmost column that has a cell.
    first: usize,
}

pub(super) fn others<'a>(grid: &Grid<'a>) -> Vec<Arrangement<'a>> {
    let rows: Vec<_> = grid.rows.iter().map(|row| cells_of(grid, row)).collect();
    let first = rows.iter().flatten().map(|cell| cell.column).min().unwrap_or(0);
    let matrix = Matrix { grid, rows, first };
    let moved = matrix
        .name_columns()
        .map(|(column, is_evident)| matrix.with_names_first(column, is_evident));
    let led = matrix.without_index().or_else(|| matrix.with_signs_for_letters());
    led.into_iter().chain(matrix.transposed()).chain(moved).chain(matrix.by_adjacency()).collect()
}

fn cells_of<'a>(grid: &Grid<'a>, row: &Row<'a>) -> Vec<Cell<'a>> {
    if !grid.is_spaced() {
        return grid.cells(row).to_vec();
    }
    let (mut cells, mut marks) = (Vec::<Cell<'a>>::new(), None);
    for cell in grid.cells(row) {
        let start = marks.take().unwrap_or(cell.raw);
        if notation::is_only_marks(cell.raw) {
            marks = Some(grid.span(start, cell.raw));
        } else {
            cells.push(Cell { column: cells.len(), raw: grid.span(start, cell.raw) });
        }
    }
    match (cells.last_mut(), marks) {
        (Some(last), Some(marks)) => last.raw = grid.span(last.raw, marks),
        (None, Some(raw)) => cells.push(Cell { column: 0, raw }),
        (_, None) => {}
    }
    cells
}

impl<'a> Matrix<'_, 'a> {
    fn is_marked_name(&self, cell: &Cell<'a>) -> bool {
        let text = self.grid.text(cell);
        let (marks, name) = notation::split_marks(&text);
        marks.any() && !name.is_empty()
    }

    /// The columns other than the first that may hold the names, and whether that is evident.
    fn name_columns(&self) -> impl Iterator<Item = (usize, bool)> {
        let is_heading = |cell: &&Cell<'a>| notation::is_state_heading(&self.grid.text(cell));
        let mut headers = self.rows.iter().take(MOST_TITLES).filter(|row| row.len() > 1);
        let header =
            headers.find(|row| row.iter().any(|cell| is_heading(&cell))).map_or(&[][..], |row| row);
        let last = self.rows.iter().flatten().map(|cell| cell.column).max().unwrap_or(0);
        let mut marked =
            self.rows.iter().skip(1).flatten().filter(|cell| self.is_marked_name(cell)).peekable();
        let has_marks_last = marked.peek().is_some() && marked.all(|cell| cell.column == last);
        let starts_with_names = header.first().is_some_and(|cell| {
            is_heading(&cell) || notation::mark_named(&self.grid.text(cell)).is_some()
        });
        let headed = header.iter().filter(is_heading).take(3);
        let headed =
            headed.map(move |cell| (cell.column, cell.column == last && !starts_with_names));
        let by_marks = has_marks_last.then_some((last, !starts_with_names));
        by_marks.into_iter().chain(headed).filter(|(column, _)| *column > self.first)
    }

    fn with_names_first(&self, names: usize, is_evident: bool) -> Arrangement<'a> {
        let moved = |row: &Vec<Cell<'a>>| {
            let column = |cell: &Cell<'a>| if cell.column == names { 0 } else { cell.column + 1 };
            let mut cells: Vec<_> =
                row.iter().map(|cell| Cell { column: column(cell), ..*cell }).collect();
            cells.sort_by_key(|cell| cell.column);
            cells
        };
        let note = format!("the names of the states stand in column {}", names - self.first + 1);
        let grid = self.grid.rearranged(self.rows.iter().map(moved));
        Arrangement { grid, notes: vec![Note::new(NoteKind::Remark, note)], is_evident }
    }

    /// The name in a cell, without marks or output.
    fn name_in(&self, cell: &Cell<'a>) -> String {
        let text = self.grid.text(cell);
        let name = notation::split_marks(&text).1;
        notation::split_output(name).map_or(name, |(name, _)| name).to_owned()
    }

    /// The row's cells where they stand in the table. Between spaces, a blank corner cannot be seen.
    fn aligned(&self, index: usize) -> Vec<Cell<'a>> {
        let width = self.rows.last().map_or(0, Vec::len);
        let shift = usize::from(self.grid.is_spaced() && self.rows[index].len() + 1 == width);
        self.rows[index].iter().map(|cell| Cell { column: cell.column + shift, ..*cell }).collect()
    }

    /// Whether the row names the states that the row below it leads to.
    fn is_row_of_states(&self, index: usize) -> bool {
        let (header, below) = (self.aligned(index), self.aligned(index + 1));
        let names: HashSet<_> = header
            .iter()
            .filter(|cell| cell.column > self.first)
            .map(|cell| self.name_in(cell))
            .collect();
        let is_target = |cell: &Cell<'a>| {
            let text = self.name_in(cell);
            names.contains(&text)
                || notation::is_nothing(&text)
                || notation::members(&text).all(|name| names.contains(name))
        };
        // In a list of transitions, the first column holds states too.
        let is_symbol = |row: &Vec<Cell<'a>>| {
            let name = self.name_in(&row[0]);
            !names.contains(&name) || numeral(&name).is_some()
        };
        below[0].column == self.first
            && !names.is_empty()
            && (index == 0
                || below[1..].iter().any(|cell| !notation::is_nothing(&self.grid.text(cell))))
            && below[1..].iter().all(is_target)
            && (header.iter().any(|cell| self.is_marked_name(cell))
                || self.rows[index + 1..].iter().all(is_symbol))
    }

    fn transposed(&self) -> Option<Arrangement<'a>> {
        let header = (0..self.rows.len().checked_sub(1)?.min(MOST_TITLES))
            .find(|&index| self.is_row_of_states(index))?;
        let width = self.rows[header].len();
        let mut lines: Vec<_> =
            (header..self.rows.len()).map(|index| self.aligned(index)).collect();
        let is_uneven = |line: &Vec<Cell<'a>>| {
            self.grid.is_spaced()
                && line.last().map(|cell| cell.column) != lines[0].last().map(|cell| cell.column)
        };
        if lines.iter().any(is_uneven)
            || lines[1..].iter().any(|line| self.is_marked_name(&line[0]))
        {
            return None;
        }
        let is_evident =
            lines[0].iter().any(|cell| cell.column > self.first && self.is_marked_name(cell));
        lines[0].retain(|cell| {
            cell.column > self.first
                || notation::is_among(&self.grid.text(cell), &[MEALY_CORNER, TRANSDUCER_CORNER])
        });
        let mut notes =
            vec![Note::new(NoteKind::Remark, "the states are the columns of this table")];
        let above = header
            .checked_sub(1)
            .filter(|_| !(self.grid.is_spaced() && self.grid.rows[header].follows_gap))
            .and_then(|index| self.line_above_states(index, &mut notes));
        let names: HashSet<_> = self.rows[header][1..].iter().map(|name| name.raw).collect();
        for title in &self.rows[..header - usize::from(above.is_some())] {
            // A line as wide as the table is no title, so the table starts there.
            let is_prose =
                self.grid.is_spaced() && title.iter().all(|word| !names.contains(word.raw));
            (title.len() < width.max(2) || is_prose).then_some(())?;
            let line = self.grid.place(title[0].raw).line;
            notes.push(Note::new(NoteKind::Skipped, format!("line {line} is taken for a title")));
        }
        lines.extend(above);
        let mut rows = Vec::<Vec<Cell<'a>>>::new();
        for (column, line) in lines.iter().enumerate() {
            for cell in line {
                let row = cell.column - self.first;
                rows.resize_with(rows.len().max(row + 1), Vec::new);
                rows[row].push(Cell { column, raw: cell.raw });
            }
        }
        Some(Arrangement { grid: self.grid.rearranged(rows.into_iter()), notes, is_evident })
    }

    /// The line above the names, if it has their marks, or their outputs as in a Moore machine's table.
    fn line_above_states(&self, index: usize, notes: &mut Vec<Note>) -> Option<Vec<Cell<'a>>> {
        let mut line = self.aligned(index);
        let heading = (line[0].column == self.first).then(|| self.grid.text(&line.remove(0)));
        let is_output = |text: &str| vocabulary::column(text) == Some(vocabulary::Column::Output);
        let is_title = |line: &[Cell<'a>]| matches!(line, [only] if notation::is_state_heading(&self.grid.text(only)));
        if line.is_empty()
            || is_title(&line)
            || heading.as_deref().is_some_and(|text| !is_output(text))
        {
            return None;
        }
        if line.iter().all(|cell| notation::is_only_marks(&self.grid.text(cell))) {
            return Some(line);
        }
        if heading.is_none() && line.iter().all(|cell| self.grid.text(cell) == "F") {
            notes.push(Note::new(
                NoteKind::GuessedAccepting,
                "taking F above a state for accepting; write * to be sure",
            ));
            line.iter_mut().for_each(|cell| cell.raw = "*");
            return Some(line);
        }
        if heading.is_none() {
            let text = "taking the line above the states for their outputs; start it with \"output\" to be sure";
            notes.push(Note::new(NoteKind::GuessedAccepting, text));
        }
        line.insert(0, Cell { column: self.first, raw: OUTPUT_HEADING });
        Some(line)
    }
}
