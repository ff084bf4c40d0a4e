//! How names and symbols are spelled where several stand side by side.

use crate::automaton::{Alphabet, Label, SymbolId};
use crate::text::listed;

/// The empty word.
pub(super) const EPSILON: &str = "ε";

/// Where a missing transition leads.
pub(super) const MISSING: &str = "-";

/// A token, in quotes if it could pass for epsilon, a class, a list or a pair with an output.
pub(super) fn token(text: &str) -> String {
    let is_ambiguous = text == EPSILON
        || text.contains([',', '/'])
        || Label::from_notation(text).is_some_and(|label| label.as_token().is_none());
    match listed(text) {
        bare if is_ambiguous && bare == text => format!("\"{}\"", text.replace('\\', "\\\\")),
        shown => shown.into_owned(),
    }
}

pub(super) fn label(label: &Label) -> String {
    label.as_token().map_or_else(|| label.to_string(), token)
}

/// What a transition reads (`None` is epsilon) and, in a Mealy machine, writes.
pub(super) fn transition(input: Option<&Label>, output: Option<&str>) -> String {
    let input = input.map_or_else(|| EPSILON.to_owned(), label);
    match output {
        Some(output) => format!("{input}/{}", token(output)),
        None => input,
    }
}

pub(super) fn symbol(alphabet: &Alphabet, symbol: SymbolId) -> String {
    let input = (symbol != SymbolId::EPSILON).then(|| alphabet.label(symbol));
    transition(input, alphabet.output(symbol))
}

/// A state's name, in quotes if it could pass for several or for [`MISSING`].
pub(super) fn state(name: &str) -> String {
    if name == MISSING { format!("\"{name}\"") } else { listed(name).into_owned() }
}
