//! The minimal weighted DFA, and why an automaton is not it.

use std::borrow::Cow;

use super::{Findings, MinimalStates, MinimizeOptions, Minimized, Naming, Quotient, Sink};
use super::{completed, name_blocks};
use crate::automaton::{Automaton, Entry, Graph, Lists, Machine, StateId, Weight, Weights};
use crate::error::{Error, Result};
use crate::parallel;
use crate::weighted::{Costs, Key, MINIMIZING_DELTA, Pushed, Rounding};
use crate::weighted::{deterministic, encode, weights_of};

/// As `fstminimize` does, this drops the dead states unless the result is to be complete.
pub(super) fn minimize(automaton: &Automaton, options: &MinimizeOptions) -> Result<Minimized> {
    let input = deterministic(automaton)?;
    let (encoded, key, mut blocks) = find_blocks(&input, options)?;
    // Completing has to wait until symbols are plain labels again.
    let is_incomplete = blocks.is_complete && !std::mem::replace(&mut blocks.was_complete, true);
    let sink = blocks.sink;
    let Quotient { graph, firsts, map } =
        blocks.into_quotient(encoded.expect_dfa(), &options.limits)?;
    drop(encoded);
    let (mut graph, mut weights) = key.decode(graph);
    if is_incomplete {
        let sink = sink.map(|sink| map[sink.index()]);
        let complete = completed(graph.expect_dfa(), sink, &options.limits)?;
        weights = spread(&weights, &graph, &complete);
        graph = complete;
    }

    let is_renumbered = options.naming == Naming::Numbers;
    let before = is_renumbered.then(|| (graph.rows().offsets().to_vec(), firsts.clone()));
    let mut minimized = name_blocks(&input, Quotient { graph, firsts, map }, options.naming);
    if let Some(((offsets, firsts), map)) = before.zip(minimized.map.as_ref()) {
        weights = renumbered(weights, offsets, firsts.iter().map(|first| map[first.index()]));
    }
    let state = minimized.automaton.graph().starts()[0];
    let entries = automaton.entries().iter().map(|entry| Entry { state, ..entry.clone() });
    minimized.automaton =
        minimized.automaton.with_weights(Some(weights)).with_entries(entries.collect());
    minimized.map = minimized.map.filter(|_| matches!(input, Cow::Borrowed(_)));
    Ok(minimized)
}

/// Only the number of states decides: weights that are not pushed are no fault.
pub(super) fn examine(automaton: &Automaton, options: &MinimizeOptions) -> Result<Findings> {
    let input = deterministic(automaton)?;
    let (_, _, blocks) = find_blocks(&input, options)?;
    let mut findings = Findings::of_blocks(input.graph(), blocks);
    // A start that only carries the total weight has been bypassed, but it is reachable.
    findings.unreachable.retain(|&state| !automaton.graph().is_start(state));
    Ok(findings)
}

fn find_blocks(
    input: &Automaton,
    options: &MinimizeOptions,
) -> Result<(Graph, Key, MinimalStates)> {
    refuse_other_kinds(input)?;
    let rounding = Rounding::new(options.delta.unwrap_or(MINIMIZING_DELTA))?;
    let (dfa, weights) = (input.graph().expect_dfa(), weights_of(input));
    let costs = Costs { dfa, weights: &weights };
    let pushed = Pushed::new(costs, (input.names(), input.alphabet()), rounding, &options.limits)?;
    let (encoded, key) = encode(&pushed)?;
    let is_useful = parallel::generate(dfa.state_count(), |at| pushed.is_useful(StateId::new(at)));
    let is_reachable = pushed.into_reachable();
    let is_complete = options.sink == Sink::Complete;
    let mut blocks = MinimalStates::among(
        encoded.expect_dfa(),
        is_reachable,
        &is_useful,
        options.algorithm,
        Some(is_complete),
        &options.limits,
    )?;
    let mut reachable = dfa.states().filter(|state| blocks.is_reachable[state.index()]);
    blocks.was_complete = reachable.all(|state| dfa.row(state).len() == dfa.symbol_count());
    Ok((encoded, key, blocks))
}

fn refuse_other_kinds(input: &Automaton) -> Result<()> {
    if input.machine() != Machine::Acceptor {
        return Err(Error::unsupported(
            "pushing weights takes accepting states, which a Moore or Mealy machine lacks",
            "make it a transducer, or discard outputs and weights with `language_only`",
        ));
    }
    if input.entries().len() > 1 {
        return Err(Error::unsupported(
            "weights are pushed towards one start state, but this has several entries",
            "take one with `starts = ENTRY`, or discard the weights with `language_only`",
        ));
    }
    Ok(())
}

/// The weights of a DFA once it is complete. The new edges cost nothing.
fn spread(weights: &Weights, partial: &Graph, complete: &Graph) -> Weights {
    let mut edges = vec![Weight::ZERO; complete.edge_count()];
    for ((source, edge), &weight) in partial.edges().zip(&weights.edges) {
        edges[source.index() * complete.symbol_count() + edge.symbol.index()] = weight;
    }
    let mut finals = weights.finals.clone();
    finals.resize(complete.state_count(), Weight::ZERO);
    Weights { edges, finals }
}

/// The weights of a graph with these row offsets, once its states have new numbers. A new sink is
/// the last state, and takes the number that is left.
fn renumbered(
    weights: Weights,
    offsets: Vec<u32>,
    numbers: impl Iterator<Item = StateId>,
) -> Weights {
    let rows = Lists::from_parts(offsets, weights.edges);
    let mut order = vec![rows.len() - 1; rows.len()];
    numbers.enumerate().for_each(|(old, new)| order[new.index()] = old);
    Weights {
        edges: order.iter().flat_map(|&old| &rows[old]).copied().collect(),
        finals: order.iter().map(|&old| weights.finals[old]).collect(),
    }
}
