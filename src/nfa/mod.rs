//! Nondeterministic automata: the subset construction, and reduction in polynomial time.

mod determinize;
mod sets;
mod stepper;

pub(crate) use determinize::{determinize, determinize_automaton, determinize_for_minimizing};
pub(crate) use stepper::Stepper;
