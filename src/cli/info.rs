//! `dfamin info`

use anyhow::Result;
use serde::Serialize;

use super::input::Input;
use super::load::{InputArgs, Machines};
use super::report::{Report, show_list};
use super::{Answer, Console};
use crate::{Automaton, Format, Kind, Summary, summarize};

const EXAMPLES: &str = "\
Examples:
  dfamin info model.dot
  dfamin minimize in.json | dfamin info --json";

/// Show an automaton's format, sizes and properties
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    input: InputArgs,
}

#[derive(Serialize)]
struct Facts<'a> {
    #[serde(flatten)]
    summary: Summary,
    format: &'static str,
    dialect: &'static str,
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<usize>,
    entries: Vec<&'a str>,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let inputs = args.input.load(Machines::Any, console)?;
    console.phase("counting");
    let all: Vec<_> = inputs.iter().map(Facts::of).collect();
    let mut report = console.report();
    for (input, facts) in inputs.iter().zip(&all) {
        if args.json {
            report.json(&input.with_notes(facts))?;
        } else {
            facts.write(&input.automaton, &mut report)?;
        }
    }
    report.finish(Answer::Yes)
}

impl<'a> Facts<'a> {
    fn of(input: &'a Input) -> Self {
        let format = if input.source.is_pattern() { Format::Regex } else { input.format };
        Self {
            summary: summarize(&input.automaton),
            format: format.name(),
            dialect: input.dialect,
            machine: input.machine,
            entries: input.automaton.entries().iter().map(|entry| &*entry.name).collect(),
        }
    }

    fn write(&self, automaton: &Automaton, report: &mut Report) -> Result<()> {
        let summary = &self.summary;
        let name = |state| automaton.name(state);
        let accepting = automaton.states().filter(|&state| automaton.is_accepting(state));
        let accepting = sample(accepting.map(name), summary.accepting_states);
        let starts = sample(automaton.starts().iter().copied().map(name), summary.start_states);
        let entries = sample(self.entries.iter(), self.entries.len());
        let yes_or_no = |is_so| if is_so { "yes" } else { "no" }.to_owned();
        let is_acceptor = matches!(summary.kind, Kind::Dfa | Kind::Nfa);
        let rows = [
            ("machine", self.machine.map(|number| number.to_string())),
            ("format", Some(self.format.to_owned())),
            ("dialect", (self.dialect != self.format).then(|| self.dialect.to_owned())),
            ("kind", Some(describe_kind(summary, automaton))),
            ("states", Some(summary.states.to_string())),
            ("transitions", Some(summary.transitions.to_string())),
            ("symbols", Some(sample(automaton.input_names(), summary.symbols))),
            ("start", Some(starts)),
            ("entries", (!self.entries.is_empty()).then_some(entries)),
            ("accepting", is_acceptor.then_some(accepting)),
            ("unreachable", Some(summary.unreachable_states.to_string())),
            ("dead", is_acceptor.then(|| summary.dead_states.to_string())),
            ("complete", summary.deterministic.then(|| yes_or_no(summary.complete))),
            ("epsilon", (!summary.deterministic).then(|| yes_or_no(summary.epsilon))),
            ("language", summary.empty.then(|| "empty".to_owned())),
        ];
        if self.machine > Some(1) {
            report.line("")?;
        }
        for (key, value) in rows {
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                report.line(format_args!("{key:13}{value}"))?;
            }
        }
        Ok(())
    }
}

fn describe_kind(summary: &Summary, automaton: &Automaton) -> String {
    let (name, is_acceptor) = match summary.kind {
        Kind::Dfa => ("DFA", true),
        Kind::Nfa => ("NFA", true),
        Kind::Moore => ("Moore machine", false),
        Kind::Mealy => ("Mealy machine", false),
    };
    let weighted = if summary.weighted { "weighted " } else { "" };
    let tokens = if is_acceptor && summary.outputs { " with tokens" } else { "" };
    let pairs = if summary.transducer { " over transducer pairs" } else { "" };
    let place = automaton.describe_nondeterminism().map(|place| format!(" ({place})"));
    format!("{weighted}{name}{tokens}{pairs}{}", place.unwrap_or_default())
}

/// A count with the first few of what it counts: `2 (s2 s7)`.
fn sample(items: impl Iterator<Item = impl AsRef<str>>, count: usize) -> String {
    const SHOWN: usize = 10;
    const WIDEST: usize = 60;
    let list = show_list(items.take(SHOWN));
    match list.char_indices().nth(WIDEST) {
        _ if count == 0 => "0".to_owned(),
        Some((end, _)) => format!("{count} ({} ...)", &list[..end]),
        None if count > SHOWN => format!("{count} ({list} ...)"),
        None => format!("{count} ({list})"),
    }
}
