//! What `equiv` and `subset` share: comparing two sources, and reporting the word that settles it.

use anyhow::{Context, Result};
use serde::Serialize;

use super::Console;
use super::diagnostic::Refusal;
use super::input::{Input, named_notes};
use super::report::{Report, show_list};
use super::word::name_word;
use crate::{Automaton, CompareOptions, Difference, Error, Format, Kind, Mapping, Outcome};

/// [`crate::difference_with`] or [`crate::subset_with`].
type Compare = fn(&Automaton, &Automaton, &CompareOptions) -> Result<Option<Difference>, Error>;

pub(super) struct Comparison<'a> {
    /// The two machines that differ, or else the last two.
    inputs: [&'a Input; 2],
    pub found: Option<Difference>,
    notes: Vec<String>,
}

/// The JSON keys of a comparison. Most are given only where they apply.
#[derive(Serialize)]
pub(super) struct Witness<'a> {
    word: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_outputs: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    first_weight: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    second_weight: Option<f32>,
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<usize>,
    #[serde(skip_serializing_if = "Option::is_none")]
    entry: Option<&'a str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    stand_ins: Option<&'a [String]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    only_as_pairs: Option<bool>,
}

impl<'a> Comparison<'a> {
    /// Compares the machines of two sources in order, up to the first two that differ.
    pub(super) fn new(
        sources: &'a [Vec<Input>; 2],
        compare: Compare,
        delta: Option<f32>,
        console: &Console,
    ) -> Result<Self> {
        let [firsts, seconds] = sources;
        check_machine_counts(firsts, seconds)?;
        let notes = named_notes(sources.iter().flatten());
        let options = CompareOptions { delta, limits: firsts[0].limits };
        let mut comparison = Self { inputs: [&firsts[0], &seconds[0]], found: None, notes };
        console.phase("comparing");
        for (first, second) in firsts.iter().zip(seconds) {
            comparison.inputs = [first, second];
            comparison.note_ignored_entries(console);
            let found = compare(&first.automaton, &second.automaton, &options);
            comparison.found = match first.machine {
                Some(number) => found.with_context(|| format!("machine {number}"))?,
                None => found?,
            };
            if comparison.found.is_some() {
                comparison.note_unnamed_labels(console);
                break;
            }
        }
        Ok(comparison)
    }

    fn note_ignored_entries(&mut self, console: &Console) {
        if self.inputs[0].automaton.matches_entries_with(&self.inputs[1].automaton) {
            return;
        }
        for input in self.inputs {
            if let [first, _, ..] = input.automaton.entries() {
                let note = format!(
                    "{}: only its first entry, {}, is compared, since the other automaton names none",
                    input.name(),
                    show_list([&first.name])
                );
                self.note(note, console);
            }
        }
    }

    /// OpenFst's files are often compiled without their symbol tables, and then match nothing.
    fn note_unnamed_labels(&mut self, console: &Console) {
        let is_number = |symbol: String| {
            symbol.split(':').all(|side| side == "ε" || side.parse::<u32>().is_ok())
        };
        let [first, second] = self.inputs;
        for (numbered, named) in [(first, second), (second, first)] {
            if matches!(numbered.format, Format::Att | Format::Fst)
                && self.inputs.iter().all(|input| input.automaton.symbol_count() > 0)
                && numbered.automaton.input_names().all(is_number)
                && !named.source.is_pattern()
                && !named.automaton.input_names().any(is_number)
            {
                let note = format!(
                    "{}: its labels are numbers, and those of {} are not; if a symbol table names \
                     them, give --symbols FILE",
                    numbered.name(),
                    named.name()
                );
                self.note(note, console);
            }
        }
    }

    fn note(&mut self, note: String, console: &Console) {
        console.note(&note);
        self.notes.push(note);
    }

    /// The notes about both sources, each after its source's name.
    pub(super) fn notes(&self) -> &[String] {
        &self.notes
    }

    pub(super) fn witness(&self) -> Witness<'_> {
        let found = self.found.as_ref();
        let with_outputs =
            found.filter(|_| self.inputs.iter().any(|it| it.automaton.has_outputs()));
        Witness {
            word: found.map(|found| &found.word[..]),
            first_outputs: with_outputs.map(|found| &found.first.outputs[..]),
            second_outputs: with_outputs.map(|found| &found.second.outputs[..]),
            first_weight: found.and_then(|found| self.weight(&found.first)),
            second_weight: found.and_then(|found| self.weight(&found.second)),
            machine: found.and(self.inputs[0].machine),
            entry: found.and_then(|found| found.entry.as_deref()),
            stand_ins: found.map(|found| &found.stand_ins[..]).filter(|all| !all.is_empty()),
            only_as_pairs: found.and_then(|found| Some(found.mapping.as_ref()?.only_as_pairs)),
        }
    }

    /// Beside a weighted automaton, one without weights gives its words the weight zero.
    fn weight(&self, outcome: &Outcome) -> Option<f32> {
        let is_weighted = self.inputs.iter().any(|input| input.automaton.is_weighted());
        (is_weighted && outcome.accepted).then(|| outcome.weight.unwrap_or_default().value())
    }

    /// The verdict, and for a no the word and what each input does on it.
    pub(super) fn show(&self, [yes, no]: [&str; 2], report: &mut Report) -> Result<()> {
        let Some(found) = &self.found else { return report.line(report.verdict(true, yes)) };
        let mut word = name_word(&found.word, self.inputs.map(|input| &input.automaton));
        if let Some(entry) = &found.entry {
            word += &format!(", from the entry {}", show_list([entry]));
        }
        let only_as_pairs = found.mapping.as_ref().is_some_and(|mapping| mapping.only_as_pairs);
        let scope = if only_as_pairs { " as acceptors of pairs" } else { "" };
        report.line(format_args!("{}{scope}: they differ on {word}", report.verdict(false, no)))?;
        for (input, outcome) in self.inputs.iter().zip([&found.first, &found.second]) {
            let has_entry = |name| input.automaton.entries().iter().any(|it| it.name == name);
            let mut deed = match found.entry.as_deref() {
                Some(name) if !has_entry(name) => "has no such entry".to_owned(),
                _ => describe(outcome, input.automaton.kind()),
            };
            if let Some(weight) = self.weight(outcome) {
                deed += &format!(" with the weight {weight}");
            }
            report.line(format_args!("  {} {deed}", input.name()))?;
        }
        for symbol in &found.stand_ins {
            let symbol = show_list([symbol]);
            report.line(format_args!("  {symbol} stands for any symbol that neither names"))?;
        }
        found.mapping.iter().try_for_each(|mapping| report.line(explain(mapping)))
    }
}

fn check_machine_counts(firsts: &[Input], seconds: &[Input]) -> Result<()> {
    if firsts.len() == seconds.len() {
        return Ok(());
    }
    let [first, second] =
        [firsts, seconds].map(|all| format!("{} in {}", all.len(), all[0].source));
    let problem = format!("machines are compared in order, but there are {first} and {second}");
    let fix =
        "write one to a file of its own with `dfamin convert FILE --machine N`, and compare that";
    Err(Refusal::new(problem, fix).into())
}

fn describe(outcome: &Outcome, kind: Kind) -> String {
    let outputs = show_list(&outcome.outputs);
    let is_acceptor = matches!(kind, Kind::Dfa | Kind::Nfa);
    match (is_acceptor, outcome.accepted, outputs.is_empty()) {
        (true, true, true) => "accepts it".to_owned(),
        (true, true, false) => format!("accepts it as {outputs}"),
        (true, false, _) => "rejects it".to_owned(),
        (false, true, _) => format!("outputs {outputs}"),
        (false, false, true) => "has no transition for it".to_owned(),
        (false, false, false) => format!("outputs {outputs}, and then has no transition"),
    }
}

/// What the word shows about two transducers as relations.
fn explain(mapping: &Mapping) -> String {
    let [input, output] = [&mapping.input, &mapping.output].map(|text| show_list([text]));
    if mapping.only_as_pairs {
        format!("  they may still be the same relation: they agree on mapping {input} to {output}")
    } else {
        format!("  they differ as relations too, on mapping {input} to {output}")
    }
}
