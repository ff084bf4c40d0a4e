//! Says in words what a reading found, how two differ, and what is wrong with one.

use std::ops::Range;

use super::body::Form;
use super::document::Statement;
use super::layout::Extra;
use super::order::Order;
use super::piece::{Piece, Role};
use super::reading::{Fault, Reading};
use super::search::Findings;
use super::verdict::Verdict;
use super::words::WordId;
use crate::error::{Error, ErrorKind};
use crate::format::vocabulary::{Mark, Part};
use crate::note::{Note, NoteKind};
use crate::text::{closest, listed, quoted};

/// The shortest list, for messages.
pub(in crate::format) const FORM_THAT_WORKS: &str = "the simplest form is `start: q0`, then `accept: q1`, then a line `q0 a q1` for each transition";

impl<'a> Verdict<'_, 'a> {
    pub(super) fn ambiguity(&self, rival: &Reading<'a>) -> Error {
        let (best, mut fixes) = (self.best, Vec::new());
        if best.body.order() != rival.body.order() {
            let orders = [best, rival].map(|reading| reading.body.order());
            let lines: Vec<_> =
                orders.iter().flatten().map(|order| format!("`{}`", order.headings())).collect();
            let dialects: Vec<_> =
                orders.iter().flatten().filter_map(|&order| dialect(order)).collect();
            let option = if dialects.is_empty() {
                String::new()
            } else {
                format!(", or give {}", dialects.join(" or "))
            };
            fixes
                .push(format!("put the line {} above the transitions{option}", lines.join(" or ")));
        } else if best.body.lines != rival.body.lines {
            fixes.push("put the line `transitions:` above the transitions, and a heading before any line after them".to_owned());
        } else if !self.has_same_transitions(rival) {
            fixes.push("give each transition a line of its own".to_owned());
        }
        if fixes.is_empty() || !self.has_same_marks(rival) {
            fixes.push("write `start:` and `accept:` before those states, or give `starts = STATE` and `accepting = STATE`".to_owned());
        }
        let problem = format!(
            "this list can be read in two ways: either {}; or {}",
            self.summary(best),
            self.summary(rival)
        );
        Error::input(problem, fixes.join("; and ")).of_kind(ErrorKind::Ambiguous)
    }

    /// All that sets a reading apart, as a clause.
    fn summary(&self, reading: &Reading<'a>) -> String {
        let states = |mark| match reading.facts.all(mark) {
            words if words.is_empty() => "not given".to_owned(),
            words => self.names(&words),
        };
        format!(
            "{}, the start is {}, and the accepting states are {}",
            self.transitions(reading),
            states(Mark::Start),
            states(Mark::Accepting)
        )
    }

    fn transitions(&self, reading: &Reading<'a>) -> String {
        let (body, lines) = (&reading.body, self.lines(&reading.body.lines));
        let example = body.transitions.iter().find(|it| {
            it.symbol != it.target && it.symbol != it.source && body.is_state(it.target)
        });
        let example = example.map_or_else(String::new, |transition| {
            let [source, symbol, target] =
                [transition.source, transition.symbol, transition.target]
                    .map(|word| self.names(&[word]));
            format!(" ({source} goes to {target} on {symbol})")
        });
        match &body.form {
            _ if body.lines.is_empty() => "there are no transitions".to_owned(),
            Form::Lines(layout) => {
                let has_count = matches!(
                    layout.extra,
                    Some(Extra::PairCount | Extra::ListCount | Extra::FlagAndCount)
                );
                let count = if has_count { " with a count" } else { "" };
                format!(
                    "the transitions in {lines} are `{}`{count}{example}",
                    layout.order.headings()
                )
            }
            Form::Matrix(None) => format!("the rows in {lines} give each state's targets"),
            Form::Matrix(Some(symbols)) => format!(
                "the rows in {lines} give each state's targets on {}{example}",
                self.names(symbols)
            ),
        }
    }

    /// The one note on what was worked out, if anything was.
    pub(super) fn note(&self, findings: &Findings<'a>) -> Option<Note> {
        let (best, options) = (self.best, self.options);
        let mut pieces: Vec<&Piece> = best
            .pieces
            .iter()
            .filter(|piece| !piece.is_headed && piece.role != Role::Repetition)
            .collect();
        pieces.sort_by_key(|piece| piece.lines.start);
        let is_guessed = |role, named: &[String]| {
            named.is_empty() && pieces.iter().any(|piece| piece.role == role)
        };
        let mut fixes = Vec::new();
        if is_guessed(Role::Start, &options.starts)
            || is_guessed(Role::Accepting, &options.accepting)
            || is_guessed(Role::Flags, &options.accepting)
            || (best.body.has_flags && options.accepting.is_empty())
        {
            fixes.push(
                "the headings `start:` and `accept:`, or `starts = STATE` and `accepting = STATE`"
                    .to_owned(),
            );
        }
        let order = best.body.order();
        let is_order_known = best.body.is_drawn || self.document.order.is_some();
        let has_other_order = findings.readings.iter().any(|it| {
            it.fault.is_none()
                && it.body.order() != order
                && (it.body.clashes.is_empty() || !best.body.clashes.is_empty())
                && !self.has_same_transitions(it)
        });
        let is_declared = best.facts.states.is_some() && best.facts.alphabet.is_some();
        let is_order_guessed = has_other_order
            || (!best.body.clashes.is_empty() && !is_declared)
            || order.is_some_and(|it| it.output.is_some());
        if let Some(order) = order.filter(|_| !is_order_known && is_order_guessed) {
            let option =
                dialect(order).map_or_else(String::new, |dialect| format!(", or {dialect}"));
            fixes.push(format!("the line `{}` above the transitions{option}", order.headings()));
        }
        let has_extra = matches!(best.body.form, Form::Lines(layout) if layout.extra.is_some());
        let is_plain = (is_order_known || order == Some(Order::SYMBOL_IN_MIDDLE)) && !has_extra;
        if pieces.is_empty() && fixes.is_empty() && is_plain {
            return None;
        }
        let (skipped, others): (Vec<&Piece>, Vec<&Piece>) =
            pieces.into_iter().partition(|piece| piece.role == Role::Skipped);
        let mut clauses = vec![self.transitions(best)];
        clauses.extend(
            best.body.has_flags.then(|| format!("a column holds flags ({})", self.marks())),
        );
        clauses.extend(others.iter().map(|piece| self.clause(piece)));
        if let [first, rest @ ..] = &skipped[..] {
            let more = if rest.is_empty() {
                String::new()
            } else {
                format!(" and {} more", rest.iter().map(|it| it.lines.len()).sum::<usize>())
            };
            clauses.push(format!("passed over: {}{more}", self.lines(&first.lines)));
        }
        let kind = match (fixes.is_empty(), skipped.is_empty()) {
            (false, _) => NoteKind::GuessedLayout,
            (true, false) => NoteKind::Skipped,
            (true, true) => NoteKind::Remark,
        };
        let settled = if fixes.is_empty() {
            String::new()
        } else {
            format!(" (settle this with {})", fixes.join("; and with "))
        };
        Some(Note::new(kind, format!("read as a list: {}{settled}", clauses.join("; "))))
    }

    fn clause(&self, piece: &Piece) -> String {
        let what = match piece.role {
            Role::States => "the states".to_owned(),
            Role::Alphabet => "the alphabet".to_owned(),
            Role::Start => format!("the start ({})", self.names(&piece.words)),
            Role::Accepting => format!("the accepting states ({})", self.names(&piece.words)),
            Role::Epsilon => format!("epsilon ({})", self.names(&piece.words)),
            Role::Flags => format!("states and their flags ({})", self.marks()),
            Role::Count(part) => {
                let counted = match part {
                    Part::States => "states",
                    Part::Alphabet => "symbols",
                    Part::Start => "start states",
                    Part::Accepting => "accepting states",
                    _ => "transitions",
                };
                format!("the number of {counted}")
            }
            Role::Trials => "words to try".to_owned(),
            Role::Repetition | Role::Skipped => "nothing new".to_owned(),
        };
        format!("{} for {what}", self.lines(&piece.lines))
    }

    /// What the flags of the best reading say.
    fn marks(&self) -> String {
        let marked = |mark| self.names(&self.best.facts.all(mark));
        match self.best.facts.has_start() {
            true => {
                format!("start: {}, accepting: {}", marked(Mark::Start), marked(Mark::Accepting))
            }
            false => format!("accepting: {}", marked(Mark::Accepting)),
        }
    }

    pub(super) fn lines(&self, statements: &Range<usize>) -> String {
        let statements = &self.document.statements[statements.clone()];
        let line = |statement: Option<&Statement<'_>>| {
            statement.map_or(1, |it| self.document.place(it.raw).line)
        };
        match (line(statements.first()), line(statements.last())) {
            (first, last) if first == last => format!("line {first}"),
            (first, last) => format!("lines {first}-{last}"),
        }
    }

    fn names(&self, words: &[WordId]) -> String {
        const MOST_SHOWN: usize = 6;
        let shown = words.iter().take(MOST_SHOWN).map(|&word| {
            let name = self.document.words.meaning(word);
            if name.len() > 40 || name.contains('`') {
                quoted(&name)
            } else {
                listed(&name).into_owned()
            }
        });
        shown
            .chain(
                (words.len() > MOST_SHOWN)
                    .then(|| format!("and {} more", words.len() - MOST_SHOWN)),
            )
            .collect::<Vec<_>>()
            .join(" ")
    }

    pub(super) fn error(&self, fault: Fault) -> Error {
        let (document, best) = (self.document, self.best);
        let name = |word| quoted(&document.words.meaning(word));
        let near = |word, others: &mut dyn Iterator<Item = WordId>, otherwise: &str| {
            let candidates = others.map(|other| document.words.meaning(other));
            closest(&document.words.meaning(word), candidates).map_or_else(
                || otherwise.to_owned(),
                |near| format!("did you mean {}? If not, {otherwise}", quoted(&near)),
            )
        };
        match fault {
            Fault::Unexplained(line) => {
                let raw = document.statements[line].raw.trim();
                let problem = format!(
                    "the line {} is neither a transition like the others nor a part of the header",
                    quoted(raw)
                );
                Error::at(
                    document.place(raw),
                    problem,
                    format!("correct it, or put `#` before it; {FORM_THAT_WORKS}"),
                )
            }
            Fault::Undeclared(word) => {
                let fix = near(
                    word,
                    &mut best.facts.states.iter().flatten().copied(),
                    "add it to that list",
                );
                Error::at(
                    document.place_of(word),
                    format!("{} is not in the list of states", name(word)),
                    fix,
                )
            }
            Fault::NoSuchState(word) => {
                let fix = near(
                    word,
                    &mut document.words.ids().filter(|&it| best.body.is_state(it)),
                    "list all states after `states:`",
                );
                let problem = format!(
                    "{} is given as a start or accepting state, but is on no transition",
                    name(word)
                );
                Error::at(document.place_of(word), problem, fix)
            }
            Fault::Clash(word) => Error::input(
                format!("{} would be both a state and a symbol", name(word)),
                "if it is, name the columns with a line such as `from symbol to` above the transitions",
            ),
            Fault::ExtraColumn => Error::at(
                document.place(document.statements[best.body.lines.start].raw),
                "these transitions hold more than a source, symbols and targets",
                "remove weights and remarks, write several targets as `{q1, q2}` and an output as `a/x`, and put a name with spaces in quotes",
            ),
            Fault::Contradicted(word) => Error::input(
                format!(
                    "the marks and the lists of start, accepting and rejecting states disagree about {}",
                    name(word)
                ),
                "make them agree",
            ),
        }
    }
}

fn dialect(order: Order) -> Option<String> {
    order.dialect().map(|name| format!("`dialect = {name}`"))
}
