//! Named start states, such as a lexer's start conditions.

use super::{Automaton, Color, Edge, Graph, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::text::quoted;

/// A named start state, such as a lexer's start condition.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Entry {
    /// What it is called.
    pub name: String,
    /// Where it starts.
    pub state: StateId,
}

impl Automaton {
    /// The named start states, if there are any. Words are run from the first.
    pub fn entries(&self) -> &[Entry] {
        &self.entries
    }

    /// The same automaton with these entries, of which the first becomes the start.
    pub(crate) fn with_entries(self, entries: Vec<Entry>) -> Self {
        let Some(first) = entries.first() else { return Self { entries, ..self } };
        let mut automaton = self.with_starts(vec![first.state]);
        automaton.entries = entries;
        automaton
    }

    /// If `input` has just one entry, the start state gets its name.
    pub(crate) fn with_only_entry_of(self, input: &Self) -> Self {
        match (&input.entries[..], self.graph.starts()) {
            ([entry], &[state]) => Self { entries: vec![Entry { state, ..entry.clone() }], ..self },
            _ => self,
        }
    }

    /// Its entries, moved to other states. `state_of` gets each one's position and its state.
    pub(crate) fn moved_entries(
        &self,
        state_of: impl Fn(usize, StateId) -> Option<StateId>,
    ) -> Vec<Entry> {
        let moved = |(index, entry): (usize, &Entry)| {
            Some(Entry { name: entry.name.clone(), state: state_of(index, entry.state)? })
        };
        self.entries.iter().enumerate().filter_map(moved).collect()
    }

    /// The states in which words begin: those of the entries in their order, or the start states.
    pub(crate) fn roots(&self) -> Vec<StateId> {
        match &self.entries[..] {
            [] => self.graph.starts().to_vec(),
            entries => entries.iter().map(|entry| entry.state).collect(),
        }
    }

    /// For each state, whether a start state or an entry leads to it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        self.graph.reachable_from(&self.roots())
    }

    /// The graph with a new last state as its start, which leads to each entry on a new symbol.
    /// Algorithms that know only one start thus treat all entries together.
    pub(crate) fn graph_with_one_start(&self) -> Graph {
        let (mut rows, mut colors, _) = self.graph.clone().into_parts();
        let symbol_count = self.graph.symbol_count();
        let symbols = (symbol_count..).map(SymbolId::new);
        rows.push(
            symbols.zip(&self.entries).map(|(symbol, entry)| Edge { symbol, target: entry.state }),
        );
        colors.push(Color::REJECTING);
        let start = StateId::new(self.state_count());
        Graph::new(rows, colors, vec![start], symbol_count + self.entries.len())
    }

    /// Fails if `work` would lose weights or entries.
    pub(crate) fn check_unweighted_with_one_entry(&self, work: &str) -> Result<()> {
        self.check_unweighted(work)?;
        match &self.entries[..] {
            [first, _, ..] => Err(Error::unsupported(
                format!("{work} takes one entry state, and there are {}", self.entries.len()),
                format!("take one, as with `starts = {}`", quoted(&first.name)),
            )),
            _ => Ok(()),
        }
    }
}
