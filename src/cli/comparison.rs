//! What `equiv` and `subset` share: how the word that settles the question is reported.

use anyhow::Result;
use serde::Serialize;

use super::input::Input;
use super::report::{Report, show_list};
use super::word::show_word;
use crate::automaton::Machine;
use crate::{Difference, Outcome};

/// The JSON keys for the word. Outputs are given only where there are any.
#[derive(Serialize)]
pub(super) struct Witness<'a> {
    word: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_outputs: Option<&'a [String]>,
}

impl<'a> Witness<'a> {
    pub(super) fn new(found: Option<&'a Difference>, inputs: &[Input; 2]) -> Self {
        let has_outputs = inputs.iter().any(|input| input.automaton.has_outputs());
        let with_outputs = found.filter(|_| has_outputs);
        Self {
            word: found.map(|found| &found.word[..]),
            first_outputs: with_outputs.map(|found| &found.first.outputs[..]),
            second_outputs: with_outputs.map(|found| &found.second.outputs[..]),
        }
    }
}

/// The verdict, the word, and what each input does on it.
pub(super) fn show_difference(
    verdict: &str,
    found: &Difference,
    inputs: &[Input; 2],
    report: &mut Report,
) -> Result<()> {
    let word = match &found.word[..] {
        [] => "the empty word".to_owned(),
        word => format!("the word {}", show_word(word)),
    };
    report.line(format_args!("{}: they differ on {word}", report.verdict(false, verdict)))?;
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
