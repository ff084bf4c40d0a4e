//! What the states of a result are called, and in which order they stand.

use std::borrow::Cow;

use super::blocks::Quotient;
use super::{Minimized, Naming};
use crate::automaton::{Automaton, Dfa, Graph, Lists, Names, NewName, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{breadth_first, first_subsets};

const SINK: &str = "sink";

/// The subsets of a larger NFA make names that nobody would read.
const MOST_STATES_FOR_SUBSET_NAMES: usize = 64;

/// Names the quotient of a deterministic `input`.
pub(crate) fn name_blocks(input: &Automaton, quotient: Quotient, naming: Naming) -> Minimized {
    let Quotient { mut graph, firsts, mut map } = quotient;
    let (old, old_count) = (input.names(), input.state_count());
    let names = match naming {
        Naming::Original => {
            let keeps_all = firsts.len() == old_count;
            let mut names =
                if keeps_all { old.clone() } else { old.select(firsts.iter().copied()) };
            if graph.state_count() > firsts.len() {
                names.push(firsts.len(), &old.unused(old_count, SINK));
            }
            names
        }
        Naming::Members => {
            let members = input.graph().states().zip(&map);
            let pairs =
                members.filter_map(|(state, block)| Some((block.to_option()?.index(), state)));
            let blocks = Lists::from_pairs(graph.state_count(), pairs);
            let proposals =
                blocks.iter().map(|members| NewName::Proposed(set_name(input, members)));
            Names::from_proposals(proposals, (old, old_count))
        }
        Naming::Numbers => {
            let numbers;
            (graph, numbers) = breadth_first(graph);
            for block in map.iter_mut().filter(|block| **block != StateId::NONE) {
                *block = numbers[block.index()];
            }
            Names::numbers()
        }
    };
    Minimized { automaton: input.with_graph(graph, names), map: Some(map) }
}

/// Names a DFA that was made from an `input` NFA: each state after the set of NFA states that the
/// first word to it leads to.
pub(crate) fn name_subsets(
    input: &Automaton,
    graph: Graph,
    naming: Naming,
    limits: &Limits,
) -> Result<Automaton> {
    let (graph, _) = breadth_first(graph);
    let names = match naming {
        Naming::Numbers => Names::numbers(),
        Naming::Original if input.state_count() > MOST_STATES_FOR_SUBSET_NAMES => {
            input.names().numbers_apart(input.state_count(), "d")
        }
        Naming::Original | Naming::Members => {
            let subsets = named_subsets(input, graph.expect_dfa(), limits)?;
            let proposals = subsets.iter().map(|subset| match subset {
                [only] if naming == Naming::Original => NewName::Kept(*only),
                _ => NewName::Proposed(set_name(input, subset)),
            });
            Names::from_proposals(proposals, (input.names(), input.state_count()))
        }
    };
    Ok(input.with_graph(graph, names))
}

fn named_subsets(input: &Automaton, dfa: Dfa<'_>, limits: &Limits) -> Result<Lists<StateId>> {
    // A member is kept as an id, and its name twice: to keep names apart, and in the result.
    let bytes_of = |state: &StateId| size_of::<StateId>() + 2 * (input.name(*state).len() + 1);
    let mut bytes = 0;
    first_subsets(input.graph(), dfa, |subset| {
        bytes += subset.iter().map(bytes_of).sum::<usize>();
        limits.check(Limit::Memory, bytes, "naming the states (which `naming = numbers` avoids)")
    })
}

fn set_name(input: &Automaton, members: &[StateId]) -> String {
    let names: Vec<Cow<'_, str>> = members.iter().map(|&state| input.name(state)).collect();
    format!("{{{}}}", names.join(","))
}
