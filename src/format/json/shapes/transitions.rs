//! The automaton's own map or list of transitions, in each of the layouts that people give it.

use foldhash::HashMap;

use super::targets::Tail;
use crate::automaton::StateId;
use crate::error::{ErrorKind, Result};
use crate::format::json::reader::keys::{Context, Key};
use crate::format::json::reader::{EXPECTED, Reader, Shape, Source, Topic};
use crate::format::json::text::{Member, Type, Value};
use crate::format::label::phrase;
use crate::text::numeral;

impl<'a> Reader<'a> {
    pub(super) fn read_transitions(&mut self, all: Value<'a>) -> Result<()> {
        match all.kind() {
            Type::Object => self.read_map(|| all.members()),
            Type::List if self.is_matrix(all) => {
                self.shape = Shape::Matrix;
                let mut rows = all.items().enumerate();
                rows.try_for_each(|(state, row)| {
                    self.read_row(Source::State(StateId::new(state)), row, row)
                })
            }
            // `- p: {a: q}` is how YAML lists named things.
            Type::List
                if !all.is_blank() && all.items().all(|item| item.members().count() == 1) =>
            {
                self.is_foreign = true;
                self.read_map(|| all.items().flat_map(Value::members))
            }
            Type::List if is_flat(all) => self.read_flat_list(all),
            Type::List => self.read_list(all),
            _ => Err(all.unexpected("a map or a list of transitions", EXPECTED)),
        }
    }

    fn read_map<I: Iterator<Item = Member<'a>>>(&mut self, members: impl Fn() -> I) -> Result<()> {
        self.shape = Shape::NestedMap;
        // States are in the order of their rows, not of their first mention as a target.
        if !self.states.is_closed {
            for member in members() {
                let name = member.key.text("a key")?;
                if self.is_row(&name, member.value) && !self.is_wildcard(&name) {
                    self.states.intern(&name);
                }
            }
        }
        let mut pairs = HashMap::default();
        for Member { key, value } in members() {
            let name = key.text("a key")?;
            if self.is_row(&name, value) {
                let source = self.source_named(&name, key)?;
                self.read_row(source, key, value)?;
            } else {
                self.shape = Shape::PairKeys;
                let (source, symbol) = self.read_pair(&name, key)?;
                if pairs.insert(name, value).is_some_and(|first| !first.agrees_with(value)) {
                    return Err(key.repeated());
                }
                self.read_targets(Tail::new(source, symbol), value)?;
            }
        }
        Ok(())
    }

    /// Whether a member of the map is a state with its row, and not a pair with its targets.
    fn is_row(&self, key: &str, value: Value<'a>) -> bool {
        let is_pair = || self.states.names.find(key).is_none() && key.contains(',');
        match value.kind() {
            Type::Object => {
                !(is_pair()
                    && self.keys.has(Context::Transition, value, Key::To)
                    && self.claim.is_some())
            }
            Type::List if value.items().any(Value::is_container) => true,
            Type::List | Type::Null => !is_pair(),
            _ => false,
        }
    }

    /// Whether a list has a row for each state, with a target for each symbol or a map of them.
    fn is_matrix(&self, list: Value<'a>) -> bool {
        let Some(first) = list.items().next().filter(|_| self.states.is_closed) else {
            return false;
        };
        let is_symbol =
            |item: Value<'_>| item.as_text().is_some_and(|text| self.symbols.allows(&text));
        let width = first.items().count();
        let is_triple = width == 3 && first.items().nth(1).is_some_and(is_symbol);
        let has_columns = self
            .symbols
            .declared
            .as_ref()
            .is_some_and(|symbols| symbols.len() == width && width > 0);
        let is_move = |member: Member<'a>| {
            is_symbol(member.key)
                && self.keys.meaning(Context::Transition, member.key).is_none()
                && self.are_targets(member.value)
        };
        let is_symbol_map =
            |item: Value<'a>| item.kind() == Type::Object && item.members().all(is_move);
        ((has_columns && !is_triple) || list.items().all(is_symbol_map))
            && list.items().count() == self.states.len()
    }

    fn read_list(&mut self, list: Value<'a>) -> Result<()> {
        self.shape = Shape::Triples;
        if list.items().next().is_some_and(|first| self.row_source(first).is_some()) {
            return self.read_row_objects(list);
        }
        self.refuse_rows_of_numbers(list)?;
        self.learn_transition_keys(list, &[Key::From, Key::To]);
        self.declare_listed_sources(list)?;
        let (mut count, mut are_all_states) = (0, true);
        for item in list.items() {
            count += 1;
            match item.kind() {
                Type::Object => {
                    self.shape = Shape::EdgeObjects;
                    self.read_edge_object(item, None, None)?;
                }
                Type::String => {
                    self.shape = Shape::PackedStrings;
                    self.read_packed(item)?;
                }
                _ => self.read_tuple(item, None)?,
            }
            let is_state =
                |name: Value<'a>| name.as_text().is_some_and(|name| self.states.has(&name));
            are_all_states = are_all_states && item.items().nth(1).is_some_and(is_state);
        }
        let could_be_matrix = count > 1 && count == self.states.len() && are_all_states;
        if could_be_matrix && self.symbols.declared.as_ref().is_none_or(|all| all.len() == 3) {
            self.notes.tell(Topic::Columns, list, || {
                "reading each list as [source, symbol, target]; if they are rows of targets, \
                 write {state: {symbol: target}}"
                    .to_owned()
            });
        }
        Ok(())
    }

    /// Numbered states, each with its targets on three symbols, could pass for triples. Keys that
    /// are not read, or a -1 for no target, show that the document says more than triples do.
    fn refuse_rows_of_numbers(&self, list: Value<'a>) -> Result<()> {
        let is_number = |item: Value<'a>| item.kind() == Type::Number;
        let is_row = |row: Value<'a>| row.items().count() == 3 && row.items().all(is_number);
        let has_gap = |row: Value<'a>| row.items().take(2).any(|item| item.raw() == "-1");
        let numbers = || list.all_texts().filter_map(|text| numeral(&*text));
        let is_matrix = self.symbols.declared.is_none()
            && list.items().all(is_row)
            && (self.notes.skipped().is_some() || list.items().any(has_gap))
            && numbers().max().is_some_and(|last| last + 1 == list.items().count() as u64);
        if !is_matrix {
            return Ok(());
        }
        Err(list
            .error(
                "these lists could be [source, symbol, target], or each state's targets",
                "list the symbols under \"alphabet\": rows of targets have one for each, in order",
            )
            .of_kind(ErrorKind::Ambiguous))
    }

    /// Reads `["p", "a", "q", "q", "a", "p"]`.
    fn read_flat_list(&mut self, list: Value<'a>) -> Result<()> {
        self.shape = Shape::Triples;
        self.notes.tell(Topic::Columns, list, || {
            "reading each three items as source, symbol and target; put them in lists to be sure".to_owned()
        });
        for &[source, symbol, target] in list.items().collect::<Vec<_>>().as_chunks().0 {
            let tail = Tail::new(
                self.source(source)?,
                self.symbols.intern(&symbol.text("a symbol")?, symbol),
            );
            self.add_target(tail, target)?;
        }
        Ok(())
    }

    /// `[p, q]` and `[q, p]` are one state, unless both have transitions: then they are tuples.
    fn declare_listed_sources(&mut self, list: Value<'a>) -> Result<()> {
        if self.states.are_lists && !self.states.is_closed {
            for item in list.items() {
                let source = item
                    .items()
                    .next()
                    .or_else(|| self.keys.find(Context::Transition, item, Key::From));
                if let Some(source) = source.filter(|source| source.kind() == Type::List) {
                    self.states.intern(&self.states.name_in(source)?);
                }
            }
        }
        Ok(())
    }

    /// The state of an object that holds its whole row, as in `{"state": "p", "a": "q", "b": "p"}`
    /// or `{"from": "p", "on": {"a": "q"}}`.
    fn row_source(&self, object: Value<'a>) -> Option<Value<'a>> {
        let source = self
            .keys
            .find(Context::Transition, object, Key::From)
            .or_else(|| self.name_of_object(object))?;
        let nested = self.keys.find(Context::State, object, Key::Transitions);
        let is_nested = nested.is_some_and(|row| {
            self.name_of_object(row).is_none()
                && (row.kind() == Type::Object
                    || row.items().any(|item| item.kind() == Type::Object))
        });
        let is_symbol = |member: &Member<'a>| {
            member.key.as_text().is_some_and(|key| {
                self.symbols.is_declared(&key)
                    || key.bytes().all(|byte| byte.is_ascii_digit())
                    || phrase::joined_symbol(&key).is_some()
                    || (key.len() == 1 && self.states.is_closed && self.are_targets(member.value))
            })
        };
        let has = |key| self.keys.has(Context::Transition, object, key);
        let is_flat = ![Key::To, Key::Symbol, Key::Label].into_iter().any(has)
            && object.members().any(|member| is_symbol(&member));
        (is_nested || is_flat).then_some(source)
    }

    fn read_row_objects(&mut self, list: Value<'a>) -> Result<()> {
        self.shape = Shape::StateObjects;
        let mut rows = Vec::new();
        for object in list.items() {
            let source = self
                .keys
                .find(Context::Transition, object, Key::From)
                .or_else(|| self.name_of_object(object));
            let source = source
                .ok_or_else(|| object.unexpected("a state with its transitions", EXPECTED))?;
            rows.push((self.state(source)?, object));
        }
        rows.into_iter().try_for_each(|(state, object)| self.read_flat_object(state, object))
    }

    /// Reads transitions on the empty word that stand apart: `{"p": ["q"]}`, `[["p", "q"]]`, or
    /// beside a matrix the targets of each state.
    pub(super) fn read_epsilon_moves(&mut self, all: Value<'a>) -> Result<()> {
        let epsilon = self.symbols.intern("", all);
        for Member { key, value } in all.members() {
            let source = self.source(key)?;
            self.add_targets(Tail::new(source, epsilon), value)?;
        }
        let are_rows = self.shape == Shape::Matrix
            && all.items().count() <= self.states.len()
            && all.items().any(|item| item.kind() != Type::Object && item.items().count() != 2);
        for (state, item) in all.items().enumerate() {
            if are_rows {
                self.add_targets(Tail::new(Source::State(StateId::new(state)), epsilon), item)?;
            } else if item.kind() == Type::Object {
                self.read_edge_object(item, None, Some(epsilon))?;
            } else if let [source, targets] = item.items().take(3).collect::<Vec<_>>()[..] {
                let source = self.source(source)?;
                self.add_targets(Tail::new(source, epsilon), targets)?;
            } else {
                return Err(item.unexpected("[source, target]", EXPECTED));
            }
        }
        Ok(())
    }

    /// Reads a Mealy machine's outputs that stand apart: `{"p": {"a": "x"}}` or `{"p,a": "x"}`.
    /// Says whether the map is of that sort, and not one of outputs of states.
    pub(super) fn read_edge_outputs(&mut self, map: Value<'a>) -> Result<bool> {
        let is_pair = |key: Value<'a>| {
            key.as_text().is_some_and(|key| {
                key.contains(',') && self.states.is_closed && !self.states.has(&key)
            })
        };
        if !map
            .members()
            .next()
            .is_some_and(|first| first.value.kind() == Type::Object || is_pair(first.key))
        {
            return Ok(false);
        }
        self.is_foreign = true;
        for Member { key, value } in map.members() {
            if value.kind() == Type::Object {
                let state = self.state(key)?;
                for Member { key, value } in value.members() {
                    let symbol = self.symbols.intern(&key.text("a key")?, key);
                    self.edge_outputs.insert((state, symbol), value);
                }
            } else if let (Source::State(state), symbol) =
                self.read_pair(&key.text("a key")?, key)?
            {
                self.edge_outputs.insert((state, symbol), value);
            }
        }
        Ok(true)
    }
}

/// Whether a list has only texts, starts with a bare name, and divides into threes.
pub(super) fn is_flat(list: Value<'_>) -> bool {
    let is_name = |text: &str| text.chars().all(|c| c.is_alphanumeric() || c == '_');
    list.items().next().and_then(Value::as_text).is_some_and(|first| is_name(&first))
        && list.as_texts().is_some_and(|texts| texts.len() % 3 == 0)
}
