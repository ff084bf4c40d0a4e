//! Removing the states that no accepted word passes through.

use crate::automaton::{Automaton, Graph};

/// The automaton without its unreachable and dead states. If it accepts nothing, a start state
/// stays, and so does the state of every entry.
///
/// ```
/// use dfamin::ReadOptions;
///
/// let with_dead_end = "0 1 a\n0 2 b\n1\n";
/// let automaton = dfamin::read(with_dead_end.as_bytes(), &ReadOptions::default())?.automaton;
/// assert_eq!(dfamin::trim(&automaton).state_count(), 2);
/// # Ok::<(), dfamin::Error>(())
/// ```
pub fn trim(automaton: &Automaton) -> Automaton {
    let graph = automaton.graph();
    let mut is_kept = graph.useful_among(&automaton.reachable());
    automaton.entries().iter().for_each(|entry| is_kept[entry.state.index()] = true);
    if !is_kept.contains(&true) {
        let names = automaton.names().select(graph.starts().iter().copied().take(1));
        return automaton.with_graph(Graph::empty_language(graph.symbol_count()), names);
    }
    automaton.restricted(&is_kept)
}
