//! dfamin's own files. Graph attributes settle what the generic conventions would have to guess,
//! and those conventions cover whatever a user adds by hand.

use foldhash::HashSet;

use super::super::grammar::Drawing;
use super::super::reading::Reading;
use super::super::{markup, outputs};
use super::{Dialect, generic};
use crate::automaton::{Label, Machine, NameTable, StateId, join_pair, split_pair};
use crate::error::Result;
use crate::format::NoAccepting;
use crate::text::{numeral, quoted};

pub(crate) const GRAPH_NAME: &str = "dfamin";
/// `moore`, `mealy` or `lexer`.
pub(crate) const MACHINE: &str = "machine";
/// `true` if symbols are pairs.
pub(crate) const TRANSDUCER: &str = "transducer";
/// `empty` if no state is meant to accept.
pub(crate) const LANGUAGE: &str = "language";
/// One line for each symbol that is on no edge or that could be taken for something else.
pub(crate) const SYMBOLS: &str = "symbols";
/// One line for the ranges of the alphabet, and one for `<other>`.
pub(crate) const CLASSES: &str = "classes";
/// With a number after it, this names the node of a state whose real name is in its label.
pub(crate) const ALIAS_PREFIX: &str = "__";

pub(super) const DFAMIN: Dialect = Dialect::new("dfamin", is_own, read);

/// The attributes still count if a user has given the graph another name.
fn is_own(drawing: &Drawing<'_>) -> bool {
    let has_attribute = |key: &&str| drawing.setting(key).is_some();
    drawing.name == GRAPH_NAME
        || (drawing.names.find("__start0").is_some()
            && [MACHINE, TRANSDUCER, LANGUAGE, SYMBOLS, CLASSES].iter().any(has_attribute))
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    if reading.drawing.has_setting(LANGUAGE, "empty") {
        reading.no_accepting = NoAccepting::Stated;
    }
    generic::read_marks(reading);
    read_machine(reading)?;

    let setting = |key| reading.drawing.setting(key).map(|it| it.text()).unwrap_or_default();
    let (symbols, classes) = (setting(SYMBOLS), setting(CLASSES));
    let listed: HashSet<&str> = markup::lines(&symbols).into_iter().collect();
    let is_transducer = reading.drawing.has_setting(TRANSDUCER, "true");
    if is_transducer {
        reading.builder.set_transducer();
    }
    let known = |text: &str| {
        if listed.contains(text) {
            Some(Label::Token(markup::decode(text).into()))
        } else if text.starts_with(['[', '<']) {
            Label::from_notation(&markup::decode(text)).filter(|label| label.as_token().is_none())
        } else if is_transducer && text.contains(':') && !text.contains([',', ' ', '\\']) {
            let (input, output) = split_pair(&markup::decode(text));
            (input != output || !input.is_empty())
                .then(|| Label::Token(join_pair(&input, &output).into()))
        } else {
            None
        }
    };
    for line in markup::lines(&symbols).into_iter().chain(markup::lines(&classes)) {
        let Some(label) = known(line) else {
            let place = reading.drawing.setting(CLASSES).map_or("", |it| it.raw());
            let problem = format!("{} is not a class of symbols", quoted(line));
            return Err(reading.fault(place, problem, "write it like [a-z], or as <other>"));
        };
        reading.builder.label(label);
    }
    generic::read_edges(reading, &known)?;
    restore_names(reading)
}

fn read_machine(reading: &mut Reading<'_>) -> Result<()> {
    let Some(machine) = reading.drawing.setting(MACHINE) else {
        if !outputs::read_moore(reading, markup::decode) {
            outputs::note_ignored_text(reading);
        }
        return Ok(());
    };
    match &*machine.text() {
        "mealy" => outputs::set_machine(reading, Machine::Mealy),
        "moore" => {
            outputs::read_moore(reading, markup::decode);
            outputs::set_machine(reading, Machine::Moore);
        }
        "lexer" => read_tokens(reading)?,
        other => {
            let problem = format!("there is no kind of machine {}", quoted(other));
            return Err(reading.fault(machine.raw(), problem, "write moore, mealy or lexer"));
        }
    }
    Ok(())
}

/// A lexer's token is the second line of an accepting state's label.
fn read_tokens(reading: &mut Reading<'_>) -> Result<()> {
    for state in reading.states().collect::<Vec<_>>() {
        let Some(label) = reading.drawing.label(state) else { continue };
        let text = markup::of_label(label);
        let lines = markup::lines(&text);
        if lines.len() < 2 {
            continue;
        }
        if !reading.drawing.look(state).has_double_outline() {
            let problem =
                format!("state {} has a token but does not accept", reading.quoted_name(state));
            return Err(reading.fault(
                label.raw(),
                problem,
                "give it shape=doublecircle, or remove the token",
            ));
        }
        reading.builder.set_output(state, &markup::decode(lines[1..].join("\n").trim()));
    }
    Ok(())
}

/// Gives each aliased node the name in its label.
fn restore_names(reading: &mut Reading<'_>) -> Result<()> {
    let drawing = &reading.drawing;
    let is_moore = reading.builder.machine() == Machine::Moore;
    let real_name = |node: StateId| {
        let label = drawing.label(node)?;
        numeral(drawing.names.get(node).strip_prefix(ALIAS_PREFIX)?)?;
        let text = markup::of_label(label);
        let name =
            if is_moore { outputs::fields(&text)?.0 } else { *markup::lines(&text).first()? };
        Some((markup::decode(name.trim()).into_owned(), label))
    };
    if drawing.nodes().all(|node| real_name(node).is_none()) {
        return Ok(());
    }
    let mut names = NameTable::new(drawing.text.len());
    let mut states = reading.states().peekable();
    for node in drawing.nodes() {
        if states.next_if_eq(&node).is_none() {
            // A helper's name is never seen, and must not be in the way of any real one.
            names.fresh(&format!("\0helper {}\0", node.index()));
            continue;
        }
        let (name, place) = match real_name(node) {
            Some((name, label)) => (name.into(), Some(label.raw())),
            None => (drawing.names.get(node), None),
        };
        let found = names.intern(&name);
        if found != node {
            let place = place.or_else(|| Some(drawing.label(found)?.raw())).unwrap_or(drawing.text);
            let problem = format!("two states are called {}", quoted(&name));
            return Err(reading.fault(place, problem, "change this label"));
        }
    }
    drop(states);
    reading.drawing.names = names;
    Ok(())
}
