//! AT&T text, as OpenFst, foma, HFST and lttoolbox write it: an arc or an accepting state a line.
//!
//! The text is scanned in pieces and not kept. Whatever follows the two state numbers of an arc is
//! its *tail*. What the columns of a tail mean depends on the whole file, so each distinct tail is
//! stored once, and interpreted at the end:
//!
//! `stream` and `scan` fill `lines`; `columns`, `conventions` and `symbols` interpret the tails;
//! `read` makes the drafts.

mod columns;
mod conventions;
mod counts;
#[cfg(target_arch = "x86_64")]
mod fields;
mod labels;
mod lines;
mod numbering;
mod numeric;
#[cfg(test)]
mod piece_tests;
mod plain_rows;
mod read;
mod recognise;
mod scan;
mod spelling;
mod stream;
mod style;
mod symbol_table;
mod symbols;
mod tails;
mod weight;
mod weight_columns;
mod write;

pub(super) use recognise::is_likely;
pub use style::AttStyle;
pub(super) use symbol_table::SymbolTable;
pub use write::write_symbol_table;

use super::pieces::PIECE_BYTES;
use super::{Reader, Spec, Writer};

pub(super) const SPEC: Spec = Spec {
    extensions: &["att"],
    recognise: is_likely,
    dialects: style::dialect_names,
    reader: Some(Reader::Stream(|source, options| {
        read::read(&mut source.into_stream(), options.chunk_bytes_or(PIECE_BYTES), options)
    })),
    writer: Some(Writer::File(write::write)),
    keeps_weights: true,
    separator: Some("--\n"),
    ..Spec::named("att")
};
