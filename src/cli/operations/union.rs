//! `dfamin union`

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
  dfamin union first.json second.json -o either.json
  dfamin union regex:a regex:b regex:c+ --to regex";

/// Write the minimal DFA of the words that any of the inputs accepts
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
        crate::union(&automata(inputs), options)
    })
}
