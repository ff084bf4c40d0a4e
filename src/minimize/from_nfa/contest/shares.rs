//! How much time and memory each method gets. Nothing here can change the answer.

use std::sync::atomic::Ordering::Relaxed;

use super::{Contest, FEW_STATES, Method};
use crate::nfa::{self, Gauge, Share};

/// The share of a method that shows signs of winning: about as much as all the others together.
const FAVORITE: u32 = 32;

/// A learner goes over all its edges for each batch of suffixes, and a subset construction just once.
/// With this many symbols the edges are the main cost.
const MANY_SYMBOLS: usize = 64;

/// Learning costs several times as much for a state as the subset construction does. With this many
/// classes the answer is large, so there are unlikely to be many times more subsets.
const MANY_CLASSES: usize = 1 << 16;

/// Beside the subset constructions, a learner gets this part of the memory. It fills memory slowly,
/// so with all of it, a hopeless input would take far longer to refuse.
const LEARNERS_PER_BUDGET: usize = 4;
const LEAST_BYTES_PER_LEARNED_STATE: usize = 256;

impl Contest<'_> {
    /// The mebibytes that one learner may hold.
    pub(super) fn learner_memory(&self) -> usize {
        let is_alone = !self.methods.contains(&Method::Subsets);
        self.limits.memory.div_ceil(if is_alone { 1 } else { LEARNERS_PER_BUDGET })
    }

    /// Whether whole subsets are sure to need more than all the memory. They are at least as many
    /// as pruned ones, and in a small NFA that preparing only shrinks, they take as much room.
    fn are_whole_subsets_hopeless(&self) -> bool {
        self.has_pruning_failed.load(Relaxed)
            && self.input.state_count() <= FEW_STATES
            && !self.input.has_epsilon()
            && !nfa::has_tokens(self.input)
    }

    /// Whether what another method has shown leaves nothing for this one to gain.
    fn is_outdone(&self, method: Method) -> bool {
        if method == Method::Subsets && self.are_whole_subsets_hopeless() {
            return true;
        }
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
    pub(super) fn share(&self, method: Method, gauge: &Gauge) -> Share {
        if method == Method::PrunedLearning && gauge.found() >= MANY_CLASSES {
            self.is_answer_large.store(true, Relaxed);
        }
        let is_answer_large = self.is_answer_large.load(Relaxed);
        let subsets = |parts| if gauge.is_past_its_peak() { FAVORITE } else { parts };
        let learning = |parts: u32| match self.prepared().graph.symbol_count() {
            _ if is_answer_large || gauge.found() >= MANY_CLASSES => 1,
            MANY_SYMBOLS.. => parts / 3,
            _ => parts,
        };
        let is_last_stage = self.last_stage.get().is_some_and(|last| last.method == method);
        let has_whole_subsets = self.methods.contains(&Method::Subsets);
        Share::Parts(match (method, self.is_pruning_useful()) {
            _ if self.is_outdone(method) => return Share::Out,
            _ if is_last_stage => FAVORITE,
            (Method::Preparing, _) => 12,
            // Nothing has blown up so far.
            (Method::Subsets, _) if gauge.found() <= self.input.state_count() => subsets(12),
            (Method::Subsets, Some(true)) => subsets(2),
            (Method::Subsets, _) if is_answer_large => FAVORITE,
            (Method::Subsets, _) => subsets(4),
            _ if self.prepared.get().is_none() => return Share::Waiting,
            (Method::Simulating, _) => 12,
            (Method::PrunedLearning | Method::PrunedSubsets, None) => return Share::Waiting,
            (Method::PrunedSubsets, Some(false)) if has_whole_subsets => return Share::Out,
            (Method::PrunedSubsets, _) if is_answer_large => FAVORITE,
            (Method::PrunedSubsets, _) => subsets(6),
            // Reversing ends with a subset for each state of the answer, and those would be wide.
            (Method::Reversing, _) if is_answer_large => subsets(1),
            (Method::Reversing, _) => subsets(4),
            (Method::Learning | Method::PrunedLearning, _) => learning(12),
            (Method::ReversedLearning, _) => learning(3),
        })
    }

    pub(super) fn is_worth_retrying(&self, method: Method) -> bool {
        !self.is_outdone(method)
            && match method {
                Method::Subsets | Method::PrunedSubsets | Method::Reversing => true,
                Method::Preparing | Method::Simulating => false,
                // With its own part of the memory, it would only do the same again.
                _ => self.learner_memory() == self.limits.memory,
            }
    }
}
