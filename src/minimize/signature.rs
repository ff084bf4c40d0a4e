//! A 64-bit summary of each state's behaviour, found in rounds on all cores.
//!
//! A round is a round of Moore's algorithm with hashes in place of block numbers, so it needs no
//! table, no sort and no reverse edges. The invariant is that equivalent states have equal
//! signatures. The converse is only likely, and nothing here relies on it.
//!
//! Rounds pass on only a 16-bit *digest* for each state, so that the table which they read at random
//! stays in the cache. A difference that one digest hides shows in a later one. The digest of a dead
//! state is zero, which makes an edge into it count as no edge.

use std::ops::Range;

use super::{Leaders, chains};
use crate::automaton::{Dfa, Edge, StateId};
use crate::hash::mix;
use crate::parallel;

/// A round over two symbols sees three digests. Their 48 bits tell this many states apart, and a
/// larger DFA takes its signatures from two rounds.
const STATES_FOR_ONE_ROUND: usize = 1 << 22;

/// A signature for each active state, and a digest for every state.
pub(super) struct Signatures<'a> {
    dfa: Dfa<'a>,
    /// Sorted. With each active state, all that are equivalent to it must be active.
    active: &'a [StateId],
    values: Vec<u64>,
    digests: Vec<u16>,
}

/// What is known of a state before any round. `salt` makes other states collide each time.
#[inline]
fn of_group(dfa: Dfa<'_>, groups: &Leaders, salt: u64, state: StateId) -> u64 {
    let known = (groups[state].index() as u64) << 32 | dfa.color(state).index() as u64;
    mix(known ^ salt) & u64::from(groups[state] != StateId::NONE).wrapping_neg()
}

#[inline]
fn digest(hash: u64) -> u16 {
    (hash >> 48) as u16
}

impl<'a> Signatures<'a> {
    /// Signatures that tell groups and colors apart.
    pub(super) fn of_groups(
        dfa: Dfa<'a>,
        active: &'a [StateId],
        groups: &Leaders,
        salt: u64,
    ) -> Self {
        let value = |state| of_group(dfa, groups, salt, state);
        let values = parallel::generate(active.len(), |at| value(active[at]));
        let digests =
            parallel::generate(dfa.state_count(), |state| digest(value(StateId::new(state))));
        Self { dfa, active, values, digests }
    }

    /// Signatures that also take in all that lies along each state's first edge, that edge's target's
    /// first edge, and so on without end, for which a chain of n states would need n rounds.
    pub(super) fn of_chains(
        dfa: Dfa<'a>,
        active: &'a [StateId],
        groups: &Leaders,
        salt: u64,
    ) -> Self {
        let is_useful = |state: StateId| groups[state] != StateId::NONE;
        let count = dfa.state_count();
        let mut values = parallel::generate(count, |state| {
            chains::in_field(of_group(dfa, groups, salt, StateId::new(state)))
        });
        let links = parallel::generate(count, |state| {
            let state = StateId::new(state);
            let mut targets = dfa.row(state).iter().map(|edge| edge.target);
            targets.find(|&target| is_useful(state) && is_useful(target)).unwrap_or(StateId::NONE)
        });
        chains::sum(&mut values, links);
        // Those sums leave the highest bits empty.
        let digest_count = if Self::are_chains_all(dfa) { 0 } else { count };
        let digests = parallel::generate(digest_count, |state| values[state] as u16);
        if active.len() < count {
            active.iter().enumerate().for_each(|(at, state)| values[at] = values[state.index()]);
            values.truncate(active.len());
        }
        Self { dfa, active, values, digests }
    }

    /// Whether chains are all that there is to see, so that no round may follow them.
    pub(super) fn are_chains_all(dfa: Dfa<'_>) -> bool {
        dfa.symbol_count() <= 1
    }

    /// The signatures after some rounds, which take `steps` steps each.
    pub(super) fn after(self, rounds: usize, steps: usize) -> Vec<u64> {
        let Self { dfa, active, mut values, mut digests } = self;
        if rounds == 0 {
            return values;
        }
        let mut next = parallel::generate(digests.len(), |state| digests[state]);
        let pieces = parallel::pieces(dfa.state_count(), steps);
        let actives: Vec<_> = pieces.iter().map(|piece| among(active, piece)).collect();
        let signing_rounds = if active.len() > STATES_FOR_ONE_ROUND { 2 } else { 1 };
        for left in (0..rounds).rev() {
            let round = Round {
                dfa,
                digests: &digests,
                own_weight: mix(!(left as u64)),
                signs: left < signing_rounds,
            };
            let nexts = parallel::cut(&mut next, pieces.iter().map(Range::len));
            let signatures = parallel::cut(&mut values, actives.iter().map(|active| active.len()));
            let jobs = pieces.iter().zip(&actives).zip(nexts.into_iter().zip(signatures)).collect();
            parallel::map(jobs, |((piece, active), (next, signatures))| {
                round.run(piece.start, active, next, signatures);
            });
            std::mem::swap(&mut digests, &mut next);
        }
        values
    }
}

/// Those of the sorted states that lie in a range.
pub(super) fn among<'s>(states: &'s [StateId], range: &Range<usize>) -> &'s [StateId] {
    let position = |bound: usize| states.partition_point(|state| state.index() < bound);
    &states[position(range.start)..position(range.end)]
}

/// A state's hash in a round is a sum of digests, its own and its successors', each times a weight.
#[derive(Clone, Copy)]
struct Round<'a> {
    dfa: Dfa<'a>,
    digests: &'a [u16],
    own_weight: u64,
    /// Whether the hashes go into the signatures, too.
    signs: bool,
}

impl Round<'_> {
    /// States are taken this many at a time, so that their sums stay in the first-level cache.
    const BLOCK: usize = 1 << 9;
    /// A row of up to this many edges is short.
    const SHORT: usize = 6;

    /// Runs on the states from `first` on that `next` has room for.
    fn run(self, first: usize, active: &[StateId], next: &mut [u16], signatures: &mut [u64]) {
        let sign = |signature: &mut u64, hash: u64| *signature = mix(signature.wrapping_add(hash));
        if 3 * active.len() <= next.len() {
            for (&state, signature) in active.iter().zip(signatures) {
                let hash = self.with_own(self.row_sum(state), self.digests[state.index()]);
                next[state.index() - first] = digest(hash);
                if self.signs {
                    sign(signature, hash);
                }
            }
            return;
        }
        // Where most states are active, it is quicker to take all.
        let mut unsigned = active.iter().zip(signatures).peekable();
        let mut hashes = [0; Self::BLOCK];
        for (first, next) in (first..).step_by(Self::BLOCK).zip(next.chunks_mut(Self::BLOCK)) {
            let hashes = &mut hashes[..next.len()];
            self.row_sums(first, hashes);
            for ((hash, next), &own) in hashes.iter_mut().zip(next).zip(&self.digests[first..]) {
                *hash = self.with_own(*hash, own);
                *next = digest(*hash);
            }
            let end = first + hashes.len();
            while self.signs
                && let Some((state, signature)) = unsigned.next_if(|(state, _)| state.index() < end)
            {
                sign(signature, hashes[state.index() - first]);
            }
        }
    }

    /// The sums over the rows from `first` on. A loop over each short row would be mispredicted,
    /// and so fetch few digests at a time.
    fn row_sums(self, first: usize, sums: &mut [u64]) {
        let edges = self.dfa.rows().items_of(first..first + sums.len());
        match self.dfa.is_complete().then_some(self.dfa.symbol_count()) {
            Some(2) => self.full_row_sums::<2>(edges, sums),
            Some(3) => self.full_row_sums::<3>(edges, sums),
            Some(4) => self.full_row_sums::<4>(edges, sums),
            _ if edges.len() <= Self::SHORT * sums.len() => self.short_row_sums(first, edges, sums),
            _ => {
                for (state, sum) in (first..).zip(sums) {
                    *sum = self.row_sum(StateId::new(state));
                }
            }
        }
    }

    fn full_row_sums<const WIDTH: usize>(self, edges: &[Edge], sums: &mut [u64]) {
        for (row, sum) in edges.as_chunks::<WIDTH>().0.iter().zip(sums) {
            let terms = row.iter().enumerate().map(|(symbol, edge)| self.term(symbol, edge));
            *sum = terms.fold(0, u64::wrapping_add);
        }
    }

    /// Takes each row's sum as a difference of sums over all the edges so far.
    fn short_row_sums(self, first: usize, edges: &[Edge], sums: &mut [u64]) {
        let (mut running, mut sum) = ([0_u64; Self::SHORT * Self::BLOCK + 1], 0_u64);
        for (slot, edge) in running[1..].iter_mut().zip(edges) {
            sum = sum.wrapping_add(self.term(edge.symbol.index(), edge));
            *slot = sum;
        }
        let offsets = &self.dfa.rows().offsets()[first..];
        let before = |offset: u32| running[(offset - offsets[0]) as usize];
        for (sum, ends) in sums.iter_mut().zip(offsets.windows(2)) {
            *sum = before(ends[1]).wrapping_sub(before(ends[0]));
        }
    }

    #[inline(always)]
    fn row_sum(self, state: StateId) -> u64 {
        let terms = self.dfa.row(state).iter().map(|edge| self.term(edge.symbol.index(), edge));
        terms.fold(0, u64::wrapping_add)
    }

    #[inline(always)]
    fn term(self, symbol: usize, edge: &Edge) -> u64 {
        mix(symbol as u64).wrapping_mul(self.digests[edge.target.index()].into())
    }

    #[inline(always)]
    fn with_own(self, sum: u64, own: u16) -> u64 {
        sum.wrapping_add(self.own_weight.wrapping_mul(own.into()))
    }
}
