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

use crate::automaton::{Graph, StateId, positions};
use crate::compare::excess_word;
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::nfa::reduce;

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

/// Why a search ended early.
pub(crate) enum Stop {
    Timeout,
    /// The named thing is beyond what the search takes on.
    TooLarge(&'static str),
    Limit(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Limit(error)
    }
}

#[derive(Clone, Copy)]
struct Deadline(Option<Instant>);

impl Deadline {
    fn check(self) -> Result<(), Stop> {
        if self.0.is_some_and(|end| Instant::now() >= end) { Err(Stop::Timeout) } else { Ok(()) }
    }
}

/// Searches for at most about `timeout`, for a graph whose states only accept or reject.
pub(crate) fn smallest(graph: &Graph, timeout: Duration, limits: &Limits) -> Result<Smallest> {
    let deadline = Deadline(Instant::now().checked_add(timeout));
    let best = reduce(graph, limits)?.graph;
    // The path of a shortest word visits no state twice.
    let lower_bound = breadth_first(&best).shortest_word + 1;
    let mut search = Search { best, lower_bound, deadline, limits };
    let stop = search.run().err().filter(|_| !search.is_done());
    Ok(Smallest { graph: renumbered(&search.best), lower_bound: search.lower_bound, stop })
}

struct Search<'a> {
    best: Graph,
    lower_bound: usize,
    deadline: Deadline,
    limits: &'a Limits,
}

impl Search<'_> {
    fn is_done(&self) -> bool {
        self.lower_bound == self.best.state_count()
    }

    /// Takes an NFA for the language if it is smaller than the best.
    fn offer(&mut self, graph: &Graph) -> Result<()> {
        if graph.state_count() < self.best.state_count() {
            self.best = reduce(graph, self.limits)?.graph;
        }
        Ok(())
    }

    fn run(&mut self) -> Result<(), Stop> {
        if self.is_done() {
            return Ok(());
        }
        self.deadline.check()?;
        let forward = matrix::minimal_dfa(&self.best, self.limits)?;
        self.offer(&forward)?;
        self.deadline.check()?;
        let backward = matrix::minimal_dfa(&self.best.reversed(), self.limits)?;
        self.offer(&backward.reversed())?;
        let matrix = Matrix::new([forward, backward], self.deadline)?;
        let fooling_set = fooling::large_set(&matrix, self.best.state_count(), self.deadline);
        self.lower_bound = self.lower_bound.max(fooling_set.len());
        // The lines that are no union of others always give a legitimate cover: the residual NFA.
        for side in [Side::Rows, Side::Columns] {
            if matrix.prime_lines(side).count() < self.best.state_count() {
                let lines = matrix.prime_lines(side);
                let grids: Vec<_> =
                    lines.map(|line| Grid::spanning(&matrix, side, line.clone())).collect();
                let cover: Vec<_> = grids.iter().collect();
                self.offer(&grids::automaton(&matrix, &cover, self.deadline, self.limits)?)?;
            }
        }
        if self.is_done() {
            return Ok(());
        }
        let grids = Grids::all_prime(&matrix, self.deadline, self.limits)?;
        self.try_covers(&grids, Covers::new(&grids, &fooling_set, self.deadline, self.limits)?)
    }

    /// Asks in turn for a cover at the lower bound and for one just below the best NFA.
    fn try_covers(&mut self, grids: &Grids<'_>, mut covers: Covers<'_>) -> Result<(), Stop> {
        for is_from_below in [true, false].into_iter().cycle() {
            covers.begin_turn();
            while !self.is_done() {
                let most =
                    if is_from_below { self.lower_bound } else { self.best.state_count() - 1 };
                match covers.next(most)? {
                    Next::Cover(cover) => {
                        let graph = grids.automaton(&cover, self.deadline, self.limits)?;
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

struct Visit {
    order: Vec<StateId>,
    /// The length of a shortest accepted word, or zero if there is none.
    shortest_word: usize,
}

fn breadth_first(graph: &Graph) -> Visit {
    let mut order = graph.starts().to_vec();
    let mut depths: Vec<_> =
        graph.states().map(|state| graph.is_start(state).then_some(0)).collect();
    let mut done = 0;
    while let Some(&state) = order.get(done) {
        for edge in graph.row(state) {
            if depths[edge.target.index()].is_none() {
                depths[edge.target.index()] = depths[state.index()].map(|depth| depth + 1);
                order.push(edge.target);
            }
        }
        done += 1;
    }
    let accepted = graph.accepting_states().filter_map(|state| depths[state.index()]);
    Visit { order, shortest_word: accepted.min().unwrap_or(0) }
}

/// A trim graph with its states in breadth-first order.
fn renumbered(graph: &Graph) -> Graph {
    let order = breadth_first(graph).order;
    graph.mapped(&order, &positions(&order, graph.state_count()))
}
