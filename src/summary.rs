//! An automaton's sizes and properties.

use crate::automaton::{Automaton, Kind};

/// Sizes and properties, as `dfamin info` shows them.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[non_exhaustive]
pub struct Summary {
    /// What sort of automaton it is.
    pub kind: Kind,
    /// All states, unreachable and dead ones included.
    pub states: usize,
    /// All the characters of a range with one target count as one transition.
    pub transitions: usize,
    /// Input symbols. A class of characters is one.
    pub symbols: usize,
    /// Start states; entries beyond the first are not counted.
    pub start_states: usize,
    /// States that accept.
    pub accepting_states: usize,
    /// States that no start state or entry leads to.
    pub unreachable_states: usize,
    /// Reachable states that lead to no accepting one.
    pub dead_states: usize,
    /// Whether it is anything but an NFA.
    pub deterministic: bool,
    /// Whether it is deterministic, and every reachable state has a transition on every symbol.
    pub complete: bool,
    /// Whether it has an epsilon transition.
    pub epsilon: bool,
    /// Whether it has tokens, or is a Moore or Mealy machine.
    pub outputs: bool,
    /// Whether its symbols are pairs.
    pub transducer: bool,
    /// Whether it has weights.
    pub weighted: bool,
    /// Whether it accepts no word.
    pub empty: bool,
}

/// Counts an automaton's states of each sort, in linear time.
///
/// ```
/// use dfamin::ReadOptions;
///
/// let automaton = dfamin::read("0 1 a\n0 2 b\n1\n".as_bytes(), &ReadOptions::default())?.automaton;
/// let summary = dfamin::summarize(&automaton);
/// assert_eq!((summary.dead_states, summary.complete), (1, false));
/// # Ok::<(), dfamin::Error>(())
/// ```
pub fn summarize(automaton: &Automaton) -> Summary {
    let graph = automaton.graph();
    let count = |marks: &[bool]| marks.iter().filter(|&&is_marked| is_marked).count();
    let is_reachable = automaton.reachable();
    let (reachable, useful) = (count(&is_reachable), count(&graph.useful_among(&is_reachable)));
    let deterministic = automaton.kind() != Kind::Nfa;
    Summary {
        kind: automaton.kind(),
        states: graph.state_count(),
        transitions: automaton.transition_count(),
        symbols: automaton.alphabet().inputs().len(),
        start_states: graph.starts().len(),
        accepting_states: graph.accepting_states().count(),
        unreachable_states: graph.state_count() - reachable,
        dead_states: reachable - useful,
        deterministic,
        complete: deterministic && automaton.missing_among(&is_reachable).is_none(),
        epsilon: graph.has_epsilon(),
        outputs: automaton.has_outputs(),
        transducer: automaton.is_transducer(),
        weighted: automaton.is_weighted(),
        empty: useful == 0,
    }
}
