//! The states, and the ways in which a document refers to one: by name, id, index or members.

use std::borrow::Cow;
use std::cell::OnceCell;

use foldhash::{HashMap, HashSet};

use crate::automaton::{NameTable, StateId};
use crate::error::{Error, Result};
use crate::format::json::text::Value;
use crate::text::{closest, quoted};

#[derive(Default)]
pub(crate) struct States<'a> {
    pub names: NameTable,
    /// Whether the states were declared, so that any other name is a mistake.
    pub is_closed: bool,
    /// Whether a list is the name of one state, as after a subset construction.
    pub are_lists: bool,
    /// The names of states that go by an id.
    pub aliases: HashMap<String, StateId>,
    /// Whether a target may even so name an accepting state that has no entry of its own.
    pub allows_bare_accepting: bool,
    /// The document's list of accepting states, and its names once they are asked for.
    pub accepting: Option<Value<'a>>,
    accepting_names: OnceCell<HashSet<Cow<'a, str>>>,
    /// Where names are lists: the states by their sorted members.
    by_members: HashMap<Vec<String>, StateId>,
}

impl<'a> States<'a> {
    pub(crate) fn new(document_bytes: usize) -> Self {
        Self { names: NameTable::new(document_bytes), ..Self::default() }
    }

    pub(crate) fn len(&self) -> usize {
        self.names.len()
    }

    pub(crate) fn ids(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.len()).map(StateId::new)
    }

    #[inline]
    pub(crate) fn find(&self, name: &str) -> Option<StateId> {
        self.names.find(name).or_else(|| self.aliases.get(name).copied()).or_else(|| {
            self.are_lists.then(|| self.by_members.get(&sorted_members(name)).copied())?
        })
    }

    pub(crate) fn has(&self, name: &str) -> bool {
        self.find(name).is_some()
    }

    pub(crate) fn is_listed_as_accepting(&self, name: &str) -> bool {
        let names = || self.accepting.and_then(Value::as_texts).into_iter().flatten().collect();
        self.accepting_names.get_or_init(names).contains(name)
    }

    /// The state with exactly this name, which is new if there is none.
    pub(crate) fn intern(&mut self, name: &str) -> StateId {
        let state = self.names.intern(name);
        if self.are_lists {
            self.by_members.entry(sorted_members(name)).or_insert(state);
        }
        state
    }

    /// The name that a text, or else a list, stands for.
    pub(crate) fn name_in(&self, value: Value<'a>) -> Result<Cow<'a, str>> {
        match (self.are_lists && value.is_container()).then(|| value.as_texts()).flatten() {
            Some(members) => Ok(Cow::Owned(format!("{{{}}}", members.join(",")))),
            None => value.text("a state's name"),
        }
    }

    /// Whether a target says that there is no transition. Where no states are declared, any other
    /// such word makes a dead state, and that rejects the same words.
    pub(crate) fn is_no_target(&self, name: &str) -> bool {
        const WORDS: [&str; 10] = ["[]", "{}", "Ø", "ø", "φ", "-1", "none", "null", "nil", "phi"];
        let is_word = || WORDS.iter().any(|word| word.eq_ignore_ascii_case(name));
        (matches!(name, "" | "-" | "∅") || (self.is_closed && is_word())) && !self.has(name)
    }

    /// The states of a list that is packed into one string, if all of them are known.
    pub(crate) fn unpack(&self, list: &str) -> Option<Vec<StateId>> {
        let inside = list.strip_prefix(['{', '[']).and_then(|rest| rest.strip_suffix(['}', ']']));
        let states: Vec<_> =
            unpack(inside.unwrap_or(list)).map(|name| self.find(name)).collect::<Option<_>>()?;
        (inside.is_some() || !states.is_empty()).then_some(states)
    }

    /// A question that offers a state like `name`, other than itself.
    pub(crate) fn suggestion(&self, name: &str) -> Option<String> {
        let names = self.ids().map(|state| self.names.get(state));
        let near = closest(name.trim(), names.filter(|other| other != name))?;
        Some(format!("did you mean {}?", quoted(&near)))
    }

    pub(crate) fn undeclared(&self, name: &str, at: Value<'_>) -> Error {
        let fix = self.suggestion(name).unwrap_or_else(|| {
            let hint = if name.contains(',') { "; several states go in a list" } else { "" };
            format!("add it to the states, or correct the name{hint}")
        });
        at.error(format!("state {} is not declared", quoted(name)), fix)
    }

    pub(crate) fn quoted(&self, state: StateId) -> String {
        quoted(&self.names.get(state))
    }
}

/// The items of a list that is packed into one string, as in `"p, q"`.
pub(crate) fn unpack(list: &str) -> impl Iterator<Item = &str> {
    let separator = if list.contains(',') { ',' } else { ' ' };
    list.split(separator).map(str::trim).filter(|item| !item.is_empty())
}

/// The members of a name such as `{p,q}` or `['p', 'q']`.
fn sorted_members(name: &str) -> Vec<String> {
    let members = name.split(',').map(|member| member.trim_matches(|c| "{}[]()'\" ".contains(c)));
    let mut members: Vec<_> =
        members.filter(|member| !member.is_empty()).map(String::from).collect();
    members.sort_unstable();
    members
}
