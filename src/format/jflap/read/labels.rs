//! Gives the texts of `<read>` their labels, by the file's dialect.

use super::Reader;
use crate::automaton::{CharSet, Label, LabelId};
use crate::error::{ErrorKind, Result};
use crate::format::jflap::document::Transition;
use crate::format::jflap::label::{Dialect, Reading};
use crate::format::label::{self, Context, Labels, Style};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

impl<'a> Reader<'a> {
    pub(super) fn text_of(&self, transition: &Transition<'a>) -> Result<&'a str> {
        let Some(text) = transition.read else {
            let fix = "add <read>SYMBOL</read>, or <read/> for the empty word";
            return Err(self.tree.fault(transition.offset, "this transition has no <read>", fix));
        };
        // A line break comes from a program that indented the XML: JFLAP's editor cannot make one.
        Ok(if self.dialect != Dialect::Literal && text.contains('\n') { text.trim() } else { text })
    }

    /// Gives each distinct text its labels, and returns the findings of the shared reader.
    pub(super) fn read_labels(&mut self) -> Result<Labels> {
        let (mut shared, mut offsets) = (Vec::new(), Vec::new());
        for transition in &self.document.transitions {
            let text = self.text_of(transition)?;
            let is_named_epsilon = self.options.epsilon.iter().flatten().any(|name| name == text);
            let labels = match self.dialect.reading(text) {
                _ if self.labels.contains_key(text) => continue,
                _ if is_named_epsilon => vec![LabelId::EPSILON],
                Reading::Range(low, high) => {
                    vec![self.builder.label(Label::from_chars(CharSet::new([(low, high)])))]
                }
                // JFLAP has no wildcard.
                Reading::Symbol if ["*", "."].contains(&text) => vec![self.builder.token(text)],
                Reading::Symbol | Reading::Choice => {
                    shared.push(text);
                    offsets.push(transition.offset);
                    Vec::new()
                }
                Reading::Sequence => continue,
                Reading::Expression => return self.refuse_expression(transition.offset, text),
            };
            self.labels.insert(text, labels);
        }
        let context =
            Context::new(if self.dialect == Dialect::Drawn { Style::Drawn } else { Style::Exact });
        let findings =
            label::read(&shared, &context, self.options, &mut self.builder).map_err(|fault| {
                let place = self.tree.place(offsets[fault.index()]);
                fault.at(place)
            })?;
        for (index, text) in shared.into_iter().enumerate() {
            match findings.of(index) {
                [LabelId::EPSILON] if text == "ε" => self.note(
                    text,
                    "the empty word, though JFLAP would run it as a symbol",
                    Dialect::Literal,
                ),
                [_, _, ..] => self.note(
                    text,
                    "a choice of symbols, though JFLAP would run it as one string",
                    Dialect::Literal,
                ),
                _ => {}
            }
            self.labels.insert(text, findings.of(index).to_vec());
        }
        Ok(findings)
    }

    /// Fails, by the name of the machine if the labels are those of one with a stack or a tape.
    fn refuse_expression(&self, offset: usize, text: &str) -> Result<Labels> {
        let all: Vec<_> =
            self.document.transitions.iter().filter_map(|transition| transition.read).collect();
        let trial = label::read(
            &all,
            &Context::new(Style::Drawn),
            self.options,
            &mut self.options.builder(),
        );
        let fault = trial.err().map(|fault| fault.at(self.tree.place(offset)));
        Err(fault.filter(|error| error.kind() == ErrorKind::NotFinite).unwrap_or_else(|| {
            self.tree.fault(
                offset,
                format!("the label {} looks like a regular expression or a list, but JFLAP would run it as plain characters", quoted(text)),
                "give each symbol its own transition; or use `dialect = jflap-literal` for characters in sequence, `dialect = jflap-tokens` for one symbol",
            ).of_kind(ErrorKind::Ambiguous)
        }))
    }

    /// Announces a guess, once for each meaning, unless the user has named the dialect.
    pub(super) fn note(&mut self, label: &str, meaning: &'static str, other: Dialect) {
        if self.dialect == Dialect::Drawn
            && self.options.dialect.is_none()
            && !self.noted.contains(&meaning)
        {
            self.noted.push(meaning);
            let text = format!(
                "taking the label {} for {meaning} (confirm with `dialect = generic`, or override with `dialect = {}`)",
                quoted(label),
                other.name()
            );
            self.notes.push(Note::new(NoteKind::GuessedLabel, text));
        }
    }
}
