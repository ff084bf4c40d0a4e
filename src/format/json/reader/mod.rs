//! What has been read so far, and the step that all shapes share: finding the state that a value names.

mod edges;
pub(crate) mod keys;
mod labels;
mod marks;
mod members;
mod notes;
mod states;
mod symbols;

pub(crate) use edges::Source;
pub(crate) use labels::{Evidence, Labeller};
pub(crate) use marks::StateSet;
pub(crate) use members::{disagreement, is_head_move};
pub(crate) use notes::Topic;
pub(crate) use states::{States, inside_brackets, listed_names, unpack};
pub(crate) use symbols::Symbol;

use foldhash::HashMap;

use super::text::{Type, Value};
use crate::automaton::{Machine, StateId, Weight};
use crate::error::Result;
use crate::format::ReadOptions;
use crate::format::label;
use crate::text::{numeral, quoted};
use keys::{Context, Extra, Key, Keys, NAME_KEYS};

/// The advice where nothing more exact can be said.
pub(crate) const EXPECTED: &str = "write it as {\"states\": [\"p\", \"q\"], \"alphabet\": [\"a\"], \
    \"start\": \"p\", \"accepting\": [\"q\"], \"transitions\": {\"p\": {\"a\": \"q\"}}}";

/// How a document lays out its transitions.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Shape {
    NestedMap,
    Triples,
    EdgeObjects,
    PairKeys,
    PackedStrings,
    Matrix,
    StateObjects,
    TopLevelStates,
    SymbolFirst,
    SymbolLast,
}

impl Shape {
    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::NestedMap => "nested-map",
            Self::Triples => "triples",
            Self::EdgeObjects => "edge-objects",
            Self::PairKeys => "pair-keys",
            Self::PackedStrings => "packed-strings",
            Self::Matrix => "matrix",
            Self::StateObjects => "state-objects",
            Self::TopLevelStates => "top-level-states",
            Self::SymbolFirst => "symbol-first",
            Self::SymbolLast => "symbol-last",
        }
    }
}

pub(crate) struct Reader<'a> {
    pub options: &'a ReadOptions,
    pub keys: Keys<'a>,
    pub states: States<'a>,
    /// The states whose transitions have been listed.
    pub with_row: StateSet,
    pub marks: marks::Marks<'a>,
    pub symbols: symbols::Symbols<'a>,
    pub edges: edges::Edges,
    /// A Mealy machine's outputs, where they stand apart from its transitions.
    pub edge_outputs: HashMap<(StateId, Symbol), Value<'a>>,
    pub notes: notes::Notes<'a>,
    pub shape: Shape,
    /// Whether the document has anything that dfamin's own shape has not.
    pub is_foreign: bool,
    /// The kind of machine that the document claims to be, and where.
    pub claim: Option<(Machine, Value<'a>)>,
    pub claims_determinism: bool,
    pub names_semiring: bool,
    first_weight: Option<Value<'a>>,
    /// Whether a number that is no state's name stands for the state at that index.
    pub allows_indices: bool,
    /// The first source that stands for every state, and where.
    pub wildcard: Option<(String, Value<'a>)>,
    /// The keys that have been skipped once and may be again, with what they hold.
    harmless_keys: HashMap<&'a str, Extra>,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(document_bytes: usize, options: &'a ReadOptions) -> Self {
        Self {
            options,
            keys: Keys::default(),
            states: States::new(document_bytes),
            with_row: StateSet::default(),
            marks: Default::default(),
            symbols: Default::default(),
            edges: Default::default(),
            edge_outputs: HashMap::default(),
            notes: Default::default(),
            shape: Shape::StateObjects,
            is_foreign: false,
            claim: None,
            claims_determinism: false,
            names_semiring: false,
            first_weight: None,
            allows_indices: false,
            wildcard: None,
            harmless_keys: HashMap::default(),
        }
    }

    /// Call before pairing so many sources, symbols and targets, which can outgrow the document.
    pub(crate) fn check_growth(&self, counts: [usize; 3]) -> Result<()> {
        let count = counts.into_iter().fold(1, usize::saturating_mul);
        if count <= counts.into_iter().sum() {
            return Ok(());
        }
        let total = self.edges.len().saturating_add(count);
        self.options.limits.check_growth(total, "pairing lists of symbols and targets")
    }

    /// The state that a value names. An object names it as the state's own object does.
    pub(crate) fn state(&mut self, value: Value<'a>) -> Result<StateId> {
        let name = self.name_of_object(value).unwrap_or(value);
        self.state_named(&self.states.name_in(name)?, name)
    }

    pub(crate) fn name_of_object(&self, object: Value<'a>) -> Option<Value<'a>> {
        (object.kind() == Type::Object).then_some(())?;
        NAME_KEYS.into_iter().find_map(|key| self.keys.find(Context::State, object, key))
    }

    #[inline]
    pub(crate) fn state_named(&mut self, name: &str, at: Value<'a>) -> Result<StateId> {
        self.states.find(name).map_or_else(|| self.new_state(name, at), Ok)
    }

    fn new_state(&mut self, name: &str, at: Value<'a>) -> Result<StateId> {
        let index =
            numeral(name).filter(|&index| self.allows_indices && index < self.states.len() as u64);
        if let Some(index) = index {
            self.notes.tell(Topic::StatesByIndex, at, || {
                "taking numbers for places in the list of states, from 0; write the names to be sure".to_owned()
            });
            return Ok(StateId::new(index as usize));
        }
        if self.states.is_closed
            && !(self.states.allows_bare_accepting && self.states.is_listed_as_accepting(name))
        {
            return Err(self.states.undeclared(name, at));
        }
        if name.contains(',') && !name.starts_with(['{', '(', '[', '<']) {
            self.notes.tell(Topic::StateSet, at, || {
                format!("reading {} as one state; several states go in a list", quoted(name))
            });
        }
        Ok(self.states.intern(name))
    }

    /// Whether the name stands for every state.
    pub(crate) fn is_wildcard(&self, name: &str) -> bool {
        label::is_any_state(name) && !self.states.has(name) && !label::is_literal(self.options)
    }

    pub(crate) fn source_named(&mut self, name: &str, at: Value<'a>) -> Result<Source> {
        if self.is_wildcard(name) {
            self.wildcard.get_or_insert((name.to_owned(), at));
            return Ok(Source::Any);
        }
        self.state_named(name, at).map(Source::State)
    }

    pub(crate) fn source(&mut self, value: Value<'a>) -> Result<Source> {
        let name = self.name_of_object(value).unwrap_or(value);
        self.source_named(&self.states.name_in(name)?, name)
    }

    pub(crate) fn mark(
        &mut self,
        state: StateId,
        mark: Key,
        is_set: bool,
        at: Value<'a>,
    ) -> Result<()> {
        self.marks.set(state, mark, is_set, at, &self.states)
    }

    pub(crate) fn give_output(
        &mut self,
        state: StateId,
        key: Key,
        output: Value<'a>,
    ) -> Result<()> {
        self.marks.give_output(state, key, output, &self.states)
    }

    /// The weight that a value spells. It is zero where only the language is wanted.
    pub(crate) fn weight(&mut self, value: Value<'a>) -> Result<Weight> {
        if self.options.language_only {
            return Ok(Weight::ZERO);
        }
        // A program writes null for a weight that it has not, but also for an infinite one.
        let is_null = value.kind() == Type::Null;
        let first = *self.first_weight.get_or_insert(value);
        if is_null != (first.kind() == Type::Null) || (is_null && self.names_semiring) {
            return Err(if is_null { value } else { first }.error(
                "among weights, null could mean no cost or an infinite one",
                "write 0, or remove the transition; or discard the weights with `language_only`",
            ));
        }
        if is_null {
            return Ok(Weight::ZERO);
        }
        let weight = value.as_text().and_then(|text| Weight::new(text.parse().ok()?));
        if !self.names_semiring {
            self.notes.tell(Topic::Weights, value, || {
                "taking weights for costs that add up; confirm that with \"semiring\": \"tropical\", \
                 or discard them with `language_only`"
                    .to_owned()
            });
        }
        weight.ok_or_else(|| {
            value.unexpected(
                "a weight",
                "write a finite number, or discard the weights with `language_only`",
            )
        })
    }
}
