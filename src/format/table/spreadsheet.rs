//! What a spreadsheet does to the cells of a CSV file.

use crate::text::numeral;

/// What makes a spreadsheet take a cell for a formula.
pub(super) const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

/// A longer number is shown, and then saved, in scientific notation.
const LONGEST_NUMBER: usize = 11;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// Whether a spreadsheet would take the word for a number, a truth value, a date or a time, and
/// save it in another spelling.
pub(super) fn is_rewritten(word: &str) -> bool {
    if word.eq_ignore_ascii_case("true") || word.eq_ignore_ascii_case("false") {
        return true;
    }
    let starts_with_digit = word.starts_with(|c: char| c.is_ascii_digit());
    let letters = word.trim_matches(|c: char| c.is_ascii_digit() || ".-+".contains(c));
    match letters {
        "" | "e" | "E" => {
            starts_with_digit && (numeral(word).is_none() || word.len() > LONGEST_NUMBER)
        }
        _ if letters.eq_ignore_ascii_case("am") || letters.eq_ignore_ascii_case("pm") => {
            starts_with_digit
        }
        _ => is_month(letters) && word.contains(|c: char| c.is_ascii_digit()),
    }
}

/// Whether a slash and a number after the word would make a date.
pub(super) fn may_start_date(word: &str) -> bool {
    numeral(word).is_some() || is_month(word)
}

fn is_month(word: &str) -> bool {
    let is_start = |month: &&str| {
        month.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
    };
    word.len() >= 3 && MONTHS.iter().any(is_start)
}
