//! Different automata for one language. Which gives the shortest pattern cannot be told beforehand:
//! `[ab]*abb` is plain in the DFA of the reversed words, and tangled in its own.

use std::cmp::Reverse;

use super::pruning::pruned_nfas;
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limits;
use crate::minimize::minimal_graph;
use crate::nfa::determinize;

/// Trim graphs for the words of the trim `graph`, smallest first.
pub(super) fn shapes(graph: &Graph, limits: &Limits) -> Result<Vec<Graph>> {
    let mut shapes = Vec::new();
    if graph.as_dfa().is_err() {
        shapes.push(graph.clone());
    }
    if let Some(dfa) = small_dfa(graph, limits)? {
        shapes.extend(pruned_nfas(dfa.expect_dfa()));
        shapes.push(dfa);
    }
    if let Some(dfa) = small_dfa(&graph.reversed(), limits)? {
        shapes.extend(pruned_nfas(dfa.expect_dfa()).iter().map(Graph::reversed));
        shapes.push(dfa.reversed());
    }
    let mut distinct: Vec<Graph> = Vec::new();
    for shape in shapes {
        let backward = with_shortcuts(&shape.reversed()).map(|graph| graph.reversed());
        for shape in [with_shortcuts(&shape), backward, Some(shape)].into_iter().flatten() {
            let is_same = |other: &Graph| {
                (other.rows(), other.colors(), other.starts())
                    == (shape.rows(), shape.colors(), shape.starts())
            };
            if !distinct.iter().any(is_same) {
                distinct.push(shape);
            }
        }
    }
    distinct.sort_by_key(Graph::size);
    Ok(distinct)
}

/// The minimal DFA, unless it takes far more states than the graph has.
fn small_dfa(graph: &Graph, limits: &Limits) -> Result<Option<Graph>> {
    const MEBIBYTES: usize = 64;
    if let Ok(dfa) = graph.as_dfa() {
        return Ok(Some(minimal_graph(dfa)));
    }
    let states = limits.states.min(2 * graph.state_count() + 1000);
    let budget = Limits { states, memory: limits.memory.min(MEBIBYTES), ..*limits };
    let subsets = determinize(graph, &budget).ok();
    limits.check_time(super::WORK)?;
    Ok(subsets.map(|subsets| minimal_graph(subsets.expect_dfa())))
}

/// Where a state has all the edges of another, they give way to one epsilon edge to that other.
/// This finds the optional parts and the loops of `a?b?c+` again. `None` if nothing changes.
fn with_shortcuts(graph: &Graph) -> Option<Graph> {
    // Every pair of states is compared.
    const MOST_STATES: usize = 500;
    if graph.state_count() > MOST_STATES {
        return None;
    }
    let mut order: Vec<StateId> = graph.states().collect();
    order.sort_by_key(|&state| Reverse((graph.row(state).len(), graph.is_accepting(state))));
    let mut rows = vec![Vec::new(); graph.state_count()];
    let mut colors = graph.colors().to_vec();
    let mut has_changed = false;
    for (position, &state) in order.iter().enumerate() {
        let (all, mut left) = (graph.row(state), graph.row(state).to_vec());
        let mut shortcuts = Vec::new();
        // Shortcuts lead only to later states, so no two rely on each other for an edge.
        for &other in &order[position + 1..] {
            let edges = graph.row(other);
            if (graph.is_accepting(state) || !graph.is_accepting(other))
                && edges.iter().all(|edge| all.binary_search(edge).is_ok())
                && edges.iter().any(|edge| left.binary_search(edge).is_ok())
            {
                left.retain(|edge| edges.binary_search(edge).is_err());
                shortcuts.push(Edge { symbol: SymbolId::EPSILON, target: other });
                if graph.is_accepting(other) {
                    colors[state.index()] = Color::REJECTING;
                }
                has_changed = true;
            }
        }
        left.append(&mut shortcuts);
        left.sort_unstable();
        left.dedup();
        rows[state.index()] = left;
    }
    let mut lists = Lists::default();
    rows.into_iter().for_each(|row| lists.push(row));
    has_changed.then(|| Graph::new(lists, colors, graph.starts().to_vec(), graph.symbol_count()))
}
