//! `dfamin determinize`

use anyhow::Result;

use super::transform::TransformArgs;
use super::{Answer, Console};
use crate::minimize::{Naming, determinize};

const EXAMPLES: &str = "\
Examples:
  dfamin determinize nfa.jff --to text
  dfamin determinize 'regex:(a|b)*abb' --names numbers -o dfa.dot";

/// Make a DFA by the subset construction, without minimizing it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// What the result's states are called [default: original]
    #[arg(long, value_name = "NAMING")]
    names: Option<Naming>,
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (input, output) = args.transform.open(console)?;
    let naming = output.naming(args.names, &input.automaton);
    console.phase("determinizing");
    output.emit(&input.blame(determinize(&input.automaton, naming, &input.limits))?, console)
}
