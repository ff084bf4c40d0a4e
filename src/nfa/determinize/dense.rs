//! Subsets as rows of bits, for NFAs whose subsets hold a good part of all the states.
//!
//! The successors of one subset are a table with a row for each symbol, and each member adds its
//! edges to that a word at a time. Where subsets are large, 64 of them move at once instead: their
//! bits are transposed, so that one word says which of them hold a state, and each edge of the NFA
//! is followed just once for all of them.

use std::ops::Range;

use super::moves::{Moves, OutOfRoom, Successors};
use crate::automaton::{Graph, Lists, StateId, SymbolId};
use crate::bits::{self, Chunk, members, transpose};
use crate::nfa::Stepper;
use crate::nfa::edge_table::edge_table;
use crate::nfa::sets::{Sets, Slices};

/// Each state's closure is kept as a row, so their room is quadratic.
const MOST_STATES_WITH_EPSILON: usize = 1 << 12;
/// A thread holds 64 tables of successors.
const MOST_TABLE_WORDS: usize = 1 << 15;
/// Transposing a word takes as long as following this many edges.
const STEPS_PER_TRANSPOSED_WORD: usize = 3;

pub(super) struct Dense<'a> {
    graph: &'a Graph,
    /// The words in a subset.
    width: usize,
    targets: Lists<Chunk>,
    /// The closure of each state, or nothing if no state has an epsilon edge.
    closures: Slices<u64>,
    with_epsilon: Vec<u64>,
    accepting: Vec<u64>,
}

#[derive(Default)]
pub(super) struct Scratch {
    table: Vec<u64>,
    /// For each word of the table, that word for each of 64 subsets.
    tables: Vec<[u64; 64]>,
    closed: Vec<u64>,
}

fn to_words(graph: &Graph, states: impl IntoIterator<Item = StateId>) -> Vec<u64> {
    let mut words = vec![0; graph.state_count().div_ceil(64)];
    states.into_iter().for_each(|state| bits::insert(&mut words, state.index()));
    words
}

impl<'a> Dense<'a> {
    /// The words in the table of a subset's successors, unless the graph is too large.
    pub(super) fn table_words(graph: &Graph) -> Option<usize> {
        let words = graph.state_count().div_ceil(64).saturating_mul(graph.symbol_count().max(1));
        let fits = words <= MOST_TABLE_WORDS
            && (graph.state_count() <= MOST_STATES_WITH_EPSILON || !graph.has_epsilon());
        fits.then_some(words)
    }

    pub(super) fn new(graph: &'a Graph) -> Self {
        let mut closures = Slices::default();
        if graph.has_epsilon() {
            let mut stepper = Stepper::new(graph);
            for state in graph.states() {
                closures.push(&to_words(graph, stepper.closed(vec![state]))[..]);
            }
        }
        let has_epsilon = |&state: &StateId| !graph.row_on(state, SymbolId::EPSILON).is_empty();
        let width = graph.state_count().div_ceil(64);
        Self {
            graph,
            width,
            targets: edge_table(graph, width),
            closures,
            with_epsilon: to_words(graph, graph.states().filter(has_epsilon)),
            accepting: to_words(graph, graph.accepting_states()),
        }
    }

    /// Fills `tables` for up to 64 subsets.
    fn move_together(&self, sets: &Slices<u64>, range: Range<usize>, tables: &mut Vec<[u64; 64]>) {
        tables.clear();
        tables.resize(self.width * self.graph.symbol_count(), [0; 64]);
        for at in 0..self.width {
            let mut holders = [0; 64];
            holders.iter_mut().zip(range.clone()).for_each(|(word, set)| *word = sets.set(set)[at]);
            transpose(&mut holders);
            for (bit, &holders) in holders.iter().enumerate().filter(|(_, holders)| **holders != 0)
            {
                for edge in self.graph.row(StateId::new(at * 64 + bit)) {
                    let target = edge.target.index();
                    if edge.symbol != SymbolId::EPSILON {
                        tables[edge.symbol.index() * self.width + target / 64][target % 64] |=
                            holders;
                    }
                }
            }
        }
        tables.iter_mut().for_each(transpose);
    }

    /// Adds the rows of the table that are not empty, closed under epsilon.
    fn push_rows(
        &self,
        scratch: &mut Scratch,
        successors: &mut Successors<Slices<u64>>,
    ) -> Result<(), OutOfRoom> {
        let rows = scratch.table.chunks_mut(self.width).enumerate();
        for (symbol, row) in rows.filter(|(_, row)| row.iter().any(|&word| word != 0)) {
            if self.closures.len() > 0 {
                let closed = &mut scratch.closed;
                closed.clear();
                closed.resize(self.width, 0);
                for at in 0..self.width {
                    while let open @ 1.. = row[at] & self.with_epsilon[at] & !closed[at] {
                        let closure = self.closures.set(at * 64 + open.trailing_zeros() as usize);
                        bits::unite(closed, closure);
                        successors.steps += self.width / 2;
                    }
                }
                bits::unite(row, closed);
            }
            successors.push(SymbolId::new(symbol), row)?;
        }
        successors.end_row();
        Ok(())
    }
}

impl Moves for Dense<'_> {
    type Sets = Slices<u64>;
    type Scratch = Scratch;

    const GRAIN: usize = 64;

    fn scratch(&self) -> Scratch {
        Scratch { table: vec![0; self.width * self.graph.symbol_count()], ..Scratch::default() }
    }

    fn push(&self, sets: &mut Self::Sets, members: &[StateId]) {
        sets.push(&to_words(self.graph, members.iter().copied()));
    }

    fn members(&self, set: &[u64]) -> impl Iterator<Item = StateId> {
        members(set.iter().copied()).map(StateId::new)
    }

    fn accepting_members(&self, set: &[u64]) -> impl Iterator<Item = StateId> {
        let accepting = set.iter().zip(&self.accepting).map(|(word, accepting)| word & accepting);
        members(accepting).map(StateId::new)
    }

    fn expand(
        &self,
        scratch: &mut Scratch,
        sets: &Self::Sets,
        range: Range<usize>,
        successors: &mut Successors<Self::Sets>,
    ) -> Result<(), OutOfRoom> {
        let transposed = 64 * (scratch.table.len() + self.width);
        let steps_together = self.graph.edge_count() + transposed * STEPS_PER_TRANSPOSED_WORD;
        for first in range.clone().step_by(64) {
            let group = first..range.end.min(first + 64);
            let words = group.clone().flat_map(|set| sets.set(set));
            let member_count: usize = words.map(|word| word.count_ones() as usize).sum();
            let steps_apart = member_count * (4 + self.targets.items().len() / self.targets.len());
            successors.steps +=
                steps_apart.min(steps_together) + group.len() * scratch.table.len() / 2;
            if steps_together < steps_apart {
                self.move_together(sets, group.clone(), &mut scratch.tables);
                for lane in 0..group.len() {
                    let words = scratch.table.iter_mut().zip(&scratch.tables);
                    words.for_each(|(word, lanes)| *word = lanes[lane]);
                    self.push_rows(scratch, successors)?;
                }
                continue;
            }
            for set in group {
                scratch.table.fill(0);
                members(sets.set(set).iter().copied())
                    .for_each(|state| bits::unite_chunks(&mut scratch.table, &self.targets[state]));
                self.push_rows(scratch, successors)?;
            }
        }
        Ok(())
    }
}
