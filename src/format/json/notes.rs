//! Guesses and skipped keys, gathered so that a large file gives a few lines at most.

use super::keys::OWN_KEYS;
use super::value::Value;
use crate::text::{closest, quoted};

/// Something that was read in one of two possible ways.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Doubt {
    Epsilon,
    SymbolSet,
    StateSet,
    Columns,
    LoneStart,
    LoneAccepting,
    Ids,
    MachineType,
}

#[derive(Default)]
pub(super) struct Notes<'a> {
    doubts: Vec<(Doubt, String)>,
    skipped_keys: Vec<Value<'a>>,
}

impl<'a> Notes<'a> {
    const MOST_KEYS: usize = 8;

    /// Only the first doubt of each sort is told.
    pub(super) fn doubt(&mut self, doubt: Doubt, at: Value<'_>, note: impl FnOnce() -> String) {
        if self.doubts.iter().all(|(told, _)| *told != doubt) {
            self.doubts.push((doubt, format!("line {}: {}", at.place().line, note())));
        }
    }

    pub(super) fn skip(&mut self, key: Value<'a>) {
        let keys = &mut self.skipped_keys;
        if keys.len() <= Self::MOST_KEYS && keys.iter().all(|known| known.raw() != key.raw()) {
            keys.push(key);
        }
    }

    /// The first skipped key, and all of them as a clause.
    pub(super) fn skipped(&self) -> Option<(Value<'a>, String)> {
        let describe = |key: &Value<'_>| match key
            .text("")
            .ok()
            .and_then(|key| closest(&key, OWN_KEYS.iter()))
        {
            Some(near) if quoted(near) != key.quoted() => {
                format!("{} (did you mean {}?)", key.quoted(), quoted(near))
            }
            _ => key.quoted(),
        };
        let keys = &self.skipped_keys;
        let mut named: Vec<_> = keys.iter().take(Self::MOST_KEYS).map(describe).collect();
        named.extend(keys.get(Self::MOST_KEYS).map(|_| "and more".to_owned()));
        let noun = if keys.len() == 1 { "key" } else { "keys" };
        Some((*keys.first()?, format!("dfamin does not read the {noun} {}", named.join(", "))))
    }

    pub(super) fn into_lines(mut self) -> Vec<String> {
        // A large file is read in chunks, and meets its doubts in another order than a small one.
        self.doubts.sort();
        let skipped = self.skipped().map(|(first, clause)| {
            format!("line {}: {clause}; the result takes no account of that", first.place().line)
        });
        skipped.into_iter().chain(self.doubts.into_iter().map(|(_, note)| note)).collect()
    }
}
