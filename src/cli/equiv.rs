//! `dfamin equiv`

use anyhow::Result;
use serde::Serialize;

use super::comparison::{Comparison, Witness};
use super::flags::{DeltaFlag, ReadFlags};
use super::load::{Machines, PairArgs};
use super::{Answer, Console};
use crate::{Difference, difference_with};

const EXAMPLES: &str = "\
Outputs, tokens and weights count. Named entries are matched by name, and the machines of two files \
in order. Transducers are compared as acceptors of pairs.

Exit status: 0 if they behave alike, 1 if they do not.

Examples:
  dfamin equiv answer.jff solution.json
  dfamin equiv answer.jff 'regex:(a|b)*abb'
  dfamin minimize model.dot | dfamin equiv - model.dot --json";

/// Tell whether two automata behave alike, or give a shortest word they differ on
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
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
    equivalent: bool,
    #[serde(flatten)]
    witness: Witness<'a>,
    accepted_by: Option<&'static str>,
    notes: &'a [String],
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let mut sources = args.read.load_pair(args.pair.sources(), Machines::Any, console)?;
    for input in sources.iter_mut().flatten() {
        input.note_nondeterminism("", console);
    }
    let comparison = Comparison::new(&sources, difference_with, args.delta.delta, console)?;
    let mut report = console.report();
    if args.json {
        report.json(&Line {
            equivalent: comparison.found.is_none(),
            witness: comparison.witness(),
            accepted_by: comparison.found.as_ref().map(accepted_by),
            notes: comparison.notes(),
        })?;
    } else {
        comparison.show(["equivalent", "not equivalent"], &mut report)?;
    }
    report.finish(comparison.found.is_none())
}

fn accepted_by(found: &Difference) -> &'static str {
    match (found.first.accepted, found.second.accepted) {
        (true, true) => "both",
        (true, false) => "first",
        (false, _) => "second",
    }
}
