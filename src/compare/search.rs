//! Finds a shortest word that tells two graphs apart, by the method that suits them.

use super::{antichain, folding, hopcroft_karp};
use crate::automaton::{Graph, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limits;
use crate::nfa::determinize;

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
    antichain::between_graphs(Question::Inclusion, both, limits)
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
        Err(_) => antichain::between_sets(Question::Equivalence, graph, [&[p], &[q]], limits),
    }
}

pub(crate) fn differing_word(both: [&Graph; 2], limits: &Limits) -> Result<Option<Vec<SymbolId>>> {
    let of_dfas = |both: [&Graph; 2]| {
        let dfas = both.map(Graph::expect_dfa);
        if folding::is_foldable(dfas) {
            return None;
        }
        hopcroft_karp::separating_word(dfas.map(|dfa| (dfa, dfa.start())))
    };
    let (dfa, nfa) = match both.map(|graph| graph.as_dfa().is_ok()) {
        [true, true] => return Ok(of_dfas(both)),
        [true, false] => (both[0], both[1]),
        [false, _] => (both[1], both[0]),
    };
    // An NFA that equals a far larger DFA has a blow-up that is already paid for: its subsets are
    // cheaper than its pairs with the DFA's states, as long as they are about as many.
    if dfa.as_dfa().is_ok() && dfa.state_count() > 2 * nfa.state_count() {
        let states = limits.states.min(2 * dfa.state_count());
        if let Ok(subsets) = determinize(nfa, &Limits { states, ..*limits }) {
            return Ok(of_dfas([dfa, &subsets]));
        }
    }
    antichain::between_graphs(Question::Equivalence, both, limits)
}
