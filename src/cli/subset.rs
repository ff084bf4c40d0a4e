//! `dfamin subset`

use anyhow::Result;
use clap::ValueHint;
use serde::Serialize;

use super::comparison::{Witness, show_difference};
use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::source::Source;
use super::{Answer, Console};
use crate::compare::excess;

const EXAMPLES: &str = "\
Exit status: 0 if B accepts all that A accepts, 1 if it does not.

Examples:
  dfamin subset old.json new.json
  dfamin subset 'regex:[a-z]+' 'regex:\\w+'
  dfamin subset model.dot spec.dot --json";

/// Tell whether B accepts all that A accepts, and if not, give a shortest word that shows it
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    first: Source,
    /// The automaton that is to accept as much or more, given in the same way
    #[arg(value_name = "B", value_hint = ValueHint::FilePath)]
    second: Source,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

#[derive(Serialize)]
struct Line<'a> {
    subset: bool,
    #[serde(flatten)]
    witness: Witness<'a>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let inputs = args.read.load_pair([&args.first, &args.second], console)?;
    let [first, second] = &inputs;
    console.phase("comparing");
    let found = excess(&first.automaton, &second.automaton, &first.limits)?;
    let mut report = console.report();
    match &found {
        _ if args.json => report.json(&Line {
            subset: found.is_none(),
            witness: Witness::new(found.as_ref(), &inputs),
        })?,
        Some(found) => show_difference("not a subset", found, &inputs, &mut report)?,
        None => report.line(report.verdict(true, "subset"))?,
    }
    report.finish(found.is_none())
}
