//! From a JFLAP document to an automaton.

mod labels;

use foldhash::HashMap;

use super::document::{Document, State, Transition};
use super::label::{DIALECTS, Dialect};
use super::tree::Tree;
use super::{ADDED_START, SIGNATURE, UNUSED_SYMBOLS};
use crate::automaton::{Builder, CharSet, Label, LabelId, Machine, NameTable, StateId};
use crate::error::Result;
use crate::format::label;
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
}
