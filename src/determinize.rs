//! The subset construction, with names for its states.

use crate::automaton::{Automaton, Graph, Names, chosen, positions};
use crate::error::Result;
use crate::limits::Limits;
use crate::minimize::{self, Naming, Quotient};
use crate::{nfa, weighted};

/// The DFA of the subset construction, not minimized. A deterministic input keeps its reachable part.
///
/// ```
/// use dfamin::{Kind, Limits, Naming, ReadOptions};
///
/// let nfa = dfamin::read("0 0 a\n0 1 a\n1\n".as_bytes(), &ReadOptions::default())?.automaton;
/// let dfa = dfamin::determinize(&nfa, Naming::Members, &Limits::default())?;
/// assert_eq!(dfa.kind(), Kind::Dfa);
/// assert!(dfa.is_accepting(dfa.find_state("{0,1}")?));
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If the work passes a limit, if one word has two different tokens, or if an NFA has weights.
pub fn determinize(automaton: &Automaton, naming: Naming, limits: &Limits) -> Result<Automaton> {
    let graph = automaton.graph();
    if graph.as_dfa().is_ok() {
        return reachable_part(automaton, naming);
    }
    if automaton.is_weighted() {
        return Err(weighted::refuse_nfa(automaton));
    }
    if automaton.entries().len() > 1 {
        return from_entries(automaton, naming, limits);
    }
    let subsets = nfa::determinize_automaton(automaton, limits)?;
    Ok(minimize::name_subsets(automaton, subsets, naming, limits)?.with_only_entry_of(automaton))
}

fn reachable_part(automaton: &Automaton, naming: Naming) -> Result<Automaton> {
    let is_reachable = automaton.reachable();
    if naming == Naming::Original {
        return Ok(automaton.restricted(&is_reachable));
    }
    automaton.check_unweighted("renaming the states")?;
    let firsts = chosen(&is_reachable);
    let map = positions(&firsts, automaton.state_count());
    let quotient = Quotient { graph: automaton.graph().mapped(&firsts, &map), firsts, map };
    Ok(minimize::named(automaton, quotient, naming).automaton)
}

/// The subsets that any entry leads to. They are numbered, since a name would depend on the entry.
fn from_entries(automaton: &Automaton, naming: Naming, limits: &Limits) -> Result<Automaton> {
    let subsets = nfa::determinize(&automaton.graph_with_one_start(), limits)?;
    let joint = subsets.starts()[0];
    let kept: Vec<_> = subsets.states().filter(|&state| state != joint).collect();
    let map = positions(&kept, subsets.state_count());
    let entries =
        automaton.moved_entries(|index, _| Some(map[subsets.row(joint)[index].target.index()]));
    let (rows, colors, _) = subsets.mapped(&kept, &map).into_parts();
    let graph = Graph::new(rows, colors, Vec::new(), automaton.symbol_count());
    let names = match naming {
        Naming::Numbers => Names::numbers(),
        _ => automaton.names().numbers_apart(automaton.state_count(), "d"),
    };
    Ok(automaton.with_graph(graph, names).with_entries(entries))
}
