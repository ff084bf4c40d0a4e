//! The notes about labels: one for each sort of guess, with its first example.

use super::GENERIC;
use crate::format::ReadOptions;
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) struct Guesses {
    /// The user has asked for these conventions by name.
    are_confirmed: bool,
    topics: Vec<&'static str>,
    pub notes: Vec<Note>,
}

impl Guesses {
    pub(super) fn new(options: &ReadOptions) -> Self {
        let are_confirmed = options.dialect_among(&[GENERIC], |name| name).is_some();
        Self { are_confirmed, topics: Vec::new(), notes: Vec::new() }
    }

    pub(super) fn add(&mut self, kind: NoteKind, topic: &'static str, text: impl Fn() -> String) {
        if !self.are_confirmed && !self.topics.contains(&topic) {
            self.topics.push(topic);
            self.notes.push(Note::new(kind, text()));
        }
    }

    /// Says that a text is taken for more than the one symbol that it spells.
    pub(super) fn read_as(&mut self, text: &str, meaning: &'static str) {
        self.add(NoteKind::GuessedLabel, meaning, || {
            format!(
                "{} is read as {meaning}, as is any label like it (`dialect = generic` confirms \
                 this; `dialect = literal` takes each label as one symbol)",
                quoted(text)
            )
        });
    }

    /// Says that a text is taken for one symbol, though it seems to say more.
    pub(super) fn leave_unread(&mut self, text: &str, looks_like: &'static str) {
        self.add(NoteKind::GuessedLabel, looks_like, || {
            format!(
                "{} looks like {looks_like}, but is read as one symbol, as is any label like it \
                 (`dialect = generic` confirms this)",
                quoted(text)
            )
        });
    }
}
