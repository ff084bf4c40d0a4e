//! The methods that race for a DFA of one NFA, what they share, and how much time each gets.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::learn::learn;
use super::prepared::Prepared;
use crate::automaton::{Graph, StateId};
use crate::error::Result;
use crate::limits::Limits;
use crate::minimize::minimal_graph;
use crate::nfa::{self, Entrant, Failure, Gauge, Pace, Ranked, Share, Simulation, Task};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Method {
    /// The subset construction on the input as it is. Most NFAs need nothing else.
    Subsets,
    /// Makes the graph that all of the following work on.
    Preparing,
    /// Learning with thinned subsets, which can do without simulation and so starts at once.
    Learning,
    /// Computes the simulation for the next two.
    Simulating,
    /// Learning with whole subsets, for answers so large that thinning would be misled too often.
    PrunedLearning,
    PrunedSubsets,
    /// Brzozowski's method, with the DFA in the middle minimized.
    Reversing,
    /// The same, with that DFA learned.
    ReversedLearning,
}

impl Method {
    pub(crate) const ALL: &[Self] = &[
        Self::Subsets,
        Self::Preparing,
        Self::Learning,
        Self::Simulating,
        Self::PrunedLearning,
        Self::PrunedSubsets,
        Self::Reversing,
        Self::ReversedLearning,
    ];
    pub(super) const LEARNING: &[Self] = &[
        Self::Preparing,
        Self::Learning,
        Self::Simulating,
        Self::PrunedLearning,
        Self::ReversedLearning,
    ];
    pub(super) const SUBSETS: &[Self] =
        &[Self::Subsets, Self::Preparing, Self::Simulating, Self::PrunedSubsets];
}

/// The nodes that a class may have before new ones are thinned. The first few show the learner which
/// suffixes matter; and with tens of thousands, searching them has become the main cost.
const WHOLE_WITHOUT_SIMULATION: usize = 16;
const WHOLE_WITH_SIMULATION: usize = 1 << 15;

/// Learning costs several times as much for a state as the subset construction does. With this many
/// classes the answer is large, so there are unlikely to be many times more subsets.
const MANY_CLASSES: usize = 1 << 16;

/// Beside the subset constructions, a learner gets this part of the memory. It fills memory slowly,
/// so with all of it, a hopeless input would take far longer to refuse.
const LEARNERS_PER_BUDGET: usize = 4;
const LEAST_BYTES_PER_LEARNED_STATE: usize = 256;

/// Up to this many states, subsets are a few machine words.
const FEW_STATES: usize = 256;

/// What a method ends with.
pub(crate) enum Answer {
    /// A DFA for the input.
    Subsets(Graph),
    /// A DFA for the prepared graph.
    Pruned(Graph),
    /// The minimal DFA for the prepared graph.
    Minimal(Graph),
    /// One word leads to both of these, and they have different tokens.
    Clash([StateId; 2]),
}

pub(crate) struct Contest<'a> {
    input: &'a Graph,
    methods: &'static [Method],
    limits: &'a Limits,
    prepared: OnceLock<Prepared>,
    ranked: OnceLock<Ranked>,
    last_stage: OnceLock<LastStage>,
    /// Whether a learner of whole subsets has told [`MANY_CLASSES`] states of the answer apart.
    is_answer_large: AtomicBool,
}

/// A method has the minimal DFA of the reversed words, and is building the answer from it.
struct LastStage {
    method: Method,
    /// Each state that it finds is a state of the answer.
    gauge: Arc<Gauge>,
    /// Its subsets are no larger than those of the input, so no other method can do better.
    is_unbeatable: bool,
}

/// One method in a contest.
struct Contestant<'a> {
    contest: &'a Contest<'a>,
    method: Method,
}

impl<'a> Contest<'a> {
    pub(crate) fn new(input: &'a Graph, methods: &'static [Method], limits: &'a Limits) -> Self {
        let (prepared, ranked, last_stage, is_answer_large) = Default::default();
        Self { input, methods, limits, prepared, ranked, last_stage, is_answer_large }
    }

    /// The first answer of its methods and of `rival`. If all fail, the error calls them `work`.
    pub(crate) fn run<T: From<Answer> + Send>(
        &self,
        rival: Option<&dyn Entrant<T>>,
        work: &'static str,
    ) -> Result<T> {
        // About as long as it takes to prepare the graph and to start the threads.
        let head_start = 32 * self.input.size() + (1 << 18);
        let contestant = |&method| Contestant { contest: self, method };
        let contestants: Vec<_> = self.methods.iter().map(contestant).collect();
        let entrants = contestants.iter().map(|contestant| contestant as &dyn Entrant<T>);
        let entrants: Vec<_> = entrants.chain(rival).collect();
        nfa::race(&entrants, head_start, work, self.limits)
    }

    /// The minimal DFA of the input, without a dead state.
    pub(crate) fn minimal(&self, answer: Answer) -> Result<Graph, Failure> {
        self.minimal_by(answer, &|graph| Ok(minimal_graph(graph.expect_dfa())))
    }

    /// The same, with the caller's way to minimize a DFA.
    pub(super) fn minimal_by(
        &self,
        answer: Answer,
        minimize: &dyn Fn(Graph) -> Result<Graph>,
    ) -> Result<Graph, Failure> {
        let minimal = match answer {
            Answer::Clash(states) => return Err(Failure::Clash(states)),
            Answer::Subsets(graph) => return Ok(minimize(graph)?),
            Answer::Pruned(graph) => minimize(graph)?,
            Answer::Minimal(graph) => graph,
        };
        self.prepared().restore(minimal, self.input, self.limits)
    }

    fn prepared(&self) -> &Prepared {
        self.prepared.get().expect("methods wait until the graph is prepared")
    }

    fn ranked(&self) -> &Ranked {
        self.ranked.get().expect("methods wait until the simulation is known")
    }

    /// The mebibytes that one learner may hold.
    fn learner_memory(&self) -> usize {
        let is_alone = !self.methods.contains(&Method::Subsets);
        self.limits.memory.div_ceil(if is_alone { 1 } else { LEARNERS_PER_BUDGET })
    }

    async fn work(&self, method: Method, pace: &mut Pace) -> Result<Option<Answer>, Failure> {
        Ok(Some(match method {
            Method::Subsets => Answer::Subsets(nfa::subsets(self.input, pace).await?),
            Method::Preparing => match Prepared::new(self.input, pace).await? {
                None => Answer::Subsets(Graph::empty_language(self.input.symbol_count())),
                Some(prepared) => {
                    let graph = &self.prepared.get_or_init(|| prepared).graph;
                    pace.hold(size_of_val(graph.rows().items()), "preparing the NFA")?;
                    return Ok(None);
                }
            },
            Method::Simulating => {
                let graph = &self.prepared().graph;
                let ranked = Ranked::new(graph, &Simulation::new(graph, pace).await?, pace).await?;
                pace.hold(self.ranked.get_or_init(|| ranked).bytes(), "simulation")?;
                return Ok(None);
            }
            Method::Learning => {
                let nfa = Ranked::unordered(self.prepared().graph.clone(), pace)?;
                Answer::Minimal(self.learn(&nfa, WHOLE_WITHOUT_SIMULATION, pace).await?)
            }
            Method::PrunedLearning => {
                Answer::Minimal(self.learn(self.ranked(), WHOLE_WITH_SIMULATION, pace).await?)
            }
            Method::PrunedSubsets => {
                Answer::Pruned(nfa::pruned_subsets(self.ranked(), pace).await?)
            }
            Method::Reversing => {
                let subsets = nfa::subsets(&self.prepared().graph.reversed(), pace).await?;
                let backward = minimal_graph(subsets.expect_dfa());
                drop(subsets);
                self.turn_around(method, backward, pace).await?
            }
            Method::ReversedLearning => {
                let nfa = Ranked::unordered(self.prepared().graph.reversed(), pace)?;
                let backward = self.learn(&nfa, WHOLE_WITHOUT_SIMULATION, pace).await?;
                self.turn_around(method, backward, pace).await?
            }
        }))
    }

    async fn learn(&self, nfa: &Ranked, most_whole: usize, pace: &mut Pace) -> Result<Graph> {
        pace.limits.memory = self.learner_memory();
        let outcome = learn(nfa, most_whole, pace).await;
        pace.limits.memory = self.limits.memory;
        outcome
    }

    /// Determinizing the reverse of a DFA gives a minimal DFA.
    async fn turn_around(
        &self,
        method: Method,
        backward: Graph,
        pace: &mut Pace,
    ) -> Result<Answer, Failure> {
        let bits_per_subset = self.input.state_count().next_multiple_of(64).min(FEW_STATES);
        let is_unbeatable = backward.state_count() <= bits_per_subset;
        pace.reach(0, 0);
        self.last_stage.get_or_init(|| LastStage { method, gauge: pace.gauge(), is_unbeatable });
        Ok(Answer::Minimal(nfa::subsets(&backward.reversed(), pace).await?))
    }

    /// Whether the last stage of another method leaves nothing for this one to gain.
    fn is_outdone(&self, method: Method) -> bool {
        let Some(last) = self.last_stage.get().filter(|last| last.method != method) else {
            return false;
        };
        match method {
            Method::Reversing | Method::ReversedLearning => true,
            Method::Learning | Method::PrunedLearning => {
                let least_bytes = last.gauge.found() * LEAST_BYTES_PER_LEARNED_STATE;
                last.is_unbeatable || least_bytes >> 20 > self.learner_memory()
            }
            _ => last.is_unbeatable,
        }
    }

    /// Whether pruned subsets are fewer than whole ones. `None` until the simulation is known.
    fn is_pruning_useful(&self) -> Option<bool> {
        let ranked = self.ranked.get()?;
        Some(ranked.is_ordered() || ranked.graph().size() < self.input.size())
    }

    /// Shares go by how often each method wins, and by the signs that this one will.
    fn share(&self, method: Method, gauge: &Gauge) -> Share {
        const FAVORITE: u32 = 32;
        if method == Method::PrunedLearning && gauge.found() >= MANY_CLASSES {
            self.is_answer_large.store(true, Relaxed);
        }
        let is_answer_large = self.is_answer_large.load(Relaxed);
        let subsets = |parts| if gauge.is_past_its_peak() { FAVORITE } else { parts };
        let learning =
            |parts| if is_answer_large || gauge.found() >= MANY_CLASSES { 1 } else { parts };
        let is_last_stage = self.last_stage.get().is_some_and(|last| last.method == method);
        Share::Parts(match (method, self.is_pruning_useful()) {
            _ if self.is_outdone(method) => return Share::Out,
            _ if is_last_stage => FAVORITE,
            // Nothing has blown up so far.
            (Method::Subsets, _) if gauge.found() <= self.input.state_count() => subsets(12),
            (Method::Subsets, Some(true)) => subsets(2),
            (Method::Subsets, _) | (Method::PrunedSubsets, Some(true)) if is_answer_large => {
                FAVORITE
            }
            (Method::Subsets, _) => subsets(4),
            (Method::Preparing, _) => 12,
            _ if self.prepared.get().is_none() => return Share::Waiting,
            (Method::PrunedLearning | Method::PrunedSubsets, None) => return Share::Waiting,
            (Method::PrunedSubsets, Some(false)) if self.methods.contains(&Method::Subsets) => {
                return Share::Out;
            }
            // Reversing ends with a subset for each state of the answer, and those would be wide.
            (Method::Reversing, _) if is_answer_large => subsets(1),
            (Method::PrunedSubsets | Method::Reversing, _) => subsets(4),
            (Method::Simulating, _) => 12,
            (Method::Learning | Method::PrunedLearning, _) => learning(12),
            (Method::ReversedLearning, _) => learning(2),
        })
    }
}

impl<T: From<Answer>> Entrant<T> for Contestant<'_> {
    fn name(&self) -> &'static str {
        match self.method {
            Method::Subsets => "subsets",
            Method::Preparing => "preparing",
            Method::Learning => "learning",
            Method::Simulating => "simulation",
            Method::PrunedLearning => "pruned learning",
            Method::PrunedSubsets => "pruned subsets",
            Method::Reversing => "reversing",
            Method::ReversedLearning => "reversed learning",
        }
    }

    fn start(&self, mut pace: Pace) -> Task<'_, T> {
        Box::pin(async move {
            match self.contest.work(self.method, &mut pace).await {
                Ok(answer) => Ok(answer.map(T::from)),
                Err(Failure::Clash(states)) => Ok(Some(Answer::Clash(states).into())),
                Err(Failure::Stopped(error)) => Err(error),
            }
        })
    }

    fn share(&self, gauge: &Gauge) -> Share {
        self.contest.share(self.method, gauge)
    }

    fn is_worth_retrying(&self) -> bool {
        let contest = self.contest;
        !contest.is_outdone(self.method)
            && match self.method {
                Method::Subsets => contest.is_pruning_useful() != Some(true),
                Method::PrunedSubsets | Method::Reversing => true,
                Method::Preparing | Method::Simulating => false,
                // With its own part of the memory, it would only do the same again.
                _ => contest.learner_memory() == contest.limits.memory,
            }
    }
}
