//! A deterministic graph together with its weights, as the algorithms here see it.

use std::borrow::Cow;
use std::ops::Range;

use crate::automaton::{Automaton, Dfa, Edge, Lists, StateId, Weight, Weights};

pub(super) const WORK: &str = "pushing the weights";

/// Weights are stored in 32 bits, as in OpenFst, but added in 64, so that long paths stay exact.
#[derive(Clone, Copy)]
pub(crate) struct Costs<'a> {
    pub dfa: Dfa<'a>,
    pub weights: &'a Weights,
}

impl<'a> Costs<'a> {
    /// Where the edges of a state stand among all edges.
    #[inline]
    fn positions(self, state: StateId) -> Range<usize> {
        let ends = &self.dfa.graph().rows().offsets()[state.index()..state.index() + 2];
        ends[0] as usize..ends[1] as usize
    }

    /// The edges out of a state, each with its cost.
    #[inline]
    pub(super) fn row(self, state: StateId) -> impl Iterator<Item = (Edge, f64)> + Clone + 'a {
        let positions = self.positions(state);
        let edges = &self.dfa.graph().rows().items()[positions.clone()];
        edges.iter().copied().zip(self.weights.edges[positions].iter().map(|&weight| cost(weight)))
    }

    /// What it costs to end a word in a state: infinity if the state rejects.
    #[inline]
    pub(super) fn final_cost(self, state: StateId) -> f64 {
        let weight = cost(self.weights.finals[state.index()]);
        if self.dfa.is_accepting(state) { weight } else { f64::INFINITY }
    }

    /// For each state, the source and weight of each edge into it from a reachable state.
    pub(super) fn incoming(self, is_reachable: &[bool]) -> Lists<(StateId, f32)> {
        let sources = self.dfa.states().filter(|state| is_reachable[state.index()]);
        let edges = sources.flat_map(|source| {
            self.row(source).map(move |(edge, cost)| (edge.target.index(), (source, cost as f32)))
        });
        Lists::from_pairs(self.dfa.state_count(), edges)
    }
}

/// Its weights, which are all zero if it has none.
pub(crate) fn weights_of(automaton: &Automaton) -> Cow<'_, Weights> {
    let zeros = || Weights {
        edges: vec![Weight::ZERO; automaton.graph().edge_count()],
        finals: vec![Weight::ZERO; automaton.state_count()],
    };
    automaton.weights().map_or_else(|| Cow::Owned(zeros()), Cow::Borrowed)
}

#[inline]
fn cost(weight: Weight) -> f64 {
    weight.value().into()
}
