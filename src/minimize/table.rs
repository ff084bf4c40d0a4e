//! Pair marking, the table-filling algorithm (Huffman 1954, Moore 1956).
//!
//! Round 0 marks the pairs of different colors. Round k + 1 marks each pair that some symbol leads
//! to a pair of round k, so a pair's round is the length of a shortest word that separates it.
//! The pairs that stay unmarked are equivalent. Rounds follow edges backwards from the newest
//! marks, so for s symbols the time is O(s n²) in all, and the memory O(n²).

use fixedbitset::FixedBitSet;

use super::Leaders;
use crate::automaton::{Dfa, Edge, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// Looking at the clock takes as long as a few pairs do.
const PAIRS_BETWEEN_POLLS: usize = 1 << 12;

/// Two different states, the earlier first.
pub(crate) type Pair = [StateId; 2];

/// A pair that was found to differ.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Mark {
    pub pair: Pair,
    pub round: usize,
    /// A symbol that leads to a pair of the round before, or that only one of the two states has.
    /// `None` in round 0.
    pub symbol: Option<SymbolId>,
}

/// The blocks of equivalent states of a DFA that is trim or complete. `observe` sees each mark,
/// round by round.
pub(crate) fn refine(dfa: Dfa<'_>, limits: &Limits, observe: impl FnMut(Mark)) -> Result<Leaders> {
    let count = dfa.state_count();
    limits.check(Limit::TableStates, count, "the table algorithm")?;
    // A bit for each pair, and at worst every pair in the list of one round.
    let bytes = count.saturating_mul(count / 2).saturating_mul(size_of::<Pair>() + 1);
    limits.check(Limit::Memory, bytes, "the table algorithm")?;
    let marks = FixedBitSet::with_capacity(count * count.saturating_sub(1) / 2);
    let mut table = Table { marks, newest: Vec::new(), round: 0, observe };
    let pairs = || dfa.states().flat_map(|q| dfa.states().take(q.index()).map(move |p| [p, q]));

    pairs().filter(|&[p, q]| dfa.color(p) != dfa.color(q)).for_each(|pair| table.mark(pair, None));
    let mut previous = table.next_round();
    if !dfa.is_complete() {
        for [p, q] in pairs() {
            if let Some(symbol) = unshared_symbol(dfa.row(p), dfa.row(q)) {
                table.mark([p, q], Some(symbol));
            }
        }
    }
    let reversed = dfa.reversed();
    while !previous.is_empty() || !table.newest.is_empty() {
        for batch in previous.chunks(PAIRS_BETWEEN_POLLS) {
            limits.check_time("the table algorithm")?;
            batch.iter().for_each(|&pair| table.mark_predecessors(pair, reversed.rows()));
        }
        previous = table.next_round();
    }

    let leader = |q: StateId| {
        let mut earlier = dfa.states().take(q.index());
        Some(earlier.find(|&p| !table.marks[cell([p, q])]).unwrap_or(q).index())
    };
    Ok(Leaders::from_blocks(dfa.states().map(leader), count))
}

struct Table<F> {
    marks: FixedBitSet,
    /// The pairs marked in this round.
    newest: Vec<Pair>,
    round: usize,
    observe: F,
}

impl<F: FnMut(Mark)> Table<F> {
    fn mark(&mut self, pair: Pair, symbol: Option<SymbolId>) {
        if !self.marks.put(cell(pair)) {
            self.newest.push(pair);
            (self.observe)(Mark { pair, round: self.round, symbol });
        }
    }

    fn next_round(&mut self) -> Vec<Pair> {
        self.round += 1;
        std::mem::take(&mut self.newest)
    }

    fn mark_predecessors(&mut self, [p, q]: Pair, reversed: &Lists<Edge>) {
        let mut others = &reversed[q.index()];
        for edge in &reversed[p.index()] {
            while others.first().is_some_and(|other| other.symbol < edge.symbol) {
                others = &others[1..];
            }
            for other in others.iter().take_while(|other| other.symbol == edge.symbol) {
                let pair = [edge.target.min(other.target), edge.target.max(other.target)];
                self.mark(pair, Some(edge.symbol));
            }
        }
    }
}

/// Where a pair is in the triangle.
fn cell([p, q]: Pair) -> usize {
    q.index() * (q.index() - 1) / 2 + p.index()
}

/// The first symbol that only one of two rows has.
fn unshared_symbol(left: &[Edge], right: &[Edge]) -> Option<SymbolId> {
    let shared = left.iter().zip(right).take_while(|(a, b)| a.symbol == b.symbol).count();
    [left, right].into_iter().filter_map(|row| row.get(shared)).map(|edge| edge.symbol).min()
}
