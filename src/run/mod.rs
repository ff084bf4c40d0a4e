//! What an automaton does on words.
//!
//! A [`Runner`] takes symbols, and a [`Splitter`] cuts text into them. A [`Session`] joins the two
//! for one or more machines, as `dfamin run` does.

mod flags;
mod lattice;
mod lookup;
mod runner;
mod session;
mod split;
mod vocabulary;

pub use lookup::{Lookup, Translation};
pub(crate) use lookup::{Relation, separator};
pub use runner::{Outcome, Runner, run};
pub use session::{Reading, RunOptions, RunResult, Session};
pub use split::Splitter;
pub(crate) use vocabulary::describe_word;
