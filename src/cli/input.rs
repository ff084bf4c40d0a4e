//! An automaton that the user named, with what reports say about it.

use anyhow::{Context, Result};
use serde::Serialize;

use super::console::Console;
use super::flags::SinkFlags;
use super::report::distinct;
use super::source::Source;
use crate::{Automaton, Format, Limits, Shadowed, Sink, WriteOptions};

/// An automaton that the user named.
pub(super) struct Input {
    pub source: Source,
    /// Its number, from 1, if it is one of several machines that were read from the source.
    pub machine: Option<usize>,
    pub automaton: Automaton,
    pub format: Format,
    pub dialect: &'static str,
    pub limits: Limits,
    /// The notes about it as the user sees them, for JSON reports.
    pub notes: Vec<String>,
    pub shadowed: Vec<Shadowed>,
    /// The options that write an automaton the way this one was written.
    pub write_options: WriteOptions,
}

impl Input {
    /// What messages call it.
    pub(super) fn name(&self) -> String {
        match self.machine {
            Some(number) => format!("{}, machine {number}", self.source),
            None => self.source.to_string(),
        }
    }

    /// A JSON report with the notes about this input as one more key.
    pub(super) fn with_notes<T: Serialize>(&self, report: T) -> impl Serialize {
        #[derive(Serialize)]
        struct Line<'a, T> {
            #[serde(flatten)]
            report: T,
            notes: &'a [String],
        }
        Line { report, notes: &self.notes }
    }

    /// The minimal DFA that is meant. `fstminimize` keeps no dead state, so neither do its files.
    pub(super) fn sink(&self, flags: &SinkFlags) -> Sink {
        match flags.sink() {
            Sink::AsInput if self.format == Format::Fst => Sink::Partial,
            sink => sink,
        }
    }

    /// For a command that determinizes.
    pub(super) fn note_if_nfa(&mut self, console: &Console) {
        self.note_nondeterminism("; determinizing it", console);
    }

    /// Names the first choice in an NFA that somebody wrote, since it may be a slip.
    pub(super) fn note_nondeterminism(&mut self, sequel: &str, console: &Console) {
        if !self.source.is_pattern()
            && !self.automaton.is_weighted()
            && let Some(place) = self.automaton.describe_nondeterminism()
        {
            let note = format!("this is an NFA: {place}{sequel}");
            console.note(format_args!("{}: {note}", self.name()));
            self.notes.push(note);
        }
    }

    /// Puts the input's name before the error of some work on it.
    pub(super) fn blame<T, E>(&self, result: Result<T, E>) -> Result<T>
    where
        E: std::error::Error + Send + Sync + 'static,
    {
        result.with_context(|| self.name())
    }
}

/// The notes about several inputs, each after the name of its source.
pub(super) fn named_notes<'a>(inputs: impl IntoIterator<Item = &'a Input>) -> Vec<String> {
    let named =
        |input: &'a Input| input.notes.iter().map(|note| format!("{}: {note}", input.source));
    distinct(inputs.into_iter().flat_map(named))
}
