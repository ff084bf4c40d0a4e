//! Outputs in labels: `state|output` on nodes, and `input/output` on edges.

use std::borrow::Cow;

use super::conventions::{self, Known};
use super::grammar::{Caption, Look};
use super::markup;
use super::reading::Reading;
use crate::automaton::{LabelId, Machine, StateId};
use crate::error::Result;
use crate::text::quoted;

/// How a dialect gets from a part of a label to its text.
pub(super) type Decode = fn(&str) -> Cow<'_, str>;

/// Cuts a label at the first `separator` that has something before it.
pub(super) fn cut<'t>(text: &'t str, separator: &str) -> Option<(&'t str, &'t str)> {
    let first = text.chars().next()?.len_utf8();
    let at = first + text[first..].find(separator)?;
    Some((&text[..at], &text[at + separator.len()..]))
}

/// The two fields of a record, `name|output` or `{ name | output }`.
pub(super) fn fields(label: &str) -> Option<(&str, &str)> {
    let label = label.trim();
    let inner = label.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')).unwrap_or(label);
    inner.split_once('|')
}

/// Makes it a Moore machine if its nodes show outputs, and says whether they do.
pub(super) fn read_moore(reading: &mut Reading<'_>, decode: Decode) -> bool {
    let drawing = &reading.drawing;
    let text =
        |state| drawing.label(state).map_or_else(|| drawing.names.get(state), markup::of_label);
    let has_records = reading
        .states()
        .any(|state| drawing.look(state).has(Look::RECORD) && fields(&text(state)).is_some());
    let has_slashes = || {
        !has_accepting(reading) && reading.states().all(|state| cut(&text(state), "/").is_some())
    };
    let Some(first) = reading.states().next().filter(|_| has_records || has_slashes()) else {
        return false;
    };
    let example = quoted(&text(first));
    for state in reading.states().collect::<Vec<_>>() {
        let text = text(state);
        if let Some((_, output)) = if has_records { fields(&text) } else { cut(&text, "/") } {
            reading.builder.set_output(state, &decode(output.trim()));
        }
    }
    if !has_records {
        reading.note("moore", || format!("no state accepts and all have labels like {example}, so this is read as a Moore machine (`accepting = STATE` makes it an acceptor)"));
    }
    set_machine(reading, Machine::Moore);
    true
}

/// Whether the file or the user says that some state accepts.
pub(super) fn has_accepting(reading: &Reading<'_>) -> bool {
    reading.builder.has_accepting()
        || (!reading.options.accepting.is_empty() && !reading.options.language_only)
}

pub(super) fn set_machine(reading: &mut Reading<'_>, machine: Machine) {
    reading.builder.set_machine(machine);
    if let Some(&state) = reading.states_with(Look::has_double_outline).first() {
        let name = reading.quoted_name(state);
        reading.note("outline", || format!("a machine with outputs has no accepting states, so the double outline of {name} is ignored"));
    }
}

/// Warns if a state's label holds more than a name, which may be meant as a token or an output.
pub(super) fn note_ignored_text(reading: &mut Reading<'_>) {
    let has_more = |state: StateId| {
        let text = markup::of_label(reading.drawing.label(state)?);
        (text.contains(['/', '|']) || markup::lines(&text).len() > 1).then(|| quoted(&text))
    };
    let found = reading.states().find_map(has_more);
    if let Some(label) = found {
        reading.note("state text", || format!("the text in states, as in {label}, is not read as a token or an output, so states that differ only in it may merge"));
    }
}

/// The labels of an edge of a Mealy machine as people write them: `a/x`, `a,b/x` or `a/x, b/y`.
pub(super) fn moves(
    reading: &mut Reading<'_>,
    caption: &Caption<'_>,
    known: Known<'_>,
) -> Result<Vec<LabelId>> {
    let text = markup::of_caption(caption);
    let lines = markup::lines(&text);
    if lines.is_empty() {
        return Err(lacks_output(reading, caption));
    }
    let mut labels = Vec::new();
    for line in lines {
        let (inputs, rest) = cut(line, "/").ok_or_else(|| lacks_output(reading, caption))?;
        let items = conventions::items(rest);
        let mut pairs = vec![(inputs, rest)];
        if items[1..].iter().any(|item| item.contains('/')) {
            pairs[0].1 = items[0];
            for item in &items[1..] {
                pairs.push(cut(item, "/").ok_or_else(|| {
                    reading.fault(
                        caption.place,
                        format!(
                            "in {}, it is unclear whether {} is an input or an output",
                            quoted(line),
                            quoted(item)
                        ),
                        "write each input/output on a line or an edge of its own",
                    )
                })?);
            }
        }
        for (inputs, output) in pairs {
            for input in conventions::list(reading, caption, inputs, known)? {
                labels.push(reading.builder.with_output(input, &markup::decode(output.trim())));
            }
        }
    }
    Ok(labels)
}

pub(super) fn lacks_output(reading: &Reading<'_>, caption: &Caption<'_>) -> crate::Error {
    reading.fault(
        caption.place,
        format!("this is read as a Mealy machine, but the label {} is not input/output", quoted(&caption.text())),
        "give it an output; or, if this is an acceptor, name its accepting states with `accepting = STATE`",
    )
}
