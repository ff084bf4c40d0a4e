//! The tests that tell subsets apart: suffixes, each known only by the states that accept it.
//!
//! A *signature* has one bit for each suffix. That of a state says which suffixes it accepts, and
//! that of a subset is the union of its members'. The first suffix is the empty word.

use std::cmp::Reverse;

use crate::automaton::{Graph, Lists, StateId, SymbolId};
use crate::bits;

pub(super) struct Suffixes {
    count: usize,
    /// The words in a signature.
    width: usize,
    /// The signatures of all the states, one after the other.
    signatures: Vec<u64>,
    /// The source and target of the edges on each symbol.
    edges: Lists<(StateId, StateId)>,
}

impl Suffixes {
    pub(super) fn new(nfa: &Graph) -> Self {
        let edges = nfa.edges().map(|(source, edge)| (edge.symbol.index(), (source, edge.target)));
        Self {
            count: 1,
            width: 1,
            signatures: nfa.states().map(|state| nfa.is_accepting(state).into()).collect(),
            edges: Lists::from_pairs(nfa.symbol_count(), edges),
        }
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn width(&self) -> usize {
        self.width
    }

    pub(super) fn bytes(&self) -> usize {
        // They are held twice while they widen.
        2 * size_of_val(&self.signatures[..]) + size_of_val(self.edges.items())
    }

    #[inline]
    fn signature(&self, state: StateId) -> &[u64] {
        &self.signatures[state.index() * self.width..][..self.width]
    }

    /// Adds the signature of `state` to `signature`, which may lack its first words.
    #[inline]
    pub(super) fn unite(&self, signature: &mut [u64], state: StateId) {
        let end = (state.index() + 1) * self.width;
        bits::unite(signature, &self.signatures[end - signature.len()..end]);
    }

    /// Adds `symbol` followed by the suffix with this number, and returns the steps taken.
    pub(super) fn add_longer(&mut self, symbol: SymbolId, suffix: usize) -> usize {
        let new = self.make_room();
        let bit = |state: StateId, suffix: usize| state.index() * self.width * 64 + suffix;
        for &(source, target) in &self.edges[symbol.index()] {
            let is_accepted = bits::contains(&self.signatures, bit(target, suffix));
            self.signatures[bit(source, new) / 64] |= u64::from(is_accepted) << (new % 64);
        }
        self.edges[symbol.index()].len()
    }

    /// Adds a suffix, given whether each state accepts it.
    pub(super) fn add(&mut self, is_accepted: impl Iterator<Item = bool>) {
        let new = self.make_room();
        for (signature, is_accepted) in self.signatures.chunks_mut(self.width).zip(is_accepted) {
            signature[new / 64] |= u64::from(is_accepted) << (new % 64);
        }
    }

    /// The number of a new suffix, which no state accepts yet.
    fn make_room(&mut self) -> usize {
        if self.count == self.width * 64 {
            let mut wider =
                Vec::with_capacity(self.signatures.len() / self.width * (self.width + 1));
            for signature in self.signatures.chunks(self.width) {
                wider.extend_from_slice(signature);
                wider.push(0);
            }
            (self.signatures, self.width) = (wider, self.width + 1);
        }
        self.count += 1;
        self.count - 1
    }

    /// Some of `states` that still have their `signature`, in order. Those that accept the most
    /// suffixes are tried first, so that different subsets tend to keep the same few.
    pub(super) fn sufficient(&self, states: &[StateId], signature: &[u64]) -> Vec<StateId> {
        let accepted =
            |state| self.signature(state).iter().map(|word| word.count_ones()).sum::<u32>();
        let mut states = states.to_vec();
        states.sort_by_cached_key(|&state| Reverse(accepted(state)));
        let (mut lacking, mut is_first) = (signature.to_vec(), true);
        states.retain(|&state| {
            let own = self.signature(state);
            let adds = own.iter().zip(&lacking).any(|(has, lacks)| has & lacks != 0);
            lacking.iter_mut().zip(own).for_each(|(lacks, has)| *lacks &= !has);
            std::mem::take(&mut is_first) || adds
        });
        states.sort_unstable();
        states
    }
}
