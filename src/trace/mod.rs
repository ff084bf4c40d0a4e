//! Records what a textbook algorithm does to an automaton, by watching the real one.
//!
//! Unlike `minimize`, a trace keeps dead states and completes an acceptor with a sink, so that
//! its steps are those that a student gets by hand.

mod brzozowski;
mod budget;
mod explain;
mod groups;
mod hopcroft;
mod moore;
mod table;

pub(crate) use brzozowski::{Operation, Reversals, Stage, final_color};
pub(crate) use explain::{Agreement, Finding, Separation, Walk};
pub use explain::{Explanation, explain};
pub(crate) use groups::{GroupId, Groups};
pub(crate) use hopcroft::{SplitterStep, Splitters};
pub(crate) use moore::{Round, Split};
pub(crate) use table::{Marking, MarkingRound};

use crate::automaton::{Automaton, InputId, Kind, Machine, StateId};
use crate::error::Result;
use crate::limits::Limits;
use crate::minimize::{self, MinimizeOptions, Minimized, Naming, Sink};
use budget::Budget;

/// The algorithms that have steps to show.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum TraceAlgorithm {
    /// Rounds of refinement, each with its table of target groups
    Moore,
    /// Splitters, preimages and the work list
    Hopcroft,
    /// The triangular table of marked pairs
    Table,
    /// The automata after reversing and determinizing, twice
    Brzozowski,
}

/// The steps that an algorithm took. [`trace()`] records them.
pub struct Trace<'a> {
    pub(crate) algorithm: TraceAlgorithm,
    pub(crate) input: &'a Automaton,
    /// States of the input.
    pub(crate) unreachable: Vec<StateId>,
    /// The DFA of an NFA's subsets, if the algorithm needs one.
    pub(crate) determinized: Option<Automaton>,
    /// What the algorithm ran on. Groups and steps speak of its states.
    pub(crate) subject: Automaton,
    /// The state that was added to take the missing transitions.
    pub(crate) sink: Option<StateId>,
    pub(crate) initial: Groups,
    pub(crate) steps: Steps,
    pub(crate) minimal: Automaton,
    /// For each of the last groups, its state in `minimal` unless it is dead and left out.
    /// There are none if the subject is an NFA.
    pub(crate) representatives: Vec<Option<StateId>>,
}

pub(crate) enum Steps {
    /// The rounds that split something.
    Moore(Vec<Round>),
    Hopcroft(Splitters),
    Table(Vec<MarkingRound>),
    Brzozowski(Reversals),
}

impl Steps {
    /// The partition after each step.
    fn groups(&self) -> Vec<&Groups> {
        match self {
            Self::Moore(rounds) => rounds.iter().map(|round| &round.groups).collect(),
            Self::Hopcroft(splitters) => splitters.steps.iter().map(|step| &step.groups).collect(),
            Self::Table(rounds) => rounds.iter().map(|round| &round.groups).collect(),
            Self::Brzozowski(reversals) => vec![&reversals.groups],
        }
    }

    fn last_groups<'a>(&'a self, initial: &'a Groups) -> &'a Groups {
        self.groups().pop().unwrap_or(initial)
    }
}

/// Minimizes by a textbook algorithm, and records each step. It ends in the automaton that
/// [`minimize`](crate::minimize()) gives with the same `sink`.
///
/// ```
/// use dfamin::{Limits, ReadOptions, Sink, TraceAlgorithm};
///
/// let cycle = "0 1 a\n1 2 a\n2 0 a\n0\n";
/// let dfa = dfamin::read(cycle.as_bytes(), &ReadOptions::default())?.automaton;
/// let trace = dfamin::trace(&dfa, TraceAlgorithm::Moore, Sink::AsInput, &Limits::default())?;
/// assert!(trace.partitions().iter().map(Vec::len).eq([2, 3]));
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As `minimize`; if the automaton has weights or several entries; or if the trace would pass
/// [`Limits::trace_cells`].
pub fn trace<'a>(
    automaton: &'a Automaton,
    algorithm: TraceAlgorithm,
    sink: Sink,
    limits: &Limits,
) -> Result<Trace<'a>> {
    automaton.check_unweighted_with_one_entry("a trace")?;
    Trace::record(automaton, algorithm, sink, limits)
}

impl<'a> Trace<'a> {
    /// What the algorithm ran on: the reachable part, determinized and completed if need be.
    pub fn subject(&self) -> &Automaton {
        &self.subject
    }

    /// The initial partition of the subject's states, and then the one after each step.
    pub fn partitions(&self) -> Vec<Vec<Vec<StateId>>> {
        let all = std::iter::once(&self.initial).chain(self.steps.groups());
        all.map(|groups| groups.iter().map(|(_, members)| members.to_vec()).collect()).collect()
    }

    /// The result.
    pub fn minimal(&self) -> &Automaton {
        &self.minimal
    }

    fn record(
        input: &'a Automaton,
        algorithm: TraceAlgorithm,
        sink: Sink,
        limits: &Limits,
    ) -> Result<Self> {
        let mut budget = Budget::new(input, limits)?;
        let is_reachable = input.graph().reachable();
        let unreachable = input.graph().states().filter(|state| !is_reachable[state.index()]);
        let is_nfa = input.kind() == Kind::Nfa;
        let needs_dfa = algorithm != TraceAlgorithm::Brzozowski || input.has_state_outputs();
        let determinized = (is_nfa && needs_dfa)
            .then(|| budget.construct(|limits| crate::determinize(input, Naming::Original, limits)))
            .transpose()?;
        let reachable = match &determinized {
            Some(dfa) => budget.admit(dfa).map(|()| dfa.clone())?,
            None => input.restricted(&is_reachable),
        };
        let (subject, added_sink) = match algorithm {
            TraceAlgorithm::Brzozowski => (reachable.clone(), None),
            _ => with_sink(&reachable, determinized.as_ref().unwrap_or(input), limits)?,
        };

        let mut initial = Groups::by_color(subject.graph());
        let dfa = || subject.graph().expect_dfa();
        let steps = match algorithm {
            TraceAlgorithm::Moore => Steps::Moore(moore::record(&subject, &initial, &mut budget)?),
            TraceAlgorithm::Hopcroft => {
                Steps::Hopcroft(hopcroft::record(dfa(), &initial, &mut budget)?)
            }
            TraceAlgorithm::Table => Steps::Table(table::record(dfa(), &initial, &mut budget)?),
            TraceAlgorithm::Brzozowski => {
                Steps::Brzozowski(brzozowski::record(&subject, &mut initial, &mut budget)?)
            }
        };

        // `minimize` gives an NFA no sink by default, even if its subsets happen to be complete.
        let sink = if is_nfa && sink == Sink::AsInput { Sink::Partial } else { sink };
        let options = MinimizeOptions { sink, limits: *limits, ..MinimizeOptions::default() };
        let whole = determinized.as_ref().unwrap_or(input);
        let Minimized { automaton: minimal, map } = minimize::minimize_with_map(whole, &options)?;
        let representatives = map.map_or_else(Vec::new, |mut map| {
            if determinized.is_none() {
                let mut is_reachable = is_reachable.iter();
                map.retain(|_| is_reachable.next() == Some(&true));
            }
            representatives(steps.last_groups(&initial), &map, &minimal)
        });
        Ok(Self {
            algorithm,
            input,
            unreachable: unreachable.collect(),
            determinized,
            subject,
            sink: added_sink,
            initial,
            steps,
            minimal,
            representatives,
        })
    }

    /// The groups of equivalent states.
    pub(crate) fn last_groups(&self) -> &Groups {
        self.steps.last_groups(&self.initial)
    }
}

/// An acceptor with its missing transitions led to a new state, whose name `whole` does not use.
/// A machine with outputs has no dead state that a missing transition could be equivalent to.
fn with_sink(
    reachable: &Automaton,
    whole: &Automaton,
    limits: &Limits,
) -> Result<(Automaton, Option<StateId>)> {
    let dfa = reachable.graph().expect_dfa();
    if dfa.is_complete() || reachable.machine() != Machine::Acceptor {
        return Ok((reachable.clone(), None));
    }
    let mut names = reachable.names().clone();
    names.push(dfa.state_count(), &whole.names().unused(whole.state_count(), "sink"));
    let completed = reachable.with_graph(minimize::completed(dfa, None, limits)?, names);
    Ok((completed, Some(StateId::new(dfa.state_count()))))
}

/// `map` has the image of each state but an added sink.
fn representatives(groups: &Groups, map: &[StateId], minimal: &Automaton) -> Vec<Option<StateId>> {
    let new_sink = minimal.graph().states().next_back().filter(|last| !map.contains(last));
    let image =
        |state: &StateId| map.get(state.index()).map_or(new_sink, |image| image.to_option());
    groups.iter().map(|(_, members)| members.iter().find_map(image)).collect()
}

/// The columns of a transition table.
pub(crate) fn inputs(automaton: &Automaton) -> impl Iterator<Item = InputId> + Clone + use<> {
    (0..automaton.alphabet().inputs().len()).map(InputId::new)
}
