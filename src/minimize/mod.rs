//! The minimal DFA: trim, find the equivalent states by one of the algorithms, and merge them.

mod acyclic;
mod auto;
mod blocks;
pub(crate) mod brzozowski;
mod chains;
mod findings;
mod from_nfa;
mod grouping;
pub(crate) mod hopcroft;
mod leaders;
pub(crate) mod moore;
mod naming;
mod options;
mod partition;
mod register;
mod signature;
pub(crate) mod table;

pub(crate) use blocks::{Blocks, Quotient, completed};
pub(crate) use findings::{Findings, examine};
pub(crate) use leaders::Leaders;
pub(crate) use naming::name_blocks;
pub use options::{Algorithm, MinimizeOptions, Naming, Sink};
pub(crate) use partition::{BlockId, Partition};

use crate::automaton::{Automaton, Dfa, Graph, Machine, StateId};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::nfa;
use crate::text::quoted;

/// The minimal DFA that behaves like `automaton`, outputs included. An NFA is determinized.
///
/// # Errors
/// If the work passes a limit, if one word gives an NFA two different tokens, or if a Moore or
/// Mealy machine that lacks a transition is to be complete.
pub fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Automaton> {
    Ok(minimize_with_map(automaton, options)?.automaton)
}

pub(crate) struct Minimized {
    pub automaton: Automaton,
    /// For each state of a deterministic input, its state in the result or `StateId::NONE`.
    /// A state of an NFA has no one counterpart, so there is no map.
    pub map: Option<Vec<StateId>>,
}

pub(crate) fn minimize_with_map(
    automaton: &Automaton,
    options: &MinimizeOptions,
) -> Result<Minimized> {
    let MinimizeOptions { algorithm, sink, naming, ref limits, .. } = *options;
    if automaton.is_weighted() {
        return crate::weighted::minimize(automaton, options);
    }
    if let Ok(dfa) = automaton.graph().as_dfa() {
        let blocks = Blocks::find(dfa, algorithm, wants_complete(automaton, sink)?, limits)?;
        return Ok(naming::name_blocks(automaton, blocks.into_quotient(dfa, limits)?, naming));
    }
    let graph = from_nfa::minimize(automaton, options)?;
    Ok(Minimized { automaton: naming::name_subsets(automaton, graph, naming, limits)?, map: None })
}

/// Whether the result of a deterministic automaton is to be complete, or `None` to follow the input.
fn wants_complete(automaton: &Automaton, sink: Sink) -> Result<Option<bool>> {
    if automaton.machine() == Machine::Acceptor {
        return Ok((sink != Sink::AsInput).then_some(sink == Sink::Complete));
    }
    // Every state of such a machine accepts, so none is dead and none can be the sink.
    if sink == Sink::Complete {
        let (graph, input_count) = (automaton.graph(), automaton.alphabet().inputs().len());
        let is_reachable = graph.reachable();
        let is_lacking =
            |state: &StateId| is_reachable[state.index()] && graph.row(*state).len() < input_count;
        if let Some(state) = graph.states().find(is_lacking) {
            return Err(Error::unsupported(
                format!(
                    "state {} lacks a transition, and a sink would need an output",
                    quoted(&automaton.name(state))
                ),
                "leave out `sink = complete`, or discard the outputs with `language_only`",
            ));
        }
    }
    Ok(Some(false))
}

/// The automaton without its unreachable and dead states. If it accepts nothing, a start state stays.
pub fn trim(automaton: &Automaton) -> Automaton {
    let graph = automaton.graph();
    let is_useful = graph.useful();
    if !is_useful.contains(&true) {
        let names = automaton.names().select(graph.starts().iter().copied().take(1));
        return automaton.with_graph(Graph::empty_language(graph.symbol_count()), names);
    }
    automaton.restricted(&is_useful)
}

/// The subset construction with named states. A deterministic input keeps its reachable part.
pub(crate) fn determinize(
    automaton: &Automaton,
    naming: Naming,
    limits: &Limits,
) -> Result<Automaton> {
    let graph = automaton.graph();
    if graph.as_dfa().is_err() {
        let subsets = nfa::determinize_automaton(automaton, limits)?;
        return naming::name_subsets(automaton, subsets, naming, limits);
    }
    let (firsts, map) = Leaders::apart(&graph.reachable()).into_map();
    let quotient = blocks::Quotient { graph: graph.mapped(&firsts, &map), firsts, map };
    Ok(naming::name_blocks(automaton, quotient, naming).automaton)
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
