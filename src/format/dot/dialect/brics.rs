//! dk.brics.automaton: each edge has one UTF-16 unit or a range of them, with `\uXXXX` escapes.

use super::super::grammar::{Drawing, Look};
use super::super::reading::Reading;
use super::{Dialect, generic};
use crate::error::Result;

pub(super) const BRICS: Dialect = Dialect::new("brics", is_brics, read);

fn is_brics(drawing: &Drawing<'_>) -> bool {
    drawing.name == "Automaton"
        && drawing.names.find("initial").is_some()
        && drawing.nodes().all(|node| drawing.look(node).has(Look::BLANK))
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    generic::read_marks(reading);
    reading.read_captions(|reading, caption| {
        let (low, high) = range(&caption.text()).ok_or_else(|| reading.foreign(caption, "dk.brics"))?;
        let Some(range) = char::from_u32(low).zip(char::from_u32(high)) else {
            return Err(reading.fault(
                caption.place,
                "this edge reads half of a UTF-16 surrogate pair, and dfamin reads whole characters",
                "keep the automaton to characters up to U+FFFF",
            ));
        };
        Ok(vec![reading.characters([range])])
    })
}

fn range(text: &str) -> Option<(u32, u32)> {
    let (low, rest) = unit(text)?;
    let (high, rest) = if rest.is_empty() { (low, rest) } else { unit(rest.strip_prefix('-')?)? };
    (rest.is_empty() && low <= high).then_some((low, high))
}

fn unit(text: &str) -> Option<(u32, &str)> {
    if let Some(escape) = text.strip_prefix("\\u") {
        let (digits, rest) = escape.split_at_checked(4)?;
        return Some((u32::from_str_radix(digits, 16).ok()?, rest));
    }
    let mut characters = text.chars();
    Some((characters.next()?.into(), characters.as_str()))
}
