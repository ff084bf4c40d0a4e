//! What dfamin's writer and the reader of its files agree on. Written files rely on all of it.

pub(super) const GRAPH_NAME: &str = "dfamin";
pub(super) const EPSILON: &str = "ε";
/// With a number after it, this names the node that a start arrow comes from.
pub(super) const MARKER_PREFIX: &str = "__start";
/// With a number after it, this names the node of a state whose real name is in its label.
pub(super) const ALIAS_PREFIX: &str = "__";

/// `moore`, `mealy` or `lexer`.
pub(super) const MACHINE: &str = "machine";
/// `true` if symbols are pairs.
pub(super) const TRANSDUCER: &str = "transducer";
/// `true` if the labels of edges, and of accepting states, may end in `/weight`.
pub(super) const WEIGHTED: &str = "weighted";
/// `true` if each start arrow is labelled with the name of an entry.
pub(super) const ENTRIES: &str = "entries";
/// `empty` if no state is meant to accept.
pub(super) const LANGUAGE: &str = "language";
/// One line for each symbol that is on no edge or that is not plain.
pub(super) const SYMBOLS: &str = "symbols";
/// One line for the ranges of the alphabet, and one for `<other>`.
pub(super) const CLASSES: &str = "classes";
/// All the attributes of the graph.
pub(super) const ATTRIBUTES: [&str; 7] =
    [MACHINE, TRANSDUCER, WEIGHTED, ENTRIES, LANGUAGE, SYMBOLS, CLASSES];

/// Words that are symbols only where [`SYMBOLS`] lists them. Files that are already written have
/// every other word unlisted, so this list must not grow with what the reader of labels knows.
const RESERVED_WORDS: [&str; 16] = [
    EPSILON,
    "ɛ",
    "ϵ",
    "λ",
    "Λ",
    "eps",
    "epsilon",
    "lambda",
    "other",
    "others",
    "otherwise",
    "else",
    "default",
    "Σ",
    "any",
    "sigma",
];

/// Whether the text is a symbol as it stands, in a list too, without being listed.
pub(super) fn is_plain_symbol(text: &str) -> bool {
    text.chars().all(|character| character.is_alphanumeric() || character == '_')
        && !RESERVED_WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}
