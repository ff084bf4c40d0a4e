//! The symbols of a label as people write them: lists, ranges, epsilon and "other".

use super::grammar::Caption;
use super::markup;
use super::reading::Reading;
use crate::automaton::{CharSet, Label, LabelId, only_char};
use crate::error::Result;
use crate::text::quoted;

pub(super) const EPSILON: &str = "ε";
const LIKELY_EPSILON: [&str; 12] = [
    "ɛ",
    "ϵ",
    "λ",
    "Λ",
    "eps",
    "epsilon",
    "lambda",
    "<eps>",
    "<epsilon>",
    "\\epsilon",
    "\\varepsilon",
    "\\lambda",
];
const LIKELY_DEFAULT: [&str; 5] = ["other", "others", "otherwise", "else", "default"];
const MAYBE_WILDCARD: [&str; 4] = ["Σ", "∑", "any", "sigma"];
const OVERRIDE: &str = "(`dialect = literal` takes each label as one symbol)";

/// The meaning of a label, or of one item in it, that a dialect knows without guessing.
pub(super) type Known<'k> = &'k dyn Fn(&str) -> Option<Label>;

fn is_among(words: &[&str], text: &str) -> bool {
    words.iter().any(|word| word.eq_ignore_ascii_case(text))
}

fn looks_like_epsilon(text: &str) -> bool {
    text == EPSILON || is_among(&LIKELY_EPSILON, text)
}

/// Whether these conventions take `text` as itself, in a list too, and say nothing about it.
pub(super) fn is_plain_symbol(text: &str) -> bool {
    text.chars().all(|character| character.is_alphanumeric() || character == '_')
        && !looks_like_epsilon(text)
        && !is_among(&LIKELY_DEFAULT, text)
        && !is_among(&MAYBE_WILDCARD, text)
}

/// The labels of an edge of an acceptor or a Moore machine.
pub(super) fn symbols(
    reading: &mut Reading<'_>,
    caption: &Caption<'_>,
    known: Known<'_>,
) -> Result<Vec<LabelId>> {
    let text = markup::of_caption(caption);
    if text.is_empty() {
        reading.note("unlabelled", || {
            "edges without a label are read as epsilon; give each its symbol if that is wrong"
                .into()
        });
        return Ok(vec![LabelId::EPSILON]);
    }
    let mut lines = markup::lines(&text);
    if lines.is_empty() {
        return Ok(vec![reading.builder.token(&text)]);
    }
    if lines.len() > 1 {
        lines.retain(|line| !line.trim().is_empty());
    }
    let mut labels = Vec::new();
    for (index, line) in lines.iter().enumerate() {
        let wrapped = line
            .trim_end()
            .strip_suffix(',')
            .filter(|rest| !rest.is_empty() && index + 1 < lines.len());
        labels.extend(list(reading, caption, wrapped.unwrap_or(line), known)?);
    }
    if labels.is_empty() {
        labels.push(reading.builder.token(&text));
    }
    Ok(labels)
}

/// The labels of one line of symbols that commas separate.
pub(super) fn list(
    reading: &mut Reading<'_>,
    caption: &Caption<'_>,
    line: &str,
    known: Known<'_>,
) -> Result<Vec<LabelId>> {
    if let Some(label) = known(line) {
        return Ok(vec![reading.builder.label(label)]);
    }
    let items = items(line);
    if items.contains(&"") {
        return Err(reading.fault(
            caption.place,
            format!("the list {} has an empty place", quoted(line)),
            "remove the stray comma, or take each label as one symbol with `dialect = literal`",
        ));
    }
    let label = |item| match known(item) {
        Some(label) => reading.builder.label(label),
        None => guess(reading, item),
    };
    Ok(items.into_iter().map(label).collect())
}

/// The trimmed items of a list. A comma alone or inside brackets separates nothing.
pub(super) fn items(line: &str) -> Vec<&str> {
    if line.trim().is_empty() {
        return vec![line];
    }
    for separator in [",", ", "] {
        let items = split_items(line.trim(), separator);
        if let Some(characters) =
            items.filter(|items| items.iter().all(|item| only_char(item).is_some()))
        {
            return characters;
        }
    }
    let (mut items, mut start, mut depth) = (Vec::new(), 0, 0_usize);
    for (at, byte) in line.bytes().enumerate() {
        // A bracket that is an item by itself is a symbol, and opens nothing.
        let is_alone = || {
            line[start..at].trim_end().is_empty() && line[at + 1..].trim_start().starts_with(',')
        };
        let is_quoted = || line[..at].ends_with('\'') && line[at + 1..].starts_with('\'');
        match byte {
            b'(' | b'[' | b'{' if !is_alone() && !is_quoted() => depth += 1,
            b')' | b']' | b'}' => depth = depth.saturating_sub(1),
            b',' if depth == 0 && !is_quoted() => {
                items.push(line[std::mem::replace(&mut start, at + 1)..at].trim())
            }
            _ => {}
        }
    }
    items.push(line[start..].trim());
    items
}

/// Splits symbols that were joined with nothing escaped. No symbol is empty, so an item's first
/// character never separates.
pub(super) fn split_items<'t>(text: &'t str, separator: &str) -> Option<Vec<&'t str>> {
    let (mut items, mut rest) = (Vec::new(), text);
    loop {
        let first = rest.chars().next()?.len_utf8();
        let Some(length) = rest[first..].find(separator) else {
            items.push(rest);
            return Some(items);
        };
        items.push(&rest[..first + length]);
        rest = &rest[first + length + separator.len()..];
    }
}

fn guess(reading: &mut Reading<'_>, item: &str) -> LabelId {
    let text = markup::decode(item);
    let mut say = |topic, meaning: &str| {
        reading.note(topic, || format!("{} is read as {meaning}", quoted(&text)));
    };
    if text == EPSILON {
        return LabelId::EPSILON;
    } else if looks_like_epsilon(&text) {
        say("epsilon", &format!("epsilon {OVERRIDE}"));
        return LabelId::EPSILON;
    } else if is_among(&LIKELY_DEFAULT, &text) {
        say("default", &format!("every symbol for which its state has no other edge {OVERRIDE}"));
        return reading.builder.default_label();
    } else if let Some(set) = range(&text) {
        say("range", &format!("a range of characters, as is any label like it {OVERRIDE}"));
        return reading.builder.label(Label::from_chars(set));
    } else if is_among(&MAYBE_WILDCARD, &text) {
        say("wildcard", "one symbol; list the symbols if it stands for several");
    } else if only_char(&text).is_none() && text.contains('/') {
        say("slash", "one symbol, not as an input and an output");
    } else if only_char(&text).is_none() && text.contains(|c| " |&!*;[\\".contains(c) || c == '\'')
    {
        say("compound", "one symbol, as is any label like it; separate several symbols by commas");
    }
    reading.builder.token(&text)
}

/// `a-z`, `0..9`, `[a-z_]` or `[^"]`.
fn range(text: &str) -> Option<CharSet> {
    if text.starts_with('[') {
        let set = CharSet::parse(text).filter(|set| !set.ranges().is_empty())?;
        return (text.starts_with("[^") || (text.contains('-') && set.len() > 1)).then_some(set);
    }
    let (low, high) = text.split_once("..").or_else(|| text.split_once(['-', '–']))?;
    let (low, high) = (only_char(low.trim())?, only_char(high.trim())?);
    let kinds = [char::is_numeric, char::is_lowercase, char::is_uppercase];
    (low < high && kinds.iter().any(|is| is(low) && is(high))).then(|| CharSet::new([(low, high)]))
}

/// What these conventions would take `text` for, if not for one symbol.
pub(super) fn other_meaning(text: &str) -> Option<&'static str> {
    if looks_like_epsilon(text) {
        Some("epsilon")
    } else if items(text).len() > 1 || markup::lines(text).len() > 1 {
        Some("a list")
    } else {
        range(text).map(|_| "a range")
    }
}
