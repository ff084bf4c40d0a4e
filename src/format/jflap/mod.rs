//! JFLAP's XML for finite automata, Mealy machines and Moore machines.

mod document;
mod label;
mod read;
mod write;

pub(super) use read::read;
pub(super) use write::write;

use super::{Reader, Spec, Writer};

pub(super) const SPEC: Spec = Spec {
    aliases: &["jff"],
    extensions: &["jff"],
    recognise: is_likely,
    dialects: dialect_names,
    reader: Some(Reader::Text(read)),
    writer: Some(Writer::File(|automaton, options, out| write(automaton, &options.limits, out))),
    ..Spec::named("jflap")
};

// JFLAP skips comments, so they can hold what its elements cannot.
/// Says that the labels mean just what JFLAP takes them for.
const SIGNATURE: &str = "Created with dfamin.";
/// Comes before ranges such as `61..7a`, of symbols that no transition reads.
const UNUSED_SYMBOLS: &str = "dfamin unused symbols:";
/// Comes before the id of a state that only leads to the real start states.
const ADDED_START: &str = "dfamin added start:";

pub(super) fn is_likely(head: &str) -> bool {
    let head = head.trim_start();
    head.starts_with("<?xml") || (head.starts_with('<') && head.contains("<structure"))
}

pub(super) fn dialect_names() -> Vec<&'static str> {
    label::DIALECTS.iter().map(|dialect| dialect.name()).collect()
}
