//! Makes an NFA smaller in polynomial time.
//!
//! After trimming and removing epsilon edges, a pass merges the states that are bisimilar or that
//! simulate each other, and drops each edge for which its source has a better one. Passes
//! alternate between the automaton and its reverse until neither shrinks. Each pass keeps the
//! language on its own; the two directions are never mixed within one.

use super::Stepper;
use super::bisimulation::bisimilar;
use super::simulation::Simulation;
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId, chosen, positions};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// A graph, and which state of the input each of its states descends from.
pub(crate) struct Reduced {
    pub graph: Graph,
    /// In order. A merged state descends from its first member.
    pub origins: Vec<StateId>,
    /// False if it was too large for simulation, so that only bisimulation was used.
    pub is_simulated: bool,
}

/// An epsilon-free NFA for the same words, with no more states. Colors other than plain acceptance
/// are lost; [`Plain`](super::Plain) keeps them.
pub(crate) fn reduce(graph: &Graph, limits: &Limits) -> Result<Reduced> {
    let mut reduced = Reduced::prepared(graph, limits)?;
    if reduced.graph.accepting_states().next().is_some() {
        // Bisimulation is cheap, and leaves less for simulation to do.
        reduced.in_both_directions(Reduced::merge_bisimilar);
        reduced.in_both_directions(Reduced::simulate);
    }
    Ok(reduced)
}

/// The part of [`reduce`] that suits a subset construction. Merging states with the same past
/// would save it no subsets.
pub(super) fn reduce_forwards(graph: &Graph, limits: &Limits) -> Result<Graph> {
    let mut reduced = Reduced::prepared(graph, limits)?;
    if reduced.graph.accepting_states().next().is_some() {
        reduced.merge_bisimilar();
        reduced.simulate();
    }
    Ok(reduced.graph)
}

impl Reduced {
    /// Trim and free of epsilon, or the one state of the empty language.
    fn prepared(graph: &Graph, limits: &Limits) -> Result<Self> {
        let mut reduced = Self::trimmed(graph);
        if reduced.graph.state_count() == 0 {
            reduced.graph = Graph::empty_language(graph.symbol_count());
            reduced.origins.push(graph.starts().first().copied().unwrap_or_default());
        } else if reduced.graph.has_epsilon() {
            reduced.graph = without_epsilon(&reduced.graph, limits)?;
            reduced.trim();
        }
        Ok(reduced)
    }

    /// Just the useful states; none at all for the empty language.
    fn trimmed(graph: &Graph) -> Self {
        let useful = graph.useful();
        Self { graph: graph.restricted(&useful), origins: chosen(&useful), is_simulated: true }
    }

    fn trim(&mut self) {
        let Self { graph, origins, .. } = Self::trimmed(&self.graph);
        self.origins = origins.iter().map(|state| self.origins[state.index()]).collect();
        self.graph = graph;
    }

    fn in_both_directions(&mut self, pass: fn(&mut Self)) {
        loop {
            let size = self.graph.size();
            for _ in 0..2 {
                pass(self);
                self.graph = self.graph.reversed();
            }
            if self.graph.size() == size {
                return;
            }
        }
    }

    fn merge_bisimilar(&mut self) {
        self.merge(&bisimilar(&self.graph));
    }

    fn simulate(&mut self) {
        match self.is_simulated.then(|| Simulation::new(&self.graph)).flatten() {
            Some(simulation) => {
                self.graph = pruned(&self.graph, &simulation);
                self.merge(&simulation.similar());
                self.trim();
            }
            None => self.is_simulated = false,
        }
    }

    /// Replaces each state by `firsts[state]`, an earlier state with the same future, or itself.
    fn merge(&mut self, firsts: &[StateId]) {
        let graph = &self.graph;
        let kept: Vec<_> = graph.states().filter(|&state| firsts[state.index()] == state).collect();
        if kept.len() == graph.state_count() {
            return;
        }
        let numbers = positions(&kept, graph.state_count());
        let map: Vec<_> = firsts.iter().map(|first| numbers[first.index()]).collect();
        self.origins = kept.iter().map(|state| self.origins[state.index()]).collect();
        self.graph = graph.mapped(&kept, &map);
    }
}

/// Without the edges and start marks whose target is simulated by that of a sibling.
fn pruned(graph: &Graph, simulation: &Simulation) -> Graph {
    let mut rows = Lists::default();
    for row in graph.rows().iter() {
        rows.push(row.chunk_by(|a, b| a.symbol == b.symbol).flat_map(|siblings| {
            let targets = || siblings.iter().map(|edge| edge.target);
            siblings
                .iter()
                .copied()
                .filter(move |edge| !simulation.is_redundant(edge.target, targets()))
        }));
    }
    let starts = simulation.needed(graph.starts()).collect();
    Graph::new(rows, graph.colors().to_vec(), starts, graph.symbol_count())
}

/// Each state takes over the edges and acceptance of its closure. One that only epsilon edges
/// enter is left without edges, for trimming to remove.
fn without_epsilon(graph: &Graph, limits: &Limits) -> Result<Graph> {
    let is_real = |edge: &Edge| edge.symbol != SymbolId::EPSILON;
    let mut is_entered: Vec<_> = graph.states().map(|state| graph.is_start(state)).collect();
    for edge in graph.rows().items().iter().filter(|edge| is_real(edge)) {
        is_entered[edge.target.index()] = true;
    }
    let mut stepper = Stepper::new(graph);
    let (mut rows, mut colors, mut row) = (Lists::default(), Vec::new(), Vec::new());
    // Edges that are only passed count too, since long epsilon paths cost time if not memory.
    let mut passed = 0;
    for state in graph.states() {
        let closure =
            stepper.closed(is_entered[state.index()].then_some(state).into_iter().collect());
        row.extend(closure.iter().flat_map(|&member| graph.row(member)).copied());
        passed += row.len();
        limits.check(Limit::Transitions, passed, "removing epsilon transitions")?;
        row.retain(is_real);
        row.sort_unstable();
        row.dedup();
        limits.check_growth(rows.items().len() + row.len(), "removing epsilon transitions")?;
        rows.push(row.drain(..));
        colors
            .push(Color::from_accepting(closure.iter().any(|&member| graph.is_accepting(member))));
    }
    Ok(Graph::new(rows, colors, graph.starts().to_vec(), graph.symbol_count()))
}
