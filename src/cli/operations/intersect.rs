//! `dfamin intersect`

use anyhow::Result;
use clap::ValueHint;

use super::result::{ResultFlags, automata};
use crate::cli::flags::ReadFlags;
use crate::cli::input::SOURCE_HELP;
use crate::cli::source::Source;
use crate::cli::{Answer, Console};

const EXAMPLES: &str = "\
A word keeps its token; it is an error if two inputs give it different ones.

Examples:
  dfamin intersect even-a.jff odd-b.jff --names original -o both.jff
  dfamin intersect 'regex:.{8,}' 'regex:.*[0-9].*' 'regex:.*[A-Z].*' -o password.json";

/// Write the minimal DFA of the words that all the inputs accept
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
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

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let sources: Vec<_> = [&args.first].into_iter().chain(&args.others).collect();
    args.result.combine(&sources, &args.read, console, |inputs, options| {
        super::note_pairs(inputs, console);
        crate::intersect(&automata(inputs), options)
    })
}
