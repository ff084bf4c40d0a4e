//! From a JFLAP document to an automaton.

use std::mem::{Discriminant, discriminant};

use foldhash::HashMap;

use super::document::{Document, State, Transition};
use super::label::{self, DIALECTS, Dialect, Reading};
use super::{ADDED_START, SIGNATURE, UNUSED_SYMBOLS};
use crate::automaton::{Builder, CharSet, Label, LabelId, Machine, NameTable, StateId};
use crate::error::{Error, Place, Result};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(in crate::format) fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let document = Document::parse(text, &options.limits)?;
    let machine = machine_of(&document, text)?;
    let comment = |key| document.comments.iter().find_map(|comment| comment.strip_prefix(key));
    let guessed = if comment(SIGNATURE).is_some() { Dialect::Literal } else { Dialect::Drawn };
    let mut reader = Reader {
        text,
        document: &document,
        machine,
        dialect: options
            .dialect_among(&DIALECTS, |dialect| dialect.name())
            .map_or(guessed, |named| *named),
        builder: options.builder(),
        names: NameTable::new(text.len()),
        by_id: HashMap::default(),
        notes: Vec::new(),
        noted: Vec::new(),
    };
    reader.builder.set_machine(machine);
    reader.read_states()?;
    let added = comment(ADDED_START).and_then(|id| reader.added_start(id.trim()));
    let mut starts = Vec::new();
    for transition in &document.transitions {
        let (source, target) = reader.ends(transition)?;
        if Some(source) == added {
            starts.push(target);
        } else {
            reader.read_transition(source, transition, target)?;
        }
    }
    let Reader { mut builder, names, dialect, notes, .. } = reader;
    if let Some(added) = added {
        builder.discard(added);
        builder.set_starts(starts);
    }
    for (low, high) in
        comment(UNUSED_SYMBOLS).unwrap_or("").split_whitespace().filter_map(code_range)
    {
        builder.label(Label::from_chars(CharSet::new([(low, high)])));
    }
    Ok(Draft { notes, ..Draft::new(builder, names, dialect.name(), NoAccepting::Noted) })
}

fn code_range(text: &str) -> Option<(char, char)> {
    let character = |code| char::from_u32(u32::from_str_radix(code, 16).ok()?);
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    character(low).zip(character(high)).filter(|(low, high)| low <= high)
}

fn machine_of(document: &Document, text: &str) -> Result<Machine> {
    const READ: &str = "dfamin reads the JFLAP types fa, mealy and moore";
    let Some((kind, offset)) = &document.kind else {
        let fix = format!("{READ}; JFLAP 8's files are not read, so draw it in JFLAP 7");
        return Err(Error::input("this JFLAP file has no <type>", fix));
    };
    let (what, fix) = match kind.as_str() {
        "fa" => return Ok(Machine::Acceptor),
        "mealy" => return Ok(Machine::Mealy),
        "moore" => return Ok(Machine::Moore),
        "pda" => ("a pushdown automaton", READ),
        "turing" | "turingbb" => ("a Turing machine", READ),
        "grammar" => ("a grammar", "convert a right-linear grammar to a finite automaton in JFLAP"),
        "re" => ("a regular expression", "give it as regex:PATTERN, with | in place of +"),
        "lsystem" => ("an L-system", READ),
        _ => ("something else", READ),
    };
    let problem =
        format!("this JFLAP file holds {what} (type {}), not a finite automaton", quoted(kind));
    Err(Error::at(Place::of(text, *offset), problem, fix))
}

struct Reader<'a> {
    text: &'a str,
    document: &'a Document,
    machine: Machine,
    dialect: Dialect,
    builder: Builder,
    names: NameTable,
    by_id: HashMap<&'a str, StateId>,
    notes: Vec<Note>,
    /// The kinds of label that have had their note.
    noted: Vec<Discriminant<Reading<'a>>>,
}

impl<'a> Reader<'a> {
    fn fault(&self, offset: usize, problem: impl Into<String>, fix: impl Into<String>) -> Error {
        Error::at(Place::of(self.text, offset), problem, fix)
    }

    fn read_states(&mut self) -> Result<()> {
        let mut repeated = None;
        for element in &self.document.states {
            let Some(id) = element.id.as_deref().map(str::trim) else {
                return Err(self.fault(
                    element.offset,
                    "this state has no id",
                    "give it one, such as id=\"0\"",
                ));
            };
            let mut name = element.name.clone().unwrap_or_else(|| format!("q{id}"));
            if self.names.find(&name).is_some() {
                repeated.get_or_insert_with(|| name.clone());
                name = format!("{name}#{id}");
            }
            let state = self.names.fresh(&name);
            if self.by_id.insert(id, state).is_some() {
                let problem = format!("an earlier state also has the id {}", quoted(id));
                return Err(self.fault(
                    element.offset,
                    problem,
                    "give each state an id of its own",
                ));
            }
            self.mark(state, element)?;
        }
        self.notes.extend(repeated.map(|name| {
            Note::new(NoteKind::Remark, {
                format!(
                    "several states are called {}; the later ones get their id after the name",
                    quoted(&name)
                )
            })
        }));
        Ok(())
    }

    fn mark(&mut self, state: StateId, element: &State) -> Result<()> {
        if element.is_initial {
            self.builder.add_start(state);
        }
        match self.machine {
            Machine::Acceptor if element.is_final => self.builder.accept(state),
            Machine::Moore | Machine::Mealy if element.is_final => {
                let problem =
                    "this state is final, but a Moore or Mealy machine has no final states";
                return Err(self.fault(
                    element.offset,
                    problem,
                    "remove <final/>, or change the type to fa",
                ));
            }
            Machine::Moore => {
                self.builder.set_output(state, element.output.as_deref().unwrap_or(""))
            }
            Machine::Acceptor | Machine::Mealy => {}
        }
        Ok(())
    }

    /// The state that dfamin added, unless it has since been given more to do.
    fn added_start(&self, id: &str) -> Option<StateId> {
        let state = *self.by_id.get(id)?;
        let is_it = |end: &Option<String>| end.as_deref().map(str::trim) == Some(id);
        let is_untouched = self.document.transitions.iter().all(|transition| {
            let is_epsilon = transition.read.as_deref().is_none_or(str::is_empty);
            !is_it(&transition.to) && (is_epsilon || !is_it(&transition.from))
        });
        let mut elements = self.document.states.iter().enumerate();
        let is_only_start =
            elements.all(|(index, other)| other.is_initial == (index == state.index()));
        let leads_on = self.document.transitions.iter().any(|transition| is_it(&transition.from));
        (is_untouched && is_only_start && leads_on && !self.document.states[state.index()].is_final)
            .then_some(state)
    }

    fn ends(&self, transition: &Transition) -> Result<(StateId, StateId)> {
        let find = |id: &Option<String>, tag: &str| {
            let fix = "<from> and <to> each hold the id of a state, not its name";
            let fault = |problem| self.fault(transition.offset, problem, fix);
            let id = id
                .as_deref()
                .ok_or_else(|| fault(format!("this transition has no <{tag}>")))?
                .trim();
            self.by_id
                .get(id)
                .copied()
                .ok_or_else(|| fault(format!("no state has the id {}", quoted(id))))
        };
        Ok((find(&transition.from, "from")?, find(&transition.to, "to")?))
    }

    fn read_transition(
        &mut self,
        source: StateId,
        transition: &'a Transition,
        target: StateId,
    ) -> Result<()> {
        let Some(mut text) = transition.read.as_deref() else {
            let fix = "add <read>SYMBOL</read>, or <read/> for the empty word";
            return Err(self.fault(transition.offset, "this transition has no <read>", fix));
        };
        // A line break comes from a program that indented the XML: JFLAP's editor cannot make one.
        if self.dialect != Dialect::Literal && text.contains('\n') {
            text = text.trim();
        }
        let reading = self.dialect.reading(text);
        let labels: Vec<LabelId> = match reading {
            Reading::Symbol(symbol) => vec![self.builder.token(symbol)],
            Reading::Range(low, high) => {
                vec![self.builder.label(Label::from_chars(CharSet::new([(low, high)])))]
            }
            Reading::SpelledEpsilon => {
                self.note(
                    reading,
                    text,
                    "the empty word, though JFLAP would run it as a symbol",
                    Dialect::Literal,
                );
                vec![LabelId::EPSILON]
            }
            Reading::List => {
                self.note(
                    reading,
                    text,
                    "a choice of symbols, though JFLAP would run it as one string",
                    Dialect::Literal,
                );
                let symbols =
                    label::list(text).map(|item| if label::is_epsilon(item) { "" } else { item });
                symbols.map(|symbol| self.builder.token(symbol)).collect()
            }
            Reading::Sequence if self.machine == Machine::Acceptor => {
                self.note(
                    reading,
                    text,
                    "its characters in sequence, as JFLAP does, with new states between them",
                    Dialect::Tokens,
                );
                self.add_sequence(source, text, target);
                return Ok(());
            }
            Reading::Sequence => {
                return Err(self.fault(
                    transition.offset,
                    format!(
                        "a machine with outputs reads one symbol at a time, not {}",
                        quoted(text)
                    ),
                    "take each label for one symbol with `dialect = jflap-tokens`",
                ));
            }
            Reading::Expression => {
                return Err(self.fault(
                    transition.offset,
                    format!("the label {} looks like a regular expression or a list, but JFLAP would run it as plain characters", quoted(text)),
                    "give each symbol its own transition; or use `dialect = jflap-literal` for characters in sequence, `dialect = jflap-tokens` for one symbol",
                ));
            }
        };
        let output = transition.output.as_deref().unwrap_or("");
        let of_target = self.document.states[target.index()].output.as_deref().unwrap_or("");
        if self.machine == Machine::Moore && !output.is_empty() && output != of_target {
            return Err(self.fault(
                transition.offset,
                format!("this transition outputs {}, but its target outputs {}", quoted(output), quoted(of_target)),
                "in a Moore machine <transout> repeats the <output> of the target; correct one of them",
            ));
        }
        for mut label in labels {
            if self.machine == Machine::Mealy {
                label = self.builder.with_output(label, output);
            }
            self.builder.add_edge(source, label, target);
        }
        Ok(())
    }

    fn add_sequence(&mut self, mut source: StateId, text: &str, target: StateId) {
        let mut symbols = text.split_inclusive(|_| true).peekable();
        while let Some(symbol) = symbols.next() {
            let next = match symbols.peek() {
                Some(_) => {
                    let number = self.names.len() - self.document.states.len() + 1;
                    self.names.fresh(&format!("via{number}"))
                }
                None => target,
            };
            let label = self.builder.token(symbol);
            self.builder.add_edge(source, label, next);
            source = next;
        }
    }

    /// Announces a guess, once for each kind of label.
    fn note(&mut self, reading: Reading<'a>, label: &str, meaning: &str, other: Dialect) {
        if self.dialect == Dialect::Drawn && !self.noted.contains(&discriminant(&reading)) {
            self.noted.push(discriminant(&reading));
            self.notes.push(Note::new(
                NoteKind::GuessedLabel,
                format!(
                    "taking the label {} for {meaning} (override with `dialect = {}`)",
                    quoted(label),
                    other.name()
                ),
            ));
        }
    }
}
