//! The DOT language, with no knowledge of automata: text in, a flat [`Drawing`] out.

mod attributes;
mod drawing;
mod lexer;
mod parser;
mod plain;
mod usual;

pub(super) use attributes::Look;
pub(super) use drawing::{Caption, Drawing};
pub(super) use lexer::{Id, Quoting, is_bare_name};
pub(crate) use parser::{opens_graph, parse};
