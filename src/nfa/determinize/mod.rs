//! The subset construction (Rabin and Scott, 1959).
//!
//! Each state of the result is a non-empty set of states that some word leads to. Subsets are
//! numbered breadth-first with symbols in order, and the start is 0. Time and memory follow the
//! size of the result, which can be exponential, so both states and bytes are held to the limits.

mod construction;
mod dense;
mod packed;

use construction::{Failure, construct};
use dense::Dense;
use packed::Packed;

use super::reduce::reduce_forwards;
use super::tokens::{CLASH_FIX, describe_token};
use super::{MOST_SIMULATED_STATES, Stepper};
use crate::automaton::{Automaton, Graph, StateId};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::text::quoted;

/// The DFA of the reachable subsets, for a graph that has no names to report.
pub(crate) fn determinize(graph: &Graph, limits: &Limits) -> Result<Graph> {
    subsets(graph, limits).map_err(|failure| match failure {
        Failure::Limit(error) => error,
        Failure::Clash(_) => Error::unsupported("one word has two different tokens", CLASH_FIX),
    })
}

/// Like [`determinize`], but a word with two tokens is reported in the user's names.
pub(crate) fn determinize_automaton(automaton: &Automaton, limits: &Limits) -> Result<Graph> {
    subsets(automaton.graph(), limits).map_err(|failure| match failure {
        Failure::Limit(error) => error,
        Failure::Clash(states) => token_clash(automaton, states),
    })
}

/// Some DFA that behaves like `automaton`, by the quickest way. Most subset constructions are over
/// sooner than a reduction would be, so the NFA is reduced only once its subsets prove many.
pub(crate) fn determinize_for_minimizing(automaton: &Automaton, limits: &Limits) -> Result<Graph> {
    let graph = automaton.graph();
    // Reducing loses the names in which a word with two tokens is reported.
    if !automaton.has_state_outputs() {
        // About as many bytes as a reduction goes through, most of them in its matrix of pairs.
        let bytes = 64 * graph.size() + graph.state_count().min(MOST_SIMULATED_STATES).pow(2) / 8;
        let memory = bytes.div_ceil(1 << 20).min(limits.memory);
        if let Ok(dfa) = determinize(graph, &Limits { memory, ..*limits }) {
            return Ok(dfa);
        }
        if let Ok(reduced) = reduce_forwards(graph, limits) {
            return determinize(&reduced, limits);
        }
    }
    determinize_automaton(automaton, limits)
}

/// The error for two states with different tokens that one word leads to.
fn token_clash(automaton: &Automaton, states: [StateId; 2]) -> Error {
    let [first, second] = states.map(|state| {
        let token = describe_token(automaton, automaton.graph().color(state));
        format!("state {} with {token}", quoted(&automaton.name(state)))
    });
    Error::unsupported(format!("one word leads to both {first} and {second}"), CLASH_FIX)
}

fn subsets(graph: &Graph, limits: &Limits) -> Result<Graph, Failure> {
    if graph.starts().is_empty() {
        Ok(Graph::empty_language(graph.symbol_count()))
    } else if let Some(packed) = Packed::<1>::new(graph) {
        construct(packed, graph, limits)
    } else if let Some(packed) = Packed::<2>::new(graph) {
        construct(packed, graph, limits)
    } else if let Some(packed) = Packed::<4>::new(graph) {
        construct(packed, graph, limits)
    } else if let Some(dense) = Dense::new(graph) {
        construct(dense, graph, limits)
    } else {
        construct(Stepper::new(graph), graph, limits)
    }
}
