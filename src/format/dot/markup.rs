//! What Graphviz makes of a label: `\\`, line breaks, entities and HTML tags.
//!
//! Labels are cut into their parts first and decoded last, so an entity such as `&#44;` is always
//! plain text. That is how dfamin writes characters that would otherwise mean something.

use std::borrow::Cow;
use std::fmt::Write;

use super::grammar::{Caption, Id};
use crate::text::is_unprintable;

pub(super) const LINE_BREAK: &str = "\\n";

const ENTITIES: [(&str, char); 14] = [
    ("amp", '&'),
    ("lt", '<'),
    ("gt", '>'),
    ("quot", '"'),
    ("apos", '\''),
    ("nbsp", '\u{A0}'),
    ("alpha", 'α'),
    ("beta", 'β'),
    ("gamma", 'γ'),
    ("delta", 'δ'),
    ("epsilon", 'ε'),
    ("lambda", 'λ'),
    ("Lambda", 'Λ'),
    ("Sigma", 'Σ'),
];

/// A label's text, not yet decoded. An HTML label is turned into the same form.
pub(super) fn of_label(label: Id<'_>) -> Cow<'_, str> {
    if !label.is_html() {
        return label.text();
    }
    let mut text = String::new();
    let mut rest = label.raw();
    loop {
        let (before, after) = rest.split_once('<').unwrap_or((rest, ""));
        text.push_str(&before.replace('\\', "\\\\").replace(['\r', '\n'], " "));
        let Some((tag, after)) = after.split_once('>') else { return Cow::Owned(text) };
        if ["br", "/td"].contains(&&*tag.trim_end_matches(['/', ' ']).to_lowercase())
            || tag.to_lowercase().starts_with("br ")
        {
            text.push_str(LINE_BREAK);
        }
        rest = after;
    }
}

pub(super) fn of_caption<'a>(caption: &Caption<'a>) -> Cow<'a, str> {
    caption.label.map(of_label).unwrap_or_default()
}

/// The lines of a label that are not empty.
pub(super) fn lines(text: &str) -> Vec<&str> {
    let bytes = text.as_bytes();
    let (mut lines, mut start, mut at) = (Vec::new(), 0, 0);
    while at < bytes.len() {
        let (length, is_break) = match bytes[at..] {
            [b'\n' | b'\r', ..] => (1, true),
            [b'\\', b'n' | b'l' | b'r', ..] => (2, true),
            [b'\\', b'\\', ..] => (2, false),
            _ => (1, false),
        };
        if is_break {
            lines.push(&text[start..at]);
            start = at + length;
        }
        at += length;
    }
    lines.push(&text[start..]);
    lines.retain(|line| !line.is_empty());
    lines
}

/// Undoes `\\`, entities, and the `\\u{1b}` by which dfamin shows what cannot be printed.
pub(super) fn decode(text: &str) -> Cow<'_, str> {
    if !text.contains(['\\', '&']) {
        return Cow::Borrowed(text);
    }
    let mut decoded = String::new();
    let mut rest = text;
    while let Some(first) = rest.chars().next() {
        let (character, after) = escape_at(rest).unwrap_or((first, &rest[first.len_utf8()..]));
        decoded.push(character);
        rest = after;
    }
    Cow::Owned(decoded)
}

/// The character that an escape at the start of `text` stands for, and the text after it.
fn escape_at(text: &str) -> Option<(char, &str)> {
    let code = |digits, radix| char::from_u32(u32::from_str_radix(digits, radix).ok()?);
    if let Some(after) = text.strip_prefix("\\\\") {
        let unprintable = after.strip_prefix("u{").and_then(|rest| {
            let (digits, after) = split_soon(rest, b'}')?;
            Some((code(digits, 16)?, after))
        });
        return unprintable.or(Some(('\\', after)));
    }
    let (name, after) = split_soon(text.strip_prefix('&')?, b';')?;
    let character = match name.as_bytes() {
        [b'#', b'x' | b'X', ..] => code(&name[2..], 16)?,
        [b'#', ..] => code(&name[1..], 10)?,
        _ => ENTITIES.iter().find(|(known, _)| *known == name)?.1,
    };
    Some((character, after))
}

fn split_soon(text: &str, end: u8) -> Option<(&str, &str)> {
    const LONGEST_ESCAPE: usize = 12;
    let at = text.bytes().take(LONGEST_ESCAPE).position(|byte| byte == end)?;
    Some((&text[..at], &text[at + 1..]))
}

/// The inverse of [`decode`], but for the quotes, which [`in_quotes`] escapes. Characters are
/// written as entities where `is_reserved` says so, given their offset.
pub(super) fn encode(text: &str, is_reserved: impl Fn(usize, char) -> bool) -> String {
    let mut encoded = String::with_capacity(text.len());
    let may_hold_entity = text.contains(';');
    for (at, character) in text.char_indices() {
        let is_misread = (character == '&' && may_hold_entity)
            || (text[at..].starts_with("u{") && text[..at].ends_with('\\'));
        if is_unprintable(character) {
            write!(encoded, "\\{}", character.escape_unicode()).expect("a string takes any text");
        } else if is_misread || is_reserved(at, character) {
            write!(encoded, "&#{};", u32::from(character)).expect("a string takes any text");
        } else {
            encoded.extend(std::iter::repeat_n(character, 1 + usize::from(character == '\\')));
        }
    }
    encoded
}

/// Encoded text as a DOT string.
pub(super) fn in_quotes(encoded: &str) -> String {
    format!("\"{}\"", encoded.replace('"', "\\\""))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn encoded_text_is_one_line_and_decodes_to_itself() {
        let parts = ["\\", "n", "u{", "41}", "&", "amp", "#44", ";", "\n", "\0", "é", ","];
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..5000 {
            let text: String =
                (0..random.usize(1..6)).map(|_| parts[random.usize(..parts.len())]).collect();
            let encoded = encode(&text, |_, character| character == ',');
            assert_eq!(lines(&encoded), [&encoded]);
            assert_eq!(decode(&encoded), text);
        }
    }
}
