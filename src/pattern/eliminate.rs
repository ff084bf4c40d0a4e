//! State elimination (Brzozowski and McCluskey, 1963).
//!
//! Edges carry expressions. A state is removed by joining each edge into it with each edge out of
//! it, until one edge from a new source to a new sink is left. The next state is the one whose
//! removal adds the least text (Delgado and Morais, 2004). The result can be exponentially long.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet, BinaryHeap};

use super::WORK;
use super::count::Count;
use super::expression::{Expression, Expressions};
use super::shuffle::Shuffle;
use crate::automaton::{Graph, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// The expression of a trim graph that accepts something, or `None` once it is clear that it would
/// be far longer than `longest`.
pub(super) fn eliminate(
    graph: &Graph,
    shuffle: Shuffle,
    longest: usize,
    expressions: &mut Expressions<'_>,
    limits: &Limits,
) -> Result<Option<Expression>> {
    // Factoring and counts can still shorten an expression, though hardly by more than this.
    const SLACK: usize = 8;
    let mut network = Network::new(graph, expressions);
    let room = network.total_length.saturating_add(longest.saturating_mul(SLACK));
    let rank = |network: &Network<'_, '_>, state: StateId| {
        let (growth, length) = network.cost(state);
        Reverse((shuffle.disturb(growth, state.index()), length, Reverse(state)))
    };
    let mut queue: BinaryHeap<_> = graph.states().map(|state| rank(&network, state)).collect();
    while let Some(entry) = queue.pop() {
        let Reverse((_, _, Reverse(state))) = entry;
        // A state is queued again whenever its edges change, which outdates its other entries.
        if network.states[state.index()].sources.is_empty() || entry != rank(&network, state) {
            continue;
        }
        let Some(neighbours) = network.remove(state, room, limits)? else { return Ok(None) };
        let inner = neighbours.into_iter().filter(|state| state.index() < graph.state_count());
        queue.extend(inner.map(|state| rank(&network, state)));
    }
    Ok(network.states[graph.state_count()].targets.values().next().copied())
}

#[derive(Clone, Default)]
struct State {
    /// The edges out of it, but for its loop.
    targets: BTreeMap<StateId, Expression>,
    sources: BTreeSet<StateId>,
    own_loop: Option<Expression>,
    length_in: usize,
    length_out: usize,
}

/// The states of a graph, then the source, then the sink.
struct Network<'a, 'e> {
    states: Vec<State>,
    total_length: usize,
    expressions: &'a mut Expressions<'e>,
}

impl<'a, 'e> Network<'a, 'e> {
    fn new(graph: &Graph, expressions: &'a mut Expressions<'e>) -> Self {
        let [source, sink] = [0, 1].map(|extra| StateId::new(graph.state_count() + extra));
        let states = vec![State::default(); graph.state_count() + 2];
        let mut network = Self { states, total_length: 0, expressions };
        for state in graph.states() {
            let mut symbols = BTreeMap::<_, Vec<_>>::new();
            for edge in graph.row(state) {
                match edge.symbol {
                    SymbolId::EPSILON => network.add(state, Expression::EMPTY_WORD, edge.target),
                    symbol => symbols.entry(edge.target).or_default().push(symbol),
                }
            }
            for (target, symbols) in symbols {
                let class = network.expressions.class(symbols);
                network.add(state, class, target);
            }
        }
        graph.starts().iter().for_each(|&start| network.add(source, Expression::EMPTY_WORD, start));
        graph.accepting_states().for_each(|state| network.add(state, Expression::EMPTY_WORD, sink));
        network
    }

    /// The length of an edge. Even the empty word counts, so that lengths also bound the edges.
    fn length(&self, label: Expression) -> usize {
        self.expressions.length(label) + 1
    }

    /// How much text removing the state adds, and how much there is around it.
    fn cost(&self, state: StateId) -> (usize, usize) {
        let State { targets, sources, own_loop, length_in, length_out } =
            &self.states[state.index()];
        let copies = |count: usize, length: usize| count.saturating_sub(1).saturating_mul(length);
        let growth = copies(targets.len(), *length_in)
            .saturating_add(copies(sources.len(), *length_out))
            .saturating_add(copies(
                sources.len() * targets.len(),
                own_loop.map_or(0, |label| self.length(label)),
            ));
        (growth, length_in + length_out)
    }

    fn add(&mut self, source: StateId, label: Expression, target: StateId) {
        let old = self.take(source, target);
        let label = old.map_or(label, |old| self.expressions.choice(&[old, label]));
        let length = self.length(label);
        self.total_length += length;
        if source == target {
            self.states[source.index()].own_loop = Some(label);
            return;
        }
        self.states[source.index()].targets.insert(target, label);
        self.states[source.index()].length_out += length;
        self.states[target.index()].sources.insert(source);
        self.states[target.index()].length_in += length;
    }

    fn take(&mut self, source: StateId, target: StateId) -> Option<Expression> {
        let from = &mut self.states[source.index()];
        let label =
            if source == target { from.own_loop.take() } else { from.targets.remove(&target) }?;
        let length = self.length(label);
        self.total_length -= length;
        if source != target {
            self.states[source.index()].length_out -= length;
            self.states[target.index()].sources.remove(&source);
            self.states[target.index()].length_in -= length;
        }
        Some(label)
    }

    /// Removes a state and returns its neighbours, or `None` if the edges outgrow the `room`.
    fn remove(
        &mut self,
        state: StateId,
        room: usize,
        limits: &Limits,
    ) -> Result<Option<Vec<StateId>>> {
        let own_loop = self.take(state, state).unwrap_or(Expression::EMPTY_WORD);
        let looped = self.expressions.repeat(own_loop, Count::ANY);
        let State { targets, sources, .. } = self.states[state.index()].clone();
        for &target in targets.keys() {
            self.take(state, target);
        }
        for &source in &sources {
            let inward = self.take(source, state).expect("a source has an edge");
            for (&target, &outward) in &targets {
                let path = self.expressions.sequence(&[inward, looped, outward]);
                self.add(source, path, target);
                if self.total_length > room {
                    return Ok(None);
                }
            }
            limits.check(Limit::Memory, self.expressions.bytes(), WORK)?;
        }
        Ok(Some(sources.into_iter().chain(targets.into_keys()).collect()))
    }
}
