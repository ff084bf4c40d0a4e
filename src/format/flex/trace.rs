//! The lines of a trace, sorted into its parts.

use crate::error::{Error, Place, Result};

pub(super) const HOW_TO_TRACE: &str =
    "make the trace again: LC_ALL=C flex -T -o scanner.c FILE 2> FILE.trace";

/// A state of flex's NFA. States are numbered from 1, and 0 is none.
pub(super) struct NfaState {
    /// A byte, [`NfaState::EPSILON`], or the number of a class with a minus before it.
    pub symbol: i32,
    pub targets: [usize; 2],
    pub rule: Option<usize>,
}

impl NfaState {
    pub(super) const EPSILON: i32 = 257;
}

#[derive(Default, PartialEq, Eq)]
pub(super) struct DfaState {
    /// The column of the table, and the number of the target.
    pub edges: Vec<(usize, usize)>,
    pub rules: Vec<usize>,
}

/// What flex printed. State `n` is at index `n - 1`.
#[derive(Default)]
pub(super) struct Trace<'a> {
    /// flex's echo of the declarations and rules that it read.
    pub echo: &'a str,
    pub nfa: Vec<NfaState>,
    pub dfa: Vec<DfaState>,
    /// The rows of the table of equivalence classes, if flex used any.
    pub class_rows: Vec<Vec<usize>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Echo,
    Nfa,
    Dfa,
    Classes,
    /// These only pack the table, and do not change the automaton.
    MetaClasses,
    Statistics,
}

fn heading(line: &str) -> Option<Part> {
    match line {
        "DFA Dump:" | "********** end of dump" => Some(Part::Dfa),
        "Equivalence Classes:" => Some(Part::Classes),
        "Meta-Equivalence Classes:" => Some(Part::MetaClasses),
        _ if line.starts_with("********** beginning dump of nfa") => Some(Part::Nfa),
        _ => line.ends_with(" usage statistics:").then_some(Part::Statistics),
    }
}

/// Whether the line is one of the headings that only flex prints.
pub(super) fn is_dump_heading(line: &str) -> bool {
    matches!(heading(line.trim()), Some(Part::Nfa | Part::Dfa))
}

pub(super) fn is_warning(line: &str) -> bool {
    line.contains(": warning, ")
}

impl<'a> Trace<'a> {
    pub(super) fn parse(text: &'a str) -> Result<Self> {
        let mut trace = Self { echo: text, ..Self::default() };
        let mut part = Part::Echo;
        for line in text.lines().map(str::trim).filter(|line| !line.is_empty()) {
            if let Some(next) = heading(line) {
                if part == Part::Echo {
                    trace.echo = &text[..line.as_ptr().addr() - text.as_ptr().addr()];
                }
                part = next;
                continue;
            }
            let is_read = match part {
                Part::Echo => Some(()),
                Part::Nfa => trace.read_nfa_line(line),
                Part::Dfa => trace.read_dfa_line(line),
                Part::Classes => class_row(line).map(|row| trace.class_rows.push(row)),
                Part::MetaClasses => class_row(line).map(drop),
                Part::Statistics => (!line.contains("%%")).then_some(()),
            };
            if is_read.is_none() && !is_warning(line) {
                let place = Place::of_part(text, line);
                return Err(Error::at(place, "flex prints no such line here", HOW_TO_TRACE));
            }
        }
        if trace.dfa.is_empty() { Err(without_dfa(text)) } else { Ok(trace) }
    }

    /// `state #    8  257:     7,    0  [2]`
    fn read_nfa_line(&mut self, line: &str) -> Option<()> {
        let is_gap = |c: char| c.is_whitespace() || ":,[]".contains(c);
        let mut fields = line.strip_prefix("state #")?.split(is_gap).filter(|f| !f.is_empty());
        let number: usize = fields.next()?.parse().ok()?;
        let symbol = fields.next()?.parse().ok()?;
        let targets = [fields.next()?.parse().ok()?, fields.next()?.parse().ok()?];
        let rule = fields.next().map(str::parse).transpose().ok()?;
        self.nfa.push(NfaState { symbol, targets, rule });
        (number == self.nfa.len() && fields.next().is_none()).then_some(())
    }

    /// `state # 5:`, an edge such as `3  9`, or `state # 5 accepts: [2], [4]`.
    fn read_dfa_line(&mut self, line: &str) -> Option<()> {
        let Some(rest) = line.strip_prefix("state # ") else {
            let (column, target) = line.split_once(char::is_whitespace)?;
            let edge = (column.parse().ok()?, target.trim_start().parse().ok()?);
            let edges = &mut self.dfa.last_mut()?.edges;
            return edges.last().is_none_or(|last| last.0 < edge.0).then(|| edges.push(edge));
        };
        let Some((number, rules)) = rest.split_once(" accepts:") else {
            self.dfa.push(DfaState::default());
            return (rest.strip_suffix(':')?.parse() == Ok(self.dfa.len())).then_some(());
        };
        let state = self.dfa.get_mut(number.parse::<usize>().ok()?.checked_sub(1)?)?;
        for rule in rules.split(',') {
            let rule: usize = rule.trim().strip_prefix('[')?.strip_suffix(']')?.parse().ok()?;
            // Full tables list the states that do not accept too, with rule 0.
            state.rules.extend((rule > 0).then_some(rule));
        }
        Some(())
    }
}

/// The numbers in `\000 = -1  ' ' = 1  @ = 2`. A minus marks the first member of a class.
fn class_row(line: &str) -> Option<Vec<usize>> {
    let line = line.replace("' '", "space");
    let fields: Vec<&str> = line.split_whitespace().collect();
    let number = |cell: &[&str]| match cell {
        [_, "=", number] => number.trim_start_matches('-').parse().ok(),
        _ => None,
    };
    fields.chunks(3).map(number).collect()
}

fn without_dfa(text: &str) -> Error {
    if text.contains("\t257:") && !text.contains("beginning dump of nfa") {
        return Error::input("flex printed this trace in another language", HOW_TO_TRACE);
    }
    if !text.contains("End Marker") {
        return Error::input("this is not what `flex -T` prints", HOW_TO_TRACE);
    }
    Error::input(
        "this trace of flex ends before its DFA",
        "correct the errors that flex reports without -T, and make the trace again",
    )
}
