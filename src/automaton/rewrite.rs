//! New graphs from old ones: fewer states, merged states, or another order.

use std::borrow::Cow;

use super::{Edge, Graph, Lists, StateId};
use crate::parallel;

impl Graph {
    /// The kept states in their order, and the edges between them. It may have no state at all.
    pub(crate) fn restricted(&self, is_kept: &[bool]) -> Self {
        let kept = chosen(is_kept);
        self.mapped(&kept, &positions(&kept, self.state_count()))
    }

    /// [`Graph::restricted`], without a copy where all states are kept.
    pub(crate) fn restricted_if_needed(&self, is_kept: &[bool]) -> Cow<'_, Self> {
        if is_kept.contains(&false) {
            Cow::Owned(self.restricted(is_kept))
        } else {
            Cow::Borrowed(self)
        }
    }

    /// A graph with a state for each of `kept`, in that order, whose edges lead where `map` says.
    /// Edges to [`StateId::NONE`] are left out.
    pub(crate) fn mapped(&self, kept: &[StateId], map: &[StateId]) -> Self {
        let steps = kept.len() * self.size().div_ceil(self.state_count().max(1));
        let rows = Lists::from_bounded(
            kept.len(),
            steps,
            |state| self.row(kept[state]).len(),
            |state| {
                let edges = self.row(kept[state]).iter();
                edges
                    .map(|edge| Edge { target: map[edge.target.index()], ..*edge })
                    .filter(|edge| edge.target != StateId::NONE)
            },
        );
        let colors = parallel::generate(kept.len(), |state| self.color(kept[state]));
        let starts = self.starts().iter().filter_map(|start| map[start.index()].to_option());
        // Only where a symbol has several targets can they change places or meet.
        match self.as_dfa() {
            Ok(_) => {
                Self::new(rows, colors, starts.collect(), self.symbol_count()).without_choice()
            }
            Err(_) => Self::from_rows(rows, colors, starts.collect(), self.symbol_count()),
        }
    }

    /// The states that `roots` lead to, breadth-first with symbols in order.
    pub(crate) fn breadth_first_order(&self, roots: &[StateId]) -> Vec<StateId> {
        let mut is_seen = vec![false; self.state_count()];
        let mut is_new = |state: &StateId| !std::mem::replace(&mut is_seen[state.index()], true);
        let mut order: Vec<_> = roots.iter().copied().filter(&mut is_new).collect();
        let mut done = 0;
        while let Some(&state) = order.get(done) {
            order.extend(self.row(state).iter().map(|edge| edge.target).filter(&mut is_new));
            done += 1;
        }
        order
    }
}

/// For each of `count` states, where it stands in `states`, or [`StateId::NONE`].
pub(crate) fn positions(states: &[StateId], count: usize) -> Vec<StateId> {
    let mut positions = parallel::generate(count, |_| StateId::NONE);
    for (position, state) in states.iter().enumerate() {
        positions[state.index()] = StateId::new(position);
    }
    positions
}

/// The states whose flag is set.
pub(crate) fn chosen(flags: &[bool]) -> Vec<StateId> {
    let mut states = parallel::generate(flags.len(), StateId::new);
    if flags.contains(&false) {
        keep(&mut states, |state| flags[state.index()]);
    }
    states
}

/// Like [`Vec::retain`], for a test whose outcome the processor cannot foresee. A batch is tested
/// first, so that cache misses overlap. Each state is then always written, and only sometimes counted.
#[inline]
pub(crate) fn keep(states: &mut Vec<StateId>, test: impl Fn(StateId) -> bool) {
    let (mut passes, mut length) = ([false; 256], 0);
    for first in (0..states.len()).step_by(passes.len()) {
        passes.iter_mut().zip(&states[first..]).for_each(|(passes, &state)| *passes = test(state));
        for (at, &passes) in (first..states.len()).zip(&passes) {
            states[length] = states[at];
            length += usize::from(passes);
        }
    }
    states.truncate(length);
}
