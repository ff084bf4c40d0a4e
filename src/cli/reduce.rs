//! `dfamin reduce`

use anyhow::{Result, bail};

use super::transform::TransformArgs;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin reduce nfa.json -o small.json";

/// Write a smaller NFA for the same language
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (_input, _output) = args.transform.open(console)?;
    bail!("reduce is not built yet")
}
