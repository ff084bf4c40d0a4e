//! The rounds of Moore's algorithm, with the symbols that caused each split.

use super::budget::Budget;
use super::{GroupId, Groups, inputs};
use crate::automaton::{Automaton, InputId};
use crate::error::Result;
use crate::minimize::moore;

pub(crate) struct Round {
    pub splits: Vec<Split>,
    /// The groups afterwards.
    pub groups: Groups,
}

pub(crate) struct Split {
    /// The first keeps the number of the group that was split.
    pub parts: Vec<GroupId>,
    /// Enough inputs to tell any two of the parts apart.
    pub inputs: Vec<InputId>,
}

pub(super) fn record(
    subject: &Automaton,
    initial: &Groups,
    budget: &mut Budget<'_>,
) -> Result<Vec<Round>> {
    let mut rounds: Vec<Round> = Vec::new();
    for leaders in moore::rounds(subject.graph().expect_dfa()) {
        budget.spend_table(subject.graph(), inputs(subject).count() + 1)?;
        let before = rounds.last().map_or(initial, |round| &round.groups);
        let groups = before.refined(|state| leaders[state]);
        let parted = before.iter().map(|(group, _)| before.parts(group, &groups));
        let split =
            |parts: Vec<_>| Split { inputs: causes(subject, before, &groups, &parts), parts };
        let splits: Vec<_> = parted.filter(|parts| parts.len() > 1).map(split).collect();
        if !splits.is_empty() {
            rounds.push(Round { splits, groups });
        }
    }
    Ok(rounds)
}

/// Each input that tells more of the parts apart than the inputs before it do.
fn causes(subject: &Automaton, before: &Groups, after: &Groups, parts: &[GroupId]) -> Vec<InputId> {
    // A partition of the parts, in which state `i` stands for `parts[i]`.
    let mut told_apart = Groups::new(vec![GroupId::new(0); parts.len()]);
    let tells_more = |&input: &InputId| {
        let count = told_apart.len();
        told_apart = told_apart.refined(|part| {
            let edge = subject.edge_on(after.members(parts[part.index()])[0], input);
            edge.map(|edge| (edge.symbol, before.of(edge.target)))
        });
        told_apart.len() > count
    };
    inputs(subject).filter(tells_more).collect()
}
