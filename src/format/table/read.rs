//! From the cells of a table to an automaton.

use super::columns::{Column, Columns};
use super::grid::{Cell, Grid, NAME_COLUMN, Row};
use super::header::{Header, SHAPE};
use super::marks::Marking;
use super::notation::{self, MEALY_CORNER};
use super::outputs::Outputs;
use super::prose::Surroundings;
use super::states::States;
use crate::automaton::{Builder, LabelId, Machine, NameTable, StateId};
use crate::error::{Error, Result};
use crate::format::label::{Beyond, Labels};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::{counted, quoted};

/// What the top of a table says about all its rows.
pub(super) struct Layout<'g, 'a> {
    pub header: Header<'g, 'a>,
    pub states: States,
    pub columns: Vec<Column>,
    pub builder: Builder,
    pub labels: Labels,
    pub notes: Vec<Note>,
}

impl<'g, 'a> Layout<'g, 'a> {
    pub(super) fn of(grid: &'g Grid<'a>, options: &ReadOptions) -> Result<Self> {
        let (mut builder, mut notes) = (options.builder(), Vec::new());
        let header = Header::find(grid, &mut notes)?;
        for title in header.titles {
            if let Some(beyond) = Beyond::named(title.line) {
                beyond.refuse("its title says so", Some(grid.place(title.line)), options)?;
            }
        }
        let states = States::read(grid, &header, &mut notes)?;
        let columns =
            Columns { grid, header: &header, states: &states, options, notes: &mut notes };
        let (columns, labels) = columns.read(&mut builder)?;
        if columns.contains(&Column::MooreOutput) || !states.outputs.is_empty() {
            builder.set_machine(Machine::Moore);
        } else if header.corner(grid).is_some_and(|corner| corner == MEALY_CORNER) {
            builder.set_machine(Machine::Mealy);
        }
        Ok(Self { header, states, columns, builder, labels, notes })
    }
}

pub(super) fn draft(
    grid: &Grid<'_>,
    builder: Builder,
    names: NameTable,
    notes: Vec<Note>,
    labels: Labels,
) -> Draft {
    let mut draft = Draft::new(builder, names, grid.separator.dialect(), NoAccepting::Noted);
    draft.notes = notes;
    draft.likely_start = Some((StateId::new(0), "the first in the table"));
    labels.report(&mut draft);
    draft
}

/// Reads a grid that has a row for each state.
pub(super) fn read(grid: &Grid<'_>, options: &ReadOptions) -> Result<Draft> {
    let Layout { header, states, columns, builder, labels, mut notes } = Layout::of(grid, options)?;
    let marking = Marking::new(states.marks.clone());
    let mut reader = Reader {
        grid,
        columns: &columns,
        output_columns: vec![None; columns.len()],
        states: &states,
        builder,
        marking,
        outputs: Vec::new(),
        remark: None,
        has_edges: false,
    };
    for (index, column) in columns.iter().enumerate() {
        match *column {
            Column::Flag(marks) => reader.marking.in_columns |= marks,
            Column::OutputsOf(targets) => reader.output_columns[targets] = Some(index),
            _ => {}
        }
    }
    for (state, row) in header.body.iter().enumerate() {
        reader.read_row(StateId::new(state), row)?;
    }
    let Reader { mut builder, marking, outputs, remark, has_edges, .. } = reader;
    notes.extend(remark.map(|remark| {
        let text = format!(
            "text without a heading, as in line {}, is taken for remarks",
            grid.place(remark).line
        );
        Note::new(NoteKind::Skipped, text)
    }));
    notes.extend(states.note_on_joined_names());
    let is_guessed = notes.iter().any(|note| note.kind == NoteKind::GuessedLayout);
    if is_guessed && !has_edges {
        return Err(Error::input("no transition was found, so this is hardly a table", SHAPE));
    }
    let is_stated =
        marking.in_columns.accepting || grid.declarations.iter().any(|it| it.marks.accepting);
    let needs_accepting =
        !is_stated && builder.machine() == Machine::Acceptor && outputs.is_empty();
    let mut marks = marking.settle(grid, &header, &states, options, &mut notes)?;
    Surroundings { grid, header: &header, states: &states }.complete(
        &mut marks,
        needs_accepting,
        options,
        &mut notes,
    )?;
    Outputs { grid, header: &header, states: &states, cells: outputs }.apply(
        &marks,
        &mut builder,
        options,
    )?;
    Ok(draft(grid, builder, states.names, notes, labels))
}

struct Reader<'r, 'a> {
    grid: &'r Grid<'a>,
    columns: &'r [Column],
    /// For each column of targets, the column that has their outputs.
    output_columns: Vec<Option<usize>>,
    states: &'r States,
    builder: Builder,
    marking: Marking<'a>,
    /// The cells that hold a state's output or token.
    outputs: Vec<(StateId, Cell<'a>)>,
    /// The first remark that stands under no heading.
    remark: Option<&'a str>,
    has_edges: bool,
}

impl<'a> Reader<'_, 'a> {
    fn read_row(&mut self, state: StateId, row: &Row<'a>) -> Result<()> {
        let mut cells = self.grid.cells(row);
        if self.grid.is_spaced() {
            cells = self.full_row(row)?;
        }
        let mut has_output = false;
        for cell in cells {
            let text = self.grid.text(cell);
            let fault = |problem: &str, fix: &str| {
                Error::at(self.grid.place(cell.raw), format!("{} {problem}", quoted(&text)), fix)
            };
            match self.columns.get(cell.column).unwrap_or(&Column::Unheaded) {
                Column::Name | Column::Remark | Column::OutputsOf(_) => {}
                Column::Unheaded if notation::is_only_marks(&text) => {
                    self.marking.signs[state.index()] |= notation::split_marks(&text).0;
                }
                // An arrow out of a state, beside `>` for one into it.
                Column::Unheaded if matches!(&*text, "<" | "<>" | "><") => {
                    self.marking.signs[state.index()] |=
                        notation::Marks { start: text.len() > 1, accepting: true };
                }
                Column::Unheaded | Column::Role => match notation::roles(&text)
                    .or_else(|| self.states.roles_in_letters(&text))
                {
                    Some(marks) => self.marking.signs[state.index()] |= marks,
                    None if self.states.is_prose(&text) => _ = self.remark.get_or_insert(cell.raw),
                    None => {
                        let fix = "give its column a symbol, or remove the cell; several targets are written {p, q}";
                        return Err(fault("stands under no heading", fix));
                    }
                },
                Column::Flag(marks) => match notation::as_flag(&text) {
                    Some(true) => self.marking.words[state.index()] |= *marks,
                    Some(false) => {}
                    None => return Err(fault("is neither yes nor no", "write yes or no")),
                },
                Column::Token if notation::is_nothing(&text) => {}
                Column::Token | Column::MooreOutput => {
                    has_output = true;
                    self.outputs.push((state, *cell));
                }
                Column::Targets(labels) => {
                    let output = self.output_columns[cell.column]
                        .and_then(|column| self.grid.cell(row, column));
                    self.read_targets(state, labels, cell, &text, output)?;
                }
            }
        }
        // A Moore machine that was made from a Mealy machine writes nothing in its start state.
        if !has_output && state.index() == 0 && self.columns.contains(&Column::MooreOutput) {
            self.outputs.push((state, Cell { column: 0, raw: &row.line[..0] }));
        }
        Ok(())
    }

    /// The row's cells without a remark at its end. Between spaces a blank cell cannot be seen, so
    /// each row must be full.
    fn full_row<'g>(&self, row: &Row<'a>) -> Result<&'g [Cell<'a>]>
    where
        Self: 'g,
    {
        let grid: &'g Grid<'a> = self.grid;
        let cells = grid.cells(row);
        let last = cells.iter().map(|cell| cell.column).max().unwrap_or(0);
        let remarks =
            self.columns.iter().rev().take_while(|column| **column == Column::Remark).count();
        let width = self.columns.len() - remarks;
        let (own, extra) = cells
            .split_at(cells.iter().position(|cell| cell.column >= width).unwrap_or(cells.len()));
        let is_comment = extra
            .first()
            .is_some_and(|cell| cell.raw.starts_with('#') || cell.raw.starts_with("//"));
        if last + 1 == width || (last >= width && (remarks > 0 || is_comment)) {
            return Ok(own);
        }
        let problem = format!(
            "this row has {} after its name, but the header has {}",
            counted(last.saturating_sub(NAME_COLUMN), "cell"),
            self.columns.len() - NAME_COLUMN - 1
        );
        let fix = if last < self.columns.len() {
            "write - for no transition; start a line that is not a row with #"
        } else {
            "write several targets as {p, q} and a name with spaces in quotes; start a remark with #"
        };
        Err(Error::at(grid.place(row.line.trim_start()), problem, fix))
    }

    fn read_targets(
        &mut self,
        source: StateId,
        labels: &[LabelId],
        cell: &Cell<'a>,
        text: &str,
        output_cell: Option<&Cell<'a>>,
    ) -> Result<()> {
        let Self { grid, states, builder, marking, has_edges, .. } = self;
        let is_whole = || states.row_named(text).is_some() || notation::is_nothing(text);
        let (targets, output) =
            match text.contains('/').then(|| notation::split_output(text)).flatten() {
                Some((targets, output)) if !is_whole() => {
                    (targets, Some(notation::unquote(output)))
                }
                _ => (text, output_cell.map(|cell| grid.text(cell))),
            };
        let is_starred = notation::split_marks(targets).0.accepting && !targets.contains(',');
        for &label in labels {
            let found = states.for_each_target(targets, |target| {
                // In a Moore table, a target may be written with its own output.
                let output = output.as_deref().filter(|output| {
                    states.outputs.get(target.index()).is_none_or(|own| own != output)
                });
                let label = output.map_or(label, |output| builder.with_output(label, output));
                builder.add_edge(source, label, target);
                *has_edges = true;
                marking.starred_targets.extend(is_starred.then_some((target, cell.raw)));
            });
            if let Err(name) = found
                && (output.is_some() || !states.is_dead_end(&name))
            {
                return Err(states.no_row(&name, grid.place(cell.raw)));
            }
            if labels.len() > 1 {
                builder.check_room(0, "a column for several symbols")?;
            }
        }
        Ok(())
    }
}
