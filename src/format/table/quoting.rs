//! Text in double quotes with backslash escapes, as tables and Mata spell it.

use std::borrow::Cow;

use crate::text::is_unprintable;

/// The length of the quoted text that `text` starts with, quotes included.
pub(in crate::format) fn quoted_length(text: &str) -> Option<usize> {
    let mut bytes = text.strip_prefix('"')?.bytes().enumerate();
    loop {
        match bytes.next()? {
            (at, b'"') => return Some(at + 2),
            (_, b'\\') => drop(bytes.next()),
            _ => {}
        }
    }
}

pub(super) fn is_quoted(text: &str) -> bool {
    quoted_length(text) == Some(text.len())
}

/// What a name or symbol stands for. A backslash that starts no escape stands for itself.
pub(in crate::format) fn unquote(text: &str) -> Cow<'_, str> {
    if !is_quoted(text) {
        return Cow::Borrowed(text);
    }
    let mut rest = &text[1..text.len() - 1];
    let mut plain = String::new();
    while let Some((before, escape)) = rest.split_once('\\') {
        let (character, after) = unescape(escape).unwrap_or(('\\', escape));
        plain.push_str(before);
        plain.push(character);
        rest = after;
    }
    Cow::Owned(plain + rest)
}

fn unescape(escape: &str) -> Option<(char, &str)> {
    if let Some(code) = escape.strip_prefix("u{") {
        let (digits, after) = code.split_at(code.bytes().take_while(u8::is_ascii_hexdigit).count());
        let character = char::from_u32(u32::from_str_radix(digits, 16).ok()?)?;
        return Some((character, after.strip_prefix('}')?));
    }
    let character = match escape.bytes().next()? {
        b'n' => '\n',
        b'r' => '\r',
        b't' => '\t',
        literal @ (b'"' | b'\\') => literal.into(),
        _ => return None,
    };
    Some((character, &escape[1..]))
}

pub(in crate::format) fn push_quoted(cell: &mut String, text: &str) {
    cell.push('"');
    for character in text.chars() {
        if is_unprintable(character) || matches!(character, '"' | '\\') {
            cell.extend(character.escape_default());
        } else {
            cell.push(character);
        }
    }
    cell.push('"');
}
