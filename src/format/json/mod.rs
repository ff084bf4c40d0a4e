//! JSON: dfamin's own shape, and the shapes that people and other tools give it.
//!
//! No tree of values is built. `serde_json` checks the syntax, and the reader walks slices of the
//! text, which also give each message its place.

mod chunks;
mod keys;
mod notes;
mod packed;
mod reader;
mod rows;
mod shape;
mod states;
mod symbols;
mod syntax;
mod transitions;
mod value;
mod write;

pub(super) use write::write;

use super::{Draft, ReadOptions};
use super::{Reader, Spec, Writer};
use crate::error::Result;

pub(super) const SPEC: Spec = Spec {
    extensions: &["json"],
    recognise: is_likely,
    reader: Some(Reader::Text(read)),
    writer: Some(Writer::File(|automaton, _, out| write(automaton, out))),
    keeps_weights: true,
    keeps_entries: true,
    ..Spec::named("json")
};

/// About how much of a large nested map one thread takes at a time.
const CHUNK_BYTES: usize = 1 << 19;

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let quick = (text.len() > CHUNK_BYTES).then(|| chunks::read(text, CHUNK_BYTES, options));
    quick.flatten().map_or_else(|| read_any_shape(text, options), Ok)
}

fn read_any_shape(text: &str, options: &ReadOptions) -> Result<Draft> {
    let root = syntax::check(text, &options.limits)?;
    let mut reader = reader::Reader::new(text, options);
    let fields = reader.find_automaton(root)?;
    reader.read(&fields, reader::Reader::read_transitions)
}

/// Also true of near misses, such as a Python dictionary, so that they get JSON's messages.
pub(super) fn is_likely(head: &str) -> bool {
    let mut lines = head.trim_start();
    while let Some((_, after)) = lines.strip_prefix("//").and_then(|rest| rest.split_once('\n')) {
        lines = after.trim_start();
    }
    // A table's header may begin with a symbol such as `{` or `[a-z]`.
    let inside = lines.trim_start_matches(|c: char| c == '[' || c.is_whitespace());
    match inside.strip_prefix('{').map(str::trim_start) {
        Some(rest) => {
            let after_word = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
            matches!(rest.trim_end(), "" | "}")
                || rest.starts_with(['"', '\'', '“', '/'])
                || after_word.starts_with(':')
        }
        None if lines.starts_with('[') => {
            let is_nested = lines[1..].trim_start().starts_with('[');
            is_nested || inside.starts_with('"') || inside.trim_end() == "]"
        }
        None => false,
    }
}
