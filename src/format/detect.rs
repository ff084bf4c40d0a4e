//! Recognises a format by the start of the text.

use super::{Format, att, dot, fado, jflap, json, mata, table, timbuk};
use crate::error::{Error, Result};

type Recogniser = fn(&str) -> bool;

/// The formats that announce themselves in their first words.
const ANNOUNCED: [(Format, Recogniser); 6] = [
    (Format::Dot, dot::is_likely),
    (Format::Json, json::is_likely),
    (Format::Jflap, jflap::is_likely),
    (Format::Mata, mata::is_likely),
    (Format::Fado, fado::is_likely),
    (Format::Timbuk, timbuk::is_likely),
];

pub(super) fn detect(head: &str, by_extension: Option<Format>) -> Result<Format> {
    let Some(first_line) = head.lines().find(|line| !line.trim().is_empty()) else {
        return Err(Error::input(
            "the input is empty",
            "give a file that holds an automaton, or pipe one in",
        ));
    };
    refuse_lookalikes(head.trim_start(), first_line.trim())?;
    let as_table = || table::likely_format(head, by_extension);
    let announced = ANNOUNCED.iter().find(|(_, is_likely)| is_likely(head));
    let starts_like_att = att::is_likely(first_line);
    // A table may start with the headings `[a-z]` or `0 1`, or with a title such as `Graph 1`.
    if (announced.is_some() || starts_like_att)
        && table::has_marks(head)
        && table::is_sound(head)
        && let Some(format) = as_table()
    {
        return Ok(format);
    }
    if let Some((format, _)) = announced {
        return Ok(*format);
    }
    if att::is_likely(head) {
        return match by_extension {
            _ if !table::is_numeric(head) => Ok(Format::Att),
            Some(format @ (Format::Att | Format::Csv)) => Ok(format),
            _ if first_line.starts_with(char::is_whitespace) => Ok(Format::Text),
            _ => Err(Error::input(
                "these numbers could be a transition table or AT&T text",
                "say which with `format = text` or `format = att`",
            )),
        };
    }
    // From here on the file may be broken. Its own reader can say best what is wrong with it.
    let is_broken_att = starts_like_att && !table::has_marks(head) && !table::is_sound(head);
    is_broken_att.then_some(Format::Att)
        .or_else(as_table)
        .or(by_extension)
        .ok_or_else(|| {
            Error::input(
                "this is not an automaton in any format that dfamin knows",
                "name the format with `format` to see what is wrong with it; a word list needs `format = words`",
            )
        })
}

/// Names the texts that hold an automaton, but not in a form that can be read.
fn refuse_lookalikes(head: &str, first_line: &str) -> Result<()> {
    const DRAWN: [(&str, &str); 5] = [
        ("<svg", "an SVG picture"),
        ("<!DOCTYPE html", "a web page"),
        ("\\documentclass", "a LaTeX document"),
        ("flowchart LR", "a Mermaid diagram"),
        ("stateDiagram", "a Mermaid diagram"),
    ];
    let is_svg = head.starts_with("<?xml") && head.contains("<svg ");
    let start = if is_svg { "<svg" } else { first_line };
    if let Some((_, what)) = DRAWN.iter().find(|(opening, _)| start.starts_with(opening)) {
        return Err(Error::input(format!("this is {what}"), "give the file that it was made from"));
    }
    let fenced = head.strip_prefix("```").and_then(|rest| rest.split_once('\n'));
    if fenced.is_some_and(|(_, inside)| ANNOUNCED.iter().any(|(_, is_likely)| is_likely(inside))) {
        return Err(Error::input("this is a Markdown code block", "remove the lines with ```"));
    }
    Ok(())
}
