//! From the state numbers of a file to dense ids. A number that no line mentions is not a state.
//!
//! States stand in the order of their numbers if the arcs do, and otherwise in the order of their
//! first arcs, with the states that have none last.

use super::lines::Section;
use crate::automaton::{Names, StateId, positions};
use crate::parallel;

/// Renumbers `section` and `start`, and returns the number of states and their names.
pub(super) fn renumber(section: &mut Section, start: &mut StateId) -> (usize, Names) {
    let edges = &section.arcs.edges;
    let lists = [&section.arcs.sources, &section.accepting, &section.rejecting];
    let listed = || lists.into_iter().flatten().copied();
    let greatest_targets = parallel::map(parallel::pieces(edges.len(), edges.len()), |piece| {
        edges[piece].iter().map(|edge| edge.target).fold(*start, StateId::max)
    });
    let mut bound = listed().chain(greatest_targets).fold(*start, StateId::max).index() + 1;

    // Tables by number would be too large, so close the gaps first.
    let mut numbers = None;
    if bound / 16 > edges.len() + listed().count() {
        let mut all: Vec<_> =
            listed().chain(edges.iter().map(|edge| edge.target)).chain([*start]).collect();
        all.sort_unstable();
        all.dedup();
        replace(section, start, |number| {
            StateId::new(all.partition_point(|&other| other < number))
        });
        bound = all.len();
        numbers = Some(all);
    }

    let order = order(section, *start, bound);
    if let Some(order) = &order {
        let positions = positions(order, bound);
        replace(section, start, |number| positions[number.index()]);
    }
    let named = match (order, numbers) {
        (None, None) => return (bound, Names::numbers()),
        (Some(order), Some(numbers)) => order.iter().map(|state| numbers[state.index()]).collect(),
        (Some(named), None) | (None, Some(named)) => named,
    };
    (named.len(), Names::from_numbers(named.iter().map(|number| number.index() as u64)))
}

/// The mentioned numbers in the order of the states, or `None` if that is just `0..bound`.
fn order(section: &Section, start: StateId, bound: usize) -> Option<Vec<StateId>> {
    let sources = &section.arcs.sources;
    let is_sorted = sources.is_sorted();
    if is_sorted && sources.len() == bound {
        return None;
    }
    let mut is_unplaced = vec![false; bound];
    for states in [sources, &section.accepting, &section.rejecting, &[start][..]] {
        states.iter().for_each(|state| is_unplaced[state.index()] = true);
    }
    if is_unplaced.contains(&false) {
        section.arcs.edges.iter().for_each(|edge| is_unplaced[edge.target.index()] = true);
    }
    if is_sorted && !is_unplaced.contains(&false) {
        return None;
    }
    let candidates =
        sources.iter().copied().filter(|_| !is_sorted).chain((0..bound).map(StateId::new));
    Some(candidates.filter(|state| std::mem::take(&mut is_unplaced[state.index()])).collect())
}

fn replace(section: &mut Section, start: &mut StateId, new: impl Fn(StateId) -> StateId + Sync) {
    parallel::change_each(&mut section.arcs.edges, |edge| edge.target = new(edge.target));
    for states in [&mut section.arcs.sources, &mut section.accepting, &mut section.rejecting] {
        parallel::change_each(states, |state| *state = new(*state));
    }
    *start = new(*start);
}
