//! States that describe themselves: `{"name": "p", "final": true, "transitions": {..}}`.

use super::declarations::Described;
use super::rows::marks_in;
use super::targets::Tail;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::json::reader::keys::{Context, Key};
use crate::format::json::reader::{EXPECTED, Reader, Source, Topic};
use crate::format::json::text::{Member, Type, Value};
use crate::format::label::phrase;

const PROPERTIES: [Key; 6] =
    [Key::Start, Key::Accepting, Key::Type, Key::Output, Key::Token, Key::Weight];

impl<'a> Reader<'a> {
    /// `has_transitions` says whether the automaton lists its transitions apart from its states.
    pub(super) fn read_descriptions(
        &mut self,
        described: &[Described<'a>],
        has_transitions: bool,
    ) -> Result<()> {
        let values = || described.iter().map(|(_, member)| member.value);
        self.learn_state_keys(values(), has_transitions);
        let are_objects = has_transitions || values().any(|value| self.has_transitions_key(value));
        for &(state, member @ Member { key, value }) in described {
            let is_named_within = value.kind() == Type::Object
                && self.name_of_object(value).is_some_and(|name| name.is(key));
            match value.kind() {
                Type::Object if are_objects => self.read_state_object(state, value)?,
                Type::Object if is_named_within => self.read_flat_object(state, value)?,
                Type::Object | Type::List if !(has_transitions && self.are_roles(value)) => {
                    self.read_row(Source::State(state), key, value)?;
                }
                Type::Null => {}
                Type::Boolean if has_transitions => {
                    self.mark(state, Key::Accepting, value.flag()?, value)?;
                    self.tell_roles(value, "whether it accepts");
                }
                _ if self.are_roles(value) => {
                    self.read_property(state, Key::Type, member)?;
                    if value.raw().len() <= "\"IF\"".len() {
                        self.tell_roles(
                            value,
                            "its role: I or S for a start, F or A for accepting",
                        );
                    }
                }
                _ => return Err(value.unexpected("an object that describes the state", EXPECTED)),
            }
        }
        Ok(())
    }

    fn are_roles(&self, value: Value<'a>) -> bool {
        value.as_texts().is_some_and(|roles| roles.iter().all(|role| marks_in(role).is_some()))
    }

    fn tell_roles(&mut self, at: Value<'a>, meaning: &str) {
        if self.options.accepting.is_empty() {
            self.notes.tell(Topic::AcceptingByShape, at, || {
                format!(
                    "taking each state's value for {meaning} (override with `accepting = STATE`)"
                )
            });
        }
    }

    /// Whether a state keeps its transitions under a key, and not as its own keys.
    fn has_transitions_key(&self, state: Value<'a>) -> bool {
        let inner = self.keys.find(Context::State, state, Key::Transitions);
        inner.is_some_and(|inner| {
            inner.kind() == Type::Object
                || inner.items().any(Value::is_container)
                || self.is_target_per_symbol(inner)
        })
    }

    fn read_state_object(&mut self, state: StateId, object: Value<'a>) -> Result<()> {
        let fields = self.fields(object, Context::State)?;
        for property in PROPERTIES {
            fields
                .member(property)
                .map(|member| self.read_property(state, property, member))
                .transpose()?;
        }
        if let Some(targets) = fields.get(Key::Epsilon).filter(|targets| !targets.is_blank()) {
            let epsilon = self.symbols.intern("", targets);
            self.read_targets(Tail::new(Source::State(state), epsilon), targets)?;
        }
        match fields.member(Key::Transitions) {
            Some(Member { key, value }) => self.read_row(Source::State(state), key, value),
            None => Ok(()),
        }
    }

    /// Reads `{"name": "p", "final": true, "a": "q"}`, whose other keys are symbols.
    pub(super) fn read_flat_object(&mut self, state: StateId, object: Value<'a>) -> Result<()> {
        let mut moves = Vec::new();
        for member in object.members() {
            let is_symbol = member.key.as_text().is_some_and(|key| self.symbols.is_declared(&key));
            match self.keys.meaning(Context::State, member.key) {
                _ if is_symbol => moves.push(member),
                Some(Key::Transitions) => {
                    self.read_row(Source::State(state), member.key, member.value)?
                }
                Some(Key::Epsilon) => moves.push(member),
                Some(property) => self.read_property(state, property, member)?,
                None if self.keys.meaning(Context::Transition, member.key) == Some(Key::From) => {
                    if self.is_transition(state, object, member.value) {
                        let fix = "list it under \"transitions\", and the states under \"states\"";
                        return Err(object.error("this transition stands among the states", fix));
                    }
                }
                None if self.is_move(member) => moves.push(member),
                None => self.skip(member)?,
            }
        }
        self.read_symbol_map(Source::State(state), moves.into_iter())
    }

    /// Whether an object that was taken for the state leads from another one to a target.
    fn is_transition(&self, state: StateId, object: Value<'a>, source: Value<'a>) -> bool {
        let source = source.as_text().and_then(|name| self.states.find(&name));
        source.is_some_and(|source| source != state)
            && self.keys.has(Context::Transition, object, Key::To)
    }

    /// Whether a member that the alphabet does not name is a transition all the same.
    fn is_move(&self, member: Member<'a>) -> bool {
        // `x` and `y` are symbols above names, and coordinates above numbers.
        let is_short = member.key.as_text().is_some_and(|key| key.chars().count() <= 1);
        let is_symbol = is_short && member.value.kind() != Type::Number;
        is_symbol
            || member.key.as_text().is_some_and(|key| phrase::joined_symbol(&key).is_some())
            || (self.keys.is_unknown(Context::State, member)
                && (is_short || self.are_targets(member.value)))
    }
}
