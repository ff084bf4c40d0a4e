//! What the automaton lists about its states: starts, entries, accepting states, outputs, weights.

use std::borrow::Cow;

use foldhash::HashSet;

use super::parts::Parts;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::json::reader::keys::{Fields, Key, folded};
use crate::format::json::reader::{Reader, StateSet, Topic};
use crate::format::json::text::{Member, Type, Value};
use crate::format::vocabulary::{self, Part};
use crate::text::closest;

/// Parts of the keys under which people list states that do not accept.
const NOT_ACCEPTING: [&str; 8] = ["dead", "trap", "sink", "err", "fail", "reach", "non", "current"];

impl<'a> Reader<'a> {
    /// `has_edge_outputs` says that the outputs have been read as those of transitions.
    pub(super) fn read_lists(&mut self, fields: &Fields<'a>, has_edge_outputs: bool) -> Result<()> {
        for mark in [Key::Start, Key::Accepting] {
            fields.get(mark).map(|states| self.read_marked(mark, states)).transpose()?;
        }
        for name in fields.get(Key::Rejecting).into_iter().flat_map(Value::one_or_many) {
            if let Some(state) = name.as_text().and_then(|name| self.states.find(&name)) {
                // To list some that reject does not yet say which accept.
                let is_stated = self.marks.accepting.is_stated;
                self.mark(state, Key::Accepting, false, name)?;
                self.marks.accepting.is_stated = is_stated;
            }
        }
        let members = |key| fields.get(key).into_iter().flat_map(Value::members);
        for key in [Key::Output, Key::Token].into_iter().skip(usize::from(has_edge_outputs)) {
            for member in members(key) {
                let state = self.state(member.key)?;
                self.give_output(state, key, member.value)?;
            }
        }
        let mut weighted = StateSet::default();
        for Member { key, value } in members(Key::FinalWeights) {
            let (state, weight) = (self.state(key)?, self.weight(value)?);
            if !weighted.insert(state) {
                return Err(key.repeated());
            }
            self.marks.final_weights.push((state, weight, value));
        }
        let mut names = HashSet::default();
        for Member { key, value } in members(Key::Entries) {
            let (name, state) = (key.text("a key")?.into_owned(), self.state(value)?);
            if !names.insert(name.clone()) {
                return Err(key.repeated());
            }
            let starts = &self.marks.start.states;
            if names.len() == 1 && starts.iter().any(|start| start != state) {
                return Err(value.error(
                    "the first entry is not the start",
                    "make the two agree, or leave out \"start\"",
                ));
            }
            self.marks.entries.push((name, state));
        }
        Ok(())
    }

    fn read_marked(&mut self, mark: Key, states: Value<'a>) -> Result<()> {
        self.marks.of(mark).is_stated = true;
        if states.kind() == Type::Object
            && self.name_of_object(states).is_none_or(|name| name.kind() == Type::Boolean)
        {
            return self.read_mark_map(mark, states);
        }
        if self.is_flag_per_state(states) {
            self.is_foreign = true;
            let mut flags = self.states.ids().zip(states.items());
            return flags.try_for_each(|(state, flag)| self.mark(state, mark, flag.flag()?, flag));
        }
        let connected = self.states.len();
        let names: Vec<_> = if mark == Key::Start {
            self.each_state(states).collect()
        } else {
            states.one_or_many().collect()
        };
        for name in names {
            let packed = match name.as_text().filter(|text| !self.states.has(text)) {
                Some(text) if text.is_empty() => Some(Vec::new()),
                Some(text) if self.states.packed.contains(&*text) => {
                    Some(self.unpack(&text, name)?)
                }
                text => text.and_then(|text| self.states.unpack(&text)),
            };
            if let Some(states) = packed {
                states.into_iter().try_for_each(|state| self.mark(state, mark, true, name))?;
                continue;
            }
            let state = self.state(name)?;
            self.mark(state, mark, true, name)?;
            if mark == Key::Accepting && state.index() >= connected && connected > 0 {
                self.tell_lone(Topic::LoneAccepting, state, name, "is in no transition");
            }
        }
        Ok(())
    }

    /// Whether a list such as `[0, 0, 1]` says yes or no for each state, and names none. No list of
    /// names has one twice.
    fn is_flag_per_state(&self, list: Value<'a>) -> bool {
        let is_flag = |item: Value<'a>| matches!(item.raw(), "0" | "1" | "true" | "false");
        self.states.is_closed
            && list.items().all(is_flag)
            && list.items().count() == self.states.len()
            && (self.states.len() > 2
                || list.items().any(|item| !self.states.has(item.raw()) && !self.allows_indices))
    }

    /// Marks given as a map from each state to `true`, `false` or its token.
    fn read_mark_map(&mut self, mark: Key, map: Value<'a>) -> Result<()> {
        self.is_foreign = true;
        for Member { key, value } in map.members() {
            let state = self.state(key)?;
            let is_token = mark == Key::Accepting && value.kind() == Type::String;
            if is_token {
                self.give_output(state, Key::Token, value)?;
            }
            self.mark(state, mark, is_token || value.flag()?, key)?;
        }
        Ok(())
    }

    /// Finds the alphabet, the states, the start and the accepting states among the unknown keys,
    /// by the names that the transitions have shown.
    pub(super) fn infer_lists(&mut self, parts: &Parts<'a>) -> Result<()> {
        let (mut has_alphabet, mut has_states) =
            (self.symbols.declared.is_some(), self.states.is_closed);
        let mut subsets = Vec::new();
        for &member in &parts.unknown {
            let Some(texts) = member.value.as_texts().filter(|texts| !texts.is_empty()) else {
                continue;
            };
            let is_list = member.value.kind() == Type::List;
            let listed: HashSet<&str> = texts.iter().map(|text| &**text).collect();
            // Under a textbook's letter, a list may have more than the transitions use.
            let is_letter = !vocabulary::letter(&key_of(member)).is_empty();
            let covers = |mut used: &mut dyn Iterator<Item = Cow<'_, str>>| {
                let count = (&mut used)
                    .try_fold(0, |count, text| listed.contains(&*text).then_some(count + 1));
                is_list
                    && count.is_some_and(|count| count == listed.len() || (is_letter && count > 0))
            };
            let symbols =
                || self.symbols.spellings().filter(|text| !text.is_empty()).map(Cow::Borrowed);
            if !has_states
                && covers(&mut self.states.ids().map(|state| self.states.names.get(state)))
            {
                has_states = true;
                texts.iter().for_each(|name| _ = self.states.intern(name));
                self.notes.by_shape(member.key, "the states");
            } else if !has_alphabet && covers(&mut symbols()) {
                has_alphabet = true;
                texts.iter().for_each(|symbol| _ = self.symbols.intern(symbol, member.value));
                self.notes.by_shape(member.key, "the alphabet");
            } else if texts.iter().all(|name| self.states.has(name)) {
                subsets.push(member);
            }
        }
        self.infer_marks(subsets)
    }

    /// `subsets` are the unknown members that name some of the states.
    fn infer_marks(&mut self, mut subsets: Vec<Member<'a>>) -> Result<()> {
        let hint = |member: Member<'a>| {
            let key = key_of(member);
            let letter = vocabulary::letter(&key)
                .iter()
                .find(|part| matches!(part, Part::Start | Part::Accepting));
            let near = || {
                closest(&key, ["start", "start_state", "initial", "initial_state"].iter())
                    .map(|_| Part::Start)
            };
            letter.copied().or_else(near)
        };
        // A lone number is more often a count than a state.
        subsets.retain(|&member| member.value.kind() != Type::Number || hint(member).is_some());
        subsets.retain(|&member| {
            !NOT_ACCEPTING.iter().any(|part| folded(&key_of(member)).contains(part))
        });
        if !self.marks.start.is_stated {
            let only = |is_likely: &dyn Fn(Member<'a>) -> bool| {
                let mut likely = (0..subsets.len()).filter(|&index| is_likely(subsets[index]));
                likely.next().filter(|_| likely.next().is_none())
            };
            let is_single = |member: Member<'a>| {
                !member.value.is_container() && hint(member) != Some(Part::Accepting)
            };
            let is_hinted = |member: Member<'a>| {
                hint(member) == Some(Part::Start) && member.value.one_or_many().count() == 1
            };
            if let Some(index) = only(&is_single).or_else(|| only(&is_hinted)) {
                let member = subsets.remove(index);
                self.infer_mark(Key::Start, member)?;
            }
        }
        let has_outputs = self.claim.is_some()
            || !self.marks.outputs.is_empty()
            || self.symbols.first_output.is_some();
        if let ([member], false) = (&subsets[..], self.marks.accepting.is_stated || has_outputs)
            && (self.marks.start.is_stated || hint(*member) == Some(Part::Accepting))
        {
            self.infer_mark(Key::Accepting, *member)?;
        }
        Ok(())
    }

    fn infer_mark(&mut self, mark: Key, Member { key, value }: Member<'a>) -> Result<()> {
        let (topic, meaning, option, is_given) = if mark == Key::Start {
            (Topic::StartByShape, "the start", "starts", !self.options.starts.is_empty())
        } else {
            (
                Topic::AcceptingByShape,
                "the accepting states",
                "accepting",
                !self.options.accepting.is_empty(),
            )
        };
        self.notes.unskip(key);
        if !is_given {
            self.notes.tell(topic, key, || {
                format!("taking {} for {meaning} (override with `{option} = STATE`)", key.quoted())
            });
        }
        self.read_marked(mark, value)
    }

    /// With no list of states, a slip or another order of fields shows only in its effects.
    pub(super) fn tell_lone_states(&mut self, fields: &Fields<'a>) -> Result<()> {
        let (starts, accepting) = (&self.marks.start.states, &self.marks.accepting.states);
        let is_left = self.edges.leaves(starts);
        let is_entered =
            starts.iter().chain(self.edges.targets()).any(|state| accepting.contains(state));
        let (start, accepting) = (starts.iter().next(), accepting.iter().next());
        if let Some((state, at)) = start.zip(fields.get(Key::Start)).filter(|_| !is_left) {
            self.tell_lone(
                Topic::LoneStart,
                state,
                at,
                "is the start, but no transition leaves it",
            );
        }
        if let Some((state, at)) = accepting.zip(fields.get(Key::Accepting)).filter(|_| !is_entered)
        {
            // A guess that leads to no accepting state was most likely wrong.
            if self.notes.has_told(Topic::Columns) {
                return Err(at.error(
                    format!("state {} accepts, but no list holds it as a target", self.states.quoted(state)),
                    "write each transition as \"symbol\": \"target\", or list the \"states\" if the lists are targets in the order of the alphabet",
                ));
            }
            self.tell_lone(Topic::LoneAccepting, state, at, "accepts, but no transition enters it");
        }
        Ok(())
    }

    fn tell_lone(&mut self, topic: Topic, state: StateId, at: Value<'a>, fact: &str) {
        self.notes.tell(topic, at, || {
            let hint = self.states.suggestion(&self.states.names.get(state)).unwrap_or_else(|| {
                "transitions are read in the order source, symbol, target".to_owned()
            });
            format!(
                "state {} {fact}; {hint} (list the \"states\" if that is right)",
                self.states.quoted(state)
            )
        });
    }
}

fn key_of(member: Member<'_>) -> Cow<'_, str> {
    member.key.as_text().unwrap_or_default()
}
