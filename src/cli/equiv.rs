//! `dfamin equiv`

use anyhow::Result;
use clap::ValueHint;
use serde::Serialize;

use super::flags::ReadFlags;
use super::input::{Input, SOURCE_HELP};
use super::report::{Report, show_list, show_word};
use super::source::Source;
use super::{Answer, Console};
use crate::automaton::Machine;
use crate::compare::{Difference, Outcome, difference};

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
    word: Option<&'a [String]>,
    accepted_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_outputs: Option<&'a [String]>,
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
        _ if args.json => {
            let has_outputs = inputs.iter().any(|input| input.automaton.has_outputs());
            let with_outputs = found.as_ref().filter(|_| has_outputs);
            report.json(&Line {
                equivalent: found.is_none(),
                word: found.as_ref().map(|found| &found.word[..]),
                accepted_by: found.as_ref().map(accepted_by),
                first_outputs: with_outputs.map(|found| &found.first.outputs[..]),
                second_outputs: with_outputs.map(|found| &found.second.outputs[..]),
            })?;
        }
        Some(found) => {
            let heading = report.verdict(false, "not equivalent") + ": they differ on";
            show_difference(&heading, found, &inputs, &mut report)?;
        }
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

/// The word, at the end of `heading`, and what each input does on it.
pub(super) fn show_difference(
    heading: &str,
    found: &Difference,
    inputs: &[Input; 2],
    report: &mut Report,
) -> Result<()> {
    let word = match &found.word[..] {
        [] => "the empty word".to_owned(),
        word => format!("the word {}", show_word(word)),
    };
    report.line(format_args!("{heading} {word}"))?;
    for (input, outcome) in inputs.iter().zip([&found.first, &found.second]) {
        let deed = describe(outcome, input.automaton.machine());
        report.line(format_args!("  {} {deed}", input.source))?;
    }
    Ok(())
}

fn describe(outcome: &Outcome, machine: Machine) -> String {
    let outputs = show_list(&outcome.outputs);
    match (machine, outcome.accepted, outputs.is_empty()) {
        (Machine::Acceptor, true, true) => "accepts it".to_owned(),
        (Machine::Acceptor, true, false) => format!("accepts it as {outputs}"),
        (Machine::Acceptor, false, _) => "rejects it".to_owned(),
        (_, true, _) => format!("outputs {outputs}"),
        (_, false, true) => "has no transition for it".to_owned(),
        (_, false, false) => format!("outputs {outputs}, and then has no transition"),
    }
}
