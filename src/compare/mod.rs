//! Equivalence, inclusion and separating words. Every word that is reported is a shortest one.

mod antichain;
mod difference;
mod folding;
mod hopcroft_karp;
mod search;
mod subsets;
mod witness;

pub use difference::{CompareOptions, difference, difference_with, subset, subset_with};
pub(crate) use search::{excess_word, separating_word};
pub use witness::{Difference, Mapping};
