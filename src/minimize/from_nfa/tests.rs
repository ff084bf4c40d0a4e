//! In a race a wrong method would show only when it wins, so here each runs alone.

use fastrand::Rng;

use super::Method::{
    Learning, Preparing, PrunedLearning, PrunedSubsets, ReversedLearning, Reversing, Simulating,
    Subsets,
};
use super::learn::learn;
use super::prepared::Prepared;
use super::{Contest, Method, minimal_graph};
use crate::automaton::{Color, Edge, Graph, StateId, SymbolId};
use crate::limits::Limits;
use crate::nfa::testing::{assert_same, random_nfa, textbook_subsets, with_random_tokens};
use crate::nfa::{Failure, Pace, Ranked, breadth_first};

const TEAMS: [&[Method]; 6] = [
    &[Subsets],
    &[Preparing, Learning],
    &[Preparing, Simulating, PrunedLearning],
    &[Preparing, Simulating, PrunedSubsets],
    &[Preparing, Reversing],
    &[Preparing, ReversedLearning],
];

fn outcome(graph: &Graph, methods: &'static [Method]) -> Result<Graph, [StateId; 2]> {
    let limits = Limits::default();
    let contest = Contest::new(graph, methods, &limits);
    match contest.minimal(contest.run(None, "a test").unwrap()) {
        Ok(dfa) => Ok(breadth_first(dfa).0),
        Err(Failure::Clash(states)) => Err(states),
        Err(Failure::Stopped(error)) => panic!("{error}"),
    }
}

fn textbook_minimal(graph: &Graph) -> Graph {
    breadth_first(minimal_graph(textbook_subsets(graph).expect_dfa())).0
}

#[test]
fn every_method_finds_the_minimal_dfa() {
    let mut rng = Rng::with_seed(1);
    for _ in 0..250 {
        let graph = random_nfa(&mut rng, 16);
        let expected = textbook_minimal(&graph);
        TEAMS
            .iter()
            .for_each(|team| assert_same(&outcome(&graph, team).unwrap(), &expected, &graph));
    }
}

#[test]
fn the_many_ends_of_a_word_list_are_merged_before_simulation() {
    const LENGTH: usize = 6;
    let (mut rng, count) = (Rng::with_seed(4), 300 * LENGTH);
    let edge = |at: usize| {
        let source = StateId::new(if at.is_multiple_of(LENGTH) { 0 } else { at });
        (source, Edge { symbol: SymbolId::new(rng.usize(..3)), target: StateId::new(at + 1) })
    };
    let edges: Vec<_> = (0..count).map(edge).collect();
    let colors = (0..=count).map(|at| Color::from_accepting(at > 0 && at.is_multiple_of(LENGTH)));
    let graph = Graph::from_edges(edges.into_iter(), colors.collect(), vec![StateId::new(0)], 3);
    let found = outcome(&graph, &[Preparing, Simulating, PrunedSubsets]).unwrap();
    assert_same(&found, &textbook_minimal(&graph), &graph);
}

#[test]
fn every_method_keeps_tokens_and_finds_the_same_clash() {
    let mut rng = Rng::with_seed(2);
    let mut clashes = 0;
    for _ in 0..300 {
        let graph = random_nfa(&mut rng, 9);
        let graph = with_random_tokens(&mut rng, graph);
        let expected = outcome(&graph, &[Subsets]);
        clashes += usize::from(expected.is_err());
        for team in TEAMS {
            match (outcome(&graph, team), &expected) {
                (Ok(found), Ok(expected)) => assert_same(&found, expected, &graph),
                (found, _) => {
                    assert_eq!(found.err().as_ref(), expected.as_ref().err(), "{graph:?}")
                }
            }
        }
    }
    assert!((20..280).contains(&clashes));
}

#[test]
fn learning_is_exact_however_early_it_thins_subsets() {
    let mut rng = Rng::with_seed(3);
    for _ in 0..200 {
        let graph = random_nfa(&mut rng, 18);
        Pace::alone(&Limits::default(), async |pace| {
            let Some(Prepared { graph, .. }) = Prepared::new(&graph, pace).await.unwrap() else {
                return;
            };
            let ordered = Ranked::new(&graph, pace).await.unwrap();
            let expected = textbook_minimal(&graph);
            for nfa in [ordered, Ranked::unordered(graph.clone(), pace).unwrap()] {
                assert_same(
                    &breadth_first(learn(&nfa, 1, pace).await.unwrap()).0,
                    &expected,
                    &graph,
                );
            }
        });
    }
}
