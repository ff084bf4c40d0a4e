//! Finds out which format an input is in, and hands it to that format's reader.
//!
//! Most formats announce themselves in their first words. Those that people type do not, so `typed`
//! tries them in turn, and `fence` looks inside Markdown's code blocks.

mod dispatch;
mod fence;
mod numbers;
mod typed;

use super::decode::Source;
use super::{Format, Parsed, ReadOptions, lookalike, table};
use crate::error::{Error, Result};

/// The formats that announce themselves, in the order in which they are asked.
const ANNOUNCED: [Format; 11] = [
    Format::Walnut,
    Format::Ba,
    Format::Mermaid,
    Format::PlantUml,
    Format::Dot,
    Format::Json,
    Format::Jflap,
    Format::Mata,
    Format::Fado,
    Format::Timbuk,
    Format::Yaml,
];

/// A longer text, in bytes, was written by a program.
const LONGEST_TYPED: usize = 1 << 14;

/// The machines of an input, of which there is at least one.
pub(super) fn parse(source: Source<'_>, options: &ReadOptions) -> Result<Vec<Parsed>> {
    match options.format.or(source.binary_format()) {
        // Typed text is text too, and a sheet of transitions is CSV.
        Some(format @ (Format::Text | Format::Csv | Format::Markdown)) => {
            with_text(source, |text| typed::parse_table_or_list(text, format, options))
        }
        Some(format) => dispatch::from_source(source, format, options),
        None => {
            let found = recognise(&source.head(), options.likely_format)?;
            match found {
                Found::Sure(format) => dispatch::from_source(source, format, options),
                found => with_text(source, |text| parse_found(text, found, options)),
            }
        }
    }
}

fn with_text(
    source: Source<'_>,
    parse: impl FnOnce(&str) -> Result<Vec<Parsed>>,
) -> Result<Vec<Parsed>> {
    let (text, note) = source.into_text()?;
    Ok(dispatch::with_note(parse(&text)?, note))
}

/// What the start of a text shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Found {
    Sure(Format),
    /// This format, unless its reader fails and the text is a list.
    Likely(Format),
    /// Numbers that are AT&T text, unless the first lines are the header of a list.
    Numbers,
    /// A page with code blocks.
    Fenced,
    /// A table, a list, or nothing that can be read.
    Typed,
}

fn parse_found(text: &str, found: Found, options: &ReadOptions) -> Result<Vec<Parsed>> {
    match found {
        Found::Sure(format) => dispatch::from_text(text, format, options),
        Found::Likely(format) => typed::parse_or_list(text, format, options),
        Found::Numbers => numbers::parse(text, options),
        Found::Typed => typed::parse(text, options),
        Found::Fenced => fence::parse(text, options, |block, options| {
            match recognise(dispatch::head_of(block.trim_start_matches('\n')), None)? {
                Found::Fenced => typed::parse(block, options),
                found => parse_found(block, found, options),
            }
        }),
    }
}

/// Whether tags only frame the sections of a list, as in `<states>` above `q0 q1`.
fn has_text_between_tags(head: &str) -> bool {
    let is_text = |line: &str| {
        !line.contains('<') && line.split([' ', ',']).filter(|it| !it.is_empty()).count() > 2
    };
    !head.contains("<?xml")
        && !head.contains("=\"")
        && !head.contains("<!--")
        && head.lines().any(is_text)
}

fn recognise(head: &str, by_extension: Option<Format>) -> Result<Found> {
    let Some(first_line) = head.lines().find(|line| !line.trim().is_empty()) else {
        // OpenFst and foma print nothing for the empty language.
        let fix = "give a file that holds an automaton, or pipe one in; if it is AT&T text for the empty language, give `format = att`";
        return by_extension
            .filter(|&it| it == Format::Att)
            .map(Found::Sure)
            .ok_or_else(|| Error::input("the input is empty", fix));
    };
    let is = |format: Format| (format.spec().recognise)(head);
    if is(Format::Flex) {
        return Ok(Found::Sure(Format::Flex));
    }
    if first_line.trim_start().starts_with("```") {
        return Ok(Found::Fenced);
    }
    // People write `p, a -> q` with spaces, and mean the symbol to be second. Tools write `ba` without.
    let is_typed =
        |format| format == Format::Ba && by_extension != Some(format) && head.contains(" ->");
    let announced = ANNOUNCED.into_iter().find(|&format| is(format) && !is_typed(format));
    match (announced, by_extension) {
        (_, Some(Format::Rules)) => return Ok(Found::Sure(Format::Rules)),
        (None, Some(Format::Ba)) if !table::is_sound(head) => return Ok(Found::Likely(Format::Ba)),
        (None, Some(format @ Format::Yaml)) if !is(Format::Att) && !table::is_sound(head) => {
            return Ok(Found::Likely(format));
        }
        _ => {}
    }
    if let Some(error) =
        lookalike::announced(head).filter(|_| announced.is_none_or(|it| it == Format::Yaml))
    {
        return Err(error);
    }
    // A table may start with the headings `[a-z]` or `0 1`, or with a title such as `Graph 1`.
    let is_drawing =
        announced == Some(Format::Dot) && head.contains('{') && head.contains("digraph");
    if ((announced.is_some() && !is_drawing) || (Format::Att.spec().recognise)(first_line))
        && table::has_marks(head)
        && table::is_sound(head)
        && let Some(format) = table::likely_format(head, by_extension)
    {
        return Ok(Found::Sure(format));
    }
    // A list may start with a set, such as `{'a', 'b'}`.
    let is_set = || first_line.trim_end().ends_with(['}', ']']) && !first_line.contains(':');
    Ok(match announced {
        Some(Format::Json) if is_set() => Found::Likely(Format::Json),
        // Nobody types so much, and a sure format is streamed.
        Some(Format::Ba) if head.len() > LONGEST_TYPED => Found::Sure(Format::Ba),
        Some(Format::Jflap) if has_text_between_tags(head) => match head.contains("</") {
            true => Found::Likely(Format::Jflap),
            false => Found::Typed,
        },
        Some(format @ (Format::Yaml | Format::Ba)) => Found::Likely(format),
        Some(format) => Found::Sure(format),
        None if is(Format::Att) => match numbers::sure_format(head, first_line, by_extension)? {
            Some(format) => Found::Sure(format),
            None => Found::Numbers,
        },
        None if is(Format::Rules) => Found::Likely(Format::Rules),
        None if fence::has_block(head) => Found::Fenced,
        None => Found::Typed,
    })
}
