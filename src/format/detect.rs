//! Recognises a format by the start of the text.

use super::{Format, att, dot, fado, jflap, json, mata, table, timbuk};
use crate::error::{Error, Result};

pub(super) fn detect(head: &str, by_extension: Option<Format>) -> Result<Format> {
    if head.trim().is_empty() {
        return Err(Error::input(
            "the input is empty",
            "give a file that holds an automaton, or pipe one in",
        ));
    }
    let recognisers: [(Format, fn(&str) -> bool); 7] = [
        (Format::Dot, dot::is_likely),
        (Format::Json, json::is_likely),
        (Format::Jflap, jflap::is_likely),
        (Format::Fado, fado::is_likely),
        (Format::Timbuk, timbuk::is_likely),
        (Format::Mata, mata::is_likely),
        (Format::Att, att::is_likely),
    ];
    recognisers
        .into_iter()
        .find_map(|(format, is_likely)| is_likely(head).then_some(format))
        .or_else(|| table::likely_format(head, by_extension))
        // Its own reader can say best what is wrong with a broken file.
        .or(by_extension)
        .ok_or_else(|| {
            Error::input(
                "this is not an automaton in any format that dfamin knows",
                "name the format with --from to see what is wrong with it; a word list needs --from words",
            )
        })
}
