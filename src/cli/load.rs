//! Loads automata as the flags say, and passes the readers' notes on.

use std::io::{self, IsTerminal};
use std::path::Path;

use anyhow::{Context, Result};
use clap::ValueHint;

use super::console::Console;
use super::diagnostic::Refusal;
use super::flags::ReadFlags;
use super::input::Input;
use super::progress::READING;
use super::report::distinct;
use super::source::{Source, check_stdin_once, open_file};
use super::wording::with_flags;
use crate::{Format, Limits, Loaded, ReadOptions, WriteOptions};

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
    pub(super) fn load_one(&self, console: &Console) -> Result<Input> {
        Ok(self.load(Machines::One, console)?.remove(0))
    }

    pub(super) fn load(&self, machines: Machines, console: &Console) -> Result<Vec<Input>> {
        let source = self.source.clone().map_or_else(implicit_stdin, Ok)?;
        self.read.load(&source, machines, console)
    }

    /// Fails if `-o` seems to name the input, and the input the output.
    pub(super) fn check_order(&self, output: Option<&Path>) -> Result<()> {
        self.source.iter().try_for_each(|source| source.check_order(output, "IN -o OUT"))
    }
}

// The two inputs of a command. It may give the second a help of its own with `mut_arg`.
#[derive(clap::Args)]
pub(super) struct PairArgs {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    first: Source,
    /// The other automaton, given in the same way
    #[arg(value_name = "B", value_hint = ValueHint::FilePath)]
    second: Source,
}

impl PairArgs {
    pub(super) fn sources(&self) -> [&Source; 2] {
        [&self.first, &self.second]
    }
}

/// How many machines of one source a command can treat.
#[derive(Clone, Copy)]
pub(super) enum Machines {
    One,
    Any,
}

/// The source of a command that names none. Nobody means to type an automaton unprompted.
pub(super) fn implicit_stdin() -> Result<Source> {
    if io::stdin().is_terminal() {
        let fix = "name a file or regex:PATTERN, or pipe an automaton in; `-` reads the terminal";
        return Err(Refusal::new("there is no input", fix).into());
    }
    Ok(Source::Stdin)
}

impl ReadFlags {
    pub(super) fn load_one(&self, source: &Source, console: &Console) -> Result<Input> {
        Ok(self.load(source, Machines::One, console)?.remove(0))
    }

    /// The machines of one source, of which there is at least one.
    pub(super) fn load(
        &self,
        source: &Source,
        machines: Machines,
        console: &Console,
    ) -> Result<Vec<Input>> {
        if source.is_pattern() && self.start.len() + self.accept.len() > 0 {
            console.note("--start and --accept do not apply to a regular expression");
        }
        let options = self.options()?;
        begin_reading([source], console);
        self.announce(source, read(source, machines, options, console), console)
    }

    /// Loads two sources, side by side if both are large. Notes and errors keep their order.
    pub(super) fn load_pair(
        &self,
        sources: [&Source; 2],
        machines: Machines,
        console: &Console,
    ) -> Result<[Vec<Input>; 2]> {
        const WORTH_THREADS: u64 = 1 << 20;
        check_stdin_once(sources)?;
        let options = self.options()?;
        begin_reading(sources, console);
        let [first, second] = sources;
        let read = |source| read(source, machines, options.clone(), console);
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
        for note in distinct(machines.iter().flat_map(|loaded| &loaded.notes)) {
            console.note(format_args!("{source}: {note}"));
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
    for source in sources.iter().filter(|source| !source.is_pattern()) {
        super::threads::prepare_for(source.length());
    }
    if sources.contains(&&Source::Stdin) && io::stdin().is_terminal() {
        console.note("type the automaton, and end it with Ctrl-D on an empty line");
    } else {
        console.phase(READING);
    }
}

fn read(
    source: &Source,
    machines: Machines,
    options: ReadOptions,
    console: &Console,
) -> Result<Vec<Loaded>> {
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
    let bytes = console.progress().watch(source.open()?, length);
    Ok(match machines {
        Machines::One => vec![crate::read(bytes, &options)?],
        Machines::Any => crate::read_all(bytes, &options)?,
    })
}
