//! What `flex -T` prints: the DFA of a scanner, with the numbers of its rules as tokens.
//!
//! flex's first states are two for each start condition, the second for the beginning of a line.
//! One for the end of the input buffer follows, except in fast tables. A byte is read as the
//! character with that number.

mod columns;
mod echo;
mod replay;
mod trace;

use std::collections::BTreeMap;

use echo::Echo;
use trace::{DfaState, HOW_TO_TRACE, Trace};

use super::{Draft, NoAccepting, ReadOptions, Reader, Spec};
use crate::automaton::{Builder, CharSet, Label, Names, Rule, StateId};
use crate::error::{Error, ErrorKind, Result};
use crate::note::{Note, NoteKind};

pub(super) const SPEC: Spec =
    Spec { recognise: is_likely, reader: Some(Reader::Text(read)), ..Spec::named("flex") };

/// flex adds this to a rule's number where the part before its variable trailing context ends.
const HEAD_MARK: usize = 0x4000;

fn is_likely(head: &str) -> bool {
    Echo::new(head).is_some_and(|echo| echo.is_genuine())
        || head.lines().any(trace::is_dump_heading)
}

fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let mut trace = Trace::parse(text)?;
    let cut = || Error::input("part of this trace of flex is missing", HOW_TO_TRACE);
    let echo = Echo::new(trace.echo).ok_or_else(cut)?;
    let columns = columns::columns(&trace).ok_or_else(cut)?;
    let conditions = echo.conditions();
    let start_count = 2 * conditions.len();
    let rules = trace.nfa.iter().filter_map(|state| state.rule);
    let default_rule = rules.filter(|&rule| rule < HEAD_MARK).max().ok_or_else(cut)?;
    let after_starts = trace.dfa.get(start_count).ok_or_else(cut)?;
    let has_end_state = after_starts.rules == [default_rule + 1];
    if trace.dfa.iter().all(|state| state.rules.is_empty()) {
        restore_rules(&mut trace, &echo, &columns, options)?;
    } else if !has_end_state || lacks_last_rules(&trace.dfa[start_count..]) {
        return Err(cut());
    }
    if !options.language_only {
        refuse_backtracking(&trace)?;
    }

    let mut builder = options.builder();
    add_states(&trace.dfa, &columns, &mut builder);
    add_starts(&trace.dfa, &conditions, &options.starts, &mut builder);
    if has_end_state && !options.starts.contains(&(start_count + 1).to_string()) {
        builder.discard(StateId::new(start_count));
    }
    let state_count = trace.dfa.len();
    Ok(Draft {
        notes: remarks(&echo, &trace.dfa, &columns),
        priority: unmatched_rules(&trace, default_rule),
        ..Draft::with_names(
            builder,
            state_count,
            Names::from_numbers(1..=state_count as u64),
            "flex",
            NoAccepting::Stated,
        )
    })
}

/// Whether the list of accepting states stops short: a state without edges is there to accept.
fn lacks_last_rules(states: &[DfaState]) -> bool {
    let mut unlisted = states.iter().rev().take_while(|state| state.rules.is_empty());
    unlisted.any(|state| state.edges.is_empty())
}

fn restore_rules(
    trace: &mut Trace<'_>,
    echo: &Echo<'_>,
    columns: &[usize],
    options: &ReadOptions,
) -> Result<()> {
    let count = echo.conditions().len();
    let replay =
        |classes: Vec<_>| replay::accepted_rules(trace, &classes, columns, count, &options.limits);
    let Some(rules) = echo.classes().map(replay).transpose()?.flatten() else {
        return Err(Error::input(
            "with fast tables (-CF, %option fast) flex does not print which rule a state accepts, \
             and the rest of this trace does not settle it",
            "make the trace with other tables, such as -Cf or -Cem; the DFA is the same",
        )
        .of_kind(ErrorKind::Ambiguous));
    };
    for (state, rule) in trace.dfa.iter_mut().zip(rules) {
        state.rules.extend(rule);
    }
    Ok(())
}

/// Refuses a scanner that needs to know more at a state than its first rule.
fn refuse_backtracking(trace: &Trace<'_>) -> Result<()> {
    let mut marks = trace.nfa.iter().filter_map(|state| state.rule?.checked_sub(HEAD_MARK));
    let (problem, fix) = if let Some(rule) = marks.next() {
        (
            format!(
                "rule {rule} has variable trailing context, so the DFA alone does not say where its token ends"
            ),
            "give the part before or after the / a fixed length, and the rule before it an action other than |",
        )
    } else if let Some(index) = trace.dfa.iter().position(|state| state.rules.len() > 1) {
        (
            format!(
                "the scanner uses REJECT, so state {} has several rules and not one token",
                index + 1
            ),
            "write the scanner without REJECT",
        )
    } else {
        return Ok(());
    };
    Err(Error::input(problem, format!("{fix}; or discard the tokens with `language_only`")))
}

fn add_states(states: &[DfaState], columns: &[usize], builder: &mut Builder) {
    let mut bytes = BTreeMap::<_, Vec<_>>::new();
    for (character, column) in ('\0'..).zip(columns) {
        bytes.entry(column).or_default().push((character, character));
    }
    let label = |ranges| builder.label(Label::from_chars(CharSet::new(ranges)));
    let labels: Vec<_> = bytes.into_values().map(label).collect();
    // Without this, a table with a column for each byte would be written byte by byte.
    builder.label(Label::from_chars(CharSet::new(('\0'..).zip(columns).map(|(c, _)| (c, c)))));
    for (source, state) in (0..).map(StateId::new).zip(states) {
        for &(column, target) in &state.edges {
            builder.add_edge(source, labels[column - 1], StateId::new(target - 1));
        }
        if let Some(rule) = state.rules.iter().find(|&&rule| rule < HEAD_MARK) {
            builder.set_output(source, &rule.to_string());
        }
    }
}

/// flex makes a state for the beginning of a line even where no rule has `^`. Such a copy is left
/// out, or else no scanner would be minimal.
fn add_starts(states: &[DfaState], conditions: &[&str], chosen: &[String], builder: &mut Builder) {
    let is_copy = |condition: usize| states[2 * condition] == states[2 * condition + 1];
    // The user may start from any of flex's start states, by name or by number.
    let has_line_starts = !chosen.is_empty() || !(0..conditions.len()).all(is_copy);
    for (condition, name) in conditions.iter().enumerate() {
        let [anywhere, mut line_start] = [0, 1].map(|second| StateId::new(2 * condition + second));
        if has_line_starts || conditions.len() > 1 {
            builder.add_entry(name, anywhere);
        } else {
            builder.add_start(anywhere);
        }
        if is_copy(condition) && !chosen.contains(&(line_start.index() + 1).to_string()) {
            builder.discard(line_start);
            line_start = anywhere;
        }
        if has_line_starts {
            builder.add_entry(&format!("{name}^"), line_start);
        }
    }
}

/// The rules that flex finds can never be matched. The trace does not show what hides them.
fn unmatched_rules(trace: &Trace<'_>, default_rule: usize) -> Vec<Rule> {
    let mut is_matched = vec![false; default_rule];
    for &rule in trace.dfa.iter().flat_map(|state| &state.rules) {
        is_matched.get_mut(rule).into_iter().for_each(|is_matched| *is_matched = true);
    }
    let unmatched = (1..default_rule).filter(|&rule| !is_matched[rule]);
    unmatched.map(|rule| Rule { token: rule.to_string(), line: None, states: 0..0 }).collect()
}

fn remarks(echo: &Echo<'_>, states: &[DfaState], columns: &[usize]) -> Vec<Note> {
    let target = |state: &DfaState, column: usize| {
        let at = state.edges.binary_search_by_key(&column, |edge| edge.0);
        at.ok().map(|at| state.edges[at].1)
    };
    let mut high = columns.get(128..).unwrap_or_default().to_vec();
    high.sort_unstable();
    high.dedup();
    let tells_high_bytes_apart = (states.iter())
        .any(|state| high.windows(2).any(|pair| target(state, pair[0]) != target(state, pair[1])));
    let remarks = [
        (
            echo.has_trailing_context(),
            "the words of a rule with / or $ include its trailing context",
        ),
        (
            tells_high_bytes_apart,
            "flex reads bytes, so the symbols above 127 are bytes and not characters of UTF-8",
        ),
    ];
    let made = remarks.into_iter().filter(|(applies, _)| *applies);
    made.map(|(_, text)| Note::new(NoteKind::Remark, text)).collect()
}
