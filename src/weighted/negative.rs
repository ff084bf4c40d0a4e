//! Distances where edges may be negative: Bellman and Ford's algorithm with Tarjan's subtree
//! disassembly (see Cherkassky and Goldberg, "Negative-cycle detection algorithms", 1999).
//!
//! The best paths so far form a tree. When a state improves, all paths through it are out of date,
//! so its subtree leaves the tree and offers nothing until it has improved too. If the offer came
//! from inside that subtree, it went round a negative cycle, which is so found at once.
//!
//! Strongly connected components are settled one at a time, so an acyclic graph takes linear time.
//! The worst case is O(nm).

use std::collections::VecDeque;

use super::costs::{Costs, WORK};
use super::rounding::Rounding;
use crate::automaton::{Dfa, Lists, StateId};
use crate::error::Result;
use crate::limits::Limits;

/// The states of a cycle in their order. The last leads back to the first.
pub(super) struct NegativeCycle(pub Vec<StateId>);

/// As [`distances`](super::distances::distances).
pub(super) fn distances(
    costs: Costs<'_>,
    is_reachable: &[bool],
    rounding: Rounding,
    limits: &Limits,
) -> Result<Result<Vec<f64>, NegativeCycle>> {
    let count = costs.dfa.state_count();
    let incoming = costs.incoming(is_reachable);
    let components = components(costs.dfa, &incoming);
    let mut distances = vec![f64::INFINITY; count];
    // The weights on each state's best path within its component, added up without their signs.
    let mut magnitudes = vec![0.0_f32; count];
    let mut tree = Tree::new(count);
    // The states of the current component, and of those that are settled.
    let mut is_open = vec![false; count];
    let mut is_queued = vec![false; count];
    let mut queue = VecDeque::new();
    let mut steps = 0_usize;
    for component in (0..components.len()).rev().map(|index| &components[index]) {
        for &state in component {
            let exits = costs.row(state).filter(|(edge, _)| is_open[edge.target.index()]);
            let offers = exits.map(|(edge, cost)| cost + distances[edge.target.index()]);
            distances[state.index()] = offers.fold(costs.final_cost(state), f64::min);
        }
        for &state in component {
            is_open[state.index()] = true;
            if distances[state.index()].is_finite() {
                tree.attach(state, tree.root());
                is_queued[state.index()] = true;
                queue.push_back(state);
            }
        }
        while let Some(state) = queue.pop_front() {
            is_queued[state.index()] = false;
            if !tree.contains(state) {
                continue;
            }
            steps += 1;
            if steps.is_multiple_of(1 << 16) {
                limits.check_time(WORK)?;
            }
            let edges = incoming[state.index()].iter();
            for &(source, weight) in edges.filter(|(source, _)| is_open[source.index()]) {
                let (cost, rest) = (f64::from(weight), distances[state.index()]);
                let gain = distances[source.index()] - (cost + rest);
                let magnitude = weight.abs() + magnitudes[state.index()];
                if tree.contains(source) {
                    // In 32 bits, 0.1 + 0.2 - 0.3 is below zero, but it is no negative cycle.
                    if gain <= rounding.noise(magnitude.into()) {
                        continue;
                    }
                    if tree.detach(source, state) {
                        return Ok(Err(tree.cycle(source, state)));
                    }
                } else if gain < 0.0 {
                    continue;
                }
                distances[source.index()] = cost + rest;
                magnitudes[source.index()] = magnitude;
                tree.attach(source, state);
                if !std::mem::replace(&mut is_queued[source.index()], true) {
                    queue.push_back(source);
                }
            }
        }
    }
    Ok(Ok(distances))
}

/// The strongly connected components of the reachable states, each before those that it leads to
/// (Kosaraju's algorithm).
fn components(dfa: Dfa<'_>, incoming: &Lists<(StateId, f32)>) -> Lists<StateId> {
    let mut is_unplaced = vec![false; dfa.state_count()];
    is_unplaced[dfa.start().index()] = true;
    let (mut path, mut finished) = (vec![(dfa.start(), dfa.row(dfa.start()).iter())], Vec::new());
    while let Some((state, edges)) = path.last_mut() {
        match edges.find(|edge| !is_unplaced[edge.target.index()]) {
            Some(edge) => {
                is_unplaced[edge.target.index()] = true;
                path.push((edge.target, dfa.row(edge.target).iter()));
            }
            None => {
                finished.push(*state);
                path.pop();
            }
        }
    }
    let (mut components, mut members) = (Lists::default(), Vec::new());
    let mut place = |state: &StateId| std::mem::take(&mut is_unplaced[state.index()]);
    for first in finished.into_iter().rev() {
        if !place(&first) {
            continue;
        }
        members.push(first);
        let mut done = 0;
        while let Some(state) = members.get(done) {
            members.extend(incoming[state.index()].iter().map(|edge| edge.0).filter(&mut place));
            done += 1;
        }
        components.push(members.drain(..));
    }
    components
}

/// A tree kept as a ring of its nodes in preorder, so that a subtree is one stretch of the ring.
/// A state's parent is the next state on its best path.
struct Tree {
    /// One for each state, and last the root.
    nodes: Vec<Node>,
}

#[derive(Clone, Copy)]
struct Node {
    parent: StateId,
    previous: StateId,
    next: StateId,
    /// Zero for the root, and for a state that is not in the tree.
    depth: u32,
}

impl Tree {
    fn new(state_count: usize) -> Self {
        let root = StateId::new(state_count);
        let node = Node { parent: root, previous: root, next: root, depth: 0 };
        Self { nodes: vec![node; state_count + 1] }
    }

    fn root(&self) -> StateId {
        StateId::new(self.nodes.len() - 1)
    }

    fn contains(&self, state: StateId) -> bool {
        self.nodes[state.index()].depth > 0
    }

    /// Adds a state that is not in the tree.
    fn attach(&mut self, state: StateId, parent: StateId) {
        let Node { next, depth, .. } = self.nodes[parent.index()];
        self.nodes[state.index()] = Node { parent, previous: parent, next, depth: depth + 1 };
        self.nodes[parent.index()].next = state;
        self.nodes[next.index()].previous = state;
    }

    /// Removes a state and all below it, and says whether `wanted` was among them.
    fn detach(&mut self, state: StateId, wanted: StateId) -> bool {
        let Node { previous, depth, .. } = self.nodes[state.index()];
        let (mut current, mut is_found) = (state, false);
        loop {
            is_found |= current == wanted;
            self.nodes[current.index()].depth = 0;
            current = self.nodes[current.index()].next;
            if self.nodes[current.index()].depth <= depth {
                break;
            }
        }
        self.nodes[previous.index()].next = current;
        self.nodes[current.index()].previous = previous;
        is_found
    }

    /// The cycle that an edge from `ancestor` to `state` closes.
    fn cycle(&self, ancestor: StateId, state: StateId) -> NegativeCycle {
        let path = std::iter::successors(Some(state), |at| Some(self.nodes[at.index()].parent));
        let rest = path.take_while(|&at| at != ancestor);
        NegativeCycle([ancestor].into_iter().chain(rest).collect())
    }
}
