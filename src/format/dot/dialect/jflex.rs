//! JFlex: `{ ['a'-'z'][233] }` in the NFA, and class numbers such as `[3]` in the DFAs.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::{LabelId, Lists, StateId};
use crate::error::Result;
use crate::note::NoteKind;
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
    reading.builder.hide_tokens();
    if !reading.options.language_only {
        reading.note(NoteKind::Remark, "tokens", || {
            "JFlex does not draw which rule a state accepts, so states of different tokens may merge"
                .into()
        });
    }
    let entries = entries(&reading.drawing);
    reading.start_at_entries(&entries);
    if let [_, (name, state), ..] = &entries[..] {
        let state = reading.quoted_name(*state);
        reading.note(NoteKind::Remark, "entries", || {
            format!(
                "JFlex does not draw the names of its lexical states, so the entries after the \
                 first are numbered: {name} is state {state}"
            )
        });
    }
    reading.read_captions(|reading, caption| {
        let text = caption.text();
        if is_epsilon(caption) {
            return Ok(vec![LabelId::EPSILON]);
        }
        if is_class_number(&text) {
            reading.note(NoteKind::Remark, "classes", || {
                "symbols such as [3] are JFlex's numbers for classes of characters, which differ \
                 from scanner to scanner"
                    .into()
            });
            return Ok(vec![reading.builder.token(&text)]);
        }
        let ranges = ranges(&text).ok_or_else(|| reading.foreign(caption, "JFlex"))?;
        Ok(if ranges.is_empty() { Vec::new() } else { vec![reading.characters(ranges)] })
    })
}

/// The starts of the lexical states: the lowest states that no earlier start leads to.
///
/// Each lexical state has a second start, for the beginning of a line. Without a rule for `^` that
/// is a copy of the first, and no entry.
fn entries(drawing: &Drawing<'_>) -> Vec<(String, StateId)> {
    let pairs = drawing.runs().flat_map(|(source, edges)| {
        edges.iter().map(move |edge| (source.index(), (edge.label, edge.target)))
    });
    let rows = Lists::from_pairs(drawing.names.len(), pairs.collect::<Vec<_>>().into_iter());
    let numbered = drawing.nodes().filter_map(|it| Some((numeral(&*drawing.names.get(it))?, it)));
    let mut numbered: Vec<_> = numbered.collect();
    numbered.sort_unstable();
    if numbered.first().is_none_or(|&(number, _)| number != 0) {
        return Vec::new();
    }
    let mut is_reached = vec![false; rows.len()];
    let mut entries: Vec<(String, StateId)> = Vec::new();
    for (number, start) in numbered {
        let is_copy = |(_, last): &(_, StateId)| {
            rows[last.index()] == rows[start.index()] && drawing.look(*last) == drawing.look(start)
        };
        if is_reached[start.index()] && drawing.name == "NFA" {
            // Its starts come first. Later states that none leads to are left over from building it.
            break;
        } else if is_reached[start.index()]
            || (number % 2 == 1 && entries.last().is_some_and(is_copy))
        {
            continue;
        }
        let index = entries.len();
        entries
            .push((if index == 0 { "YYINITIAL".into() } else { format!("entry{index}") }, start));
        let mut waiting = vec![start];
        while let Some(state) = waiting.pop() {
            if !std::mem::replace(&mut is_reached[state.index()], true) {
                waiting.extend(rows[state.index()].iter().map(|(_, target)| *target));
            }
        }
    }
    entries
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
