//! Hopcroft's algorithm ("An n log n algorithm for minimizing states in a finite automaton", 1971).
//!
//! Take a block from the work list as the splitter. For each symbol, split every block into the
//! states that enter the splitter on that symbol and the others. Of the two halves only the smaller
//! joins the work list: splitting by the whole and by one half also splits by the other.
//!
//! A partial DFA is not completed. It is enough to start with every block on the work list, where
//! a complete DFA may leave one out. Time is O(m log n), and memory O(n + m).

use super::Leaders;
use crate::automaton::{Dfa, Incoming, StateId, SymbolId};
use crate::partition::{BlockId, Partition, Split};

/// Sees each step of [`refine`]. The unit observer costs nothing.
pub(crate) trait Observer {
    /// Whether preimages are wanted whole and in order of symbol, which the result does not need.
    const IS_WATCHING: bool = true;

    /// The initial partition. The work list is a stack whose top is last.
    fn start(&mut self, partition: &Partition, work_list: &[BlockId]);

    /// A block has left the work list. Its present members are the splitter until the next call.
    fn splitter(&mut self, partition: &Partition, splitter: BlockId);

    /// The splitter has been applied on one symbol that leads into it.
    fn step(&mut self, step: Step<'_>);
}

/// One symbol of one splitter, with the partition and the work list as they are afterwards.
pub(crate) struct Step<'a> {
    pub symbol: SymbolId,
    /// The states that enter the splitter on the symbol, in no particular order.
    pub preimage: &'a [StateId],
    pub splits: &'a [Split],
    pub partition: &'a Partition,
    pub work_list: &'a [BlockId],
}

impl Observer for () {
    const IS_WATCHING: bool = false;

    fn start(&mut self, _: &Partition, _: &[BlockId]) {}

    fn splitter(&mut self, _: &Partition, _: BlockId) {}

    fn step(&mut self, _: Step<'_>) {}
}

/// The blocks of equivalent states of a DFA that is trim or complete.
pub(crate) fn refine(dfa: Dfa<'_>, observer: &mut impl Observer) -> Leaders {
    refine_from(dfa, Leaders::by_color(&dfa), observer)
}

/// [`refine`] from a partition that keeps colors apart and equivalent states together.
pub(super) fn refine_from<O: Observer>(
    dfa: Dfa<'_>,
    initial: Leaders,
    observer: &mut O,
) -> Leaders {
    let incoming = dfa.edges_into();
    let (firsts, map) = initial.into_map();
    let blocks = map.into_iter().map(|block| BlockId::new(block.index()));
    let mut partition = Partition::new(firsts.len(), blocks);
    let mut work_list: Vec<BlockId> = partition.blocks().collect();
    work_list.sort_by_key(|&block| std::cmp::Reverse(partition.members(block).len()));
    if dfa.is_complete() {
        work_list.remove(0);
    }
    observer.start(&partition, &work_list);

    let mut preimages = Preimages::new(dfa.symbol_count());
    let mut splits = Vec::new();
    while let Some(splitter) = work_list.pop() {
        observer.splitter(&partition, splitter);
        for state in partition.members(splitter) {
            // A state that is alone in its block has nothing to be split from.
            let matters = |edge: &&Incoming| O::IS_WATCHING || !partition.is_alone(edge.source);
            incoming[state.index()].iter().filter(matters).for_each(|&edge| preimages.add(edge));
        }
        if O::IS_WATCHING {
            preimages.symbols.sort_unstable();
        }
        preimages.drain(|symbol, preimage| {
            preimage.iter().for_each(|&state| partition.mark(state));
            splits.clear();
            partition.split(|split| {
                work_list.push(split.new);
                splits.extend(O::IS_WATCHING.then_some(split));
            });
            let (partition, work_list) = (&partition, &work_list);
            observer.step(Step { symbol, preimage, splits: &splits, partition, work_list });
        });
    }
    let blocks = partition.state_blocks().map(|block| Some(block.index()));
    Leaders::from_blocks(blocks, partition.block_count())
}

/// Sorts the edges into a splitter by symbol, in time proportional to their number.
struct Preimages {
    edges: Vec<Incoming>,
    /// The symbols that occur among `edges`.
    symbols: Vec<SymbolId>,
    /// For each symbol, how often it occurs.
    counts: Vec<u32>,
    sources: Vec<StateId>,
}

impl Preimages {
    fn new(symbol_count: usize) -> Self {
        let counts = vec![0; symbol_count];
        Self { edges: Vec::new(), symbols: Vec::new(), counts, sources: Vec::new() }
    }

    #[inline]
    fn add(&mut self, edge: Incoming) {
        let count = &mut self.counts[edge.symbol.index()];
        if *count == 0 {
            self.symbols.push(edge.symbol);
        }
        *count += 1;
        self.edges.push(edge);
    }

    #[inline]
    fn drain(&mut self, mut visit: impl FnMut(SymbolId, &[StateId])) {
        // Each count becomes the start of its symbol's sources, and then their end.
        let mut start = 0;
        for symbol in &self.symbols {
            start += std::mem::replace(&mut self.counts[symbol.index()], start);
        }
        if self.sources.len() < self.edges.len() {
            self.sources.resize(self.edges.len(), StateId::NONE);
        }
        for edge in self.edges.drain(..) {
            let end = &mut self.counts[edge.symbol.index()];
            self.sources[*end as usize] = edge.source;
            *end += 1;
        }
        let mut start = 0;
        for symbol in self.symbols.drain(..) {
            let end = std::mem::take(&mut self.counts[symbol.index()]) as usize;
            visit(symbol, &self.sources[start..end]);
            start = end;
        }
    }
}
