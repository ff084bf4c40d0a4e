//! Minimize, compare and explain finite automata.

mod automaton;
mod bits;
mod bytewise;
#[doc(hidden)]
pub mod cli;
mod compare;
mod error;
mod exact;
mod export;
mod format;
mod hash;
mod limits;
mod minimize;
mod nfa;
mod parallel;
mod render;
mod text;
mod trace;

pub use automaton::{Automaton, Kind};
pub use compare::{Difference, Outcome, difference, run};
pub use error::{Error, Place};
pub use export::write;
pub use format::{Format, Loaded, ReadOptions, read, read_regex};
pub use limits::{Limit, Limits};
pub use minimize::{Algorithm, MinimizeOptions, Naming, Sink, minimize, trim};
