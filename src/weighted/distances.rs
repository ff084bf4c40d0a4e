//! Each state's *distance*: the least cost of a path from it to the end of a word.
//!
//! A sweep lowers each state's distance to the best that its edges offer. One sweep settles a trie,
//! and a few settle most other automata, with no need for reverse edges. If they do not, Dijkstra's
//! algorithm finishes, so the time stays within O(m log n). Negative edges need [`negative`].

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::ops::Range;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use super::costs::{Costs, WORK};
use super::negative::{self, NegativeCycle};
use super::rounding::Rounding;
use crate::automaton::{StateId, Weight};
use crate::error::Result;
use crate::limits::Limits;
use crate::parallel;

/// Dijkstra's algorithm takes longer than this many sweeps.
const MOST_SWEEPS: usize = 20;

/// The distance of each state. It is infinite for dead and unreachable states, whose cycles
/// therefore do not count.
pub(super) fn distances(
    costs: Costs<'_>,
    is_reachable: &[bool],
    rounding: Rounding,
    limits: &Limits,
) -> Result<Result<Vec<f64>, NegativeCycle>> {
    let count = costs.dfa.state_count();
    let bounds = parallel::generate(count, |state| {
        let cost = costs.final_cost(StateId::new(state));
        AtomicU64::new(if is_reachable[state] { cost } else { f64::INFINITY }.to_bits())
    });
    let sweeper = Sweeper { costs, is_reachable, bounds };
    if sweeper.leads_only_forwards() {
        sweeper.sweep((0..count).rev());
    } else if costs.weights.edges.iter().any(|&weight| weight < Weight::ZERO) {
        drop(sweeper);
        return negative::distances(costs, is_reachable, rounding, limits);
    } else if !sweeper.settles(limits)? {
        sweeper.finish_by_dijkstra(limits)?;
    }
    Ok(Ok(sweeper.bounds.into_iter().map(|bits| f64::from_bits(bits.into_inner())).collect()))
}

struct Sweeper<'a> {
    costs: Costs<'a>,
    is_reachable: &'a [bool],
    /// The bits of the cost of the best path so far. Whichever of another thread's values a thread
    /// sees, the bounds end at the least costs, so the result does not depend on timing.
    bounds: Vec<AtomicU64>,
}

impl Sweeper<'_> {
    #[inline]
    fn bound(&self, state: StateId) -> f64 {
        f64::from_bits(self.bounds[state.index()].load(Relaxed))
    }

    /// Says whether `cost` was better.
    #[inline]
    fn lower(&self, state: StateId, cost: f64) -> bool {
        let is_better = cost < self.bound(state);
        if is_better {
            self.bounds[state.index()].store(cost.to_bits(), Relaxed);
        }
        is_better
    }

    /// Whether every edge leads to a later state, as in a trie.
    fn leads_only_forwards(&self) -> bool {
        let dfa = self.costs.dfa;
        let offsets = dfa.rows().offsets();
        parallel::all(&parallel::pieces(dfa.state_count(), dfa.size()), |states| {
            // An edge leads forwards exactly if it stands before the row of its target.
            let edges = (offsets[states.start]..).zip(dfa.rows().items_of(states));
            edges.fold(true, |all, (at, edge)| all & (at < offsets[edge.target.index()]))
        })
    }

    /// Takes the best that the edges of a state offer, and says whether that was better.
    #[inline]
    fn improve(&self, state: StateId) -> bool {
        self.is_reachable[state.index()] && {
            let offers = self.costs.row(state).map(|(edge, cost)| cost + self.bound(edge.target));
            let least = |best: f64, offer: f64| if offer < best { offer } else { best };
            self.lower(state, offers.fold(f64::INFINITY, least))
        }
    }

    /// Says whether any state improved.
    fn sweep(&self, states: impl Iterator<Item = usize>) -> bool {
        states.fold(false, |any, state| any | self.improve(StateId::new(state)))
    }

    /// Sweeps on all cores, backwards and forwards in turn. Says whether that settled all states.
    fn settles(&self, limits: &Limits) -> Result<bool> {
        let shares = parallel::shares(self.costs.dfa.state_count(), self.costs.dfa.size());
        for round in 0..MOST_SWEEPS {
            limits.check_time(WORK)?;
            let sweep = |states: Range<usize>| {
                if round % 2 == 0 { self.sweep(states.rev()) } else { self.sweep(states) }
            };
            if !parallel::map(shares.clone(), sweep).contains(&true) {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// After a sweep, only edges into the states that it improved can offer anything better.
    fn finish_by_dijkstra(&self, limits: &Limits) -> Result<()> {
        let incoming = self.costs.incoming(self.is_reachable);
        let entry = |state: StateId| Reverse((sortable(self.bound(state)), state));
        let improved = self.costs.dfa.states().filter(|&state| self.improve(state));
        let mut queue: BinaryHeap<_> = improved.map(entry).collect();
        let mut steps = 0_usize;
        while let Some(taken @ Reverse((_, state))) = queue.pop() {
            if taken != entry(state) {
                continue;
            }
            steps += 1;
            if steps.is_multiple_of(1 << 16) {
                limits.check_time(WORK)?;
            }
            for &(source, weight) in &incoming[state.index()] {
                if self.lower(source, f64::from(weight) + self.bound(state)) {
                    queue.push(entry(source));
                }
            }
        }
        Ok(())
    }
}

/// An integer that sorts as the cost does.
fn sortable(cost: f64) -> i64 {
    let bits = cost.to_bits() as i64;
    if bits < 0 { bits ^ i64::MAX } else { bits }
}
