//! The notes about labels: one for each sort of guess, with its first example.

use super::GENERIC;
use crate::format::ReadOptions;
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) struct Guesses {
    /// The clause that says how to confirm a guess, unless the user has done so.
    confirmation: Option<String>,
    topics: Vec<&'static str>,
    pub notes: Vec<Note>,
}

impl Guesses {
    pub(super) fn new(dialect: &str, options: &ReadOptions) -> Self {
        let is_confirmed = options.dialect_among(&[dialect, GENERIC], |name| name).is_some();
        let confirmation = (!is_confirmed).then(|| format!("`dialect = {dialect}` confirms this"));
        Self { confirmation, topics: Vec::new(), notes: Vec::new() }
    }

    /// `text` gets the clause that says how to confirm the guess.
    pub(super) fn add(
        &mut self,
        kind: NoteKind,
        topic: &'static str,
        text: impl Fn(&str) -> String,
    ) {
        if let Some(confirmation) = &self.confirmation
            && !self.topics.contains(&topic)
        {
            self.topics.push(topic);
            self.notes.push(Note::new(kind, text(confirmation)));
        }
    }

    /// Says that a text is taken for more than the one symbol that it spells.
    pub(super) fn read_as(&mut self, text: &str, meaning: &'static str) {
        self.add(NoteKind::GuessedLabel, meaning, |confirmation| {
            format!(
                "{} is read as {meaning}, as is any label like it ({confirmation}; \
                 `dialect = literal` takes each label as one symbol)",
                quoted(text)
            )
        });
    }

    /// Says that a text is taken for one symbol, though it seems to say more.
    pub(super) fn leave_unread(&mut self, text: &str, looks_like: &'static str) {
        self.add(NoteKind::GuessedLabel, looks_like, |confirmation| {
            format!(
                "{} looks like {looks_like}, but is read as one symbol, as is any label like it \
                 ({confirmation})",
                quoted(text)
            )
        });
    }
}
