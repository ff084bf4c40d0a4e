//! `dfamin trace`

use anyhow::{Result, bail};

use super::input::InputArgs;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin trace in.json
  dfamin trace in.json --algorithm hopcroft --format html -o steps.html";

/// Show every step of minimizing
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: InputArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.input.load(console)?.note_if_nfa(console);
    bail!("trace is not built yet")
}
