//! Markdown with pipe tables, and pictures in Mermaid.

use std::io::{self, Write};

use unicode_width::UnicodeWidthStr;

use super::{Block, Document, Line, Style, Table, left_out};
use crate::limits::Limits;
use crate::render::escape::markdown_code;
use crate::render::picture::{check_size, mermaid};

pub(crate) fn write(document: &Document, limits: &Limits, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "# {}", document.title)?;
    for (section, sketch) in document.illustrated() {
        writeln!(out, "\n## {}", line(&section.heading))?;
        for block in &section.blocks {
            writeln!(out)?;
            match block {
                Block::Paragraph(text) => writeln!(out, "{}", line(text))?,
                Block::List(items) => {
                    items.iter().try_for_each(|item| writeln!(out, "- {}", line(item)))?;
                }
                Block::Table(content) => table(content, out)?,
            }
        }
        let Some(sketch) = sketch else { continue };
        if let Err(error) = check_size(sketch.states.len(), limits) {
            writeln!(out, "\n{}", line(&left_out(&error)))?;
        } else {
            writeln!(out, "\n```mermaid")?;
            mermaid::write(sketch, out)?;
            writeln!(out, "```")?;
        }
    }
    Ok(())
}

fn table(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let widths = table.widths(|cell| line(cell).width().max(3));
    for (index, row) in table.all_rows().enumerate() {
        for (column, width) in widths.iter().enumerate() {
            let cell = row.get(column).map(line).unwrap_or_default();
            write!(out, "| {cell}{} ", " ".repeat(width.saturating_sub(cell.width())))?;
        }
        writeln!(out, "|")?;
        if index == 0 {
            widths.iter().try_for_each(|&width| write!(out, "| {} ", "-".repeat(width)))?;
            writeln!(out, "|")?;
        }
    }
    Ok(())
}

fn line(line: &Line) -> String {
    // There are no colours, and two code spans that touch would be read as one with backticks.
    let uncoloured = line.0.iter().map(|span| match span.style {
        Style::Group(_) => Line::code(&span.text),
        style => Line::styled(&span.text, style),
    });
    Line::joined(uncoloured, "").render(|text, style| match style {
        Style::Prose => text.to_owned(),
        Style::Strong => format!("**{}**", markdown_code(text)),
        Style::Code | Style::Group(_) => markdown_code(text),
    })
}
