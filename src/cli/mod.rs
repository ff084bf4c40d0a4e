//! The command line: one file a command, and the only place that prints.
//!
//! It does its work through the library's public items. The one private module that it uses is
//! `text`, so that its own messages quote users' text as the library's do.

mod check;
mod comparison;
mod completions;
mod console;
mod convert;
mod destination;
mod determinize;
mod diagnostic;
mod equiv;
mod explain;
mod flags;
#[cfg(test)]
mod generated;
mod info;
mod input;
mod load;
mod minimize;
mod operations;
mod overview;
mod progress;
mod reduce;
mod report;
mod run;
mod signals;
mod source;
mod staged;
mod subset;
mod threads;
mod trace;
mod transform;
mod trim;
mod usage;
mod word;
mod word_input;
mod wording;

use std::process::ExitCode;

use anyhow::Result;
use clap::{CommandFactory, FromArgMatches, Parser};

use console::Console;
use flags::GlobalFlags;

const AFTER_HELP: &str = "\
Wherever a file is read, `-` is standard input and regex:PATTERN is the automaton of a regular \
expression. In a pattern, union is `|`, not `+`.

Exit status: 0 for done or yes, 1 for no, 2 if dfamin could not answer.

Examples:
  dfamin minimize in.json -o out.dot
  dfamin equiv answer.jff 'regex:(a|b)*abb'
  dfamin check --strict grammar/*.json
  dfamin help minimize";

/// Minimize, compare and explain finite automata
#[derive(Parser)]
#[command(name = "dfamin", version, max_term_width = 100, after_help = AFTER_HELP)]
struct Cli {
    #[command(subcommand)]
    command: Command,
    #[command(flatten)]
    global: GlobalFlags,
}

#[derive(clap::Subcommand)]
enum Command {
    Minimize(minimize::Args),
    Trim(trim::Args),
    Equiv(equiv::Args),
    Subset(subset::Args),
    Check(check::Args),
    Trace(trace::Args),
    Explain(explain::Args),
    Determinize(determinize::Args),
    Reduce(reduce::Args),
    Convert(convert::Args),
    Info(info::Args),
    Run(run::Args),
    #[command(flatten)]
    Operation(operations::Command),
    Completions(completions::Args),
}

/// How a command ends. The value is the exit status, and the greater of two answers prevails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Answer {
    /// Yes, or done.
    Yes = 0,
    No = 1,
    /// There is no answer, and the user has been told why.
    Unknown = 2,
}

impl From<bool> for Answer {
    fn from(is_yes: bool) -> Self {
        if is_yes { Self::Yes } else { Self::No }
    }
}

/// Runs the command that the process's arguments name.
pub fn main() -> ExitCode {
    let matches = overview::grouped(Cli::command()).try_get_matches();
    let parsed = matches.and_then(|mut matches| Cli::from_arg_matches_mut(&mut matches));
    let Cli { command, global } = parsed.unwrap_or_else(|error| usage::improve(error).exit());
    let console = Console::new(&global);
    let result = threads::set(global.threads).and_then(|()| dispatch(command, &console));
    console.end_phase();
    let answer = result.unwrap_or_else(|error| {
        console.error(&error);
        Answer::Unknown
    });
    ExitCode::from(answer as u8)
}

fn dispatch(command: Command, console: &Console) -> Result<Answer> {
    match command {
        Command::Minimize(args) => minimize::run(args, console),
        Command::Trim(args) => trim::run(args, console),
        Command::Equiv(args) => equiv::run(args, console),
        Command::Subset(args) => subset::run(args, console),
        Command::Check(args) => check::run(args, console),
        Command::Trace(args) => trace::run(args, console),
        Command::Explain(args) => explain::run(args, console),
        Command::Determinize(args) => determinize::run(args, console),
        Command::Reduce(args) => reduce::run(args, console),
        Command::Convert(args) => convert::run(args, console),
        Command::Info(args) => info::run(args, console),
        Command::Run(args) => run::run(args, console),
        Command::Operation(command) => operations::run(command, console),
        Command::Completions(args) => completions::run(args, console),
    }
}
