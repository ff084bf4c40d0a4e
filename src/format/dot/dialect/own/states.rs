//! The states of dfamin's own files: their names, outputs, weights and entries.

use super::super::pairs::{self, split_weight};
use crate::automaton::{Machine, NameTable, StateId};
use crate::error::Result;
use crate::format::dot::grammar::Look;
use crate::format::dot::notation::{ALIAS_PREFIX, MACHINE, MARKER_PREFIX, WEIGHTED};
use crate::format::dot::reading::Reading;
use crate::format::dot::{markup, outputs};
use crate::text::{numeral, quoted};

/// Each start arrow is labelled with the name of its entry.
pub(super) fn read_entries(reading: &mut Reading<'_>) -> Result<()> {
    let drawing = &reading.drawing;
    let is_marker = |node| {
        drawing.look(node).has(Look::BLANK)
            && drawing.names.get(node).strip_prefix(MARKER_PREFIX).and_then(numeral).is_some()
    };
    let arrows =
        drawing.runs().filter(|(source, _)| is_marker(*source)).flat_map(|(source, edges)| {
            edges.iter().map(move |edge| (source, *drawing.caption(edge), edge.target))
        });
    let mut names = foldhash::HashSet::default();
    for (marker, caption, state) in arrows.collect::<Vec<_>>() {
        let name = markup::decode(&markup::of_caption(&caption)).into_owned();
        if !names.insert(name.clone()) {
            let problem = format!("two entries are called {}", quoted(&name));
            return Err(reading.fault(caption.place, problem, "change the label of this arrow"));
        }
        reading.set_helper(marker);
        reading.builder.add_entry(&name, state);
    }
    Ok(())
}

/// The weight of an accepting state follows its name, after a slash.
pub(super) fn read_final_weights(reading: &mut Reading<'_>) {
    for state in reading.states_with(Look::has_double_outline) {
        let text = reading.drawing.label(state).map(markup::of_label).unwrap_or_default();
        if let Some((_, weight)) = markup::lines(&text).first().and_then(|line| split_weight(line))
        {
            pairs::accept(reading, state, weight);
        }
    }
}

pub(super) fn read_machine(reading: &mut Reading<'_>) -> Result<()> {
    let Some(machine) = reading.drawing.setting(MACHINE) else {
        // The slash before a weight is no sign of an output.
        if !reading.drawing.has_setting(WEIGHTED, "true")
            && !outputs::read_moore(reading, markup::decode)
        {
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
pub(super) fn restore_names(reading: &mut Reading<'_>) -> Result<()> {
    let drawing = &reading.drawing;
    let is_moore = reading.builder.machine() == Machine::Moore;
    let is_weighted = drawing.has_setting(WEIGHTED, "true");
    let real_name = |node: StateId| {
        let label = drawing.label(node)?;
        numeral(drawing.names.get(node).strip_prefix(ALIAS_PREFIX)?)?;
        let text = markup::of_label(label);
        let name =
            if is_moore { outputs::fields(&text)?.0 } else { *markup::lines(&text).first()? };
        let name = split_weight(name).filter(|_| is_weighted).map_or(name, |(name, _)| name);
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
