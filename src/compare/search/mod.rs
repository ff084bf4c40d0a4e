//! Finds a shortest word that tells two graphs apart, by the method that suits them.

mod hard;
mod product;

use super::antichain::{self, End};
use super::{folding, hopcroft_karp};
use crate::automaton::{Dfa, Edge, Graph, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::nfa::determinize;

pub(super) const WORK: &str = "comparing the automata";

/// A search has proved hard after this many steps for each state and edge, which are a few claims
/// for each state, and about a millisecond more.
const EASY_STEPS_PER_ITEM: usize = 64;
const EASY_STEPS: usize = 1 << 19;

/// What is asked of two automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Question {
    /// Does the second accept all that the first accepts, with the same outputs?
    Inclusion,
    /// And the other way round too?
    Equivalence,
}

/// A shortest word that the first accepts and the second does not, or not with the same color.
pub(crate) fn excess_word(both: [&Graph; 2], limits: &Limits) -> Result<Option<Vec<SymbolId>>> {
    match both.map(Graph::as_dfa) {
        [Ok(first), Ok(second)] if folding::is_foldable([first, second]) => Ok(None),
        [Ok(first), Ok(second)] => product::excess_word([first, second], limits),
        _ => between_graphs(Question::Inclusion, both, limits),
    }
}

/// A shortest word on which two states of one graph behave differently.
pub(crate) fn separating_word(
    graph: &Graph,
    p: StateId,
    q: StateId,
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    match graph.as_dfa() {
        Ok(dfa) => Ok(hopcroft_karp::separating_word([(dfa, p), (dfa, q)])),
        Err(_) => between_sets(Question::Equivalence, graph, [&[p], &[q]], limits),
    }
}

/// A shortest word on which two graphs over the same symbols behave differently.
pub(crate) fn differing_word(both: [&Graph; 2], limits: &Limits) -> Result<Option<Vec<SymbolId>>> {
    let (dfa, nfa) = match both.map(Graph::as_dfa) {
        [Ok(first), Ok(second)] => return Ok(between_dfas([first, second])),
        [Ok(dfa), _] => (dfa, both[1]),
        [_, Ok(dfa)] => (dfa, both[0]),
        _ => return between_graphs(Question::Equivalence, both, limits),
    };
    // An NFA that equals a far larger DFA has a blow-up that is already paid for: its subsets are
    // cheaper than its pairs with the DFA's states, as long as they are about as many.
    if dfa.state_count() > 2 * nfa.state_count() {
        let states = limits.states.min(2 * dfa.state_count());
        match determinize(nfa, &Limits { states, ..*limits }) {
            Ok(subsets) => return Ok(between_dfas([dfa, subsets.expect_dfa()])),
            Err(error @ (Error::Timeout { .. } | Error::Cancelled { .. })) => return Err(error),
            Err(_) => {}
        }
    }
    between_graphs(Question::Equivalence, both, limits)
}

fn between_dfas(both: [Dfa<'_>; 2]) -> Option<Vec<SymbolId>> {
    if folding::is_foldable(both) {
        return None;
    }
    hopcroft_karp::separating_word(both.map(|dfa| (dfa, dfa.start())))
}

fn between_graphs(
    question: Question,
    both: [&Graph; 2],
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    let (graph, second_starts) = side_by_side(both, limits)?;
    between_sets(question, &graph, [both[0].starts(), &second_starts], limits)
}

fn between_sets(
    question: Question,
    graph: &Graph,
    sides: [&[StateId]; 2],
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    let most_steps = EASY_STEPS + EASY_STEPS_PER_ITEM * graph.size();
    match antichain::briefly(question, graph, sides, most_steps, limits)? {
        End::Proved => Ok(None),
        End::Refuted(word) => Ok(Some(word)),
        End::TooHard => hard::first_word(question, graph, sides, limits),
    }
}

/// One graph with the states of both, and where the second's start states are in it.
fn side_by_side([first, second]: [&Graph; 2], limits: &Limits) -> Result<(Graph, Vec<StateId>)> {
    limits.check(Limit::Transitions, first.edge_count() + second.edge_count(), WORK)?;
    let shifted = |state: StateId| StateId::new(first.state_count() + state.index());
    let mut rows = first.rows().clone();
    for row in second.rows().iter() {
        rows.push(row.iter().map(|edge| Edge { target: shifted(edge.target), ..*edge }));
    }
    let colors = [first.colors(), second.colors()].concat();
    let second_starts: Vec<_> = second.starts().iter().copied().map(shifted).collect();
    let starts = [first.starts(), &second_starts].concat();
    let symbol_count = first.symbol_count().max(second.symbol_count());
    Ok((Graph::new(rows, colors, starts, symbol_count), second_starts))
}
