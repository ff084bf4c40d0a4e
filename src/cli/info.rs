//! `dfamin info`

use anyhow::Result;
use serde::Serialize;

use super::input::{Input, InputArgs};
use super::report::{Report, show_list};
use super::source::Source;
use super::{Answer, Console};
use crate::automaton::{Automaton, Kind};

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
struct Facts {
    kind: Kind,
    states: usize,
    transitions: usize,
    format: String,
    dialect: &'static str,
    symbols: usize,
    start_states: usize,
    accepting_states: usize,
    unreachable_states: usize,
    dead_states: usize,
    deterministic: bool,
    complete: bool,
    epsilon: bool,
    outputs: bool,
    transducer: bool,
    empty: bool,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    let input = args.input.load(console)?;
    console.phase("counting");
    let facts = Facts::of(&input);
    let mut report = console.report();
    if args.json {
        report.json(&facts)?;
    } else {
        facts.write(&input.automaton, &mut report)?;
    }
    report.finish(Answer::Yes)
}

impl Facts {
    fn of(input: &Input) -> Self {
        let automaton = &input.automaton;
        let (graph, alphabet) = (automaton.graph(), automaton.alphabet());
        let count = |marks: &[bool]| marks.iter().filter(|&&is_marked| is_marked).count();
        let is_reachable = graph.reachable();
        let (reachable, useful) = (count(&is_reachable), count(&graph.useful_among(&is_reachable)));
        let symbols = alphabet.inputs().len();
        let deterministic = automaton.kind() != Kind::Nfa;
        Self {
            kind: automaton.kind(),
            states: graph.state_count(),
            transitions: automaton.transition_count(),
            format: match input.source {
                Source::Regex(_) => "regex".to_owned(),
                _ => input.format.to_string(),
            },
            dialect: input.dialect,
            symbols,
            start_states: graph.starts().len(),
            accepting_states: graph.accepting_states().count(),
            unreachable_states: graph.state_count() - reachable,
            dead_states: reachable - useful,
            deterministic,
            // By inputs, since a Mealy machine has a symbol for each input and output.
            complete: deterministic && graph.rows().iter().all(|row| row.len() == symbols),
            epsilon: graph.has_epsilon(),
            outputs: automaton.has_outputs(),
            transducer: alphabet.is_transducer(),
            empty: useful == 0,
        }
    }

    fn write(&self, automaton: &Automaton, report: &mut Report) -> Result<()> {
        let graph = automaton.graph();
        let names = |states: &mut dyn Iterator<Item = _>, count| {
            sample(states.map(|state| automaton.name(state)), count)
        };
        let symbols = automaton.alphabet().inputs().iter().map(ToString::to_string);
        let yes_or_no = |is_so| if is_so { "yes" } else { "no" }.to_owned();
        let is_acceptor = matches!(self.kind, Kind::Dfa | Kind::Nfa);
        let accepting = names(&mut graph.accepting_states(), self.accepting_states);
        let rows = [
            ("format", Some(self.format.clone())),
            ("dialect", Some(self.dialect.to_owned()).filter(|name| *name != self.format)),
            ("kind", Some(self.describe_kind(automaton))),
            ("states", Some(self.states.to_string())),
            ("transitions", Some(self.transitions.to_string())),
            ("symbols", Some(sample(symbols, self.symbols))),
            ("start", Some(names(&mut graph.starts().iter().copied(), self.start_states))),
            ("accepting", is_acceptor.then_some(accepting)),
            ("unreachable", Some(self.unreachable_states.to_string())),
            ("dead", is_acceptor.then(|| self.dead_states.to_string())),
            ("complete", self.deterministic.then(|| yes_or_no(self.complete))),
            ("epsilon", (!self.deterministic).then(|| yes_or_no(self.epsilon))),
            ("language", self.empty.then(|| "empty".to_owned())),
        ];
        for (key, value) in rows {
            if let Some(value) = value.filter(|value| !value.is_empty()) {
                report.line(format_args!("{key:13}{value}"))?;
            }
        }
        Ok(())
    }

    fn describe_kind(&self, automaton: &Automaton) -> String {
        let (name, is_acceptor) = match self.kind {
            Kind::Dfa => ("DFA", true),
            Kind::Nfa => ("NFA", true),
            Kind::Moore => ("Moore machine", false),
            Kind::Mealy => ("Mealy machine", false),
        };
        let tokens = if is_acceptor && self.outputs { " with tokens" } else { "" };
        let pairs = if self.transducer { " over transducer pairs" } else { "" };
        let place = automaton.describe_nondeterminism().map(|place| format!(" ({place})"));
        format!("{name}{tokens}{pairs}{}", place.unwrap_or_default())
    }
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
