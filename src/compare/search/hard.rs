//! Comparisons that have proved hard: antichains with simulation race the methods that minimize.
//!
//! So that the winner leaves no trace, each gives the *first* word that answers no: the shortest, and
//! of those the least by its symbols.

use super::{Question, WORK, between_dfas, product, side_by_side};
use crate::automaton::{Color, Edge, Graph, StateId, SymbolId};
use crate::compare::{antichain, hopcroft_karp};
use crate::error::Result;
use crate::limits::Limits;
use crate::minimize::from_nfa::{Answer, Contest, Method};
use crate::nfa::{self, Entrant, Gauge, Pace, Share, Simulation, Task};

type Word = Vec<SymbolId>;

enum Finish {
    Compared(Option<Word>),
    Determinized(Answer),
}

impl From<Answer> for Finish {
    fn from(answer: Answer) -> Self {
        Self::Determinized(answer)
    }
}

struct Antichains<'a> {
    question: Question,
    graph: &'a Graph,
    sides: [&'a [StateId]; 2],
    /// Inclusion in a DFA takes polynomial time without it.
    wants_simulation: bool,
}

impl Entrant<Finish> for Antichains<'_> {
    fn name(&self) -> &'static str {
        "antichains"
    }

    fn start(&self, mut pace: Pace) -> Task<'_, Finish> {
        Box::pin(async move {
            let Self { question, graph, sides, wants_simulation } = *self;
            let simulation = if wants_simulation {
                Simulation::if_affordable(graph, &mut pace).await?
            } else {
                None
            };
            let word =
                antichain::first_word(question, graph, sides, simulation.as_ref(), &mut pace);
            Ok(Some(Finish::Compared(word.await?)))
        })
    }

    /// About as much as all the others together.
    fn share(&self, _: &Gauge) -> Share {
        Share::Parts(24)
    }

    fn is_worth_retrying(&self) -> bool {
        true
    }
}

pub(super) fn first_word(
    question: Question,
    graph: &Graph,
    sides: [&[StateId]; 2],
    limits: &Limits,
) -> Result<Option<Word>> {
    // A word may have several tokens in an NFA, and a DFA can keep those only as symbols.
    let has_tokens = nfa::has_tokens(graph);
    let [first, second] = sides.map(|starts| {
        let side = starting_at(graph, starts);
        if has_tokens { nfa::tokens_as_symbols(&side) } else { side }
    });
    let wants_simulation = question == Question::Equivalence || second.as_dfa().is_err();
    let rival = Antichains { question, graph, sides, wants_simulation };
    let minimized = |nfa: &Graph, compare: &dyn Fn(&Graph) -> Result<Option<Word>>| {
        let contest = Contest::new(nfa, Method::ALL, limits);
        match contest.run(Some(&rival), WORK)? {
            Finish::Compared(word) => Ok(word),
            Finish::Determinized(answer) => {
                let dfa = contest.minimal(answer).map_err(|failure| failure.into_error(None))?;
                let mut word = compare(&dfa)?;
                word.iter_mut().filter(|_| has_tokens).for_each(|word| _ = word.pop());
                Ok(word)
            }
        }
    };
    match (question, first.as_dfa(), second.as_dfa()) {
        (Question::Inclusion, _, Ok(dfa)) => {
            minimized(&first, &|first| product::excess_word([first.expect_dfa(), dfa], limits))
        }
        (Question::Inclusion, ..) => {
            minimized(&second, &|second| excess_over_dfa(&first, second, limits))
        }
        (_, Ok(dfa), _) => minimized(&second, &|other| Ok(between_dfas([dfa, other.expect_dfa()]))),
        (_, _, Ok(dfa)) => minimized(&first, &|other| Ok(between_dfas([dfa, other.expect_dfa()]))),
        _ => {
            let (both, [first, second]) = behind_new_symbols([&first, &second], limits)?;
            minimized(&both, &|both| {
                let dfa = both.expect_dfa();
                let side = |symbol| (dfa, dfa.next(dfa.start(), symbol).unwrap_or(StateId::NONE));
                Ok(hopcroft_karp::separating_word([side(first), side(second)]))
            })
        }
    }
}

/// The part of a graph that these states lead to.
fn starting_at(graph: &Graph, starts: &[StateId]) -> Graph {
    let (rows, colors, _) = graph.clone().into_parts();
    let graph = Graph::new(rows, colors, starts.to_vec(), graph.symbol_count());
    graph.restricted(&graph.reachable())
}

fn excess_over_dfa(first: &Graph, second: &Graph, limits: &Limits) -> Result<Option<Word>> {
    if let Ok(first) = first.as_dfa() {
        return product::excess_word([first, second.expect_dfa()], limits);
    }
    let (graph, second_starts) = side_by_side([first, second], limits)?;
    first_word(Question::Inclusion, &graph, [first.starts(), &second_starts], limits)
}

/// One graph for the words of both, each behind a new symbol of its own. Minimizing that does the
/// work only once where the two agree.
fn behind_new_symbols(both: [&Graph; 2], limits: &Limits) -> Result<(Graph, [SymbolId; 2])> {
    let (graph, second_starts) = side_by_side(both, limits)?;
    let (start, symbol_count) = (StateId::new(graph.state_count()), graph.symbol_count());
    let symbols = [0, 1].map(|side| SymbolId::new(symbol_count + side));
    let (mut rows, mut colors, _) = graph.into_parts();
    let sides = symbols.into_iter().zip([both[0].starts(), &second_starts]);
    rows.push(
        sides
            .flat_map(|(symbol, starts)| starts.iter().map(move |&target| Edge { symbol, target })),
    );
    colors.push(Color::REJECTING);
    Ok((Graph::new(rows, colors, vec![start], symbol_count + 2), symbols))
}

#[cfg(test)]
mod tests {
    use std::collections::{BTreeSet, VecDeque};

    use fastrand::Rng;

    use super::*;
    use crate::nfa::testing::{Set, closed, random_nfa, step, with_random_tokens};

    fn textbook_first_word(
        question: Question,
        graph: &Graph,
        sides: [&[StateId]; 2],
    ) -> Option<Word> {
        let colors = |set: &Set| -> BTreeSet<_> {
            set.iter()
                .map(|&state| graph.color(state))
                .filter(|color| color.is_accepting())
                .collect()
        };
        let start = sides.map(|side| closed(graph, side.iter().copied()));
        let (mut queue, mut seen) = (VecDeque::from([(start, Word::new())]), BTreeSet::new());
        while let Some((sets, word)) = queue.pop_front() {
            let [first, second] = sets.each_ref().map(colors);
            if !first.is_subset(&second) || (question == Question::Equivalence && first != second) {
                return Some(word);
            }
            if seen.insert(sets.clone()) {
                queue.extend((0..graph.symbol_count()).map(SymbolId::new).map(|symbol| {
                    (
                        sets.each_ref().map(|set| step(graph, set, symbol)),
                        [&word[..], &[symbol]].concat(),
                    )
                }));
            }
        }
        None
    }

    /// On inputs this small the subset construction wins every race, so antichains also run alone.
    #[test]
    fn both_sides_of_the_race_give_the_first_word() {
        let (mut rng, limits) = (Rng::with_seed(1), Limits::default());
        let mut lengths = BTreeSet::new();
        for _ in 0..600 {
            let graph = random_nfa(&mut rng, 12);
            let graph = if rng.u8(..4) == 0 { with_random_tokens(&mut rng, graph) } else { graph };
            let other = [StateId::new(rng.usize(..graph.state_count()))];
            let sides = [graph.starts(), &other];
            for question in [Question::Inclusion, Question::Equivalence] {
                let expected = textbook_first_word(question, &graph, sides);
                assert_eq!(
                    first_word(question, &graph, sides, &limits).unwrap(),
                    expected,
                    "{graph:?}"
                );
                let by_antichains = Pace::alone(&limits, async |pace| {
                    let simulation = Simulation::new(&graph, pace).await?;
                    antichain::first_word(question, &graph, sides, Some(&simulation), pace).await
                });
                assert_eq!(by_antichains.unwrap(), expected, "{graph:?}");
                lengths.insert(expected.map(|word| word.len()));
            }
        }
        assert!(lengths.contains(&None) && lengths.contains(&Some(4)));
    }
}
