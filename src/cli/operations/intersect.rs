//! `dfamin intersect`

use anyhow::Result;

use super::result::{Several, automata};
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
    #[command(flatten)]
    several: Several,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.several.combine(console, |inputs, options| {
        super::note_pairs(inputs, console);
        crate::intersect(&automata(inputs), options)
    })
}
