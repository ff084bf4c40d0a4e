//! Each node's cheapest way to acceptance.
//!
//! No step goes back in the word, so the positions are settled one at a time, from the last. Only
//! among the nodes of one position can there be cycles, and there Bellman and Ford's algorithm runs.

use std::cmp::Reverse;
use std::collections::VecDeque;

use super::{Cost, Step, WORK};
use crate::automaton::Lists;
use crate::error::{Error, Result};
use crate::limits::Limits;

/// `None` for a node that leads to no acceptance. `position` gives a node's place in the word.
pub(super) fn cheapest(
    steps: &Lists<Step<'_>>,
    finals: &[Option<f64>],
    position: impl Fn(usize) -> usize + Copy,
    limits: &Limits,
) -> Result<Vec<Option<Cost>>> {
    let staying = steps.iter().enumerate().flat_map(|(source, row)| {
        let stays = move |(_, step): &(_, &Step<'_>)| position(step.target) == position(source);
        row.iter()
            .enumerate()
            .filter(stays)
            .map(move |(index, step)| (step.target, (source, index)))
    });
    let incoming = Lists::from_pairs(steps.len(), staying);
    let mut order: Vec<usize> = (0..steps.len()).collect();
    order.sort_by_key(|&node| Reverse(position(node)));

    let mut rests: Vec<Option<Cost>> = vec![None; steps.len()];
    let (mut queue, mut is_waiting) = (VecDeque::new(), vec![false; steps.len()]);
    // How many steps of each node's best way so far stay at its position.
    let mut step_counts = vec![0; steps.len()];
    for nodes in order.chunk_by(|&a, &b| position(a) == position(b)) {
        for &node in nodes {
            let leaving = steps[node].iter().filter(|step| position(step.target) != position(node));
            let ways = leaving.filter_map(|step| Some(step.before(rests[step.target]?)));
            let ending = finals[node].map(|weight| Cost { weight, length: 0 });
            rests[node] = ways.chain(ending).reduce(|a, b| if b < a { b } else { a });
            is_waiting[node] = rests[node].is_some();
            queue.extend(is_waiting[node].then_some(node));
        }
        while let Some(node) = queue.pop_front() {
            limits.check_time(WORK)?;
            // A way with as many steps as there are nodes goes round a cycle that lowers its cost.
            if step_counts[node] >= nodes.len() {
                return Err(Error::unsupported(
                    "the word has no least weight: a cycle that reads nothing has a negative weight",
                    "correct the weights, or discard them with `language_only`",
                ));
            }
            is_waiting[node] = false;
            let rest = rests[node].expect("a node waits only once it has a cost");
            let step_count = step_counts[node] + 1;
            for &(source, index) in &incoming[node] {
                let cost = steps[source][index].before(rest);
                if rests[source].is_none_or(|old| cost < old) {
                    (rests[source], step_counts[source]) = (Some(cost), step_count);
                    if !std::mem::replace(&mut is_waiting[source], true) {
                        queue.push_back(source);
                    }
                }
            }
        }
    }
    Ok(rests)
}
