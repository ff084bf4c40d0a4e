//! dk.brics.automaton and its descendant in Lucene: each edge has one character or a range of them.
//! The first reads UTF-16 units and writes `\u0020`; Lucene reads code points and writes `\\U00000020`.

use super::super::grammar::{Drawing, Look};
use super::super::marks;
use super::super::reading::Reading;
use super::Dialect;
use crate::error::Result;
use crate::note::NoteKind;

pub(super) const BRICS: Dialect = Dialect::new("brics", is_brics, |it| read(it, "dk.brics"));
pub(super) const LUCENE: Dialect = Dialect::new("lucene", is_lucene, |it| read(it, "Lucene"));

const WIDE_ESCAPE: &str = "\\\\U";

fn has_header(drawing: &Drawing<'_>) -> bool {
    drawing.name == "Automaton" && drawing.has_node("initial", Look::BLANK)
}

fn is_brics(drawing: &Drawing<'_>) -> bool {
    has_header(drawing) && drawing.nodes().all(|node| drawing.look(node).has(Look::BLANK))
}

fn is_lucene(drawing: &Drawing<'_>) -> bool {
    let texts = || drawing.captions.iter().filter(|it| it.label.is_some()).map(|it| it.text());
    has_header(drawing)
        && texts().all(|text| range(&text).is_some())
        && (texts().any(|text| text.contains(WIDE_ESCAPE))
            || drawing.text.contains("node [width=0.2, height=0.2, fontsize=8]"))
}

fn read(reading: &mut Reading<'_>, producer: &str) -> Result<()> {
    marks::read(reading);
    reading.read_captions(|reading, caption| {
        let (low, high) = range(&caption.text()).ok_or_else(|| reading.foreign(caption, producer))?;
        let Some(range) = char::from_u32(low).zip(char::from_u32(high)) else {
            return Err(reading.fault(
                caption.place,
                "this edge reads half of a UTF-16 surrogate pair, and dfamin reads whole characters",
                "keep the automaton to characters up to U+FFFF",
            ));
        };
        if reading.dialect == BRICS.name && low < 0xD800 && high > 0xDFFF {
            reading.note(NoteKind::GuessedLabel, "surrogates", || {
                "dk.brics reads a character beyond U+FFFF as two UTF-16 surrogates, which some \
                 ranges here cover; dfamin rejects such characters (`dialect = brics` confirms \
                 that they do not matter)"
                    .into()
            });
        }
        Ok(vec![reading.characters([range])])
    })
}

fn range(text: &str) -> Option<(u32, u32)> {
    let (low, rest) = code(text)?;
    let (high, rest) = if rest.is_empty() { (low, rest) } else { code(rest.strip_prefix('-')?)? };
    (rest.is_empty() && low <= high).then_some((low, high))
}

fn code(text: &str) -> Option<(u32, &str)> {
    for (escape, length) in [("\\u", 4), (WIDE_ESCAPE, 8)] {
        if let Some(rest) = text.strip_prefix(escape) {
            let (digits, rest) = rest.split_at_checked(length)?;
            return Some((u32::from_str_radix(digits, 16).ok()?, rest));
        }
    }
    let mut characters = text.chars();
    Some((characters.next()?.into(), characters.as_str()))
}
