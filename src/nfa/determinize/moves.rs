//! What the subset construction asks of a representation of subsets.

use std::hash::BuildHasher;
use std::ops::Range;

use crate::automaton::{StateId, SymbolId};
use crate::nfa::sets::{Hasher, Sets};

pub(super) type Set<M> = <<M as Moves>::Sets as Sets>::Set;

/// A representation of subsets, and how they move.
pub(super) trait Moves: Sync {
    type Sets: Sets;
    /// What each thread works in.
    type Scratch: Send;

    /// It is quickest at this many subsets at a time, or a multiple.
    const GRAIN: usize = 1;

    fn scratch(&self) -> Self::Scratch;

    /// Adds the subset of these states, which are in order.
    fn push(&self, sets: &mut Self::Sets, members: &[StateId]);

    fn members(&self, set: &Set<Self>) -> impl Iterator<Item = StateId>;

    fn accepting_members(&self, set: &Set<Self>) -> impl Iterator<Item = StateId>;

    /// How many subsets there can be, if each has a [`Moves::code`] below that.
    fn code_count(&self) -> Option<usize> {
        None
    }

    /// A number that no other subset has. It means nothing without a [`Moves::code_count`].
    fn code(_set: &Set<Self>) -> usize {
        0
    }

    /// Adds a row for each of these subsets: its non-empty successors in order of symbol.
    fn expand(
        &self,
        scratch: &mut Self::Scratch,
        sets: &Self::Sets,
        range: Range<usize>,
        successors: &mut Successors<Self::Sets>,
    ) -> Result<(), OutOfRoom>;
}

/// The successors would pass the memory limit.
pub(super) struct OutOfRoom;

/// The successors of a run of subsets, before they have numbers.
#[derive(Default)]
pub(super) struct Successors<S> {
    pub sets: S,
    pub hashes: Vec<u32>,
    pub symbols: Vec<SymbolId>,
    /// Where the successors of each subset end.
    pub ends: Vec<u32>,
    /// The work that they took.
    pub steps: usize,
    hasher: Hasher,
    room: usize,
}

impl<S: Sets> Successors<S> {
    /// Empties it, for sets of up to `room` bytes in all.
    pub(super) fn begin(&mut self, hasher: &Hasher, room: usize) {
        self.sets.clear();
        self.hashes.clear();
        self.symbols.clear();
        self.ends.clear();
        (self.steps, self.hasher, self.room) = (0, hasher.clone(), room);
    }

    #[inline]
    pub(super) fn push(&mut self, symbol: SymbolId, set: &S::Set) -> Result<(), OutOfRoom> {
        self.sets.push(set);
        self.hashes.push(self.hasher.hash_one(set) as u32);
        self.symbols.push(symbol);
        if self.sets.bytes() > self.room { Err(OutOfRoom) } else { Ok(()) }
    }

    #[inline]
    pub(super) fn end_row(&mut self) {
        self.ends.push(self.hashes.len() as u32);
    }
}
