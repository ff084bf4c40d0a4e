//! What Graphviz makes of a label: `\\`, line breaks, entities and HTML tags.
//!
//! dfamin writes a character that would otherwise mean something as an entity, such as `&#47;`. So
//! its own labels are cut into their parts first, and decoded last.

use std::borrow::Cow;
use std::fmt::Write;

use super::grammar::{Caption, Id};
use crate::format::label::markup;
use crate::text::is_unprintable;

pub(super) const LINE_BREAK: &str = "\\n";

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

/// Whether the label is HTML with tags in it, and not a symbol such as `<a>` that lacks its quotes.
pub(super) fn has_tags(caption: &Caption<'_>) -> bool {
    caption.label.is_some_and(|label| label.is_html() && label.raw().contains('<'))
}

/// The text as Graphviz shows it, with `\n` between its lines.
pub(super) fn shown(text: &str) -> String {
    let lines = lines(text);
    // In `[^\n]`, in `'\n'` and on its own, an author means the character and no line break.
    let is_cut_short = |line: &&str| {
        (line.starts_with('[') && line.len() > 1 && !line.contains(']')) || line.trim() == "'"
    };
    if lines.is_empty() || (lines.len() > 1 && (lines[0] == "[" || lines.iter().any(is_cut_short)))
    {
        return decode(text).into_owned();
    }
    lines.iter().map(|line| decode(line)).collect::<Vec<_>>().join("\n")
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
    let Some(after) = text.strip_prefix("\\\\") else { return markup::entity(text) };
    let unprintable = after.strip_prefix("u{").and_then(|rest| {
        let (digits, after) = markup::split_soon(rest, b'}')?;
        Some((char::from_u32(u32::from_str_radix(digits, 16).ok()?)?, after))
    });
    unprintable.or(Some(('\\', after)))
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
