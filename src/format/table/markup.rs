//! What a cell says, without the quotes of CSV or the markup of Markdown.

use std::borrow::Cow;

use super::notation;
use super::separator::is_bar;
use super::spreadsheet::FORMULA_STARTS;

pub(super) fn from_spreadsheet(raw: &str) -> Cow<'_, str> {
    // `="007"` and `'->q0` are how people keep a spreadsheet from computing.
    let formula = raw.strip_prefix('=').filter(|text| notation::is_quoted(text));
    let raw = formula.unwrap_or(raw);
    let text = raw.strip_prefix('"').and_then(|text| text.strip_suffix('"')).map(str::trim);
    let is_escaped = text.is_some_and(|text| text.contains('"'));
    let text = text.unwrap_or(raw);
    let text =
        text.strip_prefix('\'').filter(|text| text.starts_with(FORMULA_STARTS)).unwrap_or(text);
    if is_escaped { Cow::Owned(text.replace("\"\"", "\"")) } else { Cow::Borrowed(text) }
}

/// Drops emphasis, code and math signs, and undoes backslash escapes.
pub(super) fn from_markdown(raw: &str) -> Cow<'_, str> {
    let within = |text, sign| {
        str::strip_prefix(text, sign)?.strip_suffix(sign).filter(|inside| !inside.is_empty())
    };
    let text = within(raw, "**").or_else(|| within(raw, "*")).unwrap_or(raw);
    if !text.contains(['\\', '`', '$', '*']) {
        return Cow::Borrowed(text.trim());
    }
    let paired = ["**", "`", "$"].map(|sign| (sign, text.matches(sign).count() % 2 == 0));
    let (mut plain, mut rest) = (String::new(), text);
    while let Some(character) = rest.chars().next() {
        let escaped = rest.strip_prefix('\\').and_then(|after| after.chars().next());
        let markup = paired.iter().find(|(sign, is_paired)| *is_paired && rest.starts_with(sign));
        let length = match (escaped.filter(|&c| c.is_ascii_punctuation() || is_bar(c)), markup) {
            (Some(escaped), _) => {
                plain.push(escaped);
                1 + escaped.len_utf8()
            }
            (None, Some((sign, _))) => sign.len(),
            (None, None) => {
                plain.push(character);
                character.len_utf8()
            }
        };
        rest = &rest[length..];
    }
    Cow::Owned(plain.trim().to_owned())
}
