//! The outputs and tokens of a table's states.

use super::grid::{Cell, Grid};
use super::header::Header;
use super::notation::{self, Marks};
use super::states::States;
use crate::automaton::{Builder, Machine, StateId};
use crate::error::{Error, Result};
use crate::format::ReadOptions;

pub(super) struct Outputs<'r, 'a> {
    pub grid: &'r Grid<'a>,
    pub header: &'r Header<'r, 'a>,
    pub states: &'r States,
    pub cells: Vec<(StateId, Cell<'a>)>,
}

impl Outputs<'_, '_> {
    /// Applies marks and outputs, which must agree on what sort of machine this is.
    pub(super) fn apply(
        self,
        marks: &[Marks],
        builder: &mut Builder,
        options: &ReadOptions,
    ) -> Result<()> {
        let Self { grid, header, states, cells } = self;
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
        marks
            .iter()
            .enumerate()
            .for_each(|(state, marks)| marks.apply(StateId::new(state), builder));
        if accepting.is_some() && options.language_only {
            return Ok(());
        }
        for (state, output) in states.outputs.iter().enumerate() {
            builder.set_output(StateId::new(state), output);
        }
        for (state, cell) in cells {
            if accepting.is_some() && !marks[state.index()].accepting {
                return Err(Error::at(
                    grid.place(cell.raw),
                    "this state has an output but does not accept, while others do",
                    "write - here; for a Moore machine remove all the * marks; or discard the outputs with `language_only`",
                ));
            }
            builder.set_output(state, &notation::unquote(&grid.text(&cell)));
        }
        Ok(())
    }
}
