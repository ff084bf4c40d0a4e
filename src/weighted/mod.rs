//! What it takes to minimize and compare DFAs with tropical weights, by Mohri's method.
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
mod negative;
mod product;
mod push;
mod rounding;

pub(crate) use compare::differing_word;
pub(crate) use costs::{Costs, weights_of};
pub(crate) use determinism::{deterministic, refuse_nfa};
pub(crate) use encode::{Key, encode};
pub(crate) use push::Pushed;
pub(crate) use rounding::{COMPARING_DELTA, MINIMIZING_DELTA, Rounding};
