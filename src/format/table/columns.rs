//! What each column of a table holds, by its heading and its cells.

use std::borrow::Cow;

use foldhash::{HashMap, HashSet};

use super::grid::{Cell, Grid};
use super::header::Header;
use super::headings::Headings;
use super::notation::{self, MEALY_CORNER, Marks, OUTPUT_HEADING, PLAIN_CORNER, TOKEN_HEADING};
use super::notation::{TRANSDUCER_CORNER, is_among};
use super::states::States;
use crate::automaton::{Builder, LabelId, only_char};
use crate::error::{Error, Result};
use crate::format::label::Labels;
use crate::format::label::phrase::in_phrase;
use crate::format::{ReadOptions, vocabulary};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// Headings that may stand for outputs, or be symbols.
pub(super) const OUTPUT_WORDS: [&str; 4] = ["output", "outputs", "out", "token"];

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Column {
    /// No heading: only marks and remarks may stand here.
    Unheaded,
    Name,
    /// Yes or no, for this mark.
    Flag(Marks),
    /// Words such as `start` and `final`.
    Role,
    /// Text for people.
    Remark,
    /// The targets on each of these labels.
    Targets(Vec<LabelId>),
    /// A Mealy machine's outputs on the transitions of another column.
    OutputsOf(usize),
    MooreOutput,
    Token,
}

pub(super) struct Columns<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub header: &'r Header<'r, 'a>,
    pub states: &'r States,
    pub options: &'r ReadOptions,
    pub notes: &'r mut Vec<Note>,
}

/// Whether the heading says what its column is, whatever the cells hold.
pub(super) fn is_sure_heading(text: &str) -> bool {
    !(is_among(text, &OUTPUT_WORDS)
        || notation::mark_named(text).is_some()
        || (only_char(text).is_none() && vocabulary::mark(text).is_some()))
}

impl<'a> Columns<'_, 'a> {
    /// The columns, and the findings of the reader of labels.
    pub(super) fn read(mut self, builder: &mut Builder) -> Result<(Vec<Column>, Labels)> {
        let Self { grid, header, options, .. } = self;
        let corner = header.corner(grid).unwrap_or_default();
        let is_transducer = is_among(&corner, &[TRANSDUCER_CORNER]);
        if is_transducer {
            builder.set_transducer();
        }
        let last =
            header.headings.iter().map(|cell| cell.column).fold(header.name_column, usize::max);
        let mut columns = vec![Column::Unheaded; last + 1];
        let (mut cells, mut has_outputs) = (Vec::new(), !self.states.outputs.is_empty());
        // The columns of targets that are headed by a phrase, by their symbol.
        let mut by_phrase = HashMap::default();
        for heading in &header.headings {
            if let Some((symbol, false)) = in_phrase(&grid.text(heading)) {
                by_phrase.entry(symbol.to_owned()).or_insert(heading.column);
            }
        }
        let may_be_special = self.may_be_special(last);
        for heading in header.headings.iter().filter(|cell| cell.column != header.name_column) {
            let text = grid.text(heading);
            let special = if heading.column < header.name_column {
                let flag = notation::mark_named(&text).or_else(|| Marks::of_word(&text));
                Some(flag.map_or(Column::Unheaded, Column::Flag))
            } else {
                self.special(heading, &text, may_be_special[heading.column], &by_phrase)
            };
            if matches!(special, Some(Column::MooreOutput | Column::Token))
                && std::mem::replace(&mut has_outputs, true)
            {
                return Err(self.repeated(heading));
            }
            match special {
                Some(column) => columns[heading.column] = column,
                None => cells.push(*heading),
            }
        }
        let has_own_corner = [PLAIN_CORNER, MEALY_CORNER, TRANSDUCER_CORNER].contains(&&*corner);
        let ends_in_sets = cells.last().is_some_and(|last| {
            self.cells(last).all(|cell| cell.starts_with('{') || notation::is_nothing(&cell))
        });
        let is_marks = |column: &Column| matches!(column, Column::Flag(_) | Column::Role);
        let may_be_own = has_own_corner
            && !columns.iter().any(is_marks)
            && !cells.iter().any(|cell| grid.text(cell).contains(' '));
        let may_end_in_epsilon = !may_be_own && self.may_end_in_epsilon(&cells);
        let headings = Headings {
            grid,
            cells,
            is_transducer,
            has_own_corner,
            ends_in_sets,
            may_be_own,
            may_end_in_epsilon,
            options,
        };
        let (labels, reading) = headings.read(builder, self.notes)?;
        let mut seen = HashSet::default();
        for (heading, labels) in headings.cells.iter().zip(labels) {
            if !labels.iter().all(|label| seen.insert(*label)) {
                return Err(self.repeated(heading));
            }
            columns[heading.column] = Column::Targets(labels);
        }
        columns[header.name_column] = Column::Name;
        Ok((columns, reading))
    }

    /// Whether some cell has a set, and the last column is headed `e` and has targets. It has
    /// no loop, unless it is the only capital.
    fn may_end_in_epsilon(&self, headings: &[Cell<'a>]) -> bool {
        let Self { grid, header, states, .. } = *self;
        let Some(last) = headings.last().filter(|it| is_among(&grid.text(it), &["e"])) else {
            return false;
        };
        let (mut has_target, mut has_loop) = (false, false);
        for (state, row) in header.body.iter().enumerate() {
            let cell = grid.cell(row, last.column).map(|cell| grid.text(cell)).unwrap_or_default();
            _ = states.for_each_target(&cell, |target| {
                has_target = true;
                has_loop |= target.index() == state;
            });
        }
        let is_set = |cell: Cow<'_, str>| {
            states.row_named(&cell).is_none()
                && (notation::inside_set(&cell).is_some() || cell.contains(','))
        };
        let capitals = headings.iter().filter(|it| grid.text(it).contains(char::is_uppercase));
        let stands_out = capitals.map(|it| it.column).eq([last.column]);
        has_target
            && (!has_loop || stands_out)
            && headings.iter().flat_map(|it| self.cells(it)).any(is_set)
    }

    fn repeated(&self, heading: &Cell<'a>) -> Error {
        Error::at(
            self.grid.place(heading.raw),
            format!(
                "the column {} repeats an earlier one",
                quoted(&notation::unquote(&self.grid.text(heading)))
            ),
            "give each symbol one column; several targets are written {p, q}",
        )
    }

    fn cells(&self, heading: &Cell<'a>) -> impl Iterator<Item = Cow<'a, str>> {
        self.header
            .body
            .iter()
            .filter_map(|row| self.grid.cell(row, heading.column))
            .map(|cell| self.grid.text(cell))
    }

    fn is_target(&self, cell: &str) -> bool {
        self.states.are_targets(notation::split_output(cell).map_or(cell, |(targets, _)| targets))
    }

    /// For each column, whether one of its first cells is no target. Only such need a closer look.
    fn may_be_special(&self, last: usize) -> Vec<bool> {
        const ROWS: usize = 200;
        let mut columns = vec![false; last + 1];
        for cell in self.header.body.iter().take(ROWS).flat_map(|row| self.grid.cells(row)) {
            if let Some(is_special) = columns.get_mut(cell.column) {
                *is_special = *is_special || !self.is_target(&self.grid.text(cell));
            }
        }
        columns
    }

    /// A column that is not for a symbol. A plain word such as `start` or `token` may head either,
    /// so the cells below it decide.
    fn special(
        &mut self,
        heading: &Cell<'a>,
        text: &str,
        has_other_cells: bool,
        by_phrase: &HashMap<String, usize>,
    ) -> Option<Column> {
        let Self { grid, header, .. } = *self;
        let are_flags = || self.cells(heading).all(|cell| notation::as_flag(&cell).is_some());
        let has_mark =
            |has: fn(Marks) -> bool| header.body.iter().any(|row| has(grid.split_marks(row).0));
        let outputs =
            || if has_mark(|marks| marks.accepting) { Column::Token } else { Column::MooreOutput };
        let (column, is_rarely_a_symbol) = if is_among(text, &[OUTPUT_HEADING]) {
            return Some(Column::MooreOutput);
        } else if is_among(text, &[TOKEN_HEADING]) {
            return Some(Column::Token);
        } else if let Some(marks) = notation::mark_named(text) {
            are_flags().then_some(())?;
            // Among single characters, a word is hardly one more symbol.
            let is_short = |cell: &Cell<'a>| {
                let text = grid.text(cell);
                cell.column == header.name_column
                    || only_char(&text).is_some()
                    || notation::mark_named(&text).is_some()
            };
            let stands_out = || {
                header.headings.iter().all(is_short)
                    && header.headings.iter().any(|it| only_char(&grid.text(it)).is_some())
            };
            (
                Column::Flag(marks),
                !is_among(text, &["start", "accept"])
                    || (!has_mark(|marks| marks.accepting) && stands_out()),
            )
        } else if is_among(text, &OUTPUT_WORDS) {
            let column = if is_among(text, &["token"]) { Column::Token } else { outputs() };
            let is_rarely_a_symbol = column == Column::MooreOutput && !is_among(text, &["out"]);
            (column, is_rarely_a_symbol)
        } else if notation::is_quoted(text) {
            return None;
        } else if let Some((symbol, true)) = in_phrase(text) {
            return by_phrase.get(symbol).map(|&column| Column::OutputsOf(column));
        } else if let Some(marks) =
            Marks::of_word(text).or((text == "F" && has_other_cells).then_some(Marks::ACCEPTING))
            && are_flags()
            && (has_other_cells || !has_mark(|marks| marks.start))
        {
            (Column::Flag(marks), true)
        } else if has_other_cells && vocabulary::column(text) == Some(vocabulary::Column::Output) {
            (outputs(), false)
        } else {
            return has_other_cells.then(|| self.for_people(heading, text))?;
        };
        let may_be_targets = self.cells(heading).all(|cell| self.is_target(&cell));
        let mut guess = |text: String| self.notes.push(Note::new(NoteKind::GuessedLayout, text));
        if may_be_targets && !is_rarely_a_symbol {
            guess(format!(
                "taking the column {} for a symbol; put its heading in quotes to confirm that",
                quoted(text)
            ));
            return None;
        }
        if may_be_targets || !is_rarely_a_symbol && !matches!(column, Column::Flag(_)) {
            guess(format!(
                "the column {} is not taken for a symbol; put its heading in quotes if it is one",
                quoted(text)
            ));
        }
        Some(column)
    }

    /// A column of roles or of remarks. One slip among targets must never pass for that.
    fn for_people(&mut self, heading: &Cell<'a>, text: &str) -> Option<Column> {
        let cells = || self.cells(heading).filter(|cell| !notation::is_nothing(cell));
        if only_char(text).is_some() || in_phrase(text).is_some() {
            return None;
        }
        let names_role = notation::is_among(text, &["type", "tipo", "kind", "role", "status"]);
        let is_role = |cell: &str| {
            notation::roles(cell).is_some()
                || (names_role && self.states.roles_in_letters(cell).is_some())
        };
        let is_dead_end = |cell: &str| self.states.is_dead_end(cell);
        if cells().all(|cell| is_dead_end(&cell)) && !names_role {
            return None;
        }
        if cells().all(|cell| is_role(&cell)) {
            return Some(Column::Role);
        }
        let is_named_so = vocabulary::is_remark(text) || notation::is_state_heading(text);
        let is_prose = || {
            cells().all(|cell| !self.is_target(&cell) && !is_dead_end(&cell))
                && (self.states.is_prose(text) && text.split(' ').count() > 3
                    || cells().filter(|cell| self.states.is_prose(cell)).count() * 2
                        > cells().count())
        };
        (is_named_so || is_prose()).then_some(())?;
        let kind = if is_named_so { NoteKind::Skipped } else { NoteKind::GuessedLayout };
        let advice = if is_named_so { "" } else { "; head it \"remark\" to confirm that" };
        self.notes.push(Note::new(
            kind,
            format!("the column {} is taken for remarks{advice}", quoted(text)),
        ));
        Some(Column::Remark)
    }
}
