//! Aligned text for a terminal.

use std::io::{self, Write};

use super::{Block, Document, Line, Style, TINTS, Table, tint};

const INDENT: &str = "  ";
const GAP: usize = 2;

pub(crate) fn write(document: &Document, has_color: bool, out: &mut dyn Write) -> io::Result<()> {
    let pen = Pen { has_color };
    writeln!(out, "{}", pen.bold(&document.title.as_str().into()))?;
    for section in &document.sections {
        writeln!(out, "\n{}", pen.bold(&section.heading))?;
        pen.blocks(&section.blocks, out)?;
    }
    Ok(())
}

/// Blocks under a heading that the caller has written.
pub(in crate::render) fn write_blocks(
    blocks: &[Block],
    has_color: bool,
    out: &mut dyn Write,
) -> io::Result<()> {
    Pen { has_color }.blocks(blocks, out)
}

struct Pen {
    has_color: bool,
}

impl Pen {
    fn blocks(&self, blocks: &[Block], out: &mut dyn Write) -> io::Result<()> {
        let is_table = |block: &Block| matches!(block, Block::Table(_));
        for (index, block) in blocks.iter().enumerate() {
            if index > 0 && (is_table(block) || is_table(&blocks[index - 1])) {
                writeln!(out)?;
            }
            match block {
                Block::Paragraph(line) => writeln!(out, "{INDENT}{}", self.plain(line))?,
                Block::List(items) => {
                    for item in items {
                        writeln!(out, "{INDENT}{INDENT}{}", self.plain(item))?;
                    }
                }
                Block::Table(table) => self.table(table, out)?,
            }
        }
        Ok(())
    }

    fn table(&self, table: &Table, out: &mut dyn Write) -> io::Result<()> {
        let widths = table.widths(Line::width);
        for (index, row) in table.all_rows().enumerate().filter(|(_, row)| !row.is_empty()) {
            let mut text = INDENT.repeat(2);
            for (cell, width) in row.iter().zip(&widths) {
                text += &if index == 0 { self.bold(cell) } else { self.plain(cell) };
                text += &" ".repeat(width - cell.width() + GAP);
            }
            writeln!(out, "{}", text.trim_end())?;
        }
        Ok(())
    }

    fn plain(&self, line: &Line) -> String {
        self.line(line, anstyle::Style::new())
    }

    fn bold(&self, line: &Line) -> String {
        self.line(line, anstyle::Style::new().bold())
    }

    fn line(&self, line: &Line, base: anstyle::Style) -> String {
        line.render(|text, style| {
            let look = match style {
                _ if !self.has_color => anstyle::Style::new(),
                Style::Prose | Style::Code => base,
                Style::Strong => base.bold(),
                Style::Group(group) => base.fg_color(Some(TINTS[tint(group)].1.into())),
            };
            format!("{look}{text}{look:#}")
        })
    }
}
