//! Brings two automata, of which at least one has weights, into a [`Product`].

use std::borrow::Cow;

use super::costs::{Costs, weights_of};
use super::determinism::{deterministic, refuse_nfa};
use super::product::Product;
use super::push::Pushed;
use super::rounding::{COMPARING_DELTA, Rounding};
use crate::automaton::{Aligned, Automaton, Edge, Graph, Names, StateId, SymbolId, Weights, align};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::nfa;

/// A shortest word that only one accepts, or to which they give different tokens, outputs or
/// weights. With `is_one_way`, only words that the first accepts count. The symbols are those of the
/// alphabet that [`align`] gives.
pub(crate) fn differing_word(
    both: [&Automaton; 2],
    is_one_way: bool,
    delta: Option<f32>,
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    let rounding = Rounding::new(delta.unwrap_or(COMPARING_DELTA))?;
    let dfas = on_both(|side| as_dfa(both[side], limits))?;
    // Aligning splits and sorts edges. With positions for targets, each edge shows where it was.
    let numbered = dfas.each_ref().map(|dfa| with_positions_as_targets(dfa));
    let Aligned { alphabet, graphs, .. } = align(numbered.each_ref(), limits)?;
    let [first, second] = graphs.map(Cow::into_owned);
    drop(numbered);
    let aligned = [restored(first, &dfas[0]), restored(second, &dfas[1])];
    let pushed = on_both(|side| {
        let (graph, weights) = &aligned[side];
        let dfa = graph.as_dfa().map_err(|_| refuse_nfa(&dfas[side]))?;
        Pushed::new(Costs { dfa, weights }, (dfas[side].names(), &alphabet), rounding, limits)
    })?;
    let product = Product(pushed.each_ref());
    if product.agrees(limits)? { Ok(None) } else { product.differing_word(is_one_way, limits) }
}

/// A refusal says which of the two it is about.
fn on_both<T>(work: impl Fn(usize) -> Result<T>) -> Result<[T; 2]> {
    let on = |side: usize| {
        work(side).map_err(|mut error| {
            if let Error::Unsupported { problem, .. } = &mut error {
                *problem = format!("in the {} automaton: {problem}", ["first", "second"][side]);
            }
            error
        })
    };
    Ok([on(0)?, on(1)?])
}

fn as_dfa<'a>(automaton: &'a Automaton, limits: &Limits) -> Result<Cow<'a, Automaton>> {
    if automaton.is_weighted() || automaton.graph().as_dfa().is_ok() {
        return deterministic(automaton);
    }
    let subsets = nfa::determinize_automaton(automaton, limits)?;
    Ok(Cow::Owned(automaton.with_graph(subsets, Names::numbers())))
}

fn with_positions_as_targets(dfa: &Automaton) -> Automaton {
    let (mut rows, colors, starts) = dfa.graph().clone().into_parts();
    for (position, edge) in rows.items_mut().iter_mut().enumerate() {
        edge.target = StateId::new(position);
    }
    dfa.with_graph(Graph::new(rows, colors, starts, dfa.graph().symbol_count()), Names::numbers())
}

/// Gives each edge the target and the weight of the edge of `original` whose position it holds.
fn restored(graph: Graph, original: &Automaton) -> (Graph, Weights) {
    let (symbol_count, old) = (graph.symbol_count(), weights_of(original));
    let (mut rows, colors, starts) = graph.into_parts();
    let restore = |edge: &mut Edge| {
        let position = edge.target.index();
        edge.target = original.graph().rows().items()[position].target;
        old.edges[position]
    };
    let edges = rows.items_mut().iter_mut().map(restore).collect();
    (Graph::new(rows, colors, starts, symbol_count), Weights { edges, finals: old.finals.clone() })
}
