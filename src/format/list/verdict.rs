//! Takes the best reading if no other comes close.

use super::body::Use;
use super::cost;
use super::document::Document;
use super::judge::Reading;
use super::layout::Transition;
use super::roles::{Length, Piece, Role};
use super::search::Findings;
use super::words::{Family, WordId};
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
        if let Some(piece) = self.far_fetched() {
            let problem =
                format!("it cannot be told what is meant by {}", self.lines(&piece.lines));
            let fix =
                "write `start:` before the start states and `accept:` before the accepting ones";
            return Err(Error::input(problem, fix).of_kind(ErrorKind::Ambiguous));
        }
        let is_rival = |other: &&Reading<'a>| {
            let is_by_numbers =
                other.body.order() != best.body.order() && !best.body.clashes.is_empty();
            let margin = if is_by_numbers { cost::MARGIN_OF_COLUMNS } else { cost::MARGIN };
            other.fault.is_none() && other.cost < best.cost + margin && !self.is_same(other)
        };
        match findings.readings[1..].iter().find(is_rival) {
            Some(rival) => Err(self.ambiguity(rival)),
            None if findings.is_cut_short => Err(Error::input(
                "too many lines have no heading to tell which is which",
                "head them with `states:`, `alphabet:`, `start:` and `accept:`",
            )
            .of_kind(ErrorKind::Ambiguous)),
            None => Ok(()),
        }
    }

    /// A piece that no other reading explains better, but that is likelier something unforeseen.
    fn far_fetched(&self) -> Option<&Piece> {
        let best = self.best;
        let unheaded = |role| {
            best.piece(role).filter(|piece| !piece.is_headed && self.options.starts.is_empty())
        };
        let several_starts =
            unheaded(Role::Start).filter(|it| it.words.len() > 1 && it.length == Length::Nowhere);
        let is_no_title = |piece: &&Piece| {
            let is_word = |&word: &WordId| self.document.words.family(word) == Family::Word;
            piece.role == Role::Skipped && piece.words.len() > 1 && !piece.words.iter().any(is_word)
        };
        let lacks_start = unheaded(Role::Accepting).is_some() && !best.facts.has_start();
        // Nobody types an automaton that cannot leave its start.
        let is_stuck = || {
            best.facts.has_start()
                && !best
                    .facts
                    .all(Mark::Start)
                    .iter()
                    .any(|&start| best.body.uses(start).has(Use::SOURCE))
        };
        let doubted = best
            .pieces
            .iter()
            .find(|piece| !piece.is_headed)
            .filter(|_| self.options.starts.is_empty() && is_stuck());
        let passed_over = best
            .piece(Role::Skipped)
            .filter(|_| unheaded(Role::Start).is_some() && best.body.lines.len() < 2);
        let sizes = [
            best.body.state_count,
            best.body.transition_count,
            best.body.symbols.len(),
            best.body.symbols.len().saturating_sub(1),
        ];
        let may_be_count = |piece: &&Piece| {
            matches!(piece.words[..], [only] if self.document.words.number(only).is_some_and(|it| sizes.contains(&it)))
                && piece.length == Length::Nowhere
        };
        let skipped = best.pieces.iter().filter(|piece| piece.role == Role::Skipped).count();
        let is_thin = best.body.lines.len() < 2 + skipped;
        let lone_accepting = unheaded(Role::Accepting)
            .filter(|piece| lacks_start && (is_thin || may_be_count(piece)));
        several_starts.or(lone_accepting).or(doubted).or(passed_over).or(best
            .pieces
            .iter()
            .find(is_no_title)
            .filter(|_| lacks_start))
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
        let agrees = |mark, named: &[String]| {
            !named.is_empty() || self.best.facts.all(mark) == other.facts.all(mark)
        };
        agrees(Mark::Start, &self.options.starts)
            && agrees(Mark::Accepting, &self.options.accepting)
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
        let is_shown = body.is_drawn || document.order.is_some();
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
