//! What a document says of single states: which start, which accept, and their outputs and weights.

use fixedbitset::FixedBitSet;

use super::keys::Key;
use super::states::States;
use crate::automaton::{StateId, Weight};
use crate::error::Result;
use crate::format::json::text::{Type, Value};

/// A set of states that grows as needed.
#[derive(Default)]
pub(crate) struct StateSet(FixedBitSet);

impl StateSet {
    /// Adds the state, and says whether it is new.
    #[inline]
    pub(crate) fn insert(&mut self, state: StateId) -> bool {
        self.0.grow(state.index() + 1);
        !self.0.put(state.index())
    }

    #[inline]
    pub(crate) fn contains(&self, state: StateId) -> bool {
        self.0.contains(state.index())
    }

    pub(crate) fn len(&self) -> usize {
        self.0.count_ones(..)
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = StateId> {
        self.0.ones().map(StateId::new)
    }
}

impl FromIterator<StateId> for StateSet {
    fn from_iter<I: IntoIterator<Item = StateId>>(states: I) -> Self {
        let mut set = Self::default();
        states.into_iter().for_each(|state| _ = set.insert(state));
        set
    }
}

/// The states that have one mark, and those that say that they have not.
#[derive(Default)]
pub(crate) struct Marked {
    pub states: StateSet,
    denied: StateSet,
    /// Whether the document says anything about the mark, even that no state has it.
    pub is_stated: bool,
}

#[derive(Default)]
pub(crate) struct Marks<'a> {
    pub start: Marked,
    pub accepting: Marked,
    pub outputs: Vec<(StateId, Value<'a>)>,
    /// For each state, where it stands in `outputs`.
    output_index: Vec<Option<usize>>,
    pub has_tokens: bool,
    pub final_weights: Vec<(StateId, Weight, Value<'a>)>,
    pub entries: Vec<(String, StateId)>,
}

impl<'a> Marks<'a> {
    /// `mark` is [`Key::Start`] or [`Key::Accepting`].
    pub(crate) fn of(&mut self, mark: Key) -> &mut Marked {
        if mark == Key::Start { &mut self.start } else { &mut self.accepting }
    }

    /// Records that the state has the mark, or that it has not.
    pub(crate) fn set(
        &mut self,
        state: StateId,
        mark: Key,
        is_set: bool,
        at: Value<'_>,
        states: &States<'_>,
    ) -> Result<()> {
        let marked = self.of(mark);
        marked.is_stated = true;
        let (said, opposite) = if is_set {
            (&mut marked.states, &marked.denied)
        } else {
            (&mut marked.denied, &marked.states)
        };
        said.insert(state);
        if !opposite.contains(state) {
            return Ok(());
        }
        let role = if mark == Key::Start { "a start" } else { "accepting" };
        let name = states.quoted(state);
        let problem = if is_set {
            format!("state {name} is {role} here, but its own flag says it is not")
        } else {
            format!("state {name} is not {role} here, but is marked so elsewhere")
        };
        Err(at.error(problem, "make the two agree"))
    }

    /// `key` is [`Key::Output`] or [`Key::Token`].
    pub(crate) fn give_output(
        &mut self,
        state: StateId,
        key: Key,
        output: Value<'a>,
        states: &States<'_>,
    ) -> Result<()> {
        if output.kind() == Type::Null {
            return Ok(());
        }
        self.has_tokens |= key == Key::Token;
        self.output_index.resize(self.output_index.len().max(state.index() + 1), None);
        let index = *self.output_index[state.index()].get_or_insert(self.outputs.len());
        if index == self.outputs.len() {
            self.outputs.push((state, output));
        }
        if self.outputs[index].1.agrees_with(output) {
            return Ok(());
        }
        Err(output.error(format!("state {} has a second output", states.quoted(state)), "keep one"))
    }
}
