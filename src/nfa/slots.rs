//! A hash table from sets to their numbers, which holds no sets itself.
//!
//! It is our own so that [`Slots::warm`] can fetch many slots at once. A set's place is the top of
//! its hash, which the slot keeps: growing reads and writes in order, and touches no set.

use std::hint::black_box;

use super::Sets;

/// A hash in the upper half and the set's number plus one in the lower; zero if vacant.
type Slot = u64;

pub(super) struct Slots {
    slots: Vec<Slot>,
    used: usize,
}

/// Where a set is in the table, or would be. It is valid until the table grows.
#[derive(Clone, Copy)]
pub(super) struct Place(usize);

fn hash_in(slot: Slot) -> u32 {
    (slot >> 32) as u32
}

fn number_in(slot: Slot) -> usize {
    (slot as u32).wrapping_sub(1) as usize
}

impl Default for Slots {
    fn default() -> Self {
        Self { slots: vec![0; 16], used: 0 }
    }
}

impl Slots {
    pub(super) fn bytes(&self) -> usize {
        self.slots.bytes()
    }

    /// The most memory that it holds at this size, in the midst of growing too.
    pub(super) fn peak_bytes(&self) -> usize {
        if self.used * 2 > self.slots.len() { 3 * self.bytes() } else { self.bytes() }
    }

    /// Brings the slots of these hashes into the cache, and then the sets that they point to.
    /// These loads overlap, as those of lookups cannot.
    #[inline]
    pub(super) fn warm<'a>(homes: impl Iterator<Item = (&'a Self, u32)> + Clone, sets: &impl Sets) {
        let slots = homes.map(|(table, hash)| (table.slots[table.home(hash)], hash));
        black_box(slots.clone().fold(0, |all, (slot, _)| all | slot));
        for (slot, hash) in slots {
            let is_candidate = (hash_in(slot) == hash) & (number_in(slot) < sets.len());
            sets.warm(std::hint::select_unpredictable(is_candidate, number_in(slot), 0));
        }
    }

    /// The number that has this hash and passes `is_same`, or else the vacant place for one.
    #[inline]
    pub(super) fn find(&self, hash: u32, is_same: impl Fn(usize) -> bool) -> Result<usize, Place> {
        let mut at = self.home(hash);
        while let slot @ 1.. = self.slots[at] {
            if hash_in(slot) == hash && is_same(number_in(slot)) {
                return Ok(number_in(slot));
            }
            at = (at + 1) & (self.slots.len() - 1);
        }
        Err(Place(at))
    }

    /// Fills a vacant place, for which there must be [room](Slots::reserve).
    #[inline]
    pub(super) fn fill(&mut self, place: Place, hash: u32, number: usize) {
        self.slots[place.0] = Slot::from(hash) << 32 | (number as Slot + 1);
        self.used += 1;
    }

    #[inline]
    pub(super) fn renumber(&mut self, place: Place, number: usize) {
        let slot = &mut self.slots[place.0];
        *slot = Slot::from(hash_in(*slot)) << 32 | (number as Slot + 1);
    }

    /// The number of `set` among `sets`, to which it is added if it is new.
    #[inline]
    pub(super) fn intern<S: Sets>(&mut self, sets: &mut S, set: &S::Set, hash: u32) -> usize {
        self.reserve(1);
        self.find(hash, |number| sets.set(number) == set).unwrap_or_else(|place| {
            self.fill(place, hash, sets.len());
            sets.push(set);
            sets.len() - 1
        })
    }

    /// Makes room for `more` sets.
    #[inline]
    pub(super) fn reserve(&mut self, more: usize) {
        while (self.used + more) * 8 > self.slots.len() * 5 {
            self.grow();
        }
    }

    #[inline]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.slots.len() as u64) >> 32) as usize
    }

    #[cold]
    fn grow(&mut self) {
        // Written, not just zeroed: a fresh page that is read first is faulted in twice.
        let mut larger = Vec::new();
        larger.resize(self.slots.len() * 2, black_box(0));
        for slot in std::mem::replace(&mut self.slots, larger) {
            if slot != 0
                && let Err(place) = self.find(hash_in(slot), |_| false)
            {
                self.slots[place.0] = slot;
            }
        }
    }
}
