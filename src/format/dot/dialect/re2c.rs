//! `re2c -D`: the control flow of a scanner, from which its DFA is recovered.
//!
//! Only some nodes are states. An edge into an *action* means that its source accepts that rule,
//! and an edge into a node that *backtracks*, or that leads nowhere, means no transition. A state
//! with a loop is drawn as two nodes: its head, and then a *tail* that holds its edges. Other states
//! share those edges by jumping to the tail, which reads no input.

use std::collections::BTreeMap;

use foldhash::HashMap;

use super::super::grammar::Caption;
use super::super::reading::Reading;
use super::Dialect;
use crate::automaton::{Lists, StateId};
use crate::error::{Error, ErrorKind, Result};
use crate::note::NoteKind;
use crate::text::numeral;

pub(super) const RE2C: Dialect = Dialect::new("re2c", |it| it.name == "re2c", read);

/// The codes from `low` to `high`, and the node that they lead to.
#[derive(Clone, Copy, Default)]
struct Span {
    low: u32,
    high: u32,
    target: StateId,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    State,
    Tail,
    Action,
    Backtrack,
    /// It leads nowhere, or only chooses a condition.
    Other,
}

/// The nodes of the drawing by what they do.
struct Flow {
    roles: Vec<Role>,
    spans: Lists<Span>,
    /// The conditions with their first states.
    entries: Vec<(String, StateId)>,
}

/// A state of the DFA.
#[derive(Default)]
struct Row {
    transitions: Vec<Span>,
    action: Option<StateId>,
    backtracks: bool,
    /// Whether some code has no transition. Only then does the drawing show what the state accepts.
    has_exit: bool,
}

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

impl Flow {
    fn of(reading: &Reading<'_>) -> Result<Self> {
        let drawing = &reading.drawing;
        let mut roles = vec![Role::Other; drawing.names.len()];
        let (mut spans, mut conditions) = (Vec::new(), Vec::new());
        for (source, edges) in drawing.runs() {
            for edge in edges {
                let (caption, target) = (drawing.caption(edge), edge.target);
                let text = caption.text();
                if let Some(name) = text.strip_prefix("state=") {
                    conditions.push((name.to_owned(), source, target));
                } else if text.starts_with("yyaccept=") {
                    roles[source.index()] = Role::Backtrack;
                } else {
                    roles[source.index()] = Role::State;
                    let ranges = ranges(caption).ok_or_else(|| reading.foreign(caption, "re2c"))?;
                    let span = |(low, high)| (source.index(), Span { low, high, target });
                    spans.extend(ranges.into_iter().map(span));
                }
            }
        }
        let spans = Lists::from_pairs(roles.len(), spans.into_iter());
        let mut entries = Vec::new();
        for (name, chooser, node) in conditions {
            roles[chooser.index()] = Role::Other;
            roles[node.index()] = Role::Other;
            let first = spans[node.index()].first().ok_or_else(|| unknown_shape(reading, node))?;
            entries.push((name, first.target));
        }
        if entries.is_empty() {
            entries.extend(drawing.runs().next().map(|(first, _)| (String::new(), first)));
        }
        let number = |node| numeral(&*drawing.names.get(node));
        for node in drawing.nodes() {
            if drawing.label(node).is_some() {
                roles[node.index()] = Role::Action;
            } else if let [Span { low: 0, high: u32::MAX, target }] = spans[node.index()]
                && number(node).is_some_and(|head| number(target) == Some(head + 1))
                && spans[target.index()].iter().any(|it| it.target == node && it.high < u32::MAX)
            {
                roles[target.index()] = Role::Tail;
            }
        }
        match entries.iter().find(|(_, state)| roles[state.index()] != Role::State) {
            Some(&(_, node)) => Err(unknown_shape(reading, node)),
            None => Ok(Self { roles, spans, entries }),
        }
    }

    /// `None` if the jumps go in a circle, or the state would accept two rules.
    fn row(&self, state: StateId) -> Option<Row> {
        const MOST_JUMPS: usize = 8;
        let mut row = Row::default();
        let mut waiting: Vec<_> = self.spans[state.index()].iter().map(|&it| (it, 0)).collect();
        while let Some((span, jumps)) = waiting.pop() {
            let role = self.roles[span.target.index()];
            match role {
                Role::State => row.transitions.push(span),
                Role::Tail if jumps == MOST_JUMPS => return None,
                Role::Tail => {
                    let shared = self.spans[span.target.index()].iter().map(|next| Span {
                        low: next.low.max(span.low),
                        high: next.high.min(span.high),
                        ..*next
                    });
                    waiting.extend(shared.filter(|it| it.low <= it.high).map(|it| (it, jumps + 1)));
                }
                Role::Action if *row.action.get_or_insert(span.target) != span.target => {
                    return None;
                }
                Role::Action | Role::Backtrack | Role::Other => {
                    row.has_exit = true;
                    row.backtracks |= role == Role::Backtrack;
                }
            }
        }
        Some(row)
    }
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
    for node in drawing.nodes() {
        if flow.entries.iter().any(|(_, start)| *start == node) {
            counts.clear();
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
    if let Some(token) = unused.values().next().map(|token| crate::text::quoted(token)) {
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

fn inexact(problem: String) -> Error {
    Error::input(
        problem,
        "write the rules as lines TOKEN PATTERN, and read that with `format = rules`",
    )
    .of_kind(ErrorKind::Undecided)
}

fn unknown_shape(reading: &Reading<'_>, node: StateId) -> Error {
    inexact(format!("node {} is not drawn as re2c draws a scanner", reading.quoted_name(node)))
}

/// The ranges of a label such as `[0x00-/][_][a-z]`. Without a label, an edge is for every code.
fn ranges(caption: &Caption<'_>) -> Option<Vec<(u32, u32)>> {
    if caption.label.is_none() {
        return Some(vec![(0, u32::MAX)]);
    }
    let text = caption.text();
    let (mut ranges, mut rest) = (Vec::new(), &*text);
    while !rest.is_empty() || ranges.is_empty() {
        let (low, after) = code(rest.strip_prefix('[')?)?;
        let (high, after) = after.strip_prefix('-').map_or(Some((low, after)), code)?;
        rest = after.strip_prefix(']').filter(|_| low <= high && high < u32::MAX)?;
        ranges.push((low, high));
    }
    Some(ranges)
}

fn code(text: &str) -> Option<(u32, &str)> {
    if let Some(rest) = text.strip_prefix("0x") {
        let (digits, rest) = rest.split_at(rest.find(|c: char| !c.is_ascii_hexdigit())?);
        return Some((u32::from_str_radix(digits, 16).ok()?, rest));
    }
    let mut characters = text.strip_prefix('\\').unwrap_or(text).chars();
    Some((characters.next()?.into(), characters.as_str()))
}
