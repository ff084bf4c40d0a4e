//! A partition of the states that can be refined in time proportional to what is marked
//! (after Valmari, "Fast brief practical DFA minimization", 2012).
//!
//! Each block is a range of one array, with its marked states at the front.

use super::Leaders;
use crate::automaton::{Lists, StateId, id};

id! {
    /// A block of a [`Partition`], numbered in the order in which blocks arise.
    BlockId
}

#[derive(Clone, Copy, Default)]
struct Location {
    block: BlockId,
    /// Where the state stands in `Partition::states`.
    position: u32,
}

#[derive(Clone, Copy)]
struct Block {
    start: u32,
    marked_end: u32,
    end: u32,
}

/// A block that lost its smaller part to a new block.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Split {
    pub old: BlockId,
    pub new: BlockId,
}

pub(crate) struct Partition {
    states: Vec<StateId>,
    locations: Vec<Location>,
    blocks: Vec<Block>,
    /// The blocks that have marked states.
    touched: Vec<BlockId>,
}

impl Partition {
    /// The partition into these blocks, which must hold every state.
    pub(super) fn new(initial: Leaders) -> Self {
        let (firsts, map) = initial.into_map();
        let pairs =
            map.iter().enumerate().map(|(state, block)| (block.index(), StateId::new(state)));
        let (offsets, states) = Lists::from_pairs(firsts.len(), pairs).into_parts();
        let mut locations = vec![Location::default(); states.len()];
        for (position, state) in (0..).zip(&states) {
            locations[state.index()] =
                Location { block: BlockId::new(map[state.index()].index()), position };
        }
        let block = |ends: &[u32]| Block { start: ends[0], marked_end: ends[0], end: ends[1] };
        Self {
            states,
            locations,
            blocks: offsets.windows(2).map(block).collect(),
            touched: Vec::new(),
        }
    }

    pub(crate) fn blocks(&self) -> impl DoubleEndedIterator<Item = BlockId> + use<> {
        (0..self.blocks.len()).map(BlockId::new)
    }

    /// The states of a block, in no particular order.
    #[inline]
    pub(crate) fn members(&self, block: BlockId) -> &[StateId] {
        let Block { start, end, .. } = self.blocks[block.index()];
        &self.states[start as usize..end as usize]
    }

    #[inline]
    pub(super) fn is_alone(&self, state: StateId) -> bool {
        let block = self.blocks[self.locations[state.index()].block.index()];
        block.end - block.start == 1
    }

    /// Marks a state that is not yet marked.
    #[inline]
    pub(super) fn mark(&mut self, state: StateId) {
        let location = self.locations[state.index()];
        let block = &mut self.blocks[location.block.index()];
        let position = block.marked_end;
        block.marked_end += 1;
        if position == block.start {
            self.touched.push(location.block);
        }
        let displaced = std::mem::replace(&mut self.states[position as usize], state);
        self.states[location.position as usize] = displaced;
        self.locations[displaced.index()].position = location.position;
        self.locations[state.index()].position = position;
    }

    /// Separates the marked states of each block from the others, and clears the marks.
    /// The smaller part becomes the new block, so a state changes its block O(log n) times.
    #[inline]
    pub(super) fn split(&mut self, mut on_split: impl FnMut(Split)) {
        for old in self.touched.drain(..) {
            let new = BlockId::new(self.blocks.len());
            let block = &mut self.blocks[old.index()];
            let Block { start, marked_end, end } = *block;
            block.marked_end = start;
            if marked_end == end {
                continue;
            }
            let (moved_start, moved_end) = if marked_end - start <= end - marked_end {
                (block.start, block.marked_end) = (marked_end, marked_end);
                (start, marked_end)
            } else {
                block.end = marked_end;
                (marked_end, end)
            };
            self.blocks.push(Block { start: moved_start, marked_end: moved_start, end: moved_end });
            for state in &self.states[moved_start as usize..moved_end as usize] {
                self.locations[state.index()].block = new;
            }
            on_split(Split { old, new });
        }
    }

    pub(crate) fn to_leaders(&self) -> Leaders {
        let blocks = self.locations.iter().map(|location| Some(location.block.index()));
        Leaders::from_blocks(blocks, self.blocks.len())
    }
}
