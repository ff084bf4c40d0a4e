//! Removes epsilon edges: each state takes over the edges and the acceptance of its closure.
//!
//! Done plainly, a chain of n optional steps would get n² edges. But a state accepts all that the
//! states in its closure accept, so a target is left out if it is in the closure of a sibling.

use super::order::topological_ranks;
use super::{Pace, Stepper};
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::bits::Marks;
use crate::error::Result;
use crate::limits::Limit;

const WORK: &str = "removing epsilon transitions";

/// For a graph whose states only accept or reject. A state that only epsilon edges enter is left
/// without edges, for trimming to remove.
pub(crate) async fn without_epsilon(graph: &Graph, pace: &mut Pace) -> Result<Graph> {
    let is_real = |edge: &Edge| edge.symbol != SymbolId::EPSILON;
    let mut is_entered: Vec<_> = graph.states().map(|state| graph.is_start(state)).collect();
    for edge in graph.rows().items().iter().filter(|edge| is_real(edge)) {
        is_entered[edge.target.index()] = true;
    }
    let (mut stepper, mut siblings) = (Stepper::new(graph), Siblings::new(graph));
    let (mut rows, mut colors) = (Lists::default(), Vec::new());
    let (mut edges, mut row) = (Vec::new(), Vec::new());
    // Edges that are only passed count too, since long epsilon paths cost time if not memory.
    let mut passed = 0;
    for state in graph.states() {
        let closure = stepper.closed(Vec::from_iter(is_entered[state.index()].then_some(state)));
        edges.clear();
        edges.extend(closure.iter().flat_map(|&member| graph.row(member)).copied());
        passed += edges.len();
        let mut steps = 4 * edges.len();
        edges.retain(is_real);
        edges.sort_unstable_by_key(|edge| (edge.symbol, siblings.ranks[edge.target.index()]));
        for edges in edges.chunk_by(|a, b| a.symbol == b.symbol) {
            steps += siblings.keep_needed(edges, &mut row);
        }
        row.sort_unstable();
        rows.push(row.drain(..));
        colors
            .push(Color::from_accepting(closure.iter().any(|&member| graph.is_accepting(member))));
        pace.limits.check(Limit::Transitions, passed, WORK)?;
        pace.limits.check_growth(rows.items().len(), WORK)?;
        pace.hold(2 * size_of_val(rows.items()), WORK)?;
        pace.spend(steps, WORK).await?;
    }
    Ok(Graph::new(rows, colors, graph.starts().to_vec(), graph.symbol_count()))
}

struct Siblings<'a> {
    graph: &'a Graph,
    /// A state comes before those in its closure, except where epsilon edges make a cycle.
    ranks: Vec<u32>,
    reached: Marks,
    pending: Vec<StateId>,
}

impl<'a> Siblings<'a> {
    fn new(graph: &'a Graph) -> Self {
        let ranks = topological_ranks(graph, |state| graph.row_on(state, SymbolId::EPSILON));
        Self { graph, ranks, reached: Marks::new(graph.state_count()), pending: Vec::new() }
    }

    /// Adds those of `edges`, which are in order of rank, whose target is in the closure of no
    /// earlier one. Returns the steps taken.
    fn keep_needed(&mut self, edges: &[Edge], needed: &mut Vec<Edge>) -> usize {
        if let [only] = edges {
            needed.push(*only);
            return 1;
        }
        let last_rank = edges.last().map_or(0, |edge| self.ranks[edge.target.index()]);
        let mut steps = 0;
        for edge in edges {
            if !self.reached.contains(edge.target.index()) {
                needed.push(*edge);
                self.pending.push(edge.target);
            }
            while let Some(state) = self.pending.pop() {
                steps += 4;
                if self.ranks[state.index()] <= last_rank && !self.reached.contains(state.index()) {
                    self.reached.insert(state.index());
                    let onward = self.graph.row_on(state, SymbolId::EPSILON);
                    self.pending.extend(onward.iter().map(|edge| edge.target));
                }
            }
        }
        self.reached.clear();
        steps
    }
}
