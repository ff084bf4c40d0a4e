//! The rounds of the table algorithm, with the reason for each mark.

use std::collections::BTreeMap;

use super::Groups;
use super::budget::Budget;
use crate::automaton::{Dfa, StateId, SymbolId};
use crate::error::Result;
use crate::minimize::table::{self, Mark, Pair};

/// The marks of one round. Round 0 is there even if it marks nothing.
pub(crate) struct MarkingRound {
    pub marks: BTreeMap<Pair, Marking>,
    /// The states that are not marked against each other afterwards.
    pub groups: Groups,
}

pub(crate) struct Marking {
    /// A shortest word that separates the pair. Its first symbol caused the mark.
    pub word: Vec<SymbolId>,
    /// Where that symbol leads, if both states have it.
    pub targets: Option<Pair>,
}

pub(super) fn record(
    dfa: Dfa<'_>,
    initial: &Groups,
    budget: &mut Budget<'_>,
) -> Result<Vec<MarkingRound>> {
    let triangle = dfa.state_count().saturating_mul(dfa.state_count() - 1) / 2;
    budget.spend(triangle)?;
    let mut marks = Vec::new();
    table::refine(dfa, budget.limits(), |mark| marks.push(mark))?;

    let mut rounds: Vec<MarkingRound> = Vec::new();
    for number in 0..=marks.last().map_or(0, |mark| mark.round) {
        let of_round = marks.iter().filter(|mark| mark.round == number);
        budget.spend(triangle + of_round.clone().count() * (number + 1))?;
        let marks: BTreeMap<_, _> =
            of_round.map(|mark| (mark.pair, marking(dfa, mark, rounds.last()))).collect();
        let before = rounds.last().map_or(initial, |round| &round.groups);
        let first_unmarked = |state: StateId| {
            let mut others = before.members(before.of(state)).iter().copied();
            others.find(|&other| !marks.contains_key(&[other, state]))
        };
        rounds.push(MarkingRound { groups: before.refined(first_unmarked), marks });
    }
    Ok(rounds)
}

fn marking(dfa: Dfa<'_>, mark: &Mark, previous: Option<&MarkingRound>) -> Marking {
    let targets = mark.symbol.and_then(|symbol| {
        let [p, q] = mark.pair.map(|state| dfa.next(state, symbol));
        Some([p?, q?])
    });
    let rest =
        targets.zip(previous).map(|([p, q], round)| &round.marks[&[p.min(q), p.max(q)]].word);
    Marking {
        word: mark.symbol.iter().chain(rest.into_iter().flatten()).copied().collect(),
        targets,
    }
}
