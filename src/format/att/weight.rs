//! Weights as text.

use std::ops::Range;

use crate::automaton::Weight;
use crate::text::quoted;

/// The value of a weight. `Infinity` is one, but a word such as `nan` or `infinity` is a symbol.
pub(super) fn parse(text: &str) -> Option<f64> {
    let is_word = text.starts_with(|c: char| c.is_ascii_alphabetic())
        && !matches!(text, "Infinity" | "inf" | "INF");
    text.parse().ok().filter(|value: &f64| !is_word && !value.is_nan())
}

/// The problem and the fix for a number that no [`Weight`] can hold.
pub(super) fn out_of_range(text: &str) -> (String, &'static str) {
    (format!("the weight {} is out of range", quoted(text)), "keep weights between -3e38 and 3e38")
}

/// Whether a program might print a weight so. `007` and `+3` are numbers, but only as symbols.
pub(super) fn is_usual(text: &str) -> bool {
    let digits = text.strip_prefix('-').unwrap_or(text).as_bytes();
    let is_padded = matches!(digits, [b'0', b'0'..=b'9', ..]);
    parse(text).is_some() && !is_padded && !text.starts_with('+') && !text.ends_with('.')
}

/// The weight of a field such as `-2.5`, which has a point and is finite.
#[inline]
pub(super) fn parse_decimal(field: &[u8]) -> Option<Weight> {
    let digits = field.strip_prefix(b"-").unwrap_or(field);
    let point = digits.iter().position(|byte| !byte.is_ascii_digit())?;
    let is_plain = digits[point] == b'.' && point + 1 < digits.len();
    if !is_plain || point == 0 || (point > 1 && digits[0] == b'0') {
        return None;
    }
    Weight::new(str::from_utf8(field).ok()?.parse().ok()?)
}

/// Whether it is written as HFST and lttoolbox write every weight.
pub(super) fn has_six_decimals(text: impl AsRef<[u8]>) -> bool {
    let text = text.as_ref();
    text.len() > 7 && text[text.len() - 7] == b'.'
}

/// Where the last column of a tail stands, if it has several.
#[inline]
pub(super) fn last_column(tail: &[u8]) -> Option<Range<usize>> {
    let end = tail.trim_ascii_end().len();
    let gap = tail[..end].iter().rposition(|&byte| byte == b'\t' || byte == b' ')?;
    // Where tabs separate the columns, a space is part of a symbol.
    (tail[gap] == b'\t' || !tail[..gap].contains(&b'\t')).then_some(gap + 1..end)
}
