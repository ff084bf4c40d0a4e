//! An NFA with the fewest states (Kameda and Weiner, 1970).
//!
//! The state matrix has a row for each state of the minimal DFA and a column for each state of the
//! reverse language's, with a 1 where prefix and suffix make a word of the language. Every state of
//! any NFA lies within a prime grid, a maximal rectangle of ones, and together they cover the
//! matrix. Conversely a cover yields an NFA that accepts no wrong word; it is legitimate if that
//! NFA accepts all the right ones. The least legitimate cover is the answer.
//!
//! The problem is PSPACE-complete, so the search keeps a best NFA and a proved lower bound, and
//! narrows the gap from both sides until it closes or the time is up. Effort is shared out by
//! count, not by the clock, so a search that finishes always gives the same NFA.

mod covers;
mod fooling;
mod grids;
mod matrix;

use std::time::{Duration, Instant};

use covers::{Covers, Next};
use grids::{Grid, Grids};
use matrix::{Matrix, Side};

use crate::automaton::Graph;
use crate::compare::excess_word;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::nfa::{breadth_first, reduce_until_stopped};

const WORK: &str = "the search for a smallest NFA";

/// The best that the search found.
pub(crate) struct Smallest {
    /// Epsilon-free, and numbered breadth-first.
    pub graph: Graph,
    /// No NFA for the language has fewer states.
    pub lower_bound: usize,
    /// Why the bounds did not meet. `None` means that the graph is proved minimal.
    pub stop: Option<Stop>,
}

/// Why the search for a smallest NFA ended early.
#[derive(Debug)]
#[non_exhaustive]
pub enum Stop {
    /// The time was up.
    Timeout,
    /// The named thing is beyond what the search takes on.
    TooLarge(&'static str),
    /// The search passed a limit.
    Limit(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        if matches!(error, Error::Timeout { .. }) { Self::Timeout } else { Self::Limit(error) }
    }
}

/// Searches until `timeout` or the deadline of the limits, for a graph whose states only accept or
/// reject. It fails only if it is stopped before it has any NFA without epsilon edges.
pub(crate) fn smallest(graph: &Graph, timeout: Duration, limits: &Limits) -> Result<Smallest> {
    let deadlines = [Instant::now().checked_add(timeout), limits.deadline];
    let limits = &Limits { deadline: deadlines.into_iter().flatten().min(), ..*limits };
    let (reduced, interruption) = reduce_until_stopped(graph, limits)?;
    let best = reduced.graph;
    // The path of a shortest word visits no state twice.
    let lower_bound = shortest_length(&best) + 1;
    let mut search = Search { best, lower_bound, limits };
    let stop =
        interruption.map(Stop::from).or_else(|| search.run().err()).filter(|_| !search.is_done());
    Ok(Smallest { graph: breadth_first(search.best).0, lower_bound: search.lower_bound, stop })
}

struct Search<'a> {
    best: Graph,
    lower_bound: usize,
    limits: &'a Limits,
}

impl Search<'_> {
    fn is_done(&self) -> bool {
        self.lower_bound == self.best.state_count()
    }

    /// Takes an NFA for the language if it is smaller than the best.
    fn offer(&mut self, graph: &Graph) -> Result<()> {
        if graph.state_count() < self.best.state_count() {
            let (reduced, interruption) = reduce_until_stopped(graph, self.limits)?;
            self.best = reduced.graph;
            return interruption.map_or(Ok(()), Err);
        }
        Ok(())
    }

    fn run(&mut self) -> Result<(), Stop> {
        if self.is_done() {
            return Ok(());
        }
        self.limits.check_time(WORK)?;
        let forward = matrix::minimal_dfa(&self.best, self.limits)?;
        self.offer(&forward)?;
        self.limits.check_time(WORK)?;
        let backward = matrix::minimal_dfa(&self.best.reversed(), self.limits)?;
        self.offer(&backward.reversed())?;
        let matrix = Matrix::new([forward, backward], self.limits)?;
        let fooling_set = fooling::large_set(&matrix, self.best.state_count(), self.limits);
        self.lower_bound = self.lower_bound.max(fooling_set.len());
        // The lines that are no union of others always give a legitimate cover: the residual NFA.
        for side in [Side::Rows, Side::Columns] {
            if matrix.prime_lines(side).count() < self.best.state_count() {
                let lines = matrix.prime_lines(side);
                let grids: Vec<_> =
                    lines.map(|line| Grid::spanning(&matrix, side, line.clone())).collect();
                let cover: Vec<_> = grids.iter().collect();
                self.offer(&grids::automaton(&matrix, &cover, self.limits)?)?;
            }
        }
        if self.is_done() {
            return Ok(());
        }
        let grids = Grids::all_prime(&matrix, self.limits)?;
        self.try_covers(&grids, Covers::new(&grids, &fooling_set, self.limits)?)
    }

    /// Asks in turn for a cover at the lower bound and for one just below the best NFA.
    fn try_covers(&mut self, grids: &Grids<'_>, mut covers: Covers<'_>) -> Result<(), Stop> {
        for is_from_below in [true, false].into_iter().cycle() {
            covers.begin_turn();
            self.limits
                .report(|| format!("{} to {} states", self.lower_bound, self.best.state_count()));
            while !self.is_done() {
                let most =
                    if is_from_below { self.lower_bound } else { self.best.state_count() - 1 };
                match covers.next(most)? {
                    Next::Cover(cover) => {
                        let graph = grids.automaton(&cover, self.limits)?;
                        match excess_word([grids.dfa(), &graph], self.limits)? {
                            None => self.offer(&graph)?,
                            Some(missed) => {
                                covers.require(grids.remedies(&cover, &graph, &missed))?
                            }
                        }
                    }
                    Next::Exhausted => self.lower_bound = most + 1,
                    Next::TurnOver => break,
                }
            }
            if self.is_done() {
                break;
            }
        }
        Ok(())
    }
}

/// The length of a shortest accepted word, or zero if there is none.
fn shortest_length(graph: &Graph) -> usize {
    let mut is_reached: Vec<_> = graph.states().map(|state| graph.is_start(state)).collect();
    let (mut level, mut length) = (graph.starts().to_vec(), 0);
    while !level.is_empty() {
        if level.iter().any(|&state| graph.is_accepting(state)) {
            return length;
        }
        let targets = level.iter().flat_map(|&state| graph.row(state)).map(|edge| edge.target);
        level = targets
            .filter(|state| !std::mem::replace(&mut is_reached[state.index()], true))
            .collect();
        length += 1;
    }
    0
}
