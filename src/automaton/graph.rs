//! The bare automaton that algorithms work on: numbers, and no names.

use std::ops::{Deref, Range};
use std::sync::{Arc, OnceLock};

use super::{Color, Lists, StateId, SymbolId};
use crate::parallel;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Edge {
    pub symbol: SymbolId,
    pub target: StateId,
}

/// An edge as its target sees it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Incoming {
    pub symbol: SymbolId,
    pub source: StateId,
}

/// States, their colors, and their edges as sorted rows without repeats. It may be nondeterministic.
#[derive(Clone, Debug)]
pub(crate) struct Graph {
    /// Shared, so that the result of minimizing a minimal DFA needs no copy.
    rows: Arc<Lists<Edge>>,
    colors: Vec<Color>,
    /// Sorted and distinct.
    starts: Vec<StateId>,
    symbol_count: usize,
    /// Whether each row is known to have one edge for each symbol.
    has_full_rows: bool,
    nondeterminism: OnceLock<Option<Nondeterminism>>,
}

/// The first place at which a graph is not deterministic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Nondeterminism {
    /// There is not exactly one start state.
    Starts,
    /// This state has an epsilon edge, or several edges on this symbol.
    Choice(StateId, SymbolId),
}

impl Graph {
    /// From rows that are already sorted and free of repeats.
    pub(crate) fn new(
        rows: Lists<Edge>,
        colors: Vec<Color>,
        mut starts: Vec<StateId>,
        symbol_count: usize,
    ) -> Self {
        debug_assert!(
            rows.len() == colors.len() && rows.iter().all(|row| row.is_sorted_by(|a, b| a < b))
        );
        starts.sort_unstable();
        starts.dedup();
        Self {
            rows: Arc::new(rows),
            colors,
            starts,
            symbol_count,
            has_full_rows: false,
            nondeterminism: OnceLock::new(),
        }
    }

    /// From rows in any order, repeats allowed.
    pub(super) fn from_rows(
        rows: Lists<Edge>,
        colors: Vec<Color>,
        starts: Vec<StateId>,
        symbol_count: usize,
    ) -> Self {
        if has_no_choice(&rows) {
            Self::new(rows, colors, starts, symbol_count).without_choice()
        } else {
            Self::new(super::rows::sorted(rows), colors, starts, symbol_count)
        }
    }

    /// Records that no row has an epsilon edge or a symbol twice, which saves looking.
    pub(crate) fn without_choice(self) -> Self {
        debug_assert!(has_no_choice(&self.rows));
        let nondeterminism = (self.starts.len() != 1).then_some(Nondeterminism::Starts);
        let has_full_rows = Dfa(&self).is_complete();
        Self { has_full_rows, nondeterminism: nondeterminism.into(), ..self }
    }

    /// From `(source, edge)` pairs in any order, repeats allowed. `edges` is walked twice.
    pub(crate) fn from_edges(
        edges: impl Iterator<Item = (StateId, Edge)> + Clone,
        colors: Vec<Color>,
        starts: Vec<StateId>,
        symbol_count: usize,
    ) -> Self {
        let rows =
            Lists::from_pairs(colors.len(), edges.map(|(source, edge)| (source.index(), edge)));
        Self::from_rows(rows, colors, starts, symbol_count)
    }

    /// The one-state automaton that accepts nothing.
    pub(crate) fn empty_language(symbol_count: usize) -> Self {
        Self::from_edges(
            std::iter::empty(),
            vec![Color::REJECTING],
            vec![StateId::new(0)],
            symbol_count,
        )
    }

    #[inline]
    pub(crate) fn state_count(&self) -> usize {
        self.colors.len()
    }

    #[inline]
    pub(crate) fn edge_count(&self) -> usize {
        self.rows.items().len()
    }

    pub(crate) fn symbol_count(&self) -> usize {
        self.symbol_count
    }

    /// States and edges together: the number of steps in one pass.
    pub(crate) fn size(&self) -> usize {
        self.state_count() + self.edge_count()
    }

    pub(crate) fn states(
        &self,
    ) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    pub(crate) fn starts(&self) -> &[StateId] {
        &self.starts
    }

    pub(crate) fn is_start(&self, state: StateId) -> bool {
        self.starts.binary_search(&state).is_ok()
    }

    pub(crate) fn rows(&self) -> &Lists<Edge> {
        &self.rows
    }

    /// The edges out of a state, by symbol and then target; epsilon edges last.
    #[inline]
    pub(crate) fn row(&self, state: StateId) -> &[Edge] {
        if self.has_full_rows {
            // Looking the row up would often be a cache miss of its own.
            return &self.rows.items()[state.index() * self.symbol_count..][..self.symbol_count];
        }
        &self.rows[state.index()]
    }

    /// The edges out of a state on one symbol, or on epsilon.
    #[inline]
    pub(crate) fn row_on(&self, state: StateId, symbol: SymbolId) -> &[Edge] {
        let row = self.row(state);
        let row = &row[row.partition_point(|edge| edge.symbol < symbol)..];
        &row[..row.partition_point(|edge| edge.symbol == symbol)]
    }

    /// Every edge with its source.
    pub(crate) fn edges(&self) -> impl Iterator<Item = (StateId, Edge)> + Clone {
        self.states().flat_map(|source| self.row(source).iter().map(move |&edge| (source, edge)))
    }

    pub(crate) fn colors(&self) -> &[Color] {
        &self.colors
    }

    #[inline]
    pub(crate) fn color(&self, state: StateId) -> Color {
        self.colors[state.index()]
    }

    #[inline]
    pub(crate) fn is_accepting(&self, state: StateId) -> bool {
        self.color(state).is_accepting()
    }

    pub(crate) fn accepting_states(&self) -> impl Iterator<Item = StateId> + Clone {
        self.states().filter(|&state| self.is_accepting(state))
    }

    pub(crate) fn has_epsilon(&self) -> bool {
        self.as_dfa().is_err()
            && self.rows.items().iter().any(|edge| edge.symbol == SymbolId::EPSILON)
    }

    /// For each state, the edges into it, in order of source.
    pub(crate) fn edges_into(&self) -> Lists<Incoming> {
        let turn = |(source, Edge { symbol, target })| {
            (StateId::index(target), Incoming { symbol, source })
        };
        Lists::from_pairs(self.state_count(), self.edges().map(turn))
    }

    /// The automaton of the reversed words. Outputs are lost, and it may have no start state.
    pub(crate) fn reversed(&self) -> Self {
        let colors =
            self.states().map(|state| Color::from_accepting(self.is_start(state))).collect();
        let turn = |(source, edge): (StateId, Edge)| {
            (edge.target.index(), Edge { target: source, ..edge })
        };
        Self::from_rows(
            Lists::from_pairs(self.state_count(), self.edges().map(turn)),
            colors,
            self.accepting_states().collect(),
            self.symbol_count,
        )
    }

    pub(crate) fn as_dfa(&self) -> Result<Dfa<'_>, Nondeterminism> {
        match self.nondeterminism.get_or_init(|| self.find_nondeterminism()) {
            None => Ok(Dfa(self)),
            Some(place) => Err(*place),
        }
    }

    /// For a graph that an algorithm made deterministic.
    pub(crate) fn expect_dfa(&self) -> Dfa<'_> {
        self.as_dfa().expect("the construction is deterministic")
    }

    fn find_nondeterminism(&self) -> Option<Nondeterminism> {
        if self.starts.len() != 1 {
            return Some(Nondeterminism::Starts);
        }
        let choice = |state: usize| {
            let row = &self.rows[state];
            let repeated =
                row.windows(2).find(|pair| pair[0].symbol == pair[1].symbol).map(|pair| &pair[0]);
            repeated
                .or(row.last().filter(|edge| edge.symbol == SymbolId::EPSILON))
                .map(|edge| edge.symbol)
        };
        if has_no_choice(&self.rows) {
            return None;
        }
        self.states().find_map(|state| Some(Nondeterminism::Choice(state, choice(state.index())?)))
    }

    pub(crate) fn into_parts(self) -> (Lists<Edge>, Vec<Color>, Vec<StateId>) {
        (Arc::unwrap_or_clone(self.rows), self.colors, self.starts)
    }
}

/// Whether the symbols of each row strictly rise, and none is epsilon.
fn has_no_choice(rows: &Lists<Edge>) -> bool {
    let is_plain = |states: Range<usize>| {
        let edges = rows.items_of(states.clone());
        let has_epsilon =
            edges.iter().fold(false, |any, edge| any | (edge.symbol == SymbolId::EPSILON));
        !has_epsilon && rows.is_rising(states, |edge| edge.symbol)
    };
    parallel::all(&parallel::pieces(rows.len(), rows.len() + rows.items().len()), is_plain)
}

/// A graph that is known to be deterministic. A missing edge rejects.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Dfa<'a>(&'a Graph);

impl<'a> Dfa<'a> {
    pub(crate) fn graph(self) -> &'a Graph {
        self.0
    }

    pub(crate) fn start(self) -> StateId {
        self.0.starts[0]
    }

    pub(crate) fn next(self, state: StateId, symbol: SymbolId) -> Option<StateId> {
        self.0.row_on(state, symbol).first().map(|edge| edge.target)
    }

    /// Whether every state has an edge on every symbol.
    pub(crate) fn is_complete(self) -> bool {
        self.state_count().checked_mul(self.symbol_count) == Some(self.edge_count())
    }
}

impl Deref for Dfa<'_> {
    type Target = Graph;

    #[inline]
    fn deref(&self) -> &Graph {
        self.0
    }
}
