//! For each length, the states from which some word of just that length is accepted.

use crate::automaton::{Graph, Incoming, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{SetTable, Sets, SortedLists};

pub(super) const WORK: &str = "listing the words";

pub(super) struct Finishing {
    /// For each state, the edges into it from useful states.
    incoming: Lists<Incoming>,
    accepting: Vec<StateId>,
    /// The distinct sets. Each follows from the one before, so after the first repeat they go round.
    sets: SetTable<SortedLists>,
    /// The number of the set for each length so far.
    by_length: Vec<usize>,
    is_marked: Vec<bool>,
}

impl Finishing {
    pub(super) fn new(graph: &Graph) -> Self {
        let is_useful = graph.useful();
        let edges = graph.edges().filter(|(_, edge)| is_useful[edge.target.index()]);
        let edges = edges.filter(|(source, _)| is_useful[source.index()]);
        let turned = edges
            .map(|(source, edge)| (edge.target.index(), Incoming { symbol: edge.symbol, source }));
        Self {
            incoming: Lists::from_pairs(graph.state_count(), turned),
            accepting: graph.accepting_states().filter(|state| is_useful[state.index()]).collect(),
            sets: SetTable::new(),
            by_length: Vec::new(),
            is_marked: vec![false; graph.state_count()],
        }
    }

    /// Whether one of the states accepts a word of this length, which has been worked out.
    pub(super) fn can_finish(&self, states: &[StateId], length: usize) -> bool {
        let set = self.sets.sets().set(self.by_length[length]);
        states.iter().any(|state| set.binary_search(state).is_ok())
    }

    /// Works out the next length. Says whether there can be a word that long or longer.
    pub(super) fn extend(&mut self, limits: &Limits) -> Result<bool> {
        let number = match self.by_length.last() {
            None => self.intern(self.accepting.clone()),
            Some(&last) => match self.by_length.get(last + 1) {
                Some(&known) => known,
                None => {
                    let edges = self
                        .sets
                        .sets()
                        .set(last)
                        .iter()
                        .flat_map(|state| &self.incoming[state.index()]);
                    let reading = edges.filter(|edge| edge.symbol != SymbolId::EPSILON);
                    self.intern(reading.map(|edge| edge.source).collect())
                }
            },
        };
        self.by_length.push(number);
        limits.check(Limit::Memory, self.sets.peak_bytes() + 2 * self.by_length.bytes(), WORK)?;
        Ok(!self.sets.sets().set(number).is_empty())
    }

    /// The number of the set of these states and all that lead to them on epsilon.
    fn intern(&mut self, mut pending: Vec<StateId>) -> usize {
        let mut states = Vec::new();
        while let Some(state) = pending.pop() {
            if !std::mem::replace(&mut self.is_marked[state.index()], true) {
                states.push(state);
                let silent = self.incoming[state.index()]
                    .iter()
                    .filter(|edge| edge.symbol == SymbolId::EPSILON);
                pending.extend(silent.map(|edge| edge.source));
            }
        }
        states.iter().for_each(|state| self.is_marked[state.index()] = false);
        states.sort_unstable();
        self.sets.intern(&states, self.sets.hash(&states))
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
        let mut paths = vec![0_usize; graph.state_count()];
        self.accepting.iter().for_each(|state| paths[state.index()] = 1);
        let mut ready = self.accepting.clone();
        ready.retain(|state| waiting[state.index()] == 0);
        while let Some(state) = ready.pop() {
            for &Incoming { symbol, source } in &self.incoming[state.index()] {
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
