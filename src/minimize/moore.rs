//! Moore's algorithm ("Gedanken-experiments on sequential machines", 1956).
//!
//! Start from the blocks of equal color. In each round, two states stay together only if every
//! symbol leads them to one block of the round before. After round k, states share a block exactly
//! when no word of up to k symbols separates them. A round takes O(n + m), and there are at most n.

use std::hash::{BuildHasher, Hash, Hasher};

use foldhash::fast::RandomState;
use hashbrown::HashTable;

use super::Leaders;
use crate::automaton::{Dfa, StateId};
use crate::error::Result;
use crate::limits::Limits;

/// The blocks of equivalent states of a DFA that is trim or complete.
pub(super) fn refine(dfa: Dfa<'_>, limits: &Limits) -> Result<Leaders> {
    let last = rounds(dfa).try_fold(None, |_, leaders| {
        limits.check_time("Moore's algorithm").map(|()| Some(leaders))
    })?;
    Ok(last.expect("there is an initial partition"))
}

/// The initial partition, and then the partition after each round that splits something.
pub(crate) fn rounds(dfa: Dfa<'_>) -> impl Iterator<Item = Leaders> {
    std::iter::successors(Some(Leaders::by_color(&dfa)), move |leaders| {
        Some(round(dfa, leaders)).filter(|next| next != leaders)
    })
}

fn round(dfa: Dfa<'_>, leaders: &Leaders) -> Leaders {
    let random = RandomState::default();
    let mut next = leaders.clone();
    let mut firsts = HashTable::<(u64, StateId)>::new();
    for state in dfa.states() {
        let mut hasher = random.build_hasher();
        leaders[state].hash(&mut hasher);
        leaders.row(&dfa, state).for_each(|edge| edge.hash(&mut hasher));
        let hash = hasher.finish();
        let is_alike = |&(_, first): &(u64, StateId)| {
            leaders[first] == leaders[state] && leaders.agree(&dfa, first, state)
        };
        let first = firsts.entry(hash, is_alike, |&(hash, _)| hash).or_insert((hash, state));
        next.set(state, first.get().1);
    }
    next
}
