//! The breadth-first search over subsets, whatever their representation.

use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::nfa::Stepper;
use crate::nfa::sets::{SetTable, Sets, SortedLists};

const WORK: &str = "the subset construction";

/// Successors are looked up this many at a time, so that their cache misses overlap.
const BATCH: usize = 256;

pub(super) enum Failure {
    Limit(Error),
    /// One word leads to both of these, and they accept with different colors.
    Clash([StateId; 2]),
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        Self::Limit(error)
    }
}

type Set<M> = <<M as Moves>::Sets as Sets>::Set;

/// A representation of subsets, and how they move.
pub(super) trait Moves {
    type Sets: Sets;

    /// Adds the start subset.
    fn push_start(&mut self, sets: &mut Self::Sets);

    /// Visits the non-empty successors in order of symbol.
    fn visit_successors(
        &mut self,
        set: &Set<Self>,
        visit: impl FnMut(SymbolId, &Set<Self>) -> Result<()>,
    ) -> Result<()>;

    fn accepting_members(&self, set: &Set<Self>) -> impl Iterator<Item = StateId>;
}

impl Moves for Stepper<'_> {
    type Sets = SortedLists;

    fn push_start(&mut self, sets: &mut SortedLists) {
        sets.push(&self.start());
    }

    fn visit_successors(
        &mut self,
        set: &[StateId],
        visit: impl FnMut(SymbolId, &[StateId]) -> Result<()>,
    ) -> Result<()> {
        self.successors(set, visit)
    }

    fn accepting_members(&self, set: &[StateId]) -> impl Iterator<Item = StateId> {
        set.iter().copied().filter(|&state| self.graph().is_accepting(state))
    }
}

pub(super) fn construct<M: Moves>(
    mut moves: M,
    graph: &Graph,
    limits: &Limits,
) -> Result<Graph, Failure> {
    let mut table = SetTable::<M::Sets>::new();
    let (mut batch, mut hashes) = (M::Sets::default(), Vec::new());
    moves.push_start(&mut batch);
    table.intern(batch.set(0), table.hash(batch.set(0)));

    let (mut offsets, mut edges, mut colors) = (vec![0], Vec::new(), Vec::new());
    while colors.len() < table.sets().len() {
        batch.clear();
        hashes.clear();
        // A vector that grows by doubling holds up to twice what is in it.
        let held = table.peak_bytes() + 2 * (offsets.bytes() + edges.bytes() + colors.bytes());
        while colors.len() < table.sets().len() && hashes.len() < BATCH {
            let set = table.sets().set(colors.len());
            colors.push(shared_color(graph, moves.accepting_members(set))?);
            moves.visit_successors(set, |symbol, successor| {
                batch.push(successor);
                hashes.push(table.hash(successor));
                edges.push(Edge { symbol, target: StateId::NONE });
                // Each may be held twice: in the batch, and as a new subset.
                limits.check(Limit::Memory, held + 4 * batch.bytes(), WORK)
            })?;
            offsets.push(edges.len() as u32);
        }
        table.warm(&hashes);
        let first = edges.len() - hashes.len();
        for (index, (edge, &hash)) in edges[first..].iter_mut().zip(&hashes).enumerate() {
            edge.target = StateId::new(table.intern(batch.set(index), hash));
        }
        limits.check(Limit::States, table.sets().len(), WORK)?;
        limits.check(Limit::Transitions, edges.len(), WORK)?;
    }
    let rows = Lists::from_parts(offsets, edges);
    Ok(Graph::new(rows, colors, vec![StateId::new(0)], graph.symbol_count()))
}

#[inline]
fn shared_color(
    graph: &Graph,
    mut accepting: impl Iterator<Item = StateId>,
) -> Result<Color, Failure> {
    let Some(first) = accepting.next() else { return Ok(Color::REJECTING) };
    match accepting.find(|&state| graph.color(state) != graph.color(first)) {
        Some(second) => Err(Failure::Clash([first, second])),
        None => Ok(graph.color(first)),
    }
}
