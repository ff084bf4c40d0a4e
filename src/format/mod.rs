//! Reading and writing automata. Each format is one module with a [`Spec`]; none knows an algorithm.

mod att;
mod ba;
mod decode;
mod detect;
mod diagram;
mod dot;
mod draft;
mod fado;
mod flex;
mod fst;
pub(crate) mod gzip;
mod jflap;
mod json;
pub(crate) mod label;
mod list;
mod lookalike;
mod mata;
mod options;
mod pieces;
pub(crate) mod regex;
mod registry;
mod rows;
mod rules;
mod spec;
mod stretches;
mod table;
mod timbuk;
mod vocabulary;
mod walnut;
mod words;
mod yaml;

use std::io::{Read, Write};

pub use att::{AttStyle, write_symbol_table};
pub(crate) use diagram::{TRANSDUCER_COMMENT, UNUSED_COMMENT};
pub(crate) use draft::Parsed;
use draft::{Draft, NoAccepting};
pub use options::{ReadOptions, WriteOptions, Zero};
pub use registry::Format;
pub(crate) use spec::Writer;
use spec::{Reader, Spec};

use crate::automaton::Automaton;
use crate::error::Result;

/// The machines of an input, of which there is at least one, recognised by content.
pub(crate) fn parse(input: &mut (dyn Read + Send), options: &ReadOptions) -> Result<Vec<Parsed>> {
    detect::parse(decode::Source::open(input, options)?, options)
}

pub(crate) fn parse_regex(pattern: &str, options: &ReadOptions) -> Result<Parsed> {
    regex::read(pattern, options)?.finish(Format::Json, options)
}

/// For a report that holds an automaton.
pub(crate) fn write_json(automaton: &Automaton, out: &mut dyn Write) -> Result<()> {
    let Some(Writer::File(write)) = json::SPEC.writer else { unreachable!("JSON is written") };
    write(automaton, &WriteOptions::default(), out).map(drop)
}
