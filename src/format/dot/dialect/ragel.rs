//! `ragel -V`: lists of characters and ranges, `DEF`, conditions in brackets, actions after ` / `.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::{LabelId, StateId};
use crate::error::Result;
use crate::text::quoted;

pub(super) const RAGEL: Dialect = Dialect::new("ragel", is_ragel, read);

fn is_ragel(drawing: &Drawing<'_>) -> bool {
    drawing.has_node("ENTRY", Look::POINT) && drawing.captions.iter().any(|it| it.text() == "IN")
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    // Actions at the end of input are on edges to helpers, so all captions are looked at here.
    for caption in reading.drawing.captions.clone() {
        let text = caption.text();
        let Some((_, actions)) = text.split_once(" / ") else { continue };
        reading.allow_loss(caption.place, &text, "a Ragel action")?;
        if actions.split(", ").any(|action| action == "initts") {
            reading.note("scanner", || "this is a Ragel scanner, whose actions move the input back; without them it is not the language of the tokens".into());
        }
    }
    read_entries(reading);
    for node in reading.drawing.nodes() {
        if reading.drawing.look(node).has(Look::POINT) {
            reading.set_helper(node);
        } else if reading.drawing.names.get(node).starts_with("err_") {
            // Its edges must still be read, since DEF does not cover their characters.
            reading.builder.discard(node);
        }
    }
    reading.accept_double_outlines();
    reading.read_captions(labels)
}

fn read_entries(reading: &mut Reading<'_>) {
    let drawing = &reading.drawing;
    let entry = drawing.names.find("ENTRY");
    let entries: Vec<(bool, StateId, Caption<'_>)> = drawing
        .runs()
        .filter(|(source, _)| drawing.look(*source).has(Look::POINT))
        .flat_map(|(source, edges)| {
            edges
                .iter()
                .map(move |edge| (Some(source) == entry, edge.target, *drawing.caption(edge)))
        })
        .collect();
    let Some(&(_, start, _)) = entries.iter().find(|(is_main, ..)| *is_main) else { return };
    reading.builder.add_start(start);
    if reading.options.starts.is_empty()
        && let Some((_, state, caption)) = entries.iter().find(|(_, state, _)| *state != start)
    {
        let (entry, state) = (quoted(&caption.text()), reading.quoted_name(*state));
        reading.note("entry", || {
            format!(
                "the entry point {entry} is not read as a start; choose it with `starts = {state}`"
            )
        });
    }
}

fn labels(reading: &mut Reading<'_>, caption: &Caption<'_>) -> Result<Vec<LabelId>> {
    let text = caption.text();
    let mut rest = text.split_once(" / ").map_or(&*text, |(keys, _)| keys);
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
            reading.note("bytes", || "Ragel's negative codes are read as the bytes 128 to 255, and those as the characters U+0080 to U+00FF".into());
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
