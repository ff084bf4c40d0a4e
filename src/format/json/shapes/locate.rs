//! Finds the automata in a document, inside whatever objects and lists are wrapped around them.

use crate::error::{Error, Result};
use crate::format::json::reader::EXPECTED;
use crate::format::json::reader::keys::{Context, Key, Keys, NAME_KEYS};
use crate::format::json::text::{Member, Type, Value};

/// How many objects and lists may be wrapped around an automaton.
pub(crate) const MOST_WRAPPERS: usize = 4;

/// How many members of each wrapper are looked at. They are no part of the automaton, and each of
/// many automata would go through them again.
const MOST_BESIDE: usize = 64;

/// One automaton of a document.
#[derive(Default)]
pub(crate) struct Found<'a> {
    /// The members of its own object.
    pub members: Vec<Member<'a>>,
    /// In place of an object: a bare list, and whether it holds states or transitions.
    pub list: Option<(Key, Value<'a>)>,
    /// The other members of the objects around it.
    pub beside: Vec<Member<'a>>,
    pub is_wrapped: bool,
}

pub(crate) fn automata<'a>(roots: &[Value<'a>]) -> Result<Vec<Found<'a>>> {
    let mut search = Search::default();
    roots.iter().try_for_each(|&root| search.visit(root, 0))?;
    Ok(search.found)
}

#[derive(Default)]
struct Search<'a> {
    keys: Keys<'a>,
    beside: Vec<Member<'a>>,
    found: Vec<Found<'a>>,
}

fn is_object(member: Member<'_>) -> bool {
    member.value.kind() == Type::Object
}

/// Whether a member is the automaton's states.
pub(super) fn is_states<'a>(keys: &Keys<'a>, member: Member<'a>) -> bool {
    // `Q` is the set of states in textbooks, but an object under `q` is a state beside `p` and `r`.
    let is_state_named_q = member.key.raw().eq_ignore_ascii_case("\"q\"") && is_object(member);
    keys.meaning(Context::Automaton, member.key) == Some(Key::States)
        && member.value.is_container()
        && !is_state_named_q
}

impl<'a> Search<'a> {
    /// `depth` counts the wrappers around the value.
    fn visit(&mut self, value: Value<'a>, depth: usize) -> Result<()> {
        let members: Vec<_> = value.members().collect();
        let is_transitions = |member: &Member<'a>| {
            self.keys.meaning(Context::Automaton, member.key) == Some(Key::Transitions)
                && !(members.len() == 1
                    && self.keys.has(Context::Automaton, member.value, Key::Transitions))
        };
        if members.iter().any(is_transitions) {
            return self.add(members, None, depth);
        }
        let holds = |child: &Value<'a>| {
            depth < MOST_WRAPPERS && self.holds_automaton(*child, MOST_WRAPPERS - 1 - depth)
        };
        let (inner, beside): (Vec<Member<'a>>, Vec<_>) = members
            .iter()
            .partition(|member| !is_states(&self.keys, **member) && holds(&member.value));
        let (items, strays): (Vec<_>, Vec<_>) = value.items().partition(holds);
        if !inner.is_empty() || !items.is_empty() {
            if let Some(stray) = strays.first() {
                return Err(stray.error("this stands beside the automaton", "remove it"));
            }
            let outer = self.beside.len();
            self.beside.extend(beside.into_iter().take(MOST_BESIDE));
            let mut children = inner.iter().map(|member| member.value).chain(items);
            children.try_for_each(|child| self.visit(child, depth + 1))?;
            self.beside.truncate(outer);
            return Ok(());
        }
        match members[..] {
            [] => self.visit_list(value, depth),
            // An object with one key is a wrapper if all that it holds are objects, or else a state.
            [only]
                if is_object(only)
                    && !is_states(&self.keys, only)
                    && !only.value.is_blank()
                    && only.value.members().all(is_object)
                    && !self.keys.has(Context::State, only.value, Key::Transitions) =>
            {
                self.add(only.value.members().collect(), None, depth + 1)
            }
            _ if members.iter().any(|member| member.value.is_container()) => {
                self.add(members, None, depth)
            }
            _ => Err(unknown_shape(value)),
        }
    }

    /// A bare list holds states or transitions, or one object that holds the states.
    fn visit_list(&mut self, list: Value<'a>, depth: usize) -> Result<()> {
        let first = list.items().next().ok_or_else(|| unknown_shape(list))?;
        let has = |context, key| self.keys.has(context, first, key);
        let key = if has(Context::State, Key::Transitions) && !has(Context::Transition, Key::Symbol)
        {
            Key::States
        } else if first.kind() != Type::Object || has(Context::Transition, Key::To) {
            Key::Transitions
        } else if list.items().nth(1).is_none() && depth < MOST_WRAPPERS {
            return self.visit(first, depth + 1);
        } else if NAME_KEYS.into_iter().any(|key| has(Context::State, key)) {
            Key::States
        } else {
            return Err(unknown_shape(list));
        };
        self.add(Vec::new(), Some((key, list)), depth + 1)
    }

    fn add(
        &mut self,
        members: Vec<Member<'a>>,
        list: Option<(Key, Value<'a>)>,
        depth: usize,
    ) -> Result<()> {
        self.found.push(Found {
            members,
            list,
            beside: self.beside.clone(),
            is_wrapped: depth > 0,
        });
        Ok(())
    }

    /// Whether a value is an automaton inside at most this many wrappers.
    fn holds_automaton(&self, value: Value<'a>, wrappers: usize) -> bool {
        let holds =
            |child: Value<'a>| child.is_container() && self.holds_automaton(child, wrappers - 1);
        self.is_automaton(value) || (wrappers > 0 && value.children().any(holds))
    }

    /// Whether an object is a whole automaton, and not one of its states or a wrapper.
    fn is_automaton(&self, object: Value<'a>) -> bool {
        let find = |key| self.keys.find(Context::Automaton, object, key);
        let names_start = || find(Key::Start).is_some_and(|start| start.as_flag().is_none());
        let lists_accepting = || find(Key::Accepting).is_some_and(|list| list.kind() == Type::List);
        let is_nested = |value: Value<'a>| value.children().any(Value::is_container);
        if find(Key::Transitions).is_some_and(Value::is_container) {
            return find(Key::States)
                .is_some_and(|states| states.kind() != Type::String || names_start())
                || lists_accepting()
                || names_start();
        }
        let is_mark = |start: Value<'_>| start.kind() == Type::Boolean || start.is_container();
        let are_described = |states: Value<'a>| {
            states.members().any(is_object) || states.items().any(Value::is_container)
        };
        // In a map from states to rows, `q` is one of them.
        let is_row = |member: Member<'a>| member.key.raw() == "\"q\"";
        (find(Key::States).is_some_and(are_described) && !object.members().any(is_row))
            || (find(Key::Start).is_some_and(|start| !is_mark(start)) && object.members().any(is_object))
            // The transitions may stand under an unknown key.
            || (lists_accepting() && find(Key::Start).is_some() && object.children().any(is_nested))
    }
}

fn unknown_shape(value: Value<'_>) -> Error {
    value.error("this is not an automaton in any shape that dfamin knows", EXPECTED)
}
