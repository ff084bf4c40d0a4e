//! States: their declaration, the names that refer to them, and their marks and outputs.

use fixedbitset::FixedBitSet;
use foldhash::HashMap;

use super::keys::{self, Context, Fields, Key, Word};
use super::notes::Doubt;
use super::reader::Reader;
use super::shape::{EXPECTED, Parts, Shape};
use super::value::{Member, Type, Value};
use crate::automaton::{NameTable, StateId};
use crate::error::Result;
use crate::text::{closest, numeral, quoted};

#[derive(Default)]
pub(super) struct States<'a> {
    pub names: NameTable,
    /// Whether the states were declared, so that any other name is a mistake.
    pub is_closed: bool,
    /// The names of states that go by an id.
    aliases: HashMap<String, StateId>,
    /// The states whose transitions have been listed.
    with_row: FixedBitSet,
    starts: FixedBitSet,
    pub accepting: FixedBitSet,
    /// The states that say `false` of being a start, and of accepting.
    denials: [FixedBitSet; 2],
    pub is_accepting_stated: bool,
    pub outputs: Vec<(StateId, Value<'a>)>,
    with_output: FixedBitSet,
    pub has_tokens: bool,
    document_bytes: usize,
}

/// Adds the state, and says whether it is new.
fn insert(set: &mut FixedBitSet, state: StateId) -> bool {
    set.grow(state.index() + 1);
    !set.put(state.index())
}

impl States<'_> {
    pub(super) fn new(document_bytes: usize) -> Self {
        Self { names: NameTable::new(document_bytes), document_bytes, ..Self::default() }
    }

    pub(super) fn find(&self, name: &str) -> Option<StateId> {
        self.names.find(name).or_else(|| self.aliases.get(name).copied())
    }

    /// Says whether this is the first time that the state's transitions are listed.
    pub(super) fn open_row(&mut self, state: StateId) -> bool {
        insert(&mut self.with_row, state)
    }

    /// A question that offers a state like `name`, other than itself.
    fn suggestion(&self, name: &str) -> Option<String> {
        let names = (0..self.names.len()).map(|state| self.names.get(StateId::new(state)));
        let near = closest(name.trim(), names.filter(|other| other != name))?;
        Some(format!("did you mean {}?", quoted(&near)))
    }
}

/// Whether a state keeps its transitions under a key, and not as its own keys.
fn has_transitions_key(state: Value<'_>) -> bool {
    Context::State
        .find(state, Key::Transitions)
        .is_some_and(|inner| inner.kind() == Type::Object || inner.items().any(Value::is_container))
}

/// The items of a list that is packed into one string, as in `"p, q"`.
pub(super) fn unpack(list: &str) -> impl Iterator<Item = &str> {
    let separator = if list.contains(',') { ',' } else { ' ' };
    list.split(separator).map(str::trim).filter(|item| !item.is_empty())
}

impl<'a> Reader<'a> {
    /// The state that a value names.
    pub(super) fn state(&mut self, name: Value<'a>) -> Result<StateId> {
        self.state_named(&name.text("a state's name")?, name)
    }

    pub(super) fn state_named(&mut self, name: &str, at: Value<'a>) -> Result<StateId> {
        if let Some(state) = self.states.find(name) {
            return Ok(state);
        }
        if self.states.is_closed {
            let fix = self.states.suggestion(name).unwrap_or_else(|| {
                let hint = if name.contains(',') { "; several states go in a list" } else { "" };
                format!("add it to the states, or correct the name{hint}")
            });
            return Err(at.error(format!("state {} is not declared", quoted(name)), fix));
        }
        if name.contains(',') && !name.starts_with(['{', '(', '[', '<']) {
            self.notes.doubt(Doubt::StateSet, at, || {
                format!("reading {} as one state; several states go in a list", quoted(name))
            });
        }
        Ok(self.states.names.intern(name))
    }

    fn declare(&mut self, name: &str, at: Value<'a>) -> Result<StateId> {
        let count = self.states.names.len();
        let state = self.states.names.intern(name);
        if state.index() < count {
            let problem = format!("state {} is declared twice", quoted(name));
            return Err(at.error(problem, "remove one, or give it another name"));
        }
        Ok(state)
    }

    pub(super) fn read_states(&mut self, parts: &Parts<'a>) -> Result<()> {
        let declared = parts.fields.get(Key::States);
        let mut entries = parts.loose_states.clone();
        let mut objects = Vec::new();
        if let Some(states) = declared {
            match states.kind() {
                Type::Object => entries.extend(states.members()),
                Type::List => objects = self.declare_list(states)?,
                _ => self.declare_packed(states)?,
            }
        }
        self.states.is_closed = declared.is_some_and(|states| states.kind() != Type::Object);
        if !parts.loose_states.is_empty() {
            self.shape = Shape::TopLevelStates;
        }
        self.is_foreign |= !entries.is_empty() || !objects.is_empty();
        for entry in entries.iter().filter(|_| !self.states.is_closed).collect::<Vec<_>>() {
            self.declare(&entry.key.text("a key")?, entry.key)?;
        }
        self.states.is_closed |= !entries.is_empty();

        let are_objects = parts.fields.get(Key::Transitions).is_some()
            || entries.iter().any(|entry| has_transitions_key(entry.value));
        for Member { key, value } in entries {
            let state = self.state(key)?;
            if !are_objects || value.kind() == Type::List {
                self.read_row(state, key, value)?;
            } else if value.kind() == Type::Object {
                objects.push((state, value));
            } else if value.kind() != Type::Null {
                return Err(value.unexpected("an object that describes the state", EXPECTED));
            }
        }
        objects.into_iter().try_for_each(|(state, object)| self.read_state_object(state, object))
    }

    /// Declares the states of a list, and returns those that are objects.
    fn declare_list(&mut self, list: Value<'a>) -> Result<Vec<(StateId, Value<'a>)>> {
        let (mut objects, mut aliases) = (Vec::new(), Vec::new());
        for item in list.items() {
            if item.kind() != Type::Object {
                self.declare(&item.text("a state's name")?, item)?;
                continue;
            }
            let fields = self.fields(item, Context::State)?;
            let mut names =
                [Key::Id, Key::Name, Key::Label].into_iter().flat_map(|k| fields.get(k));
            let name = names.next().ok_or_else(|| {
                item.error(self.with_skipped("this state has no name"), "give it a \"name\"")
            })?;
            let state = self.declare(&name.text("a state's name")?, name)?;
            objects.push((state, item));
            aliases.extend(names.next().filter(|alias| !alias.is_blank()).map(|at| (state, at)));
        }
        for (state, at) in aliases {
            let alias = at.text("a state's name")?;
            if self.states.find(&alias).is_some_and(|other| other != state) {
                self.notes.doubt(Doubt::Ids, at, || {
                    format!("{} could mean two states; taking all states by their ids", at.quoted())
                });
                self.states.aliases.clear();
                break;
            }
            self.states.aliases.insert(alias.into_owned(), state);
        }
        Ok(objects)
    }

    /// Declares states that are given as one string, or as their number.
    fn declare_packed(&mut self, states: Value<'a>) -> Result<()> {
        self.is_foreign = true;
        // A short file must not ask for billions of states.
        let count = numeral(states.raw()).filter(|&n| n <= self.states.document_bytes as u64);
        match count {
            Some(count) => (0..count).try_for_each(|number| {
                self.declare(itoa::Buffer::new().format(number), states).map(drop)
            }),
            None if states.kind() == Type::String => unpack(&states.text("a string")?)
                .try_for_each(|name| self.declare(name, states).map(drop)),
            None => Err(states.unexpected("a list of states", EXPECTED)),
        }
    }

    fn read_state_object(&mut self, state: StateId, object: Value<'a>) -> Result<()> {
        let fields = self.fields(object, Context::State)?;
        self.read_flags(state, &fields)?;
        if let Some(Member { key, value }) = fields.member(Key::Type) {
            let word = Word::of(value);
            match keys::mark(word.as_str()) {
                Some(mark) => self.mark(state, mark, value)?,
                None if matches!(word.as_str(), "normal" | "atomic" | "regular" | "state") => {}
                None => self.notes.skip(key),
            }
        }
        for key in [Key::Output, Key::Token] {
            fields.get(key).map(|output| self.give_output(state, key, output)).transpose()?;
        }
        match fields.member(Key::Transitions) {
            Some(Member { key, value }) => self.read_row(state, key, value),
            None => Ok(()),
        }
    }

    pub(super) fn read_flags(&mut self, state: StateId, fields: &Fields<'a>) -> Result<()> {
        for mark in [Key::Start, Key::Accepting] {
            let Some(flag) = fields.get(mark) else { continue };
            self.is_foreign = true;
            self.states.is_accepting_stated |= mark == Key::Accepting;
            if flag.flag()? {
                self.mark(state, mark, flag)?;
            } else {
                insert(&mut self.states.denials[usize::from(mark == Key::Accepting)], state);
            }
        }
        Ok(())
    }

    fn mark(&mut self, state: StateId, mark: Key, at: Value<'a>) -> Result<()> {
        let is_accepting = mark == Key::Accepting;
        if self.states.denials[usize::from(is_accepting)].contains(state.index()) {
            let name = quoted(&self.states.names.get(state));
            let role = if is_accepting { "accepting" } else { "a start" };
            let problem = format!("state {name} is {role} here, but its own flag says it is not");
            return Err(at.error(problem, "make the two agree"));
        }
        if is_accepting {
            self.states.is_accepting_stated = true;
            insert(&mut self.states.accepting, state);
            self.builder.accept(state);
        } else if insert(&mut self.states.starts, state) {
            self.builder.add_start(state);
        }
        Ok(())
    }

    fn give_output(&mut self, state: StateId, key: Key, output: Value<'a>) -> Result<()> {
        if output.kind() == Type::Null {
            return Ok(());
        }
        if !insert(&mut self.states.with_output, state) {
            let name = quoted(&self.states.names.get(state));
            return Err(output.error(format!("state {name} has a second output"), "keep one"));
        }
        self.states.has_tokens |= key == Key::Token;
        self.states.outputs.push((state, output));
        Ok(())
    }

    /// Reads the start states, accepting states and outputs that the automaton lists.
    pub(super) fn read_marks(&mut self, fields: &Fields<'a>) -> Result<()> {
        let connected = self.states.names.len();
        for mark in [Key::Start, Key::Accepting] {
            let Some(states) = fields.get(mark) else { continue };
            self.states.is_accepting_stated |= mark == Key::Accepting;
            if states.kind() == Type::Object {
                self.read_mark_map(mark, states)?;
                continue;
            }
            for name in states.one_or_many() {
                let state = self.state(name)?;
                self.mark(state, mark, name)?;
                if mark == Key::Accepting && state.index() >= connected && connected > 0 {
                    self.doubt_lone(Doubt::LoneAccepting, state, name, "is in no transition");
                }
            }
        }
        for key in [Key::Output, Key::Token] {
            for member in fields.get(key).into_iter().flat_map(Value::members) {
                let state = self.state(member.key)?;
                self.give_output(state, key, member.value)?;
            }
        }
        if !self.states.is_closed && !self.edges.edges.is_empty() {
            self.doubt_layout(fields);
        }
        Ok(())
    }

    /// Marks given as a map from each state to `true`, `false` or its token.
    fn read_mark_map(&mut self, mark: Key, map: Value<'a>) -> Result<()> {
        self.is_foreign = true;
        let mut seen = FixedBitSet::new();
        for Member { key, value } in map.members() {
            let state = self.state(key)?;
            if !insert(&mut seen, state) {
                return Err(key.repeated());
            }
            let is_token = mark == Key::Accepting && value.kind() == Type::String;
            if is_token {
                self.give_output(state, Key::Token, value)?;
            }
            if is_token || value.flag()? {
                self.mark(state, mark, key)?;
            }
        }
        Ok(())
    }

    /// With no list of states, a slip or another order of fields shows only in its effects.
    fn doubt_layout(&mut self, fields: &Fields<'a>) {
        let States { starts, accepting, .. } = &self.states;
        let first = |set: &FixedBitSet| set.minimum().map(StateId::new);
        let is_left = self.edges.sources.iter().any(|source| starts.contains(source.index()));
        let is_entered = !accepting.is_disjoint(starts)
            || self.edges.edges.iter().any(|edge| accepting.contains(edge.target.index()));
        let (start, accepting) = (first(starts), first(accepting));
        if let Some((state, at)) = start.zip(fields.get(Key::Start)).filter(|_| !is_left) {
            self.doubt_lone(
                Doubt::LoneStart,
                state,
                at,
                "is the start, but no transition leaves it",
            );
        }
        if let Some((state, at)) = accepting.zip(fields.get(Key::Accepting)).filter(|_| !is_entered)
        {
            self.doubt_lone(
                Doubt::LoneAccepting,
                state,
                at,
                "accepts, but no transition enters it",
            );
        }
    }

    fn doubt_lone(&mut self, doubt: Doubt, state: StateId, at: Value<'a>, fact: &str) {
        self.notes.doubt(doubt, at, || {
            let name = self.states.names.get(state);
            let hint = self.states.suggestion(&name).unwrap_or_else(|| {
                "transitions are read in the order source, symbol, target".to_owned()
            });
            format!("state {} {fact}; {hint}", quoted(&name))
        });
    }
}
