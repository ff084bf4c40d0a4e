//! The parts that no command shows alone.

use fastrand::Rng;

use super::testing::{assert_same, random_nfa, textbook_relation, textbook_subsets};
use super::{Pace, Simulation, bisimulation, determinize};
use crate::automaton::{Color, Edge, Graph, StateId, SymbolId};
use crate::limits::Limits;

#[test]
fn simulation_and_bisimulation_are_the_greatest() {
    let mut rng = Rng::with_seed(1);
    for most_states in [[10; 20].as_slice(), &[100]].concat().repeat(12) {
        let graph = random_nfa(&mut rng, most_states);
        let (simulation, firsts) = Pace::alone(&Limits::default(), async |pace| {
            let simulation = Simulation::new(&graph, pace).await.unwrap();
            (simulation, bisimulation::bisimilar(&graph, pace).await.unwrap())
        });
        let [simulates, is_bisimilar] =
            [false, true].map(|is_mutual| textbook_relation(&graph, is_mutual));
        for p in graph.states() {
            let those = |related: &[Vec<bool>]| -> Vec<_> {
                graph.states().filter(|q| related[p.index()][q.index()]).collect()
            };
            assert_eq!(simulation.above(p).collect::<Vec<_>>(), those(&simulates), "{graph:?}");
            assert_eq!(firsts[p.index()], those(&is_bisimilar)[0], "{graph:?}");
        }
    }
}

/// The reverse of a DFA has large subsets, and a DFA of `copies` times the same machine has few.
fn reversed_copies(rng: &mut Rng, size: usize, copies: usize, has_epsilon: bool) -> Graph {
    let targets: Vec<_> = (0..size * 3).map(|_| rng.usize(..size)).collect();
    let edges = (0..size * copies * 3).map(|at| {
        let target = targets[at % (size * 3)] + size * rng.usize(..copies);
        (StateId::new(at / 3), Edge { symbol: SymbolId::new(at % 3), target: StateId::new(target) })
    });
    let epsilon = (StateId::new(0), Edge { symbol: SymbolId::EPSILON, target: StateId::new(size) });
    let edges: Vec<_> = edges.chain(has_epsilon.then_some(epsilon)).collect();
    let colors =
        (0..size * copies).map(|state| Color::from_accepting((state % size).is_multiple_of(2)));
    Graph::from_edges(edges.into_iter(), colors.collect(), vec![StateId::new(0)], 3).reversed()
}

#[test]
fn large_subsets_are_those_of_the_textbook() {
    let mut rng = Rng::with_seed(2);
    let mut most = 0;
    for has_epsilon in [false, true].repeat(3) {
        let graph = reversed_copies(&mut rng, 12, 25, has_epsilon);
        let found = determinize(&graph, &Limits::default()).unwrap();
        assert_same(&found, &textbook_subsets(&graph), &graph);
        most = most.max(found.state_count());
    }
    assert!(most > 200, "{most} subsets are too few to move 64 at a time");
}

/// The subsets of the factors of a text start with all the states, and soon have one each.
#[test]
fn subsets_that_thin_out_are_those_of_the_textbook() {
    let mut rng = Rng::with_seed(3);
    let length = 3000;
    let edge = |at| {
        (
            StateId::new(at),
            Edge { symbol: SymbolId::new(rng.usize(..2)), target: StateId::new(at + 1) },
        )
    };
    let edges: Vec<_> = (0..length).map(edge).collect();
    let starts = (0..=length).map(StateId::new).collect();
    let graph = Graph::from_edges(edges.into_iter(), vec![Color::ACCEPTING; length + 1], starts, 2);
    assert_same(
        &determinize(&graph, &Limits::default()).unwrap(),
        &textbook_subsets(&graph),
        &graph,
    );
}
