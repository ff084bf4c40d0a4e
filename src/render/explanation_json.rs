//! An explanation as JSON.

use std::borrow::Cow;

use serde::{Serialize, Serializer};

use crate::automaton::{Kind, StateId};
use crate::trace::{Explanation, Finding};

impl Serialize for Explanation<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        Facts::new(self).serialize(serializer)
    }
}

#[derive(Default, Serialize)]
struct Facts<'a> {
    equivalent: bool,
    word: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    accepted_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    paths: Option<[Vec<Position<'a>>; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<[Option<&'a str>; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    group: Option<Vec<Cow<'a, str>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dead: Option<bool>,
    unreachable: Vec<Cow<'a, str>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Position<'a> {
    Deterministic(Option<Cow<'a, str>>),
    Set(Vec<Cow<'a, str>>),
}

impl<'a> Facts<'a> {
    fn new(explanation: &'a Explanation<'_>) -> Self {
        let (automaton, word) = (&*explanation.automaton, explanation.word());
        let names = |states: &[StateId]| -> Vec<_> {
            states.iter().map(|&state| automaton.name(state)).collect()
        };
        let unreachable = names(&explanation.unreachable);
        let facts = Self { equivalent: word.is_none(), word, unreachable, ..Self::default() };
        let walks = match &explanation.finding {
            Finding::Apart(separation) => separation.walks.each_ref(),
            Finding::Alike(agreement) => {
                let group = agreement.group.as_deref().map(names);
                return Self { group, dead: Some(agreement.is_dead), ..facts };
            }
        };
        let position = |states: &Vec<StateId>| match automaton.kind() {
            Kind::Nfa => Position::Set(names(states)),
            _ => Position::Deterministic(names(states).pop()),
        };
        let accepted_by = match walks.map(|walk| walk.color.is_accepting()) {
            [true, false] => Some("first"),
            [false, true] => Some("second"),
            _ => None,
        };
        Self {
            accepted_by,
            paths: Some(walks.map(|walk| walk.states.iter().map(position).collect())),
            outputs: automaton.has_outputs().then(|| walks.map(|walk| walk.last_output(automaton))),
            ..facts
        }
    }
}
