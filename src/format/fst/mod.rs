//! OpenFst's binary: vector and const files are read, and vector files written.
//!
//! A file is a [`header`], an input and an output symbol [`table`] if it has them, and a [`body`]
//! of states and arcs. All numbers are little-endian. Labels are numbers, of which 0 is epsilon.
//! Other files rely on those numbers, so an automaton remembers them for when it is written again.

mod body;
mod bytes;
mod header;
mod numbering;
mod properties;
mod read;
mod table;
mod write;

pub(super) use header::MAGIC;
pub(super) use numbering::numbers_of_text_table;

use super::{Reader, Spec, Writer};

pub(super) const SPEC: Spec = Spec {
    extensions: &["fst"],
    reader: Some(Reader::Binary(read::read)),
    writer: Some(Writer::File(write::write)),
    keeps_weights: true,
    ..Spec::named("fst")
};
