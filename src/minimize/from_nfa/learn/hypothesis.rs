//! The hypothesis: a DFA whose states, called *nodes*, are subsets of the NFA.
//!
//! Invariant: an edge leads to a node that lies below the true successor, and has the same signature.
//! So the hypothesis accepts no word that the NFA rejects, and loses none of the known suffixes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;

use super::WORK;
use super::antichain::NodeId;
use super::classes::Classes;
use super::suffixes::Suffixes;
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limit;
use crate::nfa::{Pace, Pruner, Ranked, Subset};

/// The start states of the NFA.
pub(super) const START: NodeId = NodeId::new(0);

/// A node that nothing leads to often comes back soon, when the nodes before it have been explored.
/// Its edges are kept up for this many revisions.
const MOST_IDLE_REVISIONS: u8 = 2;

#[derive(Clone, PartialEq, Eq)]
enum Moves {
    Unknown,
    /// Its part of `Hypothesis::moves`.
    Known(Range<u32>),
    /// Before its turn came, a smaller node of its class turned up, which takes its place.
    ReplacedBy(NodeId),
}

struct Node {
    moves: Moves,
    /// How many states it covers.
    size: u32,
    /// Whether the start leads to it. Only such nodes are explored.
    is_reachable: bool,
    idle_revisions: u8,
}

pub(super) struct Hypothesis<'a> {
    nfa: &'a Ranked,
    pub suffixes: Suffixes,
    pub classes: Classes,
    /// How many of the suffixes the classes and the edges respect.
    respected: usize,
    nodes: Vec<Node>,
    moves: Vec<(SymbolId, NodeId)>,
    /// The reachable nodes whose moves are unknown, by size: small ones stand in for more subsets.
    queue: BinaryHeap<Reverse<(u32, NodeId)>>,
}

impl<'a> Hypothesis<'a> {
    pub(super) fn new(nfa: &'a Ranked, most_whole: usize) -> Self {
        let suffixes = Suffixes::new(nfa.graph());
        let (nodes, moves, queue) = Default::default();
        let (classes, respected) = (Classes::new(most_whole), suffixes.count());
        let mut hypothesis = Self { nfa, suffixes, classes, respected, nodes, moves, queue };
        let mut start = Subset::new(nfa);
        start.assign(nfa, nfa.graph().starts());
        hypothesis.node_for(&start);
        hypothesis
    }

    pub(super) fn bytes(&self) -> usize {
        let vectors = size_of_val(&self.nodes[..]) + size_of_val(&self.moves[..]);
        // Vectors grow by doubling, and the edges are copied to be minimized.
        3 * vectors + self.classes.bytes() + self.suffixes.bytes() + self.nfa.bytes()
    }

    /// Whether every reachable node has its moves.
    pub(super) fn is_complete(&self) -> bool {
        self.queue.is_empty()
    }

    /// The reachable nodes whose moves are known, oldest first.
    pub(super) fn explored(&self) -> impl Iterator<Item = NodeId> {
        let is_explored = |node: &Node| node.is_reachable && matches!(node.moves, Moves::Known(_));
        (0..self.nodes.len()).filter(move |&node| is_explored(&self.nodes[node])).map(NodeId::new)
    }

    /// Where each symbol leads from a node, as far as that is known.
    pub(super) fn moves(&self, node: NodeId) -> impl Iterator<Item = (SymbolId, NodeId)> {
        self.moves[self.places(node)].iter().map(|&(symbol, target)| (symbol, self.heir(target)))
    }

    fn places(&self, node: NodeId) -> Range<usize> {
        match &self.nodes[node.index()].moves {
            Moves::Known(places) => places.start as usize..places.end as usize,
            _ => 0..0,
        }
    }

    /// The node that has taken the place of this one, or else itself.
    fn heir(&self, mut node: NodeId) -> NodeId {
        while let Moves::ReplacedBy(heir) = self.nodes[node.index()].moves {
            node = heir;
        }
        node
    }

    /// Tells `pace` of these steps, and of all that the classes have done and now hold.
    async fn account(&mut self, steps: usize, pace: &mut Pace) -> Result<()> {
        pace.limits.check(Limit::States, self.nodes.len(), WORK)?;
        pace.limits.check(Limit::Transitions, self.moves.len(), WORK)?;
        pace.hold(self.bytes(), WORK)?;
        pace.reach(self.classes.count(), self.queue.len());
        pace.spend(steps + self.classes.take_steps(), WORK).await
    }

    /// Works out the moves of nodes, the smallest first, for about this many steps.
    pub(super) async fn explore(
        &mut self,
        steps: usize,
        pruner: &mut Pruner,
        pace: &mut Pace,
    ) -> Result<()> {
        let (nfa, end) = (self.nfa, pace.steps() + steps);
        let mut subset = Subset::new(nfa);
        while pace.steps() < end
            && let Some(Reverse((_, node))) = self.queue.pop()
        {
            subset.assign(nfa, self.classes.members(node));
            let mut steps = subset.greatest().len();
            if node != START
                && let Some(heir) = self.classes.replace(node, &subset)
            {
                self.nodes[node.index()].moves = Moves::ReplacedBy(heir);
                self.reach(heir);
            } else {
                let first = self.moves.len() as u32;
                steps += pruner.successors(nfa, subset.greatest(), |symbol, successor| {
                    let target = self.node_for(successor);
                    self.moves.push((symbol, target));
                });
                self.nodes[node.index()].moves = Moves::Known(first..self.moves.len() as u32);
            }
            self.account(steps, pace).await?;
        }
        Ok(())
    }

    fn node_for(&mut self, subset: &Subset) -> NodeId {
        let node = self.classes.node_for(subset, &self.suffixes);
        if node.index() == self.nodes.len() {
            let size = self.nfa.covered_count(self.classes.members(node)) as u32;
            self.nodes.push(Node {
                moves: Moves::Unknown,
                size,
                is_reachable: false,
                idle_revisions: 0,
            });
        }
        self.reach(node);
        node
    }

    /// Marks a node and all that it leads to as reachable, and queues those with unknown moves.
    fn reach(&mut self, node: NodeId) {
        if self.nodes[node.index()].is_reachable {
            return;
        }
        let mut pending = vec![node];
        while let Some(id) = pending.pop() {
            let node = &mut self.nodes[id.index()];
            if !std::mem::replace(&mut node.is_reachable, true) {
                node.idle_revisions = 0;
                if node.moves == Moves::Unknown {
                    self.queue.push(Reverse((node.size, id)));
                }
                pending.extend(self.moves(id).map(|(_, target)| target));
            }
        }
    }

    /// Restores the invariant after suffixes were added. Only the edges that lose one are redone.
    pub(super) async fn revise(&mut self, pruner: &mut Pruner, pace: &mut Pace) -> Result<()> {
        let old_words = std::mem::replace(&mut self.respected, self.suffixes.count()) / 64;
        self.classes.split(&self.suffixes, old_words);
        let mut table =
            vec![0; self.nfa.graph().symbol_count() * (self.suffixes.width() - old_words)];
        let mut faulty = Vec::new();
        for id in (0..self.nodes.len()).map(NodeId::new) {
            if self.places(id).is_empty() {
                continue;
            }
            let mut steps = self.find_faulty(id, old_words, &mut table, &mut faulty);
            let node = &mut self.nodes[id.index()];
            if !node.is_reachable {
                node.idle_revisions += 1;
                if !faulty.is_empty() || node.idle_revisions > MOST_IDLE_REVISIONS {
                    node.moves = Moves::Unknown;
                    faulty.clear();
                }
            } else if !faulty.is_empty() {
                let members = self.classes.members(id).to_vec();
                steps += pruner.successors(self.nfa, &members, |symbol, successor| {
                    if let Some(place) = faulty.pop_if(|place| self.moves[*place].0 == symbol) {
                        self.moves[place].1 = self.node_for(successor);
                    }
                });
            }
            self.account(steps, pace).await?;
        }
        self.nodes.iter_mut().for_each(|node| node.is_reachable = false);
        self.queue.clear();
        self.reach(START);
        self.account(self.nodes.len() + self.moves.len(), pace).await
    }

    /// Lists the places of the node's edges that lose a new suffix, the last first, and returns the
    /// steps taken. `table` has the new words of a signature for each symbol, and is left empty.
    fn find_faulty(
        &mut self,
        node: NodeId,
        old_words: usize,
        table: &mut [u64],
        faulty: &mut Vec<usize>,
    ) -> usize {
        let new_words = self.suffixes.width() - old_words;
        let words_of =
            |symbol: SymbolId| symbol.index() * new_words..(symbol.index() + 1) * new_words;
        let mut steps = 4 * self.places(node).len();
        for &member in self.classes.members(node) {
            let edges = self.nfa.graph().row(member);
            edges.iter().for_each(|edge| {
                self.suffixes.unite(&mut table[words_of(edge.symbol)], edge.target)
            });
            steps += edges.len() * new_words;
        }
        for place in self.places(node).rev() {
            let (symbol, target) = self.moves[place];
            let target = self.heir(target);
            self.moves[place].1 = target;
            let true_words = table[words_of(symbol)].iter_mut().map(std::mem::take);
            let kept_words = &self.classes.signature(target)[old_words..];
            if true_words.zip(kept_words).fold(0, |lost, (word, kept)| lost | word ^ kept) != 0 {
                faulty.push(place);
            }
        }
        steps
    }

    /// The hypothesis as a graph, with a state for each node.
    pub(super) fn to_graph(&self) -> Graph {
        let state = |node: NodeId| StateId::new(node.index());
        let (mut rows, mut colors) = (Lists::default(), Vec::new());
        for node in (0..self.nodes.len()).map(NodeId::new) {
            rows.push(self.moves(node).map(|(symbol, node)| Edge { symbol, target: state(node) }));
            let accepts_empty_word = self.classes.signature(self.heir(node))[0] & 1 == 1;
            colors.push(Color::from_accepting(accepts_empty_word));
        }
        Graph::new(rows, colors, vec![state(START)], self.nfa.graph().symbol_count())
    }
}
