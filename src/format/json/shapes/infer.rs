//! Learns what unknown keys of states and transitions mean, from the values under them.

use std::borrow::Cow;

use foldhash::HashSet;

use crate::format::json::reader::keys::{self, Context, Extra, Key, NAME_KEYS};
use crate::format::json::reader::{Reader, Topic};
use crate::format::json::text::{Member, Type, Value};
use crate::format::label;

/// How many objects, and how many of their keys, are looked at. The others are held to the result.
const SAMPLE: usize = 1000;
const MOST_KEYS: usize = 64;

/// Words for the parts of a transition that are too short for the vocabulary: in any other place,
/// they may be names or symbols.
const SHORT_KEYS: [(&str, Key); 5] = [
    ("de", Key::From),
    ("od", Key::From),
    ("le", Key::Symbol),
    ("lê", Key::Symbol),
    ("lit", Key::Symbol),
];

/// The values under one key, in a sample of like objects.
struct Column<'a> {
    key: Value<'a>,
    values: Vec<Value<'a>>,
}

impl<'a> Column<'a> {
    /// All the texts, if no value is deeper than a list of them.
    fn texts(&self) -> Option<Vec<Cow<'a, str>>> {
        let is_flag = self.values.iter().any(|value| value.kind() == Type::Boolean);
        let texts = self.values.iter().map(|value| value.as_texts()).collect::<Option<Vec<_>>>();
        texts.filter(|_| !is_flag).map(|texts| texts.concat())
    }

    fn name(&self) -> Cow<'a, str> {
        self.key.as_text().unwrap_or_default()
    }
}

fn columns<'a>(objects: &[Value<'a>], is_wanted: impl Fn(Member<'a>) -> bool) -> Vec<Column<'a>> {
    let mut columns: Vec<Column<'a>> = Vec::new();
    for member in objects.iter().flat_map(|object| object.members().take(MOST_KEYS)) {
        match columns.iter().position(|column| column.key.raw() == member.key.raw()) {
            Some(index) => columns[index].values.push(member.value),
            None if columns.len() < MOST_KEYS && is_wanted(member) => {
                columns.push(Column { key: member.key, values: vec![member.value] });
            }
            None => {}
        }
    }
    columns
}

fn sample<'a>(values: impl Iterator<Item = Value<'a>>) -> Vec<Value<'a>> {
    values.take(SAMPLE).filter(|value| value.kind() == Type::Object).collect()
}

impl<'a> Reader<'a> {
    fn learn(&mut self, context: Context, key: Value<'a>, meaning: Key, description: &str) {
        self.keys.learn(context, key, meaning);
        self.notes.by_shape(key, description);
    }

    /// Whether the value is a declared state, a list of them, or says that there is none.
    pub(super) fn are_targets(&self, value: Value<'a>) -> bool {
        let is_target =
            |name: &Cow<'_, str>| self.states.has(name) || self.states.is_no_target(name);
        value.as_texts().is_some_and(|names| names.iter().all(is_target))
    }

    /// Where states have no known key for their name, it is the first key if that tells them apart.
    pub(super) fn learn_name_key(&mut self, list: Value<'a>) {
        let Some(first) = list.items().next().filter(|&first| self.name_of_object(first).is_none())
        else {
            return;
        };
        let Some(member) =
            first.members().next().filter(|&member| self.keys.is_unknown(Context::State, member))
        else {
            return;
        };
        let objects = sample(list.items());
        let Some(column) = columns(&objects, |other| other.key.is(member.key)).pop() else {
            return;
        };
        let is_name = |value: &&Value<'a>| matches!(value.kind(), Type::String | Type::Number);
        let names: HashSet<_> =
            column.values.iter().filter(is_name).map(|name| name.raw()).collect();
        if names.len() == objects.len() && !self.may_be_symbol(&column.name()) {
            self.learn(Context::State, member.key, NAME_KEYS[0], "a state's name");
        }
    }

    fn may_be_symbol(&self, key: &str) -> bool {
        if self.symbols.declared.is_some() {
            self.symbols.is_declared(key)
        } else {
            key.chars().count() <= 1
        }
    }

    /// Finds the key that gives each state's role, and the one that holds its transitions.
    pub(super) fn learn_state_keys(
        &mut self,
        descriptions: impl Iterator<Item = Value<'a>>,
        has_transitions: bool,
    ) {
        let objects = sample(descriptions);
        let has_transitions = has_transitions
            || objects
                .iter()
                .any(|&object| self.keys.has(Context::State, object, Key::Transitions));
        let mut rows = Vec::new();
        for column in columns(&objects, |member| self.keys.is_unknown(Context::State, member)) {
            let is_role =
                |text: &Cow<'_, str>| keys::mark(text).is_some() && !self.states.has(text);
            if self.may_be_symbol(&column.name()) && !has_transitions {
                continue;
            } else if column.texts().is_some_and(|texts| texts.iter().any(is_role))
                && !column.values.iter().any(|&value| self.are_targets(value) && !value.is_blank())
            {
                self.learn(Context::State, column.key, Key::Type, "a state's role");
            } else if self.are_mostly_rows(&column.values) {
                rows.push(column.key);
            }
        }
        if rows.len() > 1 {
            // The transitions into a state may be listed too.
            rows.retain(|key| !keys::folded(key.raw()).starts_with("in"));
        }
        if let ([key], false) = (&rows[..], has_transitions) {
            self.learn(Context::State, *key, Key::Transitions, "a state's transitions");
        }
    }

    /// Most are enough, so that a slip in one is reported rather than hiding them all.
    fn are_mostly_rows(&self, values: &[Value<'a>]) -> bool {
        let filled = || values.iter().filter(|value| !value.is_blank());
        filled().filter(|&&value| self.is_like_row(value)).count() * 2 > filled().count()
    }

    /// Whether the value maps symbols to states, or lists transitions.
    fn is_like_row(&self, value: Value<'a>) -> bool {
        let has_target = |object| self.keys.has(Context::Transition, object, Key::To);
        let leads_on = |item: Value<'a>| {
            item.is_container() && item.all_texts().any(|text| self.states.has(&text))
        };
        match value.kind() {
            Type::Object => {
                !has_target(value)
                    && value
                        .children()
                        .all(|targets| self.are_targets(targets) || leads_on(targets))
            }
            Type::List => value.items().all(leads_on) || self.is_target_per_symbol(value),
            _ => false,
        }
    }

    /// Whether the value is a list with a target for each symbol of the alphabet.
    pub(super) fn is_target_per_symbol(&self, list: Value<'a>) -> bool {
        let has_length =
            |symbols: &Vec<_>| symbols.len() > 1 && symbols.len() == list.items().count();
        self.symbols.declared.as_ref().is_some_and(has_length) && self.are_targets(list)
    }

    /// Finds the keys of a transition's source, symbol and target, where the vocabulary has not all.
    /// `ends` are those of source and target that each transition must name.
    pub(super) fn learn_transition_keys(&mut self, list: Value<'a>, ends: &[Key]) {
        let Some(first) = list.items().next().filter(|first| first.kind() == Type::Object) else {
            return;
        };
        self.correct_source_key(list, first);
        for Member { key, .. } in first.members() {
            let short = SHORT_KEYS.iter().find(|(word, _)| *word == key.raw().trim_matches('"'));
            if let Some(&(_, meaning)) = short
                && !self.keys.has(Context::Transition, first, meaning)
            {
                self.keys.learn(Context::Transition, key, meaning);
            }
        }
        let has = |key| self.keys.has(Context::Transition, first, key);
        let lacks_symbol = ![Key::Symbol, Key::Label, Key::Action].into_iter().any(has);
        // Within its source, a transition's "state" is where it leads.
        let lacks = |end: &Key| !(has(*end) || (ends.len() == 1 && has(Key::From)));
        let missing: Vec<_> = ends.iter().copied().filter(lacks).collect();
        if missing.is_empty() && !lacks_symbol {
            return;
        }
        let objects = sample(list.items());
        let meaning = |column: &Column<'a>| self.keys.meaning(Context::Transition, column.key);
        let all: Vec<_> = columns(&objects, |_| true)
            .into_iter()
            .filter(|column| column.values.len() == objects.len())
            .filter_map(|column| Some((column.texts()?, column)))
            .collect();
        let is_open = |column: &Column<'a>| {
            let extra = Extra::of(Member { key: column.key, value: column.values[0] });
            let is_number = |value: &Value<'a>| matches!(value.kind(), Type::Number | Type::Null);
            // A key that has a meaning of its own stands for a missing part if its values fit.
            match meaning(column) {
                None => extra != Extra::Remark,
                Some(Key::Output) => missing.contains(&Key::To),
                Some(Key::Label) => missing.contains(&Key::To) && has(Key::Symbol),
                Some(Key::Weight) => lacks_symbol && !column.values.iter().all(is_number),
                Some(_) => false,
            }
        };
        let holds_states = |index: usize| {
            let texts = &all[index].0;
            if self.states.is_closed {
                let is_target = |text: &Cow<'_, str>| {
                    self.states.has(text)
                        || self.states.is_no_target(text)
                        || self.states.unpack(text).is_some()
                };
                return texts.iter().all(is_target);
            }
            let others = all.iter().enumerate().filter(|(other, (_, column))| {
                *other != index
                    && (is_open(column) || matches!(meaning(column), Some(Key::From | Key::To)))
            });
            let names: HashSet<_> = others.flat_map(|(_, (texts, _))| texts).collect();
            texts.iter().any(|text| names.contains(text) || self.states.has(text))
        };
        let (mut states, others): (Vec<_>, Vec<_>) = (0..all.len())
            .filter(|&index| is_open(&all[index].1))
            .partition(|&index| holds_states(index));
        let is_symbol =
            |text: &Cow<'_, str>| self.symbols.allows(text) || label::may_be_epsilon(text);
        let fits_alphabet = |index: &usize| all[*index].0.iter().all(is_symbol);
        let mut symbols: Vec<_> = others.into_iter().filter(fits_alphabet).collect();
        let is_by_order = missing.len() > 1 || states.len() > missing.len();
        // Numbers may be both states and symbols. The symbol then stands before the target.
        if lacks_symbol
            && symbols.is_empty()
            && states.len() == missing.len() + 1
            && missing.len() == ends.len()
        {
            let mut fitting = (0..states.len()).filter(|&at| fits_alphabet(&states[at]));
            let at =
                fitting.next().filter(|_| fitting.next().is_none()).unwrap_or(states.len() - 2);
            symbols.push(states.remove(at));
        }
        if symbols.is_empty() {
            symbols.extend(all.iter().position(|(_, column)| column.name() == "name"));
        }
        if states.len() < missing.len()
            || (states.len() > missing.len() && !missing.is_empty())
            || (lacks_symbol && symbols.len() != 1)
        {
            return;
        }
        if lacks_symbol {
            self.learn(Context::Transition, all[symbols[0]].1.key, Key::Symbol, "the symbol");
        }
        for (&end, index) in missing.iter().zip(states) {
            let description = if end == Key::From { "the source" } else { "the target" };
            self.learn(Context::Transition, all[index].1.key, end, description);
        }
        if is_by_order && !missing.is_empty() {
            self.notes.tell(Topic::FieldOrder, first, || {
                "taking a transition's keys in the order source, symbol, target; call them \"from\", \
                 \"symbol\" and \"to\" to be sure"
                    .to_owned()
            });
        }
    }

    /// The key `state` is the symbol after all, if it alone holds only declared symbols.
    fn correct_source_key(&mut self, list: Value<'a>, first: Value<'a>) {
        let meaning = |member: &Member<'a>| self.keys.meaning(Context::State, member.key);
        let is_symbol = |text: Cow<'_, str>| self.symbols.allows(&text) && !self.states.has(&text);
        let holds_symbol = |member: Member<'a>| member.value.as_text().is_some_and(is_symbol);
        let Some(source) = first.members().find(|member| meaning(member) == Some(Key::State))
        else {
            return;
        };
        let is_alone = self.symbols.declared.is_some()
            && first.members().filter(|&member| holds_symbol(member)).count() == 1;
        let in_all = || {
            list.items().take(SAMPLE).all(|item| {
                item.members()
                    .any(|member| member.key.raw() == source.key.raw() && holds_symbol(member))
            })
        };
        if is_alone && !self.keys.has(Context::Transition, first, Key::Symbol) && in_all() {
            self.learn(Context::Transition, source.key, Key::Symbol, "the symbol");
        }
    }
}
