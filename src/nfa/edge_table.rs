//! The edges of a state as bits, so that a subset's successors come from uniting a few words.

use crate::automaton::{Graph, Lists, SymbolId};
use crate::bits::{self, Chunk};

/// For each state, its edges as bits of a table that has a row of `width` words for each symbol.
/// Epsilon edges are left out.
pub(super) fn edge_table(graph: &Graph, width: usize) -> Lists<Chunk> {
    let (mut rows, mut row) = (Lists::default(), Vec::new());
    for edges in graph.rows().iter() {
        for edge in edges.iter().take_while(|edge| edge.symbol != SymbolId::EPSILON) {
            bits::append(&mut row, edge.symbol.index() * width * 64 + edge.target.index());
        }
        rows.push(row.drain(..));
    }
    rows
}
