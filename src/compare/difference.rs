//! Compares two whole automata: entry by entry, over their joined alphabets, with their weights.

use super::search::{Question, differing_word, excess_word};
use super::witness::Difference;
use crate::automaton::{Aligned, Automaton, Entry, Graph, Names, align};
use crate::error::{Error, ErrorKind, Result};
use crate::limits::Limits;
use crate::weighted;

/// How two automata are compared.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct CompareOptions {
    /// Weights that are no further apart than this are equal. The default is OpenFst's.
    pub delta: Option<f32>,
    /// How large the search may grow.
    pub limits: Limits,
}

/// A shortest word on which the two differ in acceptance, outputs or weight, or `None` if they are
/// equivalent. They are compared over the union of their alphabets, and either may be an NFA.
///
/// Transducers are compared as acceptors of pairs, and an acceptor as the transducer that copies
/// its words. If both have named [entries](Automaton::entries), those of the same name are compared.
///
/// ```
/// let read = |pattern| dfamin::read_regex(pattern, &Default::default()).map(|it| it.automaton);
/// let found = dfamin::difference(&read("a*")?, &read("a?")?, &Default::default())?.unwrap();
/// assert_eq!(found.word, ["a", "a"]);
/// assert!(found.first.accepted && !found.second.accepted);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If they are different sorts of machine, such as an acceptor and a Mealy machine; if a weighted
/// one is not deterministic; or if the search passes a limit.
pub fn difference(
    first: &Automaton,
    second: &Automaton,
    limits: &Limits,
) -> Result<Option<Difference>> {
    difference_with(first, second, &CompareOptions { delta: None, limits: *limits })
}

/// Like [`difference`], with options.
///
/// # Errors
/// As [`difference`].
pub fn difference_with(
    first: &Automaton,
    second: &Automaton,
    options: &CompareOptions,
) -> Result<Option<Difference>> {
    answer(Question::Equivalence, [first, second], options)
}

/// `None` if `second` accepts all that `first` accepts, with the same outputs and weights.
/// Otherwise a shortest word on which it does not. They are compared as in [`difference`].
///
/// ```
/// let read = |pattern| dfamin::read_regex(pattern, &Default::default()).map(|it| it.automaton);
/// let (digits, name) = (read("[0-9]+")?, read("[a-z0-9]+")?);
/// assert_eq!(dfamin::subset(&digits, &name, &Default::default())?, None);
/// assert_eq!(dfamin::subset(&name, &digits, &Default::default())?.unwrap().word, ["a"]);
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// As [`difference`].
pub fn subset(
    first: &Automaton,
    second: &Automaton,
    limits: &Limits,
) -> Result<Option<Difference>> {
    subset_with(first, second, &CompareOptions { delta: None, limits: *limits })
}

/// Like [`subset`], with options.
///
/// # Errors
/// As [`difference`].
pub fn subset_with(
    first: &Automaton,
    second: &Automaton,
    options: &CompareOptions,
) -> Result<Option<Difference>> {
    answer(Question::Inclusion, [first, second], options)
}

impl Automaton {
    /// Whether comparing it with `other` goes entry by entry. That takes entries in both, and more
    /// than one in at least one. Otherwise words are run from the two starts.
    pub fn matches_entries_with(&self, other: &Self) -> bool {
        let counts = [self.entries().len(), other.entries().len()];
        !counts.contains(&0) && counts != [1, 1]
    }

    /// The automaton that starts at the named entry. If there is none, it accepts nothing.
    fn entered_at(&self, entry: Option<&Entry>) -> Self {
        match entry {
            Some(entry) => self.clone().with_starts(vec![entry.state]),
            None => self.with_graph(Graph::empty_language(self.alphabet().len()), Names::numbers()),
        }
    }
}

fn answer(
    question: Question,
    both: [&Automaton; 2],
    options: &CompareOptions,
) -> Result<Option<Difference>> {
    if !both[0].matches_entries_with(both[1]) {
        return from_starts(question, both, options);
    }
    let entry_of = |automaton: &'_ Automaton, name: &str| {
        automaton.entries().iter().find(|entry| entry.name == name).cloned()
    };
    let further = both[1].entries().iter().filter(|it| entry_of(both[0], &it.name).is_none());
    let mut shortest: Option<Difference> = None;
    for Entry { name, .. } in both[0].entries().iter().chain(further) {
        let [first, second] = both.map(|it| it.entered_at(entry_of(it, name).as_ref()));
        if let Some(found) = from_starts(question, [&first, &second], options)?
            && shortest.as_ref().is_none_or(|old| found.word.len() < old.word.len())
        {
            shortest = Some(Difference { entry: Some(name.clone()), ..found });
        }
    }
    Ok(shortest)
}

fn from_starts(
    question: Question,
    both: [&Automaton; 2],
    options: &CompareOptions,
) -> Result<Option<Difference>> {
    let limits = &options.limits;
    let is_weighted = both.iter().any(|automaton| automaton.is_weighted());
    let (aligned, symbols);
    if is_weighted {
        let is_one_way = question == Question::Inclusion;
        symbols = weighted::differing_word(both, is_one_way, options.delta, limits)?;
        if symbols.is_none() {
            return Ok(None);
        }
        aligned = align(both, limits)?;
    } else {
        aligned = Aligned::for_search(both, limits)?;
        let graphs = aligned.graphs.each_ref().map(|graph| &**graph);
        symbols = match question {
            Question::Inclusion => excess_word(graphs, limits)?,
            Question::Equivalence => differing_word(graphs, limits)?,
        };
    }
    let Some(symbols) = symbols else { return Ok(None) };
    let found = Difference::new(&symbols, &aligned.alphabet, both, options)?;
    let differs_in_tokens = found.first.accepted && found.second.accepted && !is_weighted;
    if differs_in_tokens && both.iter().any(|automaton| automaton.hides_tokens()) {
        let problem = "one of the two has tokens that its file does not show";
        let fix = "compare only the words that they accept with `language_only`";
        return Err(Error::unsupported(problem, fix).of_kind(ErrorKind::Undecided));
    }
    Ok(Some(found))
}
