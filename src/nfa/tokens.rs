//! A lexer as a plain acceptor: its words, each followed by one more symbol that names its token.
//! Algorithms that reverse an automaton know only acceptance, and keep tokens this way.

use std::borrow::Cow;

use crate::automaton::{Automaton, Color, Edge, Graph, Lists, Machine, Names, StateId, SymbolId};
use crate::error::{Error, ErrorKind, Result};
use crate::text::quoted;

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
            let symbol_count = self.automaton.graph().symbol_count();
            graph = symbols_as_tokens(&graph, symbol_count).map_err(|clash| {
                let [first, second] =
                    clash.colors.map(|color| describe_token(self.automaton, color));
                clash_error(format!("one word is accepted both with {first} and with {second}"))
            })?;
        }
        let names = origins.map_or_else(Names::numbers, |origins| {
            let kept = origins.iter().zip(is_kept).filter(|(_, is_kept)| *is_kept);
            self.automaton.names().select(kept.map(|(&origin, _)| origin))
        });
        Ok(self.automaton.with_graph(graph, names))
    }
}

pub(super) fn clash_error(problem: impl Into<String>) -> Error {
    let fix = "name the token that wins with `priority = TOKEN`, or discard the tokens with `language_only`";
    Error::unsupported(problem, fix).of_kind(ErrorKind::TokenClash)
}

/// The error for two states with different tokens that one word leads to.
pub(super) fn clash_between(automaton: &Automaton, states: [StateId; 2]) -> Error {
    let [first, second] = states.map(|state| {
        let token = describe_token(automaton, automaton.graph().color(state));
        format!("state {} with {token}", quoted(&automaton.name(state)))
    });
    clash_error(format!("one word leads to both {first} and {second}"))
}

/// The one color with which these states accept, or else the first two of them that differ.
#[inline]
pub(crate) fn shared_color(
    graph: &Graph,
    mut accepting: impl Iterator<Item = StateId>,
) -> Result<Color, [StateId; 2]> {
    let Some(first) = accepting.next() else { return Ok(Color::REJECTING) };
    match accepting.find(|&state| graph.color(state) != graph.color(first)) {
        Some(second) => Err([first, second]),
        None => Ok(graph.color(first)),
    }
}

/// `token "if"`, or `no token`.
fn describe_token(automaton: &Automaton, color: Color) -> String {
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

/// The first state that has edges for two tokens.
#[derive(Debug)]
pub(crate) struct TwoTokens {
    pub state: StateId,
    colors: [Color; 2],
}

/// Undoes [`tokens_as_symbols`] in a trim, epsilon-free graph for the same words. The symbols from
/// `symbol_count` on become colors, and the accepting states, in which they end, are left out.
pub(crate) fn symbols_as_tokens(graph: &Graph, symbol_count: usize) -> Result<Graph, TwoTokens> {
    let color_of = |edge: &Edge| Color::new(edge.symbol.index() - symbol_count);
    let (mut rows, mut colors) = (Lists::default(), Vec::new());
    for state in graph.states() {
        let row = graph.row(state);
        let (edges, endings) =
            row.split_at(row.partition_point(|edge| edge.symbol.index() < symbol_count));
        let ends =
            [endings.first(), endings.last()].map(|edge| edge.map_or(Color::REJECTING, color_of));
        if ends[0] != ends[1] {
            return Err(TwoTokens { state, colors: ends });
        }
        rows.push(edges.iter().copied());
        colors.push(ends[0]);
    }
    let is_kept: Vec<_> = graph.states().map(|state| !graph.is_accepting(state)).collect();
    Ok(Graph::new(rows, colors, graph.starts().to_vec(), symbol_count).restricted(&is_kept))
}

/// Whether any state accepts with a token or another output.
pub(crate) fn has_tokens(graph: &Graph) -> bool {
    graph.colors().iter().any(|color| color.output().is_some())
}
