//! From the cells of a table to an automaton.

use super::columns::{Column, Columns};
use super::grid::{Cell, Grid, Row};
use super::header::Header;
use super::notation::{self, MEALY_CORNER, Marks};
use super::separator::Separator;
use super::states::States;
use crate::automaton::{Builder, LabelId, Machine, StateId};
use crate::error::{Error, Result};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::text::{counted, quoted};

pub(super) fn read(grid: &Grid<'_>, options: &ReadOptions) -> Result<Draft> {
    read_table(grid, options).map_err(|mut error| {
        let is_triple = |row| grid.cells(row).len() == 3 && !grid.split_marks(row).0.any();
        if let Error::Input { fix, .. } = &mut error
            && grid.rows.iter().all(is_triple)
            && !fix.contains("`format = att`")
        {
            fix.push_str("\nif each line is one transition, write `SOURCE TARGET SYMBOL` with states as numbers, for `format = att`");
        }
        error
    })
}

fn read_table(grid: &Grid<'_>, options: &ReadOptions) -> Result<Draft> {
    let (mut builder, mut notes) = (options.builder(), Vec::new());
    let header = Header::find(grid, &mut notes)?;
    let states = States::read(grid, &header)?;
    let columns = Columns {
        grid,
        header: &header,
        states: &states,
        builder: &mut builder,
        notes: &mut notes,
    }
    .read()?;
    if columns.contains(&Column::MooreOutput) || !states.outputs.is_empty() {
        builder.set_machine(Machine::Moore);
    } else if header.corner(grid).is_some_and(|corner| corner == MEALY_CORNER) {
        builder.set_machine(Machine::Mealy);
    }

    let marks = states.marks.clone();
    let mut reader =
        Reader { grid, columns: &columns, states: &states, builder, marks, outputs: Vec::new() };
    for (state, row) in header.body.iter().enumerate() {
        reader.read_row(StateId::new(state), row)?;
    }
    reader.read_declarations()?;
    let builder = reader.finish(&header, options)?;

    let dialect = match grid.separator {
        Separator::Spaces | Separator::SpacesAndBars => "spaces",
        Separator::Bars => "rules",
        Separator::Delimiter(',') => "commas",
        Separator::Delimiter(';') => "semicolons",
        Separator::Delimiter('\t') => "tabs",
        Separator::Delimiter(_) => "delimited",
    };
    Ok(Draft { notes, ..Draft::new(builder, states.names, dialect, NoAccepting::Noted) })
}

struct Reader<'r, 'a> {
    grid: &'r Grid<'a>,
    columns: &'r [Column],
    states: &'r States,
    builder: Builder,
    marks: Vec<Marks>,
    /// The cells that hold a state's output or token.
    outputs: Vec<(StateId, Cell<'a>)>,
}

impl<'a> Reader<'_, 'a> {
    fn read_row(&mut self, state: StateId, row: &Row<'a>) -> Result<()> {
        let cells = self.grid.cells(row);
        if self.grid.separator.is_spaces() {
            self.check_width(row)?;
        }
        for cell in cells {
            let text = self.grid.text(cell);
            let fault = |problem: &str, fix: &str| {
                Error::at(self.grid.place(cell.raw), format!("{} {problem}", quoted(&text)), fix)
            };
            match self.columns.get(cell.column).unwrap_or(&Column::Unheaded) {
                Column::Name => {}
                Column::Unheaded if notation::is_only_marks(&text) => {
                    self.marks[state.index()] |= notation::split_marks(&text).0;
                }
                Column::Unheaded => {
                    let fix = "give its column a symbol, or remove the cell; several targets are written {p, q}";
                    return Err(fault("stands under no heading", fix));
                }
                Column::Flag(marks) => match notation::as_flag(&text) {
                    Some(true) => self.marks[state.index()] |= *marks,
                    Some(false) => {}
                    None => return Err(fault("is neither yes nor no", "write yes or no")),
                },
                Column::Token if notation::is_nothing(&text) => {}
                Column::Token | Column::MooreOutput => self.outputs.push((state, *cell)),
                Column::Targets(labels) => self.read_targets(state, labels, cell, &text)?,
            }
        }
        Ok(())
    }

    /// Between spaces a blank cell cannot be seen, so each row must be full.
    fn check_width(&self, row: &Row<'a>) -> Result<()> {
        let last = self.grid.cells(row).iter().map(|cell| cell.column).max().unwrap_or(0);
        if last + 1 == self.columns.len() {
            return Ok(());
        }
        let problem = format!(
            "this row has {} after its name, but the header has {}",
            counted(last - super::grid::NAME_COLUMN, "cell"),
            self.columns.len() - super::grid::NAME_COLUMN - 1
        );
        let fix = if last < self.columns.len() {
            "write - for no transition; start a line that is not a row with #"
        } else {
            "write several targets as {p, q} and a name with spaces in quotes; start a line that is not a row with #"
        };
        Err(Error::at(self.grid.place(row.line.trim_start()), problem, fix))
    }

    fn read_targets(
        &mut self,
        source: StateId,
        labels: &[LabelId],
        cell: &Cell<'a>,
        text: &str,
    ) -> Result<()> {
        let Self { grid, states, builder, .. } = self;
        let is_whole = || states.row_named(text).is_some() || notation::is_nothing(text);
        let (targets, output) =
            match text.contains('/').then(|| notation::split_output(text)).flatten() {
                Some((targets, output)) if !is_whole() => {
                    (targets, Some(notation::unquote(output)))
                }
                _ => (text, None),
            };
        for &label in labels {
            let found = states.for_each_target(targets, |target| {
                // In a Moore table, a target may be written with its own output.
                let output = output.as_deref().filter(|output| {
                    states.outputs.get(target.index()).is_none_or(|own| own != output)
                });
                let label = output.map_or(label, |output| builder.with_output(label, output));
                builder.add_edge(source, label, target);
            });
            found.map_err(|name| states.no_row(&name, grid.place(cell.raw)))?;
            if labels.len() > 1 {
                builder.check_room(0, "a column for several symbols")?;
            }
        }
        Ok(())
    }

    fn read_declarations(&mut self) -> Result<()> {
        for &(marks, text) in &self.grid.declarations {
            let mut mark = |state: StateId| self.marks[state.index()] |= marks;
            // Here braces hold a list, even if some row has just that name.
            let list = match notation::inside_set(text) {
                Some(inside) if self.states.are_targets(inside) => inside,
                _ => text,
            };
            if let Err(name) = self.states.for_each_target(list, &mut mark) {
                let mut words = text.split_whitespace();
                words
                    .try_for_each(|word| self.states.for_each_target(word, &mut mark))
                    .map_err(|_| self.states.no_row(&name, self.grid.place(text)))?;
            }
        }
        Ok(())
    }

    /// Applies marks and outputs, which must agree on what sort of machine this is.
    fn finish(self, header: &Header<'_, 'a>, options: &ReadOptions) -> Result<Builder> {
        let Self { grid, states, mut builder, marks, outputs, .. } = self;
        let accepting = marks.iter().position(|marks| marks.accepting);
        if let Some(state) = accepting.filter(|_| builder.machine() != Machine::Acceptor) {
            if !options.language_only {
                return Err(Error::at(
                    grid.place(header.body[state].line.trim_start()),
                    "this state is marked as accepting, but a Moore or Mealy machine has no accepting states",
                    "remove the marks, or discard the outputs with `language_only`",
                ));
            }
            builder.set_machine(Machine::Acceptor);
        }
        for (state, marks) in marks.iter().enumerate() {
            if marks.start {
                builder.add_start(StateId::new(state));
            }
            if marks.accepting {
                builder.accept(StateId::new(state));
            }
        }
        if accepting.is_some() && options.language_only {
            return Ok(builder);
        }
        for (state, output) in states.outputs.iter().enumerate() {
            builder.set_output(StateId::new(state), output);
        }
        for (state, cell) in outputs {
            if accepting.is_some() && !marks[state.index()].accepting {
                return Err(Error::at(
                    grid.place(cell.raw),
                    "this state has an output but does not accept, while others do",
                    "write - here; for a Moore machine remove all the * marks; or discard the outputs with `language_only`",
                ));
            }
            builder.set_output(state, &notation::unquote(&grid.text(&cell)));
        }
        Ok(builder)
    }
}
