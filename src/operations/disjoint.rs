//! Whether two automata accept a common word.

use super::product::{Operation, Product};
use super::{Check, check_acceptor, check_each};
use crate::automaton::{Aligned, Automaton, Color};
use crate::error::Result;
use crate::limits::Limits;

/// The answer of [`disjoint`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Disjointness {
    /// No word is accepted by both.
    Disjoint,
    /// The symbols of a shortest word that both accept. For a class of symbols, one example of it.
    Overlap(Vec<String>),
}

/// Whether no word is accepted by both. Tokens and weights play no part. NFAs are not determinized,
/// so the time is at worst the product of the two sizes.
///
/// ```
/// use dfamin::{Disjointness, Limits, ReadOptions};
///
/// let read = |pattern| dfamin::read_regex(pattern, &ReadOptions::default());
/// let (first, second) = (read("[a-f]+")?.automaton, read("[d-k]+")?.automaton);
/// let answer = dfamin::disjoint(&first, &second, &Limits::default())?;
/// assert_eq!(answer, Disjointness::Overlap(vec!["d".to_owned()]));
/// # Ok::<(), dfamin::Error>(())
/// ```
///
/// # Errors
/// If either is a Moore or Mealy machine or has several entries, or if the search passes a limit.
pub fn disjoint(first: &Automaton, second: &Automaton, limits: &Limits) -> Result<Disjointness> {
    check_each([first, second].map(|automaton| (automaton, check_acceptor as Check)))?;
    let both_accept = |colors: [Color; 2]| colors.iter().all(|color| color.is_accepting());
    let word = shortest_common_word([first, second], both_accept, limits)?;
    Ok(word.map_or(Disjointness::Disjoint, Disjointness::Overlap))
}

/// A shortest word that leads the two to states with such colors.
pub(super) fn shortest_common_word(
    both: [&Automaton; 2],
    is_wanted: impl Fn([Color; 2]) -> bool,
    limits: &Limits,
) -> Result<Option<Vec<String>>> {
    let aligned = Aligned::for_search(both, limits)?;
    let graphs = aligned.graphs.each_ref().map(|graph| &**graph);
    let symbols = Product::new(Operation::Intersection, graphs, limits).shortest_word(is_wanted)?;
    let example = |symbol| aligned.alphabet.example(symbol);
    Ok(symbols.map(|symbols| symbols.into_iter().map(example).collect()))
}
