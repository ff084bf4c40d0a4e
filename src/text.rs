//! Users' text as it appears in messages and reports.

use std::borrow::Cow;

/// Whether a character would move the cursor, reorder the line or start an escape sequence.
pub(crate) fn is_unprintable(character: char) -> bool {
    character.is_control()
        || matches!(character, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}' | '\u{FEFF}')
}

/// The text with unprintable characters written as escapes.
pub(crate) fn printable(text: &str) -> Cow<'_, str> {
    if !text.contains(is_unprintable) {
        return Cow::Borrowed(text);
    }
    let mut shown = String::new();
    for character in text.chars() {
        if is_unprintable(character) {
            shown.extend(character.escape_default());
        } else {
            shown.push(character);
        }
    }
    Cow::Owned(shown)
}

/// The text in quotes, for a sentence. A very long one is cut.
pub(crate) fn quoted(text: &str) -> String {
    const LONGEST: usize = 80;
    match text.char_indices().nth(LONGEST) {
        Some((end, _)) => format!("{}...", in_quotes(&text[..end])),
        None => in_quotes(text),
    }
}

/// A name or symbol for a list that spaces separate: bare where that cannot be misread.
pub(crate) fn listed(text: &str) -> Cow<'_, str> {
    let needs_quotes = |c: char| c.is_whitespace() || is_unprintable(c) || c == '"';
    if text.is_empty() || text.contains(needs_quotes) {
        Cow::Owned(in_quotes(text))
    } else {
        Cow::Borrowed(text)
    }
}

fn in_quotes(text: &str) -> String {
    format!("\"{}\"", printable(&text.replace('\\', "\\\\").replace('"', "\\\"")))
}

/// `1 state`, `2 states`.
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// The candidate that `text` is most likely a slip for.
pub(crate) fn closest<S: AsRef<str>>(text: &str, candidates: impl Iterator<Item = S>) -> Option<S> {
    const MOST_COMPARED: usize = 10_000;
    const LONGEST: usize = 64;
    let text = text.to_lowercase();
    candidates
        .take(MOST_COMPARED)
        .filter(|candidate| candidate.as_ref().len().max(text.len()) <= LONGEST)
        .map(|candidate| {
            (strsim::osa_distance(&text, &candidate.as_ref().to_lowercase()), candidate)
        })
        .filter(|(distance, _)| *distance <= text.chars().count() / 3)
        .min_by_key(|(distance, _)| *distance)
        .map(|(_, candidate)| candidate)
}

/// The value of a decimal numeral in its one usual spelling: no sign and no leading zero.
#[inline]
pub(crate) fn numeral(digits: impl AsRef<[u8]>) -> Option<u64> {
    let digits = digits.as_ref();
    if digits.is_empty() || digits.len() > 19 || (digits[0] == b'0' && digits.len() > 1) {
        return None;
    }
    digits.iter().try_fold(0, |value, digit| {
        digit.is_ascii_digit().then(|| value * 10 + u64::from(digit - b'0'))
    })
}
