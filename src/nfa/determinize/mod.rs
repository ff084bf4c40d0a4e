//! The subset construction (Rabin and Scott, 1959).
//!
//! Each state of the result is a non-empty set of states that some word leads to. Subsets are
//! numbered breadth-first with symbols in order, and the start is 0. Time and memory follow the
//! size of the result, which can be exponential, so both states and bytes are held to the limits.
//!
//! This file picks the representation of subsets. It has no effect on the result.

mod construction;
mod dense;
mod moves;
mod numbering;
mod packed;
mod sparse;

use construction::Construction;
pub(crate) use construction::Failure;
use dense::Dense;
use moves::Moves;
use packed::{Close, Packed};
use sparse::{Pruned, Sparse};

use super::{Pace, Ranked, Stepper};
use crate::automaton::{Automaton, Graph, StateId};
use crate::error::Result;
use crate::limits::Limits;

/// The DFA of the reachable subsets, for a graph that has no names to report.
pub(crate) fn determinize(graph: &Graph, limits: &Limits) -> Result<Graph> {
    let end = Pace::alone(limits, async |pace| subsets(graph, pace).await);
    end.map_err(|failure| failure.into_error(None))
}

/// Like [`determinize`], but a word with two tokens is reported in the user's names.
pub(crate) fn determinize_automaton(automaton: &Automaton, limits: &Limits) -> Result<Graph> {
    let end = Pace::alone(limits, async |pace| subsets(automaton.graph(), pace).await);
    end.map_err(|failure| failure.into_error(Some(automaton)))
}

/// [`determinize`] as a search that can pause.
pub(crate) async fn subsets(graph: &Graph, pace: &mut Pace) -> Result<Graph, Failure> {
    if graph.starts().is_empty() {
        return Ok(Graph::empty_language(graph.symbol_count()));
    }
    let mut stepper = Stepper::new(graph);
    if let Some(end) = packed(graph, &mut |states| stepper.closed(states), pace).await {
        return end;
    }
    let mut sparse = Construction::new(graph, Sparse(graph), &stepper.start());
    let Some(table_words) = Dense::table_words(graph) else { return sparse.finish(pace).await };
    // Whether lists or bits are quicker shows only as the subsets come, and may change. Looking
    // whenever the work has doubled makes the changes cost no more than the work itself.
    let began = pace.steps();
    let next_look = |pace: &Pace| pace.steps() + (pace.steps() - began).max(graph.size());
    loop {
        loop {
            sparse.run_until(next_look(pace), pace).await?;
            match Sample::of(&sparse, graph) {
                None => return sparse.finish(pace).await,
                Some(sample) if sample.suits_bits(graph, table_words, 2) => break,
                Some(_) => {}
            }
        }
        let mut dense = sparse.converted(Dense::new(graph));
        loop {
            dense.run_until(next_look(pace), pace).await?;
            match Sample::of(&dense, graph) {
                None => return dense.finish(pace).await,
                Some(sample) if !sample.suits_bits(graph, table_words, 1) => break,
                Some(_) => {}
            }
        }
        sparse = dense.converted(Sparse(graph));
    }
}

/// A DFA with fewer states than [`subsets`] gives: subsets are one if they simulate the same states.
pub(crate) async fn pruned_subsets(nfa: &Ranked, pace: &mut Pace) -> Result<Graph, Failure> {
    let graph = nfa.graph();
    // As bits, it is as quick to add all the simulated states as to leave them out.
    let mut close = |states: Vec<StateId>| {
        let chunks = states.iter().flat_map(|&state| nfa.below(state));
        chunks.flat_map(|chunk| chunk.members()).map(StateId::new).collect()
    };
    match packed(graph, &mut close, pace).await {
        Some(end) => end,
        None => Construction::new(graph, Pruned(nfa), graph.starts()).finish(pace).await,
    }
}

/// `None` unless the graph is small.
async fn packed(
    graph: &Graph,
    close: &mut Close<'_>,
    pace: &mut Pace,
) -> Option<Result<Graph, Failure>> {
    let start = close(graph.starts().to_vec());
    Some(if let Some(packed) = Packed::<1>::new(graph, close) {
        Construction::new(graph, packed, &start).finish(pace).await
    } else if let Some(packed) = Packed::<2>::new(graph, close) {
        Construction::new(graph, packed, &start).finish(pace).await
    } else {
        Construction::new(graph, Packed::<4>::new(graph, close)?, &start).finish(pace).await
    })
}

/// What the subsets of a construction are like, on average.
struct Sample {
    members: usize,
    /// The edges of a subset that has yet to be expanded.
    edges: usize,
}

impl Sample {
    /// `None` if the construction is finished.
    fn of<M: Moves>(construction: &Construction<'_, M>, graph: &Graph) -> Option<Self> {
        const SIZE: usize = 32;
        let mean = |subsets: std::ops::Range<usize>, weigh: &dyn Fn(StateId) -> usize| {
            let sampled = subsets.clone().step_by(subsets.len().div_ceil(SIZE).max(1));
            let members = sampled.clone().flat_map(|subset| construction.members(subset));
            members.map(weigh).sum::<usize>().checked_div(sampled.len())
        };
        Some(Self {
            edges: mean(construction.waiting(), &|state| graph.row(state).len())?,
            members: mean(0..construction.found(), &|_| 1)?,
        })
    }

    /// Whether bits are quicker than lists by `margin`, and take not much more room.
    fn suits_bits(&self, graph: &Graph, table_words: usize, margin: usize) -> bool {
        let bytes_as_list = size_of::<StateId>() * (self.members + 8);
        self.edges * sparse::STEPS_PER_EDGE >= table_words * margin / 2
            && graph.state_count() / 8 * margin <= 4 * bytes_as_list
    }
}
