//! What a cell says, without the quotes of CSV or the markup of Markdown.

use std::borrow::Cow;

use super::notation;
use super::separator::is_bar;
use super::spreadsheet::FORMULA_STARTS;
use crate::format::label::markup;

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

/// Drops emphasis, code and math signs, and undoes escapes, entities and TeX's commands for signs.
pub(super) fn from_markdown(raw: &str) -> Cow<'_, str> {
    let within = |text, sign| {
        str::strip_prefix(text, sign)?.strip_suffix(sign).filter(|inside| !inside.is_empty())
    };
    if let Some((name, remark)) = raw.strip_suffix(")_").and_then(|it| it.split_once(" _(")) {
        return Cow::Owned(format!("{} ({remark})", from_markdown(name)));
    }
    let text = within(raw, "**").or_else(|| within(raw, "*")).unwrap_or(raw);
    if !text.contains(['\\', '`', '$', '*', '&', '<']) {
        return Cow::Borrowed(text.trim());
    }
    let paired = ["**", "`", "$"].map(|sign| (sign, text.matches(sign).count() % 2 == 0));
    let (mut plain, mut rest) = (String::new(), text);
    let mut is_math = false;
    while let Some(character) = rest.chars().next() {
        if let Some((shown, after)) =
            markup::tex(rest).filter(|_| is_math).or_else(|| Some(("", after_tag(rest)?)))
        {
            plain.push_str(shown);
            rest = after;
            continue;
        }
        let escaped = rest.strip_prefix('\\').and_then(|after| after.chars().next());
        let sign = paired.iter().find(|(sign, is_paired)| *is_paired && rest.starts_with(sign));
        let length = match (escaped.filter(|&c| c.is_ascii_punctuation() || is_bar(c)), sign) {
            (Some(escaped), _) => {
                plain.push(escaped);
                1 + escaped.len_utf8()
            }
            (None, Some((sign, _))) => {
                is_math |= *sign == "$";
                sign.len()
            }
            (None, None) => {
                let (shown, after) =
                    markup::entity(rest).unwrap_or((character, &rest[character.len_utf8()..]));
                plain.push(shown);
                rest.len() - after.len()
            }
        };
        rest = &rest[length..];
    }
    Cow::Owned(plain.trim().to_owned())
}

/// What follows the tag that the text starts with, if that only sets its content off.
fn after_tag(text: &str) -> Option<&str> {
    let tag = text.strip_prefix("</").or_else(|| text.strip_prefix('<'))?;
    ["sub>", "sup>", "code>", "strong>"].iter().find_map(|name| tag.strip_prefix(name))
}
