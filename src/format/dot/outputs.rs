//! Text in states: the outputs of a Moore machine, as `state|output`, `state/output` or `output: x`.

use std::borrow::Cow;

use super::grammar::Look;
use super::markup;
use super::reading::Reading;
use crate::automaton::{Machine, StateId};
use crate::format::label::{caption, cut};
use crate::note::NoteKind;
use crate::text::quoted;

/// How a dialect gets from a part of a label to its text.
pub(super) type Decode = fn(&str) -> Cow<'_, str>;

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
    let written = |text: &str| match cut(text, "/") {
        Some((_, output)) => Some(output.to_owned()),
        None => caption::output_in(&markup::lines(text).join("\n")).map(String::from),
    };
    let are_all_written =
        || !has_accepting(reading) && reading.states().all(|state| written(&text(state)).is_some());
    let Some(first) = reading.states().next().filter(|_| has_records || are_all_written()) else {
        return false;
    };
    let example = quoted(&text(first));
    for state in reading.states().collect::<Vec<_>>() {
        let text = text(state);
        let field = || fields(&text).map(|(_, output)| output.to_owned());
        if let Some(output) = if has_records { field() } else { written(&text) } {
            reading.builder.set_output(state, &decode(output.trim()));
        }
    }
    if !has_records {
        let dialect = reading.dialect;
        reading.note(NoteKind::GuessedLabel, "moore", || {
            format!(
                "no state accepts and all have labels like {example}, so this is read as a Moore \
                 machine (`dialect = {dialect}` confirms this; `accepting = STATE` makes it an \
                 acceptor)"
            )
        });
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
        reading.note(NoteKind::Skipped, "outline", || {
            format!(
                "a machine with outputs has no accepting states, so the double outline of {name} \
                 is ignored"
            )
        });
    }
}

/// Warns if a state's label holds more than a name, which may be meant as a token or an output.
pub(super) fn note_ignored_text(reading: &mut Reading<'_>) {
    let has_more = |state: StateId| {
        let text = markup::of_label(reading.drawing.label(state)?);
        (text.contains(['/', '|']) || markup::lines(&text).len() > 1).then(|| quoted(&text))
    };
    let found = reading.states().find_map(has_more).or_else(|| likely_token(reading));
    if let Some(label) = found {
        reading.note(NoteKind::Skipped, "state text", || {
            format!(
                "the text in states, as in {label}, is not read as a token or an output, so states \
                 that differ only in it may merge"
            )
        });
    }
    if let Some(&state) = reading.states_with(|look| look.has(Look::UNREAD_TEXT)).first() {
        let name = reading.quoted_name(state);
        reading.note(NoteKind::Skipped, "state keys", || {
            format!(
                "the xlabel, output or token of states such as {name} is not read, so states that \
                 differ only in it may merge"
            )
        });
    }
}

/// A label such as `NUMBER`, if only accepting states have labels, and those are several words.
fn likely_token(reading: &Reading<'_>) -> Option<String> {
    let mut words = Vec::new();
    for state in reading.states() {
        let Some(label) = reading.drawing.label(state) else { continue };
        let text = markup::of_label(label);
        let is_word = text.len() > 1 && text.chars().all(|c| c.is_alphabetic() || c == '_');
        (is_word && reading.drawing.look(state).has_double_outline()).then_some(())?;
        words.push(text);
    }
    words.iter().find(|word| **word != words[0]).map(|word| quoted(word))
}
