//! What speaks against the best reading, even if it has no rival.

use foldhash::HashSet;

use super::body::{Form, Use};
use super::header::likely_hint;
use super::order::Order;
use super::piece::{Piece, Role};
use super::start::{self, Reach};
use super::verdict::Verdict;
use super::words::{Family, WordId};
use super::{alphabet, cost, respell};
use crate::format::vocabulary::{Mark, Part};

impl Verdict<'_, '_> {
    /// Whether there are several transitions, but no two follow each other and no word is accepted.
    pub(super) fn is_in_pieces(&self) -> bool {
        let (document, best) = (self.document, self.best);
        let body = &best.body;
        // Under headings, `q0 a q1` can only be a transition, and dfamin writes no more than that.
        let is_plain = document.is_headed()
            && body.order() == Some(Order::SYMBOL_IN_MIDDLE)
            && best.pieces.is_empty()
            && document.may_be_own();
        document.order.is_none()
            && !is_plain
            && best.facts.states.is_none()
            && body.transitions.len() > 2
            && !document
                .words
                .ids()
                .any(|word| body.uses(word).has(Use::SOURCE) && body.uses(word).has(Use::TARGET))
            && self.accepts_nothing()
    }

    /// Whether an order of the columns was inferred by which the alphabet lacks every symbol.
    pub(super) fn ignores_alphabet(&self) -> bool {
        let (document, body) = (self.document, &self.best.body);
        let lacks_all = |listed: &Vec<&str>| {
            alphabet::undeclared(document, body, listed).len() == body.symbols.len().max(1)
        };
        self.infers_unusual_order() && self.best.facts.alphabet.as_ref().is_some_and(lacks_all)
    }

    /// Whether an unusual order of the columns was inferred, and then nothing is accepted.
    pub(super) fn leads_nowhere(&self) -> bool {
        let best = self.best;
        self.infers_unusual_order()
            && best.facts.alphabet.is_none()
            && best.facts.has_start()
            && self.options.starts.is_empty()
            && self.accepts_nothing()
    }

    fn infers_unusual_order(&self) -> bool {
        let body = &self.best.body;
        self.document.order.is_none()
            && !body.is_drawn
            && body.order().is_some_and(|order| order != Order::SYMBOL_IN_MIDDLE)
    }

    fn accepts_nothing(&self) -> bool {
        let starts = start::assumed(self.document, self.best);
        Reach::of(self.document, self.best, &starts).accepts_nothing
    }

    /// A piece that no other reading explains better, but that is likelier something unforeseen.
    pub(super) fn far_fetched(&self) -> Option<&Piece> {
        let (document, best, options) = (self.document, self.best, self.options);
        let skipped = || best.pieces.iter().filter(|piece| piece.role == Role::Skipped);
        // The lines that are passed over may be the real transitions.
        let most_skipped = match (document.is_headed(), best.facts.has_start()) {
            (true, _) => 2 * best.body.lines.len() + 1,
            (_, true) => best.body.lines.len(),
            _ => best.body.lines.len().saturating_sub(1),
        };
        if skipped().count() > most_skipped {
            return skipped().next_back();
        }
        // Titles and remarks are made of words.
        let is_cryptic = |piece: &&Piece| {
            piece.cost > cost::SKIPPED
                && piece.words.iter().all(|&it| document.words.is_one_character(it))
        };
        if let Some(piece) = skipped()
            .find(|piece| self.is_about_automaton(piece) || piece.cost > cost::FAULT)
            .or_else(|| skipped().filter(is_cryptic).nth(1))
            .or(self.wild_count())
        {
            return Some(piece);
        }
        if let Some(piece) =
            best.pieces.iter().find(|it| !it.is_headed).filter(|_| best.body.lines.is_empty())
        {
            return Some(piece);
        }
        let is_mark = |piece: &&Piece| matches!(piece.role, Role::Start | Role::Accepting);
        let is_settled = !options.starts.is_empty() && !options.accepting.is_empty();
        if let Some(piece) =
            best.pieces.iter().filter(is_mark).find(|it| it.is_against_heading && !is_settled)
        {
            return Some(piece);
        }
        // Any line of three words would pass for the only transition.
        if best.body.lines.len() == 1
            && best.body.has_states_like(Family::Word)
            && !best.facts.has_start()
            && options.starts.is_empty()
            && let Some(piece) = best.piece(Role::Trials).or(best.unheaded(Role::Alphabet))
        {
            return Some(piece);
        }
        // Lines that are passed over may be the missing links of an automaton that accepts nothing.
        if let Some(piece) = skipped().next_back().or(best.piece(Role::Trials))
            && best.facts.has_start()
            && self.accepts_nothing()
        {
            return Some(piece);
        }
        let start = best.unheaded(Role::Start).filter(|_| options.starts.is_empty());
        let accepting = best.unheaded(Role::Accepting).or(best.unheaded(Role::Flags));
        let guessed = start.or(accepting.filter(|_| options.accepting.is_empty()))?;
        // Several starts need a count, or their place between the states and the accepting states.
        let is_in_place = |start: &Piece| {
            let states =
                best.piece(Role::States).filter(|states| states.lines.end <= start.lines.start);
            states.is_some_and(|states| start.words.contains(&states.words[0]))
                && accepting.is_some_and(|it| it.lines.start == start.lines.end && it.size > 1)
        };
        if start.is_some_and(|it| it.size > 1 && !is_in_place(it))
            && best.piece(Role::Count(Part::Start)).is_none()
        {
            return start;
        }
        // Nobody types an automaton that cannot leave its start, or that accepts nothing.
        let starts = start::assumed(document, best);
        let is_stuck = !starts.iter().any(|&start| best.body.uses(start).has(Use::SOURCE));
        let is_useless = is_stuck || self.accepts_nothing();
        if (is_useless && !starts.is_empty() && options.starts.is_empty())
            || (accepting.is_some()
                && (!best.facts.has_start() || best.piece(Role::Skipped).is_some())
                && best.facts.all(Mark::Accepting).is_empty())
        {
            return Some(guessed);
        }
        // With few transitions, or several lines that fit nowhere, the text may be anything.
        let is_word = |&word: &WordId| document.words.family(word) == Family::Word;
        let is_misfit = |piece: &&Piece| match piece.role {
            Role::Count(_) => piece.cost > cost::MISCOUNT,
            Role::Skipped => piece.cost > cost::SKIPPED && !piece.words.iter().any(is_word),
            _ => false,
        };
        let has_start = best.facts.has_start() || !options.starts.is_empty();
        let passed_over = skipped().count() + usize::from(best.piece(Role::Trials).is_some());
        let least_lines = if has_start { 2 * passed_over.min(1) } else { 2 + passed_over };
        let misfit = best.pieces.iter().filter(is_misfit).nth(usize::from(has_start));
        misfit
            .or((best.body.lines.len() < least_lines).then(|| skipped().next().unwrap_or(guessed)))
    }

    /// Whether a line may mark a state, may head the rows, or is mostly made of the
    /// states and symbols and is no pattern for the language.
    fn is_about_automaton(&self, piece: &Piece) -> bool {
        let (document, body) = (self.document, &self.best.body);
        document.statements[piece.lines.clone()].iter().any(|line| {
            let parts = || respell::words(line.raw);
            let known = parts().filter_map(|part| document.words.find(part));
            let known: HashSet<_> =
                known.filter(|&it| body.is_state(it) || body.is_symbol(it)).collect();
            let heads_rows = matches!(&body.form, Form::Matrix(Some(symbols)) if line.names.len() == symbols.len() + 1)
                && piece.lines.end == body.lines.start && !line.raw.ends_with(':') && self.best.unheaded(Role::Alphabet).is_some();
            let gives_mark = !likely_hint(line).is_empty() && known.iter().any(|&it| body.is_state(it));
            gives_mark
                || heads_rows
                || (known.len() > 1
                && known.len() * 2 >= parts().count()
                && !line.raw.contains(['*', '+', '|']))
        })
    }

    /// A number that is taken for the count of states, though it is less than half of that.
    fn wild_count(&self) -> Option<&Piece> {
        let is_wild = self.best.facts.state_count? * 2 < self.best.body.state_count;
        self.best.unheaded(Role::Count(Part::States)).filter(|_| is_wild)
    }
}
