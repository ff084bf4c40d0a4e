//! Finds the readings that cost least, over all bodies and all roles for the other lines.
//!
//! For each body it lists the pieces that could start at each position of the header, works out
//! backwards what the rest costs at least, and then walks only the paths that could come close to
//! the best reading so far.

use std::collections::{BTreeMap, BTreeSet};
use std::ops::ControlFlow;
use std::rc::Rc;

use foldhash::HashSet;

use super::body::{Body, MOST_EXAMINED};
use super::candidates;
use super::cost::{self, Cost, each, when};
use super::document::{Document, Statement};
use super::facts::Facts;
use super::habits::Arrangement;
use super::header::Header;
use super::headings::Heading;
use super::piece::{Piece, Position, Role};
use super::reading::{Fault, Reading};
use crate::error::Result;
use crate::format::ReadOptions;
use crate::format::vocabulary::{Mark, Part};

/// A header has no more pieces, which also bounds the recursion.
const MOST_PIECES: usize = 48;
/// Pieces start at no more positions.
const MOST_POSITIONS: usize = 200;
/// A body is not tried if its estimate is this much worse than that of the best reading's body.
const ERROR_OF_ESTIMATE: Cost = 36.0;
/// How much work the search may do, in names looked at: this much, and so much for each name of the file.
const WORK: usize = 400_000;
const WORK_PER_NAME: usize = 60;

pub(super) struct Findings<'a> {
    /// The best reading and those that come close, the cheapest first.
    pub readings: Vec<Reading<'a>>,
    /// What the cheapest costs.
    best: Cost,
    /// The least that a reading could cost which was not weighed, for lack of time.
    unweighed: Cost,
    work_left: usize,
}

impl<'a> Findings<'a> {
    fn best_reading(&self) -> Option<&Reading<'a>> {
        self.readings.iter().find(|reading| reading.cost <= self.best)
    }

    /// Whether a reading that could come close was not weighed.
    pub(super) fn is_cut_short(&self) -> bool {
        self.unweighed < self.best + cost::MARGIN
    }

    /// Readings of this body that cost more are of no interest.
    fn bound(&self, body: &Body) -> Cost {
        let orders = self.best_reading().and_then(|best| best.body.order()).zip(body.order());
        let has_other_order = orders.is_some_and(|(a, b)| a != b);
        self.best + if has_other_order { cost::MARGIN_OF_COLUMNS } else { cost::MARGIN }
    }

    fn spend(&mut self, work: usize) {
        self.work_left = self.work_left.saturating_sub(work);
    }
}

pub(super) fn search<'a>(document: &Document<'a>, options: &ReadOptions) -> Result<Findings<'a>> {
    let names: usize = document.statements.iter().map(|line| line.names.len()).sum();
    let work_left = WORK + WORK_PER_NAME * (names + document.words.len());
    let mut findings = Findings {
        readings: Vec::new(),
        best: Cost::INFINITY,
        unweighed: Cost::INFINITY,
        work_left,
    };
    // The likeliest bodies go first, so that they rule out the others. Large ones do not wait.
    let mut waiting = Vec::new();
    let stop = candidates::each(document, &mut |mut body| {
        if let Err(error) = options.limits.check_time("reading the list") {
            return ControlFlow::Break(Err(error));
        }
        findings.spend(body.transitions.len() + document.words.len() / 4);
        body.cost += cost_of_headings(document, &body);
        if names + document.bulk.len() <= MOST_EXAMINED {
            waiting.push((estimate(document, &body), body));
        } else {
            search_header(document, options, body, &mut findings);
        }
        if findings.work_left > 0 {
            return ControlFlow::Continue(());
        }
        findings.unweighed = 0.0;
        ControlFlow::Break(Ok(()))
    });
    stop.break_value().transpose()?;
    waiting.sort_by(|a, b| a.0.total_cmp(&b.0));
    let mut latest = Cost::INFINITY;
    for (estimate, body) in waiting {
        if estimate > latest {
            break;
        }
        let before = findings.best;
        search_header(document, options, body, &mut findings);
        if let Some(best) = findings.best_reading().filter(|best| best.cost < before) {
            latest =
                if best.fault.is_none() { estimate + ERROR_OF_ESTIMATE } else { Cost::INFINITY };
        }
    }
    findings.readings.sort_by(|a, b| a.cost.total_cmp(&b.cost));
    Ok(findings)
}

/// Roughly what a reading of this body costs: much for each name outside it, but for flags.
fn estimate(document: &Document<'_>, body: &Body) -> Cost {
    let of_name = |word| if matches!(document.words.text(word), "0" | "1") { 2.0 } else { 6.0 };
    body.cost
        + when(body.has_extra_column, cost::FAULT)
        + document.outside(&body.lines).flat_map(Statement::words).map(of_name).sum::<Cost>()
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
    let left_out = || document.outside(&body.lines).filter(is_headed);
    let is_elsewhere = !body.lines.is_empty()
        && left_out().next().is_some()
        && !statements[body.lines.clone()].iter().any(|line| is_headed(&line));
    let long_lines = left_out().filter(|line| line.fields().len() > 2).count();
    under_another + when(is_elsewhere, cost::FAULT) + each(cost::AGAINST_HEADING, long_lines.min(2))
}

/// What may start at one position.
struct Choices {
    /// The most promising first.
    pieces: Vec<Piece>,
    /// The header from here on costs at least this much.
    least: Cost,
}

fn search_header<'a>(
    document: &Document<'a>,
    options: &ReadOptions,
    body: Body,
    findings: &mut Findings<'a>,
) {
    if body.cost + when(body.has_extra_column, cost::FAULT) > findings.bound(&body) {
        return;
    }
    if findings.work_left == 0 {
        findings.unweighed = findings.unweighed.min(body.cost);
        return;
    }
    let body = Rc::new(body);
    let given = Facts::headed(document, &body);
    let header = Header::new(document, &body, &given);
    let giving_up = costs_of_giving_up(&header);
    let mut choices = BTreeMap::new();
    let mut waiting = BTreeSet::from([Position::default()]);
    while let Some(at) = waiting.pop_first() {
        let has_pieces = at.line < header.lines.len() && choices.len() < MOST_POSITIONS;
        let pieces = if has_pieces { header.pieces(at) } else { Vec::new() };
        findings.spend(8 + pieces.iter().map(|piece| 4 + piece.words.len()).sum::<usize>());
        waiting.extend(pieces.iter().map(|piece| piece.next));
        choices.insert(at, Choices { pieces, least: giving_up[at.line] });
    }
    let mut later: BTreeMap<Position, Choices> = BTreeMap::new();
    // The sizes of the later lists of start and accepting states. No other count of those is right.
    let mut sizes = HashSet::from_iter([(Role::Start, 1), (Role::Accepting, 0)]);
    sizes.insert((Role::Accepting, given.all(Mark::Accepting).len()));
    while let Some((at, mut here)) = choices.pop_last() {
        here.pieces.retain(|piece| match piece.role {
            Role::Count(Part::Start) => sizes.contains(&(Role::Start, piece.size)),
            Role::Count(Part::Accepting) => sizes.contains(&(Role::Accepting, piece.size)),
            _ => true,
        });
        sizes.extend(here.pieces.iter().map(|piece| match piece.role {
            Role::Flags => {
                (Role::Accepting, piece.marked.iter().filter(|it| it.marks.accepting).count())
            }
            role => (role, piece.size),
        }));
        let least = |piece: &Piece| piece.cost + later[&piece.next].least;
        here.pieces.sort_by(|a, b| least(a).total_cmp(&least(b)));
        here.least = here.pieces.first().map_or(here.least, |best| least(best).min(here.least));
        later.insert(at, here);
    }
    let mut walk = Walk {
        header: &header,
        options,
        body: &body,
        choices: &later,
        giving_up: &giving_up,
        chosen: Vec::new(),
        bound: findings.bound(&body),
        // One body may not use up what is left for the others.
        reserve: findings.work_left / 2,
        findings,
    };
    walk.extend(Position::default(), body.cost);
}

/// For each line, what it costs to leave it and all after it unexplained. Past the last, nothing.
fn costs_of_giving_up(header: &Header<'_, '_>) -> Vec<Cost> {
    let mut costs = vec![0.0; header.lines.len() + 1];
    let mut sum = cost::FAULT;
    for (cost, &line) in costs.iter_mut().zip(&header.lines).rev() {
        // Leaving a transition out must cost more than describing it would.
        let line = &header.document.statements[line];
        let length = line.fields().len();
        let names = if length > 2 { length * (1 + line.repeats.len()) } else { 1 };
        sum += each(cost::UNEXPLAINED_NAME, names);
        *cost = sum;
    }
    costs
}

struct Walk<'w, 'a> {
    header: &'w Header<'w, 'a>,
    options: &'w ReadOptions,
    body: &'w Rc<Body>,
    choices: &'w BTreeMap<Position, Choices>,
    giving_up: &'w [Cost],
    chosen: Vec<&'w Piece>,
    /// Readings of this body that cost more are of no interest.
    bound: Cost,
    /// The work that is kept for other bodies.
    reserve: usize,
    findings: &'w mut Findings<'a>,
}

impl<'w> Walk<'w, '_> {
    /// Tries every role for the lines from `at` on. All before it costs `cost`.
    fn extend(&mut self, at: Position, cost: Cost) {
        let choices: &'w Choices = &self.choices[&at];
        if cost + choices.least > self.bound {
            return;
        }
        if self.findings.work_left <= self.reserve {
            self.findings.unweighed = self.findings.unweighed.min(cost + choices.least);
            return;
        }
        self.findings.spend(1 + choices.pieces.len());
        if at.line == self.header.lines.len() {
            if self.arrangement().is_complete(self.header.given.has_accepting()) {
                self.weigh(cost, None);
            }
            return;
        }
        let mut is_stuck = true;
        let has_room = self.chosen.len() < MOST_PIECES;
        for piece in choices.pieces.iter().filter(|_| has_room) {
            if let Some(of_place) = self.arrangement().cost_of_next(piece) {
                is_stuck &= piece.next.name > 0;
                self.chosen.push(piece);
                self.extend(piece.next, cost + piece.cost + of_place);
                self.chosen.pop();
            }
        }
        // A reading with a fault matters only if it is the best of all.
        let cost = cost + self.giving_up[at.line];
        if is_stuck && at.name == 0 && cost < self.findings.best {
            self.weigh(cost, Some(Fault::Unexplained(self.header.lines[at.line])));
        }
    }

    fn arrangement(&self) -> Arrangement<'_> {
        Arrangement { pieces: &self.chosen, body: self.body }
    }

    /// Keeps the reading of the chosen pieces if it is good enough.
    fn weigh(&mut self, cost: Cost, fault: Option<Fault>) {
        let (document, findings) = (self.header.document, &mut *self.findings);
        findings.spend(20 + document.words.len() / 2 + self.body.transitions.len() / 2);
        let pieces = self.chosen.iter().map(|&piece| piece.clone()).collect();
        let reading = Reading::new(document, Rc::clone(self.body), self.header.given, pieces);
        let Some(reading) = reading.judged(document, self.options, cost, fault) else { return };
        let margin = when(reading.fault.is_none(), cost::MARGIN);
        self.bound = self.bound.min(reading.cost + margin);
        findings.best = findings.best.min(reading.cost);
        let bound = findings.best + cost::MARGIN_OF_COLUMNS;
        findings.readings.push(reading);
        findings.readings.retain(|reading| reading.cost <= bound);
    }
}
