//! Words that stand for many symbols.

use super::is_among;

const REST_WORDS: [&str; 17] = [
    "other",
    "others",
    "otherwise",
    "else",
    "default",
    "<other>",
    "anything else",
    "anything_else",
    "any other",
    "all others",
    "everything else",
    "any other input",
    "any other symbol",
    "any other character",
    "cualquier otro",
    "qualquer outro",
    "其他",
];
const ANY_WORDS: [&str; 7] =
    ["any", "any input", "anything", "<any>", "any char", "any character", "any symbol"];
const ALPHABET_WORDS: [&str; 4] = ["Σ", "∑", "sigma", "\\Sigma"];

/// Whether the text is a word, such as `other`, for the symbols that are not named beside it.
pub(crate) fn is_rest_word(text: &str) -> bool {
    is_among(&REST_WORDS, text)
}

/// Whether the text is a word, such as `any`, for every symbol.
pub(super) fn is_any_word(text: &str) -> bool {
    is_among(&ANY_WORDS, text)
}

/// Whether the text is a name, such as `Σ`, for the alphabet.
pub(super) fn is_alphabet_word(text: &str) -> bool {
    is_among(&ALPHABET_WORDS, text)
}

pub(super) fn is_wildcard_word(text: &str) -> bool {
    is_rest_word(text) || is_any_word(text) || is_alphabet_word(text)
}
