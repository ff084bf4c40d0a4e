//! From a JFLAP document to an automaton.

use foldhash::HashMap;

use super::document::{Document, State, Transition};
use super::label::{DIALECTS, Dialect, Reading};
use super::tree::Tree;
use super::{ADDED_START, SIGNATURE, UNUSED_SYMBOLS};
use crate::automaton::{Builder, CharSet, Label, LabelId, Machine, NameTable, StateId};
use crate::error::{ErrorKind, Result};
use crate::format::label::{self, Context, Labels, Style};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) fn read(tree: &Tree<'_>, options: &ReadOptions) -> Result<Draft> {
    let document = Document::of(tree, options)?;
    let comment = |key| tree.comments.iter().find_map(|comment| comment.strip_prefix(key));
    let named = options.dialect_among(&DIALECTS, |dialect| dialect.name()).copied();
    let named = named.or(label::is_literal(options).then_some(Dialect::Tokens));
    let guessed = if comment(SIGNATURE).is_some() { Dialect::Literal } else { Dialect::Drawn };
    let mut reader = Reader {
        tree,
        document: &document,
        options,
        dialect: named.unwrap_or(guessed),
        builder: options.builder(),
        names: NameTable::new(tree.text.len()),
        by_id: HashMap::default(),
        labels: HashMap::default(),
        notes: Vec::new(),
        noted: Vec::new(),
    };
    reader.builder.set_machine(document.machine);
    reader.read_states()?;
    let findings = reader.read_labels()?;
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
    let mut draft =
        Draft { notes, ..Draft::new(builder, names, dialect.name(), NoAccepting::Noted) };
    findings.report(&mut draft);
    Ok(draft)
}

fn code_range(text: &str) -> Option<(char, char)> {
    let character = |code| char::from_u32(u32::from_str_radix(code, 16).ok()?);
    let (low, high) = text.split_once("..").unwrap_or((text, text));
    character(low).zip(character(high)).filter(|(low, high)| low <= high)
}

struct Reader<'a> {
    tree: &'a Tree<'a>,
    document: &'a Document<'a>,
    options: &'a ReadOptions,
    dialect: Dialect,
    builder: Builder,
    names: NameTable,
    by_id: HashMap<&'a str, StateId>,
    /// What each text stands for, unless it is characters in sequence.
    labels: HashMap<&'a str, Vec<LabelId>>,
    notes: Vec<Note>,
    /// The meanings that have had their note.
    noted: Vec<&'static str>,
}

impl<'a> Reader<'a> {
    fn read_states(&mut self) -> Result<()> {
        let mut repeated = None;
        for element in &self.document.states {
            let fault = |problem: String, fix| Err(self.tree.fault(element.offset, problem, fix));
            let Some(id) = element.id.map(str::trim) else {
                return fault("this state has no id".into(), "give it one, such as id=\"0\"");
            };
            let mut name = element.name.map_or_else(|| format!("q{id}"), String::from);
            if self.names.find(&name).is_some() {
                repeated.get_or_insert_with(|| name.clone());
                name = format!("{name}#{id}");
            }
            let state = self.names.fresh(&name);
            if self.by_id.insert(id, state).is_some() {
                return fault(
                    format!("an earlier state also has the id {}", quoted(id)),
                    "give each state an id of its own",
                );
            }
            self.mark(state, element)?;
        }
        if let Some(name) = repeated {
            let text = format!(
                "several states are called {}; the later ones get their id after the name",
                quoted(&name)
            );
            self.notes.push(Note::new(NoteKind::Remark, text));
        }
        Ok(())
    }

    fn mark(&mut self, state: StateId, element: &State<'_>) -> Result<()> {
        if element.is_initial {
            self.builder.add_start(state);
        }
        match self.document.machine {
            Machine::Acceptor if element.is_final => self.builder.accept(state),
            Machine::Moore | Machine::Mealy if element.is_final => {
                let problem =
                    "this state is final, but a Moore or Mealy machine has no final states";
                return Err(self.tree.fault(
                    element.offset,
                    problem,
                    "remove <final/>, or change the type to fa",
                ));
            }
            Machine::Moore => self.builder.set_output(state, element.output.unwrap_or("")),
            Machine::Acceptor | Machine::Mealy => {}
        }
        Ok(())
    }

    /// The state that dfamin added, unless it has since been given more to do.
    fn added_start(&self, id: &str) -> Option<StateId> {
        let state = *self.by_id.get(id)?;
        let is_it = |end: Option<&str>| end.map(str::trim) == Some(id);
        let is_untouched = self.document.transitions.iter().all(|transition| {
            let is_epsilon = transition.read.is_none_or(str::is_empty);
            !is_it(transition.to) && (is_epsilon || !is_it(transition.from))
        });
        let mut elements = self.document.states.iter().enumerate();
        let is_only_start =
            elements.all(|(index, other)| other.is_initial == (index == state.index()));
        let leads_on = self.document.transitions.iter().any(|transition| is_it(transition.from));
        (is_untouched && is_only_start && leads_on && !self.document.states[state.index()].is_final)
            .then_some(state)
    }

    fn ends(&self, transition: &Transition<'_>) -> Result<(StateId, StateId)> {
        let find = |id: Option<&str>, tag: &str| {
            let fix = "<from> and <to> each hold the id of a state, not its name";
            let fault = |problem| self.tree.fault(transition.offset, problem, fix);
            let id = id.ok_or_else(|| fault(format!("this transition has no <{tag}>")))?.trim();
            self.by_id
                .get(id)
                .copied()
                .ok_or_else(|| fault(format!("no state has the id {}", quoted(id))))
        };
        Ok((find(transition.from, "from")?, find(transition.to, "to")?))
    }

    fn text_of(&self, transition: &Transition<'a>) -> Result<&'a str> {
        let Some(text) = transition.read else {
            let fix = "add <read>SYMBOL</read>, or <read/> for the empty word";
            return Err(self.tree.fault(transition.offset, "this transition has no <read>", fix));
        };
        // A line break comes from a program that indented the XML: JFLAP's editor cannot make one.
        Ok(if self.dialect != Dialect::Literal && text.contains('\n') { text.trim() } else { text })
    }

    /// Gives each distinct text its labels, and returns the findings of the shared reader.
    fn read_labels(&mut self) -> Result<Labels> {
        let (mut shared, mut offsets) = (Vec::new(), Vec::new());
        for transition in &self.document.transitions {
            let text = self.text_of(transition)?;
            let is_named_epsilon = self.options.epsilon.iter().flatten().any(|name| name == text);
            let labels = match self.dialect.reading(text) {
                _ if self.labels.contains_key(text) => continue,
                _ if is_named_epsilon => vec![LabelId::EPSILON],
                Reading::Range(low, high) => {
                    vec![self.builder.label(Label::from_chars(CharSet::new([(low, high)])))]
                }
                // JFLAP has no wildcard.
                Reading::Symbol if ["*", "."].contains(&text) => vec![self.builder.token(text)],
                Reading::Symbol | Reading::Choice => {
                    shared.push(text);
                    offsets.push(transition.offset);
                    Vec::new()
                }
                Reading::Sequence => continue,
                Reading::Expression => return self.refuse_expression(transition.offset, text),
            };
            self.labels.insert(text, labels);
        }
        let context =
            Context::new(if self.dialect == Dialect::Drawn { Style::Drawn } else { Style::Exact });
        let findings =
            label::read(&shared, &context, self.options, &mut self.builder).map_err(|fault| {
                let place = self.tree.place(offsets[fault.index()]);
                fault.at(place)
            })?;
        for (index, text) in shared.into_iter().enumerate() {
            match findings.of(index) {
                [LabelId::EPSILON] if text == "ε" => self.note(
                    text,
                    "the empty word, though JFLAP would run it as a symbol",
                    Dialect::Literal,
                ),
                [_, _, ..] => self.note(
                    text,
                    "a choice of symbols, though JFLAP would run it as one string",
                    Dialect::Literal,
                ),
                _ => {}
            }
            self.labels.insert(text, findings.of(index).to_vec());
        }
        Ok(findings)
    }

    /// Fails, by the name of the machine if the labels are those of one with a stack or a tape.
    fn refuse_expression(&self, offset: usize, text: &str) -> Result<Labels> {
        let all: Vec<_> =
            self.document.transitions.iter().filter_map(|transition| transition.read).collect();
        let trial = label::read(
            &all,
            &Context::new(Style::Drawn),
            self.options,
            &mut self.options.builder(),
        );
        let fault = trial.err().map(|fault| fault.at(self.tree.place(offset)));
        Err(fault.filter(|error| error.kind() == ErrorKind::NotFinite).unwrap_or_else(|| {
            self.tree.fault(
                offset,
                format!("the label {} looks like a regular expression or a list, but JFLAP would run it as plain characters", quoted(text)),
                "give each symbol its own transition; or use `dialect = jflap-literal` for characters in sequence, `dialect = jflap-tokens` for one symbol",
            ).of_kind(ErrorKind::Ambiguous)
        }))
    }

    fn read_transition(
        &mut self,
        source: StateId,
        transition: &Transition<'a>,
        target: StateId,
    ) -> Result<()> {
        let (text, machine) = (self.text_of(transition)?, self.document.machine);
        let Some(labels) = self.labels.get(text) else {
            if machine != Machine::Acceptor {
                return Err(self.tree.fault(
                    transition.offset,
                    format!(
                        "a machine with outputs reads one symbol at a time, not {}",
                        quoted(text)
                    ),
                    "take each label for one symbol with `dialect = jflap-tokens`",
                ));
            }
            self.note(
                text,
                "its characters in sequence, as JFLAP does, with new states between them",
                Dialect::Tokens,
            );
            self.add_sequence(source, text, target);
            return Ok(());
        };
        let output = transition.output.unwrap_or("");
        let of_target = self.document.states[target.index()].output.unwrap_or("");
        if machine == Machine::Moore && !output.is_empty() && output != of_target {
            return Err(self.tree.fault(
                transition.offset,
                format!("this transition outputs {}, but its target outputs {}", quoted(output), quoted(of_target)),
                "in a Moore machine <transout> repeats the <output> of the target; correct one of them",
            ));
        }
        for &label in labels {
            let label = if machine == Machine::Mealy {
                self.builder.with_output(label, output)
            } else {
                label
            };
            self.builder.add_edge(source, label, target);
        }
        self.builder.check_room(0, "spelling out the labels")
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

    /// Announces a guess, once for each meaning, unless the user has named the dialect.
    fn note(&mut self, label: &str, meaning: &'static str, other: Dialect) {
        if self.dialect == Dialect::Drawn
            && self.options.dialect.is_none()
            && !self.noted.contains(&meaning)
        {
            self.noted.push(meaning);
            let text = format!(
                "taking the label {} for {meaning} (confirm with `dialect = generic`, or override with `dialect = {}`)",
                quoted(label),
                other.name()
            );
            self.notes.push(Note::new(NoteKind::GuessedLabel, text));
        }
    }
}
