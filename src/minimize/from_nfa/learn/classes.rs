//! The nodes of the hypothesis as subsets of the NFA, sorted into *classes* by their signatures.

use super::antichain::{Antichain, NodeId, Search};
use super::suffixes::Suffixes;
use crate::automaton::{StateId, id};
use crate::nfa::{SetTable, Sets, Slices, SortedLists, Subset};

id! {
    /// The nodes with one signature.
    ClassId
}

/// Hashing a signature and fetching its class take this many steps.
const STEPS_PER_LOOKUP: usize = 24;

pub(super) struct Classes {
    /// The greatest members of each node.
    sets: SortedLists,
    class_of: Vec<ClassId>,
    signatures: SetTable<Slices<u64>>,
    antichains: Vec<Antichain>,
    /// A class with this many nodes gets no more whole subsets, but only thinned ones.
    most_whole: usize,
    signature: Vec<u64>,
    search: Search,
}

impl Classes {
    pub(super) fn new(most_whole: usize) -> Self {
        Self {
            sets: SortedLists::default(),
            class_of: Vec::new(),
            signatures: SetTable::new(),
            antichains: Vec::new(),
            most_whole,
            signature: Vec::new(),
            search: Search::default(),
        }
    }

    pub(super) fn count(&self) -> usize {
        self.antichains.len()
    }

    pub(super) fn bytes(&self) -> usize {
        const BYTES_PER_NODE: usize = 32;
        const BYTES_PER_CLASS: usize = 192;
        // The signatures are held twice while classes split.
        2 * (self.sets.bytes() + self.signatures.peak_bytes())
            + self.class_of.len() * BYTES_PER_NODE
            + self.count() * BYTES_PER_CLASS
    }

    /// The work since the last call.
    pub(super) fn take_steps(&mut self) -> usize {
        std::mem::take(&mut self.search.steps)
    }

    #[inline]
    pub(super) fn members(&self, node: NodeId) -> &[StateId] {
        self.sets.set(node.index())
    }

    #[inline]
    pub(super) fn class(&self, node: NodeId) -> ClassId {
        self.class_of[node.index()]
    }

    #[inline]
    pub(super) fn signature(&self, node: NodeId) -> &[u64] {
        self.signatures.sets().set(self.class(node).index())
    }

    /// A node below `subset` with the same signature: an old one if there is one, or else the next.
    pub(super) fn node_for(&mut self, subset: &Subset, suffixes: &Suffixes) -> NodeId {
        self.signature.clear();
        self.signature.resize(suffixes.width(), 0);
        subset.greatest().iter().for_each(|&state| suffixes.unite(&mut self.signature, state));
        self.search.steps += subset.greatest().len() * (2 + suffixes.width() / 2);
        let class = self.class_of_signature();
        let antichain = &mut self.antichains[class.index()];
        if let Some(node) = antichain.find_below(subset, None, &self.sets, &mut self.search) {
            return node;
        }
        if antichain.len() < self.most_whole {
            self.sets.push(subset.greatest());
        } else {
            self.sets.push(&suffixes.sufficient(subset.greatest(), &self.signature));
        }
        let node = NodeId::new(self.class_of.len());
        self.class_of.push(class);
        antichain.insert(node, &self.sets);
        node
    }

    /// Takes `node`, which is `subset`, out of its class if another node there lies below it, and
    /// returns that one.
    pub(super) fn replace(&mut self, node: NodeId, subset: &Subset) -> Option<NodeId> {
        let antichain = &mut self.antichains[self.class_of[node.index()].index()];
        let heir = antichain.find_below(subset, Some(node), &self.sets, &mut self.search)?;
        antichain.remove(node, &self.sets);
        Some(heir)
    }

    fn class_of_signature(&mut self) -> ClassId {
        self.search.steps += STEPS_PER_LOOKUP;
        let class = self.signatures.intern(&self.signature, self.signatures.hash(&self.signature));
        if class == self.antichains.len() {
            self.antichains.push(Antichain::default());
        }
        ClassId::new(class)
    }

    /// Extends the signatures to new suffixes. Their first `old_words` stay as they are.
    pub(super) fn split(&mut self, suffixes: &Suffixes, old_words: usize) {
        let old_signatures = std::mem::replace(&mut self.signatures, SetTable::new());
        let mut moved = Vec::new();
        for (old, mut antichain) in std::mem::take(&mut self.antichains).into_iter().enumerate() {
            // The class of the first node inherits the index, and the other nodes leave it.
            let mut first = None;
            antichain.retain(|node| {
                self.signature.clear();
                self.signature.extend_from_slice(old_signatures.sets().set(old));
                self.signature.resize(suffixes.width(), 0);
                for &member in self.sets.set(node.index()) {
                    suffixes.unite(&mut self.signature[old_words..], member);
                }
                self.search.steps += 2 * self.members(node).len();
                let class = self.class_of_signature();
                self.class_of[node.index()] = class;
                let stays = *first.get_or_insert(class) == class;
                moved.extend((!stays).then_some(node));
                stays
            });
            if let Some(class) = first {
                self.antichains[class.index()] = antichain;
            }
        }
        for node in moved {
            self.antichains[self.class_of[node.index()].index()].insert(node, &self.sets);
        }
    }
}
