//! Orders of states. In a DFA, the breadth-first order is that of the first word to each state:
//! shorter words first, and then by their symbols.

use super::{Link, Stepper};
use crate::automaton::{Dfa, Edge, Graph, Lists, StateId, SymbolId, positions};
use crate::error::Result;

/// The reachable states renumbered in breadth-first order, and each old state's new number.
pub(crate) fn breadth_first(graph: Graph) -> (Graph, Vec<StateId>) {
    let order = graph.breadth_first_order(graph.starts());
    let numbers = positions(&order, graph.state_count());
    let is_unchanged = order.len() == graph.state_count() && order.is_sorted();
    (if is_unchanged { graph } else { graph.mapped(&order, &numbers) }, numbers)
}

/// For each state of `dfa`, which is numbered breadth-first, the states of `nfa` that the first word
/// to it leads to. `check` sees each set before it is kept.
pub(crate) fn first_subsets(
    nfa: &Graph,
    dfa: Dfa<'_>,
    mut check: impl FnMut(&[StateId]) -> Result<()>,
) -> Result<Lists<StateId>> {
    let mut stepper = Stepper::new(nfa);
    let mut subsets = Lists::default();
    let start = stepper.start();
    check(&start)?;
    subsets.push(start);
    for (source, edge) in dfa.edges() {
        if edge.target.index() == subsets.len() {
            let subset = stepper.step(&subsets[source.index()], edge.symbol);
            check(&subset)?;
            subsets.push(subset);
        }
    }
    Ok(subsets)
}

/// The first word to a state of `dfa`, which is numbered breadth-first.
pub(crate) fn first_word(dfa: Dfa<'_>, state: StateId) -> Vec<SymbolId> {
    let links = Link::firsts(dfa);
    links[state.index()].word(|state| links[state])
}

/// A distinct rank for each state, which is less than those of the states that `edges` lead it to,
/// except within a cycle: the later a depth-first search is done with a state, the lower its rank.
pub(super) fn topological_ranks<'a>(
    graph: &Graph,
    edges: impl Fn(StateId) -> &'a [Edge],
) -> Vec<u32> {
    let mut ranks = vec![0; graph.state_count()];
    let mut rank = graph.state_count() as u32;
    let mut is_seen = vec![false; graph.state_count()];
    let mut is_new = |state: StateId| !std::mem::replace(&mut is_seen[state.index()], true);
    let mut path = Vec::new();
    for root in graph.starts().iter().copied().chain(graph.states()) {
        path.extend(is_new(root).then(|| (root, edges(root).iter())));
        while let Some((state, onward)) = path.last_mut() {
            match onward.find(|edge| is_new(edge.target)) {
                Some(edge) => path.push((edge.target, edges(edge.target).iter())),
                None => {
                    rank -= 1;
                    ranks[state.index()] = rank;
                    path.pop();
                }
            }
        }
    }
    ranks
}
