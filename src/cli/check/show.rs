//! What `check` found, for people, for programs and for GitHub.

use anyhow::Result;
use serde::{Serialize, Serializer};

use super::{Checked, is_rules};
use crate::cli::diagnostic::Diagnostic;
use crate::cli::report::{Report, show_list};
use crate::cli::source::Source;
use crate::text::{counted, printable, quoted};
use crate::{Automaton, Findings, Kind, StateId};

/// How many states of a list, and how many groups, are named in text.
const MOST_NAMED: usize = 20;

#[derive(Clone, Copy, clap::ValueEnum)]
pub(super) enum Layout {
    /// For people; long lists are cut
    Text,
    /// One line of JSON for each file; lists are whole
    Json,
    /// Annotations for GitHub Actions
    Github,
}

impl Layout {
    /// Reports on one input, which has findings, an error, or both if it could not be fixed.
    pub(super) fn show(
        self,
        source: &Source,
        checked: Option<&Checked>,
        error: Option<&anyhow::Error>,
        report: &mut Report,
    ) -> Result<()> {
        let error = error.map(Diagnostic::new);
        match (self, checked) {
            (Self::Text, None) => Ok(()),
            (Self::Text, Some(checked)) => show_text(checked, report),
            (Self::Json, _) => report.json(&Line {
                file: source.argument(),
                findings: checked.map(Found::new),
                error: error.as_ref().map(Failure::new),
                notes: checked.map_or(&[], |checked| &checked.input.notes),
            }),
            (Self::Github, _) => annotate(source, checked, error, report),
        }
    }
}

fn show_text(checked: &Checked, report: &mut Report) -> Result<()> {
    let is_good = checked.is_good() || checked.is_fixed;
    let verdict = report.verdict(is_good, checked.verdict());
    report.line(format_args!("{}: {verdict} ({})", checked.input.name(), checked.sizes()))?;
    checked.details().iter().try_for_each(|detail| report.line(format_args!("  {detail}")))
}

impl Checked {
    fn verdict(&self) -> &'static str {
        match (self.is_good(), self.is_fixed) {
            (true, _) if is_rules(&self.input) => "every rule can win",
            (false, _) if is_rules(&self.input) => "not every rule can win",
            (true, _) => "minimal",
            (_, true) => "fixed",
            _ => "not minimal",
        }
    }

    fn sizes(&self) -> String {
        let states = counted(self.input.automaton.state_count(), "state");
        if self.findings.is_minimal {
            return states;
        }
        let bound = if self.findings.is_upper_bound { "at most " } else { "" };
        format!("{states}; the minimal DFA has {bound}{}", self.findings.minimal_states)
    }

    /// One printable line for each thing to change.
    fn details(&self) -> Vec<String> {
        let (automaton, findings) = (&self.input.automaton, &self.findings);
        let list = |states: &[StateId]| {
            let named = show_list(states.iter().take(MOST_NAMED).map(|&s| automaton.name(s)));
            match states.len().saturating_sub(MOST_NAMED) {
                0 => named,
                more => format!("{named} ... and {more} more"),
            }
        };
        let shadowed = self.input.shadowed.iter().map(|rule| format!("shadowed: {rule}"));
        let mut details: Vec<_> = shadowed.map(|line| printable(&line).into_owned()).collect();
        let choice = automaton.describe_nondeterminism();
        details.extend(choice.map(|place| format!("nondeterministic: {place}")));
        if findings.is_incomplete {
            details.extend(describe_gap(automaton).map(|gap| format!("incomplete: {gap}")));
        }
        for (what, states) in [("unreachable", &findings.unreachable), ("dead", &findings.dead)] {
            if !states.is_empty() {
                details.push(format!("{what}: {}", list(states)));
            }
        }
        let groups = findings.mergeable().take(MOST_NAMED);
        details.extend(groups.map(|group| format!("mergeable: {}", list(group))));
        if let more @ 1.. = findings.mergeable().len().saturating_sub(MOST_NAMED) {
            details.push(format!("... and {}; --json lists all", counted(more, "more group")));
        }
        details
    }
}

/// The first transition that a reachable state lacks.
fn describe_gap(automaton: &Automaton) -> Option<String> {
    let (state, symbol) = automaton.missing_transition()?;
    let (state, symbol) = (automaton.name(state), automaton.symbol_name(symbol));
    Some(format!("state {} has no transition on {}", quoted(&state), quoted(&symbol)))
}

fn annotate(
    source: &Source,
    checked: Option<&Checked>,
    error: Option<Diagnostic>,
    report: &mut Report,
) -> Result<()> {
    let file = source.path().map(|path| {
        let path = path.strip_prefix(".").unwrap_or(path).to_string_lossy();
        format!("file={},", escape(&path).replace(':', "%3A").replace(',', "%2C"))
    });
    let file = file.unwrap_or_default();
    if let Some(checked) = checked.filter(|checked| !checked.is_good()) {
        let level = if checked.is_fixed { "notice" } else { "error" };
        let mut lines =
            vec![format!("{}: {} ({})", checked.input.name(), checked.verdict(), checked.sizes())];
        lines.extend(checked.details());
        let message = escape(&lines.join("\n"));
        let line =
            checked.input.shadowed.first().and_then(|rule| rule.line).filter(|_| !file.is_empty());
        let line = line.map(|line| format!("line={line},")).unwrap_or_default();
        report.line(format_args!("::{level} {file}{line}title=dfamin check::{message}"))?;
    }
    let Some(error) = error else { return Ok(()) };
    let place = error.place.filter(|_| !file.is_empty());
    let place = place.map(|place| format!("line={},col={},", place.line, place.column));
    let help = error.fix.as_ref().map(|fix| format!("\nhelp: {fix}"));
    let message = escape(&format!("{error}{}", help.unwrap_or_default()));
    let place = place.unwrap_or_default();
    report.line(format_args!("::error {file}{place}title=dfamin check::{message}"))
}

/// Text as a workflow command carries it: on one line, with percent escapes.
fn escape(text: &str) -> String {
    printable(&text.replace('%', "%25").replace('\r', "%0D").replace('\n', "%0A")).into_owned()
}

#[derive(Serialize)]
struct Line<'a> {
    file: String,
    #[serde(flatten)]
    findings: Option<Found<'a>>,
    #[serde(flatten)]
    error: Option<Failure<'a>>,
    notes: &'a [String],
}

#[derive(Serialize)]
struct Found<'a> {
    #[serde(skip_serializing_if = "Option::is_none")]
    machine: Option<usize>,
    minimal: bool,
    states: usize,
    minimal_states: usize,
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    upper_bound: bool,
    unreachable: Named<'a, [StateId]>,
    dead: Named<'a, [StateId]>,
    mergeable: Named<'a, Findings>,
    shadowed: Vec<&'a str>,
    nondeterministic: bool,
    incomplete: bool,
    fixed: bool,
}

impl<'a> Found<'a> {
    fn new(checked: &'a Checked) -> Self {
        let (automaton, findings) = (&checked.input.automaton, &checked.findings);
        Self {
            machine: checked.input.machine,
            minimal: checked.is_good(),
            upper_bound: findings.is_upper_bound,
            states: automaton.state_count(),
            minimal_states: findings.minimal_states,
            unreachable: Named(automaton, &findings.unreachable),
            dead: Named(automaton, &findings.dead),
            mergeable: Named(automaton, findings),
            shadowed: checked.input.shadowed.iter().map(|rule| &*rule.token).collect(),
            nondeterministic: automaton.kind() == Kind::Nfa,
            incomplete: findings.is_incomplete,
            fixed: checked.is_fixed,
        }
    }
}

#[derive(Serialize)]
struct Failure<'a> {
    error: &'a str,
    help: Option<&'a str>,
    line: Option<usize>,
    column: Option<usize>,
}

impl<'a> Failure<'a> {
    fn new(error: &'a Diagnostic) -> Self {
        let (line, column) = error.place.map(|place| (place.line, place.column)).unzip();
        Self { error: &error.problem, help: error.fix.as_deref(), line, column }
    }
}

/// States that are written as their names, one at a time: there may be millions.
struct Named<'a, T: ?Sized>(&'a Automaton, &'a T);

impl Serialize for Named<'_, [StateId]> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.iter().map(|&state| self.0.name(state)))
    }
}

impl Serialize for Named<'_, Findings> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.1.mergeable().map(|group| Named(self.0, group)))
    }
}
