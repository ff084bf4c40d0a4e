//! Minimize, compare and explain finite automata.
//!
//! [`read`] recognises a file by its content, [`minimize()`] gives the minimal DFA, [`difference`]
//! finds a shortest word on which two automata differ, and [`write()`] writes any [`Format`].
//!
//! ```
//! use dfamin::{Format, Limits, MinimizeOptions, ReadOptions};
//!
//! let table = "
//!           a   b
//!     -> p  q   r
//!      * q  q   r
//!      * r  q   r
//! ";
//! let automaton = dfamin::read(table.as_bytes(), &ReadOptions::default())?.automaton;
//! let minimal = dfamin::minimize(&automaton, &MinimizeOptions::default())?;
//! assert_eq!(minimal.state_count(), 2);
//!
//! let pattern = dfamin::read_regex("a[ab]*", &ReadOptions::default())?.automaton;
//! let found = dfamin::difference(&minimal, &pattern, &Limits::default())?;
//! assert_eq!(found.map(|found| found.word), Some(vec!["b".to_owned()]));
//!
//! let mut dot = Vec::new();
//! dfamin::write(&minimal, Format::Dot, &mut dot)?;
//! assert!(dot.starts_with(b"digraph"));
//! # Ok::<(), dfamin::Error>(())
//! ```
//!
//! Options may gain fields, so start from their defaults and assign what you need. Nothing here
//! prints: guesses and warnings come back as notes. Large jobs run on rayon's current thread pool.
#![forbid(unsafe_code)]
#![warn(missing_docs)]

mod automaton;
mod bits;
mod bytewise;
// Public only for the binary, and no part of the library's interface.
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
