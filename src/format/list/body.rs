//! Some lines taken for the transitions, in one layout, and how well they fit it.

use std::ops::Range;

use super::cost::{self, Cost, each, when};
use super::document::{Document, Name};
use super::gap::Gap;
use super::layout::{Fan, Layout, Order, Transition};
use super::words::{Family, WordId};
use crate::format::vocabulary::Part;

/// What a word is used as.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) struct Use(u8);

impl Use {
    pub(super) const SOURCE: Self = Self(1);
    pub(super) const TARGET: Self = Self(2);
    pub(super) const SYMBOL: Self = Self(4);
    pub(super) const OUTPUT: Self = Self(8);
    pub(super) const STATE: Self = Self(Self::SOURCE.0 | Self::TARGET.0);

    pub(super) fn has(self, uses: Self) -> bool {
        self.0 & uses.0 != 0
    }
}

/// How the lines hold transitions.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Form {
    Lines(Layout),
    /// A row for each state, with a target for each of these symbols.
    Matrix(Vec<WordId>),
}

pub(super) struct Body {
    pub form: Form,
    /// The statements that it takes.
    pub lines: Range<usize>,
    /// Those of the statements. The bulk holds the rest.
    pub transitions: Vec<Transition>,
    /// Names that carry marks.
    pub marked: Vec<Name>,
    /// Targets that are listed with others, with no brackets around them.
    pub loose_targets: Vec<WordId>,
    /// Whether what is taken for lists of symbols looks more like several columns.
    pub has_extra_column: bool,
    /// Whether arrows show which column is which.
    pub is_drawn: bool,
    uses: Vec<Use>,
    pub state_count: usize,
    pub symbols: Vec<WordId>,
    pub transition_count: usize,
    pub has_outputs: bool,
    /// A large body is taken to be.
    pub is_deterministic: bool,
    /// The names of both a state and a symbol.
    pub clashes: Vec<WordId>,
    state_families: [usize; Family::COUNT],
    pub cost: Cost,
}

/// With more transitions, the sizes of the columns are evidence enough.
pub(super) const MOST_EXAMINED: usize = 5000;

impl Body {
    /// The statements must all be transitions in the layout.
    pub(super) fn of_lines(document: &Document<'_>, layout: Layout, lines: Range<usize>) -> Self {
        let mut body = Self::empty(Form::Lines(layout), lines.clone());
        let statements = &document.statements[lines.clone()];
        let (mut fans, mut shapes, mut lists) = (Vec::new(), Vec::new(), Vec::new());
        let mut has_unmarked_list = false;
        for statement in statements {
            let names = statement.fields();
            layout.cut(names, &document.words, &mut fans);
            fans.iter().for_each(|fan| body.add(fan));
            if shapes.len() < MOST_EXAMINED {
                shapes.push((shape(names), fans[0].gaps));
                lists.push(fans[0].symbols);
            }
            has_unmarked_list |= names.len() > layout.order.width()
                && names[2..].iter().all(|name| name.gap == names[1].gap);
        }
        body.has_extra_column = are_columns(&lists);
        shapes.sort_unstable();
        if let Some(usual) = shapes.chunk_by(|a, b| a.0 == b.0).max_by_key(|alike| alike.len()) {
            let (shape_of_most, gaps) = usual[usual.len() / 2];
            let is_alike = |line: &usize| {
                shape(document.statements[*line].fields()) == shape_of_most
                    && document.statements[*line].fields().len()
                        == statements[statements.len() / 2].fields().len()
            };
            let is_headed = document.is_headed();
            let is_alike = |line: &usize| {
                is_alike(line)
                    && document.statements[*line]
                        .firm_part()
                        .is_none_or(|part| part == Part::Transitions)
            };
            let before = (0..lines.start).rev().take_while(is_alike).count();
            let after = (lines.end..document.statements.len()).take_while(is_alike).count();
            let (order_cost, is_drawn) = order_cost(layout.order, gaps);
            body.is_drawn = is_drawn;
            body.cost = when(document.order.is_none(), order_cost)
                + each(cost::ODD_SHAPE, shapes.len() - usual.len(), usize::MAX)
                + each(
                    if is_headed {
                        cost::LOOKALIKE_LINE_AMONG_HEADINGS
                    } else {
                        cost::LOOKALIKE_LINE
                    },
                    before + after,
                    3,
                )
                + when(has_unmarked_list, cost::UNMARKED_LIST);
        }
        body.measured(document)
    }

    pub(super) fn empty(form: Form, lines: Range<usize>) -> Self {
        Self {
            form,
            lines,
            transitions: Vec::new(),
            marked: Vec::new(),
            loose_targets: Vec::new(),
            has_extra_column: false,
            is_drawn: false,
            uses: Vec::new(),
            state_count: 0,
            symbols: Vec::new(),
            transition_count: 0,
            has_outputs: false,
            is_deterministic: true,
            clashes: Vec::new(),
            state_families: [0; Family::COUNT],
            cost: 0.0,
        }
    }

    pub(super) fn add(&mut self, fan: &Fan<'_>) {
        self.transitions.extend(fan.transitions());
        let ends = [fan.source].into_iter().chain(fan.targets);
        self.marked.extend(ends.filter(|name| name.marks.any()));
        if fan.targets.len() > 1 && !fan.targets[0].gap.has(Gap::OPEN_SET) {
            self.loose_targets.extend(fan.targets.iter().map(|name| name.word));
        }
    }

    /// Counts the names, and adds the cost of the transitions.
    pub(super) fn measured(mut self, document: &Document<'_>) -> Self {
        self.uses = vec![Use::default(); document.words.len()];
        let statements = &document.statements[self.lines.clone()];
        let repeats: usize = statements.iter().map(|statement| statement.repeats.len()).sum();
        if let Some(order) = self.order().filter(|_| repeats > 0) {
            for (uses, columns) in self.uses.iter_mut().zip(&document.bulk_columns) {
                uses.0 = (columns >> order.source & 1) * Use::SOURCE.0
                    + (columns >> order.target & 1) * Use::TARGET.0
                    + (columns >> order.symbol & 1) * Use::SYMBOL.0;
            }
        }
        for transition in &self.transitions {
            self.uses[transition.source.index()].0 |= Use::SOURCE.0;
            self.uses[transition.symbol.index()].0 |= Use::SYMBOL.0;
            self.uses[transition.target.index()].0 |= Use::TARGET.0;
            if let Some(output) = transition.output {
                self.uses[output.index()].0 |= Use::OUTPUT.0;
            }
        }
        document.nothing().iter().for_each(|word| self.uses[word.index()].0 &= !Use::TARGET.0);
        self.transition_count = self.transitions.len() + repeats;

        let (mut symbol_families, mut output_count) = ([0; Family::COUNT], 0);
        for (word, uses) in document.words.ids().zip(&self.uses) {
            let family = document.words.family(word) as usize;
            self.state_families[family] += usize::from(uses.has(Use::STATE));
            output_count += usize::from(uses.has(Use::OUTPUT));
            if uses.has(Use::SYMBOL) {
                symbol_families[family] += 1;
                self.symbols.push(word);
                self.clashes.extend(uses.has(Use::STATE).then_some(word));
            }
        }
        self.state_count = self.state_families.iter().sum();
        self.has_outputs = output_count > 0;

        let further =
            |counts: &[usize]| counts.iter().filter(|&&count| count > 0).count().saturating_sub(1);
        let families =
            further(&self.state_families) + further(&symbol_families[..Family::Sign as usize]);
        let has_state_like_symbols = symbol_families[Family::Numbered as usize] > 0;
        let clashes =
            self.clashes.iter().filter(|&&word| document.words.family(word) != Family::Numeral);
        let clashes = clashes.count();
        let length = self.description_length(document, output_count);
        self.cost +=
            each(cost::NAME, self.state_count + self.symbols.len() + output_count, usize::MAX)
                + each(cost::FAMILY, families + usize::from(has_state_like_symbols), usize::MAX)
                + each(cost::CLASH, clashes, usize::MAX)
                + length;
        self
    }

    /// The bits that say which transitions there are, once the states and symbols are known.
    fn description_length(&mut self, document: &Document<'_>, output_count: usize) -> Cost {
        let (mut count, mut is_deterministic, mut repetitions) = (self.transition_count, false, 0);
        if count <= MOST_EXAMINED && count == self.transitions.len() {
            let mut distinct = self.transitions.clone();
            distinct.retain(|transition| !document.is_nothing(transition.target));
            distinct.sort_unstable();
            repetitions = distinct.len();
            distinct.dedup();
            (count, repetitions) = (distinct.len(), repetitions - distinct.len());
            is_deterministic =
                distinct.is_sorted_by(|a, b| (a.source, a.symbol) < (b.source, b.symbol));
            self.is_deterministic = is_deterministic;
        }
        let [states, symbols, outputs] =
            [self.state_count, self.symbols.len(), output_count].map(|size| size.max(1) as f64);
        let count = count as f64;
        let targets = if is_deterministic {
            cost::choice(states * symbols, count) + count * states.log2()
        } else {
            cost::choice(states * symbols * states, count) + 1.0
        };
        targets + count * outputs.log2() + each(cost::REPETITION, repetitions, usize::MAX)
    }

    pub(super) fn order(&self) -> Option<Order> {
        match self.form {
            Form::Lines(layout) => Some(layout.order),
            Form::Matrix(_) => None,
        }
    }

    pub(super) fn uses(&self, word: WordId) -> Use {
        self.uses[word.index()]
    }

    pub(super) fn is_state(&self, word: WordId) -> bool {
        self.uses(word).has(Use::STATE)
    }

    pub(super) fn is_symbol(&self, word: WordId) -> bool {
        self.uses(word).has(Use::SYMBOL)
    }

    pub(super) fn has_states_like(&self, family: Family) -> bool {
        self.state_families[family as usize] > 0
    }

    /// Calls `visit` on every transition: those of the statements, and those of the bulk.
    #[inline]
    pub(super) fn for_each(&self, document: &Document<'_>, mut visit: impl FnMut(Transition)) {
        let statements = &document.statements[self.lines.clone()];
        let Form::Lines(layout) = self.form else {
            return self.transitions.iter().copied().for_each(visit);
        };
        let mut fans = Vec::new();
        for statement in statements {
            layout.cut(statement.fields(), &document.words, &mut fans);
            fans.iter().flat_map(Fan::transitions).for_each(&mut visit);
            for &row in &document.bulk[statement.repeats.clone()] {
                visit(layout.order.transition(row));
            }
        }
    }
}

/// How a line starts, apart from its names.
fn shape(names: &[Name]) -> [Gap; 2] {
    [0, 1].map(|at| {
        names.get(at).map_or(Gap::NONE, |name| name.gap.without(Gap::DASH | Gap::OPEN_SET))
    })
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
    let firsts: foldhash::HashSet<WordId> = lists.iter().map(|list| list[0].word).collect();
    let has_repeat = lists.iter().any(|list| list[0].word == list[1].word);
    let are_apart = lists.iter().all(|list| !firsts.contains(&list[1].word))
        && lists.iter().all(|list| list.len() == lists[0].len())
        && lists.iter().any(|list| words(list) != words(lists[0]));
    let is_unmarked = lists.iter().all(|list| list[0].gap == list[1].gap);
    has_repeat || is_unmarked || (are_apart && lists.len() > 2)
}
