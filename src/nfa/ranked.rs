//! An NFA that is ordered by simulation, and its subsets without the members that add nothing.

use super::edge_table::edge_table;
use super::{Pace, Simulation, bisimulation};
use crate::automaton::{Graph, Lists, StateId, SymbolId, chosen, positions};
use crate::bits::{self, Chunk, Marks};
use crate::error::Result;

const WORK: &str = "pruning by simulation";

/// A trim, epsilon-free NFA in which a state comes before all the others that it simulates.
pub(crate) struct Ranked {
    graph: Graph,
    /// For each state, the states that it simulates, itself included.
    below: Lists<Chunk>,
    /// The [`edge_table`], whose width is two to the power of `width_shift`.
    targets: Lists<Chunk>,
    width_shift: u32,
    is_ordered: bool,
}

impl Ranked {
    /// With one state for all that simulate each other, and no edge that a better one makes needless.
    pub(crate) async fn new(graph: &Graph, pace: &mut Pace) -> Result<Self> {
        // States without edges, such as the ends of listed words, all simulate each other. With
        // many of them, it is far cheaper to merge them first than to write out all their pairs.
        const MANY_ENDS: usize = 256;
        let merged = match graph.rows().iter().filter(|row| row.is_empty()).count() {
            MANY_ENDS.. => bisimulation::merged(graph, pace).await?,
            _ => None,
        };
        let graph = merged.as_ref().map_or(graph, |(merged, _)| merged);
        let simulation = Simulation::new(graph, pace).await?;
        let pruned = simulation.pruned(graph, pace).await?;
        let mut kept = chosen(&pruned.reachable());
        // Whatever is above a state is above those below it too, and so is the state itself.
        kept.sort_by_cached_key(|&state| simulation.count_above(state));
        let numbers = positions(&kept, graph.state_count());
        let mut rows = vec![Vec::new(); kept.len()];
        let mut chunk_count = 0;
        for (lower, &state) in kept.iter().enumerate() {
            for upper in
                simulation.above(state).filter_map(|upper| numbers[upper.index()].to_option())
            {
                let row = &mut rows[upper.index()];
                chunk_count -= row.len();
                bits::append(row, lower);
                chunk_count += row.len();
            }
            pace.hold(simulation.bytes() + 3 * chunk_count * size_of::<Chunk>(), WORK)?;
            pace.spend(2 * simulation.count_above(state), WORK).await?;
        }
        let mut below = Lists::default();
        rows.into_iter().for_each(|row| below.push(row));
        Self::from_parts(pruned.mapped(&kept, &numbers), below, pace)
    }

    /// For a graph whose simulation is not known: each state is above only itself.
    pub(crate) fn unordered(graph: Graph, pace: &Pace) -> Result<Self> {
        let mut below = Lists::default();
        graph.states().for_each(|state| below.push([Chunk::of(state.index())]));
        Self::from_parts(graph, below, pace)
    }

    fn from_parts(graph: Graph, below: Lists<Chunk>, pace: &Pace) -> Result<Self> {
        let width = graph.state_count().div_ceil(64).next_power_of_two();
        // The table of a `Pruner` must fit, and its words be few enough to count in 32 bits.
        let words = width.saturating_mul(graph.symbol_count());
        pace.hold(if words <= u32::MAX as usize { words * 8 } else { usize::MAX }, WORK)?;
        let targets = edge_table(&graph, width);
        let pair_count: usize = below.items().iter().map(|chunk| chunk.len()).sum();
        let is_ordered = pair_count > graph.state_count();
        Ok(Self { graph, below, targets, width_shift: width.trailing_zeros(), is_ordered })
    }

    pub(crate) fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Its own size, and that of the table of one [`Pruner`].
    pub(crate) fn bytes(&self) -> usize {
        (self.graph.symbol_count() << self.width_shift) * size_of::<u64>()
            + size_of_val(self.graph.rows().items())
            + size_of_val(self.below.items())
            + size_of_val(self.targets.items())
    }

    /// Whether any state simulates another.
    pub(crate) fn is_ordered(&self) -> bool {
        self.is_ordered
    }

    /// How many states these states simulate.
    pub(crate) fn covered_count(&self, states: &[StateId]) -> usize {
        if !self.is_ordered {
            return states.len();
        }
        let mut covered = vec![0; self.graph.state_count().div_ceil(64)];
        states.iter().for_each(|&state| bits::unite_chunks(&mut covered, self.below(state)));
        covered.iter().map(|word| word.count_ones() as usize).sum()
    }

    /// The states that `state` simulates.
    #[inline]
    pub(crate) fn below(&self, state: StateId) -> &[Chunk] {
        &self.below[state.index()]
    }
}

/// A set of states of a [`Ranked`] NFA. It *covers* the states that one of its members simulates,
/// and accepts all that they accept.
pub(crate) struct Subset {
    greatest: Vec<StateId>,
    covered: Vec<u64>,
    /// How many words were united into `covered`.
    steps: usize,
}

impl Subset {
    pub(crate) fn new(nfa: &Ranked) -> Self {
        let covered = vec![0; nfa.graph.state_count().div_ceil(64)];
        Self { greatest: Vec::new(), covered, steps: 0 }
    }

    /// Makes it the set of these states, which are in order, and of which none simulates another.
    pub(crate) fn assign(&mut self, nfa: &Ranked, greatest: &[StateId]) {
        self.clear(nfa);
        greatest.iter().for_each(|&state| self.add(nfa, state));
    }

    /// The members that no other member simulates, in order.
    #[inline]
    pub(crate) fn greatest(&self) -> &[StateId] {
        &self.greatest
    }

    #[inline]
    pub(crate) fn covers(&self, state: StateId) -> bool {
        bits::contains(&self.covered, state.index())
    }

    #[inline]
    fn add(&mut self, nfa: &Ranked, state: StateId) {
        self.greatest.push(state);
        bits::unite_chunks(&mut self.covered, nfa.below(state));
        self.steps += 2 + nfa.below(state).len();
    }

    #[inline]
    fn clear(&mut self, nfa: &Ranked) {
        // Clearing all the words in a row is this many times as quick as picking them out.
        const WORDS_PER_STEP: usize = 8;
        if self.covered.len() <= self.steps * WORDS_PER_STEP {
            self.covered.fill(0);
        } else {
            let chunks = self.greatest.iter().flat_map(|&state| nfa.below(state));
            chunks.for_each(|chunk| self.covered[chunk.at as usize] = 0);
        }
        self.greatest.clear();
        self.steps = 0;
    }
}

/// Moves subsets through a [`Ranked`] NFA.
pub(crate) struct Pruner {
    /// The targets on each symbol. Empty between calls.
    table: Marks,
    subset: Subset,
}

impl Pruner {
    pub(crate) fn new(nfa: &Ranked) -> Self {
        let table = Marks::new((nfa.graph.symbol_count() << nfa.width_shift) * 64);
        Self { table, subset: Subset::new(nfa) }
    }

    /// Visits each symbol that leads anywhere from `states`, in order, and where it leads. Returns
    /// the steps that it took.
    #[inline]
    pub(crate) fn successors(
        &mut self,
        nfa: &Ranked,
        states: &[StateId],
        mut visit: impl FnMut(SymbolId, &Subset),
    ) -> usize {
        let mut steps = self.table.words().len() / 64;
        for state in states {
            self.table.insert_chunks(&nfa.targets[state.index()]);
            steps += 2 * nfa.targets[state.index()].len();
        }
        let subset = &mut self.subset;
        let mut finish = |symbol, subset: &mut Subset| {
            if !subset.greatest.is_empty() {
                visit(SymbolId::new(symbol), subset);
                steps += subset.steps;
                subset.clear(nfa);
            }
        };
        let mut symbol = 0;
        // Targets come in order, so each comes after all that could cover it.
        self.table.drain(|chunk| {
            let row = chunk.at as usize >> nfa.width_shift;
            let at = chunk.at as usize - (row << nfa.width_shift);
            if row != symbol {
                finish(std::mem::replace(&mut symbol, row), subset);
            }
            while let uncovered @ 1.. = chunk.bits & !subset.covered[at] {
                subset.add(nfa, StateId::new(at * 64 + uncovered.trailing_zeros() as usize));
            }
        });
        finish(symbol, subset);
        steps
    }
}
