//! `dfamin trim`

use anyhow::Result;

use super::load::Machines;
use super::transform::TransformArgs;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin trim in.json -o out.json
  dfamin trim nfa.dot --to text";

/// Remove unreachable and dead states, and merge nothing
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (inputs, output) = args.transform.open(Machines::Any, console)?;
    console.phase("trimming");
    output.emit_each(&inputs, console, |input| Ok(crate::trim(&input.automaton)))
}
