//! A lexer as a plain acceptor: its words, each followed by one more symbol that names its token.
//! Algorithms that reverse an automaton know only acceptance, and keep tokens this way.

use std::borrow::Cow;

use crate::automaton::{Automaton, Color, Edge, Graph, Lists, Machine, Names, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::text::quoted;

pub(super) const CLASH_FIX: &str =
    "give each word one token, or discard the tokens with `language_only`";

/// An acceptor whose states only accept or reject.
pub(crate) struct Plain<'a> {
    automaton: &'a Automaton,
    /// For a lexer, one more state comes last and is the only one that accepts.
    graph: Cow<'a, Graph>,
}

impl<'a> Plain<'a> {
    pub(crate) fn new(automaton: &'a Automaton) -> Result<Self> {
        if automaton.machine() != Machine::Acceptor {
            return Err(Error::unsupported(
                "a Moore or Mealy machine has to stay deterministic, so it cannot become an NFA",
                "use `dfamin minimize`, or discard the outputs with `language_only`",
            ));
        }
        let mut graph = Cow::Borrowed(automaton.graph());
        if automaton.has_state_outputs() {
            graph = Cow::Owned(tokens_as_symbols(&graph));
        }
        Ok(Self { automaton, graph })
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    /// How many states a graph for these words has beyond those of the automaton made from it.
    pub(crate) fn extra_states(&self) -> usize {
        self.graph.state_count() - self.automaton.state_count()
    }

    /// The automaton of a trim, epsilon-free graph for the same words. Its states are named after
    /// their `origins`, or else numbered.
    pub(crate) fn restore(
        &self,
        mut graph: Graph,
        origins: Option<&[StateId]>,
    ) -> Result<Automaton> {
        let mut is_kept = vec![true; graph.state_count()];
        if self.extra_states() > 0 {
            graph.accepting_states().for_each(|end| is_kept[end.index()] = false);
            graph = self.symbols_as_tokens(&graph)?.restricted(&is_kept);
        }
        let names = origins.map_or_else(Names::numbers, |origins| {
            let kept = origins.iter().zip(is_kept).filter(|(_, is_kept)| *is_kept);
            self.automaton.names().select(kept.map(|(&origin, _)| origin))
        });
        Ok(self.automaton.with_graph(graph, names))
    }

    fn symbols_as_tokens(&self, graph: &Graph) -> Result<Graph> {
        let symbol_count = self.automaton.graph().symbol_count();
        let color_of = |edge: &Edge| Color::new(edge.symbol.index() - symbol_count);
        let (mut rows, mut colors) = (Lists::default(), Vec::new());
        for row in graph.rows().iter() {
            let (edges, endings) =
                row.split_at(row.partition_point(|edge| edge.symbol.index() < symbol_count));
            let ends = [endings.first(), endings.last()]
                .map(|edge| edge.map_or(Color::REJECTING, color_of));
            if ends[0] != ends[1] {
                let [first, second] = ends.map(|color| describe_token(self.automaton, color));
                let problem = format!("one word is accepted both with {first} and with {second}");
                return Err(Error::unsupported(problem, CLASH_FIX));
            }
            rows.push(edges.iter().copied());
            colors.push(ends[0]);
        }
        Ok(Graph::new(rows, colors, graph.starts().to_vec(), symbol_count))
    }
}

/// `token "if"`, or `no token`.
pub(super) fn describe_token(automaton: &Automaton, color: Color) -> String {
    let token = automaton.output_of(color);
    token.map_or("no token".to_owned(), |token| format!("token {}", quoted(token)))
}

/// The graph with an edge from each accepting state to a new last state, on a symbol for its color.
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
