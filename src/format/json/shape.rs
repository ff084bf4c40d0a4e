//! Finds the automaton in a document, and sorts the keys of an object by meaning.

use foldhash::HashSet;

use super::keys::{Context, Extra, Fields, Key, OWN_KEYS};
use super::reader::Reader;
use super::value::{Member, Type, Value};
use crate::error::{Error, Result};

pub(super) const EXPECTED: &str = "write it as {\"states\": [\"p\", \"q\"], \"alphabet\": [\"a\"], \
    \"start\": \"p\", \"accepting\": [\"q\"], \"transitions\": {\"p\": {\"a\": \"q\"}}}";

/// How many objects and lists may be wrapped around an automaton.
const MOST_WRAPPERS: usize = 4;

/// How a document lays out its transitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    NestedMap,
    Triples,
    EdgeObjects,
    PairKeys,
    PackedStrings,
    Matrix,
    StateObjects,
    TopLevelStates,
}

impl Shape {
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::NestedMap => "nested-map",
            Self::Triples => "triples",
            Self::EdgeObjects => "edge-objects",
            Self::PairKeys => "pair-keys",
            Self::PackedStrings => "packed-strings",
            Self::Matrix => "matrix",
            Self::StateObjects => "state-objects",
            Self::TopLevelStates => "top-level-states",
        }
    }
}

/// The parts of an automaton, wherever they stood.
#[derive(Default)]
pub(super) struct Parts<'a> {
    pub fields: Fields<'a>,
    /// States that stand as keys beside the fields.
    pub loose_states: Vec<Member<'a>>,
}

/// Whether an object is a whole automaton, and not one of its states or a wrapper.
fn is_automaton(object: Value<'_>) -> bool {
    let find = |key| Context::Automaton.find(object, key);
    let is_object = |member: Member<'_>| member.value.kind() == Type::Object;
    let names_start = || find(Key::Start).is_some_and(|start| start.as_flag().is_none());
    let lists_accepting = || find(Key::Accepting).is_some_and(|list| list.kind() == Type::List);
    match find(Key::Transitions).filter(|value| value.is_container()) {
        Some(_) => find(Key::States).is_some() || lists_accepting() || names_start(),
        None => {
            let is_mark = |start: Value<'_>| start.kind() == Type::Boolean || start.is_container();
            let start = find(Key::Start).filter(|start| !is_mark(*start));
            let states = find(Key::States).filter(|states| {
                states.members().any(is_object) || states.items().any(Value::is_container)
            });
            states.is_some() || (start.is_some() && object.members().any(is_object))
        }
    }
}

/// Whether a value is an automaton inside at most this many wrappers.
fn holds_automaton(value: Value<'_>, wrappers: usize) -> bool {
    is_automaton(value)
        || (wrappers > 0 && children(value).any(|child| holds_automaton(child, wrappers - 1)))
}

fn children(value: Value<'_>) -> impl Iterator<Item = Value<'_>> {
    let all = value.items().chain(value.members().map(|member| member.value));
    all.filter(|child| child.is_container())
}

/// Whether a value could be one state. A map of rows under a misspelt key is not.
fn is_state(value: Value<'_>) -> bool {
    let is_row = |member: Member<'_>| {
        member.value.kind() == Type::Object
            && Context::State.meaning(member.key) != Some(Key::Transitions)
            && Context::Transition.find(member.value, Key::To).is_none()
    };
    value.kind() == Type::Object && (value.is_blank() || !value.members().all(is_row))
}

fn is_transitions(member: &Member<'_>) -> bool {
    Context::Automaton.meaning(member.key) == Some(Key::Transitions)
}

fn is_states(member: &Member<'_>) -> bool {
    // `Q` is the set of states in textbooks, but an object under `q` is a state beside `p` and `r`.
    let is_state_named_q =
        member.key.raw().eq_ignore_ascii_case("\"q\"") && member.value.kind() == Type::Object;
    Context::Automaton.meaning(member.key) == Some(Key::States)
        && member.value.is_container()
        && !is_state_named_q
}

impl<'a> Reader<'a> {
    pub(super) fn find_automaton(&mut self, root: Value<'a>) -> Result<Parts<'a>> {
        let members: Vec<_> = root.members().collect();
        if members.iter().any(is_transitions) {
            return self.sort_parts(&members);
        }
        let others = members.iter().filter(|member| !is_states(member)).map(|member| member.value);
        let mut inner =
            (others.chain(root.items())).filter(|&child| holds_automaton(child, MOST_WRAPPERS - 1));
        match (inner.next(), inner.next()) {
            (Some(_), Some(second)) => Err(second.error(
                "a second automaton starts here",
                "put each automaton in a file of its own",
            )),
            (Some(only), None) => self.unwrap(root, only),
            _ if members.iter().any(is_states) => self.sort_parts(&members),
            _ if root.kind() == Type::List => self.find_in_list(root),
            _ if members.iter().any(|member| member.value.kind() == Type::Object) => {
                match members[..] {
                    [only] if only.value.members().any(|member| member.value.is_container()) => {
                        self.unwrap_lone(only, &members)
                    }
                    _ => self.sort_parts(&members),
                }
            }
            _ => Err(unknown_shape(root)),
        }
    }

    /// An object with one key is a wrapper if all that it holds are objects, or else a state.
    fn unwrap_lone(&mut self, only: Member<'a>, members: &[Member<'a>]) -> Result<Parts<'a>> {
        let inner: Vec<_> = only.value.members().collect();
        let is_wrapper = inner.iter().all(|member| member.value.kind() == Type::Object);
        self.is_foreign = true;
        self.sort_parts(if is_wrapper { &inner } else { members })
    }

    fn unwrap(&mut self, wrapper: Value<'a>, inner: Value<'a>) -> Result<Parts<'a>> {
        self.is_foreign = true;
        let is_beside = |value: Value<'_>| !std::ptr::eq(value.raw(), inner.raw());
        for member in wrapper.members().filter(|member| is_beside(member.value)) {
            match Context::Automaton.meaning(member.key) {
                Some(Key::Type) => self.read_type(member.value)?,
                Some(_) => self.notes.skip(member.key),
                None => self.skip(member)?,
            }
        }
        if let Some(item) = wrapper.items().find(|&item| is_beside(item)) {
            return Err(item.error("this stands beside the automaton", "remove it"));
        }
        self.find_automaton(inner)
    }

    /// A bare list holds states or transitions, or one object that holds the states.
    fn find_in_list(&mut self, list: Value<'a>) -> Result<Parts<'a>> {
        let first = list.items().next().ok_or_else(|| unknown_shape(list))?;
        let has = |context: Context, key| context.find(first, key).is_some();
        let key = if has(Context::State, Key::Transitions) && !has(Context::Transition, Key::Symbol)
        {
            Key::States
        } else if first.kind() != Type::Object || has(Context::Transition, Key::To) {
            Key::Transitions
        } else if list.items().nth(1).is_none() {
            return self.unwrap(list, first);
        } else {
            return Err(unknown_shape(list));
        };
        let mut parts = Parts::default();
        parts.fields.insert(key, Member { key: list, value: list })?;
        self.is_foreign = true;
        Ok(parts)
    }

    /// Sorts the members of the automaton's own object.
    pub(super) fn sort_parts(&mut self, members: &[Member<'a>]) -> Result<Parts<'a>> {
        let describes_states = |member: &Member<'_>| {
            is_states(member) && member.value.items().next().is_none_or(Value::is_container)
        };
        let has_loose_states = !members.iter().any(|m| is_transitions(m) || describes_states(m));
        let (mut parts, mut seen) = (Parts::default(), HashSet::default());
        for &member in members {
            let spelling = member.key.text("a key")?;
            self.is_foreign |= !OWN_KEYS.contains(&&*spelling);
            if !seen.insert(spelling) {
                return Err(member.key.repeated());
            }
            let is_object = member.value.kind() == Type::Object;
            match Context::Automaton.meaning(member.key) {
                _ if has_loose_states && is_state(member.value) => parts.loose_states.push(member),
                // Under these keys, a list is the set of all outputs.
                Some(Key::Output | Key::Token) if !is_object => self.skip(member)?,
                Some(Key::Classes | Key::Transducer) if member.value.is_container() => {
                    self.skip(member)?;
                }
                Some(key) => parts.fields.insert(key, member)?,
                None => self.skip(member)?,
            }
        }
        if has_loose_states && parts.loose_states.is_empty() {
            let problem = self.with_skipped("there are no transitions");
            return Err(members[0].key.error(problem, EXPECTED));
        }
        Ok(parts)
    }

    /// Sorts the members of a state or a transition.
    pub(super) fn fields(&mut self, object: Value<'a>, context: Context) -> Result<Fields<'a>> {
        let mut fields = Fields::default();
        for member in object.members() {
            match context.meaning(member.key) {
                Some(key) => fields.insert(key, member)?,
                None => self.skip(member)?,
            }
        }
        Ok(fields)
    }

    /// Passes over a member that is not read, if that is safe.
    pub(super) fn skip(&mut self, Member { key, value }: Member<'a>) -> Result<()> {
        self.is_foreign = true;
        match Extra::of(key) {
            Extra::Remark => {}
            Extra::Unknown => self.notes.skip(key),
            _ if value.is_blank() => {}
            Extra::Effect if self.options.language_only => {}
            Extra::Effect => {
                return Err(key.error(
                    format!("dfamin cannot keep weights or actions, such as {}", key.quoted()),
                    "discard them with `language_only`",
                ));
            }
            Extra::Power => {
                return Err(key.error(
                    format!("the key {} is not part of a finite automaton", key.quoted()),
                    "dfamin reads no machines with a stack, a tape, guards or nested states; \
                     remove the key if it means something else",
                ));
            }
        }
        Ok(())
    }

    /// The problem, with the skipped keys that may be its cause.
    pub(super) fn with_skipped(&self, problem: &str) -> String {
        match self.notes.skipped() {
            Some((_, clause)) => format!("{problem}, and {clause}"),
            None => problem.to_owned(),
        }
    }
}

fn unknown_shape(value: Value<'_>) -> Error {
    value.error("this JSON is not an automaton in any shape that dfamin knows", EXPECTED)
}
