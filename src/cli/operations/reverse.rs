//! `dfamin reverse`

use anyhow::Result;

use super::result::ResultFlags;
use crate::cli::load::InputArgs;
use crate::cli::{Answer, Console};

const EXAMPLES: &str = "\
A reversed word has the token that the word had.

Examples:
  dfamin reverse in.json -o backwards.json
  dfamin reverse 'regex:ab+c' --to regex";

/// Write the minimal DFA of the input's words read backwards
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(in crate::cli) struct Args {
    #[command(flatten)]
    result: ResultFlags,
    #[command(flatten)]
    input: InputArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.result.change_each(&args.input, console, |input, options| {
        crate::reverse(&input.automaton, options)
    })
}
