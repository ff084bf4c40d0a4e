//! Groups states by signature, on all cores and within the memory of the signatures.
//!
//! The states are cut into spans of 2¹⁶. Each span's signatures are dealt into buckets by their
//! lowest bits, which then make room for the state's place in its span. A bucket's table fits the
//! cache and belongs to one thread.

use hashbrown::HashTable;
use hashbrown::hash_table::Entry;

use super::Leaders;
use super::signature::among;
use crate::automaton::StateId;
use crate::parallel;

const SPAN_BITS: u32 = 16;
const SPAN: usize = 1 << SPAN_BITS;
/// The bits of an entry that hold a state's place. The others hold its signature, and later its leader.
const PLACE: u64 = SPAN as u64 - 1;

const STATES_PER_BUCKET: usize = 1 << 13;
const MOST_BUCKETS: usize = 1 << 11;

/// Gives each of the sorted `states` the first of them with its signature as leader, and returns
/// the number of groups.
pub(super) fn group(states: &[StateId], mut signatures: Vec<u64>, leaders: &mut Leaders) -> usize {
    let bucket_count = (states.len() / STATES_PER_BUCKET).next_power_of_two().min(MOST_BUCKETS);
    let leaders = leaders.as_mut_slice();
    let span = |first| among(states, &(first..first + SPAN));
    let spans: Vec<_> = (0..leaders.len()).step_by(SPAN).map(span).collect();
    let lengths = || spans.iter().map(|span| span.len());

    let jobs = spans.iter().zip(parallel::cut(&mut signatures, lengths())).collect();
    let mut buckets: Vec<Vec<&mut [u64]>> = (0..bucket_count).map(|_| Vec::new()).collect();
    for parts in parallel::map(jobs, |(span, entries)| deal(span, entries, bucket_count)) {
        buckets.iter_mut().zip(parts).for_each(|(bucket, part)| bucket.push(part));
    }
    let group_count = parallel::map(buckets, find_leaders).into_iter().sum();

    let jobs = leaders.chunks_mut(SPAN).zip(parallel::cut(&mut signatures, lengths())).collect();
    parallel::map(jobs, |(leaders, entries)| {
        for entry in entries {
            leaders[(*entry & PLACE) as usize] = StateId::new((*entry >> SPAN_BITS) as usize);
        }
    });
    group_count
}

/// Turns the signatures of a span into entries, and returns those of each bucket.
fn deal<'e>(states: &[StateId], entries: &'e mut [u64], bucket_count: usize) -> Vec<&'e mut [u64]> {
    let bucket = |signature: u64| signature as usize & (bucket_count - 1);
    let signatures = entries.to_vec();
    let mut lengths = vec![0; bucket_count];
    signatures.iter().for_each(|&signature| lengths[bucket(signature)] += 1);
    let start = |end: &mut usize, length| Some(std::mem::replace(end, *end + length));
    let mut next: Vec<usize> = lengths.iter().scan(0, start).collect();
    for (state, signature) in states.iter().zip(signatures) {
        let at = &mut next[bucket(signature)];
        entries[*at] = signature & !PLACE | state.index() as u64 & PLACE;
        *at += 1;
    }
    parallel::cut(entries, lengths.into_iter())
}

/// Replaces the signatures of one bucket, which has a part for each span, by leaders. Returns the
/// number of those.
fn find_leaders(parts: Vec<&mut [u64]>) -> usize {
    #[repr(C, packed(4))]
    struct First {
        signature: u64,
        state: StateId,
    }
    // The table uses the lowest and the highest bits.
    let hash = |signature: u64| signature.wrapping_mul(37) ^ signature >> 32;
    let count: usize = parts.iter().map(|part| part.len()).sum();
    let mut firsts = HashTable::<First>::with_capacity(count.min(2 * STATES_PER_BUCKET));
    for (span, part) in parts.into_iter().enumerate() {
        for entry in part {
            let (signature, place) = (*entry & !PLACE, *entry & PLACE);
            let is_same = |first: &First| { first.signature } == signature;
            let leader = match firsts.entry(hash(signature), is_same, |first| hash(first.signature))
            {
                Entry::Occupied(first) => first.get().state,
                Entry::Vacant(vacancy) => {
                    let state = StateId::new(span * SPAN + place as usize);
                    vacancy.insert(First { signature, state });
                    state
                }
            };
            *entry = (leader.index() as u64) << SPAN_BITS | place;
        }
    }
    firsts.len()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::hash::mix;

    #[test]
    fn the_first_state_with_a_signature_leads_across_spans() {
        let is_active: Vec<_> = (0..3 * SPAN + 5).map(|state| state % 7 != 0).collect();
        let states = crate::automaton::chosen(&is_active);
        let signatures = states.iter().map(|state| mix(state.index() as u64 % 70_000)).collect();
        let mut leaders = Leaders::apart(&is_active);
        assert_eq!(group(&states, signatures, &mut leaders), 60_000);
        assert!(states.iter().all(|&state| leaders[state].index() == state.index() % 70_000));
    }
}
