//! The ways to read a document that its keys leave open.

use super::declarations::Numbering;
use super::locate::Found;
use super::reordered::SymbolPlace;
use super::transitions::is_flat;
use crate::format::json::reader::keys::{Context, Key, Keys};
use crate::format::json::text::{Type, Value};

/// How many unknown keys are tried for the transitions.
const MOST_CANDIDATES: usize = 8;

/// One way to read a document. The default is the usual reading.
#[derive(Clone, Copy, Default)]
pub(crate) struct Plan<'a> {
    /// An unknown key to take for the transitions.
    pub(super) transitions: Option<Value<'a>>,
    pub(super) symbol: SymbolPlace,
    pub(super) numbering: Numbering,
}

/// What is worth trying on one automaton.
pub(super) struct Choices<'a> {
    /// The keys that may hold the transitions.
    pub keys: Vec<Value<'a>>,
    pub numberings: &'static [Numbering],
}

impl<'a> Choices<'a> {
    pub(super) fn of(found: &Found<'a>) -> Self {
        let keys = Keys::default();
        let meaning = |key| keys.meaning(Context::Automaton, key);
        let part = |wanted| found.members.iter().find(|member| meaning(member.key) == Some(wanted));
        let has_transitions = part(Key::Transitions).is_some();
        let candidates = found.members.iter().filter(|member| {
            let is_open = meaning(member.key).is_none() || member.key.raw() == "\"f\"";
            // Any list of three or six names would pass for flat transitions.
            !has_transitions && is_open && member.value.is_container() && !is_flat(member.value)
        });
        let numberings: &[_] = match part(Key::States).map(|states| states.value) {
            None => &[Numbering::FromZero, Numbering::ByRow, Numbering::ByRowFromOne],
            Some(states) if states.kind() == Type::Number => {
                &[Numbering::FromZero, Numbering::FromOne, Numbering::Named]
            }
            Some(_) => &[Numbering::FromZero, Numbering::ByIndex, Numbering::FromOne],
        };
        Self {
            keys: candidates.map(|member| member.key).take(MOST_CANDIDATES).collect(),
            numberings,
        }
    }
}
