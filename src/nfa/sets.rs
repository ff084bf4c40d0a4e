//! Sets of states stored back to back, and a table that numbers each distinct one.

use std::hash::{BuildHasher, Hash};

use crate::automaton::StateId;

/// A growing sequence of sets.
pub(crate) trait Sets: Default {
    type Set: ?Sized + Eq + Hash;

    fn len(&self) -> usize;
    fn set(&self, index: usize) -> &Self::Set;
    fn push(&mut self, set: &Self::Set);
    fn clear(&mut self);
    /// The bytes in use.
    fn bytes(&self) -> usize;
}

/// Sets of a fixed size, such as bits in a few words.
impl<T: Copy + Eq + Hash> Sets for Vec<T> {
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
}

/// Sets as slices. Unlike the rows of a graph, they may total more than 32 bits can count.
#[derive(Default)]
pub(crate) struct Slices<T> {
    members: Vec<T>,
    ends: Vec<usize>,
}

pub(crate) type SortedLists = Slices<StateId>;

impl<T: Copy + Default + Eq + Hash> Sets for Slices<T> {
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
}

/// Numbers sets in the order in which they first come.
///
/// The table is our own so that [`SetTable::warm`] can fetch many slots at once. A set's place is
/// the top of its hash, which the slot keeps: growing reads and writes in order, and touches no set.
pub(crate) struct SetTable<S> {
    sets: S,
    slots: Vec<Slot>,
    hasher: foldhash::quality::RandomState,
}

/// A hash in the upper half and the set's number plus one in the lower; zero if vacant.
type Slot = u64;

impl<S: Sets> SetTable<S> {
    pub(crate) fn new() -> Self {
        Self { sets: S::default(), slots: vec![0; 64], hasher: Default::default() }
    }

    #[inline]
    pub(crate) fn sets(&self) -> &S {
        &self.sets
    }

    /// The most memory that it holds at this size, in the midst of growing too.
    pub(crate) fn peak_bytes(&self) -> usize {
        let next_slots = if self.sets.len() * 2 > self.slots.len() { 2 } else { 0 };
        2 * self.sets.bytes() + (1 + next_slots) * self.slots.bytes()
    }

    #[inline]
    pub(crate) fn hash(&self, set: &S::Set) -> u32 {
        self.hasher.hash_one(set) as u32
    }

    /// Brings the slots of these hashes into the cache. The loads overlap, as those of lookups cannot.
    pub(crate) fn warm(&self, hashes: &[u32]) {
        let slots = hashes.iter().map(|&hash| self.slots[self.home(hash)]);
        std::hint::black_box(slots.fold(0, |all, slot| all | slot));
    }

    /// The number of `set`, whose hash is `hash`.
    #[inline]
    pub(crate) fn intern(&mut self, set: &S::Set, hash: u32) -> usize {
        let mut at = self.home(hash);
        while self.slots[at] != 0 {
            let slot = self.slots[at];
            let number = slot as u32 as usize - 1;
            if (slot >> 32) as u32 == hash && self.sets.set(number) == set {
                return number;
            }
            at = self.after(at);
        }
        self.sets.push(set);
        self.slots[at] = Slot::from(hash) << 32 | self.sets.len() as Slot;
        if self.sets.len() * 8 > self.slots.len() * 5 {
            self.grow();
        }
        self.sets.len() - 1
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    #[inline]
    fn after(&self, at: usize) -> usize {
        (at + 1) & (self.slots.len() - 1)
    }

    #[cold]
    fn grow(&mut self) {
        // Written, not just zeroed: a fresh page that is read first is faulted in twice.
        let mut larger = Vec::new();
        larger.resize(self.slots.len() * 2, std::hint::black_box(0));
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot != 0 {
                let mut at = self.home((slot >> 32) as u32);
                while self.slots[at] != 0 {
                    at = self.after(at);
                }
                self.slots[at] = slot;
            }
        }
    }
}
