//! The subset automaton, built only as far as a search asks for it.

use std::ops::Range;

use crate::automaton::{Graph, StateId, SymbolId, id};
use crate::error::Result;
use crate::nfa::{SetTable, Sets, Simulation, SortedLists, Stepper};

id! {
    /// A set of states that the search has met.
    SetId
}

/// One bit for each state, many states to a bit: a quick way to see that a set is not within another.
pub(super) fn fingerprint(states: impl Iterator<Item = StateId>) -> u64 {
    states.fold(0, |print, state| print | 1 << (state.index() % 64))
}

pub(super) struct Subsets {
    simulation: Option<Simulation>,
    /// For each state, the fingerprint of the states that it simulates. Empty without simulation.
    below: Vec<u64>,
    table: SetTable<SortedLists>,
    reach: Vec<u64>,
    /// For each set, its part of `moves` once that is known.
    rows: Vec<Option<Range<usize>>>,
    moves: Vec<(SymbolId, SetId)>,
}

impl Subsets {
    const EMPTY: SetId = SetId::new(0);

    pub(super) fn new(graph: &Graph, simulation: Option<Simulation>) -> Self {
        let below = simulation.as_ref().map_or(Vec::new(), |simulation| {
            let mut below = vec![0; graph.state_count()];
            for lower in graph.states() {
                let print = fingerprint(std::iter::once(lower));
                simulation.above(lower).for_each(|upper| below[upper.index()] |= print);
            }
            below
        });
        let (reach, rows, moves) = Default::default();
        let mut subsets = Self { simulation, below, table: SetTable::new(), reach, rows, moves };
        subsets.intern(&[]);
        subsets
    }

    pub(super) fn members(&self, set: SetId) -> &[StateId] {
        self.table.sets().set(set.index())
    }

    /// The fingerprint of the states that `set` covers.
    pub(super) fn reach(&self, set: SetId) -> u64 {
        self.reach[set.index()]
    }

    pub(super) fn peak_bytes(&self) -> usize {
        let vectors = self.reach.bytes() + size_of_val(&self.rows[..]) + self.moves.bytes();
        self.table.peak_bytes() + 2 * vectors
    }

    /// Whether one of `members` is known to accept all that `state` accepts.
    pub(super) fn covers(&self, members: &[StateId], state: StateId) -> bool {
        match &self.simulation {
            Some(simulation) => members.iter().any(|&member| simulation.is_below(state, member)),
            None => members.binary_search(&state).is_ok(),
        }
    }

    /// The number of a closed set, less the members that others simulate.
    pub(super) fn intern(&mut self, states: &[StateId]) -> SetId {
        let needed: Option<Vec<_>> =
            self.simulation.as_ref().map(|simulation| simulation.needed(states).collect());
        let members = needed.as_deref().unwrap_or(states);
        let number = self.table.intern(members, self.table.hash(members));
        if number == self.rows.len() {
            let below = members.iter().filter_map(|member| self.below.get(member.index()));
            self.reach
                .push(below.fold(fingerprint(members.iter().copied()), |all, print| all | print));
            self.rows.push(None);
        }
        SetId::new(number)
    }

    /// Where the moves of `set` are. `check` is told the bytes held as they are worked out.
    pub(super) fn moves_of(
        &mut self,
        set: SetId,
        stepper: &mut Stepper<'_>,
        check: impl Fn(usize) -> Result<()>,
    ) -> Result<Range<usize>> {
        if let Some(row) = &self.rows[set.index()] {
            return Ok(row.clone());
        }
        let (start, members) = (self.moves.len(), self.members(set).to_vec());
        stepper.successors(&members, |symbol, successor| {
            let target = self.intern(successor);
            self.moves.push((symbol, target));
            check(self.peak_bytes())
        })?;
        Ok(self.rows[set.index()].insert(start..self.moves.len()).clone())
    }

    pub(super) fn next(&self, moves: Range<usize>, symbol: SymbolId) -> SetId {
        let moves = &self.moves[moves];
        moves
            .binary_search_by_key(&symbol, |&(symbol, _)| symbol)
            .map_or(Self::EMPTY, |at| moves[at].1)
    }
}
