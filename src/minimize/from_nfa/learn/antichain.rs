//! The nodes of one class, indexed to answer: does one of them lie below this subset?
//!
//! It is a tree. A fork sorts the nodes by whether they have one state, so a subset that does not
//! cover that state skips one branch. In a leaf, each node watches the member at which it last
//! failed, and most questions are settled by looking at that one.

use crate::automaton::{StateId, id};
use crate::nfa::{Sets, SortedLists, Subset};

id! {
    /// A state of the hypothesis.
    NodeId
}

/// Fetching a node's members takes this many steps.
const STEPS_PER_FETCH: usize = 8;

/// A leaf forks when it has this many nodes.
const LEAF_SIZE: usize = 32;

#[derive(Clone, Copy)]
struct Entry {
    watched: StateId,
    node: NodeId,
}

enum Branch {
    Leaf(Vec<Entry>),
    /// The nodes that lack `state` are in branch `lacking`, and the others in the one after it.
    Fork {
        state: StateId,
        lacking: u32,
    },
}

#[derive(Default)]
pub(super) struct Antichain {
    /// The root comes first.
    branches: Vec<Branch>,
    len: usize,
}

/// Room for searches, and the count of their steps.
#[derive(Default)]
pub(super) struct Search {
    pending: Vec<u32>,
    pub steps: usize,
}

impl Antichain {
    pub(super) fn len(&self) -> usize {
        self.len
    }

    /// Adds a node. `sets` has the members of each node.
    pub(super) fn insert(&mut self, node: NodeId, sets: &SortedLists) {
        if self.branches.is_empty() {
            self.branches = vec![Branch::Leaf(Vec::new())];
        }
        self.len += 1;
        let members = sets.set(node.index());
        let lacking = self.branches.len() as u32;
        let (at, leaf) = self.leaf_of(members);
        leaf.push(Entry { watched: members[0], node });
        if leaf.len() == LEAF_SIZE {
            let state = most_dividing_state(leaf, sets);
            let lacks = |entry: &Entry| sets.set(entry.node.index()).binary_search(&state).is_err();
            let (without, with) = leaf.iter().copied().partition(lacks);
            self.branches[at] = Branch::Fork { state, lacking };
            self.branches.extend([Branch::Leaf(without), Branch::Leaf(with)]);
        }
    }

    pub(super) fn remove(&mut self, node: NodeId, sets: &SortedLists) {
        self.len -= 1;
        self.leaf_of(sets.set(node.index())).1.retain(|entry| entry.node != node);
    }

    fn leaf_of(&mut self, members: &[StateId]) -> (usize, &mut Vec<Entry>) {
        let mut at = 0;
        while let Branch::Fork { state, lacking } = self.branches[at] {
            at = lacking as usize + usize::from(members.binary_search(&state).is_ok());
        }
        let Branch::Leaf(leaf) = &mut self.branches[at] else { unreachable!("forks were passed") };
        (at, leaf)
    }

    pub(super) fn retain(&mut self, mut is_kept: impl FnMut(NodeId) -> bool) {
        self.len = 0;
        for branch in &mut self.branches {
            if let Branch::Leaf(leaf) = branch {
                leaf.retain(|entry| is_kept(entry.node));
                self.len += leaf.len();
            }
        }
    }

    /// A node other than `except`, all of whose members `subset` covers.
    pub(super) fn find_below(
        &mut self,
        subset: &Subset,
        except: Option<NodeId>,
        sets: &SortedLists,
        search: &mut Search,
    ) -> Option<NodeId> {
        search.pending.clear();
        let mut at = 0;
        loop {
            search.steps += 1;
            match self.branches.get_mut(at as usize)? {
                &mut Branch::Fork { state, lacking } => {
                    at = lacking;
                    if subset.covers(state) {
                        search.pending.push(lacking);
                        at += 1;
                    }
                }
                Branch::Leaf(leaf) => {
                    search.steps += leaf.len();
                    for entry in leaf {
                        if subset.covers(entry.watched) && Some(entry.node) != except {
                            let members = sets.set(entry.node.index());
                            search.steps += STEPS_PER_FETCH;
                            match members.iter().find(|&&member| !subset.covers(member)) {
                                Some(&member) => entry.watched = member,
                                None => return Some(entry.node),
                            }
                        }
                    }
                    at = search.pending.pop()?;
                }
            }
        }
    }
}

/// The state that is in nearest to half of the sets. They are distinct, so it is not in all.
fn most_dividing_state(leaf: &[Entry], sets: &SortedLists) -> StateId {
    let mut members: Vec<_> =
        leaf.iter().flat_map(|entry| sets.set(entry.node.index())).copied().collect();
    members.sort();
    let runs = members.chunk_by(|a, b| a == b);
    runs.min_by_key(|run| run.len().abs_diff(leaf.len() / 2)).expect("no set is empty")[0]
}
