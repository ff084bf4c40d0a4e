//! AT&T text, as OpenFst, foma and HFST write it: one arc or one accepting state on each line.
//!
//! The text is scanned in pieces and not kept. Whatever follows the two state numbers of an arc is
//! its *tail*. What the columns of a tail mean depends on the whole file, so each distinct tail is
//! stored once, and interpreted at the end.

mod columns;
mod labels;
mod numbering;
mod scan;
mod spelling;
mod stream;
mod symbol_table;
mod tails;
mod write;

pub(super) use labels::side_texts;
pub(super) use symbol_table::SymbolTable;
pub(super) use write::write;
pub use write::write_symbol_table;

use super::decode::Source;
use super::{Draft, NoAccepting, ReadOptions};
use super::{Reader, Spec, Writer};
use crate::automaton::{StateId, SymbolId};
use crate::error::{Error, Result};
use crate::parallel;

pub(super) const SPEC: Spec = Spec {
    extensions: &["att"],
    recognise: is_likely,
    dialects: dialect_names,
    reader: Some(Reader::Stream(|source, options| options.pick(vec![read(source, options)?]))),
    writer: Some(Writer::File(write)),
    separator: Some("--\n"),
    ..Spec::named("att")
};

/// Whose conventions a file follows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
#[non_exhaustive]
pub enum AttStyle {
    /// Three columns, for `fstcompile --acceptor` (four for a transducer)
    Openfst,
    /// Four columns, for foma's `read att`
    Foma,
    /// Five columns, for `hfst-txt2fst`
    Hfst,
}

impl AttStyle {
    const ALL: [Self; 3] = [Self::Openfst, Self::Foma, Self::Hfst];

    fn dialect(self) -> &'static str {
        match self {
            Self::Openfst => "openfst",
            Self::Foma => "foma",
            Self::Hfst => "hfst",
        }
    }

    pub(crate) fn from_dialect(dialect: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|style| style.dialect() == dialect)
    }
}

/// The dialect in which a fourth column is a weight, not an output.
const WEIGHTED: &str = "weighted";

pub(super) fn dialect_names() -> Vec<&'static str> {
    AttStyle::ALL.into_iter().map(AttStyle::dialect).chain([WEIGHTED]).collect()
}

pub(super) fn is_likely(head: &str) -> bool {
    let is_number = |field: &str| field.bytes().all(|byte| byte.is_ascii_digit());
    let is_plausible = |line: &str| {
        let fields: Vec<&str> = line.split_ascii_whitespace().collect();
        match fields[..] {
            ["--"] => true,
            [state] => is_number(state),
            [state, weight] => is_number(state) && columns::weight(weight).is_some(),
            [source, target, ..] => is_number(source) && is_number(target),
            [] => false,
        }
    };
    let lines =
        head.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let verdicts: Vec<bool> = lines.take(1000).map(is_plausible).collect();
    // A few bad lines are slips, which the reader points at. A table's rows carry marks.
    let has_marks = || {
        head.lines().any(|line| {
            line.trim_start().starts_with(['*', '>', '→']) || line.trim_start().starts_with("->")
        })
    };
    let plausible = verdicts.iter().filter(|&&is_plausible| is_plausible).count();
    verdicts.first() == Some(&true)
        && (plausible == verdicts.len() || (plausible * 2 >= verdicts.len() && !has_marks()))
}

pub(super) fn read(source: Source<'_>, options: &ReadOptions) -> Result<Draft> {
    let mut lines = stream::scan_all(&mut source.into_stream(), &options.limits)?;
    let Some(first_state) = lines.first_state else {
        return Err(Error::input(
            "there is no arc and no accepting state",
            "give at least one line; the empty language is `0 Infinity`",
        ));
    };
    let mut builder = options.builder();
    let mut notes = Vec::new();
    let columns::Labels { style, is_style_certain, ids } =
        columns::interpret(&lines, options, &mut builder, &mut notes)?;
    if ids.iter().enumerate().any(|(tail, id)| id.index() != tail) {
        parallel::change_each(&mut lines.arcs.edges, |edge| {
            edge.symbol = SymbolId::new(ids[edge.symbol.index()].index())
        });
    }

    let starts_at_zero = is_style_certain && style != AttStyle::Openfst;
    let mut start = if starts_at_zero { StateId::new(0) } else { first_state };
    let (state_count, names) = numbering::renumber(&mut lines, &mut start);
    builder.add_start(start);
    lines.accepting.iter().rev().for_each(|&state| builder.accept(state));
    if !lines.rejecting.is_empty() {
        lines.accepting.sort_unstable();
        if let Some(&state) =
            lines.rejecting.iter().find(|state| lines.accepting.binary_search(state).is_ok())
        {
            return Err(Error::input(
                format!(
                    "state {} is listed both as accepting and with the weight Infinity, which rejects",
                    names.get(state)
                ),
                "remove one of the two lines",
            ));
        }
    }
    builder.add_edges(lines.arcs);
    let no_accepting =
        if lines.rejecting.is_empty() { NoAccepting::Noted } else { NoAccepting::Stated };
    Ok(Draft {
        notes,
        ..Draft::with_names(builder, state_count, names, style.dialect(), no_accepting)
    })
}
