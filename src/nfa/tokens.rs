//! A lexer as a plain acceptor: its words, each followed by one more symbol that names its token.
//! Algorithms that reverse an automaton know only acceptance, and so keep tokens this way.

use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId};

/// States keep their ids. One more, the last, is the only one that accepts.
pub(crate) fn tokens_as_symbols(graph: &Graph) -> Graph {
    let end = StateId::new(graph.state_count());
    let symbol_of = |color: Color| SymbolId::new(graph.symbol_count() + color.index());
    let endings = (graph.accepting_states())
        .map(|state| (state, Edge { symbol: symbol_of(graph.color(state)), target: end }));
    let mut colors = vec![Color::REJECTING; graph.state_count()];
    colors.push(Color::ACCEPTING);
    let greatest = graph.colors().iter().copied().max().unwrap_or_default();
    let symbol_count = symbol_of(greatest).index() + 1;
    Graph::from_edges(graph.edges().chain(endings), colors, graph.starts().to_vec(), symbol_count)
}

/// Undoes [`tokens_as_symbols`] for an epsilon-free graph with the same words. The state that
/// accepted stays, unreachable. It fails with the colors of a state that has two.
pub(crate) fn symbols_as_tokens(graph: &Graph, symbol_count: usize) -> Result<Graph, [Color; 2]> {
    let color_of = |edge: &Edge| Color::new(edge.symbol.index() - symbol_count);
    let (mut rows, mut colors) = (Lists::default(), Vec::new());
    for row in graph.rows().iter() {
        let (edges, endings) =
            row.split_at(row.partition_point(|edge| edge.symbol.index() < symbol_count));
        let ends =
            [endings.first(), endings.last()].map(|edge| edge.map(color_of).unwrap_or_default());
        if ends[0] != ends[1] {
            return Err(ends);
        }
        rows.push(edges.iter().copied());
        colors.push(ends[0]);
    }
    Ok(Graph::new(rows, colors, graph.starts().to_vec(), symbol_count))
}
