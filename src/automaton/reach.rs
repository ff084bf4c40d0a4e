//! Which states matter: those that a start state leads to, and that lead to an accepting state.
//!
//! Both searches begin with a sweep in the order of the states, which reads memory in order and
//! settles most real inputs. Time is O(n + m).

use super::{Edge, Graph, Lists, StateId};

impl Graph {
    /// For each state, whether a start state leads to it.
    pub(crate) fn reachable(&self) -> Vec<bool> {
        let count = self.state_count();
        let mut is_reached = vec![false; count];
        self.starts().iter().for_each(|start| is_reached[start.index()] = true);
        let mut reached = self.starts().len();
        // States found behind the sweep. A slot is always written and only sometimes kept,
        // because that branch would be unpredictable.
        let mut queue = vec![0_u32; count + 1];
        let (mut swept, mut head, mut tail) = (0, 0, 0);
        while reached < count {
            let state = if swept < count {
                swept += 1;
                if !is_reached[swept - 1] {
                    continue;
                }
                swept - 1
            } else if head < tail {
                head += 1;
                queue[head - 1] as usize
            } else {
                break;
            };
            for edge in &self.rows()[state] {
                let target = edge.target.index();
                let is_new = !std::mem::replace(&mut is_reached[target], true);
                queue[tail] = target as u32;
                tail += usize::from(is_new & (target < swept));
                reached += usize::from(is_new);
            }
        }
        is_reached
    }

    /// For each state, whether it is reachable and leads to an accepting state.
    pub(crate) fn useful(&self) -> Vec<bool> {
        self.useful_among(&self.reachable())
    }

    /// [`Graph::useful`], given [`Graph::reachable`].
    pub(crate) fn useful_among(&self, is_reachable: &[bool]) -> Vec<bool> {
        let accepts = |state: StateId| is_reachable[state.index()] & self.is_accepting(state);
        let mut is_useful: Vec<bool> = self.states().map(accepts).collect();
        let mut stays_open = |state: &StateId| {
            let is_live = is_useful[state.index()]
                || self.row(*state).iter().any(|edge| is_useful[edge.target.index()]);
            is_useful[state.index()] = is_live;
            !is_live
        };
        let reachable = self.states().rev().filter(|state| is_reachable[state.index()]);
        let mut open: Vec<StateId> = reachable.filter(&mut stays_open).collect();
        loop {
            let before = open.len();
            open.retain(&mut stays_open);
            if open.len() == before {
                return is_useful;
            }
            if open.len() > before - before / 4 {
                self.search_backwards(&open, &mut is_useful);
                return is_useful;
            }
        }
    }

    /// Settles the `open` states where sweeps have stopped paying.
    fn search_backwards(&self, open: &[StateId], is_useful: &mut [bool]) {
        let edges = open.iter().flat_map(|&source| {
            self.row(source).iter().map(move |edge| (edge.target.index(), source))
        });
        let sources = Lists::from_pairs(self.state_count(), edges);
        let mut pending: Vec<_> = self.states().filter(|state| is_useful[state.index()]).collect();
        while let Some(state) = pending.pop() {
            for &source in &sources[state.index()] {
                if !std::mem::replace(&mut is_useful[source.index()], true) {
                    pending.push(source);
                }
            }
        }
    }

    /// The kept states in their order, and the edges between them. It may have no state at all.
    pub(crate) fn restricted(&self, is_kept: &[bool]) -> Self {
        let kept: Vec<StateId> = self.states().filter(|state| is_kept[state.index()]).collect();
        self.mapped(&kept, &positions(&kept, self.state_count()))
    }

    /// A graph with a state for each of `kept`, in that order, whose edges lead where `map` says.
    /// Edges to [`StateId::NONE`] are left out. `map` must keep each row sorted, as any does in a DFA.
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
        let colors = kept.iter().map(|&state| self.color(state)).collect();
        let starts = self.starts().iter().filter_map(|start| map[start.index()].to_option());
        Self::new(rows, colors, starts.collect(), self.symbol_count())
    }
}

/// For each of `count` states, where it stands in `states`, or [`StateId::NONE`].
pub(crate) fn positions(states: &[StateId], count: usize) -> Vec<StateId> {
    let mut positions = vec![StateId::NONE; count];
    for (position, state) in states.iter().enumerate() {
        positions[state.index()] = StateId::new(position);
    }
    positions
}
