//! foma's `print dot`: state 0 starts, and a space or `\n` follows each symbol or `<input:output>`.

use super::super::grammar::{Drawing, Look};
use super::super::markup::LINE_BREAK;
use super::super::outputs::cut;
use super::super::reading::{Pair, Reading};
use super::Dialect;
use crate::error::Result;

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
    let mut lists = Vec::new();
    for caption in &captions {
        let text = caption.text();
        let items = items(&text).ok_or_else(|| reading.foreign(caption, "foma"))?;
        if items.contains(&"@") {
            reading.note("identity", || "@ is read as any symbol that is on no edge; foma draws a literal @ the same way, and does not draw its alphabet".into());
        }
        lists.push(items.into_iter().map(pair).collect());
    }
    reading.add_pairs(&captions, lists)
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

fn pair(item: &str) -> Pair {
    let sides = item.strip_prefix('<').and_then(|rest| cut(rest.strip_suffix('>')?, ":"));
    match sides.filter(|(_, output)| !output.is_empty()) {
        Some((input, output)) => Pair::Of(symbol(input), symbol(output)),
        None if item == "@" => Pair::Other,
        None => Pair::Of(symbol(item), symbol(item)),
    }
}

fn symbol(text: &str) -> String {
    String::from(match text {
        "0" => "",
        "\"0\"" => "0",
        "\"?\"" => "?",
        "?" => "@_UNKNOWN_SYMBOL_@",
        other => other,
    })
}
