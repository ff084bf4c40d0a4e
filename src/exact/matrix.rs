//! The state matrix: which classes of prefixes and of suffixes make words of the language.

use fixedbitset::FixedBitSet;

use super::{Stop, WORK};
use crate::automaton::{Dfa, Graph, StateId, SymbolId};
use crate::error::Error;
use crate::limits::{Limit, Limits};
use crate::minimize::minimal_graph;
use crate::nfa::determinize;

// Beyond these, the later steps would get nowhere.
const MOST_SUBSETS: usize = 200_000;
const MOST_CELLS: usize = 1 << 26;

/// All that is true of rows and prefixes is also true of columns and suffixes read backwards.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Side {
    Rows,
    Columns,
}

impl Side {
    pub(super) fn other(self) -> Self {
        match self {
            Self::Rows => Self::Columns,
            Self::Columns => Self::Rows,
        }
    }
}

/// A row and a column.
pub(super) type Cell = [usize; 2];

pub(super) struct Matrix {
    /// The minimal DFAs of the language and of its reverse. Their states are the lines.
    dfas: [Graph; 2],
    /// For each line, the lines of the other side with which it has a 1.
    ones: [Vec<FixedBitSet>; 2],
    /// Those of its ones that no line within it has.
    own: [Vec<FixedBitSet>; 2],
}

pub(super) fn minimal_dfa(graph: &Graph, limits: &Limits) -> Result<Graph, Stop> {
    match determinize(graph, &Limits { states: limits.states.min(MOST_SUBSETS), ..*limits }) {
        Ok(subsets) => Ok(minimal_graph(subsets.expect_dfa())),
        Err(Error::Limit { limit: Limit::States, allowed: MOST_SUBSETS, .. }) => {
            Err(Stop::TooLarge("the DFA of the language or of its reverse"))
        }
        Err(error) => Err(error.into()),
    }
}

impl Matrix {
    pub(super) fn new(dfas: [Graph; 2], limits: &Limits) -> Result<Self, Stop> {
        let [forward, backward] = dfas.each_ref().map(Graph::expect_dfa);
        if forward.state_count().saturating_mul(backward.state_count()) > MOST_CELLS {
            return Err(Stop::TooLarge("the state matrix"));
        }
        let ones = [lines(forward, backward, limits)?, lines(backward, forward, limits)?];
        let own = [own_ones(&ones[0], limits)?, own_ones(&ones[1], limits)?];
        Ok(Self { dfas, ones, own })
    }

    pub(super) fn dfa(&self, side: Side) -> Dfa<'_> {
        self.dfas[side as usize].expect_dfa()
    }

    pub(super) fn lines(&self, side: Side) -> &[FixedBitSet] {
        &self.ones[side as usize]
    }

    /// The lines that are not the union of others.
    pub(super) fn prime_lines(&self, side: Side) -> impl Iterator<Item = &FixedBitSet> {
        let lines = self.lines(side).iter().zip(&self.own[side as usize]);
        lines.filter(|(_, own)| !own.is_clear()).map(|(line, _)| line)
    }

    /// The ones that prime grids have to be chosen for. A prime grid through a line goes through
    /// every line that contains it, so the other ones are then covered too.
    pub(super) fn essential_cells(&self) -> impl Iterator<Item = Cell> {
        let [of_rows, of_columns] = &self.own;
        let cells = (of_rows.iter().enumerate())
            .flat_map(|(row, own)| own.ones().map(move |column| [row, column]));
        cells.filter(|&[row, column]| of_columns[column].contains(row))
    }

    /// Whether two ones lie in a common grid.
    pub(super) fn can_share(&self, first: Cell, second: Cell) -> bool {
        let rows = self.lines(Side::Rows);
        rows[first[0]].contains(second[1]) && rows[second[0]].contains(first[1])
    }

    /// Where a symbol takes all these lines, or `None` if one of them has no such edge.
    pub(super) fn image(
        &self,
        side: Side,
        lines: &FixedBitSet,
        symbol: SymbolId,
    ) -> Option<FixedBitSet> {
        let dfa = self.dfa(side);
        let mut image = FixedBitSet::with_capacity(lines.len());
        for line in lines.ones() {
            image.insert(dfa.next(StateId::new(line), symbol)?.index());
        }
        Some(image)
    }
}

/// For each state of `dfa`, the states of `opposite` that complete its words. Moving a symbol from
/// the end of a prefix to the front of the suffix changes nothing, so a line follows from its parent's.
fn lines(dfa: Dfa<'_>, opposite: Dfa<'_>, limits: &Limits) -> Result<Vec<FixedBitSet>, Stop> {
    let line = |has_one: &dyn Fn(StateId) -> bool| {
        let mut line = FixedBitSet::with_capacity(opposite.state_count());
        line.extend(opposite.states().filter(|&state| has_one(state)).map(StateId::index));
        line
    };
    let mut lines = vec![FixedBitSet::new(); dfa.state_count()];
    lines[dfa.start().index()] = line(&|state| opposite.is_accepting(state));
    let mut open = vec![dfa.start()];
    while let Some(parent) = open.pop() {
        limits.check_time(WORK)?;
        for edge in dfa.row(parent) {
            if lines[edge.target.index()].is_empty() {
                let is_one = |next: StateId| lines[parent.index()].contains(next.index());
                lines[edge.target.index()] =
                    line(&|state| opposite.next(state, edge.symbol).is_some_and(is_one));
                open.push(edge.target);
            }
        }
    }
    Ok(lines)
}

/// The lines of a minimal DFA are distinct, and each is the union of the prime lines within it.
fn own_ones(lines: &[FixedBitSet], limits: &Limits) -> Result<Vec<FixedBitSet>, Stop> {
    let mut by_size: Vec<_> = (0..lines.len()).collect();
    by_size.sort_by_cached_key(|&line| lines[line].count_ones(..));
    let mut own = lines.to_vec();
    let mut primes: Vec<&FixedBitSet> = Vec::new();
    for line in by_size {
        limits.check_time(WORK)?;
        for prime in primes.iter().filter(|prime| prime.is_subset(&lines[line])) {
            own[line].difference_with(prime);
        }
        if !own[line].is_clear() {
            primes.push(&lines[line]);
        }
    }
    Ok(own)
}
