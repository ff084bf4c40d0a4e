//! A quick look at a small part of a DFA, to choose a method before any is paid for.
//!
//! Rounds of signatures need as many rounds as the longest separating word has symbols. That is a
//! dozen in most DFAs, but thousands in counters and grids. A wrong choice only costs time.

use foldhash::HashSet;

use crate::automaton::{Dfa, StateId};
use crate::hash::mix;

/// How many states a search visits. It takes well under a millisecond.
const VISITED: usize = 1 << 13;
/// On a smaller DFA, a wrong choice costs less than the look.
const LEAST_STATES: usize = 8 * VISITED;

/// What a DFA looks like from its start.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Shape {
    /// Short words tell most states apart, so rounds will be few.
    Shallow,
    /// Following each state's first edge goes on and on, as in a long cycle.
    Chain,
    /// Only long words tell states apart, as in a grid.
    Deep,
}

pub(super) fn shape(dfa: Dfa<'_>) -> Shape {
    if dfa.state_count() < LEAST_STATES || fans_out(dfa) {
        Shape::Shallow
    } else if has_long_chain(dfa) {
        Shape::Chain
    } else if samples_differ(dfa) {
        Shape::Shallow
    } else {
        Shape::Deep
    }
}

/// Whether a breadth-first search still grows by a quarter a level when it stops. In a grid of a
/// few dimensions the growth has fallen far below that by then.
fn fans_out(dfa: Dfa<'_>) -> bool {
    let mut seen = HashSet::default();
    seen.insert(dfa.start());
    let (mut level, mut next) = (vec![dfa.start()], Vec::new());
    while !level.is_empty() {
        let before = seen.len();
        for edge in level.drain(..).flat_map(|state| dfa.row(state)) {
            next.extend(seen.insert(edge.target).then_some(edge.target));
            if next.len() > VISITED / 4 {
                return true;
            }
        }
        if seen.len() >= VISITED {
            return next.len() > before / 4;
        }
        std::mem::swap(&mut level, &mut next);
    }
    true
}

fn has_long_chain(dfa: Dfa<'_>) -> bool {
    let first_target = |&state: &StateId| Some(dfa.row(state).first()?.target);
    let mut seen = HashSet::default();
    let chain = std::iter::successors(Some(dfa.start()), first_target).take(VISITED);
    chain.take_while(|&state| seen.insert(state)).count() == VISITED
}

/// Whether most states of a sample behave differently along one short walk.
fn samples_differ(dfa: Dfa<'_>) -> bool {
    const SAMPLES: usize = 128;
    const STEPS: u64 = 32;
    let behaviour = |sample: usize| {
        let mut state = StateId::new(mix(sample as u64) as usize % dfa.state_count());
        (0..STEPS).fold(0, |hash, step| {
            let (row, color) = (dfa.row(state), dfa.color(state));
            let edge = row.get(mix(step) as usize % row.len().max(1));
            state = edge.map_or(state, |edge| edge.target);
            mix(mix(hash ^ color.index() as u64)
                ^ edge.map_or(0, |edge| edge.symbol.index()) as u64)
        })
    };
    (0..SAMPLES).map(behaviour).collect::<HashSet<_>>().len() > SAMPLES / 2
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::automaton::{Color, Edge, Graph, SymbolId};

    const SIDE: usize = 300;
    const COUNT: usize = SIDE * SIDE;

    fn shape_of(targets: fn(usize) -> [usize; 2], is_accepting: fn(usize) -> bool) -> Shape {
        let row = |state| {
            let edge = |(symbol, target)| Edge {
                symbol: SymbolId::new(symbol),
                target: StateId::new(target % COUNT),
            };
            targets(state).into_iter().enumerate().map(move |to| (StateId::new(state), edge(to)))
        };
        let colors = (0..COUNT).map(|state| Color::from_accepting(is_accepting(state))).collect();
        shape(
            Graph::from_edges((0..COUNT).flat_map(row), colors, vec![StateId::new(0)], 2)
                .expect_dfa(),
        )
    }

    #[test]
    fn counters_and_grids_are_told_from_bushy_automata() {
        let grid = |state: usize| [state / SIDE * SIDE + (state + 1) % SIDE, state + SIDE];
        let is_start = |state| state == 0;
        assert_eq!(shape_of(grid, is_start), Shape::Deep);
        assert_eq!(shape_of(grid, |state| mix(state as u64) & 1 == 1), Shape::Shallow);
        assert_eq!(shape_of(|state| [state, state + 1], is_start), Shape::Deep);
        assert_eq!(shape_of(|state| [state + 1, state], is_start), Shape::Chain);
        assert_eq!(shape_of(|state| [2 * state, 2 * state + 1], is_start), Shape::Shallow);
    }
}
