//! Minimizing a DFA with several entries. Their states are refined together, so that entries
//! share what they have in common.

use super::{Findings, MinimalStates, MinimizeOptions, Minimized, Naming, Quotient};
use super::{completed, name_blocks, wants_complete};
use crate::automaton::{Automaton, Graph, Names, StateId, positions};
use crate::error::Result;

pub(super) fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Minimized> {
    let MinimalStates { leaders, is_complete, was_complete, sink, .. } =
        blocks(automaton, options)?;
    let (firsts, map) = leaders.into_map();
    let sink = sink.map(|sink| map[sink.index()]);
    // Without a sink, a dead entry keeps a state, but no edge leads there.
    let is_left_out = |block: StateId| !is_complete && Some(block) == sink;
    let targets: Vec<_> =
        map.iter().map(|&block| if is_left_out(block) { StateId::NONE } else { block }).collect();
    let (rows, colors, _) = automaton.graph().mapped(&firsts, &targets).into_parts();
    let start = map[automaton.start().index()];
    let mut graph = Graph::new(rows, colors, vec![start], automaton.symbol_count());
    if is_complete && !was_complete {
        graph = completed(graph.expect_dfa(), sink, &options.limits)?;
    }
    Ok(named(automaton, Quotient { graph, firsts, map }, options.naming))
}

pub(super) fn examine(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    Ok(Findings::of_blocks(automaton.graph(), blocks(automaton, options)?))
}

fn blocks(automaton: &Automaton, options: &MinimizeOptions) -> Result<MinimalStates> {
    automaton.check_unweighted("minimizing several entries together")?;
    let wants_complete = wants_complete(automaton, options.sink)?;
    let joined = automaton.graph_with_one_start();
    let mut blocks =
        MinimalStates::find(joined.expect_dfa(), options.algorithm, Some(false), &options.limits)?;
    blocks.leaders.truncate(automaton.state_count());
    blocks.is_reachable.truncate(automaton.state_count());
    blocks.was_complete = automaton.missing_among(&blocks.is_reachable).is_none();
    blocks.is_complete = wants_complete.unwrap_or(blocks.was_complete);

    let mut dead = match blocks.is_complete {
        true => automaton.states().filter(|state| blocks.is_reachable[state.index()]).collect(),
        false => automaton.roots(),
    };
    dead.retain(|&state| blocks.leaders[state] == StateId::NONE);
    blocks.sink = dead.iter().copied().min();
    if let Some(sink) = blocks.sink {
        dead.into_iter().for_each(|state| blocks.leaders.set(state, sink));
    }
    Ok(blocks)
}

/// Like [`name_blocks`], but the entries are kept, and numbers go breadth-first from all of them.
pub(crate) fn named(input: &Automaton, mut quotient: Quotient, naming: Naming) -> Minimized {
    let Minimized { automaton, map } = if naming == Naming::Numbers && input.entries().len() > 1 {
        let roots: Vec<_> = input.roots().iter().map(|root| quotient.map[root.index()]).collect();
        let order = quotient.graph.breadth_first_order(&roots);
        let numbers = positions(&order, quotient.graph.state_count());
        for block in quotient.map.iter_mut().filter(|block| **block != StateId::NONE) {
            *block = numbers[block.index()];
        }
        let graph = quotient.graph.mapped(&order, &numbers);
        Minimized { automaton: input.with_graph(graph, Names::numbers()), map: Some(quotient.map) }
    } else {
        name_blocks(input, quotient, naming)
    };
    let entries = input.moved_entries(|_, state| map.as_ref()?[state.index()].to_option());
    Minimized { automaton: automaton.with_entries(entries), map }
}
