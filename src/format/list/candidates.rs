//! Proposes which lines are the transitions, and in which layout.

use std::ops::{ControlFlow, Range};

use foldhash::HashSet;

use super::body::{Body, Form, MOST_EXAMINED, Use};
use super::document::{Document, Name, Statement};
use super::gap::Gap;
use super::layout::{Extra, Layout, Surplus};
use super::order::Order;
use super::runs::runs;
use super::words::Family;
use super::{flags, matrix};
use crate::format::vocabulary::Part;

/// How many lines at the start of a stretch, and at its end, may be lists of states or symbols.
const MOST_LEADING: usize = 6;
const MOST_TRAILING: usize = 4;

/// Calls `consider` on each candidate, until it breaks.
pub(super) fn each<B>(
    document: &Document<'_>,
    consider: &mut dyn FnMut(Body) -> ControlFlow<B>,
) -> ControlFlow<B> {
    let order = document.order;
    if order.is_none() && document.bulk.is_empty() {
        matrix::bodies(document).into_iter().try_for_each(&mut *consider)?;
    }
    for layout in layouts(document, order) {
        let mut fans = Vec::new();
        let statements = &document.statements;
        let is_transition = |index: usize| {
            let statement = &statements[index];
            !statement.is_definition()
                && !is_long_list(document, statement)
                && layout.cut(statement.fields(), &document.words, &mut fans)
        };
        // An extra column shows only in several lines, and only beside a list.
        let is_shown = |run: &Range<usize>| {
            let is_long = |line: &Statement<'_>| shows_extra(document, line);
            layout.extra.is_none() || (run.len() > 1 && statements[run.clone()].iter().any(is_long))
        };
        for run in runs(statements, is_transition).into_iter().filter(is_shown) {
            let whole = Body::of_lines(document, layout, run.clone());
            let (leading, trailing) = doubtful_ends(document, &whole);
            consider(whole)?;
            let flagged = flagged_lines(document, &statements[run.clone()]);
            let skips = (0..=leading).chain(Some(flagged).filter(|&count| count > leading));
            for first in skips.map(|skip| run.start + skip) {
                for end in
                    (run.end - trailing..=run.end).filter(|&end| first < end && (first..end) != run)
                {
                    consider(Body::of_lines(document, layout, first..end))?;
                }
            }
        }
    }
    let has_start =
        document.parts.contains(&Part::Start) || document.states.iter().any(|it| it.marks.start);
    let is_listed =
        |it: &Statement<'_>| it.fields().len() < 3 || it.firm_part() == Some(Part::States);
    if has_start && document.statements.iter().all(is_listed) {
        let layout = Layout {
            order: order.unwrap_or(Order::SYMBOL_IN_MIDDLE),
            surplus: Surplus::Last,
            extra: None,
        };
        consider(Body::empty(Form::Lines(layout), 0..0).measured(document))?;
    }
    ControlFlow::Continue(())
}

fn layouts(document: &Document<'_>, known: Option<Order>) -> Vec<Layout> {
    let lines = || document.statements.iter().filter(|line| !is_long_list(document, line));
    let lengths = || lines().map(|statement| statement.fields().len());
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
        |order| surpluses(order).iter().map(move |&surplus| Layout { order, surplus, extra: None });
    let mut layouts: Vec<Layout> = orders.into_iter().flat_map(with_surpluses).collect();
    if known.is_none() && lines().any(|line| shows_extra(document, line)) {
        let with = |order, extra| Layout { order, surplus: Surplus::Pairs, extra: Some(extra) };
        for extra in Extra::ALL {
            layouts.extend([Order::SYMBOL_IN_MIDDLE, Order::SYMBOL_LAST].map(|it| with(it, extra)));
        }
    }
    layouts
}

/// Whether a large file's line has thousands of names, all spelled and parted alike. Weighing it as a
/// transition, in each layout, would take longer than all the rest.
fn is_long_list(document: &Document<'_>, line: &Statement<'_>) -> bool {
    let is_like_first =
        |name: &Name| document.words.family(name.word) == document.words.family(line.names[0].word);
    line.names.len() > MOST_EXAMINED
        && !document.bulk.is_empty()
        && line.firm_part() != Some(Part::Transitions)
        && document.order.is_none()
        && line.names[1..].iter().all(|name| {
            name.gap == line.names[1].gap && name.gap.is_listing() && is_like_first(name)
        })
        && document.words.family(line.names[0].word) != Family::Word
}

/// Whether a line is long enough to show a count or a flag, or has a flag in words.
fn shows_extra(document: &Document<'_>, line: &Statement<'_>) -> bool {
    let is_truth = |name: &Name| flags::is_truth(document.words.text(name.word));
    line.fields().len() > 4 || (line.fields().len() == 4 && line.fields().iter().any(is_truth))
}

/// How many of the first lines could each be another state with its flags.
fn flagged_lines(document: &Document<'_>, lines: &[Statement<'_>]) -> usize {
    let mut states = HashSet::default();
    let is_flagged = |line: &&Statement<'_>| {
        let is_flag = |word| flags::is_flag(document.words.text(word));
        line.words().skip(1).all(is_flag) && states.insert(line.names[0].word)
    };
    lines.iter().take(MOST_EXAMINED).take_while(is_flagged).count()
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
        if fields.len() < order.width() {
            return false;
        }
        let (source, symbol) = (fields[order.source].word, fields[order.symbol].word);
        let target = fields[order.target].word;
        let is_shared = || {
            all_rows().filter(|row| row.1 == symbol).nth(1).is_some()
                && (body.uses(source).has(Use::TARGET)
                    || all_rows().filter(|row| row.0 == source).nth(1).is_some())
        };
        // Under a full header, a rare symbol is no reason to doubt a line between two states.
        let is_between_states = || {
            let [of_source, of_symbol, of_target] =
                [source, symbol, target].map(|word| document.words.family(word));
            document.is_headed()
                && statement.firm_part().is_none_or(|part| part == Part::Transitions)
                && (body.uses(source).has(Use::TARGET)
                    || (of_source == of_target && of_source != of_symbol))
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
                && (is_between_states() || is_shared()))
    };
    // In a large file each candidate is dear, and a headed one has no such lines.
    if document.is_headed() && !document.bulk.is_empty() && !statements[0].is_listed() {
        return (0, 0);
    }
    let leading = statements.iter().take(MOST_LEADING).take_while(|it| !is_sure(it)).count();
    let trailing =
        statements.iter().rev().take(MOST_TRAILING).take_while(|it| !is_sure(it)).count();
    (leading, trailing)
}
