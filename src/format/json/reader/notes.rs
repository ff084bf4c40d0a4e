//! Guesses and skipped keys, gathered so that a large file gives a few lines at most.

use super::keys::OWN_KEYS;
use crate::format::json::text::{Member, Value};
use crate::note::{Note, NoteKind};
use crate::text::{closest, quoted};

/// What a note is about. Only the first of each topic is told.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Topic {
    /// A key was understood by what it holds, and nothing else fits.
    KeyByShape,
    /// The symbol stands first or last, as the alphabet shows.
    SureOrder,
    /// The fields of a transition were told apart by their order.
    FieldOrder,
    Columns,
    StatesByIndex,
    Ids,
    StateSet,
    PackedStates,
    AnyState,
    StartByShape,
    AcceptingByShape,
    LoneStart,
    LoneAccepting,
    Epsilon,
    Symbols,
    MachineType,
    Weights,
}

impl Topic {
    fn kind(self) -> NoteKind {
        match self {
            Self::KeyByShape | Self::SureOrder => NoteKind::Remark,
            Self::StartByShape | Self::LoneStart => NoteKind::GuessedStart,
            Self::AcceptingByShape | Self::LoneAccepting => NoteKind::GuessedAccepting,
            Self::Epsilon => NoteKind::GuessedEpsilon,
            Self::AnyState | Self::Symbols => NoteKind::GuessedLabel,
            _ => NoteKind::GuessedLayout,
        }
    }
}

#[derive(Default)]
pub(crate) struct Notes<'a> {
    told: Vec<(Topic, String)>,
    /// For each unknown key, its first member that is not blank.
    skipped: Vec<Member<'a>>,
    /// Clauses such as `"K" for the states`, and the first such key.
    by_shape: Vec<(Value<'a>, String)>,
}

impl<'a> Notes<'a> {
    const MOST_KEYS: usize = 8;

    pub(crate) fn tell(&mut self, topic: Topic, at: Value<'_>, note: impl FnOnce() -> String) {
        if !self.has_told(topic) {
            self.told.push((topic, format!("line {}: {}", at.line(), note())));
        }
    }

    pub(crate) fn has_told(&self, topic: Topic) -> bool {
        self.told.iter().any(|(told, _)| *told == topic)
    }

    /// Records that an unknown key was understood by what it holds.
    pub(crate) fn by_shape(&mut self, key: Value<'a>, meaning: &str) {
        self.unskip(key);
        if self.by_shape.len() < Self::MOST_KEYS {
            self.by_shape.push((key, format!("{} for {meaning}", key.quoted())));
        }
    }

    pub(crate) fn skip(&mut self, member: Member<'a>) {
        let has_room = self.skipped.len() <= Self::MOST_KEYS;
        match self.skipped.iter_mut().find(|known| known.key.raw() == member.key.raw()) {
            Some(known) if known.value.is_blank() => known.value = member.value,
            None if has_room => self.skipped.push(member),
            _ => {}
        }
    }

    pub(crate) fn unskip(&mut self, key: Value<'a>) {
        self.skipped.retain(|member| !member.key.is(key));
    }

    /// The first skipped key, and all of them as a clause.
    pub(crate) fn skipped(&self) -> Option<(Value<'a>, String)> {
        let describe = |Member { key, .. }: &Member<'_>| match key
            .as_text()
            .and_then(|key| closest(&key, OWN_KEYS.iter()))
        {
            Some(near) if quoted(near) != key.quoted() => {
                format!("{} (did you mean {}?)", key.quoted(), quoted(near))
            }
            _ => key.quoted(),
        };
        let keys = &self.skipped;
        let mut named: Vec<_> = keys.iter().take(Self::MOST_KEYS).map(describe).collect();
        named.extend(keys.get(Self::MOST_KEYS).map(|_| "and more".to_owned()));
        let noun = if keys.len() == 1 { "key" } else { "keys" };
        Some((keys.first()?.key, format!("dfamin does not read the {noun} {}", named.join(", "))))
    }

    /// The first skipped key that has a list or an object with something in it.
    pub(crate) fn skipped_container(&self) -> Option<Value<'a>> {
        let is_filled =
            |member: &&Member<'a>| member.value.is_container() && !member.value.is_blank();
        self.skipped.iter().find(is_filled).map(|member| member.key)
    }

    /// The problem, with the skipped keys that may be its cause.
    pub(crate) fn with_skipped(&self, problem: &str) -> String {
        match self.skipped() {
            Some((_, clause)) => format!("{problem}, and {clause}"),
            None => problem.to_owned(),
        }
    }

    /// Whether the value of a skipped key names a state. It may then hold transitions or marks.
    pub(crate) fn may_hide_states(&self, is_state: impl Fn(&str) -> bool) -> bool {
        self.skipped.iter().any(|member| member.value.all_texts().any(|text| is_state(&text)))
    }

    pub(crate) fn finish(mut self, is_state: impl Fn(&str) -> bool) -> Vec<Note> {
        if let Some(&(first, _)) = self.by_shape.first() {
            let clauses: Vec<_> = self.by_shape.drain(..).map(|(_, clause)| clause).collect();
            self.tell(Topic::KeyByShape, first, || {
                format!("by their contents, taking {}", clauses.join(", "))
            });
        }
        let skipped = self.skipped().map(|(first, clause)| {
            let text =
                format!("line {}: {clause}; the result takes no account of that", first.line());
            if self.may_hide_states(&is_state) {
                let text = format!("{text} (put what is only a remark under \"meta\")");
                Note::new(NoteKind::GuessedLayout, text)
            } else {
                Note::new(NoteKind::Skipped, text)
            }
        });
        // A large file is read in chunks, and meets its topics in another order than a small one.
        self.told.sort();
        let told = self.told.into_iter().map(|(topic, text)| Note::new(topic.kind(), text));
        skipped.into_iter().chain(told).collect()
    }
}
