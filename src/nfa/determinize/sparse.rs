//! Subsets as sorted lists, which cost what their members do, however large the NFA is.

use std::ops::Range;

use super::moves::{Moves, OutOfRoom, Successors};
use crate::automaton::{Graph, StateId};
use crate::nfa::{Pruner, Ranked, Sets, SortedLists, Stepper};

/// An edge is collected, marked and listed.
pub(super) const STEPS_PER_EDGE: usize = 2;

fn steps(graph: &Graph, set: &[StateId]) -> usize {
    set.iter().map(|&state| 1 + graph.row(state).len() * STEPS_PER_EDGE).sum()
}

/// Whole subsets.
pub(super) struct Sparse<'a>(pub &'a Graph);

impl<'a> Moves for Sparse<'a> {
    type Sets = SortedLists;
    type Scratch = Stepper<'a>;

    fn scratch(&self) -> Stepper<'a> {
        Stepper::new(self.0)
    }

    fn push(&self, sets: &mut SortedLists, members: &[StateId]) {
        sets.push(members);
    }

    fn members(&self, set: &[StateId]) -> impl Iterator<Item = StateId> {
        set.iter().copied()
    }

    fn accepting_members(&self, set: &[StateId]) -> impl Iterator<Item = StateId> {
        set.iter().copied().filter(|&state| self.0.is_accepting(state))
    }

    fn expand(
        &self,
        stepper: &mut Stepper<'a>,
        sets: &SortedLists,
        range: Range<usize>,
        successors: &mut Successors<SortedLists>,
    ) -> Result<(), OutOfRoom> {
        for set in range.map(|index| sets.set(index)) {
            stepper.successors(set, |symbol, successor| successors.push(symbol, successor))?;
            successors.end_row();
            successors.steps += steps(self.0, set);
        }
        Ok(())
    }
}

/// Subsets without the members that another member simulates.
pub(super) struct Pruned<'a>(pub &'a Ranked);

impl Moves for Pruned<'_> {
    type Sets = SortedLists;
    type Scratch = Pruner;

    fn scratch(&self) -> Pruner {
        Pruner::new(self.0)
    }

    fn push(&self, sets: &mut SortedLists, members: &[StateId]) {
        sets.push(members);
    }

    fn members(&self, set: &[StateId]) -> impl Iterator<Item = StateId> {
        set.iter().copied()
    }

    fn accepting_members(&self, set: &[StateId]) -> impl Iterator<Item = StateId> {
        set.iter().copied().filter(|&state| self.0.graph().is_accepting(state))
    }

    fn expand(
        &self,
        pruner: &mut Pruner,
        sets: &SortedLists,
        range: Range<usize>,
        successors: &mut Successors<SortedLists>,
    ) -> Result<(), OutOfRoom> {
        for set in range.map(|index| sets.set(index)) {
            let mut outcome = Ok(());
            successors.steps += pruner.successors(self.0, set, |symbol, successor| {
                if outcome.is_ok() {
                    outcome = successors.push(symbol, successor.greatest());
                }
            });
            outcome?;
            successors.end_row();
        }
        Ok(())
    }
}
