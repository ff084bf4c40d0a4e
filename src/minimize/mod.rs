//! The minimal DFA.

mod options;

pub use options::{Algorithm, MinimizeOptions, Naming, Sink};

use crate::automaton::{Automaton, Dfa, Graph, Lists, StateId};
use crate::error::Result;
use crate::limits::Limits;

/// The minimal DFA that behaves like `automaton`.
pub fn minimize(_automaton: &Automaton, _options: &MinimizeOptions) -> Result<Automaton> {
    todo!()
}

/// The automaton without its unreachable and dead states.
pub fn trim(_automaton: &Automaton) -> Automaton {
    todo!()
}

pub(crate) struct Minimized {
    pub automaton: Automaton,
    /// For each state of a deterministic input, its state in the result or `StateId::NONE`.
    /// A state of an NFA has no one counterpart, so there is no map.
    pub map: Option<Vec<StateId>>,
}

pub(crate) fn minimize_with_map(
    _automaton: &Automaton,
    _options: &MinimizeOptions,
) -> Result<Minimized> {
    todo!()
}

/// The subset construction with named states. A deterministic input keeps its reachable part.
pub(crate) fn determinize(
    _automaton: &Automaton,
    _naming: Naming,
    _limits: &Limits,
) -> Result<Automaton> {
    todo!()
}

/// The minimal DFA without a dead state, for algorithms that need no names.
pub(crate) fn minimal_graph(_dfa: Dfa<'_>) -> Graph {
    todo!()
}

/// Why an automaton is not its own minimal DFA. All lists are in the order of the input.
pub(crate) struct Findings {
    pub is_minimal: bool,
    pub minimal_states: usize,
    pub unreachable: Vec<StateId>,
    /// Reachable dead states that the minimal DFA has no place for.
    pub dead: Vec<StateId>,
    /// Groups of two or more equivalent states.
    pub mergeable: Lists<StateId>,
    /// Whether it was to be complete, and lacks a transition.
    pub is_incomplete: bool,
}

pub(crate) fn examine(_automaton: &Automaton, _options: &MinimizeOptions) -> Result<Findings> {
    todo!()
}
