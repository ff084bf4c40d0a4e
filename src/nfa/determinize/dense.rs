//! Subsets of a middling NFA as rows of bits. A step sets one bit for each edge, and needs neither
//! sorting nor a search for repeats.

use super::construction::Moves;
use crate::automaton::{Graph, StateId, SymbolId};
use crate::bits::{members, ones};
use crate::error::Result;
use crate::nfa::Stepper;
use crate::nfa::sets::{Sets, Slices};

/// Beyond this, small subsets would waste too much as bits.
const MOST_STATES: usize = 1 << 10;
/// Every step looks through a row for each symbol.
const MOST_WORDS: usize = 1 << 10;

pub(super) struct Dense<'a> {
    stepper: Stepper<'a>,
    /// A row for each symbol and one for epsilon.
    successors: Vec<u64>,
    /// The closure of each state, or nothing if no state has an epsilon edge.
    closures: Slices<u64>,
    with_epsilon: Vec<u64>,
    accepting: Vec<u64>,
}

fn to_words(graph: &Graph, states: impl IntoIterator<Item = StateId>) -> Vec<u64> {
    let mut words = vec![0; graph.state_count().div_ceil(64)];
    states.into_iter().for_each(|state| words[state.index() / 64] |= 1 << (state.index() % 64));
    words
}

impl<'a> Dense<'a> {
    /// `None` if the graph has too many states or symbols.
    pub(super) fn new(graph: &'a Graph) -> Option<Self> {
        let word_count = graph.state_count().div_ceil(64) * (graph.symbol_count() + 1);
        if graph.state_count() > MOST_STATES || word_count > MOST_WORDS {
            return None;
        }
        let mut stepper = Stepper::new(graph);
        let mut closures = Slices::default();
        if graph.has_epsilon() {
            graph
                .states()
                .for_each(|state| closures.push(&to_words(graph, stepper.closed(vec![state]))[..]));
        }
        let has_epsilon = |&state: &StateId| !graph.row_on(state, SymbolId::EPSILON).is_empty();
        Some(Self {
            stepper,
            successors: vec![0; word_count],
            closures,
            with_epsilon: to_words(graph, graph.states().filter(has_epsilon)),
            accepting: to_words(graph, graph.accepting_states()),
        })
    }
}

impl Moves for Dense<'_> {
    type Sets = Slices<u64>;

    fn push_start(&mut self, sets: &mut Self::Sets) {
        sets.push(&to_words(self.stepper.graph(), self.stepper.start()));
    }

    fn visit_successors(
        &mut self,
        set: &[u64],
        mut visit: impl FnMut(SymbolId, &[u64]) -> Result<()>,
    ) -> Result<()> {
        let (graph, width) = (self.stepper.graph(), set.len());
        self.successors.fill(0);
        members(set.iter().copied()).map(StateId::new).for_each(|state| {
            for edge in graph.row(state) {
                let (row, target) =
                    (edge.symbol.index().min(graph.symbol_count()), edge.target.index());
                self.successors[row * width + target / 64] |= 1 << (target % 64);
            }
        });
        let rows = self.successors.chunks_mut(width).take(graph.symbol_count());
        for (symbol, row) in rows.enumerate().filter(|(_, row)| row.iter().any(|&word| word != 0)) {
            for at in 0..width {
                for bit in ones(row[at] & self.with_epsilon[at]) {
                    let closure = self.closures.set(at * 64 + bit);
                    row.iter_mut().zip(closure).for_each(|(word, more)| *word |= more);
                }
            }
            visit(SymbolId::new(symbol), row)?;
        }
        Ok(())
    }

    fn accepting_members(&self, set: &[u64]) -> impl Iterator<Item = StateId> {
        members(set.iter().zip(&self.accepting).map(|(word, accepting)| word & accepting))
            .map(StateId::new)
    }
}
