//! An automaton as a product or a listing walks it: as it is, or determinized only as far as asked.

use std::ops::Range;

use crate::automaton::{Color, Edge, Graph, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{SetTable, Sets, SortedLists, Stepper};

const WORK: &str = "the subset construction";

pub(super) struct Operand<'a> {
    graph: &'a Graph,
    /// Edges to the other states, from which nothing is accepted, are passed over.
    is_wanted: Vec<bool>,
    /// Where it is determinized, its states are those of this construction.
    subsets: Option<Subsets<'a>>,
}

struct Subsets<'a> {
    stepper: Stepper<'a>,
    table: SetTable<SortedLists>,
    /// For each subset, its part of `edges` once that is known.
    rows: Vec<Option<Range<usize>>>,
    edges: Vec<Edge>,
}

impl<'a> Operand<'a> {
    pub(super) fn as_given(graph: &'a Graph) -> Self {
        Self { graph, is_wanted: graph.useful(), subsets: None }
    }

    /// Subsets only accept or reject: they have no tokens. A DFA keeps its dead states, so that they
    /// have their names in its complement.
    pub(super) fn deterministic(graph: &'a Graph) -> Self {
        if graph.as_dfa().is_ok() {
            return Self { graph, is_wanted: vec![true; graph.state_count()], subsets: None };
        }
        let is_wanted = graph.useful();
        let (mut stepper, mut table) = (Stepper::new(graph), SetTable::<SortedLists>::new());
        let mut start = stepper.start();
        start.retain(|state| is_wanted[state.index()]);
        table.intern(&start, table.hash(&start));
        let subsets = Subsets { stepper, table, rows: Vec::new(), edges: Vec::new() };
        Self { graph, is_wanted, subsets: Some(subsets) }
    }

    pub(super) fn starts(&self) -> Vec<StateId> {
        match self.subsets {
            Some(_) => vec![StateId::new(0)],
            None => self
                .graph
                .starts()
                .iter()
                .copied()
                .filter(|&start| self.is_wanted[start.index()])
                .collect(),
        }
    }

    /// The states of the graph that this one stands for.
    pub(super) fn members<'s>(&'s self, state: &'s StateId) -> &'s [StateId] {
        match &self.subsets {
            _ if *state == StateId::NONE => &[],
            Some(subsets) => subsets.table.sets().set(state.index()),
            None => std::slice::from_ref(state),
        }
    }

    pub(super) fn color(&self, state: StateId) -> Color {
        let greatest = self.members(&state).iter().map(|&member| self.graph.color(member)).max();
        let color = greatest.unwrap_or(Color::REJECTING);
        if self.subsets.is_some() { color.min(Color::ACCEPTING) } else { color }
    }

    /// The most memory that its subsets hold so far.
    pub(super) fn peak_bytes(&self) -> usize {
        self.subsets.as_ref().map_or(0, |it| peak_bytes(&it.table, &it.rows, &it.edges))
    }

    /// Replaces `row` with the sorted edges of a state. [`StateId::NONE`] has none.
    pub(super) fn fetch(
        &mut self,
        state: StateId,
        row: &mut Vec<Edge>,
        limits: &Limits,
    ) -> Result<()> {
        row.clear();
        match &mut self.subsets {
            _ if state == StateId::NONE => {}
            Some(subsets) => row.extend_from_slice(subsets.row(state, &self.is_wanted, limits)?),
            None => row.extend(
                self.graph.row(state).iter().filter(|edge| self.is_wanted[edge.target.index()]),
            ),
        }
        Ok(())
    }
}

fn peak_bytes(
    table: &SetTable<SortedLists>,
    rows: &[Option<Range<usize>>],
    edges: &[Edge],
) -> usize {
    table.peak_bytes() + 2 * (size_of_val(rows) + size_of_val(edges))
}

impl Subsets<'_> {
    fn row(&mut self, subset: StateId, is_wanted: &[bool], limits: &Limits) -> Result<&[Edge]> {
        let Self { stepper, table, rows, edges } = self;
        rows.resize(table.sets().len(), None);
        if rows[subset.index()].is_none() {
            let (first, members) = (edges.len(), table.sets().set(subset.index()).to_vec());
            let mut useful = Vec::new();
            stepper.successors(&members, |symbol, successor| {
                useful.clear();
                useful.extend(successor.iter().filter(|state| is_wanted[state.index()]));
                if !useful.is_empty() {
                    let target = StateId::new(table.intern(&useful, table.hash(&useful)));
                    edges.push(Edge { symbol, target });
                }
                limits.check(Limit::Memory, peak_bytes(table, rows, edges), WORK)
            })?;
            limits.check(Limit::States, table.sets().len(), WORK)?;
            rows[subset.index()] = Some(first..edges.len());
        }
        Ok(&edges[rows[subset.index()].clone().expect("it has just been made")])
    }
}
