//! The DOT language, with no knowledge of automata: text in, flat [`Drawing`]s out.
//!
//! [`parser`] knows the whole language. It hands long runs of simple statements to [`chunks`],
//! which reads them on all cores, and the commonest line of all through [`edge_line`].

mod attributes;
mod chunks;
mod drawing;
mod edge_line;
mod header;
mod id;
mod lexer;
mod look;
mod parser;
mod stop;
#[cfg(test)]
mod tests;
mod word;

pub(super) use drawing::{Caption, CaptionId, Drawing};
pub(crate) use header::opens_graph;
pub(super) use id::Id;
pub(super) use lexer::Quoting;
pub(super) use look::Look;
pub(super) use parser::{CHUNK_BYTES, parse};
pub(super) use word::is_bare_name;
