//! Sets of states stored back to back, and a table that numbers each distinct one.

use std::hash::{BuildHasher, Hash};
use std::hint::black_box;

use super::slots::Slots;
use crate::automaton::StateId;

/// A growing sequence of sets.
pub(crate) trait Sets: Default + Send + Sync {
    type Set: ?Sized + Eq + Hash;

    fn len(&self) -> usize;
    fn set(&self, index: usize) -> &Self::Set;
    fn push(&mut self, set: &Self::Set);
    fn clear(&mut self);
    /// The bytes in use.
    fn bytes(&self) -> usize;
    /// Brings a set into the cache.
    fn warm(&self, index: usize);
}

/// Sets of a fixed size, such as bits in a few words.
impl<T: Copy + Eq + Hash + Send + Sync> Sets for Vec<T> {
    type Set = T;

    #[inline]
    fn len(&self) -> usize {
        Vec::len(self)
    }

    #[inline]
    fn set(&self, index: usize) -> &T {
        &self[index]
    }

    #[inline]
    fn push(&mut self, set: &T) {
        Vec::push(self, *set);
    }

    fn clear(&mut self) {
        Vec::clear(self);
    }

    #[inline]
    fn bytes(&self) -> usize {
        size_of_val(self.as_slice())
    }

    #[inline]
    fn warm(&self, index: usize) {
        black_box(self[index]);
    }
}

/// Sets as slices. Unlike the rows of a graph, they may total more than 32 bits can count.
#[derive(Default)]
pub(crate) struct Slices<T> {
    members: Vec<T>,
    ends: Vec<usize>,
}

pub(crate) type SortedLists = Slices<StateId>;

impl<T: Copy + Default + Eq + Hash + Send + Sync> Sets for Slices<T> {
    type Set = [T];

    #[inline]
    fn len(&self) -> usize {
        self.ends.len()
    }

    #[inline]
    fn set(&self, index: usize) -> &[T] {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.members[start..self.ends[index]]
    }

    #[inline]
    fn push(&mut self, set: &[T]) {
        self.members.extend_from_slice(set);
        self.ends.push(self.members.len());
    }

    fn clear(&mut self) {
        self.members.clear();
        self.ends.clear();
    }

    #[inline]
    fn bytes(&self) -> usize {
        self.members.bytes() + self.ends.bytes()
    }

    #[inline]
    fn warm(&self, index: usize) {
        black_box(self.set(index).first().copied());
    }
}

/// Numbers sets in the order in which they first come.
pub(crate) struct SetTable<S> {
    sets: S,
    slots: Slots,
    hasher: Hasher,
}

pub(super) type Hasher = foldhash::quality::RandomState;

impl<S: Sets> SetTable<S> {
    pub(crate) fn new() -> Self {
        Self { sets: S::default(), slots: Slots::default(), hasher: Hasher::default() }
    }

    #[inline]
    pub(crate) fn sets(&self) -> &S {
        &self.sets
    }

    /// The most memory that it holds at this size, in the midst of growing too.
    pub(crate) fn peak_bytes(&self) -> usize {
        2 * self.sets.bytes() + self.slots.peak_bytes()
    }

    #[inline]
    pub(crate) fn hash(&self, set: &S::Set) -> u32 {
        self.hasher.hash_one(set) as u32
    }

    /// The number of `set`, whose hash is `hash`.
    #[inline]
    pub(crate) fn intern(&mut self, set: &S::Set, hash: u32) -> usize {
        self.slots.intern(&mut self.sets, set, hash)
    }
}
