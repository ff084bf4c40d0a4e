//! Equivalence, inclusion and separating words.
