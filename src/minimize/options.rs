//! What the caller can choose about minimizing.

use crate::limits::Limits;

/// How equivalent states are found. All give the same automaton.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Algorithm {
    /// The fastest plan for the input, on all cores
    #[default]
    Auto,
    /// Hopcroft's refinement by the smaller half, O(m log n)
    Hopcroft,
    /// Moore's rounds of refinement
    Moore,
    /// Reverse and determinize, twice; can take exponential time
    Brzozowski,
    /// Mark the pairs of states that differ; quadratic
    Table,
    /// Learn the minimal DFA and prove it, without building the subsets; for hard NFAs
    Learn,
}

/// Whether the result has a dead state for the transitions that would be missing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Sink {
    /// Complete if the input is a DFA whose reachable part is complete, and partial otherwise.
    #[default]
    AsInput,
    /// Every state has a transition on every symbol.
    Complete,
    /// There is no dead state.
    Partial,
}

/// What the states of a result are called.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum Naming {
    /// The name of the member that comes first in the input
    #[default]
    Original,
    /// The set of its members
    Members,
    /// 0, 1, 2 in breadth-first order: one language, one sequence of bytes
    Numbers,
}

/// How to minimize.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct MinimizeOptions {
    /// How equivalent states are found.
    pub algorithm: Algorithm,
    /// Whether the result is complete.
    pub sink: Sink,
    /// What the result's states are called.
    pub naming: Naming,
    /// How large the work may grow.
    pub limits: Limits,
    /// The step to which weights are rounded before they are compared, in place of OpenFst's default.
    pub delta: Option<f32>,
}
