//! Finds the names of a large file without hashing: those like `q17` by their number, and those of
//! one byte by its value.

use std::hint::select_unpredictable;
use std::num::NonZeroU32;

use super::words::WordId;
use crate::bytewise::{self, Literal};
use crate::cache;
use crate::text::numeral;

const NO_WORD: WordId = WordId::new(u32::MAX as usize);

/// A place in the table: the bytes come first, and then the numbers.
#[derive(Clone, Copy)]
pub(super) struct Slot(NonZeroU32);

impl Slot {
    const FIRST_NUMBER: usize = 1 << 8;

    #[inline]
    fn new(index: usize) -> Option<Self> {
        NonZeroU32::new(index.try_into().ok()?).map(Self)
    }

    #[inline]
    fn index(self) -> usize {
        self.0.get() as usize
    }

    #[inline]
    pub(super) fn number(self) -> Option<usize> {
        self.index().checked_sub(Self::FIRST_NUMBER)
    }
}

/// A name that has a slot, and where it stands in a text of less than 4 GB.
#[derive(Clone, Copy)]
pub(super) struct Key {
    pub slot: Slot,
    start: u32,
    end: u32,
}

impl Key {
    #[inline]
    pub(super) fn text_in(self, text: &str) -> &str {
        &text[self.start as usize..self.end as usize]
    }
}

/// By default, no name has a slot.
#[derive(Default)]
pub(super) struct Slots<'a> {
    /// What stands before the numbers.
    pub prefix: &'a str,
    /// The same, unless it is long.
    short_prefix: Option<Literal>,
    number_bound: usize,
    words: Vec<WordId>,
}

impl<'a> Slots<'a> {
    /// The length of the file bounds the memory that a large number takes.
    pub(super) fn for_names_like(state: &'a str, byte_count: usize) -> Self {
        let prefix = state.trim_end_matches(|c: char| c.is_ascii_digit());
        let (short_prefix, words) =
            (Literal::new(prefix.as_bytes()), vec![NO_WORD; Slot::FIRST_NUMBER]);
        Self { prefix, short_prefix, number_bound: byte_count / 2, words }
    }

    /// No name so far has a greater number.
    pub(super) fn greatest_number(&self) -> Option<usize> {
        self.words.len().checked_sub(Slot::FIRST_NUMBER + 1)
    }

    #[inline]
    fn of_number(&self, number: usize) -> Option<Slot> {
        Slot::new(Slot::FIRST_NUMBER + Some(number).filter(|&it| it < self.number_bound)?)
    }

    #[inline]
    pub(super) fn of(&self, name: &str) -> Option<Slot> {
        match (name.strip_prefix(self.prefix).and_then(numeral), name.as_bytes()) {
            _ if self.words.is_empty() => None,
            (Some(number), _) => self.of_number(number.try_into().ok()?),
            (None, &[byte]) => Slot::new(byte.into()),
            (None, _) => None,
        }
    }

    /// The key of the name that `rest`, the end of `text`, may start with, and what follows it. That
    /// says whether the name ends there.
    #[inline(always)]
    pub(super) fn split<'t>(&self, text: &[u8], rest: &'t [u8]) -> Option<(Key, &'t [u8])> {
        let digits = self.short_prefix.as_ref()?.strip(rest);
        let (slot, after) = match digits.filter(|it| it.first().is_some_and(u8::is_ascii_digit)) {
            Some(digits) => {
                let (number, after) = bytewise::split_numeral(digits)?;
                (self.of_number(number)?, after)
            }
            // Near the end of the text, a prefix is not seen.
            None if rest.len() < 16 => return None,
            None => {
                (Slot::new(Some(rest[0]).filter(u8::is_ascii_alphanumeric)?.into())?, &rest[1..])
            }
        };
        let [start, end] = [rest, after].map(|part| (text.len() - part.len()) as u32);
        Some((Key { slot, start, end }, after))
    }

    pub(super) fn word(&self, slot: Slot) -> Option<WordId> {
        self.words.get(slot.index()).copied().filter(|&word| word != NO_WORD)
    }

    /// The slot's word, which becomes `new` if it has none.
    #[inline]
    pub(super) fn word_or(&mut self, slot: Slot, new: WordId) -> WordId {
        if slot.index() >= self.words.len() {
            self.words.resize(slot.index() + 1, NO_WORD);
        }
        let word = &mut self.words[slot.index()];
        // Whether it is new cannot be foreseen, so there is no branch on it.
        *word = select_unpredictable(*word == NO_WORD, new, *word);
        *word
    }

    /// Finds the word of each key, and returns the keys of the new words, which count from `word_count`.
    pub(super) fn fill<'k>(
        &mut self,
        keys: &'k mut [Key],
        word_count: usize,
        words: &mut [WordId],
    ) -> &'k [Key] {
        cache::warm(
            keys.iter().filter_map(|key| self.words.get(key.slot.index())).map(|it| it.index()),
        );
        let mut new_count = 0;
        for (at, word) in words.iter_mut().enumerate() {
            let (key, new) = (keys[at], WordId::new(word_count + new_count));
            *word = self.word_or(key.slot, new);
            keys[new_count] = key;
            new_count += usize::from(*word == new);
        }
        &keys[..new_count]
    }
}
