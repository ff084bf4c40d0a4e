//! A partition of the states that can be refined in time proportional to what is marked
//! (after Valmari, "Fast brief practical DFA minimization", 2012).
//!
//! Each block is a range of one array, with its marked states at the front.

use crate::automaton::{Lists, StateId, id};

id! {
    /// A block of a [`Partition`], numbered in the order in which blocks arise.
    BlockId
}

#[derive(Clone, Copy)]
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
    /// The partition in which each state is in the block that `blocks` gives for it.
    pub(crate) fn new(block_count: usize, blocks: impl Iterator<Item = BlockId>) -> Self {
        let mut locations: Vec<_> = blocks.map(|block| Location { block, position: 0 }).collect();
        let members = locations.iter().enumerate();
        let pairs = members.map(|(state, location)| (location.block.index(), StateId::new(state)));
        let (offsets, states) = Lists::from_pairs(block_count, pairs).into_parts();
        for (position, state) in (0..).zip(&states) {
            locations[state.index()].position = position;
        }
        let block = |ends: &[u32]| Block { start: ends[0], marked_end: ends[0], end: ends[1] };
        let blocks = offsets.windows(2).map(block).collect();
        Self { states, locations, blocks, touched: Vec::new() }
    }

    pub(crate) fn block_count(&self) -> usize {
        self.blocks.len()
    }

    /// The block of each state, in the order of the states.
    pub(crate) fn state_blocks(&self) -> impl ExactSizeIterator<Item = BlockId> + Clone {
        self.locations.iter().map(|location| location.block)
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
    pub(crate) fn is_alone(&self, state: StateId) -> bool {
        let block = self.blocks[self.locations[state.index()].block.index()];
        block.end - block.start == 1
    }

    /// Marks a state that is not yet marked.
    #[inline]
    pub(crate) fn mark(&mut self, state: StateId) {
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
    pub(crate) fn split(&mut self, mut on_split: impl FnMut(Split)) {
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
}
