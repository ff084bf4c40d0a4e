//! The list: a few lines of header and one transition a line, in whatever layout its author chose.
//!
//! There is no grammar for each layout. The reader looks for the one reading that fits:
//!
//! 1. `respell` rewrites rare punctuation, and `scan` cuts each line into names and the gaps between
//!    them (`lexer`, `split`). In a large file, lines that are spelled alike take a lean path (`bulk`).
//! 2. `outline` sets aside the lines that say what they are (`headings`, `sections`, `blocks`), and
//!    `repair` cuts odd transitions as the others are cut (`fillers`, `keywords`, `joined`,
//!    `sourceless`, `spelling`).
//! 3. `candidates` proposes a `body`: which lines are the transitions, as `lines` in some `layout` or as the
//!    rows of a `matrix`. `header` cuts the other lines into pieces, and `fitness`, `counts`, `flagged` and
//!    `trials` propose a role for each.
//! 4. `search` tries the combinations. Each has a `cost`: that of what its pieces hold, of their
//!    order (`habits`), and of the whole (`judge`, `start`, `fault`).
//! 5. `verdict` takes the cheapest if no reading that makes another automaton comes close and it
//!    raises no `doubts`, `messages` says what it found, and `build` makes the automaton.
//!
//! `attempt` runs these steps for one way of cutting names, and `cuts` tries each way in turn,
//! and then on what `reword` makes of the text.
//! A large list as programs write it needs none of this: see `plain`.
//! The work of each search is bounded by a multiple of the file's length.

mod alphabet;
mod attempt;
mod blocks;
mod body;
mod build;
mod bulk;
mod candidates;
mod census;
mod cost;
mod counts;
mod cuts;
mod document;
mod doubts;
mod facts;
mod fault;
mod fillers;
mod fitness;
mod flagged;
mod flags;
mod gap;
mod habits;
mod header;
mod headings;
mod joined;
mod judge;
mod keywords;
mod layout;
mod lexer;
mod line;
mod lines;
mod matrix;
mod messages;
mod order;
mod outline;
mod piece;
mod plain;
mod reading;
mod repair;
mod respell;
mod reword;
mod row;
mod runs;
mod scan;
mod search;
mod sections;
mod sheet;
mod slots;
mod sourceless;
mod spelling;
mod split;
mod start;
mod symbols;
mod trials;
mod trim;
mod verdict;
mod wide;
mod words;
mod write;

pub(super) use attempt::{Machines, Refusal};
pub(super) use build::ROWS;
pub(super) use cuts::read;
pub(super) use messages::FORM_THAT_WORKS;

use super::{Reader, Spec, Writer, label};
use order::Order;

pub(super) const SPEC: Spec = Spec {
    dialects: || Order::DIALECTS.iter().map(|(name, _)| *name).chain([label::LITERAL]).collect(),
    reader: Some(Reader::Machines(|text, options| {
        read(text, options).map(|it| it.drafts).map_err(|it| it.error)
    })),
    writer: Some(Writer::File(write::write)),
    ..Spec::named("list")
};
