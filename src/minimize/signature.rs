//! A 64-bit summary of each state's behaviour, refined in rounds on all cores.
//!
//! A round is a round of Moore's algorithm with hashes in place of block numbers, so it needs no
//! table, no sort and no reverse edges. The invariant is that equivalent states have equal
//! signatures. The converse is only likely, and nothing here relies on it.
//!
//! A state sees only a 16-bit digest of each successor's signature, so that the table which a round
//! reads at random stays in the cache. A difference that one digest hides shows in a later one.

use super::chains;
use crate::automaton::{Dfa, Edge, StateId};
use crate::hash::mix;
use crate::parallel;

pub(super) struct Signatures<'a> {
    dfa: Dfa<'a>,
    /// Zero for a dead state, which makes an edge into it count as no edge.
    values: Vec<u64>,
    /// The bits that are kept. Tests clear most of them to force collisions.
    mask: u64,
    salt: u64,
}

impl<'a> Signatures<'a> {
    pub(super) fn new(dfa: Dfa<'a>, is_useful: &[bool], mask: u64) -> Self {
        let values = parallel::generate(dfa.state_count(), |state| {
            let color = dfa.colors()[state].index() as u64;
            mix(color) & mask & u64::from(is_useful[state]).wrapping_neg()
        });
        Self { dfa, values, mask, salt: 0 }
    }

    #[inline]
    pub(super) fn get(&self, state: StateId) -> u64 {
        self.values[state.index()]
    }

    /// Runs rounds on the sorted `active` states, which take `steps` steps each. With each active
    /// state, all that are equivalent to it must be active.
    pub(super) fn refine(&mut self, active: &[StateId], steps: usize, rounds: usize) {
        if rounds == 0 {
            return;
        }
        let (dfa, mask) = (self.dfa, self.mask);
        // The signature of a state that is not active stands still, so its digest is drawn anew.
        self.salt = mix(self.salt) | 1;
        let digest = |state: usize| (self.values[state].wrapping_mul(self.salt) >> 48) as u16;
        let digests = || parallel::generate(dfa.state_count(), digest);
        let (mut digests, mut next) = (digests(), digests());
        let pieces = parallel::pieces(dfa.state_count(), steps);
        for _ in 0..rounds {
            let lengths = || pieces.iter().map(|piece| piece.len());
            let parts = parallel::cut(&mut self.values, lengths())
                .into_iter()
                .zip(parallel::cut(&mut next, lengths()));
            parallel::map(pieces.iter().zip(parts).collect(), |(piece, (values, next))| {
                let position = |state: usize| active.partition_point(|other| other.index() < state);
                let active = &active[position(piece.start)..position(piece.end)];
                let round = Round { dfa, digests: &digests, mask, first: piece.start };
                round.run(active, values, next);
            });
            std::mem::swap(&mut digests, &mut next);
        }
    }

    /// Takes in all that lies along each state's first edge, that edge's target's first edge, and
    /// so on without end, for which a chain of n states would need n rounds.
    pub(super) fn follow_chains(&mut self, is_useful: &[bool]) {
        let links = parallel::generate(self.values.len(), |state| {
            let mut targets = self.dfa.rows()[state].iter().map(|edge| edge.target);
            let target = targets.find(|target| is_useful[state] && is_useful[target.index()]);
            target.unwrap_or(StateId::NONE)
        });
        chains::sum(&mut self.values, links);
        parallel::change_each(&mut self.values, |value| *value &= self.mask);
    }
}

/// One round on the states from `first` on.
#[derive(Clone, Copy)]
struct Round<'a> {
    dfa: Dfa<'a>,
    digests: &'a [u16],
    mask: u64,
    first: usize,
}

impl Round<'_> {
    /// Edges are taken this many at a time, so that their sums stay in the first-level cache.
    const BLOCK: usize = 1 << 10;

    /// A loop over each short row would be mispredicted, and so fetch few digests at a time. Where
    /// most states are active, this sums the terms of all edges in a block instead, and takes each
    /// row's sum as a difference.
    fn run(self, mut active: &[StateId], values: &mut [u64], next: &mut [u16]) {
        let (offsets, edges) = (self.dfa.rows().offsets(), self.dfa.rows().items());
        let is_dense = 3 * active.len() > values.len();
        let mut advance = |state: StateId, sum: u64| {
            let at = state.index() - self.first;
            values[at] = mix(values[at].wrapping_add(sum)) & self.mask;
            next[at] = values[at] as u16;
        };
        let mut sums = [0_u64; Self::BLOCK + 1];
        while let [state, rest @ ..] = active {
            let base = offsets[state.index()] as usize;
            let near = &active[..if is_dense { active.len().min(Self::BLOCK) } else { 0 }];
            let count = near
                .partition_point(|state| offsets[state.index() + 1] as usize <= base + Self::BLOCK);
            if count == 0 {
                advance(
                    *state,
                    self.dfa.row(*state).iter().fold(0, |sum, edge| self.add(sum, edge)),
                );
                active = rest;
                continue;
            }
            let (block, rest) = active.split_at(count);
            let end = offsets[block[count - 1].index() + 1] as usize;
            let mut sum = 0;
            for (slot, edge) in sums[1..].iter_mut().zip(&edges[base..end]) {
                sum = self.add(sum, edge);
                *slot = sum;
            }
            for &state in block {
                let ends = &offsets[state.index()..][..2];
                advance(
                    state,
                    sums[ends[1] as usize - base].wrapping_sub(sums[ends[0] as usize - base]),
                );
            }
            active = rest;
        }
    }

    #[inline(always)]
    fn add(self, sum: u64, edge: &Edge) -> u64 {
        let digest = u64::from(self.digests[edge.target.index()]);
        sum.wrapping_add(mix(edge.symbol.index() as u64).wrapping_mul(digest))
    }
}
