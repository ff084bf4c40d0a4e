//! JFlex: `{ ['a'-'z'][233] }` in the NFA, and class numbers such as `[3]` in the DFAs.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::LabelId;
use crate::error::Result;
use crate::text::numeral;

pub(super) const JFLEX: Dialect = Dialect::new("jflex", is_jflex, read).leaving_quotes_unescaped();

fn is_jflex(drawing: &Drawing<'_>) -> bool {
    let mut captions = drawing.captions.iter();
    let is_set = |caption: &Caption<'_>| caption.text().starts_with("{ [");
    match &*drawing.name {
        "NFA" => captions.clone().any(is_set) && captions.all(|it| is_set(it) || is_epsilon(it)),
        "DFA" => captions.len() > 0 && captions.all(|it| is_class_number(&it.text())),
        _ => false,
    }
}

fn is_epsilon(caption: &Caption<'_>) -> bool {
    caption.label.is_none() && caption.look.has(Look::DOTTED)
}

fn is_class_number(text: &str) -> bool {
    text.strip_prefix('[').and_then(|rest| rest.strip_suffix(']')).and_then(numeral).is_some()
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.accept_double_outlines();
    reading.start_at("0");
    reading.note("tokens", || "JFlex does not draw which rule a state accepts, so states of different tokens may merge".into());
    if reading.options.starts.is_empty() {
        reading.note("start", || "taking state 0 as the start; other lexical states, and the start of a line, have their own (choose with `starts = STATE`)".into());
    }
    reading.read_captions(|reading, caption| {
        let text = caption.text();
        if is_epsilon(caption) {
            return Ok(vec![LabelId::EPSILON]);
        }
        if is_class_number(&text) {
            reading.note("classes", || "symbols such as [3] are JFlex's numbers for classes of characters, which differ from scanner to scanner".into());
            return Ok(vec![reading.builder.token(&text)]);
        }
        let ranges = ranges(&text).ok_or_else(|| reading.foreign(caption, "JFlex"))?;
        Ok(if ranges.is_empty() { Vec::new() } else { vec![reading.characters(ranges)] })
    })
}

/// The characters of a set. Surrogates are none, and are left out.
fn ranges(text: &str) -> Option<Vec<(char, char)>> {
    let mut rest = text.strip_prefix("{ ")?.strip_suffix(" }")?;
    let mut ranges = Vec::new();
    while !rest.is_empty() {
        let (low, after) = code(rest.strip_prefix('[')?)?;
        let (high, after) = after.strip_prefix('-').map_or(Some((low, after)), code)?;
        rest = after.strip_prefix(']').filter(|_| low <= high)?;
        ranges.push((
            char::from_u32(low).unwrap_or('\u{E000}'),
            char::from_u32(high).unwrap_or('\u{D7FF}'),
        ));
    }
    ranges.retain(|(low, high)| low <= high);
    Some(ranges)
}

fn code(text: &str) -> Option<(u32, &str)> {
    if let Some(quoted) = text.strip_prefix('\'') {
        let mut characters = quoted.chars();
        return Some((characters.next()?.into(), characters.as_str().strip_prefix('\'')?));
    }
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit())?);
    Some((digits.parse().ok().filter(|&code| code <= char::MAX.into())?, rest))
}
