//! Nodes that are drawn only so that an arrow can come from nowhere, or lead nowhere.

use std::cell::OnceCell;
use std::collections::BTreeMap;

use super::grammar::{Caption, Look};
use super::markup;
use super::reading::Reading;
use crate::automaton::StateId;
use crate::format::label::Marks;
use crate::format::label::pointer::{Wording, has_only_symbols};
use crate::note::NoteKind;

const START_WORDS: [&str; 7] = ["start", "init", "initial", "begin", "entry", "in", "__start0"];

/// How little a node looks like a state.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Faintness {
    Solid,
    /// An outline without text, or text without an outline.
    Partial,
    Hidden,
}

fn faintness(look: Look) -> Faintness {
    let (is_blank, is_bare) = (look.has(Look::BLANK), look.has_no_outline());
    if look.has(Look::POINT | Look::INVISIBLE) || (is_blank && is_bare) {
        Faintness::Hidden
    } else if is_bare || (is_blank && !look.has_double_outline()) {
        Faintness::Partial
    } else {
        Faintness::Solid
    }
}

/// The visible edges at a node that may be a marker.
#[derive(Default)]
struct Ends<'a> {
    targets: Vec<(StateId, Caption<'a>)>,
    sources: Vec<(StateId, Caption<'a>)>,
}

/// Sets the markers aside, and returns the states that they point to.
pub(super) fn read(reading: &mut Reading<'_>) -> Vec<StateId> {
    let (mut start_markers, mut named_markers) = (Vec::new(), Vec::new());
    // Among arrows with symbols, one with a word such as `reset` is no transition.
    let allows_remarks = OnceCell::new();
    for (node, Ends { targets, sources }) in candidates(reading) {
        let look = reading.drawing.look(node);
        let own = faintness(look);
        let is_bolder = |other: StateId| faintness(reading.drawing.look(other)) < own;
        let name = reading.quoted_name(node);
        if sources.is_empty() && targets.is_empty() {
            if own == Faintness::Hidden {
                reading.set_helper(node);
            } else if look.has_no_outline() {
                reading.set_helper(node);
                reading.note(NoteKind::Skipped, "text", || {
                    format!("node {name} has no outline and no edges, so it is taken for text")
                });
            }
        } else if sources.is_empty() {
            if targets.iter().all(|(target, caption)| is_bolder(*target) && says_start(caption)) {
                start_markers.push((node, targets));
            } else if targets.iter().all(|(_, caption)| is_unlabelled(caption))
                && !look.has_double_outline()
                && is_start_word(&reading.drawing.names.get(node))
            {
                named_markers.push((node, targets));
            } else if own == Faintness::Hidden
                && matches!(&targets[..], [(_, caption)] if wording(caption) == Wording::Start)
                && *allows_remarks
                    .get_or_init(|| has_only_symbols(reading.drawing.captions.iter().map(wording)))
            {
                start_markers.push((node, targets));
            } else if own == Faintness::Hidden
                && matches!(&targets[..], [(target, caption)] if is_bolder(*target) && is_lone_initial(reading, caption))
            {
                reading.note(NoteKind::GuessedStart, "initial", || {
                    format!(
                        "node {name} is taken for a start marker, though its edge has a letter; \
                         remove the letter to confirm this, or give the node a state's shape"
                    )
                });
                start_markers.push((node, targets));
            } else if own == Faintness::Hidden {
                reading.note(NoteKind::GuessedStart, "labelled marker", || {
                    format!(
                        "node {name} looks like a start marker, but is read as a state; if it is a \
                         marker, remove the label of its edge, or give `starts = STATE`"
                    )
                });
            }
        } else if targets.is_empty()
            && own == Faintness::Hidden
            && sources.iter().all(|(source, caption)| is_bolder(*source) && is_unlabelled(caption))
        {
            reading.set_helper(node);
            sources.iter().for_each(|(source, _)| reading.builder.accept(*source));
            reading.note(NoteKind::GuessedAccepting, "exit", || {
                format!(
                    "an arrow to nowhere, as to {name}, is taken to mean that its state accepts \
                     (override with `accepting = STATE`)"
                )
            });
        }
    }
    // A name is a weak clue: beside a real marker, such a node is just an unreachable state.
    let markers = if start_markers.is_empty() { named_markers } else { start_markers };
    markers.iter().for_each(|(marker, _)| reading.set_helper(*marker));
    markers.into_iter().flat_map(|(_, targets)| targets).map(|(target, _)| target).collect()
}

/// The faint or suitably named nodes that do not have edges both in and out.
fn candidates<'a>(reading: &Reading<'a>) -> BTreeMap<StateId, Ends<'a>> {
    // The ways in which a node has been seen: as the source of an edge, as its target, or both.
    const LEFT: u8 = 1;
    const ENTERED: u8 = 2;
    const RULED_OUT: u8 = LEFT | ENTERED;
    let drawing = &reading.drawing;
    let is_settled =
        |node| faintness(drawing.look(node)) == Faintness::Solid || reading.is_helper(node);
    let mut seen: Vec<u8> =
        drawing.nodes().map(|node| if is_settled(node) { RULED_OUT } else { 0 }).collect();
    for word in START_WORDS {
        let capital = word[..1].to_uppercase() + &word[1..];
        for name in [word, &capital, &word.to_uppercase()] {
            if let Some(node) = drawing.names.find(name).filter(|&it| !reading.is_helper(it)) {
                seen[node.index()] = 0;
            }
        }
    }
    let mut found: BTreeMap<_, Ends<'a>> = drawing
        .nodes()
        .filter(|node| seen[node.index()] == 0)
        .map(|node| (node, Ends::default()))
        .collect();
    for (source, edges) in drawing.runs() {
        for edge in edges {
            let ends = [(source, edge.target, LEFT), (edge.target, source, ENTERED)];
            for (node, other, way) in ends {
                if seen[node.index()] == RULED_OUT
                    || drawing.caption(edge).look.has(Look::INVISIBLE)
                {
                    continue;
                }
                seen[node.index()] |= way;
                if seen[node.index()] == RULED_OUT {
                    found.remove(&node);
                    continue;
                }
                let ends = found.entry(node).or_default();
                let list = if way == LEFT { &mut ends.targets } else { &mut ends.sources };
                list.push((other, *drawing.caption(edge)));
            }
        }
    }
    found
}

fn wording(caption: &Caption<'_>) -> Wording {
    Wording::of(&markup::of_caption(caption))
}

/// Whether the caption is `I` for initial or `S` for start, and no other has a capital.
fn is_lone_initial(reading: &Reading<'_>, caption: &Caption<'_>) -> bool {
    let has_capital = |other: &&Caption<'_>| markup::of_caption(other).contains(char::is_uppercase);
    let is_initial =
        |caption: &Caption<'_>| matches!(markup::of_caption(caption).trim(), "I" | "S");
    let edges = || reading.drawing.runs().flat_map(|(_, edges)| edges);
    is_initial(caption)
        && edges().map(|edge| reading.drawing.caption(edge)).filter(has_capital).nth(1).is_none()
}

fn is_unlabelled(caption: &Caption<'_>) -> bool {
    markup::of_caption(caption).trim().is_empty()
}

fn says_start(caption: &Caption<'_>) -> bool {
    is_unlabelled(caption) || is_start_word(markup::of_caption(caption).trim())
}

fn is_start_word(text: &str) -> bool {
    START_WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
        || Marks::of_word(text) == Some(Marks::START)
}
