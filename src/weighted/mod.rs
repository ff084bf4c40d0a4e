//! Minimizing and comparing DFAs with tropical weights, by Mohri's method.
//!
//! [`distances`] finds each state's least cost to acceptance, [`push`] moves the weights towards the
//! start by it, [`rounding`] says which weights are then equal, and [`encode`] makes each label and
//! its weight one symbol. The ordinary minimizer does the rest. Labels, and so a transducer's
//! outputs, stay where they are.

mod compare;
mod costs;
mod determinism;
mod distances;
mod encode;
mod merge;
mod negative;
mod product;
mod push;
mod rounding;

pub(crate) use compare::differing_word;
pub(crate) use determinism::refuse_nfa;
pub(crate) use merge::{examine, minimize};
pub(crate) use rounding::COMPARING_DELTA;
