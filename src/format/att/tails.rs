//! Numbers the distinct tails of arcs. Nearly all fit a machine word, and are looked up as one.
//!
//! Real weights would make every tail distinct, so they are *cut*: the tail is stored with a
//! stand-in, and the weight with the arc.

use foldhash::HashMap;
use hashbrown::HashTable;

use super::weight;
use crate::automaton::{Lists, Weight, id};
use crate::error::Place;
use crate::hash::mix;
use crate::text::numeral;

id! {
    /// A distinct tail.
    TailId
}

/// Numerals below this are looked up by their value, which is quicker still. It covers Unicode.
pub(super) const NUMERALS: u64 = 0x11_0000;

/// What a cut tail is stored behind. No tail holds it.
const CUT: &[u8] = b"\n";

pub(super) struct Tail<'a> {
    pub text: &'a [u8],
    /// Where it first stands.
    pub place: Place,
    /// Whether its last column is a stand-in for the weights of its arcs.
    pub is_cut: bool,
}

/// If the tail ends in a decimal other than zero, gives that and its text, and makes `key` the
/// tail to store.
#[inline]
pub(super) fn cut_weight<'t>(tail: &'t [u8], key: &mut Vec<u8>) -> Option<(Weight, &'t [u8])> {
    let column = weight::last_column(tail)?;
    let (before, text, after) = (&tail[..column.start], &tail[column.clone()], &tail[column.end..]);
    let value = weight::parse_decimal(text).filter(|&value| value != Weight::ZERO)?;
    // foma writes an acceptor's label twice.
    if before.trim_ascii() == text {
        return None;
    }
    // It keeps the form of the weight, which tells the tools apart.
    let stand_in: &[u8] = match (weight::has_six_decimals(text), text.ends_with(b"0")) {
        (true, true) => b"0.500000",
        (true, false) => b"0.015625",
        (false, _) => b"0.5",
    };
    key.clear();
    [CUT, before, stand_in, after].iter().for_each(|part| key.extend_from_slice(part));
    Some((value, text))
}

#[derive(Debug, Default)]
pub(super) struct Tails {
    texts: Lists<u8>,
    /// Where each first stands.
    places: Vec<Place>,
    /// For each small number, the index plus one of the tail that is its numeral, or zero.
    numerals: Vec<u32>,
    /// The other tails, by [`word_of`] where they have one.
    short: HashTable<(u64, TailId)>,
    long: HashMap<Box<[u8]>, TailId>,
}

/// A tail of up to seven bytes and its line feed as one number, first byte lowest.
fn word_of(tail: &[u8]) -> Option<u64> {
    (tail.len() < 8)
        .then(|| tail.iter().rfold(u64::from(b'\n'), |word, &byte| word << 8 | u64::from(byte)))
}

impl Tails {
    pub(super) fn len(&self) -> usize {
        self.places.len()
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = Tail<'_>> {
        self.keys_from(0).map(|(key, place)| match key.strip_prefix(CUT) {
            Some(text) => Tail { text, place, is_cut: true },
            None => Tail { text: key, place, is_cut: false },
        })
    }

    /// The tails from this index on, as they were interned.
    pub(super) fn keys_from(&self, first: usize) -> impl Iterator<Item = (&[u8], Place)> {
        (first..self.len()).map(|index| (&self.texts[index], self.places[index]))
    }

    /// The tail that is this number in its usual spelling, if it is small.
    #[inline]
    pub(super) fn find_numeral(&self, value: usize) -> Option<TailId> {
        (*self.numerals.get(value)? as usize).checked_sub(1).map(TailId::new)
    }

    /// The tail with this [`word_of`], unless it is a small numeral.
    #[inline]
    pub(super) fn find_word(&self, word: u64) -> Option<TailId> {
        self.short.find(mix(word), |&(other, _)| other == word).map(|&(_, id)| id)
    }

    pub(super) fn find(&self, tail: &[u8]) -> Option<TailId> {
        match (small_numeral(tail), word_of(tail)) {
            (Some(value), _) => self.find_numeral(value),
            (None, Some(word)) => self.find_word(word),
            (None, None) => self.long.get(tail).copied(),
        }
    }

    pub(super) fn intern(&mut self, tail: &[u8], place: Place) -> TailId {
        self.find(tail).unwrap_or_else(|| {
            let id = TailId::new(self.len());
            self.texts.push(tail.iter().copied());
            self.places.push(place);
            if let Some(value) = small_numeral(tail) {
                self.numerals.resize(self.numerals.len().max(value + 1), 0);
                self.numerals[value] = self.len() as u32;
            } else if let Some(word) = word_of(tail) {
                self.short.insert_unique(mix(word), (word, id), |&(word, _)| mix(word));
            } else {
                self.long.insert(tail.into(), id);
            }
            id
        })
    }
}

fn small_numeral(tail: &[u8]) -> Option<usize> {
    numeral(tail).filter(|&value| value < NUMERALS).map(|value| value as usize)
}
