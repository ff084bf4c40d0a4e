//! The states that a table's rows name, and which of them a cell leads to.

use foldhash::HashMap;

use super::grid::Grid;
use super::header::Header;
use super::notation::{self, Marks};
use crate::automaton::{NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::text::{closest, quoted};

pub(super) struct States {
    /// One for each row, in order.
    pub names: NameTable,
    pub marks: Vec<Marks>,
    /// The outputs of a Moore machine whose rows start with `state/output`; otherwise empty.
    pub outputs: Vec<String>,
    is_quoted: Vec<bool>,
    /// The states that are named like sets, by their sorted members.
    by_members: HashMap<Vec<String>, StateId>,
}

impl States {
    pub(super) fn read<'a>(grid: &Grid<'a>, header: &Header<'_, 'a>) -> Result<Self> {
        let mut states = Self {
            names: NameTable::new(grid.byte_count()),
            marks: Vec::new(),
            outputs: Vec::new(),
            is_quoted: Vec::new(),
            by_members: HashMap::default(),
        };
        let name_cells = || {
            let cells = header.body.iter().map(|row| grid.cells(row));
            cells.map(|cells| cells.iter().find(|cell| cell.column == header.name_column))
        };
        let is_moore = name_cells().flatten().all(|cell| {
            let text = grid.text(cell);
            !notation::split_marks(&text).0.accepting && notation::split_output(&text).is_some()
        });
        let corner = header.corner(grid).filter(|corner| notation::is_corner(corner));
        for (row, cell) in header.body.iter().zip(name_cells()) {
            let text = cell.map(|cell| grid.text(cell)).unwrap_or_default();
            let fault = |problem: String, fix: &str| {
                Err(Error::at(grid.place(cell.map_or(row.line, |cell| cell.raw)), problem, fix))
            };
            let (marks, mut name) = notation::split_marks(&text);
            if is_moore && let Some((state, output)) = notation::split_output(name) {
                states.outputs.push(notation::unquote(output).into_owned());
                name = state;
            }
            if name.is_empty() {
                let fix =
                    "start it with the name of its state, in the same column as in the other rows";
                return fault("this row names no state".into(), fix);
            }
            if corner.as_deref() == Some(name) {
                return fault("this is a second header".into(), "keep one table in a file");
            }
            let plain = notation::unquote(name);
            if let Some(earlier) = states.names.find(&plain) {
                let line = grid.place(header.body[earlier.index()].line).line;
                return fault(
                    format!("state {} already has a row, in line {line}", quoted(&plain)),
                    "give each state one row and each symbol a column; several targets are written {p, q}",
                );
            }
            let state = states.names.intern(&plain);
            states.marks.push(marks);
            states.is_quoted.push(notation::is_quoted(name));
            if let Some(members) = sorted_members(name) {
                states.by_members.entry(members).or_insert(state);
            }
        }
        Ok(states)
    }

    /// The row that starts with just this text. In a table from the subset construction that may
    /// be `{p, q}` or `∅`.
    pub(super) fn row_named(&self, text: &str) -> Option<StateId> {
        let exact = self.names.find(text).filter(|state| !self.is_quoted[state.index()]);
        if exact.is_some() || self.by_members.is_empty() {
            return exact;
        }
        self.by_members.get(&sorted_members(text)?).copied()
    }

    /// Calls `visit` with each state that the text lists. The error is a name without a row.
    pub(super) fn for_each_target(
        &self,
        text: &str,
        mut visit: impl FnMut(StateId),
    ) -> Result<(), String> {
        if let Some(state) = self.row_named(text) {
            visit(state);
        } else if !notation::is_nothing(text) {
            for member in notation::members(text) {
                let name = notation::unquote(notation::split_marks(member).1);
                match self.names.find(&name) {
                    Some(state) => visit(state),
                    None if notation::is_nothing(member) => {}
                    None => return Err(notation::unquote(member).into_owned()),
                }
            }
        }
        Ok(())
    }

    pub(super) fn are_targets(&self, text: &str) -> bool {
        self.for_each_target(text, drop).is_ok()
    }

    pub(super) fn no_row(&self, name: &str, place: Place) -> Error {
        let names = (0..self.names.len()).map(|state| self.names.get(StateId::new(state)));
        let fix = match closest(name, names) {
            Some(near) => format!("did you mean {}?", quoted(&near)),
            None => "give it a row, or write - for no transition".to_owned(),
        };
        Error::at(place, format!("state {} has no row", quoted(name)), fix)
    }
}

fn sorted_members(text: &str) -> Option<Vec<String>> {
    notation::inside_set(text)?;
    let mut members: Vec<String> = notation::members(text).map(String::from).collect();
    members.sort_unstable();
    Some(members)
}
