//! Strings stored back to back, and a table that numbers each distinct one.

use std::hash::BuildHasher;
use std::ops::Index;

use hashbrown::HashTable;

#[derive(Clone, Debug, Default)]
pub(crate) struct Strings {
    text: String,
    ends: Vec<usize>,
}

impl Strings {
    /// Adds a string and returns its index.
    pub(crate) fn push(&mut self, string: &str) -> usize {
        self.text.push_str(string);
        self.ends.push(self.text.len());
        self.ends.len() - 1
    }

    pub(crate) fn len(&self) -> usize {
        self.ends.len()
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &str> {
        (0..self.len()).map(|index| &self[index])
    }
}

impl Index<usize> for Strings {
    type Output = str;

    #[inline]
    fn index(&self, index: usize) -> &str {
        let start = index.checked_sub(1).map_or(0, |previous| self.ends[previous]);
        &self.text[start..self.ends[index]]
    }
}

/// Numbers strings in the order in which they first come.
#[derive(Clone, Debug, Default)]
pub(crate) struct Interner {
    strings: Strings,
    table: HashTable<u32>,
    hasher: foldhash::fast::RandomState,
}

impl Interner {
    #[inline]
    pub(crate) fn intern(&mut self, string: &str) -> usize {
        self.find(string).unwrap_or_else(|| {
            let Self { strings, table, hasher } = self;
            let index = strings.push(string);
            let rehash = |&index: &u32| hasher.hash_one(&strings[index as usize]);
            table.insert_unique(hasher.hash_one(string), index as u32, rehash);
            index
        })
    }

    #[inline]
    pub(crate) fn find(&self, string: &str) -> Option<usize> {
        let is_match = |&index: &u32| &self.strings[index as usize] == string;
        self.table.find(self.hasher.hash_one(string), is_match).map(|&index| index as usize)
    }

    pub(crate) fn strings(&self) -> &Strings {
        &self.strings
    }

    pub(crate) fn into_strings(self) -> Strings {
        self.strings
    }
}
