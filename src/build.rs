//! Building an automaton in a program.

use std::ops::RangeInclusive;

use crate::automaton::{self, Automaton, CharSet, Keep, Label, Machine, NameTable, Names};
use crate::automaton::{StateId, Weight};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::text::quoted;

/// What a transition reads, as one [`Builder`] knows it. Labels may overlap.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct LabelId(automaton::LabelId);

impl LabelId {
    /// The empty word.
    pub const EPSILON: Self = Self(automaton::LabelId::EPSILON);
}

/// Collects states, labels and transitions in any order. States are numbered from 0 as they are
/// added and need no names, so a caller with its own arrays makes no string for any.
///
/// Mistakes, such as a state that was never added, are reported by [`build`](Self::build).
///
/// ```
/// use dfamin::{Builder, MinimizeOptions};
///
/// let mut builder = Builder::new();
/// let [start, first, later] = [(); 3].map(|()| builder.add_state());
/// let digit = builder.range('0'..='9');
/// builder.add_start(start);
/// for (source, target) in [(start, first), (first, later), (later, later)] {
///     builder.add_transition(source, digit, target);
///     builder.set_token(target, "NUMBER");
/// }
///
/// let minimal = dfamin::minimize_with_map(&builder.build()?, &MinimizeOptions::default())?;
/// assert_eq!(minimal.automaton.state_count(), 2);
/// assert_eq!(minimal.image(first), minimal.image(later));
/// # Ok::<(), dfamin::Error>(())
/// ```
#[derive(Debug)]
pub struct Builder {
    parts: automaton::Builder,
    limits: Limits,
    state_count: usize,
    /// One more than the greatest label id that was given out.
    label_count: usize,
    names: Vec<(StateId, String)>,
    /// The first mistake.
    fault: Option<String>,
}

impl Default for Builder {
    fn default() -> Self {
        Self::new()
    }
}

impl Builder {
    /// An automaton without states, under the default limits.
    pub fn new() -> Self {
        Self::with_limits(Limits::default())
    }

    /// An automaton without states.
    pub fn with_limits(limits: Limits) -> Self {
        let parts = automaton::Builder::new(Keep::Everything, limits);
        Self { parts, limits, state_count: 0, label_count: 0, names: Vec::new(), fault: None }
    }

    /// A new state, which rejects and is named by its number.
    pub fn add_state(&mut self) -> StateId {
        self.add_states(1)
    }

    /// Adds `count` states and returns the first. [`StateId::new`] gives any of them by its number.
    pub fn add_states(&mut self, count: usize) -> StateId {
        let first = StateId::new(self.state_count);
        self.state_count = self.state_count.saturating_add(count);
        first
    }

    /// A new state with a name, which no other state may have.
    pub fn add_named_state(&mut self, name: &str) -> StateId {
        let state = self.add_state();
        self.names.push((state, name.to_owned()));
        state
    }

    /// The label for one symbol of any length. The empty text is epsilon.
    pub fn symbol(&mut self, text: &str) -> LabelId {
        let id = self.parts.token(text);
        self.given_out(id)
    }

    /// The labels `0`, `1`, ... for a caller whose symbols are numbers.
    pub fn numbered_symbols(&mut self, count: usize) -> Vec<LabelId> {
        (0..count).map(|number| self.symbol(itoa::Buffer::new().format(number))).collect()
    }

    /// The label for any character of a range.
    pub fn range(&mut self, range: RangeInclusive<char>) -> LabelId {
        self.class([range])
    }

    /// The label for any character of these ranges.
    pub fn class(&mut self, ranges: impl IntoIterator<Item = RangeInclusive<char>>) -> LabelId {
        let set = CharSet::new(ranges.into_iter().map(RangeInclusive::into_inner));
        if set.ranges().is_empty() {
            return self.refuse_label("a class of characters is empty");
        }
        self.label(Label::from_chars(set))
    }

    /// The label for any symbol that no other label of the automaton covers.
    pub fn any_other(&mut self) -> LabelId {
        self.label(Label::Other)
    }

    /// A transducer's label, which reads one symbol and writes another. An empty side is epsilon.
    pub fn pair(&mut self, input: &str, output: &str) -> LabelId {
        Label::from_side_texts(input, output).map_or(LabelId::EPSILON, |label| self.label(label))
    }

    /// The label with an output. This makes a Mealy machine, in which every transition needs one.
    pub fn with_output(&mut self, label: LabelId, output: &str) -> LabelId {
        if !self.has_label(label) {
            return self.refuse_label(FOREIGN_LABEL);
        }
        let id = self.parts.with_output(label.0, output);
        self.given_out(id)
    }

    /// Adds a transition. Several on one symbol, or one on epsilon, make an NFA.
    #[inline]
    pub fn add_transition(&mut self, source: StateId, label: LabelId, target: StateId) {
        if self.check_transition(source, label, target) {
            self.parts.add_edge(source, label.0, target);
        }
    }

    /// Adds a transition with a cost. Of several between the same states on one label, the least
    /// that was given here counts.
    pub fn add_weighted_transition(
        &mut self,
        source: StateId,
        label: LabelId,
        target: StateId,
        weight: Weight,
    ) {
        if self.check_transition(source, label, target) {
            self.parts.add_weighted_edge(source, label.0, target, weight);
        }
    }

    /// Makes a state a start state.
    pub fn add_start(&mut self, state: StateId) {
        if self.check_state(state) {
            self.parts.add_start(state);
        }
    }

    /// Adds a named start state, such as a lexer's start condition, in place of
    /// [`add_start`](Self::add_start). Words are run from the first.
    pub fn add_entry(&mut self, name: &str, state: StateId) {
        if self.parts.entry(name).is_some() {
            self.refuse(format!("two entries are called {}", quoted(name)));
        } else if self.check_state(state) {
            self.parts.add_entry(name, state);
        }
    }

    /// Makes a state accept.
    #[inline]
    pub fn accept(&mut self, state: StateId) {
        if self.check_state(state) {
            self.parts.accept(state);
        }
    }

    /// Makes a state accept at a cost.
    pub fn set_final_weight(&mut self, state: StateId, weight: Weight) {
        if self.check_state(state) {
            self.parts.set_final_weight(state, weight);
        }
    }

    /// Makes a state accept with a lexer's token. States with different tokens never merge.
    pub fn set_token(&mut self, state: StateId, token: &str) {
        if self.check_state(state) {
            self.parts.set_output(state, token);
        }
    }

    /// Gives a state an output. This makes a Moore machine, in which every state needs one.
    pub fn set_output(&mut self, state: StateId, output: &str) {
        self.set_token(state, output);
        if self.parts.machine() == Machine::Acceptor {
            self.parts.set_machine(Machine::Moore);
        }
    }

    /// The automaton. States keep their ids, and labels are split into disjoint symbols.
    ///
    /// # Errors
    /// If there is no start state, a state or label is unknown, a name stands twice, a machine with
    /// outputs is not deterministic or lacks an output, or a limit is passed.
    pub fn build(self) -> Result<Automaton> {
        self.limits.check(Limit::States, self.state_count, "the automaton")?;
        let lacks_start = (!self.parts.has_start()).then(|| "there is no start state".to_owned());
        if let Some(fault) = self.fault.or(lacks_start) {
            return Err(mistake(fault));
        }
        let names = names_of(self.state_count, self.names)?;
        let automaton = self.parts.finish(self.state_count, names)?;
        if automaton.starts().len() > 1 && !automaton.entries().is_empty() {
            return Err(mistake("there are both entries and other start states".into()));
        }
        Ok(automaton)
    }

    fn label(&mut self, label: Label) -> LabelId {
        let id = self.parts.label(label);
        self.given_out(id)
    }

    fn given_out(&mut self, id: automaton::LabelId) -> LabelId {
        if id != automaton::LabelId::EPSILON {
            self.label_count = self.label_count.max(id.index() + 1);
        }
        LabelId(id)
    }

    #[inline]
    fn has_label(&self, label: LabelId) -> bool {
        label.0.index() < self.label_count || label == LabelId::EPSILON
    }

    #[inline]
    fn check_transition(&mut self, source: StateId, label: LabelId, target: StateId) -> bool {
        if !self.has_label(label) {
            self.refuse_label(FOREIGN_LABEL);
            return false;
        }
        self.check_state(source) && self.check_state(target)
    }

    /// A state beyond the limit is refused too, so that nothing is allocated for it.
    #[inline]
    fn check_state(&mut self, state: StateId) -> bool {
        let is_known = state.index() < self.state_count.min(self.limits.states);
        if !is_known {
            self.refuse_state(state);
        }
        is_known
    }

    #[cold]
    fn refuse_state(&mut self, state: StateId) {
        self.refuse(format!("state {} is used before it is added", state.index()));
    }

    #[cold]
    fn refuse_label(&mut self, fault: &str) -> LabelId {
        self.refuse(fault.to_owned());
        LabelId::EPSILON
    }

    fn refuse(&mut self, fault: String) {
        self.fault.get_or_insert(fault);
    }
}

const FOREIGN_LABEL: &str = "a label comes from another builder";

fn mistake(problem: String) -> Error {
    Error::input(problem, "correct the calls to the builder")
}

/// `named` is in order of state. The other states are named by their numbers.
fn names_of(count: usize, named: Vec<(StateId, String)>) -> Result<Names> {
    if named.is_empty() {
        return Ok(Names::numbers());
    }
    let (mut table, mut named) = (NameTable::new(0), named.into_iter().peekable());
    for state in (0..count).map(StateId::new) {
        let given = named.next_if(|(owner, _)| *owner == state);
        let name = given.map_or_else(|| state.index().to_string(), |(_, name)| name);
        if table.intern(&name) != state {
            return Err(mistake(format!("two states are called {}", quoted(&name))));
        }
    }
    Ok(table.into_names())
}
