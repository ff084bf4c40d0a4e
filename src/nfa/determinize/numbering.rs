//! Gives subsets their numbers, in the order in which they first come, on all cores.
//!
//! The hash table is cut into shards by hash, and each shard looks up its own part of a batch. A
//! shard cannot know the number of a new subset, so it gives a provisional one. One pass over the
//! batch, in order, then deals out the true numbers. So they do not depend on the threads.
//!
//! Once a fair share of all possible subsets has come, a plain array replaces the hash table.

use std::hash::BuildHasher;

use super::moves::Successors;
use crate::automaton::StateId;
use crate::cache;
use crate::nfa::sets::{Hasher, Sets};
use crate::nfa::slots::{Place, Slots};
use crate::parallel;

const SHARDS: usize = 16;

/// Sets are looked up this many at a time, so that their cache misses overlap.
const GROUP: usize = 128;

/// A smaller table stays in the cache anyway.
const WORTH_WARMING: usize = 1 << 14;

fn shard_of(hash: u32) -> usize {
    hash as usize % SHARDS
}

/// Successors, and for each shard the hash and the index of those that belong to it.
#[derive(Default)]
pub(super) struct Piece<S> {
    pub successors: Successors<S>,
    by_shard: [Vec<(u32, u32)>; SHARDS],
}

impl<S> Piece<S> {
    pub(super) fn sort_by_shard(&mut self) {
        self.by_shard.iter_mut().for_each(Vec::clear);
        for (index, &hash) in (0..).zip(&self.successors.hashes) {
            self.by_shard[shard_of(hash)].push((hash, index));
        }
    }
}

/// Aligned so that two threads never write to one line of the cache.
#[derive(Default)]
#[repr(align(128))]
struct Shard {
    slots: Slots,
    /// The number of each of its successors in the batch. Provisional ones go on from the last true one.
    answers: Vec<u32>,
    /// For each provisional number, its slot, and the piece and index at which its set first came.
    new: Vec<(Place, u32, u32)>,
    /// The true number for each provisional one.
    numbers: Vec<u32>,
}

#[derive(Default)]
pub(super) struct Numbering<S> {
    pub sets: S,
    pub hasher: Hasher,
    shards: [Shard; SHARDS],
    /// The number of the subset with each code. While it is empty, the shards are used.
    by_code: Vec<StateId>,
}

impl<S: Sets> Numbering<S> {
    /// The most memory that it holds at this size, in the midst of growing too.
    pub(super) fn peak_bytes(&self) -> usize {
        // The shards are about equally full, so they all double at about the same time.
        2 * self.sets.bytes() + SHARDS * 2 * self.shards[0].slots.bytes() + self.by_code.bytes()
    }

    pub(super) fn is_by_code(&self) -> bool {
        !self.by_code.is_empty()
    }

    /// Changes to an array with a place for each code, if that is now worth its room.
    pub(super) fn consider_codes(
        &mut self,
        code_count: usize,
        code: impl Fn(&S::Set) -> usize,
        room: usize,
    ) {
        const MOST_CODES_PER_SET: usize = 32;
        if self.is_by_code()
            || code_count / MOST_CODES_PER_SET > self.sets.len()
            || code_count > room / 2 / size_of::<StateId>()
        {
            return;
        }
        self.shards = Default::default();
        self.by_code = parallel::generate(code_count, |_| StateId::NONE);
        for number in 0..self.sets.len() {
            self.by_code[code(self.sets.set(number))] = StateId::new(number);
        }
    }

    /// The number of each successor, once [`Numbering::is_by_code`].
    pub(super) fn number_by_code(
        &mut self,
        successors: &S,
        code: impl Fn(&S::Set) -> usize,
    ) -> impl Iterator<Item = StateId> {
        (0..successors.len()).map(move |index| {
            if index % GROUP == 0 {
                let group = index..successors.len().min(index + GROUP);
                cache::warm(group.map(|at| self.by_code[code(successors.set(at))].index()));
            }
            let set = successors.set(index);
            let number = &mut self.by_code[code(set)];
            if *number == StateId::NONE {
                *number = StateId::new(self.sets.len());
                self.sets.push(set);
            }
            *number
        })
    }

    pub(super) fn add(&mut self, set: &S::Set) {
        let hash = self.hasher.hash_one(set) as u32;
        self.shards[shard_of(hash)].slots.intern(&mut self.sets, set, hash);
    }

    /// Visits the number of each successor, on this thread.
    pub(super) fn number(
        &mut self,
        successors: &Successors<S>,
        mut visit: impl FnMut(usize, StateId),
    ) {
        for (group, hashes) in successors.hashes.chunks(GROUP).enumerate() {
            if self.sets.len() >= WORTH_WARMING {
                let homes = hashes.iter().map(|&hash| (&self.shards[shard_of(hash)].slots, hash));
                Slots::warm(homes, &self.sets);
            }
            for (index, &hash) in (group * GROUP..).zip(hashes) {
                let slots = &mut self.shards[shard_of(hash)].slots;
                visit(
                    index,
                    StateId::new(slots.intern(&mut self.sets, successors.sets.set(index), hash)),
                );
            }
        }
    }

    /// The same for several pieces that are sorted by shard, on all cores.
    pub(super) fn number_in_parallel(
        &mut self,
        pieces: &[&Piece<S>],
        mut visit: impl FnMut(&Successors<S>, usize, StateId),
    ) {
        let known = self.sets.len();
        parallel::map(self.shards.iter_mut().enumerate().collect(), |(index, shard)| {
            shard.look_up(index, pieces, &self.sets);
        });
        let mut answered = [0; SHARDS];
        for Piece { successors, .. } in pieces {
            for (index, &hash) in successors.hashes.iter().enumerate() {
                let shard = &mut self.shards[shard_of(hash)];
                let mut number = shard.answers[answered[shard_of(hash)]] as usize;
                answered[shard_of(hash)] += 1;
                if let Some(provisional) = number.checked_sub(known) {
                    if provisional == shard.numbers.len() {
                        shard.numbers.push(self.sets.len() as u32);
                        self.sets.push(successors.sets.set(index));
                    }
                    number = shard.numbers[provisional] as usize;
                }
                visit(successors, index, StateId::new(number));
            }
        }
        parallel::map(self.shards.iter_mut().collect(), |shard| {
            for ((place, ..), number) in shard.new.drain(..).zip(shard.numbers.drain(..)) {
                shard.slots.renumber(place, number as usize);
            }
        });
    }
}

impl Shard {
    fn look_up<S: Sets>(&mut self, shard: usize, pieces: &[&Piece<S>], known: &S) {
        self.answers.clear();
        self.slots.reserve(pieces.iter().map(|piece| piece.by_shard[shard].len()).sum());
        let set_at =
            |piece: u32, index: u32| pieces[piece as usize].successors.sets.set(index as usize);
        for (at, piece) in (0..).zip(pieces) {
            for group in piece.by_shard[shard].chunks(GROUP) {
                Slots::warm(group.iter().map(|&(hash, _)| (&self.slots, hash)), known);
                for &(hash, index) in group {
                    let set = set_at(at, index);
                    let is_same = |number: usize| match number.checked_sub(known.len()) {
                        None => known.set(number) == set,
                        Some(new) => set_at(self.new[new].1, self.new[new].2) == set,
                    };
                    let number = self.slots.find(hash, is_same).unwrap_or_else(|place| {
                        let provisional = known.len() + self.new.len();
                        self.slots.fill(place, hash, provisional);
                        self.new.push((place, at, index));
                        provisional
                    });
                    self.answers.push(number as u32);
                }
            }
        }
    }
}
