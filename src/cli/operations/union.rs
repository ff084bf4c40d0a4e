//! `dfamin union`

use anyhow::Result;

use super::result::{Several, automata};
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
    #[command(flatten)]
    several: Several,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.several.combine(console, |inputs, options| crate::union(&automata(inputs), options))
}
