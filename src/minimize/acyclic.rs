//! Acyclic DFAs, in one pass from the leaves up (after Revuz, "Minimisation of acyclic deterministic
//! automata in linear time", 1992).
//!
//! Once the blocks of a state's successors are final, its color and its row say which block is its
//! own. A register of the rows seen so far finds that block. Time is O(n + m).

use std::ops::Range;

use foldhash::HashSet;

use super::Leaders;
use super::register::Register;
use crate::automaton::{Dfa, Edge, StateId};
use crate::parallel;

/// The blocks of the useful states, or `None` if they hold a cycle.
pub(super) fn refine(dfa: Dfa<'_>, is_useful: &[bool]) -> Option<Leaders> {
    if soon_meets_cycle(dfa, is_useful) {
        return None;
    }
    let pieces = parallel::pieces(dfa.state_count(), dfa.size());
    let leads_on =
        |state: usize| dfa.rows()[state].iter().any(|edge| is_useful[edge.target.index()]);
    // A last state accepts. Where there is none, there is a cycle.
    let is_last =
        |state: usize| (is_useful[state] & dfa.colors()[state].is_accepting()) && !leads_on(state);
    if parallel::all(&pieces, |mut piece| !piece.any(is_last)) {
        return None;
    }
    let mut blocks = parallel::generate(dfa.state_count(), |_| StateId::NONE);
    let pass = Pass { dfa, is_useful };
    let register = pass.backwards(&mut blocks).or_else(|| pass.depth_first(&mut blocks))?;
    Some(Leaders::from_images(blocks, register.len()))
}

/// Whether a short walk along each state's first useful edge comes back to a state. In a random
/// DFA it does after about √n steps, which is far sooner than a pass over all states would tell.
fn soon_meets_cycle(dfa: Dfa<'_>, is_useful: &[bool]) -> bool {
    let next = |&state: &StateId| {
        dfa.row(state).iter().map(|edge| edge.target).find(|target| is_useful[target.index()])
    };
    let walk = std::iter::successors(Some(dfa.start()), next);
    let mut seen = HashSet::default();
    !walk.take(4 * dfa.state_count().isqrt()).all(|state| seen.insert(state))
}

#[derive(Clone, Copy)]
struct Pass<'a> {
    dfa: Dfa<'a>,
    is_useful: &'a [bool],
}

impl Pass<'_> {
    /// For states that are numbered from the root down, as in a trie; `None` if they are not.
    /// Each thread does what it can of one range on its own, and the registers are then joined.
    fn backwards(self, blocks: &mut [StateId]) -> Option<Register> {
        let ranges = parallel::shares(self.dfa.state_count(), self.dfa.size());
        let parts = parallel::cut(blocks, ranges.iter().map(Range::len));
        let jobs = ranges.iter().map(|range| range.start).zip(parts).collect();
        let results = parallel::map(jobs, |(first, blocks)| self.within(first, blocks));
        let mut results = ranges.into_iter().zip(results).rev();
        let (mut register, _) = results.next()?.1?;
        for (range, result) in results {
            let (other, waiting) = result?;
            let numbers = register.absorb(&other);
            parallel::change_each(&mut blocks[range], |block| {
                *block = numbers.get(block.index()).copied().unwrap_or(StateId::NONE);
            });
            for state in waiting {
                blocks[state.index()] = self.add(state, 0, blocks, &mut register)?;
            }
        }
        Some(register)
    }

    /// Registers the states from `first` on that `blocks` has room for, and lists those that have
    /// to wait for a later one.
    fn within(self, first: usize, blocks: &mut [StateId]) -> Option<(Register, Vec<StateId>)> {
        let edge_count = self.dfa.rows().items_of(first..first + blocks.len()).len();
        let (mut register, mut waiting) =
            (Register::with_room(blocks.len(), edge_count), Vec::new());
        let states = (first..first + blocks.len()).rev().filter(|&state| self.is_useful[state]);
        for state in states.map(StateId::new) {
            let leads_back =
                |edge: &Edge| edge.target <= state && self.is_useful[edge.target.index()];
            match self.add(state, first, blocks, &mut register) {
                Some(block) => blocks[state.index() - first] = block,
                None if self.dfa.row(state).iter().any(leads_back) => return None,
                None => waiting.push(state),
            }
        }
        if first + blocks.len() < self.dfa.state_count() {
            register.close();
        }
        Some((register, waiting))
    }

    /// Adds each state after its successors, and gives up at the first cycle.
    fn depth_first(self, blocks: &mut [StateId]) -> Option<Register> {
        blocks.fill(StateId::NONE);
        let mut register = Register::default();
        let mut is_open = vec![false; blocks.len()];
        let mut path = vec![(self.dfa.start(), 0_u32)];
        while let Some((state, next_edge)) = path.last_mut() {
            is_open[state.index()] = true;
            let Some(&Edge { target, .. }) = self.dfa.row(*state).get(*next_edge as usize) else {
                is_open[state.index()] = false;
                blocks[state.index()] = self.add(*state, 0, blocks, &mut register)?;
                path.pop();
                continue;
            };
            *next_edge += 1;
            if is_open[target.index()] {
                return None;
            }
            if self.is_useful[target.index()] && blocks[target.index()] == StateId::NONE {
                path.push((target, 0));
            }
        }
        Some(register)
    }

    /// The block of a state, unless a successor has none among the `blocks` from `first` on.
    #[inline(always)]
    fn add(
        self,
        state: StateId,
        first: usize,
        blocks: &[StateId],
        register: &mut Register,
    ) -> Option<StateId> {
        register.row.clear();
        for edge in self.dfa.row(state) {
            let block = blocks.get(edge.target.index().wrapping_sub(first));
            match block.and_then(|block| block.to_option()) {
                Some(target) => register.row.push(Edge { target, ..*edge }),
                None if self.is_useful[edge.target.index()] => return None,
                None => {}
            }
        }
        Some(register.intern(self.dfa.color(state)))
    }
}
