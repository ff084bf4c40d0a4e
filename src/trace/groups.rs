//! A partition whose groups keep their numbers from step to step.

use std::collections::BTreeMap;

use crate::automaton::{Graph, StateId, id};

id! {
    /// A group of states, numbered in the order in which groups arise.
    GroupId
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Groups {
    /// Each in the order of the states.
    members: Vec<Vec<StateId>>,
    of_state: Vec<GroupId>,
}

impl Groups {
    /// From the group of each state. No number below the greatest may be left out.
    pub(super) fn new(of_state: Vec<GroupId>) -> Self {
        let count = of_state.iter().max().map_or(0, |last| last.index() + 1);
        let mut members = vec![Vec::new(); count];
        for (state, group) in of_state.iter().enumerate() {
            members[group.index()].push(StateId::new(state));
        }
        Self { members, of_state }
    }

    /// The states of each color together, the rejecting ones last.
    pub(super) fn by_color(graph: &Graph) -> Self {
        Self::by_key(graph, |state| (!graph.is_accepting(state), graph.color(state)))
    }

    /// The states of each key together, in the order of the keys.
    pub(super) fn by_key<K: Ord>(graph: &Graph, key: impl Fn(StateId) -> K) -> Self {
        let mut keys: Vec<K> = graph.states().map(&key).collect();
        keys.sort_unstable();
        keys.dedup();
        let group = |state| GroupId::new(keys.partition_point(|other| *other < key(state)));
        Self::new(graph.states().map(group).collect())
    }

    /// Parts the states whose keys differ. The part with a group's first state keeps its number.
    pub(super) fn refined<K: Ord>(&self, key: impl Fn(StateId) -> K) -> Self {
        let mut of_state = self.of_state.clone();
        let mut count = self.len();
        for (group, members) in self.iter() {
            let mut parts = BTreeMap::from([(key(members[0]), group)]);
            for &state in members {
                of_state[state.index()] = *parts.entry(key(state)).or_insert_with(|| {
                    count += 1;
                    GroupId::new(count - 1)
                });
            }
        }
        Self::new(of_state)
    }

    pub(crate) fn len(&self) -> usize {
        self.members.len()
    }

    pub(crate) fn of(&self, state: StateId) -> GroupId {
        self.of_state[state.index()]
    }

    /// The group of each state.
    pub(crate) fn by_state(&self) -> &[GroupId] {
        &self.of_state
    }

    pub(crate) fn members(&self, group: GroupId) -> &[StateId] {
        &self.members[group.index()]
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = (GroupId, &[StateId])> {
        self.members.iter().enumerate().map(|(group, members)| (GroupId::new(group), &members[..]))
    }

    /// The groups of `finer` that one of these fell into, in order.
    pub(crate) fn parts(&self, group: GroupId, finer: &Self) -> Vec<GroupId> {
        let mut parts: Vec<_> = self.members(group).iter().map(|&state| finer.of(state)).collect();
        parts.sort_unstable();
        parts.dedup();
        parts
    }
}
