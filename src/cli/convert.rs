//! `dfamin convert`

use anyhow::Result;

use super::load::Machines;
use super::transform::TransformArgs;
use super::{Answer, Console};

const EXAMPLES: &str = "\
Examples:
  dfamin convert drawing.jff -o drawing.svg
  dfamin convert model.dot --to text
  dfamin convert in.json -o out.att --write-symbols out.syms";

/// Write an automaton in another format, and change nothing else
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[command(flatten)]
    transform: TransformArgs,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let (inputs, output) = args.transform.open(Machines::Any, console)?;
    let machines: Vec<_> = inputs.into_iter().map(|input| input.automaton).collect();
    output.emit_all(&machines, None, console)
}
