//! The minimal form of an acyclic DFA, as far as it is known: each distinct color and row once.

use hashbrown::HashTable;

use crate::automaton::{Color, Edge, Lists, StateId};
use crate::hash::mix;

/// Its states are blocks, and a row leads only to earlier ones.
#[derive(Default)]
pub(super) struct Register {
    /// The row that [`Register::intern`] looks for.
    pub row: Vec<Edge>,
    rows: Lists<Edge>,
    colors: Vec<Color>,
    /// Most rows have one edge. Their entries hold all there is to compare.
    single: HashTable<(Color, Edge, StateId)>,
    others: HashTable<(u32, StateId)>,
}

impl Register {
    /// With room for this many blocks and edges. Room that is never touched takes no memory, where
    /// growing would leave holes behind.
    pub(super) fn with_room(blocks: usize, edges: usize) -> Self {
        let mut register = Self { colors: Vec::with_capacity(blocks), ..Self::default() };
        register.rows.reserve(blocks, edges);
        register
    }

    pub(super) fn len(&self) -> usize {
        self.colors.len()
    }

    /// The block with this color and [`Register::row`].
    #[inline(always)]
    pub(super) fn intern(&mut self, color: Color) -> StateId {
        let found = if let [edge] = self.row[..] {
            let is_same = |entry: &(Color, Edge, StateId)| (entry.0 == color) & (entry.1 == edge);
            self.single.find(hash(color, &[edge]), is_same).map(|entry| entry.2)
        } else {
            let short = hash(color, &self.row) as u32;
            let is_same = |&(other, block): &(u32, StateId)| {
                other == short
                    && self.colors[block.index()] == color
                    && self.rows[block.index()].iter().eq(&self.row)
            };
            self.others.find(mix(short.into()), is_same).map(|entry| entry.1)
        };
        found.unwrap_or_else(|| self.add(color))
    }

    #[inline(never)]
    fn add(&mut self, color: Color) -> StateId {
        let (block, key) = (StateId::new(self.len()), hash(color, &self.row));
        if let [edge] = self.row[..] {
            self.single.insert_unique(key, (color, edge, block), |entry| hash(entry.0, &[entry.1]));
        } else {
            let entry = (key as u32, block);
            self.others.insert_unique(mix(entry.0.into()), entry, |entry| mix(entry.0.into()));
        }
        self.rows.push(self.row.iter().copied());
        self.colors.push(color);
        block
    }

    /// Frees the tables, which [`Register::absorb`] does not need of the other register.
    pub(super) fn close(&mut self) {
        (self.single, self.others) = Default::default();
    }

    /// Takes in the blocks of another register, and returns their numbers here.
    pub(super) fn absorb(&mut self, other: &Self) -> Vec<StateId> {
        let mut numbers: Vec<StateId> = Vec::with_capacity(other.len());
        for (row, &color) in other.rows.iter().zip(&other.colors) {
            self.row.clear();
            self.row.extend(
                row.iter().map(|edge| Edge { target: numbers[edge.target.index()], ..*edge }),
            );
            numbers.push(self.intern(color));
        }
        numbers
    }
}

#[inline(always)]
fn hash(color: Color, row: &[Edge]) -> u64 {
    row.iter().fold(mix(color.index() as u64), |hash, edge| {
        mix(hash ^ ((edge.symbol.index() as u64) << 32 | edge.target.index() as u64))
    })
}
