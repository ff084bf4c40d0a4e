//! What a cell says: marks, quoted text, sets, and the words that have a meaning of their own.

pub(super) use super::quoting::{is_quoted, push_quoted, quoted_length, unquote};
pub(super) use crate::format::label::{Marks, leading_marks, split_marks};
use crate::format::vocabulary::{self, Part};

pub(super) const PLAIN_CORNER: &str = "state";
pub(super) const MEALY_CORNER: &str = "mealy";
pub(super) const TRANSDUCER_CORNER: &str = "transducer";
pub(super) const OUTPUT_HEADING: &str = "(output)";
pub(super) const TOKEN_HEADING: &str = "(token)";

pub(super) fn is_only_marks(text: &str) -> bool {
    split_marks(text).1.is_empty()
}

/// Whether the text is one of the words, in any letter case.
pub(super) fn is_among(text: &str, words: &[&str]) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

/// Whether a cell says that there is no transition.
pub(super) fn is_nothing(text: &str) -> bool {
    const SIGNS: [&str; 12] = ["-", "--", "---", "–", "—", "−", "∅", "Ø", "ø", "φ", "ϕ", "Φ"];
    const WORDS: [&str; 8] =
        ["⊥", "_", "none", "null", "n/a", "set()", "\\emptyset", "\\varnothing"];
    SIGNS.contains(&text) || is_among(text, &WORDS)
}

/// Whether the text is a usual heading for the column of state names.
pub(super) fn is_corner(text: &str) -> bool {
    const WORDS: [&str; 9] = [
        PLAIN_CORNER,
        MEALY_CORNER,
        TRANSDUCER_CORNER,
        "states",
        "present state",
        "current state",
        "δ",
        "Δ",
        "delta",
    ];
    let mut parts = text.split(['/', '\\']).map(str::trim);
    parts.any(|part| is_among(part, &WORDS) || (part == "Q" && text.contains('Σ')))
}

/// Whether the text could head the names of states. Unlike a corner, it could also be a symbol.
pub(super) fn is_state_heading(text: &str) -> bool {
    let mut words = text.split(['/', '\\', ' ']);
    is_corner(text)
        || is_among(text, &["name"])
        || (Marks::of_word(text).is_none()
            && words.any(|word| {
                word != "q"
                    && word.chars().all(char::is_alphabetic)
                    && vocabulary::part(word) == Some(Part::States)
            }))
}

/// The mark that a heading such as `final?`, or a line such as `start state: q0`, is about.
pub(super) fn mark_named(text: &str) -> Option<Marks> {
    let mut words = text.trim_end_matches('?').split([' ', '_']).filter(|word| !word.is_empty());
    let first = words.find(|word| !word.eq_ignore_ascii_case("is"))?;
    let marks = if is_among(first, &["start", "starting", "initial"]) {
        Marks::START
    } else if is_among(first, &["accept", "accepts", "accepting", "final"]) {
        Marks::ACCEPTING
    } else {
        return None;
    };
    words.all(|word| is_among(word, &["state", "states"])).then_some(marks)
}

/// The marks of a cell that gives a state's role, such as `start, final` or `normal`.
pub(super) fn roles(text: &str) -> Option<Marks> {
    let mut marks = Marks::default();
    for role in text
        .trim_matches(['(', ')'])
        .split([',', '/', '+', '&'])
        .flat_map(|part| part.split(" and "))
        .map(str::trim)
    {
        let is_plain = is_among(role, &["normal", "intermediate", "regular", "dead", "trap"])
            || vocabulary::part(role) == Some(Part::Rejecting);
        if !is_plain && !is_nothing(role) {
            marks |= Marks::of_word(role)?;
        }
    }
    Some(marks)
}

/// What a cell says in a column such as `accepting`.
pub(super) fn as_flag(text: &str) -> Option<bool> {
    if is_among(text, &["yes", "y", "true", "1", "x", "✓", "✔", "✅"]) || is_only_marks(text) {
        Some(true)
    } else {
        let is_no = is_among(text, &["no", "n", "false", "0", "✗", "❌"]) || is_nothing(text);
        is_no.then_some(false).or_else(|| vocabulary::truth(text))
    }
}

/// Splits at the first separator that is outside quotes and brackets.
pub(super) fn split_outside(
    text: &str,
    is_separator: impl Fn(char) -> bool,
) -> Option<(&str, &str)> {
    let (mut depth, mut in_quotes) = (0_usize, false);
    let mut characters = text.char_indices();
    while let Some((at, character)) = characters.next() {
        match character {
            '"' => in_quotes = !in_quotes,
            '\\' if in_quotes => drop(characters.next()),
            _ if in_quotes => {}
            '{' | '[' | '(' => depth += 1,
            '}' | ']' | ')' => depth = depth.saturating_sub(1),
            _ if depth == 0 && is_separator(character) => {
                return Some((&text[..at], &text[at + character.len_utf8()..]));
            }
            _ => {}
        }
    }
    None
}

/// What is between the brackets of `{p, q}` or `[p, q]`.
pub(super) fn inside_set(text: &str) -> Option<&str> {
    let between = |open, close| text.strip_prefix(open)?.strip_suffix(close);
    between('{', '}').or_else(|| between('[', ']'))
}

/// The members of `{p, q}`, `{p q}` or `p, q`, still quoted. Any other text is its own one member.
pub(super) fn members(text: &str) -> impl Iterator<Item = &str> {
    let inside = inside_set(text);
    let mut rest = Some(inside.unwrap_or(text));
    let is_list = |c| matches!(c, ',' | ';');
    let is_spaced = inside.is_some_and(|inside| split_outside(inside, is_list).is_none());
    let is_separator = move |c: char| is_list(c) || (is_spaced && c.is_whitespace());
    std::iter::from_fn(move || {
        let text = rest?;
        let parts = split_outside(text, is_separator);
        rest = parts.map(|(_, after)| after);
        Some(parts.map_or(text, |(member, _)| member).trim())
    })
    .filter(|member| !member.is_empty())
}

/// The two sides of `state/output`.
pub(super) fn split_output(text: &str) -> Option<(&str, &str)> {
    split_outside(text, |c| c == '/').map(|(state, output)| (state.trim_end(), output.trim_start()))
}
