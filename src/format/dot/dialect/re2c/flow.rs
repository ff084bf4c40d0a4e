//! The nodes of a re2c drawing, by what they do.
//!
//! Only some nodes are states. An edge into an *action* means that its source accepts that rule,
//! and an edge into a node that *backtracks*, or that leads nowhere, means no transition. A state
//! with a loop is drawn as two nodes: its head, and then a *tail* that holds its edges. Other states
//! share those edges by jumping to the tail, which reads no input.

use crate::automaton::{Lists, StateId};
use crate::error::{Error, ErrorKind, Result};
use crate::format::dot::grammar::Caption;
use crate::format::dot::reading::Reading;
use crate::text::numeral;

/// The codes from `low` to `high`, and the node that they lead to.
#[derive(Clone, Copy, Default)]
pub(super) struct Span {
    pub low: u32,
    pub high: u32,
    pub target: StateId,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    State,
    Tail,
    Action,
    Backtrack,
    /// It leads nowhere, or only chooses a condition.
    Other,
}

/// The nodes of the drawing by what they do.
pub(super) struct Flow {
    pub roles: Vec<Role>,
    spans: Lists<Span>,
    /// The conditions with their first states.
    pub entries: Vec<(String, StateId)>,
}

/// A state of the DFA.
#[derive(Default)]
pub(super) struct Row {
    pub transitions: Vec<Span>,
    pub action: Option<StateId>,
    pub backtracks: bool,
    /// Whether some code has no transition. Only then does the drawing show what the state accepts.
    pub has_exit: bool,
}

impl Flow {
    pub(super) fn of(reading: &Reading<'_>) -> Result<Self> {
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
    pub(super) fn row(&self, state: StateId) -> Option<Row> {
        const MOST_JUMPS: usize = 8;
        // The ranges of a node never overlap, so each jump cuts at most once at each of their ends.
        let mut steps_left = self.spans.items().len() * 2 * MOST_JUMPS;
        let mut row = Row::default();
        let mut waiting: Vec<_> = self.spans[state.index()].iter().map(|&it| (it, 0)).collect();
        while let Some((span, jumps)) = waiting.pop() {
            steps_left = steps_left.checked_sub(1)?;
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

pub(super) fn inexact(problem: String) -> Error {
    Error::input(
        problem,
        "write the rules as lines TOKEN PATTERN, and read that with `format = rules`",
    )
    .of_kind(ErrorKind::Undecided)
}

pub(super) fn unknown_shape(reading: &Reading<'_>, node: StateId) -> Error {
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
