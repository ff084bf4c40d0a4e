//! The marks of a hand-made drawing that has none of the usual ones: plain nodes that only point at
//! the start or the end, and words such as `(accepting)` in states.

use super::grammar::Look;
use super::reading::Reading;
use super::{markup, outputs};
use crate::automaton::{Machine, StateId};
use crate::format::label::caption;
use crate::format::label::pointer::{Arrow, Node, Sketch, Wording};
use crate::note::NoteKind;

/// Nobody draws more edges by hand.
const MOST_EDGES: usize = 10_000;

/// Sets aside the plain nodes that stand for a start or an end.
pub(super) fn read_pointers(reading: &mut Reading<'_>) {
    let (lacks_start, lacks_accepting) =
        (!reading.builder.has_start(), !reading.builder.has_accepting());
    let drawing = &reading.drawing;
    if !(lacks_start || lacks_accepting) || drawing.edges.edges.len() > MOST_EDGES {
        return;
    }
    let wording = |caption| Wording::of(&markup::shown(&markup::of_caption(caption)));
    let wordings: Vec<_> = drawing.captions.iter().map(wording).collect();
    let arrows: Vec<_> = (drawing.edges.iter())
        .filter(|(source, edge)| {
            !reading.is_helper(*source) && !drawing.caption(edge).look.has(Look::INVISIBLE)
        })
        .map(|(source, edge)| Arrow {
            source,
            wording: wordings[edge.label.index()],
            target: edge.target,
        })
        .collect();
    let node = |node| Node {
        text: text_of(reading, node),
        is_faint: drawing.look(node).has(Look::POINT | Look::INVISIBLE)
            || drawing.look(node).has_no_outline(),
        accepts: drawing.look(node).has_double_outline(),
    };
    let sketch = Sketch { arrows: &arrows, node_count: drawing.names.len(), node: &node };
    // The user may be naming such a node as a state.
    let starts =
        if lacks_start && reading.options.starts.is_empty() { sketch.starts() } else { Vec::new() };
    let ends = if lacks_accepting && reading.options.accepting.is_empty() {
        sketch.ends()
    } else {
        Vec::new()
    };
    let has_outputs = drawing.captions.iter().any(|it| it.text().contains('/'));
    for Arrow { source, target, .. } in starts {
        reading.set_helper(source);
        reading.builder.add_start(target);
        let name = reading.quoted_name(source);
        reading.note(NoteKind::GuessedStart, "pointer", || {
            format!(
                "node {name} is taken to only point at the start (override with `starts = STATE`)"
            )
        });
    }
    for Arrow { source, target, .. } in ends.into_iter().filter(|_| !has_outputs) {
        reading.set_helper(target);
        reading.builder.accept(source);
        let name = reading.quoted_name(target);
        reading.note(NoteKind::GuessedAccepting, "exit", || {
            format!("an arrow to {name} is taken to mean that its state accepts (override with `accepting = STATE`)")
        });
    }
}

/// Takes the marks that nothing else gives from the labels of states.
pub(super) fn read_words(reading: &mut Reading<'_>) {
    let lacks_start = !reading.builder.has_start();
    let lacks_accepting =
        !outputs::has_accepting(reading) && reading.builder.machine() == Machine::Acceptor;
    if !lacks_start && !lacks_accepting {
        return;
    }
    let labelled: Vec<_> =
        reading.states().filter(|&it| reading.drawing.label(it).is_some()).collect();
    for state in labelled {
        let marks = caption::marks_of(&reading.drawing.names.get(state), &text_of(reading, state));
        let name = reading.quoted_name(state);
        if marks.start && lacks_start {
            reading.builder.add_start(state);
            reading.note(NoteKind::GuessedStart, "start in words", || {
                format!("state {name} is taken for the start, since its label says so (override with `starts = STATE`)")
            });
        }
        if marks.accepting && lacks_accepting {
            reading.builder.accept(state);
            reading.note(NoteKind::GuessedAccepting, "accepting in words", || {
                format!("state {name} is taken to accept, since its label says so (override with `accepting = STATE`)")
            });
        }
    }
}

fn text_of(reading: &Reading<'_>, node: StateId) -> String {
    let label = reading.drawing.label(node).map(|label| markup::shown(&markup::of_label(label)));
    label.unwrap_or_else(|| reading.drawing.names.get(node).into_owned())
}
