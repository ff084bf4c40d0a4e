//! A Mermaid flowchart. Mermaid does its own layout.

use std::io::{self, Write};

use super::Sketch;
use super::diagram::{Caption, Diagram, Glyphs};
use crate::render::escape;

pub(in crate::render) fn write(sketch: &Sketch, out: &mut dyn Write) -> io::Result<()> {
    let diagram = Diagram::new(sketch, Glyphs::Unicode);
    writeln!(out, "flowchart LR")?;
    for (state, node) in diagram.nodes.iter().enumerate() {
        let (open, close) = if node.is_ringed { ("(((", ")))") } else { ("((", "))") };
        writeln!(out, "    n{state}{open}{}{close}", text(&node.caption))?;
    }
    for (state, _) in diagram.nodes.iter().enumerate().filter(|(_, node)| node.is_start) {
        writeln!(out, "    start{state}[\" \"]:::hidden --> n{state}")?;
    }
    for link in &diagram.links {
        let (source, target) = (link.source.index(), link.target.index());
        writeln!(out, "    n{source} -->|{}| n{target}", text(&link.caption))?;
    }
    writeln!(out, "    classDef hidden fill:none,stroke:none")
}

fn text(caption: &Caption) -> String {
    let lines: Vec<_> = caption.0.iter().map(|line| escape::mermaid(line)).collect();
    match lines.join("<br>") {
        // Mermaid has no empty label.
        text if text.is_empty() => "\" \"".to_owned(),
        text => format!("\"{text}\""),
    }
}

/// The diagram as a file of its own, and notes on it.
pub(super) fn write_file(
    sketch: &Sketch,
    out: &mut dyn Write,
) -> crate::error::Result<Vec<crate::note::Note>> {
    write(sketch, out)?;
    Ok(Vec::new())
}
