//! Numbers the distinct tails of arcs. Nearly all fit a machine word, and are looked up as one.

use foldhash::HashMap;
use hashbrown::HashTable;

use crate::error::Place;
use crate::hash::mix;

#[derive(Debug, Default)]
pub(super) struct Tails {
    /// Each tail, and where it first stands.
    entries: Vec<(Box<[u8]>, Place)>,
    /// By [`word_of`].
    short: HashTable<(u64, u32)>,
    long: HashMap<Box<[u8]>, u32>,
}

/// A tail of up to seven bytes and its line feed as one number, first byte lowest.
fn word_of(tail: &[u8]) -> Option<u64> {
    (tail.len() < 8)
        .then(|| tail.iter().rfold(u64::from(b'\n'), |word, &byte| word << 8 | u64::from(byte)))
}

impl Tails {
    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (&[u8], Place)> {
        self.entries.iter().map(|(tail, place)| (&**tail, *place))
    }

    #[inline]
    pub(super) fn find_word(&self, word: u64) -> Option<u32> {
        self.short.find(mix(word), |&(other, _)| other == word).map(|&(_, index)| index)
    }

    pub(super) fn find(&self, tail: &[u8]) -> Option<u32> {
        match word_of(tail) {
            Some(word) => self.find_word(word),
            None => self.long.get(tail).copied(),
        }
    }

    pub(super) fn intern(&mut self, tail: &[u8], place: Place) -> u32 {
        self.find(tail).unwrap_or_else(|| {
            let index = self.entries.len() as u32;
            self.entries.push((tail.into(), place));
            if let Some(word) = word_of(tail) {
                self.short.insert_unique(mix(word), (word, index), |&(word, _)| mix(word));
            } else {
                self.long.insert(tail.into(), index);
            }
            index
        })
    }
}
