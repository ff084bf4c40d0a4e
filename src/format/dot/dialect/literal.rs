//! Each label is one symbol, whatever it looks like. Several producers write that way.

use std::borrow::Cow;

use super::super::conventions;
use super::super::grammar::Caption;
use super::super::reading::Reading;
use super::{Dialect, generic};
use crate::automaton::LabelId;
use crate::error::Result;
use crate::format::NoAccepting;
use crate::text::quoted;

pub(super) const LITERAL: Dialect =
    Dialect::new("literal", |_| false, read).leaving_quotes_unescaped();

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.no_accepting = NoAccepting::Refused;
    generic::read_marks(reading);
    reading.read_captions(|reading, caption| Ok(vec![reading.builder.token(&text(caption))]))
}

/// A label as the program that wrote it had it. Libraries leave `<a>` unquoted, like HTML.
pub(super) fn text<'a>(caption: &Caption<'a>) -> Cow<'a, str> {
    match caption.label {
        Some(label) if label.is_html() => format!("<{}>", label.raw()).into(),
        _ => caption.text(),
    }
}

/// One symbol of a producer that knows no lists. People copy such files as a pattern, so it warns
/// where the generic conventions would read something else.
pub(super) fn symbol(
    reading: &mut Reading<'_>,
    caption: &Caption<'_>,
    text: &str,
    producer: &str,
) -> Result<LabelId> {
    if text.is_empty() {
        return Err(reading.foreign(caption, producer));
    }
    if let Some(meaning) = conventions::other_meaning(text) {
        reading.note(meaning, || {
            format!("{} is read as one symbol, as {producer} means it; `dialect = generic` reads it as {meaning}", quoted(text))
        });
    }
    Ok(reading.builder.token(text))
}
