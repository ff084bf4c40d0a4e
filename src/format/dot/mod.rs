//! Graphviz DOT.
//!
//! Reading has two steps. [`grammar`] turns the text into a drawing: nodes, edges and their
//! distinct captions. A [`dialect`] then says what the drawing means, one caption at a time.

mod conventions;
mod dialect;
mod grammar;
mod markers;
mod markup;
mod outputs;
mod reading;
mod write;

pub(super) use dialect::names as dialect_names;
pub(super) use grammar::opens_graph as is_likely;
pub(super) use write::write;

use super::{Draft, ReadOptions};
use super::{Reader, Spec, Writer};
use crate::error::{Error, Result};
use grammar::Quoting;
use reading::Reading;

pub(super) const SPEC: Spec = Spec {
    aliases: &["gv"],
    extensions: &["dot", "gv"],
    recognise: is_likely,
    dialects: dialect_names,
    reader: Some(Reader::Machines(|text, options| options.pick(vec![read(text, options)?]))),
    writer: Some(Writer::File(|automaton, _, out| write(automaton, out))),
    separator: Some(""),
    ..Spec::named("dot")
};

pub(super) fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let parse = |quoting| {
        let drawing = grammar::parse(text, quoting, options.limits)?;
        Ok((dialect::choose(&drawing, options), Reading::new(drawing, options)))
    };
    let (dialect, mut reading) = match parse(Quoting::Strict) {
        Err(fault @ Error::Input { .. }) => match parse(Quoting::ByLine) {
            Ok((dialect, mut reading)) if dialect.quoting == Quoting::ByLine => {
                reading.note("by line", || {
                    let name = dialect.name;
                    format!("this is not valid DOT, as {name} leaves some symbols unescaped; each edge's label is read to the end of its line")
                });
                (dialect, reading)
            }
            _ => return Err(fault),
        },
        other => other?,
    };
    (dialect.read)(&mut reading)?;
    Ok(reading.into_draft(dialect.name))
}
