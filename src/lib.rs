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
//! A [`Builder`] makes an automaton in memory, and [`Automaton`]'s methods or a [`Runner`] walk it.
//! Every command of `dfamin` is a function here; without the default feature `cli`, that is all there is.
//!
//! Options may gain fields, so start from their defaults and assign what you need. Nothing here
//! prints: guesses and warnings come back as notes. Large jobs run on rayon's current thread pool.
#![deny(unsafe_code)]
#![warn(missing_docs)]

mod automaton;
mod bits;
mod build;
mod bytewise;
mod cache;
// Public only for the binary, and no part of the library's interface.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;
mod compare;
mod control;
mod determinize;
mod error;
mod exact;
mod export;
mod format;
mod hash;
mod import;
mod lexer;
mod limits;
mod minimize;
mod nfa;
mod note;
mod operations;
mod parallel;
mod partition;
mod pattern;
mod reduce;
mod render;
mod run;
mod summary;
mod text;
mod trace;
mod trim;
mod weighted;

pub use automaton::{Automaton, Entry, Kind, StateId, SymbolId, Transition, Weight};
pub use build::{Builder, LabelId};
pub use compare::{
    CompareOptions, Difference, Mapping, difference, difference_with, subset, subset_with,
};
pub use control::{Control, ControlHandle};
pub use determinize::determinize;
pub use error::{Error, ErrorKind, Place};
pub use export::{write, write_all, write_with};
pub use format::{AttStyle, Format, ReadOptions, WriteOptions, Zero, write_symbol_table};
pub use import::{Loaded, read, read_all, read_file, read_regex};
pub use lexer::Shadowed;
pub use limits::{Limit, Limits};
pub use minimize::{
    Algorithm, Findings, MinimizeOptions, Minimized, Naming, Sink, check, minimize,
    minimize_with_map,
};
pub use note::{Note, NoteKind};
pub use operations::{
    Disjointness, Words, complement, complement_over, disjoint, intersect, reverse, subtract,
    union, words,
};
pub use pattern::to_regex;
pub use reduce::{Reduced, Smallest, Stop, reduce, reduce_exactly};
pub use render::{TextStyle, TraceFormat};
pub use run::{
    Lookup, Outcome, Reading, RunOptions, RunResult, Runner, Session, Splitter, Translation, run,
};
pub use summary::{Summary, summarize};
pub use trace::{Explanation, Trace, TraceAlgorithm, explain, trace};
pub use trim::trim;
