//! For each length in turn, the states that can finish an accepted word of that length.
//!
//! A state's *depth* is the length of a shortest word that leads to it. *Level* n holds the states
//! that accept a word of n symbols less their depth. Each of them lies on an accepted word of
//! length n, so the work follows the words that are listed, not the size of the automaton.
//!
//! The *detour* of an edge is by how much it is longer than a shortest way to its target. If the
//! target is in level n, the source is in level n + detour. So each level follows from earlier ones.

use std::collections::{BTreeMap, VecDeque};

use crate::automaton::{Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{SetTable, Sets, SortedLists};

pub(super) const WORK: &str = "listing the words";

/// The depth of a state that no word leads to.
const UNREACHED: u32 = u32::MAX;

/// An edge as its target sees it.
#[derive(Clone, Copy, Default)]
struct Entering {
    detour: u32,
    source: StateId,
    symbol: SymbolId,
}

/// The edges into `target` from the one at `place` on, which have yet to be followed back.
#[derive(Clone, Copy)]
struct Cursor {
    target: StateId,
    place: u32,
}

pub(super) struct Finishing {
    depths: Vec<u32>,
    /// The edges into each useful state, by detour. Last come those from the accepting states into
    /// [`Finishing::end`].
    incoming: Lists<Entering>,
    /// The cursors, by the level to which their next edge adds a state.
    agenda: BTreeMap<usize, Vec<Cursor>>,
    cursor_count: usize,
    /// The distinct levels, of which the first is empty. On a cycle, the same ones come again.
    sets: SetTable<SortedLists>,
    /// The number of the set of each level so far.
    levels: Vec<usize>,
    is_marked: Vec<bool>,
}

impl Finishing {
    /// Words take only the symbols that are `is_listed`.
    pub(super) fn new(graph: &Graph, is_listed: impl Fn(SymbolId) -> bool) -> Self {
        let is_open = |symbol| symbol == SymbolId::EPSILON || is_listed(symbol);
        let (depths, is_useful) = (depths(graph, is_open), graph.useful());
        let is_reached = |state: StateId| depths[state.index()] != UNREACHED;
        let edges = graph.edges().filter(|(source, edge)| {
            is_reached(*source) && is_open(edge.symbol) && is_useful[edge.target.index()]
        });
        let edges = edges.map(|(source, edge)| {
            let detour = depths[source.index()] + length(edge.symbol) - depths[edge.target.index()];
            (edge.target.index(), Entering { detour, source, symbol: edge.symbol })
        });
        let endings = graph.accepting_states().filter(|&state| is_reached(state)).map(|source| {
            let detour = depths[source.index()];
            (graph.state_count(), Entering { detour, source, symbol: SymbolId::EPSILON })
        });
        let (offsets, mut edges) =
            Lists::from_pairs(graph.state_count() + 1, edges.chain(endings)).into_parts();
        for ends in offsets.windows(2) {
            edges[ends[0] as usize..ends[1] as usize].sort_unstable_by_key(|edge| edge.detour);
        }
        let mut finishing = Self {
            depths,
            incoming: Lists::from_parts(offsets, edges),
            agenda: BTreeMap::new(),
            cursor_count: 0,
            sets: SetTable::new(),
            levels: Vec::new(),
            is_marked: vec![false; graph.state_count()],
        };
        finishing.intern(&[]);
        let end = Cursor { target: finishing.end(), place: 0 };
        finishing.schedule(end, 0);
        finishing
    }

    /// One more state, in which all words end. It counts as being in level 0, at depth 0.
    fn end(&self) -> StateId {
        StateId::new(self.depths.len())
    }

    /// Whether one of the states accepts a word of this length. That is known if a word leads to
    /// them, and the two together are no longer than the last length that was worked out.
    pub(super) fn can_finish(&self, states: &[StateId], length: usize) -> bool {
        states.iter().any(|state| {
            let level = self.levels.get(length.saturating_add(self.depths[state.index()] as usize));
            level.is_some_and(|&set| self.sets.sets().set(set).binary_search(state).is_ok())
        })
    }

    /// Works out the next length that a word has, if there is one.
    pub(super) fn next_length(&mut self, limits: &Limits) -> Result<Option<usize>> {
        // At worst, a cursor has a level of the agenda to itself.
        const BYTES_PER_CURSOR: usize = 96;
        let Some((level, mut cursors)) = self.agenda.pop_first() else { return Ok(None) };
        self.cursor_count -= cursors.len();
        let mut states = Vec::new();
        while let Some(Cursor { target, place }) = cursors.pop() {
            let edges = &self.incoming[target.index()][place as usize..];
            let detour = edges[0].detour;
            let due = &edges[..edges.partition_point(|edge| edge.detour == detour)];
            let (known, place) = (states.len(), place + due.len() as u32);
            let sources = due.iter().map(|edge| edge.source);
            states.extend(
                sources
                    .filter(|state| !std::mem::replace(&mut self.is_marked[state.index()], true)),
            );
            self.schedule(Cursor { target, place }, level - detour as usize);
            for &target in &states[known..] {
                let cursor = Cursor { target, place: 0 };
                match self.incoming[target.index()].first() {
                    Some(Entering { detour: 0, .. }) => cursors.push(cursor),
                    _ => self.schedule(cursor, level),
                }
            }
        }
        states.iter().for_each(|state| self.is_marked[state.index()] = false);
        states.sort_unstable();
        let set = self.intern(&states);
        self.levels.resize(level, 0);
        self.levels.push(set);
        let bytes = self.sets.peak_bytes() + 2 * self.levels.bytes();
        limits.check(Limit::Memory, bytes + self.cursor_count * BYTES_PER_CURSOR, WORK)?;
        Ok(Some(level))
    }

    /// Puts the cursor, whose target is in `level`, on the agenda, unless it has no edge left.
    fn schedule(&mut self, cursor: Cursor, level: usize) {
        if let Some(edge) = self.incoming[cursor.target.index()].get(cursor.place as usize) {
            self.agenda.entry(level + edge.detour as usize).or_default().push(cursor);
            self.cursor_count += 1;
        }
    }

    fn intern(&mut self, states: &[StateId]) -> usize {
        self.sets.intern(states, self.sets.hash(states))
    }

    /// The number of accepting paths, which no number of words exceeds, unless it is endless or huge.
    /// An edge counts `width` times.
    pub(super) fn path_count(
        &self,
        graph: &Graph,
        width: impl Fn(SymbolId) -> usize,
    ) -> Option<usize> {
        // A state is ready once the paths from all its targets are counted. On a cycle it never is.
        let mut waiting = vec![0_usize; graph.state_count()];
        self.incoming.items().iter().for_each(|edge| waiting[edge.source.index()] += 1);
        let mut paths = vec![0_usize; graph.state_count() + 1];
        paths[self.end().index()] = 1;
        let mut ready = vec![self.end()];
        while let Some(state) = ready.pop() {
            for &Entering { symbol, source, .. } in &self.incoming[state.index()] {
                let width = if symbol == SymbolId::EPSILON { 1 } else { width(symbol) };
                let more = paths[state.index()].checked_mul(width)?;
                paths[source.index()] = paths[source.index()].checked_add(more)?;
                waiting[source.index()] -= 1;
                ready.extend((waiting[source.index()] == 0).then_some(source));
            }
        }
        let mut totals = graph.starts().iter().map(|start| paths[start.index()]);
        totals.try_fold(0, usize::checked_add).filter(|_| waiting.iter().all(|&count| count == 0))
    }
}

/// What an edge adds to the length of a word.
fn length(symbol: SymbolId) -> u32 {
    (symbol != SymbolId::EPSILON).into()
}

/// A breadth-first search, in which epsilon edges jump the queue.
fn depths(graph: &Graph, is_open: impl Fn(SymbolId) -> bool) -> Vec<u32> {
    let mut depths = vec![UNREACHED; graph.state_count()];
    graph.starts().iter().for_each(|start| depths[start.index()] = 0);
    let mut queue = VecDeque::from_iter(graph.starts().iter().copied());
    while let Some(state) = queue.pop_front() {
        for edge in graph.row(state).iter().filter(|edge| is_open(edge.symbol)) {
            let depth = depths[state.index()] + length(edge.symbol);
            if depth < depths[edge.target.index()] {
                depths[edge.target.index()] = depth;
                match edge.symbol {
                    SymbolId::EPSILON => queue.push_front(edge.target),
                    _ => queue.push_back(edge.target),
                }
            }
        }
    }
    depths
}
