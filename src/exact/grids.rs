//! Prime grids, the NFA that a cover of them yields, and what an illegitimate cover lacks.

use fixedbitset::FixedBitSet;
use foldhash::HashSet;

use super::matrix::{Cell, Matrix, Side};
use super::{Stop, WORK};
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId, id};
use crate::limits::{Limit, Limits};
use crate::nfa::Stepper;

/// The solver gets nowhere with more.
const MOST_GRIDS: usize = 200_000;

id! {
    /// One of all the prime grids.
    GridId
}

/// Rows and columns that meet only in ones, and to which no line can be added.
pub(super) struct Grid([FixedBitSet; 2]);

impl Grid {
    /// The grid of all the lines of `side` that have these ones, which are an intersection of such lines.
    pub(super) fn spanning(matrix: &Matrix, side: Side, ones: FixedBitSet) -> Self {
        let all = matrix.lines(side);
        let mut lines = FixedBitSet::with_capacity(all.len());
        lines.extend((0..all.len()).filter(|&line| ones.is_subset(&all[line])));
        Self(if side == Side::Rows { [lines, ones] } else { [ones, lines] })
    }

    fn lines(&self, side: Side) -> &FixedBitSet {
        &self.0[side as usize]
    }

    /// Whether it has the line of the empty word.
    fn has_start(&self, matrix: &Matrix, side: Side) -> bool {
        self.lines(side).contains(matrix.dfa(side).start().index())
    }
}

/// The intersection rule: a symbol leads from one grid to another if it takes all the rows of the
/// first to rows of the second.
pub(super) fn automaton(matrix: &Matrix, cover: &[&Grid], limits: &Limits) -> Result<Graph, Stop> {
    let dfa = matrix.dfa(Side::Rows);
    let those = |test: &dyn Fn(&Grid) -> bool| -> Vec<StateId> {
        (0..cover.len()).filter(|&state| test(cover[state])).map(StateId::new).collect()
    };
    let (mut rows, mut row) = (Lists::default(), Vec::new());
    for grid in cover {
        limits.check_time(WORK)?;
        let lines = grid.lines(Side::Rows);
        let first = lines.minimum().expect("a grid is not empty");
        for &Edge { symbol, .. } in dfa.row(StateId::new(first)) {
            let Some(image) = matrix.image(Side::Rows, lines, symbol) else { continue };
            let targets = those(&|target| image.is_subset(target.lines(Side::Rows)));
            row.extend(targets.into_iter().map(|target| Edge { symbol, target }));
            limits.check_growth(rows.items().len() + row.len(), WORK)?;
        }
        rows.push(row.drain(..));
    }
    let colors =
        cover.iter().map(|grid| Color::from_accepting(grid.has_start(matrix, Side::Columns)));
    let starts = those(&|grid| grid.has_start(matrix, Side::Rows));
    Ok(Graph::new(rows, colors.collect(), starts, dfa.symbol_count()))
}

/// All the prime grids of a matrix.
pub(super) struct Grids<'a> {
    matrix: &'a Matrix,
    grids: Vec<Grid>,
}

impl<'a> Grids<'a> {
    /// There is one for each non-empty intersection of lines.
    pub(super) fn all_prime(matrix: &'a Matrix, limits: &Limits) -> Result<Self, Stop> {
        let [rows, columns] = [Side::Rows, Side::Columns].map(|side| matrix.lines(side).len());
        // The side with more lines has the shorter ones.
        let side = if rows >= columns { Side::Rows } else { Side::Columns };
        let bytes_per_grid = (rows + columns) / 4 + 8 * size_of::<FixedBitSet>();
        let mut lines: Vec<_> = matrix.lines(side).iter().collect();
        lines.sort_by_cached_key(|line| std::cmp::Reverse(line.count_ones(..)));
        let mut meets: Vec<FixedBitSet> = Vec::new();
        let mut known = HashSet::default();
        let mut meet = FixedBitSet::new();
        for line in lines {
            limits.check_time(WORK)?;
            // What is known is closed under intersection, so a known line adds nothing.
            if !known.insert(line.clone()) {
                continue;
            }
            meets.push(line.clone());
            for earlier in 0..meets.len() - 1 {
                meet.clone_from(line);
                meet.intersect_with(&meets[earlier]);
                if !meet.is_clear() && !known.contains(&meet) {
                    known.insert(meet.clone());
                    meets.push(meet.clone());
                    limits.check(Limit::Memory, meets.len() * bytes_per_grid, WORK)?;
                }
            }
            if meets.len() > MOST_GRIDS {
                return Err(Stop::TooLarge("the set of prime grids"));
            }
        }
        let span = |ones| limits.check_time(WORK).map(|()| Grid::spanning(matrix, side, ones));
        Ok(Self { matrix, grids: meets.into_iter().map(span).collect::<Result<_, _>>()? })
    }

    pub(super) fn matrix(&self) -> &'a Matrix {
        self.matrix
    }

    /// The minimal DFA of the language.
    pub(super) fn dfa(&self) -> &'a Graph {
        self.matrix.dfa(Side::Rows).graph()
    }

    pub(super) fn len(&self) -> usize {
        self.grids.len()
    }

    fn those(&self, test: impl Fn(&Grid) -> bool) -> Vec<GridId> {
        (0..self.len()).filter(|&grid| test(&self.grids[grid])).map(GridId::new).collect()
    }

    pub(super) fn covering(&self, [row, column]: Cell) -> Vec<GridId> {
        self.those(|Grid([rows, columns])| rows.contains(row) && columns.contains(column))
    }

    pub(super) fn automaton(&self, cover: &[GridId], limits: &Limits) -> Result<Graph, Stop> {
        let cover: Vec<_> = cover.iter().map(|grid| &self.grids[grid.index()]).collect();
        automaton(self.matrix, &cover, limits)
    }

    /// Two sets of grids, both outside `cover`, such that every legitimate cover has a grid of
    /// each. `graph` is the cover's automaton, and `missed` a word of the language that it rejects.
    pub(super) fn remedies(
        &self,
        cover: &[GridId],
        graph: &Graph,
        missed: &[SymbolId],
    ) -> [Vec<GridId>; 2] {
        let backwards: Vec<_> = missed.iter().rev().copied().collect();
        [
            self.exits(Side::Rows, cover, graph, missed),
            self.exits(Side::Columns, cover, &graph.reversed(), &backwards),
        ]
    }

    /// A path of grids that accepts `word` has to leave the cover. These are where it first can.
    fn exits(&self, side: Side, cover: &[GridId], graph: &Graph, word: &[SymbolId]) -> Vec<GridId> {
        let opposite = self.matrix.dfa(side.other());
        let mut rests = vec![opposite.start()];
        for &symbol in word.iter().rev() {
            rests.push(opposite.next(rests[rests.len() - 1], symbol).expect("it accepts the word"));
        }
        let accepts_rest = |grid: &Grid, read: usize| {
            grid.lines(side.other()).contains(rests[word.len() - read].index())
        };
        let mut exits =
            self.those(|grid| grid.has_start(self.matrix, side) && accepts_rest(grid, 0));
        let mut stepper = Stepper::new(graph);
        let mut states = stepper.start();
        for (read, &symbol) in (1..).zip(word) {
            let lines =
                states.iter().map(|state| self.grids[cover[state.index()].index()].lines(side));
            let images: Vec<_> =
                lines.filter_map(|lines| self.matrix.image(side, lines, symbol)).collect();
            exits.extend(self.those(|grid| {
                accepts_rest(grid, read)
                    && images.iter().any(|image| image.is_subset(grid.lines(side)))
            }));
            states = stepper.step(&states, symbol);
        }
        exits.sort_unstable();
        exits.dedup();
        exits.retain(|grid| !cover.contains(grid));
        exits
    }
}
