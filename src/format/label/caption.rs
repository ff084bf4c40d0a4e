//! What the words in or beside a state say of it: `q2 (accepting)`, `start`, `output: 1`.

use super::marks::{Marks, split_marks};
use super::markup::without_subscripts;
use super::{cut, is_among, is_word};
use crate::format::vocabulary::{self, Column};

/// The marks that a phrase of the text names, as in `Accepting state: ends in 01`.
pub(crate) fn marks_in_words(text: &str) -> Marks {
    let mut phrases = text
        .split(|character| "()[]（）,;:：=/&+.–—\n".contains(character))
        .flat_map(|part| part.split(" - "))
        .flat_map(|part| part.split(" and "))
        .map(str::trim)
        .filter(|phrase| !phrase.is_empty())
        .peekable();
    let mut marks = Marks::default();
    while let Some(phrase) = phrases.next() {
        let is_denied = phrases
            .peek()
            .is_some_and(|&next| next == "0" || vocabulary::truth(next) == Some(false));
        // `last: a` tells which symbol was read.
        if !is_denied && !is_among(&["first", "last", "ends", "starts"], phrase) {
            marks |= Marks::of_word(after_name(phrase)).unwrap_or_default();
        }
    }
    marks
}

/// The phrase without a first word such as `q2`.
fn after_name(phrase: &str) -> &str {
    let split = phrase.split_once([' ', '_']);
    let is_name = |word: &str| word.contains(char::is_numeric) || word.eq_ignore_ascii_case("q");
    split.filter(|(first, _)| is_name(first)).map_or(phrase, |(_, rest)| rest)
}

/// The marks that the text gives the state of this name, in words or as in `*q2` and `((q2))`.
pub(crate) fn marks_of(name: &str, text: &str) -> Marks {
    let is_name = |text: &str| without_subscripts(text) == without_subscripts(name);
    let mut marks = marks_in_words(text);
    let (signs, rest) = split_marks(text.lines().next().unwrap_or("").trim());
    if is_name(rest)
        || (is_word(rest)
            && rest.starts_with(char::is_alphabetic)
            && rest.ends_with(char::is_numeric))
    {
        marks |= signs;
    }
    marks.accepting |= rest.starts_with("((") && is_name(rest.trim_matches(['(', ')']));
    marks
}

/// The output of a Moore machine's state, as in `output: 1`, `z = 1` or `q2 / 1`.
pub(crate) fn output_in(text: &str) -> Option<&str> {
    let names_output = |word: &str| {
        is_among(&["y", "z"], word) || vocabulary::column(word) == Some(Column::Output)
    };
    let named = text.match_indices([':', '=']).find_map(|(at, _)| {
        let word = text[..at].trim_end().rsplit(|c: char| !c.is_alphanumeric()).next()?;
        names_output(word).then(|| text[at + 1..].split([')', ']', '\n']).next())?
    });
    let after_slash = || cut(text, "/").filter(|(name, _)| is_word(name.trim())).map(|it| it.1);
    let output = named.or_else(after_slash)?.trim().trim_matches('"');
    (!output.is_empty()).then_some(output)
}
