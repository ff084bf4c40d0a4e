//! The methods that race for a DFA of one NFA, and what they hand to each other.

mod shares;

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, OnceLock};

use super::learn::learn;
use super::prepared::Prepared;
use crate::automaton::{Graph, StateId};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::minimize::minimal_graph;
use crate::nfa::{self, Entrant, Failure, Gauge, Pace, Ranked, Share, Task};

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
    /// Whether a learner of whole subsets has told very many states of the answer apart.
    is_answer_large: AtomicBool,
    /// Whether the pruned subsets alone have needed more than all the memory.
    has_pruning_failed: AtomicBool,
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
        let (prepared, ranked, last_stage, is_answer_large, has_pruning_failed) =
            Default::default();
        Self {
            input,
            methods,
            limits,
            prepared,
            ranked,
            last_stage,
            is_answer_large,
            has_pruning_failed,
        }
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
                let ranked = Ranked::new(&self.prepared().graph, pace).await?;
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
                let subsets = nfa::pruned_subsets(self.ranked(), pace).await;
                if let Err(Failure::Stopped(Error::Limit { limit: Limit::Memory, .. })) = subsets {
                    self.has_pruning_failed.store(true, Relaxed);
                }
                Answer::Pruned(subsets?)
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
        self.contest.is_worth_retrying(self.method)
    }
}
