//! The shapes that people give an automaton.
//!
//! A document is first read by its keys, in the usual way. If that fails, or gives transitions that
//! do not hang together, the other [`Plan`]s are tried, and one that alone fits is taken.

mod declarations;
mod edge_objects;
mod infer;
mod judge;
mod lists;
mod locate;
mod machine;
mod packed;
mod parts;
mod plan;
mod reordered;
mod rows;
mod state_objects;
mod targets;
mod transitions;

pub(super) use locate::{Found, MOST_WRAPPERS, automata};
pub(super) use plan::Plan;

use foldhash::HashSet;

use super::reader::keys::{Context, Key};
use super::reader::{Reader, Topic};
use super::text::Value;
use crate::error::{Error, ErrorKind, Result};
use crate::format::{Draft, ReadOptions};
use declarations::Numbering;
use plan::Choices;
use reordered::SymbolPlace;

/// One reading of an automaton that found transitions.
pub(super) struct Reading {
    /// The fault may be in what is decided last: labels, marks and outputs.
    pub draft: Result<Draft>,
    /// Whether the transitions hang together.
    is_connected: bool,
    /// Whether a declared alphabet could still show that the fields are in another order.
    has_alphabet: bool,
    /// The texts that it took for names, but that are lists of states.
    packed: HashSet<String>,
}

impl Reading {
    pub(super) fn fits(&self) -> bool {
        self.is_connected && self.packed.is_empty() && self.draft.is_ok()
    }
}

pub(super) fn read<'a>(
    found: &Found<'a>,
    document_bytes: usize,
    options: &'a ReadOptions,
) -> Result<Reading> {
    let attempt = |plan: Plan<'a>| {
        let read = |packed| {
            let mut reader = Reader::new(document_bytes, options);
            reader.states.packed = packed;
            reader.read(found, plan, |reader, all| match plan.symbol {
                SymbolPlace::Middle => reader.read_transitions(all),
                place => reader.read_reordered(all, place),
            })
        };
        let first = read(HashSet::default())?;
        if first.packed.is_empty() { Ok(first) } else { read(first.packed) }
    };
    let usual = attempt(Plan::default());
    let fault = usual.as_ref().map_or_else(Some, |reading| reading.draft.as_ref().err());
    let is_final = fault.is_some_and(|error| !matches!(error, Error::Input { .. }));
    if is_final || usual.as_ref().is_ok_and(Reading::fits) {
        return usual;
    }
    let choices = Choices::of(found);
    let fit = |transitions, symbol| {
        let plans =
            choices.numberings.iter().map(|&numbering| Plan { transitions, symbol, numbering });
        let is_usual = |plan: &Plan<'a>| {
            plan.transitions.is_none()
                && plan.symbol == SymbolPlace::Middle
                && plan.numbering == Numbering::FromZero
        };
        plans
            .filter(|plan| !is_usual(plan))
            .find_map(|plan| attempt(plan).ok().filter(Reading::fits))
    };
    let fit_in_any_order = |key: Option<Value<'a>>| {
        let reordered = || match (fit(key, SymbolPlace::First), fit(key, SymbolPlace::Last)) {
            (Some(reading), None) | (None, Some(reading)) => Some(reading),
            _ => None,
        };
        let is_in_order = || {
            let plan = Plan { transitions: key, ..Plan::default() };
            attempt(plan).is_ok_and(|reading| reading.is_connected && !reading.has_alphabet)
        };
        let reading = fit(key, SymbolPlace::Middle).or_else(|| (!is_in_order()).then(reordered)?);
        Some((key, reading?))
    };
    let keys = [None].into_iter().chain(choices.keys.iter().copied().map(Some));
    let mut fitting = keys.filter_map(fit_in_any_order);
    match (fitting.next(), fitting.next()) {
        (Some((Some(one), _)), Some((Some(other), _))) => Err(other.error(
            format!(
                "the transitions could stand under {} or under {}",
                one.quoted(),
                other.quoted()
            ),
            "call the right key \"transitions\"",
        )),
        (Some((_, reading)), _) => Ok(reading),
        // A key that holds the transitions tells more of what is wrong than one that is missing.
        (None, _) => {
            let under = |&key| attempt(Plan { transitions: Some(key), ..Plan::default() });
            let tells_more = |reading: &Result<Reading>| match reading {
                Ok(reading) => reading.is_connected,
                Err(error) => error.kind() == ErrorKind::Ambiguous,
            };
            choices.keys.iter().map(under).find(tells_more).unwrap_or(usual)
        }
    }
}

impl<'a> Reader<'a> {
    /// Reads the parts of an automaton in the order in which they depend on each other.
    pub(super) fn read(
        mut self,
        found: &Found<'a>,
        plan: Plan<'a>,
        read_transitions: impl FnOnce(&mut Self, Value<'a>) -> Result<()>,
    ) -> Result<Reading> {
        self.options.limits.check_time("reading the file")?;
        if let Some(key) = plan.transitions {
            self.keys.learn(Context::Automaton, key, Key::Transitions);
            self.notes.by_shape(key, "the transitions");
        }
        let parts = self.sort_parts(found)?;
        let get = |key| parts.fields.get(key);
        let is_set = |key| get(key).map_or(Ok(false), Value::flag);
        self.symbols.has_classes = is_set(Key::Classes)?;
        self.symbols.has_pairs |= is_set(Key::Transducer)?;
        self.symbols.epsilon = get(Key::Epsilon).and_then(Value::as_text).map(String::from);
        get(Key::Type).map(|name| self.read_type(name)).transpose()?;
        get(Key::Semiring).map(|name| self.read_semiring(name)).transpose()?;
        get(Key::Alphabet).map(|alphabet| self.read_alphabet(alphabet)).transpose()?;
        let described = self.declare_states(&parts, plan.numbering)?;
        let has_edge_outputs =
            get(Key::Output).map_or(Ok(false), |map| self.read_edge_outputs(map))?;
        self.read_descriptions(&described, get(Key::Transitions).is_some())?;
        get(Key::Transitions).map(|all| read_transitions(&mut self, all)).transpose()?;
        get(Key::Epsilon)
            .filter(|all| all.is_container())
            .map(|all| self.read_epsilon_moves(all))
            .transpose()?;
        self.states.allows_bare_accepting = false;
        self.read_lists(&parts.fields, has_edge_outputs)?;
        self.infer_lists(&parts)?;
        self.settle_wildcards();
        let ends = (!self.states.is_closed).then(|| self.ends());
        let is_connected = self.judge(&parts, plan, ends.as_ref())?;
        let has_alphabet = self.symbols.declared.is_some();
        let packed = ends.map(|ends| self.packed_names(&ends)).unwrap_or_default();
        Ok(Reading { draft: self.finish(), is_connected, has_alphabet, packed })
    }

    /// `*` as a source is every state, unless the document has a state of that name.
    fn settle_wildcards(&mut self) {
        let Some((name, at)) = self.wildcard.take() else { return };
        self.is_foreign = true;
        match self.states.find(&name) {
            Some(state) => self.edges.settle_wildcards(state),
            None if self.options.dialect.is_some() => {}
            None => self.notes.tell(Topic::AnyState, at, || {
                format!(
                    "taking the source {name:?} for every state that has no transition of its own on \
                     the symbol (confirm with `dialect = generic`, or override with `dialect = literal`)"
                )
            }),
        }
    }
}
