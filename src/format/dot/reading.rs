//! A drawing on its way to an automaton: the tools that every dialect works with.

use super::grammar::{Caption, Drawing, Look};
use crate::automaton::{Builder, CharSet, Label, LabelId, StateId};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::label::{self, Context, Epsilon, Labels};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) struct Reading<'a> {
    pub drawing: Drawing<'a>,
    pub builder: Builder,
    pub options: &'a ReadOptions,
    /// The name of the dialect that reads it.
    pub dialect: &'static str,
    pub no_accepting: NoAccepting,
    /// What the shared reader of labels has decided, which it still has to report.
    pub labels: Option<Labels>,
    pub epsilon: Option<Epsilon>,
    /// Nodes that are no states, and whose edges are no transitions.
    is_helper: Vec<bool>,
    notes: Vec<(&'static str, Note)>,
}

impl<'a> Reading<'a> {
    pub(super) fn new(
        drawing: Drawing<'a>,
        dialect: &'static str,
        options: &'a ReadOptions,
    ) -> Self {
        Self {
            is_helper: vec![false; drawing.names.len()],
            drawing,
            builder: options.builder(),
            options,
            dialect,
            no_accepting: NoAccepting::Noted,
            labels: None,
            epsilon: None,
            notes: Vec::new(),
        }
    }

    pub(super) fn into_draft(self) -> Draft {
        let mut draft =
            Draft::new(self.builder, self.drawing.names, self.dialect, self.no_accepting);
        draft.notes.extend(self.notes.into_iter().map(|(_, note)| note));
        self.labels.into_iter().for_each(|labels| labels.report(&mut draft));
        self.epsilon.into_iter().for_each(|epsilon| epsilon.report(&mut draft));
        draft
    }

    /// Tells the user something, once for each topic, unless it is a guess that an option settles.
    /// Naming the dialect confirms its guesses about labels.
    pub(super) fn note(
        &mut self,
        kind: NoteKind,
        topic: &'static str,
        text: impl FnOnce() -> String,
    ) {
        let is_settled = match kind {
            NoteKind::GuessedStart => !self.options.starts.is_empty(),
            NoteKind::GuessedAccepting => !self.options.accepting.is_empty(),
            NoteKind::GuessedLabel | NoteKind::GuessedLayout => {
                self.options.dialect_among(&[self.dialect], |name| name).is_some()
            }
            _ => false,
        };
        if !is_settled && self.notes.iter().all(|(known, _)| *known != topic) {
            self.notes.push((topic, Note::new(kind, text())));
        }
    }

    /// Where `part`, which is a slice of the file, stands in it.
    pub(super) fn place(&self, part: &str) -> Place {
        Place::of_part(self.drawing.text, part)
    }

    /// An error at `part`, which is a slice of the file.
    pub(super) fn fault(&self, part: &str, problem: impl Into<String>, fix: &str) -> Error {
        Error::at(self.place(part), problem, fix)
    }

    /// The error for a label that the detected producer does not write.
    pub(super) fn foreign(&self, caption: &Caption<'_>, producer: &str) -> Error {
        self.fault(
            caption.place,
            format!(
                "the label {} cannot be read as {producer} writes labels",
                quoted(&caption.text())
            ),
            "correct it, or choose other conventions with `dialect = generic` or `dialect = literal`",
        )
    }

    /// Refuses what dfamin cannot keep, unless the user has asked for the language only.
    pub(super) fn allow_loss(&self, part: &str, text: &str, what: &str) -> Result<()> {
        if self.options.language_only {
            return Ok(());
        }
        let problem = format!("the label {} has {what}, which dfamin cannot keep", quoted(text));
        let error = self.fault(part, problem, "keep only the accepted words with `language_only`");
        Err(error.of_kind(ErrorKind::Unsupported))
    }

    pub(super) fn quoted_name(&self, node: StateId) -> String {
        quoted(&self.drawing.names.get(node))
    }

    pub(super) fn set_helper(&mut self, node: StateId) {
        self.is_helper[node.index()] = true;
        self.builder.discard(node);
    }

    #[inline]
    pub(super) fn is_helper(&self, node: StateId) -> bool {
        self.is_helper[node.index()]
    }

    /// The nodes that are not helpers.
    pub(super) fn states(&self) -> impl Iterator<Item = StateId> + Clone {
        self.drawing.nodes().filter(|&node| !self.is_helper(node))
    }

    pub(super) fn states_with(&self, test: impl Fn(Look) -> bool) -> Vec<StateId> {
        self.states().filter(|&state| test(self.drawing.look(state))).collect()
    }

    pub(super) fn accept_double_outlines(&mut self) {
        for state in self.states_with(Look::has_double_outline) {
            self.builder.accept(state);
        }
    }

    pub(super) fn start_at_those_with(&mut self, facts: Look) {
        for state in self.states_with(|look| look.has(facts)) {
            self.builder.add_start(state);
        }
    }

    /// For producers whose start state always has this name.
    pub(super) fn start_at(&mut self, name: &str) {
        if let Some(state) = self.drawing.names.find(name) {
            self.builder.add_start(state);
        }
    }

    /// Starts at the first of these entries. Their names are kept if there is a choice.
    pub(super) fn start_at_entries(&mut self, entries: &[(String, StateId)]) {
        match entries {
            [(_, only)] => self.builder.add_start(*only),
            _ => entries.iter().for_each(|(name, state)| self.builder.add_entry(name, *state)),
        }
    }

    /// What the shared reader makes of each text. `part_of` tells where a text stands in the file.
    pub(super) fn read_labels(
        &mut self,
        texts: &[impl AsRef<str>],
        context: Context<'_>,
        part_of: impl Fn(usize) -> &'a str,
    ) -> Result<Vec<Vec<LabelId>>> {
        let context = Context {
            has_accepting: self.builder.has_accepting(),
            dialect: self.dialect,
            ..context
        };
        let labels =
            label::read(texts, &context, self.options, &mut self.builder).map_err(|fault| {
                let place = self.place(part_of(fault.index()));
                fault.at(place)
            })?;
        let lists = (0..texts.len()).map(|index| labels.of(index).to_vec()).collect();
        self.labels = Some(labels);
        Ok(lists)
    }

    /// The label for these ranges of characters, at least one of which is not empty.
    pub(super) fn characters(&mut self, ranges: impl IntoIterator<Item = (char, char)>) -> LabelId {
        self.builder.label(Label::from_chars(CharSet::new(ranges)))
    }
}
