//! Sorts the members of an automaton's own object into its parts.

use foldhash::HashMap;

use super::locate::{Found, is_states};
use crate::error::Result;
use crate::format::json::reader::keys::{Context, Fields, Key, NAME_KEYS, OWN_KEYS, folded};
use crate::format::json::reader::{EXPECTED, Reader, disagreement};
use crate::format::json::text::{Member, Type, Value};

/// The parts of an automaton, wherever they stood.
#[derive(Default)]
pub(crate) struct Parts<'a> {
    pub fields: Fields<'a>,
    /// States that stand as keys beside the fields.
    pub loose_states: Vec<Member<'a>>,
    /// The members whose keys say nothing. What they hold may still tell.
    pub unknown: Vec<Member<'a>>,
}

impl<'a> Reader<'a> {
    pub(crate) fn sort_parts(&mut self, found: &Found<'a>) -> Result<Parts<'a>> {
        self.is_foreign |= found.is_wrapped;
        for &member in &found.beside {
            match self.keys.meaning(Context::Automaton, member.key) {
                Some(Key::Type) => self.read_type(member.value)?,
                Some(_) => self.notes.skip(member),
                None => self.skip(member)?,
            }
        }
        let mut parts = Parts::default();
        if let Some((key, list)) = found.list {
            parts.fields.insert(key, Member { key: list, value: list });
            return Ok(parts);
        }
        self.learn_states_key(&found.members);
        let has_loose_states = !found.members.iter().any(|&member| self.holds_transitions(member));
        let members =
            if has_loose_states { &found.members } else { &self.without_groups(&found.members) };
        let mut seen = HashMap::default();
        for &member in members {
            let spelling = member.key.text("a key")?;
            self.is_foreign |= !OWN_KEYS.contains(&&*spelling);
            match seen.insert(spelling, member.value) {
                Some(first) if first.agrees_with(member.value) => {}
                Some(_) => return Err(member.key.repeated()),
                None if has_loose_states && self.is_state(member) => {
                    parts.loose_states.push(member)
                }
                None => self.sort_part(member, &mut parts)?,
            }
        }
        if has_loose_states && parts.loose_states.is_empty() {
            return Err(members[0]
                .key
                .error(self.notes.with_skipped("there are no transitions"), EXPECTED));
        }
        Ok(parts)
    }

    fn sort_part(&mut self, member: Member<'a>, parts: &mut Parts<'a>) -> Result<()> {
        let Some(key) = self.part_meant(member) else {
            // In a state `entry` is an action, but here it may be the start.
            if member.key.raw() == "\"entry\"" && !member.value.is_container() {
                self.is_foreign = true;
                self.notes.skip(member);
                parts.unknown.push(member);
                return Ok(());
            }
            if self.keys.meaning(Context::Automaton, member.key).is_some()
                || self.keys.is_unknown(Context::Automaton, member)
            {
                parts.unknown.push(member);
            }
            return self.skip(member);
        };
        let Some(first) = parts.fields.insert(key, member) else { return Ok(()) };
        if first.value.agrees_with(member.value) {
            return Ok(());
        }
        if !matches!(key, Key::States | Key::Alphabet) {
            return Err(disagreement(first, member));
        }
        // Declarations only restrict, so a wrong choice here shows as an error.
        let rank = |member: Member<'a>| {
            (member.value.is_container(), OWN_KEYS.contains(&member.key.raw().trim_matches('"')))
        };
        let (kept, other) =
            if rank(member) > rank(first) { (member, first) } else { (first, member) };
        parts.fields.replace(key, kept);
        if other.value.kind() != Type::Number {
            self.notes.skip(other);
        }
        Ok(())
    }

    /// What the member's key means, unless its value cannot be that.
    fn part_meant(&self, Member { key, value }: Member<'a>) -> Option<Key> {
        let is_object = value.kind() == Type::Object;
        let lengths = || value.items().map(|item| item.raw().len());
        self.keys.meaning(Context::Automaton, key).filter(|meaning| match meaning {
            // Under these keys, a list is the set of all outputs.
            Key::Output | Key::Token | Key::Entries | Key::FinalWeights => is_object,
            Key::Classes | Key::Transducer | Key::Type | Key::Semiring => !value.is_container(),
            // `f` may be the transition function.
            Key::Start | Key::Accepting if is_object => {
                !value.children().any(|child| child.kind() == Type::Object)
                    || self.name_of_object(value).is_some()
            }
            // `inputs` may be words to try.
            Key::Alphabet if matches!(&*folded(key.raw()), "input" | "inputs") => {
                value.kind() == Type::List && lengths().min() == lengths().max()
            }
            Key::Alphabet => value.kind() != Type::Number,
            Key::Epsilon => !matches!(value.kind(), Type::Boolean | Type::Null),
            _ => true,
        })
    }

    /// Whether the member has the transitions, by itself or within its states.
    fn holds_transitions(&self, member: Member<'a>) -> bool {
        self.keys.meaning(Context::Automaton, member.key) == Some(Key::Transitions)
            || (is_states(&self.keys, member)
                && member.value.items().next().is_none_or(Value::is_container))
    }

    /// Whether a member could be one state. A map of rows under a misspelt key is not.
    fn is_state(&self, member @ Member { value, .. }: Member<'a>) -> bool {
        let has = |object, key| self.keys.has(Context::Transition, object, key);
        let is_row = |member: Member<'a>| {
            member.value.kind() == Type::Object
                && self.keys.meaning(Context::State, member.key) != Some(Key::Transitions)
                && !has(member.value, Key::To)
        };
        let is_move = |item: Value<'a>| {
            item.items().count() == 2 || (has(item, Key::To) && !has(item, Key::From))
        };
        match value.kind() {
            Type::Object => value.is_blank() || !value.members().all(is_row),
            Type::List => {
                self.keys.is_unknown(Context::Automaton, member)
                    && !value.is_blank()
                    && value.items().all(is_move)
            }
            _ => false,
        }
    }

    /// Takes an unknown key for the states, if it holds objects that have the marks of states.
    fn learn_states_key(&mut self, members: &[Member<'a>]) {
        if members.iter().any(|&member| is_states(&self.keys, member)) {
            return;
        }
        let has = |object, key| self.keys.has(Context::State, object, key);
        let is_edge = |object| {
            self.keys.has(Context::Transition, object, Key::From)
                && self.keys.has(Context::Transition, object, Key::To)
        };
        let is_flagged = |object| {
            let flag = |mark| self.keys.find(Context::State, object, mark);
            [Key::Start, Key::Accepting]
                .into_iter()
                .filter_map(flag)
                .any(|flag| flag.kind() == Type::Boolean)
        };
        let describes_states = |member: &&Member<'a>| {
            let is_named = |item| NAME_KEYS.into_iter().any(|key| has(item, key));
            self.keys.is_unknown(Context::Automaton, **member)
                && member
                    .value
                    .children()
                    .all(|child| child.kind() == Type::Object && !is_edge(child))
                && member.value.children().any(|child| {
                    is_flagged(child) || (is_named(child) && has(child, Key::Transitions))
                })
        };
        if let Some(member) = members.iter().find(describes_states) {
            self.keys.learn(Context::Automaton, member.key, Key::States);
            self.notes.by_shape(member.key, "the states");
        }
    }

    /// Opens the objects that only group parts, as in `"states": {"all": [..], "initial": "p"}`.
    fn without_groups(&mut self, members: &[Member<'a>]) -> Vec<Member<'a>> {
        let meaning = |member: &Member<'a>| self.keys.meaning(Context::Automaton, member.key);
        let has_transitions =
            members.iter().any(|member| meaning(member) == Some(Key::Transitions));
        let lacks_start = members.iter().all(|member| meaning(member) != Some(Key::Start));
        let is_group = |member: &Member<'a>| {
            let start = || self.keys.find(Context::Automaton, member.value, Key::Start);
            let may_be = meaning(member).is_none_or(|key| key == Key::States && has_transitions);
            lacks_start
                && may_be
                && start().is_some_and(|start| {
                    start.kind() != Type::Boolean && start.as_texts().is_some()
                })
                && self.keys.has(Context::Automaton, member.value, Key::Accepting)
        };
        let opened = |member: &Member<'a>| {
            if is_group(member) { member.value.members().collect() } else { vec![*member] }
        };
        let opened: Vec<_> = members.iter().flat_map(opened).collect();
        self.is_foreign |= opened.len() != members.len();
        opened
    }
}
