//! foma's `print dot`: state 0 starts, and a space or `\n` follows each symbol or `<input:output>`.

use super::super::grammar::{Caption, Drawing, Look};
use super::super::markup::LINE_BREAK;
use super::super::reading::Reading;
use super::Dialect;
use super::pairs::{self, Arc};
use crate::automaton::{IDENTITY, UNKNOWN};
use crate::error::Result;
use crate::format::label::{Context, Style, cut};
use crate::note::NoteKind;

pub(super) const FOMA: Dialect = Dialect::new("foma", is_foma, read);

fn is_foma(drawing: &Drawing<'_>) -> bool {
    drawing.name == "A"
        && drawing.has_node("0", Look::FILLED)
        && drawing.nodes().all(|node| drawing.look(node).has(Look::FILLED))
        && drawing.captions.iter().all(|caption| items(&caption.text()).is_some())
}

fn read(reading: &mut Reading<'_>) -> Result<()> {
    reading.start_at("0");
    reading.accept_double_outlines();
    let captions = reading.captions()?;
    let texts: Vec<_> = captions.iter().map(Caption::text).collect();
    let mut lists = Vec::new();
    for (caption, text) in captions.iter().zip(&texts) {
        let items = items(text).ok_or_else(|| reading.foreign(caption, "foma"))?;
        if items.contains(&"@") {
            reading.note(NoteKind::GuessedLabel, "identity", || {
                "@ is read as any symbol that is on no edge; foma draws a literal @ the same way, \
                 and does not draw its alphabet (`dialect = foma` confirms this reading)"
                    .into()
            });
        }
        lists.push(items.into_iter().map(|item| Arc::unweighted(sides(item))).collect());
    }
    pairs::add_arcs(reading, &captions, &lists, &Context::new(Style::Exact))
}

/// The items of a label. A space is a symbol where an item or a side of a pair starts.
fn items(text: &str) -> Option<Vec<&str>> {
    let (mut items, mut rest) = (Vec::new(), text);
    while !rest.is_empty() || items.is_empty() {
        let mut end = if rest.starts_with("< :") { 3 } else { rest.chars().next()?.len_utf8() };
        let next = loop {
            let (item, after) = rest.split_at(end);
            let is_output = item.starts_with('<') && item.ends_with(':') && after.starts_with(" >");
            match after.strip_prefix(' ').or_else(|| after.strip_prefix(LINE_BREAK)) {
                Some(next) if !is_output => break next,
                _ => end += after.chars().next()?.len_utf8(),
            }
        };
        items.push(&rest[..end]);
        rest = next;
    }
    Some(items)
}

fn sides(item: &str) -> [&str; 2] {
    let pair = item.strip_prefix('<').and_then(|rest| cut(rest.strip_suffix('>')?, ":"));
    match pair.filter(|(_, output)| !output.is_empty()) {
        Some(pair) => <[_; 2]>::from(pair).map(symbol),
        None if item == "@" => [IDENTITY; 2],
        None => [symbol(item); 2],
    }
}

fn symbol(text: &str) -> &str {
    match text {
        "0" => "",
        "\"0\"" => "0",
        "\"?\"" => "?",
        "?" => UNKNOWN,
        other => other,
    }
}
