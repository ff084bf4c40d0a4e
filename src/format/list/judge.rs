//! Weighs what only a whole reading shows.

use foldhash::HashSet;

use super::body::Form;
use super::cost::{self, Cost, when};
use super::document::Document;
use super::piece::{Piece, Role};
use super::reading::{Fault, Reading};
use super::words::WordId;
use super::{alphabet, start};
use crate::format::vocabulary::{Mark, Part};
use crate::format::{ReadOptions, label};

impl Reading<'_> {
    /// With its cost and its fault, given those of its parts. `None` if they do not fit together.
    pub(super) fn judged(
        mut self,
        document: &Document<'_>,
        options: &ReadOptions,
        cost: Cost,
        fault: Option<Fault>,
    ) -> Option<Self> {
        if !self.has_its_alphabet(document) || (fault.is_none() && !self.is_counted_right()) {
            return None;
        }
        self.fault = fault.or_else(|| self.find_fault(document));
        self.cost = cost
            + when(fault.is_none() && self.fault.is_some(), cost::FAULT)
            + self.cost_of_omissions(document, options)
            + when(self.misses_count(document), cost::MISSED_COUNT)
            + self.cost_against_options(document, options)
            + start::cost(document, options, &self);
        Some(self)
    }

    /// Whether a number that counts the rest of its line is taken for an accepting state, in a file
    /// that counts its starts or its words to try in the same way.
    fn misses_count(&self, document: &Document<'_>) -> bool {
        let counts_rest = |piece: &Piece, rest: usize| {
            let first = document.statements[piece.lines.start].words().next();
            rest > 0 && first.and_then(|word| document.words.number(word)) == Some(rest)
        };
        let has_habit = self.piece(Role::Count(Part::Start)).is_some()
            || self.piece(Role::Trials).is_some_and(|it| counts_rest(it, it.lines.len() - 1));
        has_habit
            && self.piece(Role::Count(Part::Accepting)).is_none()
            && self
                .unheaded(Role::Accepting)
                .is_some_and(|it| counts_rest(it, it.words.len().saturating_sub(1)))
    }

    fn is_counted_right(&self) -> bool {
        let count = self.piece(Role::Count(Part::Accepting));
        count.is_none_or(|count| {
            self.piece(Role::Accepting).is_some()
                || count.size == self.facts.all(Mark::Accepting).len()
        })
    }

    /// Whether the alphabet is the one that the rest relies on.
    fn has_its_alphabet(&self, document: &Document<'_>) -> bool {
        let alphabet = self.facts.alphabet.as_deref();
        let text = |&word: &WordId| document.words.text(word);
        let is_symbol = |text: &&str| !label::is_epsilon_spelling(text);
        let heads_columns = match &self.body.form {
            Form::Matrix(Some(columns)) => alphabet.is_some_and(|listed| {
                let listed: HashSet<&str> = listed.iter().copied().filter(is_symbol).collect();
                listed == columns.iter().map(text).filter(is_symbol).collect()
            }),
            Form::Matrix(None) => alphabet.is_none(),
            Form::Lines(_) => true,
        };
        let lacks = |piece: &Piece| alphabet.is_some_and(|it| !it.contains(&text(&piece.words[0])));
        heads_columns && self.piece(Role::Epsilon).is_none_or(lacks)
    }

    /// The cost of what the header leaves out.
    fn cost_of_omissions(&self, document: &Document<'_>, options: &ReadOptions) -> Cost {
        let (body, facts) = (&self.body, &self.facts);
        let has_accepting =
            facts.has_accepting() || !facts.tokens.is_empty() || !options.accepting.is_empty();
        let is_mealy = body.order().is_some_and(|order| order.output.is_some());
        // A file of nothing but transitions is common, and so is one that lacks the start too.
        let of_no_accepting = match (self.pieces.len() + document.parts.len(), facts.has_start()) {
            (0, _) => 2.0,
            // Nobody tries words on an automaton that cannot accept.
            _ if self.piece(Role::Trials).is_some() => cost::NO_ACCEPTING + cost::TRIALS,
            (_, false) => cost::NO_ACCEPTING - cost::NO_START,
            (_, true) => cost::NO_ACCEPTING,
        };
        let of_symbols = facts.alphabet.as_ref().map_or(0.0, |listed| {
            let mut missing = alphabet::undeclared(document, body, listed);
            missing.retain(|&word| Some(word) != facts.epsilon);
            alphabet::cost_of_undeclared(document, &missing)
        });
        let lacks_states = self.piece(Role::States).is_none()
            && facts.states.as_ref().is_some_and(|listed| listed.len() < body.state_count);
        // The list of states shows which column is the symbol.
        let has_states_as_symbols = self.piece(Role::States).is_none()
            && facts.states.as_ref().is_some_and(|listed| {
                let is_listed = |word: &WordId| listed.contains(word);
                body.symbols.iter().take(8).all(is_listed)
                    && body
                        .transitions
                        .iter()
                        .take(8)
                        .any(|it| !is_listed(&it.source) || !is_listed(&it.target))
            });
        when(!has_accepting && !self.has_outputs(), of_no_accepting)
            + when(has_states_as_symbols, cost::FAULT)
            + when(facts.has_accepting() && is_mealy, cost::OUTPUT_COLUMN + cost::EXTRA_COLUMN)
            + of_symbols
            + when(
                self.piece(Role::Count(Part::Start)).is_some() && !facts.has_start(),
                cost::COUNT_WITHOUT_LIST,
            )
            + when(lacks_states, cost::UNDECLARED)
    }

    fn cost_against_options(&self, document: &Document<'_>, options: &ReadOptions) -> Cost {
        let of = |role, named: &[String]| {
            let differs = |piece: &Piece| {
                let listed: HashSet<_> =
                    piece.words.iter().map(|&word| document.words.meaning(word)).collect();
                listed != named.iter().map(|name| name.as_str().into()).collect()
            };
            when(!named.is_empty() && self.piece(role).is_some_and(differs), cost::AGAINST_OPTION)
        };
        of(Role::Start, &options.starts) + of(Role::Accepting, &options.accepting)
    }
}
