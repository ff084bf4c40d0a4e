//! Random NFAs, and the textbook's constructions to hold the real ones against.

use std::collections::{BTreeMap, BTreeSet};

use fastrand::Rng;

use crate::automaton::{Color, Edge, Graph, StateId, SymbolId};

fn edge(source: usize, symbol: SymbolId, target: usize) -> (StateId, Edge) {
    (StateId::new(source), Edge { symbol, target: StateId::new(target) })
}

/// One of three kinds: with random edges; the same with epsilon; or, as in a theorem prover, a random
/// DFA with half of each symbol forgotten.
pub(crate) fn random_nfa(rng: &mut Rng, most_states: usize) -> Graph {
    let (count, symbol_count, kind) = (rng.usize(1..=most_states), rng.usize(1..4), rng.u8(..3));
    let mut edges = Vec::new();
    for (source, symbol) in
        (0..count * symbol_count).map(|at| (at / symbol_count, at % symbol_count))
    {
        let targets = if kind == 0 { 2 - usize::from(rng.u8(..4) == 0) } else { rng.usize(..4) };
        edges.extend((0..targets).map(|_| edge(source, SymbolId::new(symbol), rng.usize(..count))));
    }
    let epsilons = if kind == 1 { rng.usize(..count) } else { 0 };
    edges.extend(
        (0..epsilons).map(|_| edge(rng.usize(..count), SymbolId::EPSILON, rng.usize(..count))),
    );
    let rarity = rng.usize(2..8);
    let colors = (0..count).map(|_| Color::from_accepting(rng.usize(..rarity) == 0)).collect();
    let starts = vec![StateId::new(0), StateId::new(rng.usize(..count))];
    Graph::from_edges(edges.into_iter(), colors, starts, symbol_count)
}

/// The same graph with one of two tokens on each accepting state, mostly the first.
pub(crate) fn with_random_tokens(rng: &mut Rng, graph: Graph) -> Graph {
    let symbol_count = graph.symbol_count();
    let (rows, mut colors, starts) = graph.into_parts();
    for color in colors.iter_mut().filter(|color| color.is_accepting()) {
        *color = Color::from_output(usize::from(rng.u8(..4) == 0));
    }
    Graph::new(rows, colors, starts, symbol_count)
}

pub(crate) type Set = BTreeSet<StateId>;

pub(crate) fn closed(graph: &Graph, states: impl IntoIterator<Item = StateId>) -> Set {
    let (mut set, mut pending) = (Set::new(), Vec::from_iter(states));
    while let Some(state) = pending.pop() {
        if set.insert(state) {
            pending.extend(graph.row_on(state, SymbolId::EPSILON).iter().map(|edge| edge.target));
        }
    }
    set
}

pub(crate) fn step(graph: &Graph, set: &Set, symbol: SymbolId) -> Set {
    closed(graph, set.iter().flat_map(|&state| graph.row_on(state, symbol)).map(|edge| edge.target))
}

/// The non-empty subsets, breadth-first, for a graph without tokens.
pub(crate) fn textbook_subsets(graph: &Graph) -> Graph {
    let mut sets = vec![closed(graph, graph.starts().iter().copied())];
    let mut numbers = BTreeMap::from([(sets[0].clone(), 0)]);
    let (mut edges, mut colors) = (Vec::new(), Vec::new());
    while let Some(set) = sets.get(colors.len()).cloned() {
        for symbol in (0..graph.symbol_count()).map(SymbolId::new) {
            let next = step(graph, &set, symbol);
            if !next.is_empty() {
                let number = *numbers.entry(next.clone()).or_insert_with(|| {
                    sets.push(next);
                    sets.len() - 1
                });
                edges.push(edge(colors.len(), symbol, number));
            }
        }
        colors.push(Color::from_accepting(set.iter().any(|&state| graph.is_accepting(state))));
    }
    Graph::from_edges(edges.into_iter(), colors, vec![StateId::new(0)], graph.symbol_count())
}

/// For each pair, whether it is in the greatest relation that respects colors, and in which the
/// second state can answer each edge of the first; and the other way round too, if `is_mutual`.
pub(crate) fn textbook_relation(graph: &Graph, is_mutual: bool) -> Vec<Vec<bool>> {
    let allowed = |p, q| graph.color(p) == graph.color(q) || !(is_mutual || graph.is_accepting(p));
    let mut related: Vec<Vec<_>> =
        graph.states().map(|p| graph.states().map(|q| allowed(p, q)).collect()).collect();
    loop {
        let answers = |p, q| {
            graph.row(p).iter().all(|edge: &Edge| {
                let is_answer = |other: &Edge| related[edge.target.index()][other.target.index()];
                graph.row_on(q, edge.symbol).iter().any(is_answer)
            })
        };
        let stays = |p: StateId, q: StateId| {
            related[p.index()][q.index()] && answers(p, q) && (!is_mutual || answers(q, p))
        };
        let next: Vec<Vec<_>> =
            graph.states().map(|p| graph.states().map(|q| stays(p, q)).collect()).collect();
        if next == related {
            return related;
        }
        related = next;
    }
}

#[track_caller]
pub(crate) fn assert_same(found: &Graph, expected: &Graph, input: &Graph) {
    let parts = |graph: &Graph| (graph.symbol_count(), graph.clone().into_parts());
    assert!(parts(found) == parts(expected), "{found:?}\nis not {expected:?}\nfor {input:?}");
}
