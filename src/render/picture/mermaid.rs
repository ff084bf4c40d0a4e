//! A Mermaid flowchart. Mermaid does its own layout, and `format::diagram` reads it back.

use std::fmt::Write as _;
use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::Sketch;
use crate::automaton::{Automaton, SymbolId};
use crate::error::Result;
use crate::format::{TRANSDUCER_COMMENT, UNUSED_COMMENT};
use crate::note::{Note, NoteKind};
use crate::render::{escape, spelling};
use crate::text::{is_unprintable, listed};

/// What Mermaid draws unless the page that hosts it allows more. A diagram cannot raise these.
const MOST_EDGES: usize = 500;
const MOST_CHARACTERS: usize = 50_000;

/// A line of a label ends after the symbol that passes this many columns.
const LINE_COLUMNS: usize = 24;

/// Writes a file of its own, which also holds what the picture does not show.
pub(super) fn write_file(
    automaton: &Automaton,
    sketch: &Sketch,
    out: &mut dyn Write,
) -> Result<Vec<Note>> {
    let (mut text, warning) = flowchart(sketch);
    let alphabet = automaton.alphabet();
    if alphabet.is_transducer() {
        let _ = writeln!(text, "    {TRANSDUCER_COMMENT}");
    }
    let mut is_used = vec![false; alphabet.inputs().len()];
    for (_, edge) in automaton.graph().edges().filter(|(_, edge)| edge.symbol != SymbolId::EPSILON)
    {
        is_used[alphabet.input(edge.symbol).index()] = true;
    }
    let unused = alphabet.inputs().iter().zip(is_used).filter(|(_, is_used)| !is_used);
    let unused: Vec<String> =
        alphabet.join(unused.map(|(label, _)| label)).iter().map(spelling::label).collect();
    if !unused.is_empty() {
        let _ = writeln!(text, "    {UNUSED_COMMENT}{}", escaped(&unused.join(", ")));
    }
    out.write_all(text.as_bytes())?;
    Ok(warning.map(|text| Note::new(NoteKind::Remark, text)).into_iter().collect())
}

pub(in crate::render) fn write(sketch: &Sketch, out: &mut dyn Write) -> io::Result<()> {
    out.write_all(flowchart(sketch).0.as_bytes())
}

/// The text, and a warning if Mermaid will refuse it for its size.
fn flowchart(sketch: &Sketch) -> (String, Option<String>) {
    let (mut nodes, mut arrows) = (String::new(), Vec::new());
    for (number, state) in sketch.states.iter().enumerate() {
        let (open, close) = if state.is_ringed { ("(((", ")))") } else { ("((", "))") };
        let output = state
            .output
            .as_ref()
            .map_or_else(String::new, |output| format!("<br>/{}", name(output)));
        let _ = writeln!(nodes, "    n{number}{open}\"{}{output}\"{close}", name(&state.name));
        if state.is_start {
            arrows.push(format!("    start{number}[\" \"]:::hidden --> n{number}\n"));
        }
    }
    for (source, state) in sketch.states.iter().enumerate() {
        arrows.extend(state.labels_by_target().iter().map(|(target, labels)| {
            format!("    n{source} -->|\"{}\"| n{}\n", label(labels), target.index())
        }));
    }
    let mut text = format!(
        "flowchart LR\n{nodes}{}    classDef hidden fill:none,stroke:none\n",
        arrows.concat()
    );
    let limits = [
        ("edges", arrows.len(), MOST_EDGES, "maxEdges"),
        ("characters", text.chars().count(), MOST_CHARACTERS, "maxTextSize"),
    ];
    let mut warnings = Vec::new();
    for (what, size, most, setting) in limits {
        if size > most {
            warnings.push(format!(
                "this diagram has {size} {what}, and Mermaid draws at most {most} unless its \
                 setting {setting} is raised"
            ));
        }
    }
    let warning = (!warnings.is_empty()).then(|| warnings.join("; "));
    if let Some(warning) = &warning {
        let _ = writeln!(text, "    %% {warning}");
    }
    (text, warning)
}

/// A state's name or output, in quotes if it would not show or read back as it is.
fn name(text: &str) -> String {
    let needs_quotes = text.trim() != text
        || text.is_empty()
        || text.starts_with('"')
        || text.contains(is_unprintable);
    escaped(&if needs_quotes { listed(text) } else { text.into() })
}

/// The symbols with commas between them, in lines that end only between symbols.
fn label(symbols: &[&str]) -> String {
    let (mut text, mut columns) = (String::new(), 0);
    for (index, symbol) in symbols.iter().enumerate() {
        if index > 0 && columns + symbol.width() > LINE_COLUMNS {
            text += ",<br>";
            columns = 0;
        } else if index > 0 {
            text += ", ";
        }
        text += &escaped(symbol);
        columns += symbol.width() + ", ".len();
    }
    text
}

/// Mermaid takes any line that holds `direction LR` for a setting, even within quotes.
fn escaped(text: &str) -> String {
    let text = escape::mermaid(text);
    let mut safe = String::with_capacity(text.len());
    for character in text.chars() {
        let follows_keyword = || {
            safe.len()
                .checked_sub("direction".len())
                .and_then(|at| safe.get(at..))
                .is_some_and(|end| end.eq_ignore_ascii_case("direction"))
        };
        if character.is_whitespace() && follows_keyword() {
            let _ = write!(safe, "#{};", u32::from(character));
        } else {
            safe.push(character);
        }
    }
    safe
}
