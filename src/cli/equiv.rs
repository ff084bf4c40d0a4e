//! `dfamin equiv`

use anyhow::Result;
use clap::ValueHint;
use serde::Serialize;

use super::comparison::{Witness, show_difference};
use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::source::Source;
use super::{Answer, Console};
use crate::compare::{Difference, difference};

const EXAMPLES: &str = "\
Exit status: 0 if they behave alike, 1 if they do not.

Examples:
  dfamin equiv answer.jff solution.json
  dfamin equiv answer.jff 'regex:(a|b)*abb'
  dfamin minimize model.dot | dfamin equiv - model.dot --json";

/// Tell whether two automata behave alike, or give a shortest word they differ on
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "A", help = SOURCE_HELP, value_hint = ValueHint::FilePath)]
    first: Source,
    /// The other automaton, given in the same way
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
    equivalent: bool,
    #[serde(flatten)]
    witness: Witness<'a>,
    accepted_by: Option<&'static str>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let inputs = args.read.load_pair([&args.first, &args.second], console)?;
    let [first, second] = &inputs;
    for input in &inputs {
        input.note_nondeterminism("", console);
    }
    console.phase("comparing");
    let found = difference(&first.automaton, &second.automaton, &first.limits)?;
    let mut report = console.report();
    match &found {
        _ if args.json => report.json(&Line {
            equivalent: found.is_none(),
            witness: Witness::new(found.as_ref(), &inputs),
            accepted_by: found.as_ref().map(accepted_by),
        })?,
        Some(found) => show_difference("not equivalent", found, &inputs, &mut report)?,
        None => report.line(report.verdict(true, "equivalent"))?,
    }
    report.finish(found.is_none())
}

fn accepted_by(found: &Difference) -> &'static str {
    match (found.first.accepted, found.second.accepted) {
        (true, true) => "both",
        (true, false) => "first",
        (false, _) => "second",
    }
}
