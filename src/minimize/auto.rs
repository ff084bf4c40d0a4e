//! The default plan: the cheapest exact method for the input.
//!
//! An acyclic DFA takes one pass. Any other gets rounds of [`Signatures`]; now and then the states
//! are grouped by signature, and each is compared exactly with the first of its group. Equivalent
//! states always share a group, so if all agree, the groups are the blocks of the minimal DFA,
//! whatever the hash did. If the rounds crawl or use up their budget first, Hopcroft's algorithm
//! finishes from the groups so far, which keeps the time within O(m log n).

use foldhash::HashMap;

use super::signature::Signatures;
use super::{Leaders, acyclic, grouping, hopcroft};
use crate::automaton::{Dfa, StateId, chosen};
use crate::parallel;

/// Grouping a state takes about as long as this many edges take in a round.
const GROUPING_STEPS: usize = 18;
/// Hopcroft's algorithm takes about as long as this many rounds over the whole DFA.
const BUDGET_ROUNDS: usize = 64;
/// An edge takes this many times as long in a round over scattered states.
const SCATTERED: usize = 4;
/// Chains are suspected if groups are still this large on average after this many rounds.
const CHAIN_GROUP_SIZE: usize = 64;
const CHAIN_ROUNDS: usize = 6;

/// The blocks of the useful states, of which there must be some.
pub(super) fn refine(dfa: Dfa<'_>, is_useful: &[bool]) -> Leaders {
    acyclic::refine(dfa, is_useful).unwrap_or_else(|| by_signatures(dfa, is_useful, u64::MAX))
}

fn by_signatures(dfa: Dfa<'_>, is_useful: &[bool], mask: u64) -> Leaders {
    let mut signatures = Signatures::new(dfa, is_useful, mask);
    let mut leaders = Leaders::apart(is_useful);
    // The states that may yet have an equivalent one.
    let mut active = chosen(is_useful);
    let mut budget = BUDGET_ROUNDS * dfa.size();
    let (mut rounds_done, mut is_chained, mut has_followed_chains) = (0, false, false);
    loop {
        let steps: usize = active.iter().map(|&state| 1 + dfa.row(state).len()).sum();
        let grouping_steps = GROUPING_STEPS * active.len() + dfa.state_count();
        let mut rounds = grouping_steps.div_ceil(steps).min(CHAIN_ROUNDS).max(rounds_done / 2);
        if is_chained && !std::mem::replace(&mut has_followed_chains, true) {
            signatures.follow_chains(is_useful);
            rounds = 1;
        }
        rounds_done += rounds;
        budget = budget.saturating_sub(rounds * dfa.size().min(SCATTERED * steps) + grouping_steps);

        signatures.refine(&active, steps, rounds);
        let group_count = grouping::group(&active, &signatures, &mut leaders);
        let pieces = parallel::pieces(active.len(), steps);
        if group_count == active.len()
            || parallel::all(&pieces, |piece| leaders.all_agree_with_leaders(&dfa, &active[piece]))
        {
            return leaders;
        }
        // Where groups multiply, as in most DFAs, they soon outnumber the square of the rounds.
        let is_crawling = has_followed_chains && group_count <= rounds_done * rounds_done;
        if budget == 0 || is_crawling {
            drop((signatures, active));
            return by_hopcroft(dfa, is_useful, &leaders);
        }

        is_chained = rounds_done >= CHAIN_ROUNDS
            && active.len() > group_count * CHAIN_GROUP_SIZE
            && active.len() > dfa.state_count() / 8;
        drop_settled(&mut active, &leaders, dfa.state_count());
    }
}

/// A state that is alone in its group is alone in its block, and needs no more rounds.
fn drop_settled(active: &mut Vec<StateId>, leaders: &Leaders, state_count: usize) {
    let mut is_followed = vec![false; state_count];
    for &state in active.iter() {
        is_followed[leaders[state].index()] |= leaders[state] != state;
    }
    active.retain(|&state| is_followed[leaders[state].index()]);
}

fn by_hopcroft(dfa: Dfa<'_>, is_useful: &[bool], groups: &Leaders) -> Leaders {
    // A collision may have put different colors into one group.
    let mut strays = HashMap::default();
    let block = |(state, leader): (StateId, StateId)| match dfa.color(state) {
        color if color == dfa.color(leader) => Some(leader.index()),
        color => Some(strays.entry((leader, color)).or_insert(state).index()),
    };
    let initial = Leaders::from_blocks(groups.members().map(block), dfa.state_count());
    let trim = dfa.restricted(is_useful);
    hopcroft::refine_from(trim.expect_dfa(), initial, &mut ()).widened(is_useful)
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
            for mask in [0, 1, 0b111, 0xFF, u64::MAX] {
                assert_eq!(by_signatures(graph.expect_dfa(), &is_useful, mask), exact, "{mask:x}");
            }
        }
    }
}
