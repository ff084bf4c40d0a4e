//! Brzozowski's algorithm ("Canonical regular expressions and minimal state graphs for definite
//! events", 1962): reverse, determinize, reverse, determinize.
//!
//! Determinizing the reverse of a DFA whose states are all reachable gives a minimal DFA, and the
//! first two steps make such a DFA out of any NFA. The DFA in the middle can be exponentially
//! larger than both the input and the result.

use super::Leaders;
use crate::automaton::{Dfa, Graph};
use crate::error::Result;
use crate::limits::Limits;
use crate::nfa;

/// The minimal DFA without a dead state. `observe` sees the automaton after each of the four steps.
///
/// Reversing cannot carry state outputs, so where there are any, the automata that are observed
/// spell each color as a last symbol of the word, numbered `graph.symbol_count() + color.index()`,
/// and the input must be deterministic.
pub(crate) fn minimize(
    graph: &Graph,
    limits: &Limits,
    mut observe: impl FnMut(&Graph),
) -> Result<Graph> {
    let has_outputs = nfa::has_tokens(graph);
    let mut turn = |graph: &Graph| -> Result<Graph> {
        let reversed = graph.reversed();
        observe(&reversed);
        let determinized = nfa::determinize(&reversed, limits)?;
        observe(&determinized);
        Ok(determinized)
    };
    let backward = if has_outputs { turn(&nfa::tokens_as_symbols(graph))? } else { turn(graph)? };
    let forward = turn(&backward)?;
    if !has_outputs {
        return Ok(forward);
    }
    Ok(nfa::symbols_as_tokens(&forward, graph.symbol_count())
        .expect("a DFA gives a word one token"))
}

/// The blocks of a trim DFA: the states that the same words lead to one state of the minimal DFA.
pub(super) fn refine(dfa: Dfa<'_>, limits: &Limits) -> Result<Leaders> {
    Ok(blocks_by_image(dfa, minimize(&dfa, limits, |_| {})?.expect_dfa()))
}

/// The same, given the minimal DFA.
pub(super) fn blocks_by_image(dfa: Dfa<'_>, minimal: Dfa<'_>) -> Leaders {
    let mut images = vec![None; dfa.state_count()];
    let mut pending = vec![(dfa.start(), minimal.start())];
    while let Some((state, image)) = pending.pop() {
        if images[state.index()].replace(image.index()).is_none() {
            let both = dfa.row(state).iter().zip(minimal.row(image));
            pending.extend(both.map(|(edge, image)| (edge.target, image.target)));
        }
    }
    Leaders::from_blocks(images.into_iter(), minimal.state_count())
}
