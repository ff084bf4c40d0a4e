//! Smaller NFAs, with the input's names and tokens.

use std::time::Duration;

use crate::automaton::Automaton;
use crate::error::Result;
use crate::exact;
pub use crate::exact::Stop;
use crate::limits::Limits;
use crate::nfa::{self, Plain};
use crate::note::{Note, NoteKind};

const WORK: &str = "reducing an NFA";

/// A smaller NFA.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduced {
    /// It has no epsilon transitions, and may have several start states.
    pub automaton: Automaton,
    /// Says so if part of the method had to be left out.
    pub notes: Vec<Note>,
}

/// The smallest NFA that a search found.
#[derive(Debug)]
#[non_exhaustive]
pub struct Smallest {
    /// It has no epsilon transitions, and may have several start states.
    pub automaton: Automaton,
    /// No NFA for the language has fewer states.
    pub lower_bound: usize,
    /// Why the search ended early. `None` means that the NFA is proved to be a smallest.
    pub stop: Option<Stop>,
}

/// An NFA for the same words and tokens with no more states, in polynomial time.
///
/// ```
/// use dfamin::{Limits, ReadOptions};
///
/// let twice = "0 1 a\n0 2 a\n1\n2\n";
/// let nfa = dfamin::read(twice.as_bytes(), &ReadOptions::default())?.automaton;
/// assert_eq!(dfamin::reduce(&nfa, &Limits::default())?.automaton.state_count(), 2);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If it is a Moore or Mealy machine, has weights or several entries, or the work passes a limit.
pub fn reduce(automaton: &Automaton, limits: &Limits) -> Result<Reduced> {
    automaton.check_unweighted_with_one_entry(WORK)?;
    let plain = Plain::new(automaton)?;
    let reduced = nfa::reduce(plain.graph(), limits)?;
    let remark =
        "reduced by bisimulation alone, since simulation would take too much time or memory";
    let notes = (!reduced.is_simulated).then(|| Note::new(NoteKind::Remark, remark));
    let automaton =
        plain.restore(reduced.graph, Some(&reduced.origins))?.with_only_entry_of(automaton);
    Ok(Reduced { automaton, notes: notes.into_iter().collect() })
}

/// Searches for an NFA with the fewest states, and gives the best so far once `timeout` is over.
///
/// ```
/// use std::time::Duration;
/// use dfamin::{Limits, ReadOptions};
///
/// let pattern = dfamin::read_regex("[ab]*a[ab]{2}", &ReadOptions::default())?.automaton;
/// let found = dfamin::reduce_exactly(&pattern, Duration::from_secs(60), &Limits::default())?;
/// assert!(found.stop.is_none());
/// assert_eq!(found.automaton.state_count(), 4);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As [`reduce`].
pub fn reduce_exactly(
    automaton: &Automaton,
    timeout: Duration,
    limits: &Limits,
) -> Result<Smallest> {
    automaton.check_unweighted_with_one_entry(WORK)?;
    let plain = Plain::new(automaton)?;
    let found = exact::smallest(plain.graph(), timeout, limits)?;
    Ok(Smallest {
        automaton: plain.restore(found.graph, None)?.with_only_entry_of(automaton),
        lower_bound: found.lower_bound.saturating_sub(plain.extra_states()).max(1),
        stop: found.stop,
    })
}
