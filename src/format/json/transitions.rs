//! Transitions, in each of the layouts that people give them.

use foldhash::HashSet;

use super::keys::{self, Context, Fields, Key, Word};
use super::notes::Doubt;
use super::reader::{Reader, output_text};
use super::shape::{EXPECTED, Shape};
use super::symbols::{Symbol, Symbols};
use super::value::{Member, Type, Value};
use crate::automaton::{Edge, LabelId, StateId, SymbolId, join_pair};
use crate::error::Result;
use crate::text::counted;

/// What stands for no target, unless a state has that name.
pub(super) fn is_no_target(name: &str) -> bool {
    matches!(name, "" | "-" | "∅")
}

impl Symbols {
    /// The mark that a key in a row sets if its value is a flag such as `1` or `"yes"`. That takes
    /// a key such as `isFinal`, since `"final": 1` may be a transition on the symbol `final`.
    pub(super) fn plain_mark(&self, key: Value<'_>) -> Option<Key> {
        let starts_with_is = key.raw().as_bytes().get(1..3)?.eq_ignore_ascii_case(b"is");
        let mark = starts_with_is.then(|| keys::mark(Word::of(key).as_str()))??;
        (!self.is_declared(&key.as_text()?)).then_some(mark)
    }

    /// The mark that a member of a row sets, if it is not a transition.
    fn mark(&self, Member { key, value }: Member<'_>) -> Option<Key> {
        match value.kind() {
            Type::Boolean => keys::mark(Word::of(key).as_str()),
            _ => self.plain_mark(key).filter(|_| value.as_flag().is_some()),
        }
    }
}

impl<'a> Reader<'a> {
    pub(super) fn read_transitions(&mut self, all: Value<'a>) -> Result<()> {
        match all.kind() {
            Type::Object => self.read_map(all),
            Type::List if self.is_matrix(all) => {
                self.shape = Shape::Matrix;
                let mut rows = all.items().enumerate();
                rows.try_for_each(|(state, row)| self.read_row(StateId::new(state), row, row))
            }
            Type::List => self.read_list(all),
            _ => Err(all.unexpected("a map or a list of transitions", EXPECTED)),
        }
    }

    fn read_map(&mut self, map: Value<'a>) -> Result<()> {
        self.shape = Shape::NestedMap;
        // States are in the order of their rows, not of their first mention as a target.
        if !self.states.is_closed {
            for member in map.members() {
                let name = member.key.text("a key")?;
                if self.is_row(&name, member.value) {
                    self.states.names.intern(&name);
                }
            }
        }
        let mut pairs = HashSet::default();
        for Member { key, value } in map.members() {
            let name = key.text("a key")?;
            if self.is_row(&name, value) {
                let source = self.state_named(&name, key)?;
                self.read_row(source, key, value)?;
            } else {
                self.shape = Shape::PairKeys;
                let (source, symbol) = self.read_pair(&name, key)?;
                if !pairs.insert(name) {
                    return Err(key.repeated());
                }
                self.read_targets(source, symbol, value)?;
            }
        }
        Ok(())
    }

    /// Whether a member of the map is a state with its row, and not a pair with its targets.
    fn is_row(&self, key: &str, value: Value<'a>) -> bool {
        let is_pair = || self.states.names.find(key).is_none() && key.contains(',');
        match value.kind() {
            Type::Object => true,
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
        self.symbols.declared.as_ref().is_some_and(|symbols| symbols.len() == width && width > 0)
            && !is_triple
            && list.items().count() == self.states.names.len()
    }

    fn read_list(&mut self, list: Value<'a>) -> Result<()> {
        self.shape = Shape::Triples;
        let (mut count, mut are_all_states) = (0, true);
        for item in list.items() {
            count += 1;
            are_all_states &= item.kind() == Type::List;
            match item.kind() {
                Type::Object => {
                    self.shape = Shape::EdgeObjects;
                    self.read_edge_object(item, None, None)?;
                }
                Type::String => {
                    self.shape = Shape::PackedStrings;
                    self.read_packed(item)?;
                }
                _ => {
                    let [source, symbols, targets] = tuple(item, "[source, symbol, target]")?;
                    let source = self.state(source)?;
                    self.read_product(source, symbols, targets, None)?;
                    are_all_states = are_all_states && self.is_state(symbols);
                }
            }
        }
        let could_be_matrix = count > 1 && count == self.states.names.len() && are_all_states;
        if could_be_matrix && self.symbols.declared.as_ref().is_none_or(|all| all.len() == 3) {
            self.notes.doubt(Doubt::Columns, list, || {
                "reading each list as [source, symbol, target]; if they are rows of targets, \
                 write {state: {symbol: target}}"
                    .to_owned()
            });
        }
        Ok(())
    }

    fn is_state(&self, name: Value<'a>) -> bool {
        name.as_text().is_some_and(|name| self.states.find(&name).is_some())
    }

    /// Reads all the transitions out of one state, which stand under `key`.
    pub(super) fn read_row(
        &mut self,
        source: StateId,
        key: Value<'a>,
        row: Value<'a>,
    ) -> Result<()> {
        if !self.states.open_row(source) {
            return Err(key.repeated());
        }
        self.is_foreign |= row.kind() != Type::Object;
        match row.kind() {
            Type::Null => Ok(()),
            Type::Object => self.read_symbol_map(source, row),
            Type::List if self.shape == Shape::Matrix || row.items().any(|i| !i.is_container()) => {
                self.read_columns(source, row)
            }
            Type::List => row.items().try_for_each(|item| {
                if item.kind() == Type::Object {
                    return self.read_edge_object(item, Some(source), None);
                }
                let [symbols, targets] = tuple(item, "[symbol, target]")?;
                self.read_product(source, symbols, targets, None)
            }),
            _ => Err(row.unexpected("a map from symbols to targets", EXPECTED)),
        }
    }

    fn read_symbol_map(&mut self, source: StateId, row: Value<'a>) -> Result<()> {
        self.symbols.open_row();
        let mut flags = None;
        for member @ Member { key, value } in row.members() {
            if let Some(mark) = self.symbols.mark(member) {
                flags.get_or_insert_with(Fields::default).insert(mark, member)?;
                continue;
            }
            if value.kind() == Type::Boolean {
                return Err(key.error(
                    format!("dfamin does not know the flag {}", key.quoted()),
                    "call it \"start\" or \"accepting\" if it is one of those, or remove it",
                ));
            }
            let symbol = self.symbol(&key.text("a key")?, key)?;
            if !self.symbols.enter(symbol) {
                return Err(key.repeated());
            }
            self.read_targets(source, symbol, value)?;
        }
        flags.map_or(Ok(()), |flags| self.read_flags(source, &flags))
    }

    /// Reads a row that has one target for each symbol of the alphabet.
    fn read_columns(&mut self, source: StateId, row: Value<'a>) -> Result<()> {
        let symbols = self.symbols.declared.clone().filter(|all| all.len() == row.items().count());
        let symbols = symbols.ok_or_else(|| {
            row.error("this list does not have one target for each symbol of an alphabet", EXPECTED)
        })?;
        self.notes.doubt(Doubt::Columns, row, || {
            "reading each list as a state's targets, in the order of the alphabet".to_owned()
        });
        let mut cells = symbols.into_iter().zip(row.items());
        cells.try_for_each(|(symbol, targets)| self.read_targets(source, symbol, targets))
    }

    fn read_targets(&mut self, source: StateId, symbol: Symbol, targets: Value<'a>) -> Result<()> {
        targets.one_or_many().try_for_each(|target| match target.kind() {
            Type::Object => self.read_edge_object(target, Some(source), Some(symbol)),
            _ => self.read_target(source, self.symbols.label(symbol), target),
        })
    }

    fn read_target(&mut self, source: StateId, label: LabelId, target: Value<'a>) -> Result<()> {
        self.add_edge(source, label, &target.text("a state's name")?, target)
    }

    pub(super) fn add_edge(
        &mut self,
        source: StateId,
        label: LabelId,
        target: &str,
        at: Value<'a>,
    ) -> Result<()> {
        if !is_no_target(target) || self.states.find(target).is_some() {
            let target = self.state_named(target, at)?;
            self.edges.push(source, Edge { symbol: SymbolId::new(label.index()), target });
        }
        Ok(())
    }

    /// Reads a transition whose source and symbol may be known from where it stands.
    fn read_edge_object(
        &mut self,
        object: Value<'a>,
        source: Option<StateId>,
        symbol: Option<Symbol>,
    ) -> Result<()> {
        let fields = self.fields(object, Context::Transition)?;
        let lacks = |reader: &Self, part: &str| {
            object.error(
                reader.with_skipped(&format!("this transition has no {part}")),
                "write it as {\"from\": \"p\", \"symbol\": \"a\", \"to\": \"q\"}",
            )
        };
        let (from, targets) = match (fields.member(Key::From), fields.get(Key::To)) {
            (from, Some(targets)) => (from.map(|from| from.value), targets),
            // Within its source, a transition's "state" is where it leads.
            (Some(from), None) if source.is_some() && Word::of(from.key).as_str() == "state" => {
                (None, from.value)
            }
            _ => return Err(lacks(self, "target")),
        };
        let named = from.map(|from| self.state(from)).transpose()?;
        let source = source.or(named).ok_or_else(|| lacks(self, "source"))?;
        if named.is_some_and(|named| named != source) {
            let problem = "this transition stands under another state than its source";
            return Err(object.error(problem, "move it, or correct its source"));
        }

        let mut spellings =
            [Key::Symbol, Key::Label, Key::Action].into_iter().filter_map(|key| fields.member(key));
        let symbols = if symbol.is_none() { spellings.next() } else { None };
        spellings.try_for_each(|unused| self.skip(unused))?;
        let output = fields.get(Key::Output).filter(|output| output.kind() != Type::Null);
        let weight = fields.get(Key::Weight).map(|weight| self.weight(weight)).transpose()?;
        let first = self.edges.edges.len();
        match (symbol, symbols) {
            (Some(symbol), _) => self.add_edges(source, symbol, targets, output),
            (None, Some(symbols)) => self.read_product(source, symbols.value, targets, output),
            (None, None) => Err(lacks(self, "symbol")),
        }?;
        if let Some(weight) = weight {
            for edge in &self.edges.edges[first..] {
                let label = LabelId::new(edge.symbol.index());
                self.builder.add_weighted_edge(source, label, edge.target, weight);
            }
        }
        Ok(())
    }

    /// Reads a transition that may have a list of symbols and a list of targets.
    fn read_product(
        &mut self,
        source: StateId,
        symbols: Value<'a>,
        targets: Value<'a>,
        output: Option<Value<'a>>,
    ) -> Result<()> {
        if symbols.kind() == Type::Null {
            let epsilon = self.symbol("", symbols)?;
            return self.add_edges(source, epsilon, targets, output);
        }
        if symbols.kind() == Type::List {
            if symbols.is_blank() {
                let fix = "remove the transition, or write \"\" for the empty word";
                return Err(symbols.error("this list has no symbols", fix));
            }
            let count = symbols.items().count().saturating_mul(targets.one_or_many().count());
            let total = self.edges.edges.len().saturating_add(count);
            self.options.limits.check_growth(total, "pairing lists of symbols and targets")?;
        }
        symbols.one_or_many().try_for_each(|symbol| {
            let symbol = self.symbol(&symbol.text("a symbol")?, symbol)?;
            self.add_edges(source, symbol, targets, output)
        })
    }

    fn add_edges(
        &mut self,
        source: StateId,
        symbol: Symbol,
        targets: Value<'a>,
        output: Option<Value<'a>>,
    ) -> Result<()> {
        let mut label = self.symbols.label(symbol);
        if let Some(at) = output {
            let output = output_text(at)?;
            if self.symbols.has_pairs {
                let input =
                    if label == LabelId::EPSILON { "" } else { self.symbols.spelling(symbol) };
                if !(input.is_empty() && output.is_empty()) {
                    label = self.builder.token(&join_pair(input, &output));
                }
            } else {
                self.mealy_output.get_or_insert(at);
                if !self.options.language_only {
                    label = self.builder.with_output(label, &output);
                }
            }
        }
        targets.one_or_many().try_for_each(|target| self.read_target(source, label, target))
    }
}

/// The items of a list that must have the form `form`.
fn tuple<'a, const N: usize>(list: Value<'a>, form: &str) -> Result<[Value<'a>; N]> {
    let (mut items, mut count) = ([list; N], 0);
    for item in list.items() {
        items[count.min(N - 1)] = item;
        count += 1;
    }
    match list.kind() {
        Type::List if count == N => Ok(items),
        Type::List => Err(list.error(
            format!("expected {form}, but this list has {}", counted(count, "item")),
            "write it so, or as {\"from\": \"p\", \"symbol\": \"a\", \"to\": \"q\"}, which may \
             also have an \"output\"; rows of targets need \"states\" and \"alphabet\"",
        )),
        _ => Err(list.unexpected(form, EXPECTED)),
    }
}
