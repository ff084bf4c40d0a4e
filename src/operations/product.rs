//! The product construction (Rabin and Scott, 1959), built on the fly.
//!
//! A state is a pair of states, one of each side, and only the pairs that some word leads to are
//! made. A side that has no edge for a symbol drops out, and is [`StateId::NONE`] from then on.
//! NFAs are not determinized, except for one that is subtracted. So with `n` and `m` states there
//! are at most about `n·m` pairs.

use super::operand::Operand;
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::{Link, SetTable};

const WORK: &str = "the product construction";

/// Which words the product accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Operation {
    Intersection,
    Union,
    /// Those of the first side that the second lacks.
    Difference,
}

pub(super) type Pair = [StateId; 2];

pub(super) struct Product<'a> {
    operation: Operation,
    pub sides: [Operand<'a>; 2],
    /// Whether the sides move together. NFAs in a union simply stand side by side.
    is_paired: bool,
    symbol_count: usize,
    pairs: SetTable<Vec<Pair>>,
    /// The rows of the pair that is being expanded, and its moves.
    rows: [Vec<Edge>; 2],
    moves: Vec<(SymbolId, Pair)>,
    limits: &'a Limits,
}

impl<'a> Product<'a> {
    /// The graphs have the same symbols and colors.
    pub(super) fn new(operation: Operation, graphs: [&'a Graph; 2], limits: &'a Limits) -> Self {
        let second = match operation {
            Operation::Difference => Operand::deterministic(graphs[1]),
            Operation::Intersection | Operation::Union => Operand::as_given(graphs[1]),
        };
        Self {
            operation,
            sides: [Operand::as_given(graphs[0]), second],
            is_paired: operation != Operation::Union
                || graphs.iter().all(|graph| graph.as_dfa().is_ok()),
            symbol_count: graphs[0].symbol_count(),
            pairs: SetTable::new(),
            rows: Default::default(),
            moves: Vec::new(),
            limits,
        }
    }

    pub(super) fn pairs(&self) -> &[Pair] {
        self.pairs.sets()
    }

    /// All of the product. It is deterministic if both sides are, and has no states if it has no start.
    pub(super) fn build(&mut self) -> Result<Graph> {
        self.find_starts()?;
        let starts = (0..self.moves.len()).map(|at| self.number(self.moves[at].1)).collect();
        let (mut rows, mut colors, mut row) = (Lists::default(), Vec::new(), Vec::new());
        while let Some(&pair) = self.pairs().get(colors.len()) {
            colors.push(self.color(pair));
            self.find_moves(pair)?;
            for at in 0..self.moves.len() {
                let (symbol, target) = self.moves[at];
                row.push(Edge { symbol, target: self.number(target) });
            }
            row.sort_unstable();
            row.dedup();
            self.check_size(rows.items().len() + row.len())?;
            rows.push(row.drain(..));
        }
        Ok(Graph::new(rows, colors, starts, self.symbol_count))
    }

    /// A shortest word that leads to a pair with such colors. The search stops there.
    pub(super) fn shortest_word(
        &mut self,
        is_wanted: impl Fn([Color; 2]) -> bool,
    ) -> Result<Option<Vec<SymbolId>>> {
        // For each pair, the last symbol of a shortest word to it.
        let mut links: Vec<Link> = Vec::new();
        // The pair whose moves are being taken; none at first, when they lead to the starts.
        let mut source = None;
        let mut closed = 0;
        self.find_starts()?;
        loop {
            for (symbol, target) in std::mem::take(&mut self.moves) {
                let link = source.map_or(Link::ROOT, |source| Link::new(source, symbol));
                self.reach(target, link, &mut links);
                // What epsilon leads to has the same word, so it is numbered before anything further.
                while let Some(&pair) = self.pairs().get(closed) {
                    if is_wanted(self.colors(pair)) {
                        return Ok(Some(link.word(|pair| links[pair])));
                    }
                    self.fetch_rows(pair)?;
                    for target in self.silent_moves(pair) {
                        self.reach(target, link, &mut links);
                    }
                    closed += 1;
                    self.check_size(links.len())?;
                }
            }
            let next = source.map_or(0, |done| done + 1);
            let Some(&pair) = self.pairs().get(next) else { return Ok(None) };
            source = Some(next);
            self.find_moves(pair)?;
        }
    }

    fn reach(&mut self, pair: Pair, link: Link, links: &mut Vec<Link>) {
        if self.number(pair).index() == links.len() {
            links.push(link);
        }
    }

    fn number(&mut self, pair: Pair) -> StateId {
        StateId::new(self.pairs.intern(&pair, self.pairs.hash(&pair)))
    }

    fn check_size(&self, edge_count: usize) -> Result<()> {
        self.limits.check(Limit::States, self.pairs().len(), WORK)?;
        self.limits.check(Limit::Transitions, edge_count, WORK)?;
        // A pair also has a color and an offset, and vectors hold up to twice what is in them.
        let vectors = (edge_count + self.pairs().len()) * size_of::<Edge>();
        let subsets: usize = self.sides.iter().map(Operand::peak_bytes).sum();
        self.limits.check(Limit::Memory, self.pairs.peak_bytes() + 2 * vectors + subsets, WORK)
    }

    fn colors(&self, pair: Pair) -> [Color; 2] {
        [0, 1].map(|side| self.sides[side].color(pair[side]))
    }

    /// A token's color is greater than that of plain acceptance, so a token is kept.
    fn color(&self, pair: Pair) -> Color {
        let [first, second] = self.colors(pair);
        let is_accepted = match self.operation {
            Operation::Intersection => first.is_accepting() && second.is_accepting(),
            Operation::Union => true,
            Operation::Difference => !second.is_accepting(),
        };
        if is_accepted { first.max(second) } else { Color::REJECTING }
    }

    /// Makes the start pairs the moves.
    fn find_starts(&mut self) -> Result<()> {
        let edge = |target| Edge { symbol: SymbolId::EPSILON, target };
        let [first, second] =
            [0, 1].map(|side| self.sides[side].starts().into_iter().map(edge).collect::<Vec<_>>());
        let mut moves = Vec::new();
        self.combine([&first, &second], &mut moves)?;
        self.moves = moves;
        Ok(())
    }

    fn fetch_rows(&mut self, pair: Pair) -> Result<()> {
        (0..2).try_for_each(|side| {
            self.sides[side].fetch(pair[side], &mut self.rows[side], self.limits)
        })
    }

    /// Walks the two sorted rows side by side.
    fn find_moves(&mut self, pair: Pair) -> Result<()> {
        self.fetch_rows(pair)?;
        let mut moves = std::mem::take(&mut self.moves);
        moves.clear();
        let mut rest = [&self.rows[0][..], &self.rows[1][..]];
        let next =
            |rest: &[&[Edge]; 2]| rest.iter().filter_map(|row| Some(row.first()?.symbol)).min();
        while let Some(symbol) = next(&rest).filter(|&symbol| symbol != SymbolId::EPSILON) {
            let edges = rest.each_mut().map(|row| {
                let edges;
                (edges, *row) =
                    row.split_at(row.iter().take_while(|edge| edge.symbol == symbol).count());
                edges
            });
            self.combine(edges, &mut moves)?;
        }
        moves.extend(self.silent_moves(pair).into_iter().map(|target| (SymbolId::EPSILON, target)));
        self.moves = moves;
        Ok(())
    }

    /// Adds the moves that both sides' edges on one symbol make.
    #[inline]
    fn combine(
        &self,
        [first, second]: [&[Edge]; 2],
        moves: &mut Vec<(SymbolId, Pair)>,
    ) -> Result<()> {
        if self.is_paired && !first.is_empty() && !second.is_empty() {
            if first.len() > 1 && second.len() > 1 {
                self.limits.check_growth(moves.len() + first.len() * second.len(), WORK)?;
            }
            for left in first {
                moves.extend(second.iter().map(|right| (left.symbol, [left.target, right.target])));
            }
            return Ok(());
        }
        if self.operation != Operation::Intersection {
            moves.extend(first.iter().map(|edge| (edge.symbol, [edge.target, StateId::NONE])));
        }
        if self.operation == Operation::Union {
            moves.extend(second.iter().map(|edge| (edge.symbol, [StateId::NONE, edge.target])));
        }
        Ok(())
    }

    /// Where epsilon edges lead from the pair whose rows are fetched. One side moves at a time.
    fn silent_moves(&self, [first, second]: Pair) -> Vec<Pair> {
        let targets = |side: usize| {
            let edges = self.rows[side].iter().rev();
            edges.take_while(|edge| edge.symbol == SymbolId::EPSILON).map(|edge| edge.target)
        };
        targets(0)
            .map(|target| [target, second])
            .chain(targets(1).map(|target| [first, target]))
            .collect()
    }
}
