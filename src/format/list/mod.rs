//! The list: a few lines of header and one transition a line, in whatever layout its author chose.
//!
//! There is no grammar for each layout. The reader looks for the one reading that fits:
//!
//! 1. `scan` cuts each line into names and the gaps between them (`lexer`, `split`). In a large
//!    file, lines that are spelled alike take a lean path (`bulk`).
//! 2. `outline` sets aside the lines that say what they are (`headings`, `blocks`), and `repair`
//!    cuts odd transitions as the others are cut.
//! 3. `candidates` proposes which lines are the transitions and in which `layout`; `roles` and
//!    `fitness` propose what each other line is; `search` tries the combinations.
//! 4. `judge` gives each whole reading a `cost`. `verdict` takes the cheapest if no reading that
//!    makes another automaton comes close, `messages` says what it found, and `build` makes the automaton.
//!
//! `attempt` runs these steps for each way of cutting names, until one gives a reading.
//! The number of candidates is bounded, and each takes linear time.

mod attempt;
mod blocks;
mod body;
mod build;
mod bulk;
mod candidates;
mod census;
mod cost;
mod document;
mod facts;
mod fitness;
mod gap;
mod headings;
mod judge;
mod layout;
mod lexer;
mod line;
mod matrix;
mod messages;
mod outline;
mod repair;
mod roles;
mod scan;
mod search;
mod sheet;
mod split;
mod start;
mod symbols;
mod trim;
mod verdict;
mod wide;
mod words;
mod write;

pub(super) use attempt::{Machines, Refusal, read};
pub(super) use build::ROWS;
pub(super) use messages::FORM_THAT_WORKS;

use super::{Reader, Spec, Writer, label};
use layout::Order;

pub(super) const SPEC: Spec = Spec {
    dialects: || Order::DIALECTS.iter().map(|(name, _)| *name).chain([label::LITERAL]).collect(),
    reader: Some(Reader::Machines(|text, options| {
        read(text, options).map(|it| it.drafts).map_err(|it| it.error)
    })),
    writer: Some(Writer::File(write::write)),
    ..Spec::named("list")
};
