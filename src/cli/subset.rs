//! `dfamin subset`

use anyhow::Result;
use serde::Serialize;

use super::comparison::{Comparison, Witness};
use super::flags::{DeltaFlag, ReadFlags};
use super::load::{Machines, PairArgs};
use super::{Answer, Console};
use crate::subset_with;

const SECOND: &str = "The automaton that is to accept as much or more, given in the same way";

const EXAMPLES: &str = "\
B must also give the same outputs, tokens and weights; --language-only leaves those out.

Exit status: 0 if B accepts all that A accepts, 1 if it does not.

Examples:
  dfamin subset old.json new.json
  dfamin subset 'regex:[a-z]+' 'regex:\\w+'
  dfamin subset model.dot spec.dot --json";

/// Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("second", |second| second.help(SECOND)))]
pub(super) struct Args {
    #[command(flatten)]
    pair: PairArgs,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    delta: DeltaFlag,
    #[command(flatten)]
    read: ReadFlags,
}

#[derive(Serialize)]
struct Line<'a> {
    subset: bool,
    #[serde(flatten)]
    witness: Witness<'a>,
    notes: &'a [String],
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let sources = args.read.load_pair(args.pair.sources(), Machines::Any, console)?;
    let comparison = Comparison::new(&sources, subset_with, args.delta.delta, console)?;
    let subset = comparison.found.is_none();
    let mut report = console.report();
    if args.json {
        report.json(&Line { subset, witness: comparison.witness(), notes: comparison.notes() })?;
    } else {
        comparison.show(["subset", "not a subset"], &mut report)?;
    }
    report.finish(subset)
}
