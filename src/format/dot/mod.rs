//! Graphviz DOT.
//!
//! Reading has two steps. [`grammar`] turns the text into drawings: nodes, edges and their
//! distinct captions. A [`dialect`] then says what a drawing means.

mod by_hand;
mod dialect;
mod grammar;
mod markers;
mod marks;
mod markup;
mod notation;
mod outputs;
mod reading;
mod transitions;
mod write;

pub(super) use grammar::opens_graph as is_likely;

use super::{Draft, ReadOptions, Reader, Spec, Writer};
use crate::error::{Error, Result};
use crate::note::NoteKind;
use grammar::{Drawing, Quoting};
use reading::Reading;

pub(super) const SPEC: Spec = Spec {
    aliases: &["gv"],
    extensions: &["dot", "gv"],
    recognise: is_likely,
    dialects: dialect::names,
    reader: Some(Reader::Machines(read)),
    writer: Some(Writer::File(|automaton, _, out| write::write(automaton, out))),
    keeps_weights: true,
    keeps_entries: true,
    separator: Some(""),
    ..Spec::named("dot")
};

fn read(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let chunk_bytes = options.chunk_bytes_or(grammar::CHUNK_BYTES);
    let parse = |quoting| grammar::parse(text, quoting, options.limits, chunk_bytes);
    let needs_leniency = |it: &Drawing<'_>| dialect::choose(it, options).quoting == Quoting::ByLine;
    let (drawings, quoting) = match parse(Quoting::Strict) {
        Err(fault @ Error::Input { .. }) => match parse(Quoting::ByLine) {
            Ok(drawings) if drawings.iter().all(needs_leniency) => (drawings, Quoting::ByLine),
            _ => return Err(fault),
        },
        other => (other?, Quoting::Strict),
    };
    options.pick(drawings)?.into_iter().map(|it| interpret(it, quoting, options)).collect()
}

fn interpret(drawing: Drawing<'_>, quoting: Quoting, options: &ReadOptions) -> Result<Draft> {
    let dialect = dialect::choose(&drawing, options);
    let mut reading = Reading::new(drawing, dialect.name, options);
    if quoting == Quoting::ByLine {
        reading.note(NoteKind::Remark, "by line", || {
            format!(
                "this is not valid DOT, as {} leaves some symbols unescaped; each edge's label is \
                 read to the end of its line",
                dialect.name
            )
        });
    }
    (dialect.read)(&mut reading)?;
    Ok(reading.into_draft())
}
