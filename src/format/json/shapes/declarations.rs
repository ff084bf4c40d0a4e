//! The declared alphabet and states.

use super::parts::Parts;
use crate::automaton::StateId;
use crate::error::Result;
use crate::format::json::reader::keys::{Context, Key, NAME_KEYS};
use crate::format::json::reader::{EXPECTED, Reader, Shape, States, Topic, listed_names, unpack};
use crate::format::json::text::{Member, Type, Value};
use crate::limits::Limit;
use crate::text::{numeral, quoted};

/// A state's name, its color and its row's offset, while it is read and once it is built.
const BYTES_PER_STATE: usize = 32;

/// What the states are called, where a document gives only their number or their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Numbering {
    #[default]
    FromZero,
    FromOne,
    /// The count only bounds how many names there are.
    Named,
    /// No states are declared, and each item of the list of transitions is the row of one.
    ByRow,
    ByRowFromOne,
    /// The states have names, but are referred to by their place in the list.
    ByIndex,
}

/// A state, the key or name that it stands under, and what describes it.
pub(super) type Described<'a> = (StateId, Member<'a>);

impl<'a> Reader<'a> {
    pub(super) fn read_alphabet(&mut self, alphabet: Value<'a>) -> Result<()> {
        let mut symbols = Vec::new();
        if alphabet.kind() == Type::List {
            for item in alphabet.items() {
                symbols.push(self.symbols.intern(&item.text("a symbol")?, item));
            }
        } else if alphabet.kind() == Type::String {
            self.is_foreign = true;
            let text = alphabet.text("a string")?;
            let inside = text.strip_prefix('{').and_then(|rest| rest.strip_suffix('}'));
            let text = inside.filter(|inside| inside.contains(',')).unwrap_or(&text);
            let intern = |symbol| self.symbols.intern(symbol, alphabet);
            if text.trim_matches([',', ' ']).contains([',', ' ']) {
                symbols.extend(unpack(text).map(intern));
            } else {
                symbols.extend(text.split_inclusive(|_| true).map(intern));
            }
        } else {
            return Err(alphabet.unexpected("a list of symbols", EXPECTED));
        }
        self.symbols.declare(symbols);
        Ok(())
    }

    /// Declares the states, and returns those that have a description of their own.
    pub(super) fn declare_states(
        &mut self,
        parts: &Parts<'a>,
        numbering: Numbering,
    ) -> Result<Vec<Described<'a>>> {
        let declared = parts.fields.get(Key::States).filter(|states| states.kind() != Type::Null);
        let has_lists =
            |list: Value<'a>| list.items().next().is_some_and(|item| item.kind() == Type::List);
        self.states.are_lists =
            declared.into_iter().chain(parts.fields.get(Key::Accepting)).any(has_lists);
        self.is_foreign |= self.states.are_lists;
        let mut entries = parts.loose_states.clone();
        let mut described = Vec::new();
        match declared {
            Some(states) if states.kind() == Type::Object => entries.extend(states.members()),
            // An empty list was left for a program to fill.
            Some(states)
                if states.kind() == Type::List
                    && states.is_blank()
                    && parts.fields.get(Key::Transitions).is_some_and(|it| !it.is_blank()) =>
            {
                self.is_foreign = true
            }
            Some(states) if states.kind() == Type::List => {
                described = self.declare_list(states, numbering)?
            }
            Some(states) => self.declare_packed(states, numbering)?,
            None if matches!(numbering, Numbering::ByRow | Numbering::ByRowFromOne) => {
                let rows = parts.fields.get(Key::Transitions).into_iter().flat_map(Value::items);
                self.declare_numbers(
                    u64::from(numbering == Numbering::ByRowFromOne),
                    rows.count() as u64,
                )?;
            }
            None => {}
        }
        if !parts.loose_states.is_empty() {
            self.shape = Shape::TopLevelStates;
        }
        self.is_foreign |= !entries.is_empty() || !described.is_empty();
        if !self.states.is_closed {
            for entry in &entries {
                self.declare_once(&entry.key.text("a key")?, entry.key)?;
            }
            self.states.is_closed = !entries.is_empty();
        }
        self.states.accepting = parts.fields.get(Key::Accepting);
        self.states.allows_bare_accepting = !entries.is_empty() || !described.is_empty();
        for entry in entries {
            described.push((self.state(entry.key)?, entry));
        }
        let is_numeral = |state| numeral(&*self.states.names.get(state)).is_some();
        self.allows_indices = numbering == Numbering::ByIndex && !self.states.ids().any(is_numeral);
        Ok(described)
    }

    fn is_symbol_key(&self, key: Value<'a>) -> bool {
        key.as_text().is_some_and(|key| self.symbols.is_declared(&key) && numeral(&*key).is_none())
    }

    fn declare_once(&mut self, name: &str, at: Value<'a>) -> Result<StateId> {
        let count = self.states.len();
        let state = self.states.intern(name);
        if state.index() < count {
            let problem = format!("state {} is declared twice", quoted(name));
            return Err(at.error(problem, "remove one, or give it another name"));
        }
        Ok(state)
    }

    fn declare_list(
        &mut self,
        list: Value<'a>,
        numbering: Numbering,
    ) -> Result<Vec<Described<'a>>> {
        self.learn_name_key(list);
        let (mut described, mut aliases) = (Vec::<Described<'a>>::new(), Vec::new());
        for item in list.items() {
            if item.kind() != Type::Object {
                self.states.intern(&self.states.name_in(item)?);
                continue;
            }
            // `- p: {..}` is how YAML lists named things.
            if let [only] = item.members().take(2).collect::<Vec<_>>()[..]
                && self.keys.meaning(Context::State, only.key).is_none()
                && matches!(only.value.kind(), Type::Object | Type::List | Type::Null)
                && !self.is_symbol_key(only.key)
            {
                described.push((self.declare_once(&only.key.text("a key")?, only.key)?, only));
                continue;
            }
            let find = |key| self.keys.find(Context::State, item, key);
            let mut names = NAME_KEYS.into_iter().filter_map(find);
            let (key, other_name) = (names.next(), names.next());
            let name = match key {
                Some(key) => self.states.name_in(key)?,
                None => (self.states.len() + usize::from(numbering == Numbering::FromOne))
                    .to_string()
                    .into(),
            };
            let earlier =
                self.states.names.find(&name).and_then(|state| described.get(state.index()));
            if earlier.is_some_and(|(_, earlier)| earlier.value.raw() == item.raw()) {
                continue;
            }
            let key = key.unwrap_or(item);
            let state = self.declare_once(&name, key)?;
            described.push((state, Member { key, value: item }));
            aliases.extend(other_name.filter(|alias| !alias.is_blank()).map(|at| (state, at)));
        }
        self.states.is_closed = true;
        self.declare_aliases(&aliases).map(|()| described)
    }

    fn declare_aliases(&mut self, aliases: &[(StateId, Value<'a>)]) -> Result<()> {
        for &(state, at) in aliases {
            let alias = self.states.name_in(at)?;
            if self.states.find(&alias).is_some_and(|other| other != state) {
                self.notes.tell(Topic::Ids, at, || {
                    format!("{} could mean two states; taking all states by their ids", at.quoted())
                });
                self.states.aliases.clear();
                break;
            }
            self.states.aliases.insert(alias.into_owned(), state);
        }
        Ok(())
    }

    /// Declares states that are given as one string, or as their number.
    fn declare_packed(&mut self, states: Value<'a>, numbering: Numbering) -> Result<()> {
        self.is_foreign = true;
        match numeral(states.raw()) {
            Some(_) if self.states.are_lists || numbering == Numbering::Named => Ok(()),
            Some(count) => self.declare_numbers(u64::from(numbering == Numbering::FromOne), count),
            None if states.kind() == Type::String => {
                let text = states.text("a string")?;
                listed_names(&text).for_each(|name| _ = self.states.intern(name));
                self.states.is_closed = true;
                Ok(())
            }
            None => Err(states.unexpected("a list of states", EXPECTED)),
        }
    }

    fn declare_numbers(&mut self, first: u64, count: u64) -> Result<()> {
        const WORK: &str = "the declared number of states";
        let size = usize::try_from(count).unwrap_or(usize::MAX);
        self.options.limits.check(Limit::States, size, WORK)?;
        self.options.limits.check(Limit::Memory, size.saturating_mul(BYTES_PER_STATE), WORK)?;
        // The table of names is sized for a file that spells them out.
        self.states = States::new(size.saturating_add(1).saturating_mul(8));
        for number in first..first + count {
            self.states.intern(itoa::Buffer::new().format(number));
        }
        self.states.is_closed = true;
        Ok(())
    }
}
