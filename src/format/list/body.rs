//! Some lines taken for the transitions, in one layout, and how well they fit it.

use std::cell::OnceCell;
use std::ops::Range;

use super::cost::{self, Cost, each, when};
use super::document::{Document, Name};
use super::flags;
use super::gap::Gap;
use super::layout::{Fan, Layout};
use super::order::{Order, Transition};
use super::words::{Family, WordId};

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
    /// A row for each state, with a target for each of these symbols. `None` if no line names them.
    Matrix(Option<Vec<WordId>>),
}

pub(super) struct Body {
    pub form: Form,
    /// The statements that it takes.
    pub lines: Range<usize>,
    /// Those of the statements. The bulk holds the rest.
    pub transitions: Vec<Transition>,
    /// Names that carry marks.
    pub marked: Vec<Name>,
    /// Targets that are listed with others or after several symbols, with no sign to set them off.
    pub loose_targets: Vec<WordId>,
    /// Whether what is taken for lists of symbols looks more like several columns.
    pub has_extra_column: bool,
    /// Whether arrows show which column is which.
    pub is_drawn: bool,
    /// Whether a column says which states accept.
    pub has_flags: bool,
    uses: Vec<Use>,
    steps: OnceCell<[Vec<(WordId, WordId)>; 2]>,
    pub state_count: usize,
    pub symbols: Vec<WordId>,
    pub transition_count: usize,
    pub has_outputs: bool,
    /// A large body is assumed to be deterministic.
    pub is_deterministic: bool,
    /// The names of both a state and a symbol.
    pub clashes: Vec<WordId>,
    state_families: [usize; Family::COUNT],
    pub cost: Cost,
}

/// With more transitions, the sizes of the columns are evidence enough.
pub(super) const MOST_EXAMINED: usize = 5000;

impl Body {
    pub(super) fn empty(form: Form, lines: Range<usize>) -> Self {
        Self {
            form,
            lines,
            transitions: Vec::new(),
            marked: Vec::new(),
            loose_targets: Vec::new(),
            has_extra_column: false,
            is_drawn: false,
            has_flags: false,
            uses: Vec::new(),
            steps: OnceCell::new(),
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
        let has_loose_symbols = fan.symbols.iter().skip(1).any(|name| name.gap == Gap::NONE);
        if has_loose_symbols || (fan.targets.len() > 1 && !fan.targets[0].gap.has(Gap::OPEN_SET)) {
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
        let sources = self.uses.iter().filter(|uses| uses.has(Use::SOURCE)).count();
        // Symbols that are numbers usually count from 0 or 1.
        let is_beyond = |&word: &WordId| {
            document.words.number(word).is_some_and(|it| it > self.symbols.len() + 1)
        };
        let has_odd_numbers = self.clashes.iter().any(is_beyond);
        let has_truths = self.symbols.iter().all(|&it| flags::is_truth(document.words.text(it)));
        let is_like_rows = self.order().is_some()
            && !self.is_drawn
            && self.lines.len() > 2
            && [sources, self.state_count] == [self.lines.len(); 2]
            && (has_truths || (!self.clashes.is_empty() && self.transition_count == sources));
        self.cost += each(cost::NAME, self.state_count + self.symbols.len() + output_count)
            + each(cost::FAMILY, families + usize::from(has_state_like_symbols))
            + each(cost::CLASH, clashes)
            + when(is_like_rows && document.order.is_none(), cost::ROWS_AS_TRANSITIONS)
            + when(has_odd_numbers, cost::ODD_NUMBERS)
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
        targets + count * outputs.log2() + each(cost::REPETITION, repetitions)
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

    /// Each source with each of its targets, and each target with each of its sources, sorted.
    pub(super) fn steps(&self) -> &[Vec<(WordId, WordId)>; 2] {
        self.steps.get_or_init(|| {
            let pairs = || self.transitions.iter().map(|it| (it.source, it.target));
            let mut steps: [Vec<_>; 2] =
                [pairs().collect(), pairs().map(|(a, b)| (b, a)).collect()];
            steps.iter_mut().for_each(|steps| steps.sort_unstable());
            steps
        })
    }

    pub(super) fn has_states_like(&self, family: Family) -> bool {
        self.state_families[family as usize] > 0
    }

    /// Like [`Body::for_each`], in batches within which cache misses can overlap.
    #[inline]
    pub(super) fn for_batches(
        &self,
        document: &Document<'_>,
        mut visit: impl FnMut(&[Transition]),
    ) {
        const BATCH: usize = 256;
        let mut batch = Vec::new();
        self.for_each(document, |transition| {
            batch.push(transition);
            if batch.len() == BATCH {
                visit(&batch);
                batch.clear();
            }
        });
        visit(&batch);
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
