//! Which states matter: those that a start state leads to, and that lead to an accepting state.
//!
//! Both searches sweep over the states in their order, which reads memory in order. Once a sweep
//! would find too little, they follow edges one by one. Time is O(n + m).

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::{Graph, Lists, StateId, chosen, keep};
use crate::bits::{members, ones};
use crate::parallel;

impl Graph {
    /// For each state, whether a start state leads to it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        self.reachable_from(self.starts())
    }

    /// For each state, whether one of `roots` leads to it.
    pub(crate) fn reachable_from(&self, roots: &[StateId]) -> Vec<bool> {
        let count = self.state_count();
        if self.is_numbered_from(roots) {
            return vec![true; count];
        }
        let mut search = Search {
            graph: self,
            reached: vec![0; count.div_ceil(64)],
            expanded: vec![0; count.div_ceil(64)],
            reached_count: 0,
            expanded_count: 0,
        };
        roots.iter().for_each(|&root| _ = search.reach(root));
        // A sweep reads a word for every 64 states, which is cheap only while many states wait.
        let worth_sweeping = count / 512;
        while search.waiting_count() > 0 && search.reached_count < count {
            search.sweep();
            if search.waiting_count() <= worth_sweeping {
                search.follow_until(worth_sweeping);
            }
        }
        if search.reached_count == count {
            return vec![true; count];
        }
        (0..count).map(|state| search.reached[state / 64] >> (state % 64) & 1 == 1).collect()
    }

    /// Whether each state is a root or has an edge from an earlier one. Then all are reachable.
    /// Most programs number states so, and one pass over the edges shows it sooner than a search.
    fn is_numbered_from(&self, roots: &[StateId]) -> bool {
        const BLOCK: usize = 1 << 10;
        let (offsets, edges) = (self.rows().offsets(), self.rows().items());
        let mut is_entered = vec![false; self.state_count()];
        roots.iter().for_each(|root| is_entered[root.index()] = true);
        (0..self.state_count()).step_by(BLOCK).all(|first| {
            let end = self.state_count().min(first + BLOCK);
            for at in offsets[first]..offsets[end] {
                let target = edges[at as usize].target.index();
                // Only a target within the block needs its own offset, which is then in the cache.
                is_entered[target] |= at < offsets[target.clamp(first, end)];
            }
            !is_entered[first..end].contains(&false)
        })
    }

    /// For each state, whether it is reachable and leads to an accepting state.
    pub(crate) fn useful(&self) -> Vec<bool> {
        self.useful_among(&self.reachable())
    }

    /// [`Graph::useful`], given [`Graph::reachable`].
    pub(crate) fn useful_among(&self, is_reachable: &[bool]) -> Vec<bool> {
        // A state is marked once a successor is, and is open until then. A thread may miss a mark
        // that another has just set; the state then stays open for a later pass, so the result is the same.
        let marks = parallel::generate(self.state_count(), |state| {
            AtomicBool::new(is_reachable[state] & self.colors()[state].is_accepting())
        });
        let is_marked = |state: StateId| marks[state.index()].load(Relaxed);
        let stays_open = |state: StateId| {
            /// Stopping early in so short a row would cost more, in wrong guesses of the processor.
            const SHORT_ROW: usize = 4;
            let mut targets = self.row(state).iter().map(|edge| is_marked(edge.target));
            let is_live = match targets.len() {
                ..=SHORT_ROW => targets.fold(false, |any, is_marked| any | is_marked),
                _ => targets.any(|is_marked| is_marked),
            };
            marks[state.index()].store(is_live, Relaxed);
            !is_live
        };
        let sweep = |states: Range<usize>| {
            const BLOCK: usize = 1 << 10;
            let (mut open, mut block) = (Vec::new(), Vec::new());
            for first in states.clone().step_by(BLOCK).rev() {
                block.clear();
                block.extend((first..states.end.min(first + BLOCK)).rev().map(StateId::new));
                keep(&mut block, |state| is_reachable[state.index()] & !is_marked(state));
                keep(&mut block, stays_open);
                open.extend_from_slice(&block);
            }
            open
        };
        let mut shares = parallel::shares(self.state_count(), self.size());
        shares.reverse();
        let mut open = parallel::map(shares, sweep).concat();
        // Passes go on while each settles a quarter of the open states, which keeps their sum linear.
        let mut before = usize::MAX;
        while open.len() < before - before / 4 {
            before = open.len();
            keep(&mut open, stays_open);
        }
        let mut is_useful: Vec<bool> = marks.into_iter().map(AtomicBool::into_inner).collect();
        if open.len() < before {
            self.search_backwards(&open, &mut is_useful);
        }
        is_useful
    }

    /// Settles the `open` states by following their edges backwards from the useful ones.
    fn search_backwards(&self, open: &[StateId], is_useful: &mut [bool]) {
        let edges = open.iter().flat_map(|&source| {
            self.row(source).iter().map(move |edge| (edge.target.index(), source))
        });
        let sources = Lists::from_pairs(self.state_count(), edges);
        let mut pending = chosen(is_useful);
        while let Some(state) = pending.pop() {
            for &source in &sources[state.index()] {
                if !std::mem::replace(&mut is_useful[source.index()], true) {
                    pending.push(source);
                }
            }
        }
    }
}

/// Stating no more steps than this keeps a sweep to eight threads, each of which costs a copy.
const MOST_SWEEP_STEPS: usize = 8 * parallel::WORTH_THREADS;

/// A search from the start states. Its sets are bits, so that they stay in the cache.
struct Search<'a> {
    graph: &'a Graph,
    reached: Vec<u64>,
    /// The reached states whose edges have been followed. The others are waiting.
    expanded: Vec<u64>,
    reached_count: usize,
    expanded_count: usize,
}

impl Search<'_> {
    fn waiting_count(&self) -> usize {
        self.reached_count - self.expanded_count
    }

    /// Says whether the state is new.
    #[inline]
    fn reach(&mut self, state: StateId) -> bool {
        let (word, bit) = (&mut self.reached[state.index() / 64], 1 << (state.index() % 64));
        let is_new = *word & bit == 0;
        *word |= bit;
        self.reached_count += usize::from(is_new);
        is_new
    }

    /// Expands the waiting states in their order. Each thread takes a range of them, and marks what
    /// it finds in a copy of its own, since threads that wrote to one set would stall each other.
    fn sweep(&mut self) {
        let shares = parallel::shares(self.reached.len(), self.graph.size().min(MOST_SWEEP_STEPS));
        let parts = parallel::cut(&mut self.expanded, shares.iter().map(Range::len));
        let (graph, known) = (self.graph, &self.reached);
        let copies = parallel::map(shares.into_iter().zip(parts).collect(), |(words, expanded)| {
            let mut reached = known.clone();
            for (word, expanded) in words.zip(expanded) {
                while let waiting @ 1.. = reached[word] & !*expanded {
                    *expanded |= waiting;
                    for edge in
                        ones(waiting).flat_map(|bit| graph.row(StateId::new(word * 64 + bit)))
                    {
                        reached[edge.target.index() / 64] |= 1 << (edge.target.index() % 64);
                    }
                }
            }
            reached
        });
        for copy in copies {
            self.reached.iter_mut().zip(copy).for_each(|(all, found)| *all |= found);
        }
        let count = |words: &[u64]| words.iter().map(|word| word.count_ones() as usize).sum();
        (self.reached_count, self.expanded_count) = (count(&self.reached), count(&self.expanded));
    }

    /// Expands states as they are found, until none waits or more than `most` do.
    fn follow_until(&mut self, most: usize) {
        let waiting = self.reached.iter().zip(&self.expanded).map(|(all, done)| all & !done);
        let mut queue: VecDeque<_> = members(waiting).map(StateId::new).collect();
        while let Some(state) = queue.pop_front().filter(|_| queue.len() < most) {
            self.expanded[state.index() / 64] |= 1 << (state.index() % 64);
            self.expanded_count += 1;
            let targets = self.graph.row(state).iter().map(|edge| edge.target);
            queue.extend(targets.filter(|&target| self.reach(target)));
        }
    }
}
