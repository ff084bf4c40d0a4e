//! Nondeterministic automata: the subset construction, reduction in polynomial time, and the means
//! to let several searches race.

mod bisimulation;
mod determinize;
mod edge_table;
mod epsilon;
mod order;
mod pace;
mod race;
mod ranked;
mod reduce;
mod sets;
mod simulation;
mod slots;
mod stepper;
#[cfg(test)]
pub(crate) mod testing;
#[cfg(test)]
mod tests;
mod tokens;
mod trail;

pub(crate) use determinize::{
    Failure, determinize, determinize_automaton, pruned_subsets, subsets,
};
pub(crate) use epsilon::without_epsilon;
pub(crate) use order::{breadth_first, first_subsets, first_word};
pub(crate) use pace::{Gauge, Pace};
pub(crate) use race::{Entrant, Share, Task, race};
pub(crate) use ranked::{Pruner, Ranked, Subset};
pub(crate) use reduce::{reduce, reduce_until_stopped};
pub(crate) use sets::{SetTable, Sets, Slices, SortedLists};
pub(crate) use simulation::Simulation;
pub(crate) use stepper::Stepper;
pub(crate) use tokens::{Plain, has_tokens, shared_color, symbols_as_tokens, tokens_as_symbols};
pub(crate) use trail::Link;
