//! `ragel -V`: lists of characters and ranges, `DEF`, conditions in brackets, actions after ` / `.
//!
//! A machine with actions is read as a Mealy machine that writes the names of its actions. A Mealy
//! machine has no accepting states, so each state gets a loop on the symbol `EOF`, whose output
//! says what would happen if the input ended there.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::{LabelId, StateId};
use crate::error::Result;
use crate::note::NoteKind;

const END_OF_INPUT: &str = "EOF";

pub(super) const RAGEL: Dialect = Dialect::new("ragel", is_ragel, read);

fn is_ragel(drawing: &Drawing<'_>) -> bool {
    drawing.has_node("ENTRY", Look::POINT) && drawing.captions.iter().any(|it| it.text() == "IN")
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    let entries = entries(&reading.drawing);
    reading.start_at_entries(&entries);
    let mut errors = Vec::new();
    for node in reading.drawing.nodes() {
        if reading.drawing.look(node).has(Look::POINT) {
            reading.set_helper(node);
        } else if reading.drawing.names.get(node).starts_with("err_") {
            errors.push(node);
        }
    }
    let texts = || reading.drawing.captions.iter().map(Caption::text);
    if !reading.options.language_only && texts().any(|text| !split_actions(&text).1.is_empty()) {
        return read_actions(reading, &errors);
    }
    if texts().any(|text| split_actions(&text).1.split(", ").any(|action| action == "initts")) {
        reading.note(NoteKind::Remark, "scanner", || {
            "this is a Ragel scanner, whose actions move the input back; without them it is not \
             the language of the tokens"
                .into()
        });
    }
    // Their edges must still be read, since DEF does not cover their characters.
    errors.iter().for_each(|&node| reading.builder.discard(node));
    reading.accept_double_outlines();
    reading.read_captions(labels)
}

/// What a label reads, and its actions, which may be empty.
fn split_actions(text: &str) -> (&str, &str) {
    text.split_once(" / ").unwrap_or((text, ""))
}

/// The entry points, with the one that the machine starts in first.
fn entries(drawing: &Drawing<'_>) -> Vec<(String, StateId)> {
    let (mut start, mut entries) = (None, Vec::new());
    for (source, edges) in drawing.runs().filter(|(it, _)| drawing.look(*it).has(Look::POINT)) {
        for edge in edges {
            if drawing.names.get(source) == "ENTRY" {
                start = Some(edge.target);
            } else {
                entries.push((drawing.caption(edge).text().into_owned(), edge.target));
            }
        }
    }
    let Some(start) = start else { return Vec::new() };
    if entries.iter().all(|(_, state)| *state != start) {
        entries.push(("IN".into(), start));
    }
    entries.sort_by_key(|(name, state)| (*state != start, name != "main"));
    entries.dedup_by(|later, earlier| later.1 == start && earlier.1 == start);
    entries
}

/// `errors` are the sorted nodes, one for each state, that all stand for Ragel's error state.
fn read_actions(reading: &mut Reading<'_>, errors: &[StateId]) -> Result<()> {
    reading.note(NoteKind::Remark, "actions", || {
        "Ragel's actions are read as the outputs of a Mealy machine, and the symbol EOF tells \
         whether a state is final; `language_only` keeps just the accepted words"
            .into()
    });
    let mut moves = vec![None; reading.drawing.captions.len()];
    for caption in reading.captions()? {
        let (input, text) = (labels(reading, &caption)?[0], caption.text());
        let actions = split_actions(&text).1;
        let label = reading.builder.with_output(input, actions);
        moves[caption.id.index()] = Some((label, !actions.is_empty()));
    }
    let is_error = |node: StateId| errors.binary_search(&node).is_ok();
    let mut final_actions = vec![String::new(); reading.drawing.names.len()];
    let mut error_state = None;
    for (source, edges) in reading.drawing.runs() {
        for edge in edges {
            match moves[edge.label.index()] {
                Some((label, true)) if is_error(edge.target) => {
                    reading.builder.add_edge(
                        source,
                        label,
                        *error_state.get_or_insert(edge.target),
                    );
                }
                // An error without actions is no transition, but keeps its characters from DEF.
                Some((label, false)) if is_error(edge.target) => {
                    let nowhere = reading.drawing.names.find("ENTRY").unwrap_or(edge.target);
                    reading.builder.add_edge(source, label, nowhere);
                }
                Some((label, _)) => reading.builder.add_edge(source, label, edge.target),
                None => {
                    let text = reading.drawing.caption(edge).text();
                    if let (END_OF_INPUT, actions) = split_actions(&text) {
                        final_actions[source.index()] = format!("{actions}, ");
                    }
                }
            }
        }
    }
    for &node in errors.iter().filter(|&&node| Some(node) != error_state) {
        reading.set_helper(node);
    }
    let end = reading.builder.token(END_OF_INPUT);
    for state in reading.states().collect::<Vec<_>>() {
        let verdict =
            if reading.drawing.look(state).has_double_outline() { "accept" } else { "reject" };
        let output = format!("{}{verdict}", final_actions[state.index()]);
        let label = reading.builder.with_output(end, &output);
        reading.builder.add_edge(state, label, state);
    }
    Ok(())
}

fn labels(reading: &mut Reading<'_>, caption: &Caption<'_>) -> Result<Vec<LabelId>> {
    let text = caption.text();
    let mut rest = split_actions(&text).0;
    if rest == "DEF" {
        return Ok(vec![reading.builder.default_label()]);
    }
    let mut ranges = Vec::new();
    while !rest.is_empty() || ranges.is_empty() {
        let (low, high, condition, after) =
            item(rest).ok_or_else(|| reading.foreign(caption, "Ragel"))?;
        if condition.is_some() {
            reading.allow_loss(caption.place, &text, "a Ragel condition")?;
        }
        if low < 0 {
            reading.note(NoteKind::Remark, "bytes", || {
                "Ragel's negative codes are read as the bytes 128 to 255, and those as the \
                 characters U+0080 to U+00FF"
                    .into()
            });
        }
        let parts = [(low + 256, high.min(-1) + 256), (low.max(0), high)];
        for (from, to) in parts.into_iter().filter(|(from, to)| from <= to) {
            let character =
                |code: i64| char::from_u32(code.try_into().ok()?).filter(|_| low >= -128);
            ranges.push(character(from).zip(character(to)).ok_or_else(|| {
                reading.fault(
                    caption.place,
                    format!("the codes {low}..{high} are neither bytes nor Unicode characters"),
                    "keep the machine's alphabet to bytes, or to code points that are characters",
                )
            })?);
        }
        rest = after;
    }
    Ok(vec![reading.characters(ranges)])
}

/// The first range of a list, its condition, and the items after it.
fn item(text: &str) -> Option<(i64, i64, Option<&str>, &str)> {
    let (low, rest) = key(text)?;
    let (high, rest) = rest.strip_prefix("..").map_or(Some((low, rest)), key)?;
    let (condition, rest) = match rest.strip_prefix('(') {
        Some(inner) => inner.split_once(')').map(|(condition, rest)| (Some(condition), rest))?,
        None => (None, rest),
    };
    let rest = if rest.is_empty() { rest } else { rest.strip_prefix(", ")? };
    (low <= high).then_some((low, high, condition, rest))
}

fn key(text: &str) -> Option<(i64, &str)> {
    // The letters of the escapes for the codes from 7 on.
    const CONTROLS: &[u8] = b"abtnvfr";
    let (code, length) = match *text.as_bytes() {
        [b'S', b'P', ..] => (b' ', 2),
        [b'\'', b'\\', b'\\', b'\'', ..] => (b'\\', 4),
        [b'\'', b'\\', b'\\', letter, b'\'', ..] => {
            (7 + memchr::memchr(letter, CONTROLS)? as u8, 5)
        }
        [b'\'', character, b'\'', ..] => (character, 3),
        _ => {
            let end = text.find(|c: char| c != '-' && !c.is_ascii_digit()).unwrap_or(text.len());
            return Some((
                text[..end]
                    .parse()
                    .ok()
                    .filter(|code: &i64| code.unsigned_abs() <= u32::MAX.into())?,
                &text[end..],
            ));
        }
    };
    Some((code.into(), &text[length..]))
}
