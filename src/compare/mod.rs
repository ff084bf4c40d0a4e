//! Equivalence, inclusion and separating words. Every word that is reported is a shortest one.

mod antichain;
mod folding;
mod hopcroft_karp;
mod search;
mod subsets;
mod trail;

use search::Question;
pub(crate) use search::{differing_word, excess_word, separating_word};

use crate::automaton::{Aligned, Automaton, SymbolId, align};
use crate::error::Result;
use crate::limits::Limits;
use crate::run::{Outcome, run};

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

fn answer(
    question: Question,
    both: [&Automaton; 2],
    limits: &Limits,
) -> Result<Option<Difference>> {
    let Aligned { alphabet, graphs: [first, second], .. } = align(both, limits)?;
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
