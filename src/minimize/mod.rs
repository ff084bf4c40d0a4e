//! The minimal DFA: trim, find the equivalent states by one of the algorithms, and merge them.

mod acyclic;
mod auto;
mod blocks;
pub(crate) mod brzozowski;
mod chains;
mod entries;
mod findings;
pub(crate) mod from_nfa;
mod grouping;
pub(crate) mod hopcroft;
mod leaders;
pub(crate) mod moore;
mod naming;
mod options;
mod probe;
mod register;
mod signature;
pub(crate) mod table;
mod weighted;

pub(crate) use blocks::{MinimalStates, Quotient, completed};
pub(crate) use entries::named;
pub use findings::{Findings, check};
pub(crate) use leaders::Leaders;
pub(crate) use naming::{name_blocks, name_subsets};
pub use options::{Algorithm, MinimizeOptions, Naming, Sink};

use crate::automaton::{Automaton, Dfa, Graph, Machine, StateId};
use crate::determinize::determinize;
use crate::error::{Error, Result};
use crate::text::quoted;

/// The minimal DFA that behaves like `automaton`, outputs and weights included. An NFA is determinized.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions, Sink};
///
/// let pattern = dfamin::read_regex("(aa|b)*ab(bb)*", &ReadOptions::default())?.automaton;
/// let mut options = MinimizeOptions::default();
/// assert_eq!(dfamin::minimize(&pattern, &options)?.state_count(), 4);
/// options.sink = Sink::Complete;
/// assert_eq!(dfamin::minimize(&pattern, &options)?.state_count(), 5);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the work passes a limit, if one word gives an NFA two different tokens, if an NFA has weights,
/// or if a Moore or Mealy machine that lacks a transition is to be complete.
pub fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Automaton> {
    Ok(minimize_with_map(automaton, options)?.automaton)
}

/// A minimal DFA, and what became of the old states.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Minimized {
    /// The minimal DFA.
    pub automaton: Automaton,
    /// For each state of a deterministic input, its state in the result or `StateId::NONE`.
    pub(crate) map: Option<Vec<StateId>>,
}

impl Minimized {
    /// The state that an old one has become. `None` if it was unreachable, or dead and left out.
    /// A state of an NFA has no one counterpart, so [`determinize`] that first.
    pub fn image(&self, old: StateId) -> Option<StateId> {
        self.map.as_ref()?.get(old.index())?.to_option()
    }
}

/// Like [`minimize`], with the map from old states to new. [`Builder`](crate::Builder) has an example.
///
/// # Errors
/// As [`minimize`].
pub fn minimize_with_map(automaton: &Automaton, options: &MinimizeOptions) -> Result<Minimized> {
    let MinimizeOptions { algorithm, sink, naming, ref limits, .. } = *options;
    limits.check_time("minimizing")?;
    let has_several_entries = automaton.entries().len() > 1;
    let Minimized { automaton: minimal, map } = match automaton.graph().as_dfa() {
        Ok(_) if has_several_entries => entries::minimize(automaton, options)?,
        _ if automaton.is_weighted() => weighted::minimize(automaton, options)?,
        Ok(dfa) => {
            let blocks =
                MinimalStates::find(dfa, algorithm, wants_complete(automaton, sink)?, limits)?;
            name_blocks(automaton, blocks.into_quotient(dfa, limits)?, naming)
        }
        Err(_) if has_several_entries => {
            let sink = if sink == Sink::AsInput { Sink::Partial } else { sink };
            let dfa = determinize(automaton, naming, limits)?;
            Minimized {
                map: None,
                ..entries::minimize(&dfa, &MinimizeOptions { sink, ..*options })?
            }
        }
        Err(_) => {
            let graph = from_nfa::minimize(automaton, options)?;
            Minimized { automaton: name_subsets(automaton, graph, naming, limits)?, map: None }
        }
    };
    let minimal = if naming == Naming::Numbers { minimal.with_merged_classes() } else { minimal };
    Ok(Minimized { automaton: minimal.with_only_entry_of(automaton), map })
}

/// Whether the result of a deterministic automaton is to be complete, or `None` to follow the input.
fn wants_complete(automaton: &Automaton, sink: Sink) -> Result<Option<bool>> {
    if automaton.machine() == Machine::Acceptor {
        return Ok((sink != Sink::AsInput).then_some(sink == Sink::Complete));
    }
    // Every state of such a machine accepts, so none is dead and none can be the sink.
    if sink == Sink::Complete
        && let Some((state, _)) = automaton.missing_transition()
    {
        return Err(Error::unsupported(
            format!(
                "state {} lacks a transition, and a sink would need an output",
                quoted(&automaton.name(state))
            ),
            "leave out `sink = complete`, or discard the outputs with `language_only`",
        ));
    }
    Ok(Some(false))
}

/// The minimal DFA without a dead state, for algorithms that need no names.
pub(crate) fn minimal_graph(dfa: Dfa<'_>) -> Graph {
    let is_useful = dfa.useful();
    if !is_useful[dfa.start().index()] {
        return Graph::empty_language(dfa.symbol_count());
    }
    let (firsts, map) = auto::refine(dfa, &is_useful).into_map();
    dfa.mapped(&firsts, &map)
}
