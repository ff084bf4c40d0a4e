//! Transitions as lines in one layout, and what their punctuation and order say for it.

use std::ops::Range;

use foldhash::HashSet;

use super::body::{Body, Form, MOST_EXAMINED};
use super::cost::{self, Cost, each, when};
use super::document::{Document, Name, Statement};
use super::flags;
use super::gap::Gap;
use super::layout::{Extra, Layout};
use super::order::{Order, Transition};
use super::words::WordId;

impl Body {
    /// The statements must all be transitions in the layout.
    pub(super) fn of_lines(document: &Document<'_>, layout: Layout, lines: Range<usize>) -> Self {
        let mut body = Self::empty(Form::Lines(layout), lines.clone());
        let statements = &document.statements[lines];
        let (mut fans, mut shapes, mut lists) = (Vec::new(), Vec::new(), Vec::new());
        let mut has_unmarked_list = false;
        for statement in statements {
            let names = statement.fields();
            layout.cut(names, &document.words, &mut fans);
            fans.iter().for_each(|fan| body.add(fan));
            if shapes.len() < MOST_EXAMINED {
                shapes.push((shape(statement), fans[0].gaps));
                lists.push(fans[0].symbols);
            }
            let is_in_order = |list: &[Name]| {
                list.len() < 3 || list.is_sorted_by_key(|it| document.words.rank(it.word))
            };
            for list in
                [fans[0].symbols, fans[0].targets].into_iter().filter(|list| !is_in_order(list))
            {
                body.cost += each(cost::UNSORTED, list.len() - 2);
            }
            // A line that says nothing would else cost nothing.
            body.cost += when(fans[0].transitions().next().is_none(), cost::NAME);
            has_unmarked_list |= names.len() > layout.order.width()
                && names[2..].iter().all(|name| name.gap == names[1].gap);
        }
        body.has_extra_column = are_columns(&lists);
        shapes.sort_unstable();
        if let Some(usual) = shapes.chunk_by(|a, b| a.0 == b.0).max_by_key(|alike| alike.len()) {
            let (usual_shape, gaps) = usual[usual.len() / 2];
            let (of_order, is_drawn) = order_cost(layout.order, gaps);
            body.is_drawn = is_drawn;
            body.cost += when(document.order.is_none(), of_order)
                + each(cost::ODD_SHAPE, shapes.len() - usual.len())
                + body.cost_of_lookalikes(document, usual_shape)
                + when(has_unmarked_list, cost::UNMARKED_LIST)
                + body.cost_of_scattering();
        }
        if let Some(extra) = layout.extra {
            body.take_extra(document, extra);
        }
        body.measured(document)
    }

    /// People keep the transitions of a state together, or less often those on a symbol.
    fn cost_of_scattering(&self) -> Cost {
        const MOST_COUNTED: usize = 5;
        let of = |field: fn(&Transition) -> WordId| {
            let mut runs: Vec<WordId> = self.transitions.iter().take(100).map(field).collect();
            runs.dedup();
            let returns = runs.len() - runs.iter().collect::<HashSet<_>>().len();
            each(cost::SCATTERED, returns.min(MOST_COUNTED))
        };
        of(|it| it.source).min(cost::SCATTERED + of(|it| it.symbol))
    }

    /// What it costs that the lines next to the body look like its own.
    fn cost_of_lookalikes(&self, document: &Document<'_>, usual_shape: Shape) -> Cost {
        let (statements, lines) = (&document.statements, &self.lines);
        let length = statements[lines.start + lines.len() / 2].fields().len();
        let is_alike = |line: &&Statement<'_>| {
            shape(line) == usual_shape && line.fields().len() == length && !line.is_listed()
        };
        let before = statements[..lines.start].iter().rev().take_while(is_alike);
        let count =
            before.chain(statements[lines.end..].iter().take_while(is_alike)).take(3).count();
        match document.is_headed() {
            true => each(cost::LOOKALIKE_LINE_AMONG_HEADINGS, count),
            false => each(cost::LOOKALIKE_LINE, count),
        }
    }

    /// Adds the cost of an extra column, and marks the states that its flags say accept.
    fn take_extra(&mut self, document: &Document<'_>, extra: Extra) {
        let lines = || document.statements[self.lines.clone()].iter().map(Statement::fields);
        let flags = lines().filter_map(|names| extra.flag(names));
        let flags: Vec<&str> = flags.map(|flag| document.words.text(flag.word)).collect();
        self.cost += cost::EXTRA_COLUMN + each(1.0, flags.len());
        let sources: HashSet<WordId> = lines().map(|names| names[0].word).collect();
        // A line that counts a state's transitions has them all.
        if extra == Extra::PairCount {
            self.cost += each(cost::CLASH, lines().count() - sources.len());
        }
        if flags.is_empty() {
            return;
        }
        let truths = flags::truths(&flags).filter(|_| sources.len() == flags.len());
        (self.has_flags, self.has_extra_column) = (truths.is_some(), truths.is_none());
        for (names, accepts) in lines().zip(truths.unwrap_or_default()) {
            let mut source = names[0];
            source.marks.accepting |= accepts;
            self.marked.push(source);
        }
    }
}

/// How a line starts, apart from its names, and whether it has a keyword.
type Shape = ([Gap; 2], bool);

fn shape(line: &Statement<'_>) -> Shape {
    let gap = |at| {
        line.fields()
            .get(at)
            .map_or(Gap::NONE, |name: &Name| name.gap.without(Gap::DASH | Gap::OPEN_SET))
    };
    ([0, 1].map(gap), line.has_fillers())
}

/// The cost of an order where these gaps part the fields, and whether they draw just that order.
fn order_cost(order: Order, [first, second]: [Gap; 2]) -> (Cost, bool) {
    let (middle, last, front, is_drawn) = match (first.has(Gap::ARROW), second) {
        (_, second) if second.has(Gap::ARROW) => (0.0, 16.0, 10.0, true),
        (false, second) if second.has(Gap::EQUALS) => (0.0, 14.0, 10.0, true),
        (true, second) if second.has(Gap::DEFINER | Gap::OPEN) => (14.0, 0.0, 16.0, true),
        (true, _) => (2.0, 0.0, 12.0, false),
        (false, _) => (0.0, 2.0, 5.0, false),
    };
    let cost = match (order.source, order.symbol) {
        (0, 1) => middle,
        (0, _) => last,
        _ => front,
    };
    (cost + when(order.output.is_some(), cost::OUTPUT_COLUMN), is_drawn && cost == 0.0)
}

/// Whether each line's symbols are rather a symbol and something else, such as the top of a stack.
fn are_columns(lists: &[&[Name]]) -> bool {
    let words = |list: &[Name]| list.iter().map(|name| name.word).collect::<Vec<_>>();
    if lists.len() < 2 || lists.iter().any(|list| list.len() < 2) {
        return false;
    }
    let firsts: HashSet<WordId> = lists.iter().map(|list| list[0].word).collect();
    let has_repeat = lists.iter().any(|list| list[0].word == list[1].word);
    let are_apart = lists.iter().all(|list| !firsts.contains(&list[1].word))
        && lists.iter().all(|list| list.len() == lists[0].len())
        && lists.iter().any(|list| words(list) != words(lists[0]));
    let is_unmarked = lists.iter().all(|list| list[0].gap == list[1].gap);
    has_repeat || is_unmarked || (are_apart && lists.len() > 2)
}
