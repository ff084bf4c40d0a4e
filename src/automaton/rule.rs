//! Where in an automaton a lexer's rule is, which its reader knows and its ranking needs.

use std::ops::Range;

/// One line of a lexer. Several may have the same token.
pub(crate) struct Rule {
    pub token: String,
    pub line: Option<usize>,
    /// The states that were made for its pattern.
    pub states: Range<usize>,
}
