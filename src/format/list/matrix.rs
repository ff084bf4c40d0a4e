//! Transitions as rows of targets, one for each symbol, under a header that lists the alphabet.

use std::ops::Range;

use foldhash::HashSet;

use super::body::{Body, Form, MOST_EXAMINED};
use super::candidates::runs;
use super::cost;
use super::document::{Document, Name};
use super::gap::Gap;
use super::layout::Fan;
use super::words::WordId;
use crate::format::vocabulary::Part;

/// How many lines at either end of the rows may be something else.
const MOST_PEELED: usize = 3;
/// A header has no more lists.
const MOST_LISTS: usize = 16;

pub(super) fn bodies(document: &Document<'_>) -> Vec<Body> {
    let statements = &document.statements;
    if statements.iter().map(|statement| statement.names.len()).sum::<usize>() > 20 * MOST_EXAMINED
    {
        return Vec::new();
    }
    let rows: Vec<Vec<&[Name]>> =
        statements.iter().map(|statement| cells(&statement.names)).collect();
    let mut widths: Vec<usize> = rows
        .windows(2)
        .filter(|two| two[0].len() == two[1].len())
        .map(|two| two[0].len())
        .collect();
    widths.sort_unstable();
    widths.dedup();
    let mut bodies = Vec::new();
    for width in widths.into_iter().filter(|&width| width > 1).take(MOST_LISTS) {
        for run in runs(statements, |index| rows[index].len() == width) {
            for first in run.clone().take(MOST_PEELED + 1) {
                for end in (first + 2..=run.end).rev().take(MOST_PEELED) {
                    add_bodies(document, &rows[first..end], first..end, &mut bodies);
                }
            }
        }
    }
    bodies
}

/// The names of a row, with each set as one cell. Empty if it is no row.
fn cells(names: &[Name]) -> Vec<&[Name]> {
    if names.iter().skip(2).any(|name| name.gap.has(Gap::POINTER | Gap::SLASH)) {
        return Vec::new();
    }
    let is_spaced = names.iter().skip(1).any(|name| name.gap == Gap::NONE)
        && !names.iter().any(|name| name.gap.has(Gap::OPEN_SET));
    let mut is_in_set = names.first().is_some_and(|name| name.gap.has(Gap::OPEN_SET));
    let is_same_cell = |_: &Name, next: &Name| {
        let stays = is_in_set && !next.gap.has(Gap::CLOSE_SET);
        is_in_set = stays || next.gap.has(Gap::OPEN_SET);
        stays || (is_spaced && next.gap == Gap::COMMA)
    };
    names.chunk_by(is_same_cell).collect()
}

fn add_bodies(
    document: &Document<'_>,
    rows: &[Vec<&[Name]>],
    lines: Range<usize>,
    bodies: &mut Vec<Body>,
) {
    let lists = lists(document, &lines);
    let of_length = |length: usize| lists.iter().filter(move |list| list.len() == length);
    let width = rows[0].len();
    let mut add = |sources: &[Name], skipped: usize| {
        let states: HashSet<WordId> = sources.iter().map(|name| name.word).collect();
        let mut targets = rows.iter().flat_map(|row| row[skipped..].iter().copied().flatten());
        if states.len() < rows.len()
            || !targets.all(|it| states.contains(&it.word) || document.is_nothing(it.word))
        {
            return;
        }
        for symbols in of_length(width - skipped) {
            let words: Vec<WordId> = symbols.iter().map(|name| name.word).collect();
            if words.iter().collect::<HashSet<_>>().len() < words.len() {
                continue;
            }
            let mut body = Body::empty(Form::Matrix(words), lines.clone());
            for (source, row) in sources.iter().zip(rows) {
                for (symbols, targets) in symbols.chunks(1).zip(&row[skipped..]) {
                    body.add(&Fan { source, symbols, targets, output: None, gaps: [Gap::NONE; 2] });
                }
            }
            body.cost = cost::MATRIX;
            bodies.push(body.measured(document));
        }
    };
    if rows.iter().all(|row| row[0].len() == 1) {
        add(&rows.iter().map(|row| row[0][0]).collect::<Vec<_>>(), 1);
    }
    // Rows with no names follow the list of states.
    of_length(rows.len()).for_each(|states| add(states, 0));
}

/// The distinct lists outside the rows: any may be the alphabet or the states.
fn lists(document: &Document<'_>, rows: &Range<usize>) -> Vec<Vec<Name>> {
    let outside =
        || document.statements[..rows.start].iter().chain(&document.statements[rows.end..]);
    let is_list = |part: Part| matches!(part, Part::States | Part::Alphabet);
    let mut lists: Vec<Vec<Name>> = Vec::new();
    lists.extend(
        document
            .headed
            .iter()
            .filter(|(part, _)| is_list(*part))
            .map(|(_, it)| it.names.clone())
            .take(MOST_LISTS),
    );
    for part in [Part::States, Part::Alphabet] {
        lists.push(
            outside()
                .filter(|it| it.firm_part() == Some(part))
                .flat_map(|it| it.names.clone())
                .collect(),
        );
    }
    for statement in outside()
        .filter(|it| it.firm_part().is_none_or(|part| part == Part::Transitions))
        .take(MOST_LISTS)
    {
        let has_key = statement.names.get(1).is_some_and(|name| name.gap.has(Gap::DEFINER));
        lists.push(statement.names[usize::from(has_key)..].to_vec());
    }
    // The line above the rows may have a corner cell before the symbols.
    lists.extend(
        rows.start.checked_sub(1).map(|above| document.statements[above].names[1..].to_vec()),
    );
    let mut seen = HashSet::default();
    lists.retain(|list| seen.insert(list.iter().map(|name| name.word).collect::<Vec<_>>()));
    lists
}
