//! AALpy and LearnLib: an arrow from `__start0`, and one symbol or `input/output` on each edge.

use std::borrow::Cow;

use super::super::grammar::{Caption, Drawing, Look};
use super::super::markup::{self, LINE_BREAK};
use super::super::reading::Reading;
use super::super::{marks, outputs};
use super::{Dialect, generic, literal, refused};
use crate::error::Result;
use crate::format::NoAccepting;
use crate::format::label::{self, Beyond, Context, Fault, Style, cut};
use crate::note::NoteKind;
use crate::text::quoted;

struct Learner {
    name: &'static str,
    /// What it writes between an input and an output.
    separator: &'static str,
    doubles_backslashes: bool,
}

pub(super) const AALPY: Dialect = Dialect::new("aalpy", is_aalpy, |reading| {
    read(reading, &Learner { name: "AALpy", separator: "/", doubles_backslashes: false })
})
.leaving_quotes_unescaped();

pub(super) const LEARNLIB: Dialect = Dialect::new("learnlib", is_learnlib, |reading| {
    read(reading, &Learner { name: "LearnLib", separator: " / ", doubles_backslashes: true })
});

const MARKER: &str = "__start0";

/// AALpy alone gives the start arrow an empty label.
fn is_aalpy(drawing: &Drawing<'_>) -> bool {
    may_be_learned(drawing) && drawing.captions.iter().any(|caption| caption.look.has(Look::BLANK))
}

fn is_learnlib(drawing: &Drawing<'_>) -> bool {
    drawing.name.eq_ignore_ascii_case("g") && may_be_learned(drawing)
}

/// Other programs copy the marker, and join parallel edges in HTML labels.
fn may_be_learned(drawing: &Drawing<'_>) -> bool {
    drawing.names.find(MARKER).is_some() && !drawing.captions.iter().any(markup::has_tags)
}

fn read(reading: &mut Reading<'_>, learner: &Learner) -> Result<()> {
    if reading.drawing.captions.iter().any(markup::has_tags) {
        return generic::read(reading);
    }
    // Their probabilistic models have neither accepting states nor outputs that we know.
    reading.no_accepting = NoAccepting::Refused;
    refused::check_title(reading)?;
    marks::read(reading);
    let is_moore = outputs::read_moore(reading, |text| Cow::Borrowed(text));
    if !is_moore {
        outputs::note_ignored_text(reading);
    }
    let captions = reading.captions()?;
    let text = |caption| match literal::text(caption) {
        text if learner.doubles_backslashes => text.replace("\\\\", "\\"),
        text => text.into_owned(),
    };
    let texts: Vec<String> = captions.iter().map(text).collect();
    refuse_pushdown(reading, &captions, &texts)?;

    let has_output = |text: &String| cut(text, "/").is_some();
    let is_mealy = !is_moore && !outputs::has_accepting(reading) && texts.iter().any(has_output);
    if !is_mealy && !texts.is_empty() && texts.iter().all(has_output) {
        let dialect = reading.dialect;
        reading.note(NoteKind::GuessedLabel, "slash", || {
            format!(
                "the states accept or have outputs, so {} is read as one symbol, not as an input \
                 and an output (`dialect = {dialect}` confirms this)",
                quoted(&texts[0])
            )
        });
    }
    let (mut inputs, mut written) = (Vec::new(), Vec::new());
    for (caption, text) in captions.iter().zip(&texts) {
        let (input, output) =
            if is_mealy { split(reading, caption, text, learner)? } else { (text.as_str(), None) };
        if input.is_empty() {
            return Err(reading.foreign(caption, learner.name));
        }
        if let Some(meaning) = label::other_meaning(input) {
            note_one_symbol(reading, input, meaning, learner);
        }
        inputs.push(input);
        written.push(output);
    }
    // They know no epsilon, and the alphabet of a learned machine is on its edges.
    let context = Context { declared: Some(&inputs), ..Context::new(Style::Single) };
    let mut lists = reading.read_labels(&inputs, context, |index| captions[index].place)?;
    for (list, output) in lists.iter_mut().zip(written) {
        list[0] = output.map_or(list[0], |output| reading.builder.with_output(list[0], output));
    }
    reading.add_transitions(&captions, &lists)
}

/// AALpy draws the return of a visibly pushdown automaton as `r / ('q0', 'call')`.
fn refuse_pushdown(
    reading: &Reading<'_>,
    captions: &[Caption<'_>],
    texts: &[String],
) -> Result<()> {
    if let Some(index) = texts.iter().position(|it| it.contains(" / ('") && it.ends_with("')"))
        && texts.iter().any(|text| !text.contains('/'))
    {
        let evidence = format!("the label {} works on a stack", quoted(&texts[index]));
        let place = reading.place(captions[index].place);
        Beyond::Pushdown.refuse(&evidence, Some(place), reading.options)?;
    }
    literal::refuse_rules(reading, captions, texts)
}

/// The input and the output of a Mealy machine's label.
fn split<'t>(
    reading: &mut Reading<'_>,
    caption: &Caption<'_>,
    text: &'t str,
    learner: &Learner,
) -> Result<(&'t str, Option<&'t str>)> {
    let (input, output) =
        cut(text, learner.separator).or_else(|| cut(text, "/")).ok_or_else(|| {
            Fault::lacking_output(caption.id.index(), text).at(reading.place(caption.place))
        })?;
    let after_first = output.split_once(',').or_else(|| output.split_once(LINE_BREAK));
    if after_first.is_some_and(|(_, rest)| rest.contains('/')) {
        note_one_symbol(reading, output, "a list of input/output", learner);
    }
    Ok((trimmed(input), Some(trimmed(output))))
}

/// People copy these files as a pattern, and then write labels as they would by hand.
fn note_one_symbol(
    reading: &mut Reading<'_>,
    text: &str,
    meaning: &'static str,
    learner: &Learner,
) {
    let dialect = reading.dialect;
    reading.note(NoteKind::GuessedLabel, meaning, || {
        format!(
            "{} is read as one symbol, as {} means it (`dialect = {dialect}` confirms this; \
             `dialect = generic` reads it as {meaning})",
            quoted(text),
            learner.name
        )
    });
}

/// Without the blanks around it, unless it is just blanks.
fn trimmed(side: &str) -> &str {
    Some(side.trim()).filter(|rest| !rest.is_empty()).unwrap_or(side)
}
