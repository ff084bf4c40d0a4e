//! What each line with no heading could be, judged by what it holds.

use std::ops::Range;

use foldhash::HashSet;

use super::body::{Body, Use};
use super::cost::{self, Cost, each, when};
use super::document::{Document, Statement};
use super::facts::{self, Facts};
use super::gap::Gap;
use super::headings::Heading;
use super::words::{Family, WordId};
use crate::format::vocabulary::{self, Part};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    States,
    Alphabet,
    Start,
    Accepting,
    /// The symbol that stands for the empty word.
    Epsilon,
    /// Numbers of states, symbols or transitions; and one that must count the accepting states.
    Counts(Option<usize>),
    /// A number of transitions that is out of date.
    Miscount,
    /// It says again what a heading says.
    Repetition,
    /// A title, or anything else that names no state and no symbol.
    Skipped,
}

impl Role {
    pub(super) fn part(self) -> Option<Part> {
        match self {
            Self::States => Some(Part::States),
            Self::Alphabet => Some(Part::Alphabet),
            Self::Start => Some(Part::Start),
            Self::Accepting => Some(Part::Accepting),
            _ => None,
        }
    }
}

/// Where a list's length is given.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Length {
    Nowhere,
    LineAbove,
    InFront,
}

/// One or more lines in one role.
#[derive(Clone, Debug)]
pub(super) struct Piece {
    pub lines: Range<usize>,
    pub role: Role,
    pub words: Vec<WordId>,
    pub length: Length,
    /// Whether a letter or a comment names this role.
    pub is_headed: bool,
    pub cost: Cost,
}

/// Some lines as one list, before its role is known.
struct List {
    lines: Range<usize>,
    words: Vec<WordId>,
    length: Length,
    /// The parts that its key or its heading may stand for.
    hint: &'static [Part],
    cost: Cost,
}

pub(super) struct Roles<'d, 'a> {
    pub document: &'d Document<'a>,
    pub body: &'d Body,
    pub given: &'d Facts<'a>,
    /// The start and accepting states that are given, if they are on no transition.
    listed: HashSet<WordId>,
}

impl<'d, 'a> Roles<'d, 'a> {
    pub(super) fn new(document: &'d Document<'a>, body: &'d Body, given: &'d Facts<'a>) -> Self {
        let listed = given.starts.iter().chain(&given.accepting).flatten().copied();
        Self {
            document,
            body,
            given,
            listed: listed.filter(|&word| !body.is_state(word)).collect(),
        }
    }

    /// Everything that could start at the first of these lines, which have no firm heading.
    pub(super) fn pieces(&self, lines: &[usize]) -> Vec<Piece> {
        let mut pieces = Vec::new();
        for list in self.lists(lines) {
            for (role, cost) in self.roles(&list) {
                let place =
                    role.part().and_then(|part| list.hint.iter().position(|&it| it == part));
                let against = match (place, role.part()) {
                    _ if list.hint.is_empty() || role == Role::Repetition => 0.0,
                    (Some(place), _) => place.min(1) as Cost,
                    (None, Some(_)) => cost::AGAINST_HEADING,
                    (None, None) => cost::MISSING_HEADING,
                };
                let is_bare = list.hint.is_empty() && role.part().is_some();
                let is_late = matches!(role, Role::States | Role::Alphabet)
                    && list.lines.start >= self.body.lines.end;
                let is_file_headed = self.given.has_start() && self.given.has_accepting();
                pieces.push(Piece {
                    lines: list.lines.clone(),
                    role,
                    words: list.words.clone(),
                    length: list.length,
                    is_headed: place.is_some(),
                    cost: list.cost
                        + cost
                        + against
                        + when(is_bare && is_file_headed, cost::MISSING_HEADING)
                        + when(is_bare && is_late, cost::LIST_AFTER_TRANSITIONS),
                });
            }
        }
        pieces.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        pieces
    }

    /// The ways to take one list from the start of these lines.
    fn lists(&self, lines: &[usize]) -> Vec<List> {
        let (words, start) = (&self.document.words, lines[0]);
        let adjacent = lines.iter().zip(start..).take_while(|(line, next)| *line == next).count();
        let statements = &self.document.statements[start..start + adjacent];
        let first = &statements[0];
        if !first.repeats.is_empty() || first.is_drawn() {
            return Vec::new();
        }
        let hint = match first.section.map(|section| section.heading) {
            Some(Heading::Hint(parts)) if first.opens_section || parts != [Part::Transitions] => {
                parts
            }
            _ => &[],
        };
        let list = |skipped: usize, count: usize, length, cost| {
            let all = statements[..count].iter().flat_map(Statement::words);
            List {
                lines: start..start + count,
                words: all.skip(skipped).collect(),
                length,
                hint,
                cost,
            }
        };
        let mut lists = Vec::new();
        let key = self.key(first);
        if let Some((length, letter, cost)) = key {
            lists.push(List {
                hint: if letter.is_empty() { hint } else { letter },
                ..list(length, 1, Length::Nowhere, cost)
            });
        }
        if key.is_none_or(|(length, ..)| !first.names[length].gap.has(Gap::DEFINER)) {
            lists.push(list(0, 1, Length::Nowhere, 0.0));
        }
        let is_single = |(index, line): &(usize, &Statement<'_>)| {
            line.names.len() == 1 && (*index == 0 || !(line.opens_section || line.follows_blank))
        };
        let singles = statements.iter().enumerate().take_while(is_single).count();
        match words.number(first.names[0].word).filter(|&count| count > 0) {
            Some(count) if count + 1 == first.names.len() => {
                lists.push(list(1, 1, Length::InFront, 0.0))
            }
            Some(count) if first.names.len() == 1 => {
                if statements.get(1).is_some_and(|next| next.names.len() == count) {
                    lists.push(list(1, 2, Length::LineAbove, cost::COUNT));
                } else if singles > count {
                    lists.push(list(1, count + 1, Length::LineAbove, cost::COUNT));
                }
            }
            _ => {}
        }
        let in_section = statements.iter().take_while(|line| line.section == first.section).count();
        if first.section.is_some() && first.opens_section && in_section > 1 && singles < in_section
        {
            lists.push(list(0, in_section, Length::Nowhere, cost::UNKNOWN_HEADING));
        }
        if singles > 1 {
            let is_set_off =
                first.follows_blank || first.opens_section || start == self.body.lines.end;
            lists.push(list(
                0,
                singles,
                Length::Nowhere,
                when(!is_set_off, cost::TALL_LIST) + when(hint.is_empty(), cost::COUNT),
            ));
        }
        lists
    }

    /// How many names head the line, the parts that they may stand for, and the cost of that.
    fn key(&self, line: &Statement<'_>) -> Option<(usize, &'static [Part], Cost)> {
        const MOST_WORDS: usize = 6;
        let first = line.names[0].word;
        let letter = vocabulary::letter(self.document.words.text(first));
        let defined = (1..line.names.len().min(MOST_WORDS + 1))
            .find(|&at| line.names[at].gap.without(Gap::BRACKET) != Gap::NONE)
            .filter(|&at| line.names[at].gap.has(Gap::POINTER));
        match defined {
            Some(1)
                if !letter.is_empty()
                    && (line.names[1].gap.has(Gap::EQUALS) || !self.is_used(first)) =>
            {
                Some((1, letter, 0.0))
            }
            Some(length) if !line.words().take(length).any(|word| self.body.is_state(word)) => {
                Some((length, &[], cost::UNKNOWN_HEADING))
            }
            None if line.names.len() > 1
                && !self.is_used(first)
                && !self.listed.contains(&first)
                && (!self.is_like_transition(line) || line.section.is_some())
                && self.document.words.number(first).is_none() =>
            {
                Some((
                    1,
                    letter,
                    if letter.is_empty() { cost::SKIPPED_LINE } else { cost::UNKNOWN_HEADING },
                ))
            }
            _ => None,
        }
    }

    fn is_like_transition(&self, line: &Statement<'_>) -> bool {
        let gaps =
            |line: &Statement<'_>| line.fields().iter().map(|name| name.gap).collect::<Vec<_>>();
        let body = &self.document.statements[self.body.lines.clone()];
        let ends = body.first().into_iter().chain(body.last());
        ends.filter(|other| other.fields().len() == line.fields().len())
            .any(|other| gaps(other) == gaps(line))
    }

    fn is_only_of_its_family(&self, symbol: WordId) -> bool {
        let family = |word| self.document.words.family(word);
        self.body.symbols.iter().all(|&other| other == symbol || family(other) != family(symbol))
    }

    fn is_used(&self, word: WordId) -> bool {
        self.body.uses(word) != Use::default()
    }

    fn roles(&self, list: &List) -> Vec<(Role, Cost)> {
        let line = &self.document.statements[list.lines.start];
        let after_key = line.names.len().saturating_sub(list.words.len());
        let is_list = line.names.iter().skip(after_key + 1).all(|name| {
            name.gap.without(Gap::BRACKET | Gap::ARROW).is_listing()
                && (!name.gap.has(Gap::ARROW) || name.gap.has(Gap::COMMA))
        });
        let mut states = list.words.clone();
        states.retain(|&word| !self.document.is_nothing(word));
        let distinct: HashSet<WordId> = states.iter().copied().collect();
        let repeats = when(distinct.len() < states.len(), cost::REPETITION);
        let says_again = |given: &Option<Vec<WordId>>| {
            given
                .as_ref()
                .is_some_and(|given| given.iter().copied().collect::<HashSet<_>>() == distinct)
        };
        let mut roles = Vec::new();
        let mut add = |role, cost: Option<Cost>| roles.extend(cost.map(|cost| (role, cost)));
        if list.hint == [Part::Rejecting] {
            add(Role::Skipped, Some(0.0));
        } else if is_list {
            if self.given.states.is_none() {
                let is_transition = self.is_like_transition(line)
                    && !states.iter().all(|&word| self.could_be_state(word));
                add(
                    Role::States,
                    self.as_states(&distinct)
                        .filter(|_| {
                            !is_transition
                                && (distinct.len() == states.len() || !list.hint.is_empty())
                        })
                        .map(|cost| cost + repeats),
                );
            }
            let could_be_states = states.iter().all(|&word| self.could_be_state(word));
            if could_be_states && !self.given.has_start() && !states.is_empty() {
                add(
                    Role::Start,
                    Some(
                        when(states.len() > 1, cost::SEVERAL_STARTS)
                            + each(cost::UNUSED, states.len().saturating_sub(2), 4)
                            + repeats,
                    ),
                );
            }
            if could_be_states && !self.given.has_accepting() {
                let is_all = distinct.len() >= self.body.state_count.max(2);
                add(
                    Role::Accepting,
                    Some(cost::ACCEPTING_LINE + when(is_all, cost::ALL_ACCEPTING) + repeats),
                );
            }
            let is_outputs = self.body.has_outputs
                && states.iter().all(|&word| self.body.uses(word).has(Use::OUTPUT));
            let given = self.given;
            if is_outputs
                || [&given.states, &given.starts, &given.accepting].into_iter().any(says_again)
            {
                add(Role::Repetition, Some(cost::UNKNOWN_HEADING));
            }
        }
        if let Some(cost) = self.as_alphabet(list, line) {
            add(
                if self.given.alphabet.is_some() { Role::Repetition } else { Role::Alphabet },
                Some(cost),
            );
        }
        if let [only] = list.words[..]
            && self.body.is_symbol(only)
            && !self.body.is_state(only)
            && (facts::may_be_epsilon(self.document, only) || self.is_only_of_its_family(only))
        {
            add(Role::Epsilon, Some(cost::TALL_LIST));
        }
        if let [only] = line.names[..]
            && list.lines == (self.body.lines.start.saturating_sub(1)..self.body.lines.start)
            && self
                .document
                .words
                .number(only.word)
                .is_some_and(|count| count * 2 >= self.body.transition_count)
        {
            add(Role::Miscount, Some(cost::MISCOUNT));
        }
        if list.lines.len() == 1 && list.length == Length::Nowhere {
            add(Role::Skipped, self.as_skipped(list, line));
            let is_set = line.names.iter().any(|name| name.gap.has(Gap::OPEN_SET));
            roles.extend(self.as_counts(&list.words).filter(|_| !is_set));
        }
        roles
    }

    /// A state that is on no transition must at least be spelled like the others.
    fn could_be_state(&self, word: WordId) -> bool {
        self.body.is_state(word)
            || (!self.is_used(word) && self.body.has_states_like(self.document.words.family(word)))
    }

    fn as_states(&self, distinct: &HashSet<WordId>) -> Option<Cost> {
        let used = distinct.iter().filter(|&&word| self.body.is_state(word)).count();
        let has_symbol = distinct.iter().any(|&word| {
            self.body.is_symbol(word)
                && !self.could_be_state(word)
                && self.document.words.family(word) != Family::Numeral
        });
        // Some list the accepting states apart from the others.
        let accepting = self.given.accepting.iter().flatten();
        let apart = accepting
            .filter(|&&word| self.body.is_state(word) && !distinct.contains(&word))
            .count();
        (used + apart == self.body.state_count && used > apart && !has_symbol)
            .then(|| each(cost::UNUSED, distinct.len() - used + apart, 4))
    }

    fn as_alphabet(&self, list: &List, line: &Statement<'_>) -> Option<Cost> {
        let (document, body) = (self.document, self.body);
        if list.words.len() > 4 * body.symbols.len() + 256 {
            return None;
        }
        let symbols = facts::symbols(document, body, list.words.iter().copied(), line.raw);
        let found = || symbols.iter().filter_map(|text| document.words.find(text));
        let used: HashSet<WordId> = found().filter(|&word| body.is_symbol(word)).collect();
        let has_range = symbols.iter().any(|text| facts::is_notation(text))
            && symbols.len() <= 3 * used.len() + 3;
        let missing = facts::undeclared(document, body, &symbols);
        if (used.is_empty() && !(has_range && list.hint.contains(&Part::Alphabet)))
            || missing.len() > 1
        {
            return None;
        }
        let states = found()
            .filter(|&word| {
                (body.is_state(word) || self.listed.contains(&word)) && !body.is_symbol(word)
            })
            .count();
        // `q0 a q1` is no alphabet, though it holds a symbol.
        let is_foreign = |word: WordId| {
            let family = document.words.family(word);
            family != Family::Sign
                && !used.iter().any(|&symbol| document.words.family(symbol) == family)
        };
        if list.hint.is_empty()
            && self.is_like_transition(line)
            && (found().any(is_foreign)
                || (states > 0 && used.len() < 2)
                || !missing.is_empty() && used.len() < 2)
        {
            return None;
        }
        let is_numeral = |word| document.words.family(word) == Family::Numeral;
        if states >= used.len().max(1) && !used.iter().all(|&word| is_numeral(word)) {
            return None;
        }
        let long = symbols
            .iter()
            .filter(|text| {
                text.len() > 2
                    && text.chars().all(char::is_alphabetic)
                    && !document.words.find(text).is_some_and(|word| body.is_symbol(word))
            })
            .count();
        let has_words = used.iter().any(|&word| document.words.family(word) == Family::Word);
        let is_prose = long > 1 && !has_words;
        let has_repeat = found().filter(|&word| body.is_symbol(word)).count() > used.len();
        let of_states =
            if used.iter().all(|&word| is_numeral(word)) { cost::UNUSED } else { cost::CLASH };
        (!is_prose).then(|| {
            when(
                self.given.alphabet.is_some(),
                facts::cost_of_undeclared(document, &missing) + cost::UNKNOWN_HEADING,
            ) + each(cost::UNUSED, symbols.len() - used.len(), 2)
                + each(of_states, states, usize::MAX)
                + when(has_repeat, cost::REPETITION)
        })
    }

    fn as_counts(&self, words: &[WordId]) -> Option<(Role, Cost)> {
        const MOST_COUNTS: usize = 6;
        let body = self.body;
        let may_have_epsilon =
            body.symbols.iter().any(|&word| facts::may_be_epsilon(self.document, word));
        let mut sizes = vec![body.state_count, body.symbols.len(), body.transition_count];
        sizes.extend(may_have_epsilon.then(|| body.symbols.len() - 1));
        sizes.extend(
            (body.lines.len() != body.transition_count && self.document.bulk.is_empty())
                .then_some(body.lines.len()),
        );
        let (mut cost, mut accepting) = (0.0, None);
        for &word in Some(words).filter(|words| (1..=MOST_COUNTS).contains(&words.len()))? {
            let number = self.document.words.number(word)?;
            cost += match sizes.iter().position(|&size| size == number) {
                Some(at) => {
                    sizes.remove(at);
                    cost::COUNT
                }
                // Among other counts, this one may be that of the start states.
                None if number == 1 && words.len() > 3 && accepting.is_some() => cost::UNUSED,
                None if accepting.is_none() && number > 0 => {
                    accepting = Some(number);
                    cost::UNUSED + cost::COUNT
                }
                None => return None,
            };
        }
        Some((Role::Counts(accepting), cost))
    }

    fn as_skipped(&self, list: &List, line: &Statement<'_>) -> Option<Cost> {
        let words = &self.document.words;
        let is_named = |word: WordId| self.is_used(word) || self.listed.contains(&word);
        let is_unknown_word =
            |&word: &WordId| !is_named(word) && words.family(word) == Family::Word;
        // A sentence may hold `a` or `1`, but not `q1`.
        let is_prose = line.names.len() >= 4
            && line.words().filter(is_unknown_word).count() * 2 > line.names.len()
            && !line.words().any(|word| is_named(word) && words.family(word) == Family::Numbered);
        let has_key = list.words.len() < line.names.len();
        // A transition that touches no other is still one.
        let is_title = line.words().all(|word| is_unknown_word(&word))
            && !self.body.has_states_like(Family::Word);
        let is_next_to_body = (list.lines.end == self.body.lines.start
            || list.lines.start == self.body.lines.end)
            && !line.follows_blank;
        if self.is_like_transition(line) && is_next_to_body && !is_title {
            return None;
        }
        let is_apart = !line.words().any(is_named)
            && (has_key
                || !line.words().all(|word| {
                    words.family(word) == Family::Numbered && self.could_be_state(word)
                }));
        (is_prose || is_apart).then_some(if has_key {
            cost::UNKNOWN_HEADING
        } else {
            cost::SKIPPED_LINE
        })
    }
}
