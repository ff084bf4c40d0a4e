//! A 64-bit summary of each state's behaviour, refined in rounds on all cores.
//!
//! A round is a round of Moore's algorithm with hashes in place of block numbers, so it needs no
//! table, no sort and no reverse edges. The invariant is that equivalent states have equal
//! signatures. The converse is only likely, and nothing here relies on it.
//!
//! A state sees only a 16-bit digest of each successor's signature, so that the table which a round
//! reads at random stays in the cache. A difference that one digest hides shows in a later one.

use super::chains;
use crate::automaton::{Dfa, StateId};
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
                let digests = &digests[..];
                let position = |state: usize| active.partition_point(|other| other.index() < state);
                for &state in &active[position(piece.start)..position(piece.end)] {
                    let at = state.index() - piece.start;
                    let sum = dfa.row(state).iter().fold(values[at], |sum, edge| {
                        let digest = u64::from(digests[edge.target.index()]);
                        sum.wrapping_add(mix(edge.symbol.index() as u64).wrapping_mul(digest))
                    });
                    values[at] = mix(sum) & mask;
                    next[at] = values[at] as u16;
                }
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
