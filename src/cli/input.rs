//! Loads automata as the flags say, and passes the readers' notes on.

use std::io::{self, IsTerminal};

use anyhow::{Context, Result};
use clap::ValueHint;
use foldhash::HashSet;
use serde::Serialize;

use super::console::Console;
use super::flags::{ReadFlags, SinkFlags};
use super::progress::READING;
use super::source::{Source, check_stdin_once, open_file};
use super::wording::with_flags;
use crate::{Automaton, Error, Format, Limits, Loaded, ReadOptions, Shadowed, Sink, WriteOptions};

/// The help of an argument that names an automaton.
pub(super) const SOURCE_HELP: &str =
    "A file, `-` for standard input, or regex:PATTERN (where union is `|`, not `+`)";

// The one input of a command, which is standard input if none is named.
#[derive(clap::Args)]
pub(super) struct InputArgs {
    #[arg(value_name = "IN", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    pub source: Option<Source>,
    #[command(flatten)]
    pub read: ReadFlags,
}

impl InputArgs {
    pub(super) fn load(&self, console: &Console) -> Result<Input> {
        only_machine(self.load_all(console)?)
    }

    pub(super) fn load_all(&self, console: &Console) -> Result<Vec<Input>> {
        match &self.source {
            Some(source) => self.read.load_all(source, console),
            None => self.read.load_all(&implicit_stdin()?, console),
        }
    }
}

/// For a command that cannot treat several machines.
pub(super) fn only_machine(machines: Vec<Input>) -> Result<Input> {
    <[Input; 1]>::try_from(machines).map(|[only]| only).or_else(|machines| {
        let problem = format!("it holds {} machines", machines.len());
        Err(Error::unsupported(problem, "take one with --machine N"))
            .context(machines[0].source.to_string())
    })
}

/// The source of a command that names none. Nobody means to type an automaton unprompted.
pub(super) fn implicit_stdin() -> Result<Source> {
    if io::stdin().is_terminal() {
        let fix = "name a file or regex:PATTERN, or pipe an automaton in; `-` reads the terminal";
        return Err(Error::unsupported("there is no input", fix).into());
    }
    Ok(Source::Stdin)
}

/// An automaton that the user named.
pub(super) struct Input {
    pub source: Source,
    /// Its number, from 1, if it is one of several machines that were read from the source.
    pub machine: Option<usize>,
    pub automaton: Automaton,
    pub format: Format,
    pub dialect: &'static str,
    pub limits: Limits,
    /// The reader's notes as the user sees them, for JSON reports.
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
    pub(super) fn note_if_nfa(&self, console: &Console) {
        self.note_nondeterminism("; determinizing it", console);
    }

    /// Names the first choice in an NFA that somebody wrote, since it may be a slip.
    pub(super) fn note_nondeterminism(&self, sequel: &str, console: &Console) {
        if !matches!(self.source, Source::Regex(_))
            && !self.automaton.is_weighted()
            && let Some(place) = self.automaton.describe_nondeterminism()
        {
            console.note(format_args!("{}: this is an NFA: {place}{sequel}", self.name()));
        }
    }

    /// Puts the input's name before the error of some work on it.
    pub(super) fn blame<T>(&self, result: Result<T, Error>) -> Result<T> {
        result.with_context(|| self.name())
    }
}

impl ReadFlags {
    pub(super) fn load(&self, source: &Source, console: &Console) -> Result<Input> {
        only_machine(self.load_all(source, console)?)
    }

    /// The machines of one source, of which there is at least one.
    pub(super) fn load_all(&self, source: &Source, console: &Console) -> Result<Vec<Input>> {
        if matches!(source, Source::Regex(_)) && self.start.len() + self.accept.len() > 0 {
            console.note("--start and --accept do not apply to a regular expression");
        }
        let options = self.options()?;
        begin_reading([source], console);
        self.announce(source, read(source, options, console), console)
    }

    pub(super) fn load_pair(&self, sources: [&Source; 2], console: &Console) -> Result<[Input; 2]> {
        let [first, second] = self.load_all_of_pair(sources, console)?;
        Ok([only_machine(first)?, only_machine(second)?])
    }

    /// Loads two sources, side by side if both are large. Notes and errors keep their order.
    pub(super) fn load_all_of_pair(
        &self,
        sources: [&Source; 2],
        console: &Console,
    ) -> Result<[Vec<Input>; 2]> {
        const WORTH_THREADS: u64 = 1 << 20;
        check_stdin_once(sources)?;
        let options = self.options()?;
        begin_reading(sources, console);
        let [first, second] = sources;
        let read = |source| read(source, options.clone(), console);
        let (loaded, other) = if sources.iter().all(|s| s.length() > Some(WORTH_THREADS)) {
            rayon::join(|| read(first), || Some(read(second)))
        } else {
            (read(first), None)
        };
        Ok([
            self.announce(first, loaded, console)?,
            self.announce(second, other.unwrap_or_else(|| read(second)), console)?,
        ])
    }

    fn announce(
        &self,
        source: &Source,
        machines: Result<Vec<Loaded>>,
        console: &Console,
    ) -> Result<Vec<Input>> {
        let machines = machines.with_context(|| source.to_string())?;
        let mut told = HashSet::default();
        for note in machines.iter().flat_map(|loaded| &loaded.notes) {
            if told.insert(note) {
                console.note(format_args!("{source}: {note}"));
            }
        }
        let limits = Limits { control: console.progress().control(), ..self.limits() };
        let are_several = machines.len() > 1;
        let input = |(number, loaded): (usize, Loaded)| Input {
            source: source.clone(),
            machine: are_several.then_some(number),
            notes: loaded.notes.iter().map(|note| with_flags(note)).collect(),
            write_options: WriteOptions { limits, ..loaded.write_options() },
            automaton: loaded.automaton,
            format: loaded.format,
            dialect: loaded.dialect,
            shadowed: loaded.shadowed,
            limits,
        };
        Ok((1..).zip(machines).map(input).collect())
    }

    fn options(&self) -> Result<ReadOptions> {
        let symbol_table = self.symbols.as_deref().map(|path| {
            let read = || anyhow::Ok(io::read_to_string(open_file(path)?)?);
            read().with_context(|| format!("--symbols {}", path.display()))
        });
        Ok(ReadOptions {
            format: self.from,
            starts: self.start.clone(),
            accepting: self.accept.clone(),
            language_only: self.language_only,
            limits: self.limits(),
            dialect: self.dialect.clone(),
            encoding: self.encoding.clone(),
            strict: self.strict,
            epsilon: (self.no_epsilon || !self.epsilon.is_empty()).then(|| self.epsilon.clone()),
            machine: self.machine,
            priority: self.priority.clone(),
            symbol_table: symbol_table.transpose()?,
            zero: self.zero,
            ..ReadOptions::default()
        })
    }
}

fn begin_reading<const COUNT: usize>(sources: [&Source; COUNT], console: &Console) {
    for source in sources.iter().filter(|source| !matches!(source, Source::Regex(_))) {
        super::threads::prepare_for(source.length());
    }
    if sources.contains(&&Source::Stdin) && io::stdin().is_terminal() {
        console.note("type the automaton, and end it with Ctrl-D on an empty line");
    } else {
        console.phase(READING);
    }
}

fn read(source: &Source, options: ReadOptions, console: &Console) -> Result<Vec<Loaded>> {
    if let Source::Regex(pattern) = source {
        // The other flags describe a file, which may stand beside the pattern.
        let options = ReadOptions {
            limits: options.limits,
            strict: options.strict,
            ..ReadOptions::default()
        };
        return Ok(vec![crate::read_regex(pattern, &options)?]);
    }
    let length = source.length();
    let options = ReadOptions {
        likely_format: source.path().and_then(Format::from_path),
        byte_count: length.and_then(|length| length.try_into().ok()).unwrap_or(0),
        ..options
    };
    Ok(crate::read_all(console.progress().watch(source.open()?, length), &options)?)
}
