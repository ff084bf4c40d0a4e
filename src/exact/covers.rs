//! Covers of a given size, from a SAT solver.
//!
//! A variable says that a grid is chosen. Each requirement is a set of grids of which one must be:
//! at first those through each essential cell, later also the remedies for illegitimate covers.
//! Each cell of the fooling set takes one grid of its own, so only the grids beyond those are
//! counted, which spares the solver the pigeonhole argument that it is worst at.

use std::cell::Cell as Counter;

use batsat::{Callbacks, Lit, Solver, SolverInterface, lbool};

use super::grids::{GridId, Grids};
use super::matrix::Cell;
use super::{Stop, WORK};
use crate::limits::{Limit, Limits};

/// The solver's steps in the first turn. Each turn has a quarter more.
const FIRST_TURN: usize = 20_000;

pub(super) enum Next {
    Cover(Vec<GridId>),
    /// No cover of this size meets the requirements.
    Exhausted,
    /// The effort for this turn is spent.
    TurnOver,
}

pub(super) struct Covers<'a> {
    grid_count: usize,
    /// The grids through each cell of the fooling set. No grid is in two groups.
    groups: Vec<Vec<GridId>>,
    requirements: Vec<Vec<GridId>>,
    literal_count: usize,
    /// The solvers of the last two sizes asked for, the latest last.
    solvers: Vec<Bounded>,
    turn: usize,
    steps_left: usize,
    limits: &'a Limits,
}

impl<'a> Covers<'a> {
    pub(super) fn new(
        grids: &Grids<'_>,
        fooling_set: &[Cell],
        limits: &'a Limits,
    ) -> Result<Self, Stop> {
        let covering = |&cell| limits.check_time(WORK).map(|()| grids.covering(cell));
        let mut covers = Self {
            grid_count: grids.len(),
            groups: fooling_set.iter().map(covering).collect::<Result<_, _>>()?,
            requirements: Vec::new(),
            literal_count: 0,
            solvers: Vec::new(),
            turn: FIRST_TURN,
            steps_left: 0,
            limits,
        };
        for cell in grids.matrix().essential_cells() {
            limits.check_time(WORK)?;
            covers.require([grids.covering(cell)])?;
        }
        Ok(covers)
    }

    /// From now on, every cover has a grid of each of these sets.
    pub(super) fn require(
        &mut self,
        sets: impl IntoIterator<Item = Vec<GridId>>,
    ) -> Result<(), Stop> {
        for set in sets {
            self.literal_count += set.len();
            self.requirements.push(set);
        }
        self.check_memory(0)
    }

    fn check_memory(&self, counter_width: usize) -> Result<(), Stop> {
        // Each is held here and in two solvers, whose vectors grow by doubling.
        const BYTES_PER_LITERAL: usize = 24;
        const BYTES_PER_COUNTER_CELL: usize = 400;
        let counter = self.grid_count * counter_width * BYTES_PER_COUNTER_CELL;
        Ok(self.limits.check(
            Limit::Memory,
            self.literal_count * BYTES_PER_LITERAL + counter,
            WORK,
        )?)
    }

    pub(super) fn begin_turn(&mut self) {
        self.steps_left = self.turn;
        self.turn = self.turn.saturating_add(self.turn / 4);
    }

    /// A cover of at most `most` grids, which is no less than the size of the fooling set.
    pub(super) fn next(&mut self, most: usize) -> Result<Next, Stop> {
        let mut bounded = match self.solvers.iter().position(|solver| solver.most == most) {
            Some(at) => self.solvers.remove(at),
            None => {
                self.solvers.drain(..self.solvers.len().saturating_sub(1));
                self.check_memory(most + 1 - self.groups.len())?;
                Bounded::new(self, most)?
            }
        };
        for set in &self.requirements[bounded.known..] {
            self.limits.check_time(WORK)?;
            let mut clause = set.iter().map(|grid| bounded.chosen[grid.index()]).collect();
            bounded.solver.add_clause_reuse(&mut clause);
        }
        bounded.known = self.requirements.len();
        bounded.solver.cb_mut().steps_left.set(self.steps_left);
        let answer = bounded.solver.solve_limited(&[]);
        // Testing a cover takes a pass over the grids, however easily it was found.
        self.steps_left = bounded.solver.cb().steps_left.get().saturating_sub(self.grid_count);
        let next = if answer == lbool::TRUE {
            let is_chosen =
                |&grid: &usize| bounded.solver.value_lit(bounded.chosen[grid]) == lbool::TRUE;
            Next::Cover((0..self.grid_count).filter(is_chosen).map(GridId::new).collect())
        } else if answer == lbool::FALSE {
            return Ok(Next::Exhausted);
        } else {
            Next::TurnOver
        };
        self.solvers.push(bounded);
        self.limits.check_time(WORK)?;
        Ok(next)
    }
}

/// Tells the solver when to stop.
struct Budget {
    steps_left: Counter<usize>,
    limits: Limits,
}

impl Callbacks for Budget {
    fn stop(&self) -> bool {
        const STEPS_PER_LOOK_AT_THE_CLOCK: usize = 64;
        let left = self.steps_left.get();
        let is_late = left.is_multiple_of(STEPS_PER_LOOK_AT_THE_CLOCK)
            && self.limits.check_time(WORK).is_err();
        self.steps_left.set(if is_late { 0 } else { left.saturating_sub(1) });
        self.steps_left.get() == 0
    }
}

/// A solver that chooses at most `most` grids.
struct Bounded {
    solver: Solver<Budget>,
    most: usize,
    chosen: Vec<Lit>,
    /// How many of the requirements it has been given.
    known: usize,
}

/// A number in unary: literal `i` is forced true if the number is greater than `i`.
type Count = Vec<Lit>;

impl Bounded {
    fn new(covers: &Covers<'_>, most: usize) -> Result<Self, Stop> {
        let budget = Budget { steps_left: Counter::new(0), limits: *covers.limits };
        let solver = Solver::new(Default::default(), budget);
        let mut bounded = Self { solver, most, chosen: Vec::new(), known: 0 };
        bounded.chosen = (0..covers.grid_count).map(|_| bounded.literal()).collect();

        let spare = most - covers.groups.len();
        let mut loose: Vec<_> = bounded.chosen.iter().map(|&chosen| Some(vec![chosen])).collect();
        let mut extras = Vec::new();
        for group in &covers.groups {
            let members = group.iter().filter_map(|grid| loose[grid.index()].take()).collect();
            extras.push(bounded.total(members, spare + 1)?.split_off(1));
        }
        extras.extend(loose.into_iter().flatten());
        // Adding nothing holds even a lone count to the bound.
        extras.push(Count::new());
        bounded.total(extras, spare)?;
        Ok(bounded)
    }

    fn literal(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    /// The sum of counts, which is forbidden to pass `most`: a totalizer (Bailleux and Boufkhad, 2003).
    fn total(&mut self, mut counts: Vec<Count>, most: usize) -> Result<Count, Stop> {
        while counts.len() > 1 {
            let add = |pair: &[Count]| {
                self.solver.cb().limits.check_time(WORK)?;
                Ok(self.add(&pair[0], pair.get(1).map_or(&[], |second| second), most))
            };
            counts = counts.chunks(2).map(add).collect::<Result<_, Stop>>()?;
        }
        Ok(counts.pop().unwrap_or_default())
    }

    fn add(&mut self, first: &[Lit], second: &[Lit], most: usize) -> Count {
        let sum: Count =
            (0..most.min(first.len() + second.len())).map(|_| self.literal()).collect();
        let at_least = |count: &[Lit], number: usize| number.checked_sub(1).map(|at| count[at]);
        for i in 0..=first.len().min(most + 1) {
            for j in (0..=second.len().min(most + 1 - i)).filter(|j| i + j > 0) {
                let causes = [at_least(first, i), at_least(second, j)].into_iter().flatten();
                let effect = sum.get(i + j - 1).copied();
                self.solver
                    .add_clause_reuse(&mut causes.map(|cause| !cause).chain(effect).collect());
            }
        }
        sum
    }
}
