//! What sort of machine a document holds, and the last step from what was read to a [`Draft`].

use crate::automaton::{Builder, Machine, StateId, Weight};
use crate::error::Result;
use crate::format::json::reader::keys::folded;
use crate::format::json::reader::{EXPECTED, Evidence, Labeller, Reader, Shape, Topic};
use crate::format::json::text::Value;
use crate::format::label::Beyond;
use crate::format::{Draft, NoAccepting};

const DETERMINISTIC: [&str; 5] = ["dfa", "afd", "dea", "dfsa", "дка"];
const FINITE: [&str; 12] = [
    "dfa",
    "nfa",
    "fsa",
    "fsm",
    "finit",
    "deterministic",
    "acceptor",
    "afd",
    "afn",
    "nea",
    "дка",
    "нка",
];

impl<'a> Reader<'a> {
    pub(super) fn read_type(&mut self, name: Value<'a>) -> Result<()> {
        let text = name.as_text().unwrap_or_default();
        let word = folded(&text);
        let has = |parts: &[&str]| parts.iter().any(|part| word.contains(part));
        if let Some(beyond) = Beyond::named(&text) {
            self.is_foreign = true;
            beyond.refuse(
                &format!("its type is {}", name.quoted()),
                Some(name.place()),
                self.options,
            )?;
        } else if has(&["moore"]) {
            self.claim = Some((Machine::Moore, name));
        } else if has(&["mealy"]) {
            self.claim = Some((Machine::Mealy, name));
        } else if has(&["transducer", "fst"]) {
            self.symbols.has_pairs = true;
        } else if has(&["grammar", "rabin", "parity", "parallel"]) {
            return Err(name.error(
                format!(
                    "a machine of type {} is not an automaton on finite words with finite memory",
                    name.quoted()
                ),
                "give a DFA, an NFA, or a Moore or Mealy machine",
            ));
        } else {
            self.is_foreign = true;
            self.claims_determinism = DETERMINISTIC.contains(&&*word);
            if !has(&FINITE) && !self.claims_determinism && word != "fa" {
                self.notes.tell(Topic::MachineType, name, || {
                    format!("the type {} is unknown; reading a finite automaton", name.quoted())
                });
            }
        }
        Ok(())
    }

    pub(super) fn read_semiring(&mut self, name: Value<'a>) -> Result<()> {
        self.names_semiring = true;
        let word = folded(name.raw());
        if self.options.language_only || matches!(&*word, "tropical" | "standard" | "minplus") {
            return Ok(());
        }
        Err(name.error(
            format!(
                "the weights are of the semiring {}, but dfamin has only tropical ones",
                name.quoted()
            ),
            "discard them with `language_only`",
        ))
    }

    pub(crate) fn finish(mut self) -> Result<Draft> {
        let mut builder = self.options.builder();
        if self.symbols.has_pairs {
            builder.set_transducer();
        }
        let is_own = self.shape == Shape::NestedMap && !self.is_foreign;
        let has_accepting =
            self.marks.accepting.states.len() > 0 || !self.options.accepting.is_empty();
        let evidence =
            Evidence { is_own, has_accepting, is_deterministic: self.claims_determinism };
        let Self { symbols, options, notes, .. } = &mut self;
        let labels = Labeller { symbols, options, builder: &mut builder, notes }.read(&evidence)?;
        self.settle_outputs(&mut builder)?;
        self.apply_marks(&mut builder)?;

        let is_stated = self.marks.accepting.is_stated;
        let is_unsaid = !is_stated && builder.machine() == Machine::Acceptor && !has_accepting;
        if let Some((key, _)) = self.notes.skipped().filter(|_| is_unsaid) {
            return Err(key.error(
                self.notes.with_skipped("no state is marked as accepting"),
                "list them under \"accepting\", or name each with `accepting = STATE`",
            ));
        }
        let lacks_transitions = self.edges.len() == 0 && self.shape == Shape::StateObjects;
        if let Some(key) = self.notes.skipped_container().filter(|_| lacks_transitions) {
            return Err(key.error(self.notes.with_skipped("there are no transitions"), EXPECTED));
        }
        self.edges.finish(&labels.by_symbol, self.states.len(), &mut builder)?;
        // A key that was passed over may name the start.
        let is_listed = self.states.is_closed
            && self.states.len() > 0
            && !self.notes.may_hide_states(|name| self.states.has(name));
        let notes = self.notes.finish(|name| self.states.has(name));
        let no_accepting = if is_stated { NoAccepting::Stated } else { NoAccepting::Refused };
        let dialect = if is_own { "dfamin" } else { self.shape.name() };
        let mut draft = Draft::new(builder, self.states.names, dialect, no_accepting);
        draft.notes = notes;
        draft.likely_start = is_listed.then_some((StateId::new(0), "the first of the states"));
        if let Some(reading) = labels.reading {
            reading.report(&mut draft);
        }
        Ok(draft)
    }

    fn apply_marks(&self, builder: &mut Builder) -> Result<()> {
        let marks = &self.marks;
        marks.start.states.iter().for_each(|state| builder.add_start(state));
        marks.accepting.states.iter().for_each(|state| builder.accept(state));
        for (name, state) in &marks.entries {
            builder.add_entry(name, *state);
        }
        for &(state, weight, at) in
            marks.final_weights.iter().filter(|(_, weight, _)| *weight != Weight::ZERO)
        {
            if !marks.accepting.states.contains(state) {
                let problem = format!(
                    "state {} has a final weight but does not accept",
                    self.states.quoted(state)
                );
                return Err(at.error(problem, "make it accept, or remove the weight"));
            }
            builder.set_final_weight(state, weight);
        }
        Ok(())
    }

    /// Decides between an acceptor, a lexer, and a Moore or Mealy machine.
    fn settle_outputs(&mut self, builder: &mut Builder) -> Result<()> {
        let marks = &mut self.marks;
        let accepting_count = marks.accepting.states.len();
        let state_output = marks.outputs.first().map(|&(_, output)| output);
        let moore_output = state_output.filter(|_| accepting_count == 0 && !marks.has_tokens);
        let mealy_output = self.symbols.first_output.filter(|_| !self.symbols.has_pairs);
        let machine = (mealy_output.map(|output| (Machine::Mealy, output)))
            .or(self.claim)
            .or(moore_output.map(|output| (Machine::Moore, output)));
        if self.options.language_only && accepting_count > 0 {
            return Ok(());
        }
        match (machine, state_output) {
            (Some((_, at)), _) if (1..self.states.len()).contains(&accepting_count) => {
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
            (Some(_), _) if self.options.language_only => {
                marks.accepting.is_stated = true;
                self.states.ids().for_each(|state| builder.accept(state));
            }
            (Some((machine, _)), _) => builder.set_machine(machine),
            (None, _) => {}
        }
        for &(state, output) in &marks.outputs {
            if accepting_count > 0 && !marks.accepting.states.contains(state) {
                return Err(output.error(
                    "this state has an output but does not accept",
                    "make it accept, remove all accepting marks to get a Moore machine, \
                     or discard the outputs with `language_only`",
                ));
            }
            builder.set_output(state, &output.text("an output")?);
            marks.accepting.is_stated = true;
        }
        Ok(())
    }
}
