//! Takes the best reading if no other comes close.

use foldhash::HashSet;

use super::body::{Form, Use};
use super::cost;
use super::document::Document;
use super::order::{Order, Transition};
use super::piece::{Piece, Role};
use super::reading::Reading;
use super::search::Findings;
use super::start::{self, Reach};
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
            other.fault.is_none() && other.cost < best.cost + margin && !self.is_same(other)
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

    /// Whether there are several transitions, but no two follow each other and no word is accepted.
    fn is_in_pieces(&self) -> bool {
        let (document, best) = (self.document, self.best);
        let body = &best.body;
        document.order.is_none()
            && best.facts.states.is_none()
            && body.transitions.len() > 2
            && !document
                .words
                .ids()
                .any(|word| body.uses(word).has(Use::SOURCE) && body.uses(word).has(Use::TARGET))
            && Reach::of(document, best, &start::assumed(document, best)).accepts_nothing
    }

    /// Whether an unusual order of the columns was inferred, and then nothing is accepted.
    fn leads_nowhere(&self) -> bool {
        let (document, best) = (self.document, self.best);
        let is_inferred =
            document.order.is_none() && !best.body.is_drawn && best.facts.alphabet.is_none();
        is_inferred
            && best.body.order().is_some_and(|order| order != Order::SYMBOL_IN_MIDDLE)
            && best.facts.has_start()
            && self.options.starts.is_empty()
            && Reach::of(document, best, &start::assumed(document, best)).accepts_nothing
    }

    /// A piece that no other reading explains better, but that is likelier something unforeseen.
    fn far_fetched(&self) -> Option<&Piece> {
        let (document, best, options) = (self.document, self.best, self.options);
        let skipped = || best.pieces.iter().filter(|piece| piece.role == Role::Skipped);
        // The lines that are passed over may be the real transitions.
        let most_skipped = if document.is_headed() {
            2 * best.body.lines.len() + 1
        } else {
            best.body.lines.len()
        };
        if skipped().count() > most_skipped {
            return skipped().next_back();
        }
        if let Some(piece) =
            skipped().find(|piece| self.is_about_automaton(piece)).or(self.wild_count())
        {
            return Some(piece);
        }
        if let Some(piece) =
            best.pieces.iter().find(|it| !it.is_headed).filter(|_| best.body.lines.is_empty())
        {
            return Some(piece);
        }
        // So may the missing links of an automaton that accepts nothing.
        if let Some(piece) = skipped().next_back().or(best.piece(Role::Trials))
            && best.facts.has_start()
            && Reach::of(document, best, &start::assumed(document, best)).accepts_nothing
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
        let is_useless = is_stuck || Reach::of(document, best, &starts).accepts_nothing;
        if (is_useless && !starts.is_empty() && options.starts.is_empty())
            || (accepting.is_some()
                && !best.facts.has_start()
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

    /// Whether a line starts with the transitions' keyword, may head the rows, or is mostly made of the
    /// states and symbols and is no pattern for the language.
    fn is_about_automaton(&self, piece: &Piece) -> bool {
        let (document, body) = (self.document, &self.best.body);
        let first = document.statements[body.lines.clone()].first();
        document.statements[piece.lines.clone()].iter().any(|line| {
            let parts =
                || line.raw.split(|c: char| !c.is_alphanumeric()).filter(|it| !it.is_empty());
            let known = parts().filter_map(|part| document.words.find(part));
            let known: HashSet<_> =
                known.filter(|&it| body.is_state(it) || body.is_symbol(it)).collect();
            let has_keyword = first.is_some_and(|it| it.has_fillers() && line.names.len() >= it.names.len() && it.names[0].word == line.names[0].word && it.fields()[0].word != line.names[0].word);
            let heads_rows = matches!(&body.form, Form::Matrix(Some(symbols)) if piece.lines.end == body.lines.start && line.names.len() == symbols.len() + 1 && !line.raw.ends_with(':') && self.best.unheaded(Role::Alphabet).is_some());
            has_keyword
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
        (!options.starts.is_empty() || starts(best) == starts(other))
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
