//! The lines around the transitions that have no heading, and the ways to cut them into lists.

use std::cell::OnceCell;

use foldhash::HashSet;

use super::body::{Body, Form, Use};
use super::cost::{self, Cost, when};
use super::document::{Document, Statement};
use super::facts::Facts;
use super::gap::Gap;
use super::headings::Heading;
use super::piece::{Piece, Position, Role};
use super::words::{Family, WordId};
use crate::automaton::only_char;
use crate::format::vocabulary::{self, Part};

/// A line holds no more counts.
const MOST_COUNTS: usize = 6;

/// Some names as one list, before its role is known.
pub(super) struct List {
    /// With the role `Skipped`, and the cost of cutting it so.
    pub piece: Piece,
    /// How many names of its first line come before it: a key, or other pieces.
    pub first: usize,
    /// The parts that its key or its heading may stand for.
    pub hint: &'static [Part],
}

impl List {
    pub(super) fn taken_for(&self, role: Role, cost: Cost, cost_of_size: Cost) -> Piece {
        let piece = self.piece.clone();
        let (cost, cost_of_size) = (piece.cost + cost, piece.cost_of_size + cost_of_size);
        Piece { role, cost, cost_of_size, ..piece }
    }
}

pub(super) struct Header<'d, 'a> {
    pub document: &'d Document<'a>,
    pub body: &'d Body,
    pub given: &'d Facts<'a>,
    /// The statements that need a role.
    pub lines: Vec<usize>,
    /// The start and accepting states that are given, if they are on no transition.
    pub listed: HashSet<WordId>,
    last_state: OnceCell<Option<WordId>>,
}

impl<'d, 'a> Header<'d, 'a> {
    pub(super) fn new(document: &'d Document<'a>, body: &'d Body, given: &'d Facts<'a>) -> Self {
        let listed = given.starts.iter().chain(&given.accepting).flatten().copied();
        let outside = (0..body.lines.start).chain(body.lines.end..document.statements.len());
        Self {
            document,
            body,
            given,
            lines: outside.filter(|&line| !document.statements[line].is_listed()).collect(),
            listed: listed.filter(|&word| !body.is_state(word)).collect(),
            last_state: OnceCell::new(),
        }
    }

    /// Everything that could start here.
    pub(super) fn pieces(&self, at: Position) -> Vec<Piece> {
        let line = self.statement(at);
        if !line.repeats.is_empty() || line.is_drawn() {
            return Vec::new();
        }
        let mut pieces = Vec::new();
        for list in self.lists(at) {
            pieces.extend(self.roles(&list).into_iter().map(|it| self.under(list.hint, it)));
        }
        if at.name == 0 {
            pieces.extend(self.flags(at).into_iter().map(|it| self.under(hint(line), it)));
            pieces.extend(self.trials(at));
        }
        pieces
    }

    pub(super) fn statement(&self, at: Position) -> &'d Statement<'a> {
        &self.document.statements[self.lines[at.line]]
    }

    /// The lines from here on that follow one another in the file.
    pub(super) fn adjacent(&self, at: Position) -> impl Iterator<Item = &'d Statement<'a>> + Clone {
        let lines = self.lines[at.line..].iter().zip(self.lines[at.line]..);
        let statements = &self.document.statements;
        lines.take_while(|&(&line, next)| line == next).map(|(&line, _)| &statements[line])
    }

    /// The piece, with the cost of the heading that it has or lacks.
    fn under(&self, hint: &[Part], mut piece: Piece) -> Piece {
        let part = piece.role.part();
        let place = part.and_then(|part| hint.iter().position(|&it| it == part));
        let is_file_headed = self.given.has_start() && self.given.has_accepting();
        piece.is_headed = place.is_some();
        // Further down, a comment that is not understood may have ended the heading's reach.
        let line = self.statement(piece.at);
        piece.is_against_heading =
            !piece.is_headed && !hint.is_empty() && (line.opens_section || line.section.is_none());
        piece.cost += match (place, piece.role) {
            _ if hint.is_empty() => {
                let is_count = matches!(piece.role, Role::Count(_));
                when((part.is_some() || is_count) && is_file_headed, cost::MISSING_HEADING)
            }
            (Some(place), _) => place.min(1) as Cost,
            (None, Role::Repetition) => 0.0,
            // Beside a heading that names a list, the whole line is that list.
            (None, Role::Count(counted)) if hint.contains(&counted) => {
                when(piece.next.name > 0, cost::NEAR_COUNT)
            }
            (None, _) if part.is_some() => cost::AGAINST_HEADING,
            (None, _) => cost::MISSING_HEADING,
        };
        piece
    }

    /// The ways to take one list from here.
    fn lists(&self, at: Position) -> Vec<List> {
        let (line, start) = (self.statement(at), self.lines[at.line]);
        let list = |first: usize, line_count: usize, cost| {
            let mut piece = Piece::of_lines(Role::Skipped, at, start..start + line_count, cost);
            let words = self.adjacent(at).take(line_count).flat_map(Statement::words);
            piece.words = words.skip(first).collect();
            piece.size = piece.words.len();
            List { piece, first, hint: hint(line) }
        };
        let mut lists: Vec<List> = self.first_of_several(at).into_iter().collect();
        if at.name > 0 {
            let is_long = at.name + 1 < line.names.len();
            // A comma parts the members of a list more often than it parts a list from its count.
            let of_comma = if is_long { 5.0 } else { 2.0 };
            lists.push(list(at.name, 1, when(line.names[at.name].gap == Gap::COMMA, of_comma)));
            return lists;
        }
        let key = self.key(line);
        if let Some((length, letter, cost)) = key {
            let hint = if letter.is_empty() { hint(line) } else { letter };
            lists.push(List { hint, ..list(length, 1, cost) });
        }
        if key.is_none_or(|(length, ..)| !line.names[length].gap.has(Gap::DEFINER)) {
            lists.push(list(0, 1, 0.0));
        }
        // The line above rows of targets may have a corner cell before the symbols.
        if let Form::Matrix(Some(symbols)) = &self.body.form
            && start + 1 == self.body.lines.start
            && !self.starts_with_letters(line)
            && self.document.words.number(line.names[0].word).is_none()
            && line.words().skip(1).eq(symbols.iter().copied())
        {
            lists.push(List { hint: &[Part::Alphabet], ..list(1, 1, 0.0) });
        }
        let is_single = |(index, it): &(usize, &Statement<'_>)| {
            it.names.len() == 1 && (*index == 0 || !(it.opens_section || it.follows_blank))
        };
        let singles = self.adjacent(at).enumerate().take_while(is_single).count();
        if line.section.is_some() && line.opens_section {
            let in_section = self.adjacent(at).take_while(|it| it.section == line.section).count();
            if in_section > singles.max(1) {
                lists.push(list(0, in_section, cost::UNKNOWN_HEADING));
            }
        }
        let above = start.checked_sub(1).map(|above| &self.document.statements[above]);
        let counted = above.and_then(|it| self.document.words.number(it.names.last()?.word));
        // An alphabet may list the empty word without counting it.
        let with_sign = counted.and_then(|count| count.checked_add(1)).filter(|&length| {
            let is_sign = |word| self.document.words.family(word) == Family::Sign;
            length < singles
                && self.adjacent(at).take(length).flat_map(Statement::words).any(is_sign)
        });
        let lengths = [Some(singles), counted.filter(|&count| count < singles), with_sign];
        for length in lengths.into_iter().flatten().filter(|&length| length > 1) {
            let mut tall = list(0, length, when(hint(line).is_empty(), 1.0));
            let ends_with_blank = self.adjacent(at).nth(length).is_some_and(|it| it.follows_blank);
            let is_set_off = line.follows_blank || line.opens_section || ends_with_blank;
            tall.piece.cost_of_size = when(!is_set_off, cost::TALL_LIST);
            lists.push(tall);
        }
        lists
    }

    /// The name here alone, if it may be a count or the start and the line goes on.
    fn first_of_several(&self, at: Position) -> Option<List> {
        let (line, start) = (self.statement(at), self.lines[at.line]);
        let [name, _, ..] = line.names[at.name..] else { return None };
        let may_be_start = self.body.is_state(name.word)
            && (line.names.len() == 2 || (at.name > 0 && line.names.len() <= MOST_COUNTS));
        let may_be_count = self.document.words.number(name.word).is_some() && at.name < MOST_COUNTS;
        let piece = Piece {
            next: Position { name: at.name + 1, ..at },
            words: vec![name.word],
            size: 1,
            ..Piece::of_lines(Role::Skipped, at, start..start + 1, 0.5)
        };
        ((may_be_start || may_be_count) && !name.gap.has(Gap::OPEN_SET)).then(|| List {
            piece,
            first: at.name,
            hint: hint(line),
        })
    }

    /// How many names head the line, the parts that they may stand for, and the cost of that.
    fn key(&self, line: &Statement<'_>) -> Option<(usize, &'static [Part], Cost)> {
        const MOST_WORDS: usize = 6;
        let [first, second, ..] = line.names[..] else { return None };
        // A number is a count or a state, never a heading.
        let is_number = self.document.words.number(first.word).is_some();
        let letter = vocabulary::letter(self.document.words.text(first.word));
        let is_free = !self.is_used(first.word);
        let defined = (1..line.names.len().min(MOST_WORDS + 1))
            .find(|&at| line.names[at].gap.without(Gap::BRACKET) != Gap::NONE)
            .filter(|&at| line.names[at].gap.has(Gap::POINTER));
        let is_letter_defined = second.gap.has(Gap::EQUALS) || is_free || line.names.len() == 2;
        let is_like_state = || {
            letter.is_empty()
                && self.document.words.family(first.word) == Family::Numbered
                && self.could_be_state(first.word)
        };
        let may_head = is_free
            && !self.starts_with_letters(line)
            && !self.listed.contains(&first.word)
            && !is_like_state()
            && (!self.is_like_transition(line) || line.section.is_some());
        match defined {
            Some(1) if !letter.is_empty() && is_letter_defined => Some((1, letter, 0.0)),
            Some(1) | None if is_number => None,
            Some(length) if !line.words().take(length).any(|word| self.body.is_state(word)) => {
                Some((length, likely_hint(line), cost::UNKNOWN_HEADING))
            }
            None if may_head && letter.is_empty() => Some((1, letter, cost::UNMARKED_HEADING)),
            None if may_head => Some((1, letter, cost::UNKNOWN_HEADING)),
            _ => None,
        }
    }

    /// Whether the line starts as `a b c` does, whose first name is no heading.
    pub(super) fn starts_with_letters(&self, line: &Statement<'_>) -> bool {
        let letter =
            |word| only_char(self.document.words.text(word)).filter(char::is_ascii_alphabetic);
        let Some(letters) = line.words().take(3).map(letter).collect::<Option<Vec<char>>>() else {
            return false;
        };
        // `E F` may say that the end is the state `F`.
        letters.len() > 1 + usize::from(letters[0].is_ascii_uppercase())
            && letters.is_sorted_by(|&a, &b| u32::from(a) + 1 == u32::from(b))
    }

    pub(super) fn is_like_transition(&self, line: &Statement<'_>) -> bool {
        let body = &self.document.statements[self.body.lines.clone()];
        let is_alike = |other: &Statement<'_>| {
            other.fields().iter().map(|it| it.gap).eq(line.fields().iter().map(|it| it.gap))
                && other.has_fillers() == line.has_fillers()
        };
        body.first().into_iter().chain(body.last()).any(is_alike)
    }

    pub(super) fn is_used(&self, word: WordId) -> bool {
        self.body.uses(word) != Use::default()
    }

    /// A state that is on no transition must at least be spelled like the others.
    pub(super) fn could_be_state(&self, word: WordId) -> bool {
        self.body.is_state(word)
            || (!self.is_used(word) && self.body.has_states_like(self.document.words.family(word)))
    }

    /// The last state by name.
    pub(super) fn last_state(&self) -> Option<WordId> {
        let words = &self.document.words;
        let states = words.ids().filter(|&word| self.body.is_state(word));
        *self.last_state.get_or_init(|| states.max_by_key(|&word| words.rank(word)))
    }
}

/// The parts that a letter or a comment says the line may be.
pub(super) fn hint(line: &Statement<'_>) -> &'static [Part] {
    match line.section.map(|section| section.heading) {
        Some(Heading::Hint(parts)) if line.opens_section || parts != [Part::Transitions] => parts,
        _ => &[],
    }
}

/// The mark that a key such as `real final states` speaks of.
pub(super) fn likely_hint(line: &Statement<'_>) -> &'static [Part] {
    match line.raw.split_once([':', '=']).and_then(|(key, _)| vocabulary::likely_part(key)) {
        Some(Part::Start) => &[Part::Start],
        Some(Part::Accepting) => &[Part::Accepting],
        _ => &[],
    }
}
