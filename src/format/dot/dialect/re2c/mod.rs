//! `re2c -D`: the control flow of a scanner, from which its DFA is recovered.

mod flow;

use std::collections::BTreeMap;

use foldhash::{HashMap, HashSet};

use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::StateId;
use crate::error::Result;
use crate::note::NoteKind;
use crate::text::quoted;
use flow::{Flow, Role, Row, inexact, unknown_shape};

pub(super) const RE2C: Dialect = Dialect::new("re2c", |it| it.name == "re2c", read);

fn read(reading: &mut Reading<'_>) -> Result<()> {
    let flow = Flow::of(reading)?;
    let nodes = reading.drawing.nodes();
    let mut rows = BTreeMap::new();
    let mut span_count = 0;
    for node in nodes {
        if flow.roles[node.index()] == Role::State {
            let row = flow.row(node).ok_or_else(|| unknown_shape(reading, node))?;
            span_count += row.transitions.len();
            reading.builder.check_room(span_count, "following re2c's jumps")?;
            rows.insert(node, row);
        } else {
            reading.set_helper(node);
        }
    }
    refuse_hidden_rules(reading, &flow, &rows)?;
    reading.start_at_entries(&flow.entries);
    let tokens = tokens(reading, &flow, &rows);
    for (&state, row) in &rows {
        if let Some(action) = row.action {
            reading.builder.set_output(state, &tokens[&action]);
        }
        add_transitions(reading, state, row)?;
    }
    if flow.roles.contains(&Role::Tail) {
        reading.note(NoteKind::GuessedLayout, "loops", || {
            "an unlabelled edge into a loop is taken to read no input; re2c draws a repetition such \
             as ([^] \"a\")*, which does read there, just as it draws \"a\"* (`dialect = re2c` \
             confirms that no repetition starts with [^])"
                .into()
        });
    }
    Ok(())
}

/// A state that goes on for every code may accept a rule, and the drawing does not show it.
///
/// At the start, that rule would match the empty word. A scanner falls back on such a match only by
/// backtracking before any other rule has matched; where it cannot, the empty word is no token.
fn refuse_hidden_rules(
    reading: &Reading<'_>,
    flow: &Flow,
    rows: &BTreeMap<StateId, Row>,
) -> Result<()> {
    let entered = rows.values().flat_map(|row| &row.transitions).map(|span| span.target);
    let mut hiding = entered.filter(|state| !rows[state].has_exit).min();
    let mut is_seen = vec![false; flow.roles.len()];
    for &(_, start) in flow.entries.iter().filter(|(_, start)| !rows[start].has_exit) {
        let mut waiting = vec![start];
        while let Some(state) = waiting.pop() {
            let row = &rows[&state];
            if row.action.is_none() && !std::mem::replace(&mut is_seen[state.index()], true) {
                hiding = hiding.or(row.backtracks.then_some(start));
                waiting.extend(row.transitions.iter().map(|span| span.target));
            }
        }
    }
    hiding.map_or(Ok(()), |state| {
        Err(inexact(format!(
            "re2c does not draw whether state {} accepts, since it goes on for every byte",
            reading.quoted_name(state)
        )))
    })
}

/// The token of each action: its file and line, with a number if a line has several rules.
fn tokens(
    reading: &mut Reading<'_>,
    flow: &Flow,
    rows: &BTreeMap<StateId, Row>,
) -> HashMap<StateId, String> {
    let drawing = &reading.drawing;
    let mut tokens = HashMap::default();
    // Each condition has its own copy of a rule that it shares, and its nodes follow its start.
    let mut counts = HashMap::<_, usize>::default();
    let starts: HashSet<_> = flow.entries.iter().map(|(_, start)| *start).collect();
    for node in drawing.nodes() {
        if starts.contains(&node) {
            counts = HashMap::default();
        }
        let Some(label) = drawing.label(node).map(|label| label.text()) else { continue };
        let count = counts.entry(label.clone()).and_modify(|count| *count += 1).or_insert(1);
        tokens.insert(
            node,
            if *count == 1 { label.into_owned() } else { format!("{label}#{count}") },
        );
    }
    let mut unused: BTreeMap<_, _> = tokens.iter().collect();
    rows.values().filter_map(|row| row.action).for_each(|action| _ = unused.remove(&action));
    if let Some(token) = unused.values().next().map(|token| quoted(token)) {
        reading.note(NoteKind::Skipped, "end of input", || {
            format!(
                "no state accepts the rule {token}, which is likely the one for the end of input"
            )
        });
    }
    tokens
}

fn add_transitions(reading: &mut Reading<'_>, state: StateId, row: &Row) -> Result<()> {
    let mut by_target = BTreeMap::<_, Vec<_>>::new();
    for span in &row.transitions {
        let high = span.high.min(char::MAX.into());
        let range = char::from_u32(span.low).zip(char::from_u32(high)).ok_or_else(|| {
            inexact("re2c reads halves of UTF-16 surrogate pairs here, not whole characters".into())
        })?;
        by_target.entry(span.target).or_default().push(range);
    }
    for (target, ranges) in by_target {
        let label = reading.characters(ranges);
        reading.builder.add_edge(state, label, target);
    }
    Ok(())
}
