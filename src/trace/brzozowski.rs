//! The four automata of Brzozowski's algorithm.

use super::Groups;
use super::budget::Budget;
use crate::automaton::{Automaton, Color, Graph, Names, NewName, StateId, SymbolId};
use crate::error::Result;
use crate::minimize::brzozowski;
use crate::nfa::first_subsets;

pub(crate) struct Reversals {
    /// Where states have outputs, the stages have a symbol past the alphabet for each color.
    pub stages: Vec<Stage>,
    /// The states that lie in the same subsets of the second stage, and so accept the same words.
    pub groups: Groups,
}

pub(crate) struct Stage {
    pub operation: Operation,
    pub graph: Graph,
    pub names: Names,
    /// After determinizing, the states of the stage before that each state stands for.
    pub subsets: Vec<Vec<StateId>>,
}

#[derive(Clone, Copy, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub(crate) enum Operation {
    Reverse,
    Determinize,
}

/// Corrects `initial` for the states of an NFA that accept by way of epsilon.
pub(super) fn record(
    subject: &Automaton,
    initial: &mut Groups,
    budget: &mut Budget<'_>,
) -> Result<Reversals> {
    let mut graphs = Vec::new();
    budget.construct(|limits| {
        brzozowski::minimize(subject.graph(), limits, |graph| graphs.push(graph.clone()))
    })?;
    let count = subject.state_count();
    let mut stages: Vec<Stage> = Vec::new();
    for (index, graph) in graphs.into_iter().enumerate() {
        budget.spend_table(&graph, graph.symbol_count() + 1)?;
        let fresh = |proposals: &mut dyn Iterator<Item = NewName>| {
            Names::from_proposals(proposals, (subject.names(), count))
        };
        let (operation, names, subsets) = match stages.last() {
            None => {
                let name = |state: StateId| match state.index() < count {
                    true => NewName::Kept(state),
                    false => NewName::Proposed("end".to_owned()),
                };
                (Operation::Reverse, fresh(&mut graph.states().map(name)), Vec::new())
            }
            Some(last) if last.operation == Operation::Determinize => {
                (Operation::Reverse, last.names.clone(), Vec::new())
            }
            Some(last) => {
                let prefix = if index == 1 { 'R' } else { 'M' };
                let name = |state: StateId| NewName::Proposed(format!("{prefix}{}", state.index()));
                let spend = |subset: &[StateId]| budget.spend(subset.len());
                let subsets = first_subsets(&last.graph, graph.expect_dfa(), spend)?;
                let subsets = subsets.iter().map(<[_]>::to_vec).collect();
                (Operation::Determinize, fresh(&mut graph.states().map(name)), subsets)
            }
        };
        stages.push(Stage { operation, graph, names, subsets });
    }

    let Stage { graph: backward, subsets, .. } = &stages[1];
    // For each state, the subsets that it lies in.
    let mut lies_in = vec![Vec::new(); stages[0].graph.state_count()];
    for (number, subset) in backward.states().zip(subsets) {
        subset.iter().for_each(|state| lies_in[state.index()].push(number));
    }
    if subject.graph().has_epsilon() {
        let rejects = |state: StateId| !lies_in[state.index()].contains(&backward.starts()[0]);
        *initial = Groups::by_key(subject.graph(), rejects);
    }
    Ok(Reversals { groups: initial.refined(|state| &lies_in[state.index()]), stages })
}

/// The color that a stage's symbol stands for, if it is not one of the subject's own.
pub(crate) fn final_color(subject: &Automaton, symbol: SymbolId) -> Option<Color> {
    let past = symbol.index().checked_sub(subject.alphabet().len());
    past.filter(|_| symbol != SymbolId::EPSILON).map(Color::new)
}
