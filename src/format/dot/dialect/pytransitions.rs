//! The `transitions` library: the double outline marks the current state, and `|` joins triggers.

use super::super::grammar::{Drawing, Look};
use super::super::reading::Reading;
use super::super::{markup, outputs};
use super::Dialect;
use crate::error::{Error, ErrorKind, Result};
use crate::format::label::{Context, Style};
use crate::note::NoteKind;

pub(super) const PYTRANSITIONS: Dialect = Dialect::new("pytransitions", is_pytransitions, read);

fn is_pytransitions(drawing: &Drawing<'_>) -> bool {
    let has_settings = drawing.setting("directed").is_some() && drawing.setting("strict").is_some();
    let is_titled = drawing.has_setting("label", "State Machine");
    // This is the colour of the current state.
    (has_settings || is_titled) && drawing.text.contains("darksalmon")
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    if reading.options.accepting.is_empty() {
        return Err(Error::input(
            "pytransitions draws no accepting states: its double outline marks the current state",
            "name each accepting state with `accepting = STATE`",
        )
        .of_kind(ErrorKind::Ambiguous));
    }
    if let [state] = reading.states_with(Look::has_double_outline)[..] {
        reading.builder.add_start(state);
        let name = reading.quoted_name(state);
        reading.note(NoteKind::GuessedStart, "current", || {
            format!("taking the current state {name} as the start (override with `starts = STATE`)")
        });
    }
    outputs::note_ignored_text(reading);
    let captions = reading.captions()?;
    let triggers = |caption| markup::shown(&markup::of_caption(caption)).replace(" | ", "\n");
    let texts: Vec<_> = captions.iter().map(triggers).collect();
    let context = Context { empty_is_guess: true, ..Context::new(Style::Drawn) };
    let lists = reading.read_labels(&texts, context, |index| captions[index].place)?;
    reading.add_transitions(&captions, &lists)
}
