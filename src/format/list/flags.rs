//! What a flag beside a state means: `true`, `1`, `+`, `S`, `F`.

use super::line::Marks;
use crate::format::vocabulary::{self, Part};

/// Short ways to say yes and no. `F` is false beside `T`, and final beside `N`.
const PAIRS: [(&str, &str); 11] = [
    ("1", "0"),
    ("+", "-"),
    ("*", "-"),
    ("t", "f"),
    ("v", "f"),
    ("y", "n"),
    ("a", "r"),
    ("a", "n"),
    ("f", "n"),
    ("f", "nf"),
    ("f", "-"),
];
/// What people call a state that is neither the start nor accepting.
const PLAIN: [&str; 8] = ["n", "nf", "-", "normal", "regular", "intermediate", "inner", "plain"];

/// Yes or no for each cell, if the column holds both and nothing else, or says yes to all in words.
pub(super) fn truths(cells: &[&str]) -> Option<Vec<bool>> {
    let read = |truth: &dyn Fn(&str) -> Option<bool>| {
        let truths: Vec<bool> = cells.iter().map(|cell| truth(cell)).collect::<Option<_>>()?;
        (truths.contains(&true) && truths.contains(&false)).then_some(truths)
    };
    let by_pair = |&(yes, no): &(&str, &str)| {
        read(&|cell| {
            let is_yes = cell.eq_ignore_ascii_case(yes);
            (is_yes || cell.eq_ignore_ascii_case(no)).then_some(is_yes)
        })
    };
    let are_all_true =
        cells.len() > 1 && cells.iter().all(|it| it.eq_ignore_ascii_case("true") || *it == "yes");
    PAIRS
        .iter()
        .find_map(by_pair)
        .or_else(|| read(&truth_in_words))
        .or_else(|| are_all_true.then(|| vec![true; cells.len()]))
}

/// Whether the text is a word such as `true` or `no`.
pub(super) fn is_truth(text: &str) -> bool {
    text.len() > 1 && vocabulary::truth(text).is_some()
}

fn truth_in_words(word: &str) -> Option<bool> {
    if word.len() < 2 || word.ends_with(|c: char| c.is_ascii_digit()) {
        return None;
    }
    let marks = || marks(word).filter(|marks| !marks.start);
    vocabulary::truth(word).or_else(|| Some(marks()?.accepting))
}

/// What a letter or a word beside a state says about it.
pub(super) fn marks(flag: &str) -> Option<Marks> {
    let (start, accepting) = match &*flag.to_ascii_lowercase() {
        "s" | "i" => (true, false),
        "f" | "*" | "+" => (false, true),
        "sf" | "fs" | "if" | "fi" => (true, true),
        plain if PLAIN.contains(&plain) => (false, false),
        word if word.len() < 3 => return None,
        word => match vocabulary::part_in_words(word)? {
            Part::Start => (true, false),
            Part::Accepting => (false, true),
            Part::Rejecting => (false, false),
            _ => return None,
        },
    };
    Some(Marks { start, accepting })
}

/// Whether the text could be a flag of any kind.
pub(super) fn is_flag(text: &str) -> bool {
    let is_in_pair =
        |(yes, no): &(&str, &str)| text.eq_ignore_ascii_case(yes) || text.eq_ignore_ascii_case(no);
    PAIRS.iter().any(is_in_pair) || marks(text).is_some() || truth_in_words(text).is_some()
}
