//! Headings and keys that name their symbol in a phrase, as `Next state for input 0` and `on_a` do.

use super::is_epsilon_spelling;
use crate::automaton::only_char;
use crate::format::vocabulary::{self, Column};
use crate::text::quoted;

/// The symbol in a heading such as `Next state for input 0`, `Output (x = 1)` or `δ(q, a)`, and
/// whether the column has the outputs on that symbol rather than the targets.
pub(crate) fn in_phrase(text: &str) -> Option<(&str, bool)> {
    let (phrase, symbol) = text.trim_end_matches(')').rsplit_once([' ', '=', ',', ':'])?;
    let words = || phrase.split([' ', '(', '=', ',', ':']).filter(|word| !word.is_empty());
    let has = |column| words().any(|word| vocabulary::column(word) == Some(column));
    let is_filler = |word: &str| {
        only_char(word).is_some() || word.eq_ignore_ascii_case("for") || vocabulary::is_known(word)
    };
    let names_input =
        has(Column::Symbol) || (text.contains('=') && (has(Column::Target) || has(Column::Output)));
    let is_call = text.starts_with("δ(") && text.contains(',');
    (!symbol.is_empty() && (is_call || (names_input && words().all(is_filler))))
        .then(|| (symbol, has(Column::Output)))
}

/// The symbols of headings that differ in nothing else, as `x=0` and `x=1`, `δ(a)` and `δ(b)`, or
/// `a →` and `b →` do.
pub(crate) fn without_common_phrase<'t>(texts: &[&'t str]) -> Option<Vec<&'t str>> {
    let [first, _, ..] = texts else { return None };
    let without_ending = |text: &'t str| text.trim_end_matches([' ', '→', ')', '）']);
    let is_between =
        |character: char| " =(:（".contains(character) || ('一'..='鿿').contains(&character);
    let phrase = without_ending(first).trim_end_matches(|character| !is_between(character));
    let ending = &first[without_ending(first).len()..];
    let words = || phrase.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty());
    let is_known = words().all(|word| only_char(word).is_some() || vocabulary::is_known(word))
        && (phrase.ends_with('=')
            || words().any(|word| vocabulary::column(word).is_some() || word == "δ"));
    let is_phrase = is_known || phrase.ends_with(": ");
    let symbol = |text: &&'t str| {
        let symbol = text.strip_prefix(phrase)?.strip_suffix(ending)?.trim();
        (only_char(symbol).is_some()
            || is_epsilon_spelling(symbol)
            || (ending.contains([')', '→']) && !symbol.is_empty()))
        .then_some(symbol)
    };
    let has_words = words().next().is_some();
    (if has_words { is_phrase } else { ending.contains('→') })
        .then(|| texts.iter().map(symbol).collect())?
}

/// The word and the symbol of `on0`, `next_a` or `reading b`.
fn word_and_symbol(text: &str) -> Option<(&str, &str)> {
    let before_digit = || text.strip_suffix(|c: char| c.is_ascii_digit());
    let (word, symbol) =
        text.rsplit_once([' ', '_']).or_else(|| Some(text.split_at(before_digit()?.len())))?;
    let is_word = word.len() > 1 && word.chars().all(|c| c.is_alphabetic() || " _".contains(c));
    (is_word && (only_char(symbol).is_some() || is_epsilon_spelling(symbol)))
        .then_some((word, symbol))
}

/// The symbol of a text such as `on0` or `next_a`, whose word speaks of a transition.
pub(crate) fn joined_symbol(text: &str) -> Option<&str> {
    let (word, symbol) = word_and_symbol(text)?;
    // `event0` and `event1` are usual names of symbols.
    let is_about_moves = word.eq_ignore_ascii_case("if")
        || (matches!(vocabulary::column(word), Some(Column::Symbol | Column::Target))
            && !word.eq_ignore_ascii_case("event"));
    is_about_moves.then_some(symbol)
}

/// The likely symbols of texts that all start with one word, and a note that says so. It is a guess,
/// so the symbols must be those of an exercise, with `0` or `a` among them.
pub(crate) fn after_shared_word<'t>(
    texts: &[&'t str],
    may_be_any_word: bool,
) -> Option<(Vec<&'t str>, String)> {
    let [first, _, ..] = texts else { return None };
    let (shared, _) = word_and_symbol(first)?;
    let symbol = |&text: &&'t str| match word_and_symbol(text) {
        Some((word, symbol)) if word == shared => Some(symbol),
        _ => is_epsilon_spelling(text).then_some(text),
    };
    let symbols: Vec<_> = texts.iter().map(symbol).collect::<Option<_>>()?;
    let is_phrase = joined_symbol(first).is_some() || (may_be_any_word && first.contains(' '));
    (is_phrase && symbols.iter().any(|symbol| ["0", "a"].contains(symbol))).then(|| {
        let note = format!(
            "taking {} for the symbol {} (override with `dialect = literal`)",
            quoted(first),
            quoted(symbols[0])
        );
        (symbols, note)
    })
}
