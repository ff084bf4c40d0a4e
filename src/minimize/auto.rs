//! The default plan: the cheapest exact method for the input.
//!
//! An acyclic DFA takes one pass, and one that looks deep goes to Hopcroft's algorithm. Any other
//! gets rounds of [`Signatures`]; now and then the states are grouped by signature, and each is
//! compared exactly with the first of its group. Equivalent states always share a group, so if all
//! agree, the groups are the blocks of the minimal DFA, whatever the hash did. If the rounds split
//! too little or use up their budget first, Hopcroft's algorithm finishes from the groups so far,
//! which keeps the time within O(m log n).
//!
//! Costs are counted in steps: the time of one edge in a round. The constants are ratios of times
//! on the benchmark's workloads, and change only the speed.

use foldhash::HashMap;

use super::probe::{self, Shape};
use super::signature::Signatures;
use super::{Leaders, acyclic, grouping, hopcroft};
use crate::automaton::{Dfa, StateId, chosen, keep};
use crate::hash::mix;
use crate::parallel;

/// The steps to group one state. Rounds run until they have cost as much as the grouping after
/// them, so that neither takes more than about half the time.
const GROUPING_STEPS: usize = 18;
/// Hopcroft's algorithm takes about as long as this many rounds over the whole DFA. Giving up after
/// that many at most doubles the time that it alone would have taken.
const BUDGET_ROUNDS: usize = 64;
/// The steps of an edge once few states are active, since its row is then a cache miss.
const SCATTERED_STEPS: usize = 4;
/// Each round about squares the number of groups of a random DFA, so this many split any that fits
/// in memory. A DFA that needs more has long separating words.
const USUAL_ROUNDS: usize = 6;
/// Groups that are this large on average have hardly been split.
const LARGE_GROUP: usize = 64;
/// Following chains is a pass over all states, so it pays only while one in this many is active.
const CHAIN_SHARE: usize = 8;

/// The blocks of the useful states, of which there must be some.
pub(super) fn refine(dfa: Dfa<'_>, is_useful: &[bool]) -> Leaders {
    acyclic::refine(dfa, is_useful).unwrap_or_else(|| match probe::shape(dfa) {
        Shape::Deep => hopcroft::refine(dfa.restricted_if_needed(is_useful).expect_dfa(), &mut ())
            .widened(is_useful),
        shape => by_signatures(dfa, is_useful, shape, |_| {}),
    })
}

/// Tests `weaken` the signatures, to force collisions.
fn by_signatures(
    dfa: Dfa<'_>,
    is_useful: &[bool],
    shape: Shape,
    weaken: impl Fn(&mut [u64]),
) -> Leaders {
    let mut leaders = Leaders::together(is_useful);
    // The states that may yet have an equivalent one.
    let mut active = chosen(is_useful);
    let mut budget = BUDGET_ROUNDS * dfa.size();
    let (mut rounds_done, mut has_followed_chains) = (0, false);
    let mut suspects_chains = shape == Shape::Chain;
    loop {
        let steps = match active.len() == dfa.state_count() {
            true => dfa.size(),
            false => active.iter().map(|&state| 1 + dfa.row(state).len()).sum(),
        };
        let grouping_steps = GROUPING_STEPS * active.len() + dfa.state_count();
        // Batches grow by half, so a DFA that needs many rounds is grouped only a few times.
        let mut rounds = grouping_steps.div_ceil(steps).min(USUAL_ROUNDS).max(rounds_done / 2);
        let salt = mix(rounds_done as u64);
        let signatures = if suspects_chains && !std::mem::replace(&mut has_followed_chains, true) {
            rounds = usize::from(!Signatures::are_chains_all(dfa));
            Signatures::of_chains(dfa, &active, &leaders, salt)
        } else {
            Signatures::of_groups(dfa, &active, &leaders, salt)
        };
        rounds_done += rounds;
        let round_steps = dfa.size().min(SCATTERED_STEPS * steps);
        budget = budget.saturating_sub(rounds * round_steps + grouping_steps);

        let mut signatures = signatures.after(rounds, steps);
        weaken(&mut signatures);
        let group_count = grouping::group(&active, signatures, &mut leaders);
        let pieces = parallel::pieces(active.len(), steps);
        if group_count == active.len()
            || parallel::all(&pieces, |piece| leaders.all_agree_with_leaders(&dfa, &active[piece]))
        {
            return leaders;
        }
        // Give up on rounds when the number of groups grows no faster than rounds², as in grids, or
        // when chains were the hope and split little: Hopcroft's algorithm is quicker there.
        let has_large_groups = active.len() > group_count * LARGE_GROUP;
        let is_slow = has_followed_chains
            && (group_count <= rounds_done * rounds_done
                || (shape == Shape::Chain && has_large_groups));
        if budget == 0 || is_slow {
            drop(active);
            return by_hopcroft(dfa, is_useful, &leaders);
        }

        suspects_chains = rounds_done >= USUAL_ROUNDS
            && has_large_groups
            && active.len() > dfa.state_count() / CHAIN_SHARE;
        drop_settled(&mut active, &leaders, dfa.state_count());
    }
}

/// A state that is alone in its group is alone in its block, and needs no more rounds.
fn drop_settled(active: &mut Vec<StateId>, leaders: &Leaders, state_count: usize) {
    let mut leads_others = vec![false; state_count];
    for &state in active.iter() {
        leads_others[leaders[state].index()] |= leaders[state] != state;
    }
    keep(active, |state| leads_others[leaders[state].index()]);
}

fn by_hopcroft(dfa: Dfa<'_>, is_useful: &[bool], groups: &Leaders) -> Leaders {
    // A collision may have put different colors into one group.
    let mut strays = HashMap::default();
    let block = |(state, leader): (StateId, StateId)| match dfa.color(state) {
        color if color == dfa.color(leader) => Some(leader.index()),
        color => Some(strays.entry((leader, color)).or_insert(state).index()),
    };
    let initial = Leaders::from_blocks(groups.members().map(block), dfa.state_count());
    hopcroft::refine_from(dfa.restricted_if_needed(is_useful).expect_dfa(), initial, &mut ())
        .widened(is_useful)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Color, Edge, Graph, SymbolId};
    use crate::minimize::moore;

    /// A random partial DFA with three colors, in which every state stands three times.
    fn inflated(seed: u64) -> Graph {
        let mut random = fastrand::Rng::with_seed(seed);
        let classes = random.usize(1..60);
        let colors: Vec<_> = (0..classes).map(|_| Color::new(random.usize(..3))).collect();
        let mut edges = Vec::new();
        for (class, symbol) in (0..classes).flat_map(|class| [(class, 0), (class, 1)]) {
            let target = random.usize(..classes);
            for copy in (0..3).filter(|_| target % 7 != 6) {
                let target = StateId::new(target + classes * random.usize(..3));
                let edge = Edge { symbol: SymbolId::new(symbol), target };
                edges.push((StateId::new(class + classes * copy), edge));
            }
        }
        Graph::from_edges(edges.into_iter(), colors.repeat(3), vec![StateId::new(0)], 2)
    }

    #[test]
    fn colliding_signatures_still_give_the_exact_blocks() {
        for graph in (0..200).map(inflated) {
            let is_useful = graph.useful();
            if !is_useful[0] {
                continue;
            }
            let trim = graph.restricted(&is_useful);
            let exact =
                moore::refine(trim.expect_dfa(), &Default::default()).unwrap().widened(&is_useful);
            for mask in [0, 1 << 20, 0b111 << 20, 0xFF << 20, u64::MAX] {
                let weaken = |all: &mut [u64]| all.iter_mut().for_each(|one| *one &= mask);
                for shape in [Shape::Shallow, Shape::Chain] {
                    let found = by_signatures(graph.expect_dfa(), &is_useful, shape, weaken);
                    assert_eq!(found, exact, "{mask:x}");
                }
            }
        }
    }
}
