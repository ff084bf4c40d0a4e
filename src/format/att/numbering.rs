//! From the state numbers of a file to dense ids. A number that no line mentions is not a state.
//!
//! States stand in the order of their numbers if the arcs do, and otherwise in the order of their
//! first arcs, with the states that have none last.

use super::scan::Lines;
use crate::automaton::{Names, StateId, positions};
use crate::parallel;

/// Renumbers `lines` and `start`, and returns the number of states and their names.
pub(super) fn renumber(lines: &mut Lines, start: &mut StateId) -> (usize, Names) {
    let edges = &lines.arcs.edges;
    let greatest_targets = parallel::map(parallel::pieces(edges.len(), edges.len()), |piece| {
        edges[piece].iter().map(|edge| edge.target).fold(*start, StateId::max)
    });
    let listed =
        || lines.arcs.sources.iter().chain(&lines.accepting).chain(&lines.rejecting).copied();
    let mut bound = listed().chain(greatest_targets).fold(*start, StateId::max).index() + 1;

    // Tables by number would be too large, so close the gaps first.
    let mut numbers = None;
    if bound / 16 > edges.len() + listed().count() {
        let mut all: Vec<_> =
            listed().chain(edges.iter().map(|edge| edge.target)).chain([*start]).collect();
        all.sort_unstable();
        all.dedup();
        replace(lines, start, |number| StateId::new(all.partition_point(|&other| other < number)));
        bound = all.len();
        numbers = Some(all);
    }

    let order = order(lines, *start, bound);
    if let Some(order) = &order {
        let positions = positions(order, bound);
        replace(lines, start, |number| positions[number.index()]);
    }
    let named = match (order, numbers) {
        (None, None) => return (bound, Names::numbers()),
        (Some(order), Some(numbers)) => order.iter().map(|state| numbers[state.index()]).collect(),
        (Some(named), None) | (None, Some(named)) => named,
    };
    (named.len(), Names::from_numbers(named.iter().map(|number| number.index() as u64)))
}

/// The mentioned numbers in the order of the states, or `None` if that is just `0..bound`.
fn order(lines: &Lines, start: StateId, bound: usize) -> Option<Vec<StateId>> {
    let sources = &lines.arcs.sources;
    let is_sorted = sources.is_sorted();
    if is_sorted && sources.len() == bound {
        return None;
    }
    let mut is_unplaced = vec![false; bound];
    for states in [sources, &lines.accepting, &lines.rejecting, &[start][..]] {
        states.iter().for_each(|state| is_unplaced[state.index()] = true);
    }
    if is_unplaced.contains(&false) {
        lines.arcs.edges.iter().for_each(|edge| is_unplaced[edge.target.index()] = true);
    }
    if is_sorted && !is_unplaced.contains(&false) {
        return None;
    }
    let candidates =
        sources.iter().copied().filter(|_| !is_sorted).chain((0..bound).map(StateId::new));
    Some(candidates.filter(|state| std::mem::take(&mut is_unplaced[state.index()])).collect())
}

fn replace(lines: &mut Lines, start: &mut StateId, new: impl Fn(StateId) -> StateId + Sync) {
    parallel::change_each(&mut lines.arcs.edges, |edge| edge.target = new(edge.target));
    for states in [&mut lines.arcs.sources, &mut lines.accepting, &mut lines.rejecting] {
        parallel::change_each(states, |state| *state = new(*state));
    }
    *start = new(*start);
}
