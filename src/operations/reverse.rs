//! The words backwards.

use crate::automaton::{Automaton, Color, Edge, Graph, Names, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::minimize::MinimizeOptions;

const WORK: &str = "reversing";

/// The minimal DFA of the reversed words. A reversed word has the token that the word had.
///
/// ```
/// use dfamin::{MinimizeOptions, ReadOptions};
///
/// let automaton = dfamin::read_regex("ab+c", &ReadOptions::default())?.automaton;
/// let reversed = dfamin::reverse(&automaton, &MinimizeOptions::default())?;
/// assert!(dfamin::run(&reversed, &["c", "b", "a"]).accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// For a Moore or Mealy machine, weights or several entries, or if the work passes a limit.
pub fn reverse(automaton: &Automaton, options: &MinimizeOptions) -> Result<Automaton> {
    super::check_operand(automaton)?;
    let graph = automaton.graph();
    let reversed = if automaton.has_outputs() {
        automaton.with_graph(with_tokens(graph, &options.limits)?, Names::numbers())
    } else {
        automaton.with_graph(graph.reversed(), automaton.names().clone())
    };
    super::finish(&reversed, &[automaton], options)
}

/// The token is known at the start of a reversed word and needed at its end. So each token gets its
/// own reversed copy of the states that lead to it.
fn with_tokens(graph: &Graph, limits: &Limits) -> Result<Graph> {
    let incoming = graph.edges_into();
    let mut accepting: Vec<StateId> = graph.accepting_states().collect();
    accepting.sort_by_key(|&state| graph.color(state));
    let (mut edges, mut colors, mut starts) = (Vec::new(), Vec::new(), Vec::new());
    let mut copy_of = vec![StateId::NONE; graph.state_count()];
    for ends in accepting.chunk_by(|&a, &b| graph.color(a) == graph.color(b)) {
        let (first, mut copied) = (colors.len(), Vec::new());
        let mut copy = |state: StateId, copied: &mut Vec<StateId>| {
            if copy_of[state.index()] == StateId::NONE {
                copy_of[state.index()] = StateId::new(first + copied.len());
                copied.push(state);
            }
            copy_of[state.index()]
        };
        starts.extend(ends.iter().map(|&end| copy(end, &mut copied)));
        while let Some(&state) = copied.get(colors.len() - first) {
            let source = StateId::new(colors.len());
            colors.push(if graph.is_start(state) {
                graph.color(ends[0])
            } else {
                Color::REJECTING
            });
            let turned = incoming[state.index()].iter();
            edges.extend(turned.map(|edge| {
                (source, Edge { symbol: edge.symbol, target: copy(edge.source, &mut copied) })
            }));
            limits.check(Limit::States, first + copied.len(), WORK)?;
            limits.check_growth(edges.len(), WORK)?;
        }
        copied.iter().for_each(|state| copy_of[state.index()] = StateId::NONE);
    }
    Ok(Graph::from_edges(edges.into_iter(), colors, starts, graph.symbol_count()))
}
