//! AALpy and LearnLib: an arrow from `__start0`, and one symbol or `input/output` on each edge.

use std::borrow::Cow;

use super::super::grammar::{Drawing, Look};
use super::super::markup::LINE_BREAK;
use super::super::outputs;
use super::super::reading::Reading;
use super::{Dialect, generic, literal};
use crate::error::Result;
use crate::format::NoAccepting;
use crate::text::quoted;

pub(super) const AALPY: Dialect =
    Dialect::new("aalpy", is_aalpy, |it| read(it, "AALpy", "/")).leaving_quotes_unescaped();

pub(super) const LEARNLIB: Dialect =
    Dialect::new("learnlib", is_learnlib, |it| read(it, "LearnLib", " / "));

const MARKER: &str = "__start0";

/// AALpy alone gives the start arrow an empty label.
fn is_aalpy(drawing: &Drawing<'_>) -> bool {
    drawing.names.find(MARKER).is_some()
        && drawing.captions.iter().any(|caption| caption.look.has(Look::BLANK))
}

fn is_learnlib(drawing: &Drawing<'_>) -> bool {
    drawing.name.eq_ignore_ascii_case("g") && drawing.names.find(MARKER).is_some()
}

fn read(reading: &mut Reading<'_>, producer: &str, separator: &str) -> Result<()> {
    // Their probabilistic models have neither accepting states nor outputs that we know.
    reading.no_accepting = NoAccepting::Refused;
    generic::read_marks(reading);
    let is_moore = outputs::read_moore(reading, |text| Cow::Borrowed(text));
    if !is_moore {
        outputs::note_ignored_text(reading);
    }
    let captions = reading.captions()?;
    let texts: Vec<_> = captions.iter().map(literal::text).collect();
    let has_output = |text: &Cow<'_, str>| outputs::cut(text, "/").is_some();
    let is_mealy = !is_moore && !outputs::has_accepting(reading) && texts.iter().any(has_output);
    if !is_mealy && !texts.is_empty() && texts.iter().all(has_output) {
        reading.note("slash", || format!("the states accept or have outputs, so {} is read as one symbol, not as an input and an output", quoted(&texts[0])));
    }
    reading.add_transitions(&captions, |reading, caption| {
        let text = literal::text(caption);
        if !is_mealy {
            return Ok(vec![literal::symbol(reading, caption, &text, producer)?]);
        }
        let (input, output) = outputs::cut(&text, separator)
            .or_else(|| outputs::cut(&text, "/"))
            .ok_or_else(|| outputs::lacks_output(reading, caption))?;
        if output.split_once(',').or_else(|| output.split_once(LINE_BREAK)).is_some_and(|(_, rest)| rest.contains('/')) {
            reading.note("moves", || format!("{} is read as one output, as {producer} means it; `dialect = generic` reads a list of input/output", quoted(output)));
        }
        let input = literal::symbol(reading, caption, trimmed(input), producer)?;
        Ok(vec![reading.builder.with_output(input, trimmed(output))])
    })
}

/// Without the blanks around it, unless it is just blanks.
fn trimmed(side: &str) -> &str {
    Some(side.trim()).filter(|rest| !rest.is_empty()).unwrap_or(side)
}
