//! The roles of lines with no heading, and the ways to group those lines into lists.

use std::ops::Range;

use foldhash::HashSet;

use super::body::{Body, Form, Use};
use super::cost::{self, Cost, when};
use super::document::{Document, Statement};
use super::facts::Facts;
use super::gap::Gap;
use super::headings::Heading;
use super::words::WordId;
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
pub(super) struct List {
    pub lines: Range<usize>,
    pub words: Vec<WordId>,
    pub length: Length,
    /// The parts that its key or its heading may stand for.
    pub hint: &'static [Part],
    cost: Cost,
}

pub(super) struct Roles<'d, 'a> {
    pub document: &'d Document<'a>,
    pub body: &'d Body,
    pub given: &'d Facts<'a>,
    /// The start and accepting states that are given, if they are on no transition.
    pub listed: HashSet<WordId>,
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
        if let Form::Matrix(symbols) = &self.body.form
            && start + 1 == self.body.lines.start
            && first.words().skip(1).eq(symbols.iter().copied())
        {
            lists.push(List { hint: &[Part::Alphabet], ..list(1, 1, Length::Nowhere, 0.0) });
        }
        let is_single = |(index, line): &(usize, &Statement<'_>)| {
            line.names.len() == 1 && (*index == 0 || !(line.opens_section || line.follows_blank))
        };
        let singles = statements.iter().enumerate().take_while(is_single).count();
        match words.number(first.names[0].word).filter(|&count| count > 0) {
            Some(count)
                if count + 1 == first.names.len()
                    && first.names[1].gap.without(Gap::OPEN_SET) != Gap::COMMA =>
            {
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
                    && (line.names[1].gap.has(Gap::EQUALS)
                        || !self.is_used(first)
                        || line.names.len() == 2) =>
            {
                Some((1, letter, 0.0))
            }
            // A number is a count or a state, never a heading.
            Some(1) if self.document.words.number(first).is_some() => None,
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

    pub(super) fn is_like_transition(&self, line: &Statement<'_>) -> bool {
        let gaps =
            |line: &Statement<'_>| line.fields().iter().map(|name| name.gap).collect::<Vec<_>>();
        let body = &self.document.statements[self.body.lines.clone()];
        let ends = body.first().into_iter().chain(body.last());
        ends.filter(|other| other.fields().len() == line.fields().len())
            .any(|other| gaps(other) == gaps(line))
    }

    pub(super) fn is_used(&self, word: WordId) -> bool {
        self.body.uses(word) != Use::default()
    }
}
