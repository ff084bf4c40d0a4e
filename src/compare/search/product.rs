//! Inclusion of one DFA in another: a breadth-first search over the pairs that one word leads to.
//! There are at most as many as the product of the sizes, and usually about as many as the larger.

use foldhash::HashSet;

use super::WORK;
use crate::automaton::{Color, Dfa, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::Link;

/// A pair's entries in the list and in the hash set, with their room to grow.
const BYTES_PER_PAIR: usize = 56;
const PAIRS_PER_CHECK: usize = 1 << 10;

/// The first word, by length and then by symbols, that the first accepts and the second does not,
/// or not with the same color.
pub(super) fn excess_word(
    [first, second]: [Dfa<'_>; 2],
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    // The second state is `StateId::NONE` once that DFA has had no edge.
    let mut pairs = vec![(first.start(), second.start(), Link::ROOT)];
    // Most states of the first have just one partner, which spares the hash set.
    let mut first_partners = vec![None; first.state_count()];
    first_partners[first.start().index()] = Some(second.start());
    let mut other_pairs = HashSet::default();
    let mut done = 0;
    while let Some(&(state, partner, link)) = pairs.get(done) {
        let partner = partner.to_option();
        let color = partner.map_or(Color::REJECTING, |partner| second.color(partner));
        if first.is_accepting(state) && first.color(state) != color {
            return Ok(Some(link.word(|pair| pairs[pair].2)));
        }
        for edge in first.row(state) {
            let next = partner.and_then(|partner| second.next(partner, edge.symbol));
            let next = next.unwrap_or(StateId::NONE);
            let is_new = match &mut first_partners[edge.target.index()] {
                Some(known) => *known != next && other_pairs.insert((edge.target, next)),
                vacant => vacant.replace(next).is_none(),
            };
            if is_new {
                pairs.push((edge.target, next, Link::new(done, edge.symbol)));
            }
        }
        if done.is_multiple_of(PAIRS_PER_CHECK) {
            limits.check(Limit::Memory, other_pairs.len() * BYTES_PER_PAIR, WORK)?;
            limits.check(Limit::States, pairs.len(), WORK)?;
        }
        done += 1;
    }
    Ok(None)
}
