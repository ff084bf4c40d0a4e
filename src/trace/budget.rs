//! Stops a trace that would be too large to read.

use crate::automaton::{Automaton, Graph};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

const WORK: &str = "the trace";

/// A cell counts once more for each this many bytes of the longest text that it could hold.
const CELL_BYTES: usize = 64;

/// Counts the table cells, and the names in lists, that a trace will show.
pub(super) struct Budget<'a> {
    limits: &'a Limits,
    cells: usize,
    /// What each cell counts for, which is more where texts are long.
    cell_cost: usize,
}

impl<'a> Budget<'a> {
    pub(super) fn new(input: &Automaton, limits: &'a Limits) -> Result<Self> {
        let mut budget = Self { limits, cells: 0, cell_cost: 1 };
        budget.admit(input)?;
        Ok(budget)
    }

    pub(super) fn limits(&self) -> &Limits {
        self.limits
    }

    /// Pays for an automaton's transition table, and for the length of its texts from now on.
    pub(super) fn admit(&mut self, automaton: &Automaton) -> Result<()> {
        let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
        self.spend_table(graph, alphabet.inputs().len())?;
        let states = graph
            .states()
            .map(|state| automaton.name(state).len() + automaton.output(state).map_or(0, str::len));
        // A class has a column to itself, and only its heading is long.
        let symbols = alphabet.symbols().map(|symbol| {
            let texts = [alphabet.label(symbol).as_token(), alphabet.output(symbol)];
            texts.into_iter().flatten().map(str::len).sum()
        });
        self.cell_cost =
            self.cell_cost.max(1 + states.chain(symbols).max().unwrap_or(0) / CELL_BYTES);
        self.spend(0)
    }

    pub(super) fn spend_table(&mut self, graph: &Graph, columns: usize) -> Result<()> {
        self.spend(graph.state_count().saturating_mul(columns + 1).max(graph.edge_count()))
    }

    pub(super) fn spend(&mut self, cells: usize) -> Result<()> {
        self.cells = self.cells.saturating_add(cells);
        self.limits.check(Limit::TraceCells, self.cells.saturating_mul(self.cell_cost), WORK)
    }

    /// Runs a subset construction that stops once its states alone would pass the budget.
    pub(super) fn construct<T>(&self, build: impl FnOnce(&Limits) -> Result<T>) -> Result<T> {
        let allowed = self.limits.trace_cells;
        let limits = Limits { states: self.limits.states.min(allowed), ..*self.limits };
        build(&limits).map_err(|error| match error {
            Error::Limit { limit: Limit::States, .. } if allowed < self.limits.states => {
                Error::Limit { work: WORK, limit: Limit::TraceCells, allowed }
            }
            error => error,
        })
    }
}
