//! The steps that all readers share: the user's overrides, and what to do where marks are missing.

use super::label::{Doubt, guess_start};
use super::{Format, ReadOptions};
use crate::automaton::{Automaton, Builder, Machine, NameTable, Names, Rule, StateId};
use crate::error::{Error, Result};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// A finished [`Draft`].
pub(crate) struct Parsed {
    pub automaton: Automaton,
    pub format: Format,
    pub dialect: &'static str,
    pub notes: Vec<Note>,
    pub priority: Vec<Rule>,
    /// A symbol that is used as epsilon is, so that the text is better read again with it as that.
    pub likely_epsilon: Option<String>,
}

/// What it means if the input marks no accepting state and has no outputs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum NoAccepting {
    /// The input says so outright, as in `"accepting": []`.
    Stated,
    /// The format has one way to mark them, so the language is empty; but say so.
    Noted,
    /// They may be marked in a way that we do not know.
    Refused,
}

/// What a reader hands over.
pub(super) struct Draft {
    pub builder: Builder,
    pub state_count: usize,
    pub names: Names,
    pub dialect: &'static str,
    pub no_accepting: NoAccepting,
    pub notes: Vec<Note>,
    /// A lexer's rules in the order in which they win, if the format ranks them.
    pub priority: Vec<Rule>,
    /// Symbols that may be meant as epsilon.
    pub doubt: Doubt,
    /// The start by the format's custom, with the reason. It counts only if nothing else tells.
    pub likely_start: Option<(StateId, &'static str)>,
    /// The first line of a Walnut file.
    pub number_systems: Option<String>,
}

impl Draft {
    pub(super) fn new(
        builder: Builder,
        names: NameTable,
        dialect: &'static str,
        no_accepting: NoAccepting,
    ) -> Self {
        Self::with_names(builder, names.len(), names.into_names(), dialect, no_accepting)
    }

    /// For a reader that numbers its states itself.
    pub(super) fn with_names(
        builder: Builder,
        state_count: usize,
        names: Names,
        dialect: &'static str,
        no_accepting: NoAccepting,
    ) -> Self {
        let (notes, priority, doubt, likely_start, number_systems) = Default::default();
        Self {
            builder,
            state_count,
            names,
            dialect,
            no_accepting,
            notes,
            priority,
            doubt,
            likely_start,
            number_systems,
        }
    }

    /// Whether [`Draft::finish`] will refuse it for having neither accepting states nor outputs.
    pub(super) fn lacks_accepting(&self, options: &ReadOptions) -> bool {
        self.no_accepting == NoAccepting::Refused
            && self.builder.machine() == Machine::Acceptor
            && !self.builder.has_accepting()
            && options.accepting.is_empty()
    }

    pub(super) fn finish(self, format: Format, options: &ReadOptions) -> Result<Parsed> {
        let Self {
            mut builder,
            state_count,
            names,
            dialect,
            no_accepting,
            mut notes,
            priority,
            doubt,
            likely_start,
            number_systems,
        } = self;
        // Numbers may change as the automaton is built, and names do not.
        let likely_start = likely_start.map(|(state, why)| (names.get(state).into_owned(), why));
        let find = |wanted: &[String]| -> Result<Vec<StateId>> {
            wanted.iter().map(|name| names.find(state_count, name)).collect()
        };
        if let [name] = &options.starts[..]
            && let Some(state) = builder.entry(name)
        {
            builder.set_starts(vec![state]);
        } else if !options.starts.is_empty() {
            builder.set_starts(find(&options.starts)?);
        }
        let is_acceptor = builder.machine() == Machine::Acceptor;
        if !options.accepting.is_empty() {
            if !is_acceptor && !options.language_only {
                return Err(Error::input(
                    "a Moore or Mealy machine has no accepting states",
                    "leave out `accepting`, or discard the outputs with `language_only`",
                ));
            }
            builder.set_machine(Machine::Acceptor);
            builder.set_accepting(&find(&options.accepting)?);
        }
        let accepts_nothing = is_acceptor && !builder.has_accepting();

        let mut automaton = builder.finish(state_count, names)?;
        if automaton.state_count() == 0 {
            return Err(Error::input(
                "the automaton has no states",
                "give it at least a start state",
            ));
        }
        match no_accepting {
            NoAccepting::Refused if accepts_nothing => {
                return Err(Error::input(
                    "no state is marked as accepting, and there are no outputs",
                    "mark the accepting states, or name each with `accepting = STATE`",
                ));
            }
            NoAccepting::Noted if accepts_nothing => {
                notes.push(Note::new(
                    NoteKind::Remark,
                    "no state accepts, so the language is empty; name any that should with \
                     `accepting = STATE`",
                ));
            }
            _ => {}
        }
        if automaton.graph().starts().is_empty() {
            let (start, reason) = guess_start(&automaton, likely_start)?;
            let text = format!(
                "no start state is marked; taking {}, {reason} (override with `starts = STATE`)",
                quoted(&automaton.name(start))
            );
            notes.push(Note::new(NoteKind::GuessedStart, text));
            automaton = automaton.with_starts(vec![start]);
        }
        if let Some(line) = &number_systems {
            automaton = automaton.with_number_systems(line);
        }
        notes.extend(doubt.note(&automaton));
        if automaton.alphabet().is_transducer() {
            notes.push(Note::new(
                NoteKind::Remark,
                "this is a transducer; each pair input:output counts as one symbol",
            ));
        }
        let likely_epsilon =
            options.epsilon.is_none().then(|| doubt.likely_epsilon(&automaton)).flatten();
        Ok(Parsed { automaton, format, dialect, notes, priority, likely_epsilon })
    }
}
