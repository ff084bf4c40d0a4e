//! A row: all the transitions out of one state, and any facts about the state that stand among them.

use super::targets::Tail;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::json::reader::keys::{self, Context, Key, folded};
use crate::format::json::reader::{EXPECTED, Reader, Shape, Source, Topic};
use crate::format::json::text::{Member, Type, Value};
use crate::format::label::Marks;
use crate::format::vocabulary;

/// Roles that give a state no mark.
const PLAIN_ROLES: [&str; 9] =
    ["", "normal", "atomic", "regular", "state", "intermediate", "simple", "default", "n"];

impl<'a> Reader<'a> {
    /// Reads the row that stands under `key`.
    pub(super) fn read_row(
        &mut self,
        source: Source,
        key: Value<'a>,
        row: Value<'a>,
    ) -> Result<()> {
        if matches!(source, Source::State(state) if !self.with_row.insert(state)) {
            return Err(key.repeated());
        }
        self.is_foreign |= row.kind() != Type::Object;
        match row.kind() {
            Type::Null => Ok(()),
            Type::Object => self.read_symbol_map(source, row.members()),
            Type::List
                if self.shape == Shape::Matrix || row.items().any(|item| !item.is_container()) =>
            {
                self.read_columns(source, row)
            }
            Type::List => {
                self.learn_transition_keys(row, &[Key::To]);
                row.items().try_for_each(|item| self.read_move(source, item))
            }
            _ => Err(row.unexpected("a map from symbols to targets", EXPECTED)),
        }
    }

    /// Reads one item of a row that is a list.
    fn read_move(&mut self, source: Source, item: Value<'a>) -> Result<()> {
        match item.kind() {
            Type::Object
                if item.members().nth(1).is_none()
                    && !self.keys.has(Context::Transition, item, Key::To) =>
            {
                self.read_symbol_map(source, item.members())
            }
            Type::Object => self.read_edge_object(item, Some(source), None),
            _ => self.read_tuple(item, Some(source)),
        }
    }

    pub(super) fn read_symbol_map(
        &mut self,
        source: Source,
        members: impl Iterator<Item = Member<'a>>,
    ) -> Result<()> {
        self.symbols.open_row();
        for member @ Member { key, value } in members {
            if let (Source::State(state), Some(property)) = (source, self.property(member)?) {
                self.read_property(state, property, member)?;
                continue;
            }
            let symbol = self.symbols.intern(&key.text("a key")?, key);
            if self.symbols.enter(symbol, value).is_some_and(|first| !first.agrees_with(value)) {
                return Err(key.repeated());
            }
            self.read_targets(Tail::new(source, symbol), value)?;
        }
        Ok(())
    }

    /// The fact about a state that a key in its row may stand for, unless it is a declared symbol.
    pub(crate) fn property_key(&self, key: Value<'a>) -> Option<Key> {
        let meaning = self.keys.meaning(Context::State, key)?;
        let is_property = !matches!(meaning, Key::Transitions | Key::Epsilon | Key::Weight);
        (is_property && !self.symbols.is_declared(&key.as_text()?)).then_some(meaning)
    }

    /// The fact that a member of a row gives, if it is not a transition. `"final": 1` may be a
    /// transition on the symbol `final`, so its value must be no target, or its key like `isFinal`.
    fn property(&self, Member { key, value }: Member<'a>) -> Result<Option<Key>> {
        if value.kind() == Type::Boolean && !self.states.has(value.raw()) {
            let mark = self
                .keys
                .meaning(Context::State, key)
                .filter(|key| matches!(key, Key::Start | Key::Accepting));
            return mark.map(Some).ok_or_else(|| {
                key.error(
                    format!("dfamin does not know the flag {}", key.quoted()),
                    "call it \"start\" or \"accepting\" if it is one of those, or remove it",
                )
            });
        }
        let Some((meaning, text)) =
            self.property_key(key).and_then(|meaning| Some((meaning, value.as_text()?)))
        else {
            return Ok(None);
        };
        let (word, is_closed) = (folded(key.raw()), self.states.is_closed);
        let is_no_state = !self.are_targets(value);
        let is_property = match meaning {
            Key::Start | Key::Accepting => {
                let is_sure = word.starts_with("is")
                    || (is_no_state && (is_closed || vocabulary::truth(&text).is_some()));
                is_sure && value.as_flag().is_some()
            }
            Key::Type => is_no_state && (is_closed || keys::mark(&text).is_some()),
            Key::Output => is_no_state && (is_closed || word == "output"),
            Key::Token => is_no_state && is_closed,
            _ => {
                is_no_state
                    && is_closed
                    && self.states.unpack(&text).is_none()
                    && !text.contains('/')
            }
        };
        Ok(is_property.then_some(meaning))
    }

    /// Reads one fact about a state. Its names have been read already.
    pub(super) fn read_property(
        &mut self,
        state: StateId,
        property: Key,
        member: Member<'a>,
    ) -> Result<()> {
        self.is_foreign = true;
        let value = member.value;
        match property {
            Key::Start | Key::Accepting => self.mark(state, property, value.flag()?, value),
            Key::Output | Key::Token => self.give_output(state, property, value),
            Key::Type => self.read_roles(state, member),
            Key::Weight => {
                let weight = self.weight(value)?;
                self.marks.final_weights.push((state, weight, value));
                Ok(())
            }
            _ => Ok(()),
        }
    }

    /// Reads words such as `"final"`, `["start", "accept"]` or `"initial-final"`.
    fn read_roles(
        &mut self,
        state: StateId,
        member @ Member { value, .. }: Member<'a>,
    ) -> Result<()> {
        for role in value.one_or_many() {
            let text = role.as_text().unwrap_or(role.raw().into());
            match marks_in(&text) {
                Some(marks) => {
                    marks.into_iter().try_for_each(|mark| self.mark(state, mark, true, role))?
                }
                None => self.notes.skip(member),
            }
        }
        Ok(())
    }

    /// Reads a row that has one target for each symbol of the alphabet.
    fn read_columns(&mut self, source: Source, row: Value<'a>) -> Result<()> {
        let fits = |all: &Vec<_>| {
            all.len() == row.items().count()
                || row.items().all(|it| it.is_container() && it.is_blank())
        };
        let symbols = self.symbols.declared.clone().filter(fits);
        let symbols = symbols.ok_or_else(|| {
            row.error("this list does not have one target for each symbol of an alphabet", EXPECTED)
        })?;
        self.notes.tell(Topic::Columns, row, || {
            "reading each list as a state's targets, in the order of the alphabet".to_owned()
        });
        let mut cells = symbols.into_iter().zip(row.items());
        cells
            .try_for_each(|(symbol, targets)| self.read_targets(Tail::new(source, symbol), targets))
    }

    /// Reads the targets on one symbol, each of which may be an object with an output or a weight.
    pub(super) fn read_targets(&mut self, tail: Tail, targets: Value<'a>) -> Result<()> {
        if !targets.one_or_many().any(|target| target.kind() == Type::Object) {
            return self.add_targets(tail, targets);
        }
        let has = |reader: &Self, object, key| reader.keys.has(Context::Transition, object, key);
        targets.one_or_many().try_for_each(|target| {
            let is_transition = has(self, target, Key::To)
                || has(self, target, Key::From)
                || self.name_of_object(target).is_none();
            if target.kind() == Type::Object && is_transition {
                self.read_edge_object(target, Some(tail.source), Some(tail.symbol))
            } else {
                self.add_target(tail, target)
            }
        })
    }
}

/// The marks that a state's role stands for, if it is understood.
pub(super) fn marks_in(role: &str) -> Option<Vec<Key>> {
    if let Some(mark) = keys::mark(role).filter(|_| !role.contains(['-', ',', '/', '+', '&'])) {
        return Some(vec![mark]);
    }
    if PLAIN_ROLES.contains(&&*folded(role))
        || vocabulary::part(role) == Some(vocabulary::Part::Rejecting)
    {
        return Some(Vec::new());
    }
    let words =
        role.split(|c: char| !c.is_alphanumeric()).filter(|word| !matches!(*word, "" | "and"));
    words.map(keys::mark).collect::<Option<_>>().or_else(|| {
        let Marks { start, accepting } = Marks::of_letters(role)?;
        Some(
            [start.then_some(Key::Start), accepting.then_some(Key::Accepting)]
                .into_iter()
                .flatten()
                .collect(),
        )
    })
}
