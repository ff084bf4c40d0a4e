//! How a breadth-first search came to each of its nodes.

use crate::automaton::{Dfa, SymbolId};

/// The node before this one and the symbol from there.
#[derive(Clone, Copy)]
pub(crate) struct Link {
    parent: u32,
    symbol: SymbolId,
}

impl Link {
    /// The link of a node at which the search begins.
    pub(crate) const ROOT: Self = Self { parent: 0, symbol: SymbolId::EPSILON };

    #[inline]
    pub(crate) fn new(parent: usize, symbol: SymbolId) -> Self {
        Self { parent: parent as u32, symbol }
    }

    /// For each state of `dfa`, which is numbered breadth-first, the link of the first word to it.
    pub(crate) fn firsts(dfa: Dfa<'_>) -> Vec<Self> {
        let mut links = vec![Self::ROOT];
        for (source, edge) in dfa.edges() {
            if edge.target.index() == links.len() {
                links.push(Self::new(source.index(), edge.symbol));
            }
        }
        links
    }

    pub(crate) fn symbol(self) -> SymbolId {
        self.symbol
    }

    /// The word that ends with this link, given the link of each node.
    pub(crate) fn word(self, link_of: impl Fn(usize) -> Self) -> Vec<SymbolId> {
        let mut word = Vec::new();
        let mut link = self;
        while link.symbol != SymbolId::EPSILON {
            word.push(link.symbol);
            link = link_of(link.parent as usize);
        }
        word.reverse();
        word
    }
}
