//! Which states matter: those that a start state leads to, and that lead to an accepting state.
//!
//! Both searches sweep over the states in their order, which reads memory in order, for as long as
//! sweeps pay. Time is O(n + m).

use std::collections::VecDeque;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use super::{Edge, Graph, Lists, StateId};
use crate::bits::{members, ones};
use crate::parallel;

impl Graph {
    /// For each state, whether a start state leads to it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        let count = self.state_count();
        if self.is_numbered_from_start() {
            return vec![true; count];
        }
        let mut search = Search {
            graph: self,
            reached: vec![0; count.div_ceil(64)],
            expanded: vec![0; count.div_ceil(64)],
            reached_count: 0,
            expanded_count: 0,
        };
        self.starts().iter().for_each(|&start| _ = search.reach(start));
        // Each sweep is paid for by the states that it finds waiting.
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

    /// Whether each state is a start or has an edge from an earlier one, as after any search.
    /// Seeing that takes no loop over rows, and so is several times as fast as searching.
    fn is_numbered_from_start(&self) -> bool {
        const BLOCK: usize = 1 << 10;
        let (offsets, edges) = (self.rows().offsets(), self.rows().items());
        let mut is_entered = vec![false; self.state_count()];
        self.starts().iter().for_each(|start| is_entered[start.index()] = true);
        (0..self.state_count()).step_by(BLOCK).all(|first| {
            let end = self.state_count().min(first + BLOCK);
            for at in offsets[first]..offsets[end] {
                let target = edges[at as usize].target.index();
                is_entered[target] |= at < offsets[target];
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
        // Whatever one thread misses of another's marks stays open, so the result is the same.
        let marks = parallel::generate(self.state_count(), |state| {
            AtomicBool::new(is_reachable[state] & self.colors()[state].is_accepting())
        });
        let stays_open = |state: &StateId| {
            let is_marked = |state: StateId| marks[state.index()].load(Relaxed);
            if is_marked(*state) {
                return false;
            }
            let is_live = self.row(*state).iter().any(|edge| is_marked(edge.target));
            marks[state.index()].store(is_live, Relaxed);
            !is_live
        };
        let mut shares = parallel::shares(self.state_count(), self.size());
        shares.reverse();
        let sweep = |states: Range<usize>| {
            let reachable = states.rev().filter(|&state| is_reachable[state]);
            reachable.map(StateId::new).filter(stays_open).collect::<Vec<_>>()
        };
        let mut open = parallel::map(shares, sweep).concat();
        let mut before = usize::MAX;
        while open.len() < before - before / 4 {
            before = open.len();
            open.retain(stays_open);
        }
        let mut is_useful: Vec<bool> = marks.into_iter().map(AtomicBool::into_inner).collect();
        if open.len() < before {
            self.search_backwards(&open, &mut is_useful);
        }
        is_useful
    }

    /// Settles the `open` states where sweeps have stopped paying.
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

    /// The kept states in their order, and the edges between them. It may have no state at all.
    pub(crate) fn restricted(&self, is_kept: &[bool]) -> Self {
        let kept = chosen(is_kept);
        self.mapped(&kept, &positions(&kept, self.state_count()))
    }

    /// A graph with a state for each of `kept`, in that order, whose edges lead where `map` says.
    /// Edges to [`StateId::NONE`] are left out.
    pub(crate) fn mapped(&self, kept: &[StateId], map: &[StateId]) -> Self {
        let steps = kept.len() * self.size().div_ceil(self.state_count().max(1));
        let rows = Lists::from_bounded(
            kept.len(),
            steps,
            |state| self.row(kept[state]).len(),
            |state| {
                let edges = self.row(kept[state]).iter();
                edges
                    .map(|edge| Edge { target: map[edge.target.index()], ..*edge })
                    .filter(|edge| edge.target != StateId::NONE)
            },
        );
        // Only where a symbol has several targets can they change places or meet.
        let rows = if self.as_dfa().is_ok() { rows } else { super::rows::sorted(rows) };
        let colors = parallel::generate(kept.len(), |state| self.color(kept[state]));
        let starts = self.starts().iter().filter_map(|start| map[start.index()].to_option());
        Self::new(rows, colors, starts.collect(), self.symbol_count())
    }
}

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

    /// Expands the waiting states in their order, those that it finds ahead of itself included.
    fn sweep(&mut self) {
        for word in 0..self.reached.len() {
            while let waiting @ 1.. = self.reached[word] & !self.expanded[word] {
                self.expanded[word] |= waiting;
                for state in ones(waiting).map(|bit| StateId::new(word * 64 + bit)) {
                    self.expanded_count += 1;
                    self.graph.row(state).iter().for_each(|edge| _ = self.reach(edge.target));
                }
            }
            if self.reached_count == self.graph.state_count() {
                return;
            }
        }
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

/// The states whose flag is set.
pub(crate) fn chosen(flags: &[bool]) -> Vec<StateId> {
    // A slot is always written and only sometimes kept, since that branch would be unpredictable.
    let count = flags.iter().filter(|&&flag| flag).count();
    let (mut states, mut length) = (parallel::generate(count + 1, |_| StateId::NONE), 0);
    for (state, &flag) in flags.iter().enumerate() {
        states[length] = StateId::new(state);
        length += usize::from(flag);
    }
    states.truncate(count);
    states
}

/// For each of `count` states, where it stands in `states`, or [`StateId::NONE`].
pub(crate) fn positions(states: &[StateId], count: usize) -> Vec<StateId> {
    let mut positions = parallel::generate(count, |_| StateId::NONE);
    for (position, state) in states.iter().enumerate() {
        positions[state.index()] = StateId::new(position);
    }
    positions
}
