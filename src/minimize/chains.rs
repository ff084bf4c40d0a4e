//! Hashes the endless sequence that each state's links spell, in linear time.
//!
//! The hash of v0, v1, v2, ... is the series v0 + v1 x + v2 x² + ... in a prime field. Around a cycle
//! of length c it is the sum of one lap divided by 1 - x^c, so it depends on the sequence alone, and
//! not on where and how soon the links close up. Every other state takes one step from its link.

use foldhash::HashMap;

use crate::automaton::StateId;
use crate::parallel;

const PRIME: u64 = (1 << 61) - 1;
/// A generator of the field's group, so that no power of it below 2^32 is one.
const X: u64 = 37;

/// Makes any hash a value that [`sum`] takes.
#[inline]
pub(super) fn in_field(hash: u64) -> u64 {
    reduced(hash.into())
}

/// Replaces each value by the hash of its sequence. A sequence ends at [`StateId::NONE`].
pub(super) fn sum(values: &mut [u64], mut links: Vec<StateId>) {
    let mut is_open = vec![false; values.len()];
    let mut inverses = HashMap::default();
    let mut path = Vec::new();
    for first in (0..values.len()).map(StateId::new) {
        // Links are used up, so the walk ends at a finished state or at one of its own.
        let mut end = first;
        while let Some(next) = std::mem::replace(&mut links[end.index()], StateId::NONE).to_option()
        {
            is_open[end.index()] = true;
            path.push(std::mem::replace(&mut end, next));
        }
        let mut ahead = values[end.index()];
        if is_open[end.index()] {
            let lap = &path[path.iter().rposition(|&state| state == end).expect("it is open")..];
            let inverse = inverses
                .entry(lap.len())
                .or_insert_with(|| power(PRIME + 1 - power(X, lap.len() as u64), PRIME - 2));
            ahead = product(series(values, lap), *inverse);
        }
        for state in path.drain(..).rev() {
            ahead = step(values[state.index()], ahead);
            (values[state.index()], is_open[state.index()]) = (ahead, false);
        }
    }
}

/// The series of the values of these states. Each step waits for the last, so a long one is cut up.
fn series(values: &[u64], states: &[StateId]) -> u64 {
    let of =
        |states: &[StateId]| states.iter().rfold(0, |ahead, it| step(values[it.index()], ahead));
    if states.len() < 2 * parallel::WORTH_THREADS {
        return of(states);
    }
    let sums = parallel::map(states.chunks(parallel::WORTH_THREADS).collect(), of);
    let shift = u128::from(power(X, parallel::WORTH_THREADS as u64));
    sums.iter().rfold(0, |ahead, &sum| reduced(u128::from(sum) + u128::from(ahead) * shift))
}

#[inline]
fn step(value: u64, ahead: u64) -> u64 {
    reduced(u128::from(value) + u128::from(ahead) * u128::from(X))
}

fn product(left: u64, right: u64) -> u64 {
    reduced(u128::from(left) * u128::from(right))
}

/// The remainder of a number below the prime's square.
#[inline]
fn reduced(number: u128) -> u64 {
    let folded = (number as u64 & PRIME) + (number >> 61) as u64;
    folded.min(folded.wrapping_sub(PRIME))
}

fn power(base: u64, exponent: u64) -> u64 {
    (0..u64::BITS).rev().fold(1, |result, bit| {
        product(product(result, result), if exponent >> bit & 1 == 1 { base } else { 1 })
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_cycle_is_long_enough_to_divide_by_zero() {
        let factors = [2, 3, 3, 5, 5, 7, 11, 13, 31, 41, 61, 151, 331, 1321];
        assert_eq!(factors.iter().product::<u64>(), PRIME - 1);
        assert!(factors.iter().all(|factor| power(X, (PRIME - 1) / factor) != 1));
    }

    #[test]
    fn a_long_cycle_hashes_as_the_short_one_that_it_repeats() {
        let hashes = |count: usize| {
            let mut values: Vec<_> = (0..count as u64).map(|state| state % 3 + 1).collect();
            sum(&mut values, (1..=count).map(|next| StateId::new(next % count)).collect());
            values
        };
        assert_eq!(hashes(3 * 70_001)[..3], hashes(3));
    }

    #[test]
    fn hashes_are_equal_exactly_where_sequences_are() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..300 {
            let count = random.usize(1..20);
            let kinds = [random.u64(..), random.u64(..)].map(in_field);
            let values: Vec<_> =
                (0..count).map(|_| kinds[usize::from(random.u8(..4) == 0)]).collect();
            let link = |to| if to < count { StateId::new(to) } else { StateId::NONE };
            let links: Vec<_> = (0..count).map(|_| link(random.usize(..=count))).collect();
            let sequence = |state| -> Vec<u64> {
                std::iter::successors(Some(StateId::new(state)), |at| links[at.index()].to_option())
                    .map(|at| values[at.index()])
                    .take(2 * count)
                    .collect()
            };
            let mut hashes = values.clone();
            sum(&mut hashes, links.clone());
            for (p, q) in (0..count).flat_map(|p| (0..p).map(move |q| (p, q))) {
                assert_eq!(hashes[p] == hashes[q], sequence(p) == sequence(q));
            }
        }
    }
}
