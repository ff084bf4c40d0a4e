//! The minimal DFA of an NFA.

use super::blocks::{Blocks, completed};
use super::{Algorithm, MinimizeOptions, Sink, brzozowski};
use crate::automaton::{Automaton, Graph};
use crate::error::Result;
use crate::nfa;

pub(super) fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Graph> {
    let MinimizeOptions { algorithm, sink, ref limits, .. } = *options;
    let is_complete = sink == Sink::Complete;
    let graph = if algorithm == Algorithm::Brzozowski && !automaton.has_state_outputs() {
        let graph = brzozowski::minimize(automaton.graph(), limits, |_| {})?;
        let dfa = graph.expect_dfa();
        let dead_start = Some(dfa.start()).filter(|_| dfa.accepting_states().next().is_none());
        if is_complete && !dfa.is_complete() { completed(dfa, dead_start, limits)? } else { graph }
    } else {
        let subsets = nfa::determinize_for_minimizing(automaton, limits)?;
        let dfa = subsets.expect_dfa();
        Blocks::find(dfa, algorithm, Some(is_complete), limits)?.into_quotient(dfa, limits)?.graph
    };
    Ok(graph)
}

/// The blocks of a trim DFA, by learning.
pub(super) fn refine_by_learning(
    dfa: crate::automaton::Dfa<'_>,
    limits: &crate::Limits,
) -> Result<super::Leaders> {
    brzozowski::refine(dfa, limits)
}
