//! Drawings made by hand, or by a program that dfamin does not know.

use super::super::grammar::{Caption, Look};
use super::super::reading::Reading;
use super::super::{by_hand, marks, markup, outputs};
use super::{Dialect, refused};
use crate::automaton::{LabelId, Machine, StateId};
use crate::error::Result;
use crate::format::NoAccepting;
use crate::format::label::{self, Context, Slash, Style};
use crate::note::NoteKind;
use crate::text::quoted;

pub(super) const GENERIC: Dialect = Dialect::new(label::GENERIC, |_| true, read);

pub(super) fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.no_accepting = NoAccepting::Refused;
    refused::check_title(reading)?;
    marks::read(reading);
    by_hand::read_pointers(reading);
    let is_moore = outputs::read_moore(reading, markup::decode);
    if !is_moore {
        outputs::note_ignored_text(reading);
    }
    let captions = reading.captions()?;
    let texts = captions.iter().map(|it| markup::shown(&markup::of_caption(it))).collect();
    let slash = if is_moore { Slash::Symbol } else { Slash::Guess };
    let lists = labels(reading, &captions, texts, slash)?;
    by_hand::read_words(reading);
    if let Some(pattern) = any_state(reading) {
        let dialect = reading.dialect;
        reading.note(NoteKind::GuessedLayout, "any state", || {
            format!(
                "edges from the node * are read as edges from every state that has none with their \
                 label (`dialect = {dialect}` confirms this; rename it if it is a state)"
            )
        });
        reading.copy_to_all_states(pattern, &captions, &lists)?;
    }
    reading.add_transitions(&captions, &lists)
}

/// What each caption stands for by the usual conventions, given the text that it shows.
pub(super) fn labels<'a>(
    reading: &mut Reading<'a>,
    captions: &[Caption<'a>],
    mut texts: Vec<String>,
    mut slash: Slash,
) -> Result<Vec<Vec<LabelId>>> {
    if slash == Slash::Guess
        && !outputs::has_accepting(reading)
        && are_stacked_moves(captions, &texts)
    {
        let (dialect, example) = (reading.dialect, quoted(&texts[0]));
        reading.note(NoteKind::GuessedLabel, "stacked", || {
            format!(
                "no state accepts and all labels have two lines, as in {example}, so they are read \
                 as the inputs and the output of a Mealy machine (`dialect = {dialect}` confirms \
                 this; `accepting = STATE` makes it an acceptor)"
            )
        });
        texts.iter_mut().for_each(|text| *text = text.replacen('\n', "/", 1));
        slash = Slash::Output;
    }
    let guesses_by_use = reading.dialect != super::own::DFAMIN.name;
    let context =
        Context { slash, empty_is_guess: true, guesses_by_use, ..Context::new(Style::Drawn) };
    reading.read_labels(&texts, context, |index| captions[index].place)
}

/// Whether each label is HTML with its inputs above its output.
fn are_stacked_moves(captions: &[Caption<'_>], texts: &[String]) -> bool {
    let is_stacked = |text: &String| {
        text.split_once('\n').is_some_and(|(inputs, output)| {
            !inputs.contains('/') && !output.contains('\n') && !output.trim_start().starts_with('/')
        })
    };
    !texts.is_empty() && captions.iter().all(markup::has_tags) && texts.iter().all(is_stacked)
}

/// The node `*`, if it can only stand for all states: nothing leads to it, and it is not the start.
fn any_state(reading: &Reading<'_>) -> Option<StateId> {
    let node = reading.drawing.names.find(label::ANY_STATE).filter(|&it| !reading.is_helper(it))?;
    let mut edges = reading.drawing.runs().flat_map(|(_, edges)| edges);
    let look = reading.drawing.look(node);
    let is_marked =
        look.has_double_outline() || look.has(Look::SAID_START | Look::ROOT | Look::BOLD);
    (reading.builder.has_start()
        && reading.builder.machine() != Machine::Moore
        && !is_marked
        && edges.all(|edge| edge.target != node))
    .then_some(node)
}
