//! Subsets of a small NFA as bits in a few words. A step is one table lookup for each byte.

use std::hash::{Hash, Hasher};
use std::ops::Range;

use super::moves::{Moves, OutOfRoom, Successors};
use crate::automaton::{Graph, StateId, SymbolId};
use crate::bits::members;

/// A larger table would not stay in the cache.
const MOST_TABLE_BYTES: usize = 1 << 20;

pub(super) type Close<'a> = dyn FnMut(Vec<StateId>) -> Vec<StateId> + Send + 'a;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) struct Bits<const WORDS: usize>([u64; WORDS]);

impl<const WORDS: usize> Bits<WORDS> {
    const EMPTY: Self = Self([0; WORDS]);

    fn of(states: impl IntoIterator<Item = StateId>) -> Self {
        let mut bits = Self::EMPTY;
        for state in states {
            bits.0[state.index() / 64] |= 1 << (state.index() % 64);
        }
        bits
    }

    #[inline]
    fn union(self, other: Self) -> Self {
        Self(std::array::from_fn(|word| self.0[word] | other.0[word]))
    }

    #[inline]
    fn byte(&self, index: usize) -> usize {
        usize::from((self.0[index / 8 % WORDS] >> (index % 8 * 8)) as u8)
    }
}

impl<const WORDS: usize> Hash for Bits<WORDS> {
    /// Word by word, since an array would be hashed as a length and a string of bytes.
    #[inline]
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        self.0.iter().for_each(|&word| hasher.write_u64(word));
    }
}

pub(super) struct Packed<const WORDS: usize> {
    /// For each symbol and each byte of a subset, where the states in that byte lead.
    table: Vec<[Bits<WORDS>; 256]>,
    byte_count: usize,
    state_count: usize,
    accepting: Bits<WORDS>,
}

impl<const WORDS: usize> Packed<WORDS> {
    /// `None` if the graph has too many states or symbols. `close` adds to a set of states those that
    /// come with them.
    pub(super) fn new(graph: &Graph, close: &mut Close<'_>) -> Option<Self> {
        let byte_count = graph.state_count().div_ceil(8);
        let page_count = byte_count.saturating_mul(graph.symbol_count());
        if byte_count > WORDS * 8
            || page_count > MOST_TABLE_BYTES / (256 * size_of::<Bits<WORDS>>())
        {
            return None;
        }
        let mut table = vec![[Bits::EMPTY; 256]; page_count];
        for symbol in 0..graph.symbol_count() {
            for state in graph.states() {
                let edges = graph.row_on(state, SymbolId::new(symbol));
                let targets = Bits::of(close(edges.iter().map(|edge| edge.target).collect()));
                let page = &mut table[symbol * byte_count + state.index() / 8];
                let bit = 1 << (state.index() % 8);
                for lower in 0..bit {
                    page[bit | lower] = page[lower].union(targets);
                }
            }
        }
        Some(Self {
            table,
            byte_count,
            state_count: graph.state_count(),
            accepting: Bits::of(graph.accepting_states()),
        })
    }
}

impl<const WORDS: usize> Moves for Packed<WORDS> {
    type Sets = Vec<Bits<WORDS>>;
    type Scratch = ();

    fn scratch(&self) {}

    fn push(&self, sets: &mut Self::Sets, members: &[StateId]) {
        sets.push(Bits::of(members.iter().copied()));
    }

    fn members(&self, set: &Bits<WORDS>) -> impl Iterator<Item = StateId> {
        members(set.0.into_iter()).map(StateId::new)
    }

    fn code_count(&self) -> Option<usize> {
        1_usize.checked_shl(self.state_count as u32)
    }

    #[inline]
    fn code(set: &Bits<WORDS>) -> usize {
        set.0[0] as usize
    }

    fn expand(
        &self,
        (): &mut (),
        sets: &Self::Sets,
        range: Range<usize>,
        successors: &mut Successors<Self::Sets>,
    ) -> Result<(), OutOfRoom> {
        successors.steps += range.len() * self.table.len() / 4;
        for set in &sets[range] {
            for (symbol, pages) in self.table.chunks(self.byte_count).enumerate() {
                let parts = pages.iter().enumerate().map(|(index, page)| page[set.byte(index)]);
                let successor = parts.fold(Bits::EMPTY, Bits::union);
                if successor != Bits::EMPTY {
                    successors.push(SymbolId::new(symbol), &successor)?;
                }
            }
            successors.end_row();
        }
        Ok(())
    }

    #[inline]
    fn accepting_members(&self, set: &Bits<WORDS>) -> impl Iterator<Item = StateId> {
        members(set.0.iter().zip(&self.accepting.0).map(|(word, accepting)| word & accepting))
            .map(StateId::new)
    }
}
