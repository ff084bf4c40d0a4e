//! Each label is one symbol, whatever it looks like. Several producers write that way.

use std::borrow::Cow;

use super::super::grammar::Caption;
use super::super::marks;
use super::super::reading::Reading;
use super::Dialect;
use crate::error::Result;
use crate::format::NoAccepting;
use crate::format::label::{self, Context, Style};

pub(super) const LITERAL: Dialect =
    Dialect::new(label::LITERAL, |_| false, read).leaving_quotes_unescaped();

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.no_accepting = NoAccepting::Refused;
    marks::read(reading);
    let captions = reading.captions()?;
    let texts: Vec<_> = captions.iter().map(text).collect();
    let lists = reading.read_labels(&texts, Context::new(Style::Exact), |at| captions[at].place)?;
    reading.add_transitions(&captions, &lists)
}

/// A label as the program that wrote it had it. Libraries leave `<a>` unquoted, like HTML.
pub(super) fn text<'a>(caption: &Caption<'a>) -> Cow<'a, str> {
    match caption.label {
        Some(label) if label.is_html() => format!("<{}>", label.raw()).into(),
        _ => caption.text(),
    }
}

/// Refuses stack operations and tape moves, for a producer whose labels are cut before they are read.
pub(super) fn refuse_rules(
    reading: &Reading<'_>,
    captions: &[Caption<'_>],
    texts: &[impl AsRef<str>],
) -> Result<()> {
    label::refuse_rules(texts, reading.builder.has_accepting()).map_err(|fault| {
        let place = reading.place(captions[fault.index()].place);
        fault.at(place)
    })
}
