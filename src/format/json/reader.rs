//! Reads the parts of an automaton in the order in which they depend on each other.

use std::borrow::Cow;

use super::keys::{Key, Word};
use super::notes::{Doubt, Notes};
use super::shape::{Parts, Shape};
use super::states::States;
use super::symbols::Symbols;
use super::value::{Type, Value};
use crate::automaton::{Builder, EdgeList, Machine, StateId, Weight};
use crate::error::Result;
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};

pub(super) struct Reader<'a> {
    pub options: &'a ReadOptions,
    pub builder: Builder,
    pub states: States<'a>,
    pub symbols: Symbols,
    pub edges: EdgeList,
    pub notes: Notes<'a>,
    pub shape: Shape,
    /// Whether the document has anything that dfamin's own shape has not.
    pub is_foreign: bool,
    /// The kind of machine that the document claims to be, and where.
    claim: Option<(Machine, Value<'a>)>,
    /// The first output on a transition of a Mealy machine.
    pub mealy_output: Option<Value<'a>>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(text: &'a str, options: &'a ReadOptions) -> Self {
        Self {
            options,
            builder: options.builder(),
            states: States::new(text.len()),
            symbols: Symbols::default(),
            edges: EdgeList::default(),
            notes: Notes::default(),
            shape: Shape::StateObjects,
            is_foreign: false,
            claim: None,
            mealy_output: None,
        }
    }

    pub(super) fn read(
        mut self,
        parts: &Parts<'a>,
        read_transitions: impl FnOnce(&mut Self, Value<'a>) -> Result<()>,
    ) -> Result<Draft> {
        let fields = &parts.fields;
        let is_set = |key| fields.get(key).map_or(Ok(false), Value::flag);
        self.symbols.has_classes = is_set(Key::Classes)?;
        self.symbols.has_pairs |= is_set(Key::Transducer)?;
        fields.get(Key::Type).map(|name| self.read_type(name)).transpose()?;
        fields.get(Key::Alphabet).map(|alphabet| self.read_alphabet(alphabet)).transpose()?;
        self.read_states(parts)?;
        fields.get(Key::Transitions).map(|all| read_transitions(&mut self, all)).transpose()?;
        self.read_marks(fields)?;
        for member in fields.get(Key::Entries).into_iter().flat_map(Value::members) {
            let state = self.state(member.value)?;
            self.builder.add_entry(&member.key.text("a key")?, state);
        }
        for member in fields.get(Key::FinalWeights).into_iter().flat_map(Value::members) {
            let (state, weight) = (self.state(member.key)?, self.weight(member.value)?);
            self.builder.set_final_weight(state, weight);
        }
        self.settle_outputs()?;

        if self.symbols.has_pairs {
            self.builder.set_transducer();
        }
        let is_stated = self.states.is_accepting_stated;
        let is_unsaid = !is_stated && self.builder.machine() == Machine::Acceptor;
        if is_unsaid
            && self.options.accepting.is_empty()
            && let Some((key, _)) = self.notes.skipped()
        {
            return Err(key.error(
                self.with_skipped("no state is marked as accepting"),
                "list them under \"accepting\", or name each with `accepting = STATE`",
            ));
        }
        let no_accepting = if is_stated { NoAccepting::Stated } else { NoAccepting::Refused };
        let is_own = self.shape == Shape::NestedMap && !self.is_foreign;
        let dialect = if is_own { "dfamin" } else { self.shape.name() };
        self.builder.add_edges(self.edges);
        let mut draft = Draft::new(self.builder, self.states.names, dialect, no_accepting);
        draft.notes = self
            .notes
            .into_lines()
            .into_iter()
            .map(|text| Note::new(NoteKind::GuessedLayout, text))
            .collect();
        Ok(draft)
    }

    pub(super) fn weight(&self, value: Value<'a>) -> Result<Weight> {
        let weight = value.as_text().and_then(|text| Weight::new(text.parse().ok()?));
        weight.ok_or_else(|| value.unexpected("a weight", "write a finite number"))
    }

    pub(super) fn read_type(&mut self, name: Value<'a>) -> Result<()> {
        let word = Word::of(name);
        let has = |parts: &[&str]| parts.iter().any(|part| word.as_str().contains(part));
        let others = ["pda", "pushdown", "turing", "grammar", "buchi", "büchi", "rabin", "parity"];
        if has(&["moore"]) {
            self.claim = Some((Machine::Moore, name));
        } else if has(&["mealy"]) {
            self.claim = Some((Machine::Mealy, name));
        } else if has(&["transducer", "fst"]) {
            self.symbols.has_pairs = true;
        } else if has(&others) || matches!(word.as_str(), "tm" | "dtm" | "ntm" | "nba" | "dba") {
            return Err(name.error(
                format!(
                    "a machine of type {} is not an automaton on finite words with finite memory",
                    name.quoted()
                ),
                "give a DFA, an NFA, or a Moore or Mealy machine",
            ));
        } else {
            self.is_foreign = true;
            if !has(&["dfa", "nfa", "fsa", "fsm", "finite", "deterministic"])
                && word.as_str() != "fa"
            {
                self.notes.doubt(Doubt::MachineType, name, || {
                    format!("the type {} is unknown; reading a finite automaton", name.quoted())
                });
            }
        }
        Ok(())
    }

    /// Decides between an acceptor, a lexer, and a Moore or Mealy machine.
    fn settle_outputs(&mut self) -> Result<()> {
        let states = &self.states;
        let accepting_count = states.accepting.count_ones(..);
        let state_output = states.outputs.first().map(|&(_, output)| output);
        let moore_output = state_output.filter(|_| accepting_count == 0 && !states.has_tokens);
        let machine = (self.mealy_output.map(|output| (Machine::Mealy, output)))
            .or(self.claim)
            .or(moore_output.map(|output| (Machine::Moore, output)));
        if self.options.language_only && accepting_count > 0 {
            return Ok(());
        }
        match (machine, state_output) {
            (Some((_, at)), _) if (1..states.names.len()).contains(&accepting_count) => {
                return Err(at.error(
                    "a Moore or Mealy machine has no accepting states, but here some are marked",
                    "remove the marks, discard the outputs with `language_only`, \
                     or add \"transducer\": true to read inputs and outputs as pairs",
                ));
            }
            (Some((Machine::Mealy, _)), Some(output)) if !self.options.language_only => {
                return Err(output.error(
                    "a Mealy machine has its outputs on transitions, but this is on a state",
                    "keep one sort of output, or discard all with `language_only`",
                ));
            }
            // Only the language is wanted, so no label has the output that `Mealy` would ask for.
            (Some(_), _) if self.options.language_only => self.accept_everywhere(),
            (Some((machine, _)), _) => self.builder.set_machine(machine),
            (None, _) => {}
        }
        for &(state, output) in &self.states.outputs {
            if accepting_count > 0 && !self.states.accepting.contains(state.index()) {
                return Err(output.error(
                    "this state has an output but does not accept",
                    "make it accept, remove all accepting marks to get a Moore machine, \
                     or discard the outputs with `language_only`",
                ));
            }
            self.builder.set_output(state, &output_text(output)?);
            self.states.is_accepting_stated = true;
        }
        Ok(())
    }

    fn accept_everywhere(&mut self) {
        self.states.is_accepting_stated = true;
        (0..self.states.names.len()).for_each(|state| self.builder.accept(StateId::new(state)));
    }
}

/// Outputs may also be `true` and `false`.
pub(super) fn output_text(output: Value<'_>) -> Result<Cow<'_, str>> {
    match output.kind() {
        Type::Boolean => Ok(Cow::Borrowed(output.raw())),
        _ => output.text("an output"),
    }
}
