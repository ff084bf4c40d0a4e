//! Finds the readings that cost least, over all bodies and all roles for the other lines.

use std::ops::Range;
use std::rc::Rc;

use super::body::Body;
use super::candidates;
use super::cost::{self, Cost, each, when};
use super::document::{Document, Statement};
use super::facts::Facts;
use super::headings::Heading;
use super::judge::{Fault, Reading};
use super::roles::{Length, Piece, Role, Roles};
use super::words::Family;
use crate::error::Result;
use crate::format::ReadOptions;
use crate::format::vocabulary::Part;

/// A header has no more pieces, which also bounds the recursion.
const MOST_PIECES: usize = 48;
/// How many steps the search for one body's header may take.
const MOST_STEPS: usize = 20_000;

pub(super) struct Findings<'a> {
    /// The best reading and those that come close, the cheapest first.
    pub readings: Vec<Reading<'a>>,
    /// Whether some readings were not weighed.
    pub is_cut_short: bool,
    /// Readings that cost more are of no interest.
    bound: Cost,
}

pub(super) fn search<'a>(document: &Document<'a>, options: &ReadOptions) -> Result<Findings<'a>> {
    let mut findings =
        Findings { readings: Vec::new(), is_cut_short: false, bound: Cost::INFINITY };
    candidates::each(document, &mut |mut body| {
        options.limits.check_time("reading the list")?;
        body.cost += cost_of_headings(document, &body);
        if body.cost > findings.bound {
            return Ok(());
        }
        let given = Facts::headed(document, &body);
        let body = Rc::new(body);
        let (lines, words) = unheaded_lines(document, &body);
        let roles = Roles::new(document, &body, &given);
        let mut search = Search {
            roles,
            options,
            body: &body,
            pieces: vec![None; lines.len()],
            lines,
            chosen: words.into_iter().collect(),
            steps: 0,
            findings: &mut findings,
        };
        search.extend(0, body.cost);
        Ok(())
    })?;
    let bound = findings.bound;
    findings.readings.retain(|reading| reading.cost <= bound);
    findings.readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    Ok(findings)
}

/// What it costs that the body starts under another heading, or leaves out lines under its own.
fn cost_of_headings(document: &Document<'_>, body: &Body) -> Cost {
    let statements = &document.statements;
    let first = statements[body.lines.clone()].first().filter(|first| first.opens_section);
    let under_another = match first.and_then(|first| first.section).map(|it| it.heading) {
        None | Some(Heading::Firm(Part::Transitions) | Heading::Hint([])) => 0.0,
        Some(Heading::Firm(_)) => cost::AGAINST_HEADING,
        Some(Heading::Hint(parts)) => {
            when(!parts.contains(&Part::Transitions), cost::MISSING_HEADING)
        }
    };
    let is_headed = |line: &&Statement<'_>| line.firm_part() == Some(Part::Transitions);
    let left_out = statements[..body.lines.start]
        .iter()
        .chain(&statements[body.lines.end..])
        .filter(is_headed);
    let is_elsewhere = !body.lines.is_empty()
        && statements.iter().any(|line| is_headed(&line))
        && !statements[body.lines.clone()].iter().any(|line| is_headed(&line));
    under_another
        + when(is_elsewhere, cost::FAULT)
        + each(cost::AGAINST_HEADING, left_out.filter(|line| line.fields().len() > 2).count(), 2)
}

/// The statements that need a role, and a piece for the words to try that may end the file.
fn unheaded_lines(document: &Document<'_>, body: &Body) -> (Vec<usize>, Option<Piece>) {
    let words = trial_words(document, body);
    let outside = (0..body.lines.start).chain(body.lines.end..words.start);
    let is_unheaded = |&line: &usize| {
        document.statements[line].firm_part().is_none_or(|part| part == Part::Transitions)
    };
    let piece = Piece {
        lines: words.clone(),
        role: Role::Skipped,
        words: Vec::new(),
        length: Length::Nowhere,
        is_headed: false,
        cost: cost::COUNT,
    };
    (outside.filter(is_unheaded).collect(), (!words.is_empty()).then_some(piece))
}

/// The last lines, if they are words over the alphabet, perhaps after their number.
fn trial_words(document: &Document<'_>, body: &Body) -> Range<usize> {
    let (statements, words) = (&document.statements, &document.words);
    let is_symbol = |text: &str| words.find(text).is_some_and(|word| body.is_symbol(word));
    let only = |line: usize| match statements[line].names[..] {
        [only] if statements[line].firm_part().is_none_or(|part| part == Part::Transitions) => {
            Some(only.word)
        }
        _ => None,
    };
    let is_word = |line: usize| {
        only(line).is_some_and(|word| words.text(word).split_inclusive(|_| true).all(is_symbol))
    };
    let is_no_state = |line: usize| {
        only(line).is_some_and(|word| {
            !body.is_state(word) && (words.family(word) != Family::Numbered || is_word(line))
        })
    };
    let end = statements.len();
    // Under a heading of their own, they may be spelled in any way.
    let is_trial = |line: &usize| {
        let is_spelled = |word| {
            words.text(word).split_inclusive(|_| true).all(is_symbol) && !body.is_state(word)
        };
        statements[*line].section.is_some_and(|it| it.heading == Heading::Hint(&[]))
            && statements[*line].words().all(is_spelled)
    };
    if let Some(first) = (body.lines.end..end)
        .rev()
        .take_while(is_trial)
        .last()
        .filter(|&first| statements[first].opens_section)
    {
        return first..end;
    }
    let tail = (body.lines.end..end)
        .rev()
        .take_while(|&line| is_word(line) || is_no_state(line))
        .last()
        .unwrap_or(end);
    let is_count =
        |line: usize| only(line).and_then(|word| words.number(word)) == Some(end - line - 1);
    match (tail..end).find(|&line| is_word(line) && is_no_state(line)) {
        None => end..end,
        Some(sure) => {
            let count =
                (tail.saturating_sub(1).max(body.lines.end)..sure).find(|&line| is_count(line));
            // Alone, a number before the words may as well be a state.
            let is_apart = |&line: &usize| {
                is_no_state(line) || line == body.lines.end && line > 0 && body.lines.start > 1
            };
            count.filter(is_apart).unwrap_or(sure)..end
        }
    }
}

struct Search<'s, 'a> {
    roles: Roles<'s, 'a>,
    options: &'s ReadOptions,
    body: &'s Rc<Body>,
    lines: Vec<usize>,
    /// What may start at each of the lines, once that is known.
    pieces: Vec<Option<Rc<[Piece]>>>,
    chosen: Vec<Piece>,
    steps: usize,
    findings: &'s mut Findings<'a>,
}

impl Search<'_, '_> {
    /// Tries every role for the lines from `at` on. The pieces before it cost `cost`.
    fn extend(&mut self, at: usize, cost: Cost) {
        if cost > self.findings.bound {
            return;
        }
        self.steps += 1;
        if self.steps > MOST_STEPS {
            self.findings.is_cut_short = true;
            return;
        }
        if at == self.lines.len() {
            return self.weigh(None);
        }
        if self.chosen.len() < MOST_PIECES {
            let pieces =
                self.pieces[at].get_or_insert_with(|| self.roles.pieces(&self.lines[at..]).into());
            for piece in Rc::clone(pieces).iter() {
                let is_once = piece.role.part().is_some() || piece.role == Role::Epsilon;
                if !(is_once && self.chosen.iter().any(|other| other.role == piece.role)) {
                    self.chosen.push(piece.clone());
                    self.extend(at + piece.lines.len(), cost + piece.cost);
                    self.chosen.pop();
                }
            }
        }
        if cost + self.cost_of_giving_up(at) <= self.findings.bound {
            self.weigh(Some(at));
        }
    }

    fn cost_of_giving_up(&self, at: usize) -> Cost {
        let statements = &self.roles.document.statements;
        let left = self.lines[at..].iter().map(|&line| {
            // Leaving a transition out must cost more than describing it would.
            let length = statements[line].fields().len();
            if length > 2 { 3 * length * (1 + statements[line].repeats.len()) } else { 2 }
        });
        cost::FAULT + each(cost::SKIPPED_LINE, left.sum(), usize::MAX)
    }

    /// Keeps the reading of the chosen pieces if it is good enough. They end at `unexplained`.
    fn weigh(&mut self, unexplained: Option<usize>) {
        let Roles { document, given, .. } = self.roles;
        self.steps += (document.words.len() / 100).min(MOST_STEPS / 100);
        let body = Rc::clone(self.body);
        let Some(mut reading) =
            Reading::new(document, self.options, body, given, self.chosen.clone())
        else {
            return;
        };
        if let Some(at) = unexplained {
            reading.cost += self.cost_of_giving_up(at) - when(reading.fault.is_some(), cost::FAULT);
            reading.fault = Some(Fault::Unexplained(self.lines[at]));
        }
        let findings = &mut *self.findings;
        if reading.cost <= findings.bound {
            findings.bound = findings.bound.min(reading.cost + cost::MARGIN_OF_COLUMNS);
            let bound = findings.bound;
            findings.readings.retain(|reading| reading.cost <= bound);
            findings.readings.push(reading);
        }
    }
}
