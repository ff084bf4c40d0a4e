//! The minimal DFA of an NFA.
//!
//! No one method suits all NFAs, so several [race](contest). The minimal DFA is unique up to the
//! numbers of its states, and the caller renumbers those, so the winner leaves no trace.

mod contest;
mod learn;
mod prepared;

pub(crate) use contest::{Answer, Contest, Method};

use super::blocks::{MinimalStates, completed};
use super::{Algorithm, Leaders, MinimizeOptions, Sink, brzozowski, minimal_graph};
use crate::automaton::{Automaton, Dfa, Graph};
use crate::error::Result;
use crate::limits::Limits;
use crate::nfa::Failure;

pub(super) fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Graph> {
    let minimal = minimal(automaton.graph(), options.algorithm, &options.limits);
    let graph = minimal.map_err(|failure| failure.into_error(Some(automaton)))?;
    let dfa = graph.expect_dfa();
    if options.sink != Sink::Complete || dfa.is_complete() {
        return Ok(graph);
    }
    let dead_start = Some(dfa.start()).filter(|_| dfa.accepting_states().next().is_none());
    completed(dfa, dead_start, &options.limits)
}

/// The blocks of a trim DFA, by learning.
pub(super) fn refine_by_learning(dfa: Dfa<'_>, limits: &Limits) -> Result<Leaders> {
    let minimal =
        minimal(&dfa, Algorithm::Learn, limits).map_err(|failure| failure.into_error(None))?;
    Ok(brzozowski::blocks_by_image(dfa, minimal.expect_dfa()))
}

/// The minimal DFA without a dead state.
fn minimal(graph: &Graph, algorithm: Algorithm, limits: &Limits) -> Result<Graph, Failure> {
    let methods = match algorithm {
        Algorithm::Auto => Method::ALL,
        Algorithm::Learn => Method::LEARNING,
        Algorithm::Hopcroft | Algorithm::Moore | Algorithm::Table => Method::SUBSETS,
        Algorithm::Brzozowski => {
            let minimal = brzozowski::minimize(&prepared::plain(graph), limits, |_| {})?;
            return prepared::with_tokens(minimal, graph);
        }
    };
    let work = if algorithm == Algorithm::Learn { learn::WORK } else { "the subset construction" };
    let contest = Contest::new(graph, methods, limits);
    contest.minimal_by(contest.run(None, work)?, &|subsets| {
        let dfa = subsets.expect_dfa();
        // How many subsets there are depends on who won, and whether a limit is met must not.
        if algorithm == Algorithm::Table && dfa.state_count() > limits.table_states {
            return merged(minimal_graph(dfa).expect_dfa(), algorithm, limits);
        }
        merged(dfa, if algorithm == Algorithm::Learn { Algorithm::Auto } else { algorithm }, limits)
    })
}

fn merged(dfa: Dfa<'_>, algorithm: Algorithm, limits: &Limits) -> Result<Graph> {
    Ok(MinimalStates::find(dfa, algorithm, Some(false), limits)?.into_quotient(dfa, limits)?.graph)
}

#[cfg(test)]
mod tests;
