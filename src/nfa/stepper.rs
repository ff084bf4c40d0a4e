//! Moves sets of states through a graph, one symbol at a time.

use fixedbitset::FixedBitSet;

use crate::automaton::{Graph, StateId, SymbolId};

/// Every set that it returns is sorted and closed under epsilon. A step costs what the edges of
/// the set cost, not what the graph does.
pub(crate) struct Stepper<'a> {
    closure: Closure<'a>,
    /// The targets found so far on each symbol. Empty between calls.
    targets: Vec<Vec<StateId>>,
    symbols: Vec<SymbolId>,
    /// Closures grow here, so that each symbol's list need not have room for one.
    set: Vec<StateId>,
}

impl<'a> Stepper<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        let is_member = FixedBitSet::with_capacity(graph.state_count());
        let closure = Closure { graph, has_epsilon: graph.has_epsilon(), is_member };
        Self { closure, targets: Vec::new(), symbols: Vec::new(), set: Vec::new() }
    }

    pub(crate) fn graph(&self) -> &'a Graph {
        self.closure.graph
    }

    /// Where the empty word leads.
    pub(crate) fn start(&mut self) -> Vec<StateId> {
        self.closed(self.graph().starts().to_vec())
    }

    /// Where `symbol` leads from `states`.
    pub(crate) fn step(&mut self, states: &[StateId], symbol: SymbolId) -> Vec<StateId> {
        let edges = states.iter().flat_map(|&state| self.graph().row_on(state, symbol));
        self.closed(edges.map(|edge| edge.target).collect())
    }

    /// These states, and all that epsilon edges lead to.
    pub(crate) fn closed(&mut self, mut states: Vec<StateId>) -> Vec<StateId> {
        self.closure.close(&mut states);
        states
    }

    /// Calls `visit` with each symbol that leads anywhere from `states`, in order, and where it leads.
    pub(crate) fn successors<E>(
        &mut self,
        states: &[StateId],
        mut visit: impl FnMut(SymbolId, &[StateId]) -> Result<(), E>,
    ) -> Result<(), E> {
        let graph = self.graph();
        self.targets.resize_with(graph.symbol_count(), Vec::new);
        for &state in states {
            for edge in graph.row(state) {
                // Epsilon has no list.
                let Some(targets) = self.targets.get_mut(edge.symbol.index()) else { break };
                if targets.is_empty() {
                    self.symbols.push(edge.symbol);
                }
                targets.push(edge.target);
            }
        }
        self.symbols.sort_unstable();
        let mut outcome = Ok(());
        for symbol in self.symbols.drain(..) {
            self.set.clear();
            self.set.append(&mut self.targets[symbol.index()]);
            if outcome.is_ok() {
                self.closure.close(&mut self.set);
                outcome = visit(symbol, &self.set);
            }
        }
        outcome
    }
}

struct Closure<'a> {
    graph: &'a Graph,
    has_epsilon: bool,
    /// All clear between calls.
    is_member: FixedBitSet,
}

impl Closure<'_> {
    /// Removes repeats, adds what epsilon edges lead to, and sorts.
    fn close(&mut self, states: &mut Vec<StateId>) {
        // From this density on, reading the marks in order is quicker than sorting.
        const STATES_PER_MEMBER: usize = 256;
        if !self.has_epsilon && states.is_sorted_by(|a, b| a < b) {
            return;
        }
        states.retain(|state| !self.is_member.put(state.index()));
        let mut done = 0;
        while self.has_epsilon && done < states.len() {
            let row = self.graph.row(states[done]).iter().rev();
            let targets = row.take_while(|edge| edge.symbol == SymbolId::EPSILON);
            states.extend(
                targets.map(|edge| edge.target).filter(|state| !self.is_member.put(state.index())),
            );
            done += 1;
        }
        if states.len() * STATES_PER_MEMBER >= self.graph.state_count() {
            states.clear();
            states.extend(self.is_member.ones().map(StateId::new));
            self.is_member.clear();
        } else {
            states.iter().for_each(|state| self.is_member.remove(state.index()));
            states.sort_unstable();
        }
    }
}
