//! Weighs one whole reading: its transitions, and a role for every other line.

use std::rc::Rc;

use foldhash::HashSet;

use super::body::{Body, Form, MOST_EXAMINED, Use};
use super::cost::{self, Cost, each, when};
use super::document::Document;
use super::facts::{self, Facts};
use super::gap::Gap;
use super::roles::{Length, Piece, Role};
use super::start;
use super::words::{Family, WordId};
use crate::format::ReadOptions;
use crate::format::label;
use crate::format::vocabulary::{Mark, Part};

/// Why a reading cannot be the file's meaning.
#[derive(Clone, Copy, Debug)]
pub(super) enum Fault {
    /// This statement has no role.
    Unexplained(usize),
    /// The list of states lacks it.
    Undeclared(WordId),
    /// It is listed as a start or accepting state, but is no state.
    NoSuchState(WordId),
    /// It is both a state and a symbol, and nothing in the file says so.
    Clash(WordId),
    /// Its lines have a column that is no part of a finite automaton.
    ExtraColumn,
    /// It is marked, or listed as rejecting, against the list of start or accepting states.
    Contradicted(WordId),
}

pub(super) struct Reading<'a> {
    pub body: Rc<Body>,
    pub facts: Facts<'a>,
    pub pieces: Vec<Piece>,
    pub fault: Option<Fault>,
    pub cost: Cost,
}

impl<'a> Reading<'a> {
    /// `None` if the pieces do not fit together.
    pub(super) fn new(
        document: &Document<'a>,
        options: &ReadOptions,
        body: Rc<Body>,
        given: &Facts<'a>,
        pieces: Vec<Piece>,
    ) -> Option<Self> {
        let mut facts = given.clone();
        for piece in &pieces {
            let statements = &document.statements[piece.lines.clone()];
            let states = || {
                Some(
                    piece
                        .words
                        .iter()
                        .copied()
                        .filter(|&word| !document.is_nothing(word))
                        .collect(),
                )
            };
            match piece.role {
                Role::States => {
                    facts.states = states();
                    let mut names: Vec<_> =
                        statements.iter().flat_map(|it| it.names.clone()).collect();
                    names.iter_mut().skip(1).for_each(|name| {
                        name.marks.start |= name.gap.has(Gap::ARROW) && name.gap.has(Gap::COMMA)
                    });
                    facts.named.extend(names.into_iter().filter(|name| name.marks.any()));
                }
                Role::Alphabet => {
                    let words = piece.words.iter().copied();
                    facts.alphabet =
                        Some(facts::symbols(document, &body, words, statements[0].raw));
                }
                Role::Start => facts.starts = states(),
                Role::Accepting => facts.accepting = states(),
                Role::Epsilon => facts.epsilon = Some(piece.words[0]),
                Role::Counts(_) | Role::Miscount | Role::Repetition | Role::Skipped => {}
            }
        }
        let cost = body.cost + pieces.iter().map(|piece| piece.cost).sum::<Cost>();
        let mut reading = Self { body, facts, pieces, fault: None, cost };
        if !reading.is_coherent(document) {
            return None;
        }
        reading.fault = reading.find_fault(document);
        reading.cost += when(reading.fault.is_some(), cost::FAULT)
            + reading.cost_of_gaps(document, options)
            + reading.cost_of_lengths(document)
            + start::cost(document, options, &reading);
        Some(reading)
    }

    pub(super) fn piece(&self, role: Role) -> Option<&Piece> {
        self.pieces.iter().find(|piece| piece.role == role)
    }

    pub(super) fn has_outputs(&self) -> bool {
        self.body.has_outputs || !self.facts.outputs.is_empty()
    }

    /// Whether the counts count, and the alphabet is the one that the rest relies on.
    fn is_coherent(&self, document: &Document<'_>) -> bool {
        let alphabet = self.facts.alphabet.as_deref();
        let text = |&word: &WordId| document.words.text(word);
        let fits = |piece: &Piece| match piece.role {
            Role::Miscount => self.pieces.iter().any(|it| matches!(it.role, Role::Counts(_))),
            Role::Counts(Some(count)) => {
                self.facts.accepting.as_ref().is_some_and(|it| it.len() == count)
            }
            Role::Epsilon => {
                alphabet.is_some_and(|symbols| !symbols.contains(&text(&piece.words[0])))
            }
            _ => true,
        };
        let heads_columns = match &self.body.form {
            Form::Matrix(symbols) => alphabet.is_some_and(|listed| {
                let columns =
                    || symbols.iter().map(text).filter(|it| !label::is_epsilon_spelling(it));
                let listed: HashSet<&str> =
                    listed.iter().copied().filter(|it| !label::is_epsilon_spelling(it)).collect();
                columns().all(|it| listed.contains(it)) && columns().count() == listed.len()
            }),
            Form::Lines(_) => true,
        };
        heads_columns && self.pieces.iter().all(fits)
    }

    fn find_fault(&self, document: &Document<'_>) -> Option<Fault> {
        let (body, facts, words) = (&*self.body, &self.facts, &document.words);
        let mut outside = (0..body.lines.start).chain(body.lines.end..document.statements.len());
        if let Some(line) = outside.find(|&line| {
            document.statements[line].is_drawn() || !document.statements[line].repeats.is_empty()
        }) {
            return Some(Fault::Unexplained(line));
        }
        if let Some(line) = self.transition_in_list(document) {
            return Some(Fault::Unexplained(line));
        }
        let mut is_declared = vec![false; words.len()];
        let declared =
            facts.states.iter().flatten().copied().chain(facts.named.iter().map(|name| name.word));
        declared.for_each(|word| is_declared[word.index()] = true);
        let listed = || facts.starts.iter().chain(&facts.accepting).flatten().copied();

        let is_counted = |word| {
            words.number(word).zip(facts.state_count).is_some_and(|(number, count)| number <= count)
        };
        let is_only_state = |word| {
            body.transition_count == 0 && facts.starts.as_ref().is_some_and(|it| it.contains(&word))
        };
        let is_state = |word: WordId| {
            body.is_state(word)
                || is_declared[word.index()]
                || is_counted(word)
                || is_only_state(word)
        };
        if let Some(word) = listed().find(|&word| !is_state(word)) {
            return Some(Fault::NoSuchState(word));
        }
        // Some list the accepting states apart from the others.
        listed().for_each(|word| is_declared[word.index()] = true);
        facts.rejecting.iter().for_each(|word| is_declared[word.index()] = true);
        let declared_count =
            facts.states.iter().flatten().filter(|&&word| body.is_state(word)).count();
        let has_most_states =
            declared_count * 3 >= body.state_count * 2 && self.piece(Role::States).is_none();
        let is_undeclared = |word: &WordId| {
            // A slip is not made twice: that state was left out of the list.
            let is_repeated = || {
                body.transitions
                    .iter()
                    .take(MOST_EXAMINED)
                    .filter(|it| it.source == *word)
                    .nth(1)
                    .is_some()
            };
            let is_left_out = || {
                has_most_states
                    && body.uses(*word).has(Use::SOURCE)
                    && (body.uses(*word).has(Use::TARGET) || is_repeated())
            };
            body.is_state(*word)
                && !is_declared[word.index()]
                && !label::is_any_state(words.text(*word))
                && !is_left_out()
        };
        if let Some(word) = words.ids().take_while(|_| facts.states.is_some()).find(is_undeclared) {
            return Some(Fault::Undeclared(word));
        }
        let is_order_known = body.is_drawn || document.order.is_some();
        let has_lists = facts.states.is_some() && facts.alphabet.is_some();
        let clash = body.clashes.iter().find(|&&word| words.family(word) != Family::Numeral);
        if let Some(&word) = clash.filter(|_| !is_order_known && !has_lists) {
            return Some(Fault::Clash(word));
        }
        // Outputs are guessed only where several lines show that the machine is deterministic.
        let has_unlikely_outputs = document.order.is_none()
            && body.order().is_some_and(|it| it.output.is_some())
            && (body.lines.len() < 3 || !body.is_deterministic);
        if has_unlikely_outputs
            || body.has_extra_column
            || !self.are_loose_targets_states(document, &is_declared)
        {
            return Some(Fault::ExtraColumn);
        }
        self.contradicted().map(Fault::Contradicted)
    }

    /// The line above the transitions, if it is one of them but is taken for a list of states.
    /// That tempts where the transitions stand under a heading such as `states`.
    fn transition_in_list(&self, document: &Document<'_>) -> Option<usize> {
        let body = &*self.body;
        let above = body.lines.start.checked_sub(1)?;
        let line = &document.statements[above];
        let next = document.statements[body.lines.clone()].first()?;
        let ([_, second, third, ..], [_, next_second, next_third, ..]) =
            (&line.names[..], &next.names[..])
        else {
            return None;
        };
        let gaps = [second.gap, third.gap];
        let is_listed =
            matches!(line.firm_part(), Some(Part::States | Part::Start | Part::Accepting));
        let is_no_list = gaps.iter().any(|gap| gap.has(Gap::POINTER))
            || line.words().any(|word| body.is_symbol(word) && !body.is_state(word));
        let is_alike = gaps == [next_second.gap, next_third.gap]
            && next.firm_part() != Some(Part::Transitions);
        (is_listed && is_alike && is_no_list).then_some(above)
    }

    /// In `p a q 0.5` and `p insert coin q`, what follows the symbol is no list of states.
    fn are_loose_targets_states(&self, document: &Document<'_>, is_declared: &[bool]) -> bool {
        let (body, words) = (&*self.body, &document.words);
        let Some(first) = body.transitions.first() else { return true };
        let family = words.family(first.source);
        let is_like_sources = |word| {
            words.family(word) == family
                && matches!(family, Family::Numbered | Family::CapitalLetter)
        };
        let is_state = |&word: &WordId| {
            body.uses(word).has(Use::SOURCE) || is_declared[word.index()] || is_like_sources(word)
        };
        body.loose_targets.iter().all(is_state)
    }

    fn contradicted(&self) -> Option<WordId> {
        let facts = &self.facts;
        let beyond = |listed: &Option<Vec<WordId>>, mark| {
            let mut marked = facts.marked(mark).peekable();
            marked.peek()?;
            let listed: HashSet<WordId> = listed.iter().flatten().copied().collect();
            marked.find(|word| !listed.is_empty() && !listed.contains(word))
        };
        let rejected = || {
            let rejecting: HashSet<WordId> = facts.rejecting.iter().copied().collect();
            let mut accepting =
                facts.accepting.iter().flatten().copied().chain(facts.marked(Mark::Accepting));
            accepting.find(|word| rejecting.contains(word))
        };
        beyond(&facts.starts, Mark::Start)
            .or_else(|| beyond(&facts.accepting, Mark::Accepting))
            .or_else(rejected)
    }

    /// The cost of what is missing.
    fn cost_of_gaps(&self, document: &Document<'_>, options: &ReadOptions) -> Cost {
        let facts = &self.facts;
        let has_start = facts.has_start() || !options.starts.is_empty();
        let has_accepting =
            facts.has_accepting() || !facts.tokens.is_empty() || !options.accepting.is_empty();
        // A file of nothing but transitions is common.
        let has_header = !self.pieces.is_empty() || !document.parts.is_empty();
        let missing = facts.alphabet.as_ref().map(|alphabet| {
            let mut missing = facts::undeclared(document, &self.body, alphabet);
            missing.retain(|&word| Some(word) != facts.epsilon);
            facts::cost_of_undeclared(document, &missing)
        });
        let is_against_option = |role, named: &[String]| {
            self.piece(role).is_some_and(|piece| {
                let listed: HashSet<_> =
                    piece.words.iter().map(|&word| document.words.meaning(word)).collect();
                !named.is_empty()
                    && listed != named.iter().map(|name| name.as_str().into()).collect()
            })
        };
        let against = [(Role::Start, &options.starts), (Role::Accepting, &options.accepting)];
        when(!has_start, cost::NO_START)
            + when(!has_accepting && !self.has_outputs() && has_header, cost::NO_ACCEPTING)
            + when(
                facts.has_accepting() && self.body.order().is_some_and(|it| it.output.is_some()),
                cost::NO_ACCEPTING,
            )
            + missing.unwrap_or(0.0)
            + when(
                self.piece(Role::States).is_none()
                    && facts
                        .states
                        .as_ref()
                        .is_some_and(|listed| listed.len() < self.body.state_count),
                cost::UNDECLARED,
            )
            + each(
                cost::AGAINST_OPTION,
                against.into_iter().filter(|(role, named)| is_against_option(*role, named)).count(),
                2,
            )
    }

    /// A file gives the lengths of all its lists in one way, or of none.
    fn cost_of_lengths(&self, document: &Document<'_>) -> Cost {
        let lists = || self.pieces.iter().filter(|piece| piece.role.part().is_some());
        let in_front = lists().filter(|piece| piece.length == Length::InFront).count();
        let has_other_counts = self
            .pieces
            .iter()
            .any(|it| matches!(it.role, Role::Counts(_)) || it.length == Length::LineAbove);
        let uncounted = lists()
            .filter(|piece| piece.length == Length::Nowhere && piece.words.len() > 1)
            .count();
        let follows_count = |list: &Piece| {
            let counts = |it: &Piece| matches!(it.words[..], [only] if document.words.number(only) == Some(list.words.len()));
            self.pieces.iter().any(|it| {
                matches!(it.role, Role::Counts(_)) && it.lines.end == list.lines.start && counts(it)
            })
        };
        let is_counted = |list: &&Piece| list.length != Length::Nowhere || follows_count(list);
        let above = lists().filter(is_counted).count() - in_front;
        let lacks_count = self.piece(Role::Accepting).is_some_and(|piece| !is_counted(&piece));
        let starts_with_length = |piece: &&Piece| {
            piece.length == Length::Nowhere
                && piece.words.len() > 1
                && document.words.number(piece.words[0]) == Some(piece.words.len() - 1)
        };
        let missed =
            if in_front + above > 0 { lists().filter(starts_with_length).count() } else { 0 };
        let is_stray = |piece: &&Piece| {
            let counts_transitions = piece
                .words
                .iter()
                .any(|&word| document.words.number(word) == Some(self.body.transition_count));
            let counts_next =
                lists().any(|list| list.lines.start == piece.lines.end && follows_count(list));
            let follows_start =
                self.piece(Role::Start).is_some_and(|start| start.lines.start < piece.lines.start);
            matches!(piece.role, Role::Counts(None))
                && follows_start
                && !counts_transitions
                && !counts_next
        };
        each(cost::MISSED_COUNT, missed, 1)
            + each(cost::STRAY_COUNT, self.pieces.iter().filter(is_stray).count(), 1)
            + when(above > 1 && lacks_count, cost::LONE_COUNT)
            + match in_front {
                0 => 0.0,
                1 if !has_other_counts => cost::LONE_COUNT,
                1 => cost::COUNT + each(cost::MISSING_HEADING, uncounted, 2),
                _ => each(cost::LONE_COUNT, uncounted, 1),
            }
    }
}
