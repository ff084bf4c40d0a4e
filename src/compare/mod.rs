//! Equivalence, inclusion and separating words. Every word that is reported is a shortest one.

mod antichain;
mod folding;
mod hopcroft_karp;
mod run;
mod subsets;
mod trail;

pub(crate) use run::Runner;
pub use run::{Outcome, run};

use crate::automaton::{Aligned, Automaton, Graph, StateId, SymbolId, align};
use crate::error::Result;
use crate::limits::Limits;
use crate::nfa::determinize;

/// A word on which two automata behave differently.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Difference {
    /// The symbols of the word. For a class of symbols, one example of it.
    pub word: Vec<String>,
    /// What the first automaton does on it.
    pub first: Outcome,
    /// What the second automaton does on it.
    pub second: Outcome,
}

/// What is asked of two automata.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Question {
    /// Does the second accept all that the first accepts, with the same outputs?
    Inclusion,
    /// And the other way round too?
    Equivalence,
}

/// A shortest word on which the two differ in acceptance or outputs, or `None` if they are
/// equivalent. They are compared over the union of their alphabets, and either may be an NFA.
///
/// # Errors
/// If they are different sorts of machine, such as an acceptor and a Mealy machine, or if the
/// search passes a limit.
pub fn difference(
    first: &Automaton,
    second: &Automaton,
    limits: &Limits,
) -> Result<Option<Difference>> {
    answer(Question::Equivalence, [first, second], limits)
}

/// A shortest word that `first` accepts and `second` does not, or not with the same outputs.
pub(crate) fn excess(
    first: &Automaton,
    second: &Automaton,
    limits: &Limits,
) -> Result<Option<Difference>> {
    answer(Question::Inclusion, [first, second], limits)
}

/// Like [`excess`], for graphs over the same symbols.
pub(crate) fn excess_word(both: [&Graph; 2], limits: &Limits) -> Result<Option<Vec<SymbolId>>> {
    antichain::between_graphs(Question::Inclusion, both, limits)
}

/// A shortest word on which two states of one graph behave differently.
pub(crate) fn separating_word(
    graph: &Graph,
    p: StateId,
    q: StateId,
    limits: &Limits,
) -> Result<Option<Vec<SymbolId>>> {
    match graph.as_dfa() {
        Ok(dfa) => Ok(hopcroft_karp::separating_word([(dfa, p), (dfa, q)])),
        Err(_) => antichain::between_sets(Question::Equivalence, graph, [&[p], &[q]], limits),
    }
}

fn answer(
    question: Question,
    both: [&Automaton; 2],
    limits: &Limits,
) -> Result<Option<Difference>> {
    let Aligned { alphabet, graphs: [first, second] } = align(both, limits)?;
    let symbols = match question {
        Question::Inclusion => excess_word([&first, &second], limits)?,
        Question::Equivalence => differing_word([&first, &second], limits)?,
    };
    Ok(symbols.map(|symbols| {
        let mut examples = vec![None; alphabet.len()];
        let example = |symbol: SymbolId| {
            examples[symbol.index()].get_or_insert_with(|| alphabet.example(symbol)).clone()
        };
        let word: Vec<String> = symbols.into_iter().map(example).collect();
        let texts: Vec<&str> = word.iter().map(String::as_str).collect();
        let [first, second] = both.map(|automaton| run(automaton, &texts));
        Difference { word, first, second }
    }))
}

fn differing_word(both: [&Graph; 2], limits: &Limits) -> Result<Option<Vec<SymbolId>>> {
    let of_dfas = |both: [&Graph; 2]| {
        let dfas = both.map(Graph::expect_dfa);
        if folding::is_foldable(dfas) {
            return None;
        }
        hopcroft_karp::separating_word(dfas.map(|dfa| (dfa, dfa.start())))
    };
    let (dfa, nfa) = match both.map(|graph| graph.as_dfa().is_ok()) {
        [true, true] => return Ok(of_dfas(both)),
        [true, false] => (both[0], both[1]),
        [false, _] => (both[1], both[0]),
    };
    // An NFA that equals a far larger DFA has a blow-up that is already paid for: its subsets are
    // cheaper than its pairs with the DFA's states, as long as they are about as many.
    if dfa.as_dfa().is_ok() && dfa.state_count() > 2 * nfa.state_count() {
        let states = limits.states.min(2 * dfa.state_count());
        if let Ok(subsets) = determinize(nfa, &Limits { states, ..*limits }) {
            return Ok(of_dfas([dfa, &subsets]));
        }
    }
    antichain::between_graphs(Question::Equivalence, both, limits)
}
