//! What the items of a file have in common, which tells how to read each of them.

use foldhash::HashSet;

use super::class::{self, Likelihood};
use super::epsilon::{has_greek, is_epsilon_spelling};
use super::is_word;
use super::wildcard::{is_rest_word, is_wildcard_word};
use crate::automaton::only_char;
use crate::text::numeral;

#[derive(Default)]
pub(super) struct Survey {
    /// Some item is a word, such as the name of an event.
    pub has_words: bool,
    /// Some item is one character.
    pub has_characters: bool,
    pub has_ranges: bool,
    pub has_hexadecimal_ranges: bool,
    /// Some item is a sign other than `*` and `.`, so that those are likely signs too.
    pub has_signs: bool,
    pub has_digits: bool,
    pub has_rest_word: bool,
    pub has_greek: bool,
    /// Items such as `?coin` and `!tea` are inputs and outputs, and negate nothing.
    pub has_directions: bool,
    /// All items are like `[3]` or `[0, 1]`: numbers of classes, or vectors.
    pub are_indices: bool,
    /// Some item is like `[ready]`, so that `[no]` is a guard too.
    pub has_guards: bool,
    /// Every word is a string of symbols that also stand alone, as `ab` beside `a` and `b`.
    pub are_words_strings: bool,
}

impl Survey {
    pub(super) fn of(items: &HashSet<&str>) -> Self {
        let mut survey = Self { are_indices: true, are_words_strings: true, ..Self::default() };
        let mut are_numbers = true;
        for &item in items.iter().filter(|it| !it.is_empty() && !is_epsilon_spelling(it)) {
            let is_index = |inside: &str| inside.chars().all(|c| "0123456789, ".contains(c));
            let inside = item.strip_prefix('[').and_then(|rest| rest.strip_suffix(']'));
            survey.are_indices &= inside.is_some_and(is_index);
            survey.has_characters |= only_char(item).is_some();
            survey.has_digits |= item.starts_with(|c: char| c.is_ascii_digit());
            if is_wildcard_word(item) {
                survey.has_rest_word |= is_rest_word(item);
            } else if is_word(item) {
                if only_char(item).is_none() && class::hexadecimal(item).is_none() {
                    survey.has_words = true;
                    are_numbers &= numeral(item).is_some();
                    survey.are_words_strings = survey.are_words_strings
                        && item.split_inclusive(|_| true).all(|part| items.contains(part));
                }
            } else if !item.contains(char::is_alphanumeric) && class::set(item).is_none() {
                survey.has_signs |= !["*", "."].contains(&item);
            } else {
                let likelihood = class::set(item).map(|(_, likelihood)| likelihood);
                let is_range = likelihood == Some(Likelihood::Likely);
                survey.has_ranges |= is_range;
                survey.has_hexadecimal_ranges |= is_range && item.starts_with("0x");
                survey.has_guards |= inside.is_some() && likelihood.is_none();
                survey.has_directions |= item.starts_with('?');
            }
        }
        survey.are_words_strings &= !are_numbers;
        survey.has_greek = has_greek(items.iter().copied());
        survey
    }
}
