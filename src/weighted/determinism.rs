//! Which weighted automata count as deterministic, and the advice for the others.

use std::borrow::Cow;

use crate::automaton::{Automaton, Edge, Graph, Lists, SymbolId, Weight, Weights};
use crate::error::{Error, Result};

/// The automaton as a DFA with the same states, or else the refusal of a weighted NFA.
pub(crate) fn deterministic(automaton: &Automaton) -> Result<Cow<'_, Automaton>> {
    if automaton.graph().as_dfa().is_ok() {
        return Ok(Cow::Borrowed(automaton));
    }
    match without_initial_epsilon(automaton) {
        Some(rest) if rest.graph().as_dfa().is_ok() => Ok(Cow::Owned(rest)),
        rest => Err(refuse_nfa(rest.as_ref().unwrap_or(automaton))),
    }
}

/// `fstminimize` and `fstpush` may put the total weight on an epsilon edge from a new start state,
/// which does nothing else. This starts after that edge, and adds its weight to the final ones.
fn without_initial_epsilon(automaton: &Automaton) -> Option<Automaton> {
    let (graph, weights) = (automaton.graph(), automaton.weights()?);
    let &[start] = graph.starts() else { return None };
    let &[Edge { symbol: SymbolId::EPSILON, target }] = graph.row(start) else { return None };
    if graph.is_accepting(start) || graph.rows().items().iter().any(|edge| edge.target == start) {
        return None;
    }
    let position = graph.rows().offsets()[start.index()] as usize;
    let mut edges = weights.edges.clone();
    let total = edges.remove(position).value();
    let mut finals = weights.finals.clone();
    for state in graph.accepting_states() {
        finals[state.index()] = Weight::new(finals[state.index()].value() + total)?;
    }
    let mut rows = Lists::default();
    for state in graph.states() {
        rows.push(graph.row(state).iter().copied().filter(|_| state != start));
    }
    let graph = Graph::new(rows, graph.colors().to_vec(), vec![target], graph.symbol_count());
    let rest = automaton.with_graph(graph, automaton.names().clone());
    Some(rest.with_weights(Some(Weights { edges, finals })))
}

/// Determinizing with weights need not end, so it is left to the user's own choice of tool.
pub(crate) fn refuse_nfa(automaton: &Automaton) -> Error {
    let place = automaton.describe_nondeterminism().unwrap_or_default();
    let commands = if automaton.alphabet().is_transducer() {
        "fstrmepsilon in.fst | fstencode --encode_labels - codex | fstdeterminize > encoded.fst\n  fstencode --decode encoded.fst codex > out.fst"
    } else {
        "fstrmepsilon in.fst | fstdeterminize > out.fst"
    };
    let mut fix = format!(
        "determinize it with OpenFst, or discard the weights with `language_only`:\n  dfamin convert IN -o in.fst  # unless it is a binary already\n  {commands}"
    );
    if automaton.graph().has_epsilon() && automaton.label_numbers().is_some() {
        fix += "\nto take epsilon as a label like any other, as fstminimize does, give `zero = symbol`";
    }
    Error::unsupported(format!("this is an NFA with weights: {place}"), fix)
}
