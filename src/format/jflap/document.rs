//! The states and transitions of a JFLAP 7 file, as its XML spells them.

use super::tree::{Element, Tree};
use crate::automaton::Machine;
use crate::error::Result;
use crate::format::ReadOptions;
use crate::format::label::{self, Beyond};
use crate::text::quoted;

pub(super) struct Document<'t> {
    pub machine: Machine,
    pub states: Vec<State<'t>>,
    pub transitions: Vec<Transition<'t>>,
}

pub(super) struct State<'t> {
    pub offset: usize,
    pub id: Option<&'t str>,
    pub name: Option<&'t str>,
    pub is_initial: bool,
    pub is_final: bool,
    pub output: Option<&'t str>,
}

pub(super) struct Transition<'t> {
    pub offset: usize,
    pub from: Option<&'t str>,
    pub to: Option<&'t str>,
    pub read: Option<&'t str>,
    pub output: Option<&'t str>,
}

/// The elements that stand directly in `<structure>` or `<automaton>`.
fn parts<'t>(tree: &'t Tree<'_>) -> impl Iterator<Item = &'t Element> {
    let outer = || tree.children(tree.root());
    outer().chain(
        outer().filter(|element| element.is("automaton")).flat_map(|inner| tree.children(inner)),
    )
}

/// Whether the elements are JFLAP 7's, with or without the outer one.
pub(super) fn is_jflap(tree: &Tree<'_>) -> bool {
    let has = |element, name| tree.children(element).any(|child| child.is(name));
    let is_typical =
        |part| has(part, "read") || (part.attribute("id").is_some() && has(part, "initial"));
    let is_transition = |part: &&Element| part.is("transition");
    if tree.root().is("structure") {
        return tree.root().attribute("type").is_none();
    }
    parts(tree).any(is_typical)
        && parts(tree).filter(is_transition).all(|part| has(part, "read"))
        && parts(tree).all(|part| {
            !part.is("transitions")
                && (!part.is("state") || (part.attributes.len() <= 2 && !has(part, "transition")))
        })
        && parts(tree).any(|part| part.is("state"))
}

impl<'t> Document<'t> {
    /// Elements that it does not name, such as coordinates and notes, are for the eye.
    pub(super) fn of(tree: &'t Tree<'_>, options: &ReadOptions) -> Result<Self> {
        let kind = parts(tree).find(|part| part.is("type"));
        let named = kind.map(|kind| machine_named(tree, kind, options)).transpose()?;
        let (mut states, mut transitions) = (Vec::new(), Vec::new());
        for part in parts(tree).filter(|part| !part.is("automaton")) {
            let nested =
                tree.children(part).find(|child| child.is("state") || child.is("transition"));
            if let Some(nested) = nested {
                return Err(tree.malformed(
                    nested.offset,
                    format!("<{}> belongs directly in <automaton>", nested.name),
                ));
            }
            let (offset, field) = (part.offset, |name| field(tree, part, name));
            if part.is("state") || part.is("block") {
                let is_set = |name| {
                    tree.children(part).any(|flag| {
                        flag.is(name) && !flag.text.trim().eq_ignore_ascii_case("false")
                    })
                };
                let (id, name) = (part.attribute("id"), part.attribute("name"));
                states.push(State {
                    offset,
                    id,
                    name,
                    is_initial: is_set("initial"),
                    is_final: is_set("final"),
                    output: field("output")?,
                });
            } else if part.is("transition") {
                for child in tree.children(part) {
                    let beyond = if child.is("move") {
                        Some(Beyond::Turing)
                    } else {
                        Beyond::with_part(&child.name)
                    };
                    if let Some(beyond) = beyond.filter(|_| !label::is_literal(options)) {
                        beyond.refuse(
                            &format!("a transition has <{}>", child.name),
                            Some(tree.place(child.offset)),
                            options,
                        )?;
                    }
                }
                transitions.push(Transition {
                    offset,
                    from: field("from")?,
                    to: field("to")?,
                    read: field("read")?,
                    output: field("transout")?,
                });
            }
        }
        let state_output =
            states.iter().find(|state| state.output.is_some_and(|text| !text.is_empty()));
        let edge_output =
            transitions.iter().find(|edge| edge.output.is_some_and(|text| !text.is_empty()));
        let shown = (state_output.map(|state| (Machine::Moore, state.offset)))
            .or(edge_output.map(|edge| (Machine::Mealy, edge.offset)));
        let machine = match (named, shown) {
            (Some(Machine::Acceptor), Some((_, offset))) if !options.language_only => {
                let fix = "change the type to mealy or moore, or discard the outputs with `language_only`";
                return Err(tree.fault(offset, "this has an output, but the type is fa", fix));
            }
            (Some(machine), _) | (None, Some((machine, _))) => machine,
            (None, None) => Machine::Acceptor,
        };
        Ok(Self { machine, states, transitions })
    }
}

/// The text of the one child that has this name.
fn field<'t>(tree: &'t Tree<'_>, parent: &'t Element, name: &str) -> Result<Option<&'t str>> {
    let mut children = tree.children(parent).filter(|child| child.is(name));
    match (children.next(), children.next()) {
        (_, Some(second)) => Err(tree.fault(
            second.offset,
            "this element repeats an earlier one",
            "keep one of them; each symbol takes a <transition> of its own",
        )),
        (Some(only), _) if only.has_children() => {
            Err(tree.malformed(only.offset, "a label holds an element; write < as &lt;"))
        }
        (only, _) => Ok(only.map(|only| &*only.text)),
    }
}

fn machine_named(tree: &Tree<'_>, element: &Element, options: &ReadOptions) -> Result<Machine> {
    const READ: &str = "dfamin reads the JFLAP types fa, mealy and moore";
    let kind = element.text.trim().to_ascii_lowercase();
    let (what, fix) = match kind.as_str() {
        "fa" | "fsa" | "dfa" | "nfa" => return Ok(Machine::Acceptor),
        "mealy" => return Ok(Machine::Mealy),
        "moore" => return Ok(Machine::Moore),
        "grammar" => ("a grammar", "convert a right-linear grammar to a finite automaton in JFLAP"),
        "re" => ("a regular expression", "give it as regex:PATTERN, with | in place of +"),
        "lsystem" => ("an L-system", READ),
        "turingbb" => ("a Turing machine", READ),
        _ => match Beyond::named(&kind) {
            Some(beyond) => {
                beyond.refuse(
                    &format!("its type is {}", quoted(&kind)),
                    Some(tree.place(element.offset)),
                    options,
                )?;
                return Ok(Machine::Acceptor);
            }
            None => ("something else", READ),
        },
    };
    let problem =
        format!("this JFLAP file holds {what} (type {}), not a finite automaton", quoted(&kind));
    Err(tree.fault(element.offset, problem, fix))
}
