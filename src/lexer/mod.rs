//! Tokens with priorities: where a word has several tokens, the first of them wins.
//!
//! Each accepting state gets one more edge, on a symbol for its rule or token. After the subset
//! construction, those edges of a state are the contenders for its words. A rule is shadowed if it
//! wins at no state. Time and memory are those of the subset construction.

mod ranking;
mod shadowed;
mod winners;

use ranking::Ranking;
pub use shadowed::Shadowed;
use winners::Winners;

use crate::automaton::{Automaton, Entry, Names, Rule};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::minimize::minimal_graph;

/// The DFA in which each word has its winning token, and the rules or tokens that never win.
/// The tokens in `priority` come first, and then the `rules` in their order.
pub(crate) fn resolve(
    automaton: Automaton,
    priority: &[String],
    rules: &[Rule],
    limits: &Limits,
) -> Result<(Automaton, Vec<Shadowed>)> {
    let ranking = Ranking::new(&automaton, rules, priority)?;
    let has_patterns = rules.iter().any(|rule| !rule.states.is_empty());
    if automaton.graph().as_dfa().is_ok() && !has_patterns {
        let unmatched = rules.iter().filter(|_| automaton.has_outputs());
        let shadowed = unmatched.map(|rule| Shadowed::unmatched(&rule.token, rule.line)).collect();
        return Ok((automaton, shadowed));
    }
    if automaton.is_weighted() {
        return Err(Error::unsupported(
            "priorities need the subset construction, which cannot keep weights",
            "leave out `priority`",
        ));
    }
    let winners = Winners::find(&automaton, &ranking, limits)?;
    let shadowed = shadowed::find(&ranking, &winners);
    let (mut graph, starts) = winners.into_dfa(&ranking);
    if has_patterns {
        // A list of rules has no states of its own that could be too many.
        graph = minimal_graph(graph.expect_dfa());
    }
    let entry = |(entry, state): (&Entry, _)| Entry { state, ..entry.clone() };
    let entries = automaton.entries().iter().zip(starts).map(entry).collect();
    Ok((automaton.with_graph(graph, Names::numbers()).with_entries(entries), shadowed))
}
