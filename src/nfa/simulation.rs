//! The greatest forward simulation. `q` simulates `p` if it accepts as `p` does, and answers each
//! edge of `p` with an edge on the same symbol to a state that simulates the target. Then `q`
//! accepts every word that `p` accepts. Epsilon counts as a symbol like any other.
//!
//! It starts from all pairs that colors and outgoing symbols allow. Whenever the set above a state
//! shrinks, the sets of its predecessors are cut down to the states that can still answer. That
//! takes n² bits, and a number of steps that is cut off at a fixed budget.

use std::collections::VecDeque;

use fixedbitset::FixedBitSet;

use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};

/// Above this many states, simulation is not tried.
pub(crate) const MOST_SIMULATED_STATES: usize = 10_000;

/// A few seconds of work. It is a count, so that the result does not depend on the machine.
const MOST_STEPS: usize = 2_000_000_000;

pub(crate) struct Simulation {
    /// For each state, the states that simulate it, itself included.
    above: Vec<FixedBitSet>,
}

impl Simulation {
    /// `None` if the graph is too large.
    pub(crate) fn new(graph: &Graph) -> Option<Self> {
        let count = graph.state_count();
        if count > MOST_SIMULATED_STATES {
            return None;
        }
        let sources = Sources::new(graph);
        let mut above = by_color(graph);
        for edges in sources.by_symbol.iter().filter(|edges| !edges.is_empty()) {
            let mut able = FixedBitSet::with_capacity(count);
            able.extend(edges.iter().map(|(source, _)| source.index()));
            able.ones().for_each(|state| above[state].intersect_with(&able));
        }
        let mut queue = backwards_from_accepting(&sources.reversed);
        let mut is_queued = vec![true; count];
        let mut able = FixedBitSet::with_capacity(count);
        let mut steps = 0;
        while let Some(target) = queue.pop_front() {
            is_queued[target.index()] = false;
            let row = sources.reversed.row(target);
            for edges in row.chunk_by(|a, b| a.symbol == b.symbol) {
                steps += sources.fill(&mut able, edges[0].symbol, &above[target.index()]);
                steps += (edges.len() + 2) * count.div_ceil(64);
                for &Edge { target: source, .. } in edges {
                    if !above[source.index()].is_subset(&able) {
                        above[source.index()].intersect_with(&able);
                        if !std::mem::replace(&mut is_queued[source.index()], true) {
                            queue.push_back(source);
                        }
                    }
                }
            }
            if steps > MOST_STEPS {
                return None;
            }
        }
        Some(Self { above })
    }

    /// The states that simulate `state`.
    pub(crate) fn above(&self, state: StateId) -> impl Iterator<Item = StateId> {
        self.above[state.index()].ones().map(StateId::new)
    }

    /// Whether `upper` simulates `lower`.
    #[inline]
    pub(crate) fn is_below(&self, lower: StateId, upper: StateId) -> bool {
        self.above[lower.index()].contains(upper.index())
    }

    /// Whether `state` adds nothing to `states`, which it is among: another of them simulates it.
    /// Of states that simulate each other, the first is needed.
    pub(super) fn is_redundant(
        &self,
        state: StateId,
        mut states: impl Iterator<Item = StateId>,
    ) -> bool {
        states.any(|other| {
            self.is_below(state, other) && (other < state || !self.is_below(other, state))
        })
    }

    /// Those of `states` that are not redundant among them.
    pub(crate) fn needed(&self, states: &[StateId]) -> impl Iterator<Item = StateId> {
        states.iter().copied().filter(|&state| !self.is_redundant(state, states.iter().copied()))
    }

    /// For each state, the first state that both simulates it and is simulated by it.
    pub(super) fn similar(&self) -> Vec<StateId> {
        let first = |state| {
            self.above(state).find(|&upper| self.is_below(upper, state)).expect("it is reflexive")
        };
        (0..self.above.len()).map(StateId::new).map(first).collect()
    }
}

/// Any state may simulate a rejecting one, but only its own color an accepting one.
fn by_color(graph: &Graph) -> Vec<FixedBitSet> {
    let mut sets = foldhash::HashMap::default();
    let set_of = |&color| {
        let make = || {
            let mut set = FixedBitSet::with_capacity(graph.state_count());
            let fits = |&state: &StateId| color == Color::REJECTING || graph.color(state) == color;
            set.extend(graph.states().filter(fits).map(StateId::index));
            set
        };
        sets.entry(color).or_insert_with(make).clone()
    };
    graph.colors().iter().map(set_of).collect()
}

/// All states, those nearest to acceptance first: differences spread in that order.
fn backwards_from_accepting(reversed: &Graph) -> VecDeque<StateId> {
    let mut order = reversed.starts().to_vec();
    let mut is_listed = FixedBitSet::with_capacity(reversed.state_count());
    is_listed.extend(order.iter().map(|state| state.index()));
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        let sources = reversed.row(state).iter().map(|edge| edge.target);
        order.extend(sources.filter(|source| !is_listed.put(source.index())));
        done += 1;
    }
    order.extend(is_listed.zeroes().map(StateId::new));
    order.into()
}

/// Finds the states that have an edge on a symbol into a set.
struct Sources {
    reversed: Graph,
    /// The (source, target) pairs of each symbol, with epsilon as the last.
    by_symbol: Lists<(StateId, StateId)>,
}

impl Sources {
    fn new(graph: &Graph) -> Self {
        let epsilon = graph.symbol_count();
        let pairs = (graph.edges())
            .map(|(source, edge)| (edge.symbol.index().min(epsilon), (source, edge.target)));
        Self { reversed: graph.reversed(), by_symbol: Lists::from_pairs(epsilon + 1, pairs) }
    }

    /// Walks the set or the symbol's edges, whichever is quicker, and returns the steps taken.
    fn fill(&self, sources: &mut FixedBitSet, symbol: SymbolId, targets: &FixedBitSet) -> usize {
        const STEPS_PER_SEARCH: usize = 8;
        sources.clear();
        let edges = &self.by_symbol[symbol.index().min(self.reversed.symbol_count())];
        let mut steps = targets.count_ones(..) * STEPS_PER_SEARCH;
        if edges.len() <= steps {
            let entering = edges.iter().filter(|(_, target)| targets.contains(target.index()));
            entering.for_each(|(source, _)| sources.insert(source.index()));
            return edges.len();
        }
        for target in targets.ones().map(StateId::new) {
            let entering = self.reversed.row_on(target, symbol);
            entering.iter().for_each(|edge| sources.insert(edge.target.index()));
            steps += entering.len();
        }
        steps
    }
}
