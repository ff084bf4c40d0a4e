//! The subset automaton, built only as far as a search asks for it.

use std::ops::Range;

use crate::automaton::{Graph, StateId, SymbolId, id};
use crate::bits::Marks;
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

pub(super) struct Subsets<'a> {
    simulation: Option<&'a Simulation>,
    /// For each state, the fingerprint of the states that it simulates. Empty without simulation.
    below: Vec<u64>,
    table: SetTable<SortedLists>,
    reach: Vec<u64>,
    /// For each set, its part of `moves` once that is known.
    rows: Vec<Option<Range<usize>>>,
    moves: Vec<(SymbolId, SetId)>,
    focused: SetId,
    /// The members of that set.
    marks: Marks,
}

impl<'a> Subsets<'a> {
    const EMPTY: SetId = SetId::new(0);

    pub(super) fn new(graph: &Graph, simulation: Option<&'a Simulation>) -> Self {
        let below = simulation.map_or(Vec::new(), |simulation| {
            let mut below = vec![0; graph.state_count()];
            for lower in graph.states() {
                let print = fingerprint(std::iter::once(lower));
                simulation.above(lower).for_each(|upper| below[upper.index()] |= print);
            }
            below
        });
        let (reach, rows, moves) = Default::default();
        let mut subsets = Self {
            simulation,
            below,
            table: SetTable::new(),
            reach,
            rows,
            moves,
            focused: Self::EMPTY,
            marks: Marks::new(graph.state_count()),
        };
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
        self.table.peak_bytes() + 2 * vectors + self.simulation.map_or(0, Simulation::bytes)
    }

    /// Makes `set` the one that [`Subsets::is_covered`] asks about.
    pub(super) fn focus(&mut self, set: SetId) {
        if std::mem::replace(&mut self.focused, set) != set {
            self.marks.clear();
            self.table
                .sets()
                .set(set.index())
                .iter()
                .for_each(|state| self.marks.insert(state.index()));
        }
    }

    /// Whether a member of the set in focus is known to accept all that `state` accepts.
    #[inline]
    pub(super) fn is_covered(&self, state: StateId) -> bool {
        self.marks.contains(state.index())
            || self.simulation.is_some_and(|simulation| simulation.is_below_any(state, &self.marks))
    }

    /// The number of a closed set, less the members that others simulate.
    pub(super) fn intern(&mut self, states: &[StateId]) -> SetId {
        let needed = self.simulation.map(|simulation| {
            let mut needed = states.to_vec();
            self.focus(Self::EMPTY);
            simulation.keep_greatest(&mut needed, &mut self.marks);
            needed
        });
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

    /// Where the moves of `set` are, and the steps taken. `check` is told the bytes held as they are worked out.
    pub(super) fn moves_of(
        &mut self,
        set: SetId,
        stepper: &mut Stepper<'_>,
        check: impl Fn(usize) -> Result<()>,
    ) -> Result<(Range<usize>, usize)> {
        if let Some(row) = &self.rows[set.index()] {
            return Ok((row.clone(), 1));
        }
        let (start, members) = (self.moves.len(), self.members(set).to_vec());
        let mut steps = 0;
        stepper.successors(&members, |symbol, successor| {
            steps += 16 + 8 * successor.len();
            let target = self.intern(successor);
            self.moves.push((symbol, target));
            check(self.peak_bytes())
        })?;
        Ok((self.rows[set.index()].insert(start..self.moves.len()).clone(), steps))
    }

    pub(super) fn next(&self, moves: Range<usize>, symbol: SymbolId) -> SetId {
        let moves = &self.moves[moves];
        moves
            .binary_search_by_key(&symbol, |&(symbol, _)| symbol)
            .map_or(Self::EMPTY, |at| moves[at].1)
    }
}
