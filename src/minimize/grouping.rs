//! Groups states by signature, on all cores.
//!
//! States are first dealt into buckets by some bits of the signature, so that each bucket's table
//! fits the cache and belongs to one thread.

use hashbrown::HashTable;

use super::Leaders;
use super::signature::Signatures;
use crate::automaton::{Lists, StateId};
use crate::parallel;

const STATES_PER_BUCKET: usize = 1 << 14;
const MOST_BUCKETS: usize = 1 << 11;
/// How many buckets' results are held in memory at a time.
const BATCH: usize = 64;

#[derive(Clone, Copy, Default)]
#[repr(C, packed(4))]
struct Signed {
    signature: u64,
    state: StateId,
}

/// Gives each of the sorted `states` the first of them with its signature as leader, and returns
/// the number of groups.
pub(super) fn group(
    states: &[StateId],
    signatures: &Signatures<'_>,
    leaders: &mut Leaders,
) -> usize {
    let bucket_count = (states.len() / STATES_PER_BUCKET).next_power_of_two().min(MOST_BUCKETS);
    let dealt = parallel::map(parallel::pieces(states.len(), states.len()), |piece| {
        let signed = states[piece].iter().map(|&state| {
            let signature = signatures.get(state);
            // The table uses the lowest and the highest bits.
            ((signature >> 32) as usize & (bucket_count - 1), Signed { signature, state })
        });
        Lists::from_pairs(bucket_count, signed)
    });
    states.iter().for_each(|&state| leaders.set(state, state));
    let mut group_count = states.len();
    for first in (0..bucket_count).step_by(BATCH) {
        let buckets = (first..bucket_count.min(first + BATCH)).collect();
        for followers in parallel::map(buckets, |bucket| followers(&dealt, bucket)) {
            group_count -= followers.len();
            followers.into_iter().for_each(|(state, leader)| leaders.set(state, leader));
        }
    }
    group_count
}

/// The states of one bucket that are not the first with their signature, each with that first.
fn followers(dealt: &[Lists<Signed>], bucket: usize) -> Vec<(StateId, StateId)> {
    let count: usize = dealt.iter().map(|piece| piece[bucket].len()).sum();
    let mut firsts = HashTable::<Signed>::with_capacity(count.min(2 * STATES_PER_BUCKET));
    let mut followers = Vec::with_capacity(count);
    for &signed in dealt.iter().flat_map(|piece| &piece[bucket]) {
        let Signed { signature, state } = signed;
        match firsts.find(signature, |first| { first.signature } == signature) {
            Some(first) => followers.push((state, first.state)),
            None => drop(firsts.insert_unique(signature, signed, |first| first.signature)),
        }
    }
    followers
}
