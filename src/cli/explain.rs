//! `dfamin explain`

use std::borrow::Cow;

use anyhow::{Context, Result};
use serde::Serialize;

use super::flags::ReadFlags;
use super::input::{Input, SOURCE_HELP};
use super::report::STANDARD_OUTPUT;
use super::source::Source;
use super::word::show_word;
use super::{Answer, Console};
use crate::automaton::{Automaton, Kind, StateId};
use crate::error::Error;
use crate::minimize::{Naming, determinize};
use crate::render::{narrate_explanation, text};
use crate::text::listed;
use crate::trace::{Explanation, Finding, Separation, explain};

const EXAMPLES: &str = "\
Exit status: 0 if the states are equivalent, 1 if a word separates them.

Examples:
  dfamin explain in.json s1 s6
  dfamin explain model.dot idle ready --json";

/// Show why two states merge, or a shortest word that separates them
#[derive(clap::Args)]
#[command(after_help = EXAMPLES)]
pub(super) struct Args {
    #[arg(value_name = "IN", help = SOURCE_HELP, value_hint = clap::ValueHint::FilePath)]
    source: Source,
    /// A state
    #[arg(allow_negative_numbers = true)]
    p: String,
    /// Another state
    #[arg(allow_negative_numbers = true)]
    q: String,
    /// Print one line of JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    read: ReadFlags,
}

pub(super) fn run(args: Args, console: &Console) -> Result<Answer> {
    args.source.check_order([&args.p, &args.q], "dfamin explain IN P Q")?;
    let input = args.read.load(&args.source, console)?;
    console.phase("comparing");
    let (automaton, states) = input.blame(find_states(&input, [&args.p, &args.q]))?;
    let explanation = input.blame(explain(&automaton, states, &input.limits))?;
    let word = match &explanation.finding {
        Finding::Apart(Separation { word, .. }) => Some(
            word.iter().map(|&symbol| automaton.alphabet().example(symbol)).collect::<Vec<_>>(),
        ),
        Finding::Alike(_) => None,
    };
    let is_equivalent = word.is_none();
    let mut report = console.report();
    if args.json {
        report.json(&Facts::new(&automaton, &explanation, word))?;
        return report.finish(is_equivalent);
    }
    let (verdict, reason) = match word {
        Some(word) => {
            ("differ", format!("a shortest word that separates them is {}", show_word(&word)))
        }
        None if explanation.unreachable.iter().any(|state| states.contains(state))
            || automaton.kind() == Kind::Nfa =>
        {
            ("are equivalent", "no word separates them".to_owned())
        }
        None => ("merge", "no word separates them".to_owned()),
    };
    let verdict = report.verdict(is_equivalent, verdict);
    report.line(format_args!("{} and {} {verdict}: {reason}", listed(&args.p), listed(&args.q)))?;
    let evidence = narrate_explanation(&automaton, &explanation);
    text::write_blocks(&evidence, console.has_color(), &mut report).context(STANDARD_OUTPUT)?;
    report.finish(is_equivalent)
}

/// The states by these names: the input's own, or else subsets of an NFA as a trace names them.
fn find_states<'a>(
    input: &'a Input,
    [p, q]: [&str; 2],
) -> Result<(Cow<'a, Automaton>, [StateId; 2]), Error> {
    let find = |automaton: &Automaton| Ok([automaton.find_state(p)?, automaton.find_state(q)?]);
    let own = &input.automaton;
    let is_subset = |name: &str| name.starts_with('{') && own.find_state(name).is_err();
    if own.kind() == Kind::Nfa && (is_subset(p) || is_subset(q)) {
        let dfa = determinize(own, Naming::Original, &input.limits)?;
        return find(&dfa).map(|states| (Cow::Owned(dfa), states));
    }
    find(own).map(|states| (Cow::Borrowed(own), states))
}

#[derive(Default, Serialize)]
struct Facts<'a> {
    equivalent: bool,
    word: Option<Vec<String>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    accepted_by: Option<&'static str>,
    #[serde(skip_serializing_if = "Option::is_none")]
    paths: Option<[Vec<Position<'a>>; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    outputs: Option<[Option<&'a str>; 2]>,
    #[serde(skip_serializing_if = "Option::is_none")]
    group: Option<Vec<Cow<'a, str>>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    dead: Option<bool>,
    unreachable: Vec<Cow<'a, str>>,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Position<'a> {
    Deterministic(Option<Cow<'a, str>>),
    Set(Vec<Cow<'a, str>>),
}

impl<'a> Facts<'a> {
    fn new(automaton: &'a Automaton, explanation: &Explanation, word: Option<Vec<String>>) -> Self {
        let names = |states: &[StateId]| -> Vec<_> {
            states.iter().map(|&state| automaton.name(state)).collect()
        };
        let unreachable = names(&explanation.unreachable);
        let facts = Self { equivalent: word.is_none(), word, unreachable, ..Self::default() };
        let walks = match &explanation.finding {
            Finding::Apart(separation) => separation.walks.each_ref(),
            Finding::Alike(agreement) => {
                let group = agreement.group.as_deref().map(names);
                return Self { group, dead: Some(agreement.is_dead), ..facts };
            }
        };
        let position = |states: &Vec<StateId>| match automaton.kind() {
            Kind::Nfa => Position::Set(names(states)),
            _ => Position::Deterministic(names(states).pop()),
        };
        let accepted_by = match walks.map(|walk| walk.color.is_accepting()) {
            [true, false] => Some("first"),
            [false, true] => Some("second"),
            _ => None,
        };
        Self {
            accepted_by,
            paths: Some(walks.map(|walk| walk.states.iter().map(position).collect())),
            outputs: automaton.has_outputs().then(|| walks.map(|walk| walk.last_output(automaton))),
            ..facts
        }
    }
}
