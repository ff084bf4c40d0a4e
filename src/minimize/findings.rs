//! Why an automaton is not its own minimal DFA.

use super::blocks::Blocks;
use super::{MinimizeOptions, Naming};
use crate::automaton::{Automaton, Lists, StateId};
use crate::error::Result;

/// All lists are in the order of the input.
pub(crate) struct Findings {
    pub is_minimal: bool,
    pub minimal_states: usize,
    pub unreachable: Vec<StateId>,
    /// Reachable dead states that the minimal DFA has no place for.
    pub dead: Vec<StateId>,
    /// Groups of two or more equivalent states. They are not looked for in an NFA.
    pub mergeable: Lists<StateId>,
    /// Whether it was to be complete, and lacks a transition.
    pub is_incomplete: bool,
}

pub(crate) fn examine(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    if automaton.is_weighted() {
        return crate::weighted::examine(automaton, options);
    }
    let graph = automaton.graph();
    let lacking =
        |is_reachable: &[bool], has_place: &dyn Fn(StateId) -> bool| -> (Vec<_>, Vec<_>) {
            graph
                .states()
                .filter(|&state| !has_place(state))
                .partition(|state| is_reachable[state.index()])
        };
    let Ok(dfa) = graph.as_dfa() else {
        let minimal =
            super::minimize(automaton, &MinimizeOptions { naming: Naming::Numbers, ..*options })?;
        let is_reachable = graph.reachable();
        let is_useful = graph.useful_among(&is_reachable);
        let (dead, unreachable) = lacking(&is_reachable, &|state| is_useful[state.index()]);
        return Ok(Findings {
            is_minimal: false,
            minimal_states: minimal.state_count(),
            unreachable,
            dead,
            mergeable: Lists::default(),
            is_incomplete: false,
        });
    };

    let wants_complete = super::wants_complete(automaton, options.sink)?;
    let blocks = Blocks::find(dfa, options.algorithm, wants_complete, &options.limits)?;
    Ok(Findings::of_blocks(graph, blocks))
}

impl Findings {
    pub(crate) fn of_blocks(graph: &crate::automaton::Graph, blocks: Blocks) -> Self {
        let (dead, unreachable) = graph
            .states()
            .filter(|&state| blocks.leaders[state] == StateId::NONE)
            .partition(|state| blocks.is_reachable[state.index()]);
        let is_incomplete = blocks.is_complete && !blocks.was_complete;
        let new_states = usize::from(blocks.needs_new_sink());
        let (firsts, map) = blocks.leaders.into_map();
        Self {
            is_minimal: firsts.len() == graph.state_count() && !is_incomplete,
            minimal_states: firsts.len() + new_states,
            unreachable,
            dead,
            mergeable: shared_blocks(firsts.len(), &map),
            is_incomplete,
        }
    }
}

fn shared_blocks(block_count: usize, map: &[StateId]) -> Lists<StateId> {
    let members = map.iter().enumerate();
    let pairs = members
        .filter_map(|(state, block)| Some((block.to_option()?.index(), StateId::new(state))));
    let mut blocks = Lists::from_pairs(block_count, pairs);
    blocks.retain(|block| block.len() > 1);
    blocks
}
