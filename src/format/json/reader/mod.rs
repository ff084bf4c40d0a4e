//! What has been read so far, and the steps that all shapes share: sorting an object's keys, and
//! finding the state that a value names.

mod edges;
pub(crate) mod keys;
mod labels;
mod marks;
mod notes;
mod states;
mod symbols;

pub(crate) use edges::Source;
pub(crate) use labels::{Evidence, Labeller};
pub(crate) use marks::StateSet;
pub(crate) use notes::Topic;
pub(crate) use states::{States, unpack};
pub(crate) use symbols::Symbol;

use foldhash::HashMap;

use super::text::{Member, Type, Value};
use crate::automaton::{Machine, StateId, Weight};
use crate::error::{Error, Result};
use crate::format::ReadOptions;
use crate::format::label::{self, Beyond};
use crate::text::{numeral, quoted};
use keys::{Context, Extra, Fields, Key, Keys, NAME_KEYS};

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
    pub states: States,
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

    /// Sorts the members of a state or a transition. A fact may be given twice, if both agree.
    pub(crate) fn fields(&mut self, object: Value<'a>, context: Context) -> Result<Fields<'a>> {
        let mut fields = Fields::default();
        for member in object.members() {
            let Some(key) = self.keys.meaning(context, member.key) else {
                self.skip(member)?;
                continue;
            };
            let Some(first) = fields.insert(key, member) else { continue };
            let state = |value: Value<'a>| self.states.find(&value.as_text()?);
            let agree = match key {
                Key::From | Key::To => {
                    state(first.value).is_some_and(|one| Some(one) == state(member.value))
                }
                Key::Start | Key::Accepting => first.value.as_flag() == member.value.as_flag(),
                _ => false,
            };
            if !agree && !first.value.agrees_with(member.value) {
                return Err(disagreement(first, member));
            }
        }
        Ok(fields)
    }

    /// Passes over a member that is not read, if that is safe.
    pub(crate) fn skip(&mut self, member: Member<'a>) -> Result<()> {
        self.is_foreign = true;
        let Member { key, value } = member;
        if let Some(&extra) = self.harmless_keys.get(key.raw()) {
            if extra == Extra::Unknown {
                self.notes.skip(member);
            }
            return Ok(());
        }
        let name = key.as_text().unwrap_or_default();
        let moves_head = matches!(&*keys::folded(&name), "move" | "direction" | "dir" | "movement")
            && value.as_text().is_some_and(|text| is_head_move(&text));
        let beyond = if moves_head { Some(Beyond::Turing) } else { Beyond::with_part(&name) };
        match (Extra::of(member), beyond) {
            (Extra::Remark, _) => _ = self.harmless_keys.insert(key.raw(), Extra::Remark),
            (_, Some(beyond)) if !value.is_blank() => {
                let evidence = format!("it has the key {}", key.quoted());
                beyond.refuse(&evidence, Some(key.place()), self.options)?;
                self.harmless_keys.insert(key.raw(), Extra::Unknown);
                self.notes.skip(member);
            }
            (Extra::Unknown, None) => {
                self.harmless_keys.insert(key.raw(), Extra::Unknown);
                self.notes.skip(member);
            }
            _ if value.is_blank() => {}
            (Extra::Effect, _) if self.options.language_only => {}
            (Extra::Effect, _) => {
                return Err(key.error(
                    format!("dfamin cannot keep probabilities or actions, such as {}", key.quoted()),
                    "discard them with `language_only`; a cost goes under \"weight\" in its transition",
                ));
            }
            _ => {
                return Err(key.error(
                    format!("the key {} is not part of a finite automaton", key.quoted()),
                    "dfamin reads no machines with guards, timers or nested states; \
                     remove the key if it means something else",
                ));
            }
        }
        Ok(())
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
        if self.states.is_closed && !self.states.without_entry.contains(name) {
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
        if self.options.language_only || value.kind() == Type::Null {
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

/// Whether the text says where the head of a Turing machine goes.
pub(crate) fn is_head_move(text: &str) -> bool {
    matches!(text, "L" | "R")
        || ["left", "right"].iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// For two members of one meaning that say different things.
pub(crate) fn disagreement(first: Member<'_>, second: Member<'_>) -> Error {
    if first.key.raw() == second.key.raw() {
        return second.key.repeated();
    }
    let (one, other) = (first.key.quoted(), second.key.quoted());
    second.key.error(
        format!("the keys {one} and {other} mean the same, but disagree"),
        "keep one of them",
    )
}
