//! What the operations share that write an automaton.

use anyhow::Result;
use clap::ValueHint;

use crate::cli::flags::{ReadFlags, SinkFlags, WriteFlags};
use crate::cli::input::Input;
use crate::cli::load::{InputArgs, Machines, SOURCE_HELP};
use crate::cli::source::{Source, check_stdin_once};
use crate::cli::{Answer, Console};
use crate::{Algorithm, Automaton, Error, MinimizeOptions, Naming};

#[derive(clap::Args)]
pub(super) struct ResultFlags {
    /// How equivalent states are found; all give the same result
    #[arg(long, default_value = "auto")]
    algorithm: Algorithm,
    #[command(flatten)]
    sink: SinkFlags,
    /// What the result's states are called; `original` names them after the inputs' states
    #[arg(long, value_name = "NAMING", default_value = "numbers")]
    names: Naming,
    #[command(flatten)]
    write: WriteFlags,
}

impl ResultFlags {
    /// Writes what `operate` makes of the sources, which hold one machine each.
    pub(super) fn combine(
        &self,
        sources: &[&Source],
        read: &ReadFlags,
        console: &Console,
        operate: impl FnOnce(&[Input], &MinimizeOptions) -> Result<Automaton, Error>,
    ) -> Result<Answer> {
        check_stdin_once(sources.iter().copied())?;
        let load = || sources.iter().map(|source| read.load_one(source, console)).collect();
        let (inputs, output) = self.write.open(console, load)?;
        console.phase("combining");
        output.emit(&operate(&inputs, &self.options(&inputs[0]))?, console)
    }

    /// Writes what `operate` makes of each machine of one source.
    pub(super) fn change_each(
        &self,
        input: &InputArgs,
        console: &Console,
        operate: impl Fn(&Input, &MinimizeOptions) -> Result<Automaton, Error>,
    ) -> Result<Answer> {
        input.check_order(self.write.output.as_deref())?;
        let (inputs, output) = self.write.open(console, || input.load(Machines::Any, console))?;
        console.phase("minimizing");
        output.emit_each(&inputs, console, |input| operate(input, &self.options(input)))
    }

    fn options(&self, input: &Input) -> MinimizeOptions {
        MinimizeOptions {
            algorithm: self.algorithm,
            sink: self.sink.sink(),
            naming: self.names,
            limits: input.limits,
            ..MinimizeOptions::default()
        }
    }
}

// The arguments of an operation that takes any number of inputs.
#[derive(clap::Args)]
pub(super) struct Several {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    first: Source,
    /// One or more others, given in the same way
    #[arg(value_name = "B", required = true, value_hint = ValueHint::FilePath)]
    others: Vec<Source>,
    #[command(flatten)]
    result: ResultFlags,
    #[command(flatten)]
    read: ReadFlags,
}

impl Several {
    pub(super) fn combine(
        &self,
        console: &Console,
        operate: impl FnOnce(&[Input], &MinimizeOptions) -> Result<Automaton, Error>,
    ) -> Result<Answer> {
        let sources: Vec<_> = [&self.first].into_iter().chain(&self.others).collect();
        self.result.combine(&sources, &self.read, console, operate)
    }
}

pub(super) fn automata(inputs: &[Input]) -> Vec<&Automaton> {
    inputs.iter().map(|input| &input.automaton).collect()
}
