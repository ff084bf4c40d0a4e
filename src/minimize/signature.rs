//! A 64-bit summary of each state's behaviour, refined in rounds on all cores.
//!
//! A round is a round of Moore's algorithm with hashes in place of block numbers, so it needs no
//! table, no sort and no reverse edges. The invariant is that equivalent states have equal
//! signatures. The converse is only likely, and nothing here relies on it.

use crate::automaton::{Dfa, StateId};
use crate::hash::{fold, mix, spread};
use crate::parallel;

pub(super) struct Signatures<'a> {
    dfa: Dfa<'a>,
    /// Zero for a dead state, which makes an edge into it count as no edge.
    values: Vec<u64>,
    /// The bits that are kept. Tests clear most of them to force collisions.
    mask: u64,
}

impl<'a> Signatures<'a> {
    pub(super) fn new(dfa: Dfa<'a>, is_useful: &[bool], mask: u64) -> Self {
        let mut values = vec![0; dfa.state_count()];
        parallel::update(&mut values, dfa.state_count(), |first, values| {
            for (state, value) in (first..).zip(values) {
                let color = dfa.colors()[state].index() as u64;
                *value = if is_useful[state] { mix(color) & mask } else { 0 };
            }
        });
        Self { dfa, values, mask }
    }

    #[inline]
    pub(super) fn get(&self, state: StateId) -> u64 {
        self.values[state.index()]
    }

    /// Runs rounds on the sorted `active` states, which take `steps` steps each. With each active
    /// state, all that are equivalent to it must be active.
    pub(super) fn refine(&mut self, active: &[StateId], steps: usize, rounds: usize) {
        let (dfa, mask) = (self.dfa, self.mask);
        let mut next = self.values.clone();
        for _ in 0..rounds {
            let values = &self.values[..];
            parallel::update(&mut next, steps, |first, next| {
                let position = |state: usize| active.partition_point(|other| other.index() < state);
                for &state in &active[position(first)..position(first + next.len())] {
                    let sum = dfa.row(state).iter().fold(values[state.index()], |sum, edge| {
                        let factor = spread(edge.symbol.index() as u64);
                        sum.wrapping_add(fold(values[edge.target.index()], factor))
                    });
                    next[state.index() - first] = mix(sum) & mask;
                }
            });
            std::mem::swap(&mut self.values, &mut next);
        }
    }

    /// Takes in all that lies along each state's first edge, that edge's target's first edge, and
    /// so on. Each step doubles the distance, so a chain that needs n rounds takes log n steps.
    pub(super) fn follow_chains(&mut self, is_useful: &[bool]) {
        let (dfa, mask, count) = (self.dfa, self.mask, self.dfa.state_count());
        let first_target = |state: StateId| {
            let mut targets = dfa.row(state).iter().map(|edge| edge.target);
            targets.find(|target| is_useful[target.index()]).unwrap_or(state)
        };
        let mut links: Vec<Link> = dfa
            .states()
            .map(|state| Link { value: self.get(state), ahead: first_target(state) })
            .collect();
        let mut next = links.clone();
        for _ in 0..=count.ilog2() {
            parallel::update(&mut next, count, |first, next| {
                for (next, link) in next.iter_mut().zip(&links[first..]) {
                    let Link { value, ahead } = links[link.ahead.index()];
                    *next = Link {
                        value: mix(link.value.wrapping_add(value.rotate_left(23))) & mask,
                        ahead,
                    };
                }
            });
            std::mem::swap(&mut links, &mut next);
        }
        for ((value, link), &is_useful) in self.values.iter_mut().zip(&links).zip(is_useful) {
            *value = if is_useful { link.value } else { 0 };
        }
    }
}

/// The signature of a stretch of chain, and the state after it. Packed to spare memory traffic.
#[derive(Clone, Copy)]
#[repr(C, packed(4))]
struct Link {
    value: u64,
    ahead: StateId,
}
