//! `dfamin determinize`

use anyhow::Result;

use super::load::Machines;
use super::transform::TransformArgs;
use super::{Answer, Console};
use crate::{Naming, determinize};

const EXAMPLES: &str = "\
Examples:
  dfamin determinize nfa.jff --to text
  dfamin determinize 'regex:(a|b)*abb' -o dfa.dot";

/// Make a DFA by the subset construction, without minimizing it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// What the result's states are called [default: original, or numbers for a pattern]
    #[arg(long, value_name = "NAMING")]
    names: Option<Naming>,
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (inputs, output) = args.transform.open(Machines::Any, console)?;
    let naming = args.names.unwrap_or(output.default_naming);
    console.phase("determinizing");
    output.emit_each(&inputs, console, |input| determinize(&input.automaton, naming, &input.limits))
}
