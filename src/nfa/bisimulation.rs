//! The coarsest forward bisimulation: states of one color whose edges lead to the same blocks.
//!
//! Blocks split by signature, the set of (symbol, target block) pairs. The largest part of a block
//! keeps its number, and only the predecessors of renumbered states are signed again. So a state is
//! renumbered O(log n) times, and a long chain costs no more than its length. Epsilon counts as a
//! symbol like any other, which is sound and merely merges less.

use std::ops::Range;

use crate::automaton::{Graph, Lists, StateId};

/// For each state, the first state that is bisimilar to it.
pub(super) fn bisimilar(graph: &Graph) -> Vec<StateId> {
    let incoming = graph.incoming();
    let mut blocks = Blocks::new(graph);
    let mut stale: Vec<StateId> = graph.states().collect();
    let mut is_stale = vec![false; graph.state_count()];
    let (mut renumbered, mut pairs) = (Vec::new(), Vec::new());
    while !stale.is_empty() {
        let mut signatures = Lists::default();
        for &state in &stale {
            pairs.extend(graph.row(state).iter().map(|edge| (edge.symbol, blocks.of(edge.target))));
            pairs.sort_unstable();
            pairs.dedup();
            signatures.push(pairs.drain(..));
        }
        let mut signed: Vec<_> = (stale.drain(..).zip(signatures.iter()))
            .map(|(state, signature)| ((blocks.of(state), graph.color(state), signature), state))
            .collect();
        signed.sort_unstable_by_key(|(key, _)| *key);
        // The other members of a block lead to no new block, so they are a part of their own.
        for block in signed.chunk_by(|(a, _), (b, _)| a.0 == b.0) {
            let parts = block.chunk_by(|(a, _), (b, _)| a == b);
            let parts = parts.map(|part| part.iter().map(|&(_, state)| state));
            blocks.split(block[0].0.0, parts, &mut renumbered);
        }
        for state in renumbered.drain(..) {
            for source in incoming[state.index()].iter().map(|edge| edge.target) {
                if !blocks.is_alone(source)
                    && !std::mem::replace(&mut is_stale[source.index()], true)
                {
                    stale.push(source);
                }
            }
        }
        stale.iter().for_each(|state| is_stale[state.index()] = false);
    }
    let mut firsts = vec![None; blocks.ranges.len()];
    graph.states().map(|state| *firsts[blocks.of(state) as usize].get_or_insert(state)).collect()
}

/// A partition in which each block is a range of `members`.
struct Blocks {
    members: Vec<StateId>,
    place: Vec<u32>,
    block: Vec<u32>,
    ranges: Vec<Range<usize>>,
}

impl Blocks {
    fn new(graph: &Graph) -> Self {
        let count = graph.state_count();
        Self {
            members: graph.states().collect(),
            place: (0..count as u32).collect(),
            block: vec![0; count],
            ranges: std::iter::once(0..count).collect(),
        }
    }

    fn of(&self, state: StateId) -> u32 {
        self.block[state.index()]
    }

    fn is_alone(&self, state: StateId) -> bool {
        self.ranges[self.of(state) as usize].len() == 1
    }

    /// Splits a block into `parts` and the rest, and lists the states that get a new number.
    fn split(
        &mut self,
        block: u32,
        parts: impl Iterator<Item = impl Iterator<Item = StateId>>,
        renumbered: &mut Vec<StateId>,
    ) {
        let mut rest = self.ranges[block as usize].clone();
        let mut pieces = Vec::new();
        for part in parts {
            let start = rest.start;
            for state in part {
                let place = self.place[state.index()];
                self.place.swap(state.index(), self.members[rest.start].index());
                self.members.swap(place as usize, rest.start);
                rest.start += 1;
            }
            pieces.push(start..rest.start);
        }
        let mut largest = rest;
        for mut piece in pieces {
            if piece.len() > largest.len() {
                std::mem::swap(&mut piece, &mut largest);
            }
            if !piece.is_empty() {
                for &state in &self.members[piece.clone()] {
                    self.block[state.index()] = self.ranges.len() as u32;
                    renumbered.push(state);
                }
                self.ranges.push(piece);
            }
        }
        self.ranges[block as usize] = largest;
    }
}
