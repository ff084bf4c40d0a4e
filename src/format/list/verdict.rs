//! Takes the best reading if no other comes close.

use super::body::{Form, Use};
use super::cost;
use super::document::Document;
use super::order::Transition;
use super::piece::Role;
use super::reading::Reading;
use super::search::Findings;
use super::start::{self, Reach};
use super::words::Family;
use crate::error::{Error, ErrorKind, Result};
use crate::format::ReadOptions;
use crate::format::vocabulary::{Mark, Part};

pub(super) struct Verdict<'d, 'a> {
    pub document: &'d Document<'a>,
    pub options: &'d ReadOptions,
    pub best: &'d Reading<'a>,
}

impl<'a> Verdict<'_, 'a> {
    /// Fails if the best reading has a fault or a close rival.
    pub(super) fn check(&self, findings: &Findings<'a>) -> Result<()> {
        let best = self.best;
        if let Some(fault) = best.fault {
            return Err(self.error(fault));
        }
        if best.body.form == Form::Matrix(None) {
            let rows = self.lines(&best.body.lines);
            let problem =
                format!("{rows} look like rows of targets, but no line names their symbols");
            let fix = "add a line such as `alphabet: a b`; if they are transitions, put the line `from symbol to` above them";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        if self.is_in_pieces() {
            let problem = format!(
                "no transition in {} leads to a state that has another, so they may not be what they seem",
                self.lines(&best.body.lines)
            );
            let fix = "if they are, put a line such as `from symbol to` above them";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        if self.ignores_alphabet() {
            let problem = format!(
                "as {} would be read, no transition has a symbol of the alphabet",
                self.lines(&best.body.lines)
            );
            let fix = "write one transition a line, under a line such as `from symbol to`";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        if self.leads_nowhere() {
            let problem = format!(
                "as {} would be read, no accepting state can be reached",
                self.lines(&best.body.lines)
            );
            let fix =
                "put a line such as `from to symbol` above them, to say which column is which";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        if let Some(piece) = self.far_fetched() {
            let problem =
                format!("it cannot be told what is meant by {}", self.lines(&piece.lines));
            let fix =
                "write `start:` before the start states and `accept:` before the accepting ones";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        let is_rival = |other: &&Reading<'a>| {
            let orders = other.body.order().zip(best.body.order());
            let is_by_numbers =
                orders.is_some_and(|(a, b)| a != b) && !best.body.clashes.is_empty();
            let margin = if is_by_numbers { cost::MARGIN_OF_COLUMNS } else { cost::MARGIN };
            other.fault.is_none()
                && other.cost + cost::ROUNDING < best.cost + margin
                && !self.is_same(other)
        };
        match findings.readings[1..].iter().find(is_rival) {
            Some(rival) => Err(self.ambiguity(rival)),
            None if findings.is_cut_short() => Err(Error::input(
                "too many lines have no heading to tell which is which",
                "head them with `states:`, `alphabet:`, `start:` and `accept:`",
            )
            .of_kind(ErrorKind::Ambiguous)),
            None => Ok(()),
        }
    }

    pub(super) fn has_same_transitions(&self, other: &Reading<'a>) -> bool {
        let sorted = |reading: &Reading<'a>| {
            let mut all: Vec<Transition> = Vec::new();
            reading.body.for_each(self.document, |transition| all.push(transition));
            all.sort_unstable();
            all.dedup();
            all
        };
        std::rc::Rc::ptr_eq(&self.best.body, &other.body) || sorted(self.best) == sorted(other)
    }

    pub(super) fn has_same_marks(&self, other: &Reading<'a>) -> bool {
        let (best, options) = (self.best, self.options);
        let starts = |reading| start::assumed(self.document, reading);
        let accepting = |reading: &Reading<'a>| reading.facts.all(Mark::Accepting);
        // A reading that finds no start at all does not speak against a first source that reaches every state.
        let lacks_start = || {
            starts(other).is_empty()
                && best.body.transitions.first().is_some_and(|it| starts(best) == [it.source])
                && Reach::of(self.document, best, &starts(best)).unreachable == 0
        };
        (!options.starts.is_empty() || starts(best) == starts(other) || lacks_start())
            && (!options.accepting.is_empty() || accepting(best) == accepting(other))
    }

    fn is_same(&self, other: &Reading<'a>) -> bool {
        self.has_same_marks(other)
            && self.best.facts.epsilon == other.facts.epsilon
            && self.has_same_transitions(other)
    }

    /// Whether a reading that passed leaves nothing over, and is hard to take for a table.
    pub(super) fn is_evident(&self) -> bool {
        let (document, best) = (self.document, self.best);
        let body = &best.body;
        let has_extra = matches!(body.form, Form::Lines(layout) if layout.extra.is_some());
        let is_shown = body.is_drawn || document.order.is_some() || has_extra;
        let has_own_rows =
            document.words.ids().filter(|&word| body.uses(word).has(Use::SOURCE)).count()
                >= body.lines.len();
        let is_whole = best.piece(Role::Skipped).is_none()
            && best.facts.named.iter().all(|name| body.is_state(name.word))
            && (document.is_headed()
                || best.facts.states.iter().flatten().all(|&word| body.is_state(word)));
        let is_plain = document.is_headed()
            || (body.lines.len() > 1 && body.clashes.is_empty() && best.facts.has_start());
        match body.order() {
            Some(_) => !has_own_rows || (is_whole && (is_shown || is_plain)),
            None => is_whole && document.parts.contains(&Part::Alphabet),
        }
    }

    /// Whether the text is surely meant as a list, so that this reader's error is the one to show.
    pub(super) fn is_list(&self) -> bool {
        let (document, body) = (self.document, &self.best.body);
        let words = &document.words;
        let is_headed = document.is_headed();
        let is_connected = words
            .ids()
            .any(|word| body.uses(word).has(Use::SOURCE) && body.uses(word).has(Use::TARGET));
        let clashes =
            body.clashes.iter().filter(|&&word| words.family(word) != Family::Numeral).count();
        // The rows of a table each start with another state.
        let sources = words.ids().filter(|&word| body.uses(word).has(Use::SOURCE)).count();
        let is_no_table = body.clashes.is_empty() || sources < body.lines.len();
        let has_header =
            self.best.pieces.iter().filter(|piece| piece.role.part().is_some()).count() > 1;
        let is_most = has_header || body.lines.len() * 3 >= document.statements.len();
        let has_lines = (is_headed && !body.lines.is_empty())
            || (body.lines.len() > 1 && is_connected && is_most);
        let is_named = document.order.is_some() && document.parts.contains(&Part::Transitions);
        is_named
            || body.order().is_some()
                && has_lines
                && is_no_table
                && (clashes * 4 <= body.state_count || is_headed)
    }
}
