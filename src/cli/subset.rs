//! `dfamin subset`

use anyhow::Result;
use clap::ValueHint;
use serde::Serialize;

use super::flags::ReadFlags;
use super::input::SOURCE_HELP;
use super::report::{show_list, show_word};
use super::source::Source;
use super::{Answer, Console};
use crate::compare::{Outcome, excess};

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
    word: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_outputs: Option<&'a [String]>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let inputs = args.read.load_pair([&args.first, &args.second], console)?;
    let [first, second] = &inputs;
    console.phase("comparing");
    let found = excess(&first.automaton, &second.automaton, &first.limits)?;
    let mut report = console.report();
    match &found {
        _ if args.json => {
            let has_outputs = inputs.iter().any(|input| input.automaton.has_outputs());
            let with_outputs = found.as_ref().filter(|_| has_outputs);
            report.json(&Line {
                subset: found.is_none(),
                word: found.as_ref().map(|found| &found.word[..]),
                first_outputs: with_outputs.map(|found| &found.first.outputs[..]),
                second_outputs: with_outputs.map(|found| &found.second.outputs[..]),
            })?;
        }
        Some(found) => {
            let verdict = report.verdict(false, "not a subset");
            report.line(format_args!("{verdict}: see the word {}", show_word(&found.word)))?;
            for (input, outcome) in inputs.iter().zip([&found.first, &found.second]) {
                report.line(format_args!("  {} {}", input.source, describe(outcome)))?;
            }
        }
        None => report.line(report.verdict(true, "subset"))?,
    }
    report.finish(found.is_none())
}

fn describe(outcome: &Outcome) -> String {
    match (outcome.accepted, &outcome.outputs[..]) {
        (false, _) => "rejects it".to_owned(),
        (true, []) => "accepts it".to_owned(),
        (true, outputs) => format!("accepts it and outputs {}", show_list(outputs)),
    }
}
