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
    /// The texts that an earlier reading has shown to be lists of states, and not names.
    pub packed: HashSet<String>,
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
        let states: Vec<_> =
            listed_names(list).map(|name| self.find(name)).collect::<Option<_>>()?;
        (inside_brackets(list).is_some() || !states.is_empty()).then_some(states)
    }

    /// Whether a name could as well be a list: mostly of other states, or in Python's notation.
    pub(crate) fn is_like_list(&self, name: &str) -> bool {
        if !name.bytes().any(|byte| b",; |{[".contains(&byte)) {
            return false;
        }
        let inside = inside_brackets(name);
        let count = listed_names(name).count();
        let known = listed_names(name).filter(|member| self.has(member)).count();
        inside.is_some_and(|inside| inside.starts_with('\''))
            || (known * 2 > count && (inside.is_some() || count > 1))
    }

    /// Whether a name is made of another state's and more, as `(p, q)`, `p a` and `q0q1` are.
    pub(crate) fn is_compound(&self, name: &str) -> bool {
        let mut words = name.split([',', ' ', '(', ')']).filter(|word| !word.is_empty());
        let second_letter = name.match_indices(char::is_alphabetic).nth(1);
        let halves = second_letter.map(|(at, _)| name.split_at(at));
        (words.next().is_some_and(|first| self.has(first)) && words.next().is_some())
            || halves.is_some_and(|(first, second)| self.has(first) && self.has(second))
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

/// The items of a list that is packed into one string, as in `"p, q"` or `"'p', 'q'"`.
pub(crate) fn unpack(list: &str) -> impl Iterator<Item = &str> {
    items(list, &[' '])
}

/// Likewise for states, which may also stand in brackets, or between signs that could be symbols.
pub(crate) fn listed_names(list: &str) -> impl Iterator<Item = &str> {
    items(inside_brackets(list).unwrap_or(list), &[' ', ';', '|'])
}

/// `separators` count where there is no comma.
fn items<'t>(list: &'t str, separators: &'static [char]) -> impl Iterator<Item = &'t str> {
    let unquoted = |item: &'t str| {
        let within = |quote| item.strip_prefix(quote)?.strip_suffix(quote);
        within('\'').or_else(|| within('"')).unwrap_or(item)
    };
    let separators = if list.contains(',') { &[','] } else { separators };
    list.split(separators).map(str::trim).filter(|item| !item.is_empty()).map(unquoted)
}

/// What one pair of brackets holds, as in `{p, q}`, `[p, q]` or Python's `set()`.
pub(crate) fn inside_brackets(list: &str) -> Option<&str> {
    let call = list.trim_start_matches("frozen").strip_prefix("set(");
    let list = match call.and_then(|rest| rest.strip_suffix(')')) {
        Some("") => return Some(""),
        inside => inside.unwrap_or(list),
    };
    let inside = list.strip_prefix(['{', '['])?.strip_suffix(['}', ']'])?;
    (!inside.contains(['{', '['])).then_some(inside)
}

/// The members of a name such as `{p,q}` or `['p', 'q']`.
fn sorted_members(name: &str) -> Vec<String> {
    let members = name.split(',').map(|member| member.trim_matches(|c| "{}[]()'\" ".contains(c)));
    let mut members: Vec<_> =
        members.filter(|member| !member.is_empty()).map(String::from).collect();
    members.sort_unstable();
    members
}
