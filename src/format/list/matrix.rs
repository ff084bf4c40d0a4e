//! Transitions as rows of targets, one for each symbol.
//!
//! A row may start with its state, or the rows may follow the states in order. One more column may
//! say which states accept. Some other line lists the symbols.

use std::ops::Range;

use foldhash::HashSet;

use super::body::{Body, Form, MOST_EXAMINED};
use super::cost::{self, Cost, each, when};
use super::document::{Document, NOTHING, Name, Statement, UNNAMED_EPSILON};
use super::gap::Gap;
use super::layout::Fan;
use super::line::Marks;
use super::row::{Row, row, without_flags};
use super::runs::runs;
use super::words::{Family, WordId};
use crate::format::vocabulary::Part;

/// How many lines at either end of the rows may be something else.
const MOST_PEELED: usize = 3;
/// A header has no more lists.
const MOST_LISTS: usize = 16;

pub(super) fn bodies(document: &Document<'_>) -> Vec<Body> {
    let statements = &document.statements;
    if statements.iter().map(|line| line.names.len()).sum::<usize>() > 20 * MOST_EXAMINED {
        return Vec::new();
    }
    let rows: Vec<Row<'_>> = statements.iter().map(|line| row(document, line)).collect();
    let width = |index: usize| rows[index].cells.len();
    let mut widths: Vec<usize> =
        (1..rows.len()).filter(|&index| width(index - 1) == width(index)).map(width).collect();
    widths.sort_unstable();
    widths.dedup();
    let mut bodies = Vec::new();
    for wanted in widths.into_iter().filter(|&width| width > 1).take(MOST_LISTS) {
        for run in runs(statements, |index| width(index) == wanted) {
            for first in run.clone().take(MOST_PEELED + 1) {
                for end in (first + 2..=run.end).rev().take(MOST_PEELED + 1) {
                    let (rows, lines) = (&rows[first..end], first..end);
                    let is_row = |&index: &usize| {
                        let is_in_rows = |name: &Name| {
                            rows.iter()
                                .flat_map(|row| &row.cells)
                                .any(|cell| cell[0].word == name.word)
                        };
                        !lines.contains(&index)
                            && !statements[index].is_listed()
                            && statements[index].names.iter().all(is_in_rows)
                    };
                    let beside =
                        [first.saturating_sub(1), end].into_iter().filter(|it| run.contains(it));
                    // Where signs say which rows accept, each line with a sign is a row.
                    let is_signed =
                        |index: usize| statements[index].raw.trim_start().starts_with(['+', '-']);
                    if lines.clone().all(is_signed) && beside.clone().any(is_signed) {
                        continue;
                    }
                    let is_ended = |index: &usize| statements[*index].raw.ends_with([';', ',']);
                    let ended = lines.clone().filter(is_ended).count();
                    let cost = each(cost::LOOKALIKE_ROW, beside.filter(is_row).count())
                        + each(cost::ODD_SHAPE, ended.min(rows.len() - ended));
                    Matrix { document, rows, lines: &lines, cost }.add_bodies(&mut bodies);
                    for flagged in (0..wanted).filter_map(|at| without_flags(document, rows, at)) {
                        let cost = cost + cost::EXTRA_COLUMN + each(1.0, rows.len());
                        Matrix { document, rows: &flagged, lines: &lines, cost }
                            .add_bodies(&mut bodies);
                    }
                }
            }
        }
    }
    bodies
}

/// Some rows of one width.
struct Matrix<'m, 'a> {
    document: &'m Document<'a>,
    rows: &'m [Row<'m>],
    lines: &'m Range<usize>,
    cost: Cost,
}

impl Matrix<'_, '_> {
    fn add_bodies(&self, bodies: &mut Vec<Body>) {
        let (rows, words) = (self.rows, &self.document.words);
        if rows.iter().all(|row| row.cells[0].len() == 1) {
            self.add_with(rows.iter().map(|row| row.cells[0][0]).collect(), 1, bodies);
        }
        let mut targets = rows.iter().flat_map(|row| &row.cells).flat_map(|cell| cell.iter());
        let Some(target) = targets.find(|it| !NOTHING.contains(&words.text(it.word))) else {
            return;
        };
        let mut orders = lists(self.document, self.lines);
        orders.retain(|list| list.len() == rows.len() && list.contains(&target.word));
        let prefix = words.text(target.word).trim_end_matches(|c: char| c.is_ascii_digit());
        for first in [0, 1] {
            let numbered =
                (first..first + rows.len()).map(|it| words.find(&format!("{prefix}{it}")));
            let numbered: Option<Vec<WordId>> = numbered.collect();
            orders.extend(numbered.filter(|states| !orders.contains(states)));
        }
        for states in orders {
            let name = |word| Name { word, gap: Gap::NONE, marks: Marks::default() };
            self.add_with(states.into_iter().map(name).collect(), 0, bodies);
        }
    }

    /// Adds a body for each alphabet that fits, if the targets start after `skipped` cells.
    fn add_with(&self, mut sources: Vec<Name>, skipped: usize, bodies: &mut Vec<Body>) {
        let (document, words) = (self.document, &self.document.words);
        let states: HashSet<WordId> = sources.iter().map(|name| name.word).collect();
        let targets =
            self.rows.iter().flat_map(|row| &row.cells[skipped..]).flat_map(|cell| cell.iter());
        let is_listed = |word| {
            let headed = document.headed.iter().map(|it| &it.1);
            document.outside(self.lines).chain(headed).any(|line| line.words().any(|it| it == word))
        };
        let mut others: Vec<_> = targets
            .map(|it| it.word)
            .filter(|it| !states.contains(it) && !NOTHING.contains(&words.text(*it)))
            .collect();
        // Named rows may leave out one state like `q4` that has no transitions, if the header lists it.
        let is_like_sources =
            |word| [word, sources[0].word].map(|it| words.family(it)) == [Family::Numbered; 2];
        let rowless = others
            .first()
            .copied()
            .filter(|&it| skipped == 1 && is_like_sources(it) && is_listed(it));
        others.retain(|&it| Some(it) != rowless);
        // One word that has no row may say that there is no target, if it is spelled unlike a state.
        let blank = others.first().copied();
        let is_blank = |word| {
            let is_apart = words.family(word) != words.family(sources[0].word)
                && words.family(word) != Family::Numeral
                && !words.text(word).contains(',');
            is_apart && !is_listed(word) && others.len() > 1 && others.iter().all(|&it| it == word)
        };
        if states.len() < sources.len() || !blank.is_none_or(is_blank) {
            return;
        }
        for (source, row) in sources.iter_mut().zip(self.rows) {
            source.marks.accepting |= row.accepts;
        }
        let width = self.rows[0].cells.len() - skipped;
        let numbers: Option<Vec<WordId>> =
            (0..width).map(|it| words.find(&it.to_string())).collect();
        let are_numbers =
            |list: &[WordId]| list.iter().all(|&word| words.family(word) == Family::Numeral);
        let has_numbered_states = words.family(sources[0].word) == Family::Numeral;
        let is_counting = |list: &[WordId]| {
            [0, 1].into_iter().any(|first| {
                list.iter().map(|&it| words.number(it)).eq((first..first + width).map(Some))
            })
        };
        let mut alphabets = lists(document, self.lines);
        if let Some(epsilon) = words.find(UNNAMED_EPSILON).filter(|_| self.may_end_in_epsilon()) {
            let is_short = |list: &&Vec<WordId>| {
                list.len() + 1 == width && list.iter().all(|it| !states.contains(it))
            };
            for list in alphabets.iter().filter(is_short).filter(|list| !list.is_empty()) {
                let symbols = [&list[..], &[epsilon]].concat();
                let mut body =
                    self.body(&sources, &symbols, blank, Form::Matrix(Some(symbols.clone())));
                body.cost += cost::EXTRA_COLUMN;
                bodies.push(body);
            }
        }
        // Among numbered states, any other numbers are likelier a row or the accepting states.
        alphabets.retain(|list| {
            let is_doubtful = has_numbered_states && are_numbers(list) && !document.is_headed();
            list.len() == width
                && list.iter().collect::<HashSet<_>>().len() == width
                && (!is_doubtful || is_counting(list))
        });
        for symbols in alphabets {
            bodies.push(self.body(&sources, &symbols, blank, Form::Matrix(Some(symbols.clone()))));
        }
        if let Some(numbers) = numbers.filter(|_| has_numbered_states && width > 1) {
            bodies.push(self.body(&sources, &numbers, blank, Form::Matrix(None)));
        }
    }

    /// Whether the rows are an NFA's, and most of their last cells hold no target.
    fn may_end_in_epsilon(&self) -> bool {
        let is_empty = |cell: &&[Name]| NOTHING.contains(&self.document.words.text(cell[0].word));
        let is_set = |cell: &&[Name]| cell.len() > 1 || cell[0].gap.has(Gap::OPEN_SET);
        let empty = self.rows.iter().filter(|row| row.cells.last().is_some_and(is_empty)).count();
        empty * 2 >= self.rows.len()
            && self.rows.iter().any(|row| row.cells[1..].iter().any(is_set))
    }

    fn body(
        &self,
        sources: &[Name],
        symbols: &[WordId],
        blank: Option<WordId>,
        form: Form,
    ) -> Body {
        let is_unnamed = form == Form::Matrix(None);
        let mut body = Body::empty(form, self.lines.clone());
        for (source, row) in sources.iter().zip(self.rows) {
            for (&word, targets) in
                symbols.iter().zip(&row.cells[row.cells.len() - symbols.len()..])
            {
                let symbols = &[Name { word, gap: Gap::NONE, marks: Marks::default() }];
                body.add(&Fan { source, symbols, targets, output: None, gaps: [Gap::NONE; 2] });
            }
        }
        let states: HashSet<WordId> = sources.iter().map(|source| source.word).collect();
        let is_nothing =
            |word| Some(word) == blank || NOTHING.contains(&self.document.words.text(word));
        body.transitions.retain(|it| states.contains(&it.target) || !is_nothing(it.target));
        body.has_flags = self.rows.iter().any(|row| row.accepts);
        body.cost = self.cost
            + cost::MATRIX
            + when(is_unnamed, cost::NO_ALPHABET)
            + when(blank.is_some(), cost::CLASH);
        body.measured(self.document)
    }
}

/// The distinct lists outside the rows: any may be the alphabet or the states.
fn lists(document: &Document<'_>, rows: &Range<usize>) -> Vec<Vec<WordId>> {
    let words = &document.words;
    let mut lists: Vec<Vec<WordId>> = Vec::new();
    for part in [Part::States, Part::Alphabet] {
        let inline = document.headed.iter().filter(|(it, _)| *it == part).map(|(_, line)| line);
        let below = document.outside(rows).filter(|line| line.firm_part() == Some(part));
        lists.push(inline.chain(below).flat_map(Statement::words).collect());
    }
    let bare: Vec<&Statement<'_>> =
        document.outside(rows).filter(|line| !line.is_listed()).take(4 * MOST_LISTS).collect();
    for line in bare.iter().take(MOST_LISTS) {
        lists.push(line.words().collect());
    }
    // The first name may be a key, a count, or the corner above the states.
    let above = document.statements[..rows.start].last();
    for line in bare.iter().copied().take(MOST_LISTS).chain(above) {
        lists.push(line.words().skip(1).collect());
    }
    let is_member = |line: &Statement<'_>| {
        line.names.len() == 1 && words.family(line.names[0].word) != Family::Numeral
    };
    let tall = bare.chunk_by(|a, b| is_member(a) && is_member(b) && !b.follows_blank);
    lists.extend(tall.map(|lines| lines.iter().flat_map(|line| line.words()).collect()));
    for list in &mut lists {
        if let [only] = list[..]
            && let Some(letters) = words.letters(only)
        {
            *list =
                letters.map(|letter| words.find(letter)).collect::<Option<_>>().unwrap_or_default();
        }
    }
    let mut seen = HashSet::default();
    lists.retain(|list| seen.insert(list.clone()));
    lists
}
