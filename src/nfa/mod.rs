//! Nondeterministic automata: the subset construction, and reduction in polynomial time.

mod bisimulation;
mod determinize;
mod reduce;
mod sets;
mod simulation;
mod stepper;
mod tokens;

pub(crate) use determinize::{determinize, determinize_automaton, determinize_for_minimizing};
pub(crate) use reduce::reduce;
pub(crate) use sets::{SetTable, Sets, SortedLists};
pub(crate) use simulation::{MOST_SIMULATED_STATES, Simulation};
pub(crate) use stepper::Stepper;
pub(crate) use tokens::{Plain, tokens_as_symbols};
