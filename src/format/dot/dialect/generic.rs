//! Drawings made by hand, or by a program that dfamin does not know.

use super::super::conventions::{self, Known};
use super::super::grammar::{Caption, Look};
use super::super::reading::Reading;
use super::super::{markers, markup, outputs};
use super::Dialect;
use crate::automaton::Machine;
use crate::error::Result;
use crate::format::NoAccepting;
use crate::text::quoted;

pub(super) const GENERIC: Dialect = Dialect::new("generic", |_| true, read);

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.no_accepting = NoAccepting::Refused;
    read_marks(reading);
    if !outputs::read_moore(reading, markup::decode) {
        outputs::note_ignored_text(reading);
    }
    read_edges(reading, &|_| None)
}

/// Reads every common way to mark start and accepting states.
pub(super) fn read_marks(reading: &mut Reading<'_>) {
    markers::read(reading);
    reading.accept_double_outlines();
    reading.start_at_those_with(Look::SAID_START);
    if !reading.builder.has_start() {
        reading.start_at_those_with(Look::ROOT);
    }
    if !reading.builder.has_start()
        && reading.options.starts.is_empty()
        && let [state] = reading.states_with(|look| look.has(Look::BOLD))[..]
    {
        reading.builder.add_start(state);
        let name = reading.quoted_name(state);
        reading.note("bold", || format!("no arrow marks the start state; taking {name}, the only bold one (override with `starts = STATE`)"));
    }
}

/// Reads labels by the usual conventions, as `input/output` if it is a Mealy machine.
pub(super) fn read_edges(reading: &mut Reading<'_>, known: Known<'_>) -> Result<()> {
    let captions = reading.captions()?;
    let has_output = |caption: &&Caption<'_>| {
        let text = markup::of_caption(caption);
        known(&text).is_none()
            && conventions::items(&text).iter().any(|item| outputs::cut(item, "/").is_some())
    };
    let example = captions.iter().find(has_output).map(|it| (it.place, quoted(&it.text())));
    match (reading.builder.machine(), example) {
        (Machine::Mealy, _) => {}
        (Machine::Acceptor, Some((_, label))) if !outputs::has_accepting(reading) => {
            reading.note("mealy", || format!("no state accepts and edges have labels like {label}, so this is read as a Mealy machine (`accepting = STATE` makes it an acceptor)"));
        }
        (Machine::Acceptor, Some((place, label)))
            if reading.builder.has_accepting() && captions.iter().all(|it| has_output(&it)) =>
        {
            if !reading.options.language_only {
                return Err(reading.fault(
                    place,
                    format!("labels like {label} seem to have outputs or weights, but there are accepting states too"),
                    "for a Mealy machine, mark no state as accepting; or discard what follows each slash with `language_only`; or take each label as one symbol with `dialect = literal`",
                ));
            }
            reading.add_transitions(&captions, |reading, it| outputs::moves(reading, it, known))?;
            reading.builder.set_machine(Machine::Acceptor);
            return Ok(());
        }
        _ => {
            return reading.add_transitions(&captions, |reading, it| {
                conventions::symbols(reading, it, known)
            });
        }
    }
    reading.add_transitions(&captions, |reading, it| outputs::moves(reading, it, known))
}
