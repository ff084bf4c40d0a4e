//! Tropical weights: costs that add up along a path. They stand beside the graph, so that an
//! unweighted edge stays 8 bytes.

use std::fmt;
use std::sync::Arc;

use super::{Automaton, Edge, EdgeList, Graph, LabelId, ListedEdge, Lists, StateId, SymbolId};

/// A cost. It is always finite. A word's weight is the sum of the weights of its transitions and of
/// the state that it ends in.
///
/// ```
/// use dfamin::Weight;
///
/// assert_eq!(Weight::new(0.25).map(Weight::value), Some(0.25));
/// assert_eq!(Weight::new(f32::INFINITY), None);
/// ```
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

    fn lower_to(&mut self, other: Self) {
        self.0 = self.0.min(other.0);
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

    /// The weights of [`Graph::restricted`].
    pub(crate) fn restricted(&self, graph: &Graph, is_kept: &[bool]) -> Self {
        let kept = graph.states().filter(|state| is_kept[state.index()]);
        let edges =
            kept.clone().flat_map(|state| graph.row(state).iter().zip(self.row(graph, state)));
        Self {
            edges: edges
                .filter(|(edge, _)| is_kept[edge.target.index()])
                .map(|edge| *edge.1)
                .collect(),
            finals: kept.map(|state| self.finals[state.index()]).collect(),
        }
    }

    fn are_all_zero(&self) -> bool {
        self.finals.iter().chain(&self.edges).all(|&weight| weight == Weight::ZERO)
    }
}

/// Weights as a reader meets them, before the edges are sorted into a graph.
#[derive(Debug, Default)]
pub(super) struct PendingWeights {
    /// By position in the reader's [`EdgeList`]. Those past the end are zero.
    edges: Vec<Weight>,
    finals: Vec<(StateId, Weight)>,
    /// A copy of that list, from [`PendingWeights::remember`].
    listed: EdgeList,
}

impl PendingWeights {
    /// Call it in order of position.
    #[inline]
    pub(super) fn set_edge(&mut self, position: usize, weight: Weight) {
        if weight != Weight::ZERO {
            self.edges.resize(position, Weight::ZERO);
            self.edges.push(weight);
        }
    }

    /// Like [`PendingWeights::set_edge`], for the edges from `first` on.
    pub(super) fn set_edges(&mut self, first: usize, weights: Vec<Weight>) {
        if first == 0 {
            self.edges = weights;
        } else {
            self.edges.resize(first, Weight::ZERO);
            self.edges.extend(weights);
        }
    }

    #[inline]
    pub(super) fn set_final(&mut self, state: StateId, weight: Weight) {
        self.finals.push((state, weight));
    }

    /// Notes which edge each weight is for. Call it once all edges are listed.
    pub(super) fn remember(&mut self, list: &EdgeList) {
        if self.edges.iter().any(|&weight| weight != Weight::ZERO) {
            self.listed.append(list);
        }
    }

    /// The weights of the finished graph, or `None` if all are zero. `symbols` says what each label
    /// became. Where an edge or a final weight is listed twice, the lesser weight counts.
    pub(super) fn finish(
        self,
        graph: &Graph,
        symbols: &Lists<SymbolId>,
        is_default: impl Fn(LabelId) -> bool,
        state_of: impl Fn(StateId) -> Option<StateId>,
    ) -> Option<Weights> {
        const UNSET: Weight = Weight(f32::INFINITY);
        if self.listed.edges.is_empty() && self.finals.iter().all(|last| last.1 == Weight::ZERO) {
            return None;
        }
        let mut edges = vec![UNSET; graph.edge_count()];
        let mut defaults = Vec::new();
        let mut next_position = 0;
        for (source, run) in self.listed.runs() {
            let positions = next_position..;
            next_position += run.len();
            let Some(source) = state_of(source) else { continue };
            let (row, first) = (graph.row(source), graph.rows().offsets()[source.index()] as usize);
            for (place, (&ListedEdge { label, target }, position)) in
                run.iter().zip(positions).enumerate()
            {
                let Some(target) = state_of(target) else { continue };
                let weight = self.edges.get(position).copied().unwrap_or_default();
                let is_epsilon = label == LabelId::EPSILON;
                for &symbol in
                    if is_epsilon { &[SymbolId::EPSILON] } else { &symbols[label.index()] }
                {
                    // Most files list a row in the order in which it is kept.
                    let edge = Edge { symbol, target };
                    let is_in_place = row.get(place) == Some(&edge);
                    match if is_in_place { Ok(place) } else { row.binary_search(&edge) } {
                        Ok(at) if is_default(label) => defaults.push((first + at, weight)),
                        Ok(at) => edges[first + at].lower_to(weight),
                        Err(_) => {}
                    }
                }
            }
        }
        // A default edge yields to a named one, even where both have one target.
        defaults.retain(|&(position, _)| edges[position] == UNSET);
        defaults.into_iter().for_each(|(position, weight)| edges[position].lower_to(weight));

        let mut finals = vec![UNSET; graph.state_count()];
        for (node, weight) in self.finals {
            if let Some(state) = state_of(node).filter(|&state| graph.is_accepting(state)) {
                finals[state.index()].lower_to(weight);
            }
        }
        for weights in [&mut edges, &mut finals] {
            weights.iter_mut().for_each(|it| *it = if *it == UNSET { Weight::ZERO } else { *it });
        }
        Some(Weights { edges, finals }).filter(|weights| !weights.are_all_zero())
    }
}

impl Automaton {
    /// Whether any transition or accepting state has a weight other than zero.
    pub fn is_weighted(&self) -> bool {
        self.weights.is_some()
    }

    pub(crate) fn weights(&self) -> Option<&Weights> {
        self.weights.as_deref()
    }

    /// [`Automaton::with_graph`] drops the weights; this gives it those of the new graph.
    pub(crate) fn with_weights(self, weights: Option<Weights>) -> Self {
        let weights = weights.filter(|weights| !weights.are_all_zero());
        Self { weights: weights.map(Arc::new), ..self }
    }
}
