//! JFLAP's XML for finite automata, Mealy machines and Moore machines, and other XML
//! with states and transitions.

mod document;
mod label;
mod other_xml;
mod read;
mod tree;
mod write;

use super::vocabulary::{self, Part};
use super::{Draft, ReadOptions, Reader, Spec, Writer};
use crate::error::Result;
use crate::text::quoted;
use tree::Tree;
use write::write;

pub(super) const SPEC: Spec = Spec {
    aliases: &["jff"],
    extensions: &["jff"],
    recognise: is_likely,
    dialects: dialect_names,
    reader: Some(Reader::Machines(read)),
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

/// Whether the text is XML that names states or transitions, and no statechart or picture.
pub(super) fn is_likely(head: &str) -> bool {
    const FOREIGN: [&str; 4] = ["scxml", "svg", "html", "mxfile"];
    let ends_name = |c: char| !c.is_alphanumeric() && !"_-".contains(c);
    let tags = || {
        head.split('<')
            .skip(1)
            .filter_map(|tag| tag.split(ends_name).next())
            .filter(|name| !name.is_empty())
    };
    let is_part = |name: &str| {
        name == "structure"
            || matches!(vocabulary::part(name), Some(Part::States | Part::Transitions))
    };
    head.trim_start().starts_with('<')
        && tags().next().is_some_and(|root| !FOREIGN.contains(&root))
        && tags().any(is_part)
}

fn read(text: &str, options: &ReadOptions) -> Result<Vec<Draft>> {
    let tree = Tree::parse(text, &options.limits)?;
    if document::is_jflap(&tree) {
        return options.pick(vec![read::read(&tree, options)?]);
    }
    if !is_likely(text) {
        let problem = format!(
            "this XML is not from JFLAP, and has no states: its root is {}",
            quoted(&tree.root().name)
        );
        return Err(tree.fault(
            tree.root().offset,
            problem,
            "give a .jff file, or the file that a picture was made from",
        ));
    }
    other_xml::read(&tree, options)
}

fn dialect_names() -> Vec<&'static str> {
    label::DIALECTS.iter().map(|dialect| dialect.name()).collect()
}
