//! The symbols that a line lists, and how they compare with those of the transitions.

use foldhash::HashSet;

use super::body::Body;
use super::cost::{Cost, UNDECLARED, UNUSED, each};
use super::document::Document;
use super::gap::Gap;
use super::words::{Family, WordId};
use crate::format::label;

/// The symbols that a line lists: `ab` is two if the transitions use `a`, and signs count too.
pub(super) fn symbols<'a>(
    document: &Document<'a>,
    body: &Body,
    words: impl Iterator<Item = WordId>,
    raw: &'a str,
) -> Vec<&'a str> {
    let table = &document.words;
    let is_used = |text: &str| table.find(text).is_some_and(|word| body.is_symbol(word));
    let are_characters = || {
        body.symbols
            .iter()
            .all(|&it| table.is_one_character(it) || table.family(it) == Family::Sign)
    };
    let mut has_only_characters = None;
    let mut symbols = Vec::new();
    for word in words {
        let text = table.text(word);
        let characters = || text.split_inclusive(|_| true);
        let is_packed = !body.is_symbol(word)
            && !table.is_quoted(word)
            && !is_notation(text)
            && !label::is_epsilon_spelling(text)
            && characters().any(is_used)
            && *has_only_characters.get_or_insert_with(are_characters);
        if is_packed {
            symbols.extend(characters());
        } else if table.is_quoted(word) || !["{}", "[]", "∅"].contains(&text) {
            symbols.push(text);
        }
    }
    let listed: HashSet<&str> = symbols.iter().copied().collect();
    let pieces: Vec<&str> = raw.split([' ', '\t', ',']).filter(|piece| !piece.is_empty()).collect();
    let inner = pieces.get(1..pieces.len().saturating_sub(1)).unwrap_or_default();
    let signs = inner.iter().copied().filter(|piece| ["(", ")", "/", "<", ">"].contains(piece));
    let used = body
        .symbols
        .iter()
        .filter(|&&word| table.family(word) == Family::Sign)
        .map(|&word| table.text(word));
    let used_signs = used.filter(|text| {
        text.starts_with(|c| Gap::of_sign(c).is_some() || c == '*') && raw.contains(text)
    });
    symbols.extend(signs.chain(used_signs).filter(|sign| !listed.contains(sign)));
    symbols
}

/// Whether a name may stand for many symbols, as `a-z`, `0..9` and `[^a]` do.
pub(super) fn is_notation(text: &str) -> bool {
    let has_inner_dash = text.trim_matches('-').contains('-');
    text.len() > 1
        && (has_inner_dash
            || text.contains("..")
            || text.contains('…')
            || text.starts_with(['[', '<', '\\']))
}

/// The symbols of the transitions that an alphabet lacks, but for epsilon and ranges.
pub(super) fn undeclared(document: &Document<'_>, body: &Body, alphabet: &[&str]) -> Vec<WordId> {
    if alphabet.iter().any(|text| is_notation(text)) {
        return Vec::new();
    }
    let listed: HashSet<&str> = alphabet.iter().copied().collect();
    let is_missing = |word: &WordId| {
        let text = document.words.text(*word);
        !listed.contains(text)
            && !text.is_empty()
            && !is_notation(text)
            && !label::is_epsilon_spelling(text)
    };
    body.symbols.iter().copied().filter(is_missing).collect()
}

pub(super) fn may_be_epsilon(document: &Document<'_>, word: WordId) -> bool {
    document.words.family(word) == Family::Sign
        || ["e", "E", "-1"].contains(&document.words.text(word))
}

/// What it costs that an alphabet lacks these symbols. One may well be epsilon.
pub(super) fn cost_of_undeclared(document: &Document<'_>, missing: &[WordId]) -> Cost {
    match missing {
        [only] if may_be_epsilon(document, *only) || document.epsilon == Some(*only) => UNUSED,
        _ => each(UNDECLARED, missing.len().min(4)),
    }
}
