//! Tropical weights: costs that add up along a path. They stand beside the graph, so that an
//! unweighted edge stays 8 bytes.

use std::fmt;
use std::sync::Arc;

use super::{Automaton, Edge, Graph, LabelId, Lists, StateId, SymbolId};

/// A cost. It is always finite.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
pub struct Weight(f32);

impl Eq for Weight {}

impl Weight {
    /// No cost.
    pub const ZERO: Self = Self(0.0);

    /// The weight, if the value is finite.
    pub fn new(value: f32) -> Option<Self> {
        // Adding zero turns -0 into 0.
        value.is_finite().then_some(Self(value + 0.0))
    }

    /// The cost as a number.
    pub fn value(self) -> f32 {
        self.0
    }
}

impl fmt::Display for Weight {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The weights of one graph.
#[derive(Clone, Debug)]
pub(crate) struct Weights {
    /// In the order of the graph's edges.
    pub edges: Vec<Weight>,
    /// For each state; zero where it rejects.
    pub finals: Vec<Weight>,
}

impl Weights {
    /// The weights of [`Graph::row`].
    pub(crate) fn row(&self, graph: &Graph, state: StateId) -> &[Weight] {
        let offsets = graph.rows().offsets();
        &self.edges[offsets[state.index()] as usize..offsets[state.index() + 1] as usize]
    }
}

/// Weights as a reader meets them.
#[derive(Debug, Default)]
pub(super) struct WeightList {
    pub edges: Vec<(StateId, LabelId, StateId, Weight)>,
    pub finals: Vec<(StateId, Weight)>,
}

impl WeightList {
    /// Where an edge is listed twice, the lesser weight counts. `None` if all weights are zero.
    pub(super) fn finish(
        self,
        graph: &Graph,
        symbols: &Lists<SymbolId>,
        state_of: impl Fn(StateId) -> Option<StateId>,
    ) -> Option<Weights> {
        let all = self.edges.iter().map(|edge| edge.3).chain(self.finals.iter().map(|last| last.1));
        if all.into_iter().all(|weight| weight == Weight::ZERO) {
            return None;
        }
        let lower = |slot: &mut Option<Weight>, weight| {
            *slot = Some(slot.filter(|old| *old < weight).unwrap_or(weight));
        };
        let mut edges = vec![None; graph.edge_count()];
        for (source, label, target, weight) in self.edges {
            let Some((source, target)) = state_of(source).zip(state_of(target)) else { continue };
            let first = graph.rows().offsets()[source.index()] as usize;
            let symbols = if label == LabelId::EPSILON {
                &[SymbolId::EPSILON]
            } else {
                &symbols[label.index()]
            };
            for &symbol in symbols {
                if let Ok(at) = graph.row(source).binary_search(&Edge { symbol, target }) {
                    lower(&mut edges[first + at], weight);
                }
            }
        }
        let mut finals = vec![None; graph.state_count()];
        for (node, weight) in self.finals {
            if let Some(state) = state_of(node).filter(|&state| graph.is_accepting(state)) {
                lower(&mut finals[state.index()], weight);
            }
        }
        let filled = |slots: Vec<Option<Weight>>| slots.into_iter().map(Option::unwrap_or_default);
        Some(Weights { edges: filled(edges).collect(), finals: filled(finals).collect() })
    }
}

impl Automaton {
    /// Whether transitions and accepting states have weights.
    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    pub(crate) fn weights(&self) -> Option<&Weights> {
        self.weights.as_deref()
    }

    /// [`Automaton::with_graph`] drops the weights; this gives it those of the new graph.
    pub(crate) fn with_weights(self, weights: Option<Weights>) -> Self {
        Self { weights: weights.map(Arc::new), ..self }
    }
}
