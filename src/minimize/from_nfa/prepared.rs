//! An NFA in the form that learning, pruning and reversing need, and the way back from their DFAs.

use std::borrow::Cow;

use foldhash::HashMap;

use crate::automaton::{Edge, Graph, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limits;
use crate::nfa::{self, Failure, Pace, Stepper};

pub(super) struct Prepared {
    /// Trim and free of epsilon. Tokens are last symbols, symbols that act alike are one, and states
    /// are numbered breadth-first, so that the numbering of the input hardly matters.
    pub graph: Graph,
    /// For each of its symbols, those that it stands for.
    symbols: Lists<SymbolId>,
}

impl Prepared {
    /// `None` if the NFA accepts nothing.
    pub(super) async fn new(input: &Graph, pace: &mut Pace) -> Result<Option<Self>> {
        let mut graph = trimmed(&plain(input));
        if graph.state_count() == 0 {
            return Ok(None);
        }
        if graph.has_epsilon() {
            graph = trimmed(&nfa::without_epsilon(&graph, pace).await?);
        }
        let (graph, symbols) = with_symbols_merged(graph);
        Ok(Some(Self { graph: nfa::breadth_first(graph).0, symbols }))
    }

    /// Turns the minimal DFA of the prepared graph into that of `input`.
    pub(super) fn restore(
        &self,
        dfa: Graph,
        input: &Graph,
        limits: &Limits,
    ) -> Result<Graph, Failure> {
        if self.symbols.items().len() == self.symbols.len() {
            return with_tokens(dfa, input);
        }
        let alike = |edge: Edge| &self.symbols[edge.symbol.index()];
        let edge_count = dfa.edges().map(|(_, edge)| alike(edge).len()).sum();
        limits.check_growth(edge_count, "the minimal DFA")?;
        let edges = dfa.edges().flat_map(|(source, edge)| {
            alike(edge).iter().map(move |&symbol| (source, Edge { symbol, ..edge }))
        });
        let (colors, starts) = (dfa.colors().to_vec(), dfa.starts().to_vec());
        with_tokens(Graph::from_edges(edges, colors, starts, self.symbols.items().len()), input)
    }
}

/// The graph with its tokens, if it has any, as last symbols.
pub(super) fn plain(input: &Graph) -> Cow<'_, Graph> {
    if nfa::has_tokens(input) {
        Cow::Owned(nfa::tokens_as_symbols(input))
    } else {
        Cow::Borrowed(input)
    }
}

/// Turns the minimal DFA of [`plain`] into that of `input`. If words have two tokens, it reports the
/// first of them, as the subset construction does.
pub(super) fn with_tokens(dfa: Graph, input: &Graph) -> Result<Graph, Failure> {
    if !nfa::has_tokens(input) {
        return Ok(dfa);
    }
    let (dfa, _) = nfa::breadth_first(dfa);
    nfa::symbols_as_tokens(&dfa, input.symbol_count()).map_err(|clash| {
        let mut stepper = Stepper::new(input);
        let start = stepper.start();
        let word = nfa::first_word(dfa.expect_dfa(), clash.state);
        let states = word.into_iter().fold(start, |states, symbol| stepper.step(&states, symbol));
        let accepting = states.into_iter().filter(|&state| input.is_accepting(state));
        Failure::Clash(nfa::shared_color(input, accepting).expect_err("the word has two tokens"))
    })
}

fn trimmed(graph: &Graph) -> Graph {
    graph.restricted(&graph.useful())
}

/// The graph with only the first of the symbols that have the same edges, and each one's like.
fn with_symbols_merged(graph: Graph) -> (Graph, Lists<SymbolId>) {
    let pairs = graph.edges().map(|(source, edge)| (edge.symbol.index(), (source, edge.target)));
    let edges: Lists<(StateId, StateId)> = Lists::from_pairs(graph.symbol_count(), pairs);
    let mut numbers = HashMap::default();
    let number = |edges| {
        let next = numbers.len();
        *numbers.entry(edges).or_insert(next)
    };
    let merged: Vec<usize> = edges.iter().map(number).collect();
    let members = merged.iter().enumerate().map(|(symbol, &new)| (new, SymbolId::new(symbol)));
    let symbols = Lists::from_pairs(numbers.len(), members);
    if symbols.len() == graph.symbol_count() {
        return (graph, symbols);
    }
    let mut rows = Lists::default();
    for row in graph.rows().iter() {
        rows.push(row.iter().filter_map(|edge| {
            let new = merged[edge.symbol.index()];
            (symbols[new][0] == edge.symbol).then_some(Edge { symbol: SymbolId::new(new), ..*edge })
        }));
    }
    (Graph::new(rows, graph.colors().to_vec(), graph.starts().to_vec(), symbols.len()), symbols)
}
