//! The greatest forward simulation. `q` simulates `p` if it accepts as `p` does, and answers each
//! edge of `p` with an edge on the same symbol to a state that simulates the target. Then `q`
//! accepts every word that `p` accepts. Epsilon counts as a symbol like any other.

mod refinement;

use refinement::Refinement;

use super::Pace;
use crate::automaton::{Edge, Graph, Lists, StateId};
use crate::bits::{Chunk, Marks};
use crate::error::{Error, Result};
use crate::limits::Limit;

const WORK: &str = "simulation";

pub(crate) struct Simulation {
    /// For each state, the states that simulate it, itself included, in order.
    above: Vec<Vec<Chunk>>,
    bytes: usize,
}

impl Simulation {
    pub(crate) async fn new(graph: &Graph, pace: &mut Pace) -> Result<Self> {
        Ok(Self::within(graph, usize::MAX, pace).await?.expect("it has all the steps it needs"))
    }

    /// For callers that can do without: `None` if it takes too long or too much memory. Time is
    /// counted in steps, so that the result does not depend on the machine.
    pub(crate) async fn if_affordable(graph: &Graph, pace: &mut Pace) -> Result<Option<Self>> {
        // Some seconds.
        const MOST_STEPS: usize = 2_000_000_000;
        match Self::within(graph, MOST_STEPS, pace).await {
            Err(Error::Limit { limit: Limit::Memory, .. }) => Ok(None),
            outcome => outcome,
        }
    }

    async fn within(graph: &Graph, mut steps_left: usize, pace: &mut Pace) -> Result<Option<Self>> {
        let mut refinement = Refinement::new(graph);
        while let Some(steps) = refinement.advance() {
            let Some(left) = steps_left.checked_sub(steps) else { return Ok(None) };
            steps_left = left;
            pace.hold(refinement.bytes(), WORK)?;
            pace.spend(steps, WORK).await?;
        }
        let bytes = refinement.final_bytes();
        pace.hold(bytes, WORK)?;
        Ok(Some(Self { above: refinement.into_rows(), bytes }))
    }

    pub(crate) fn bytes(&self) -> usize {
        self.bytes
    }

    /// The states that simulate `state`.
    pub(crate) fn above(&self, state: StateId) -> impl Iterator<Item = StateId> {
        self.above[state.index()].iter().flat_map(|chunk| chunk.members()).map(StateId::new)
    }

    pub(crate) fn count_above(&self, state: StateId) -> usize {
        self.above[state.index()].iter().map(|chunk| chunk.len()).sum()
    }

    /// Whether one of `states` simulates `state`.
    #[inline]
    pub(crate) fn is_below_any(&self, state: StateId, states: &Marks) -> bool {
        let is_met = |chunk: &Chunk| chunk.bits & states.words()[chunk.at as usize] != 0;
        self.above[state.index()].iter().any(is_met)
    }

    /// Drops each of `states`, which are distinct, that another of them simulates. Of states that
    /// simulate each other, the first stays. `marks` is empty before and after.
    pub(crate) fn keep_greatest(&self, states: &mut Vec<StateId>, marks: &mut Marks) {
        if states.len() < 2 {
            return;
        }
        states.iter().for_each(|state| marks.insert(state.index()));
        for &state in states.iter().rev() {
            marks.remove(state.index());
            if !self.is_below_any(state, marks) {
                marks.insert(state.index());
            }
        }
        states.retain(|state| marks.contains(state.index()));
        marks.clear();
    }

    /// For each state, the first state that both simulates it and is simulated by it.
    fn similar(&self) -> Vec<StateId> {
        // Two states simulate each other just if the same states simulate them.
        let mut firsts = foldhash::HashMap::default();
        let rows = self.above.iter().enumerate();
        rows.map(|(state, row)| *firsts.entry(row).or_insert(StateId::new(state))).collect()
    }

    /// `graph` with each edge and start mark moved to the first state that is similar to its
    /// target, and dropped if the target of a sibling simulates that. The language stays the same.
    pub(super) async fn pruned(&self, graph: &Graph, pace: &mut Pace) -> Result<Graph> {
        let firsts = self.similar();
        let mut marks = Marks::new(graph.state_count());
        let mut prune = |states: &mut Vec<StateId>| {
            self.keep_greatest(states, &mut marks);
            states.iter_mut().for_each(|state| *state = firsts[state.index()]);
            states.sort_unstable();
        };
        let (mut rows, mut row, mut targets) = (Lists::default(), Vec::new(), Vec::new());
        for state in graph.states() {
            let mut steps = 0;
            for siblings in graph.row(state).chunk_by(|a, b| a.symbol == b.symbol) {
                targets.extend(siblings.iter().map(|edge| edge.target));
                steps +=
                    targets.iter().map(|target| self.above[target.index()].len()).sum::<usize>();
                prune(&mut targets);
                let symbol = siblings[0].symbol;
                row.extend(targets.drain(..).map(|target| Edge { symbol, target }));
            }
            rows.push(row.drain(..));
            pace.spend(steps, WORK).await?;
        }
        let mut starts = graph.starts().to_vec();
        prune(&mut starts);
        Ok(Graph::new(rows, graph.colors().to_vec(), starts, graph.symbol_count()))
    }
}
