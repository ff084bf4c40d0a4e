//! Proposes which lines are the transitions, and in which layout.

use std::ops::Range;

use super::body::{Body, Form, Use};
use super::document::{Document, Statement};
use super::gap::Gap;
use super::layout::{Layout, Order, Surplus};
use super::matrix;
use crate::error::Result;
use crate::format::vocabulary::Part;

/// How many stretches of lines are tried for each layout, the longest first.
const MOST_RUNS: usize = 3;
/// How many lines at the start of a stretch, and at its end, may be lists of states or symbols.
const MOST_LEADING: usize = 6;
const MOST_TRAILING: usize = 4;

/// Calls `consider` on each candidate.
pub(super) fn each(
    document: &Document<'_>,
    consider: &mut dyn FnMut(Body) -> Result<()>,
) -> Result<()> {
    let order = document.order;
    for layout in layouts(document, order) {
        let mut fans = Vec::new();
        let statements = &document.statements;
        let is_transition = |index: usize| {
            let statement = &statements[index];
            !statement.is_definition() && layout.cut(statement.fields(), &document.words, &mut fans)
        };
        for run in runs(statements, is_transition) {
            let whole = Body::of_lines(document, layout, run.clone());
            let (leading, trailing) = doubtful_ends(document, &whole);
            consider(whole)?;
            for first in run.start..=run.start + leading {
                for end in
                    (run.end - trailing..=run.end).filter(|&end| first < end && (first..end) != run)
                {
                    consider(Body::of_lines(document, layout, first..end))?;
                }
            }
        }
    }
    if order.is_none() && document.bulk.is_empty() {
        matrix::bodies(document).into_iter().try_for_each(&mut *consider)?;
    }
    let has_start =
        document.parts.contains(&Part::Start) || document.states.iter().any(|it| it.marks.start);
    let is_listed =
        |it: &Statement<'_>| it.fields().len() < 3 || it.firm_part() == Some(Part::States);
    if has_start && document.statements.iter().all(is_listed) {
        let layout =
            Layout { order: order.unwrap_or(Order::SYMBOL_IN_MIDDLE), surplus: Surplus::Last };
        consider(Body::empty(Form::Lines(layout), 0..0).measured(document))?;
    }
    Ok(())
}

fn layouts(document: &Document<'_>, known: Option<Order>) -> Vec<Layout> {
    let lengths = || document.statements.iter().map(|statement| statement.fields().len());
    let mut orders =
        known.map_or_else(|| Order::DIALECTS.map(|(_, order)| order).to_vec(), |order| vec![order]);
    if known.is_none() && lengths().any(|length| length == 4) {
        orders.extend(Order::WITH_OUTPUT);
    }
    let has_long_lines = lengths().any(|length| length > 3);
    let surpluses =
        |order: Order| match order.source == 0 && order.output.is_none() && has_long_lines {
            true => &[Surplus::Last, Surplus::Middle, Surplus::Pairs][..],
            false => &[Surplus::Last],
        };
    let with_surpluses =
        |order| surpluses(order).iter().map(move |&surplus| Layout { order, surplus });
    orders.into_iter().flat_map(with_surpluses).collect()
}

/// The longest stretches of statements that pass the test, with no heading of a part inside.
pub(super) fn runs(
    statements: &[Statement<'_>],
    mut test: impl FnMut(usize) -> bool,
) -> Vec<Range<usize>> {
    let mut runs: Vec<Range<usize>> = Vec::new();
    for index in (0..statements.len()).filter(|&index| test(index)) {
        let (statement, part) = (&statements[index], statements[index].firm_part());
        let is_cut_off = || {
            let goes_on =
                part == Some(Part::Transitions) && statements[index - 1].firm_part() == part;
            statement.opens_section && part.is_some() && !goes_on
        };
        match runs.last_mut() {
            Some(run) if run.end == index && !is_cut_off() => run.end += 1,
            _ => runs.push(index..index + 1),
        }
    }
    let size = |run: &Range<usize>| {
        run.len() + statements[run.clone()].iter().map(|it| it.repeats.len()).sum::<usize>()
    };
    // A line that the bulk repeats is a transition, so a stretch without all of those is none.
    let repeated = |statements: &[Statement<'_>]| {
        statements.iter().filter(|it| !it.repeats.is_empty()).count()
    };
    let all_repeated = repeated(statements);
    if runs.iter().any(|run| repeated(&statements[run.clone()]) == all_repeated) {
        runs.retain(|run| repeated(&statements[run.clone()]) == all_repeated);
    }
    runs.sort_by_cached_key(|run| std::cmp::Reverse((size(run), run.start)));
    runs.truncate(MOST_RUNS);
    runs
}

/// How many lines at the start, and at the end, may be something other than transitions.
fn doubtful_ends(document: &Document<'_>, body: &Body) -> (usize, usize) {
    let Some(order) = body.order() else { return (0, 0) };
    let statements = &document.statements[body.lines.clone()];
    let all_rows = || {
        let rows =
            statements.iter().map(|it| it.fields()).filter(|fields| fields.len() == order.width());
        rows.map(|fields| (fields[order.source].word, fields[order.symbol].word))
    };
    // No list of states or of symbols holds both a state and a symbol that other lines use.
    let is_sure = |statement: &Statement<'_>| {
        let fields = statement.fields();
        let (source, symbol) = (fields[order.source].word, fields[order.symbol].word);
        let target = fields[order.target].word;
        let is_shared = || {
            all_rows().filter(|row| row.1 == symbol).nth(1).is_some()
                && (body.uses(source).has(Use::TARGET)
                    || all_rows().filter(|row| row.0 == source).nth(1).is_some())
        };
        // Under the names of the columns, a line of that width is a transition.
        let is_in_columns = document.order.is_some()
            && statement.firm_part() == Some(Part::Transitions)
            && fields.len() <= 4
            && !fields[1].gap.has(Gap::DEFINER);
        is_in_columns
            || !statement.repeats.is_empty()
            || statement.is_drawn()
            || (fields.len() == order.width()
                && !body.is_state(symbol)
                && !body.is_symbol(source)
                && !body.is_symbol(target)
                && is_shared())
    };
    // In a large file each candidate is dear, and a headed one has no such lines.
    let is_headed = document.is_headed();
    if is_headed
        && !document.bulk.is_empty()
        && statements[0].firm_part().is_none_or(|part| part == Part::Transitions)
    {
        return (0, 0);
    }
    let leading = statements.iter().take(MOST_LEADING).take_while(|it| !is_sure(it)).count();
    let trailing =
        statements.iter().rev().take(MOST_TRAILING).take_while(|it| !is_sure(it)).count();
    (leading, trailing)
}
