//! One page that shows a section at a time beside its picture, and loads nothing.
//!
//! The script gets only numbers. Without it, and in print, all sections follow each other.

use std::fmt::Write as _;
use std::io::{self, Write};

use super::{Block, Document, Figure, Line, Style, TINTS, left_out, tint};
use crate::limits::Limits;
use crate::render::escape::markup;
use crate::render::picture::{Glyphs, Scene, svg};

const STYLE: &str = include_str!("page.css");
const SCRIPT: &str = include_str!("page.js");

pub(crate) fn write(document: &Document, limits: &Limits, out: &mut dyn Write) -> io::Result<()> {
    let title = markup(&document.title);
    let mut tints = String::new();
    for (index, (color, _)) in TINTS.iter().enumerate() {
        let _ = writeln!(tints, ".tint{index} {{ --tint: #{color}; }}");
    }
    writeln!(
        out,
        r#"<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{title}</title>
<style>
{STYLE}{tints}</style>
</head>
<body>
<header>
<h1>{title}</h1>
<nav aria-label="Steps">
<button id="previous" title="Left arrow key">&larr; Previous</button>
<input id="slider" type="range" min="1" max="{}" value="1" aria-label="Step">
<button id="next" title="Right arrow key">Next &rarr;</button>
<output id="position"></output>
</nav>
</header>
<main data-prefix="{}" data-tints="{}">"#,
        document.sections.len(),
        markup(&document.group_prefix),
        TINTS.len(),
    )?;
    for (section, sketch) in document.illustrated() {
        writeln!(out, "<section {}>", attributes(&section.figure))?;
        writeln!(out, "<h2>{}</h2>", line(&section.heading))?;
        section.blocks.iter().try_for_each(|content| block(content, out))?;
        writeln!(out, "</section>")?;
        if let Some(sketch) = sketch {
            writeln!(out, r#"<figure id="figure{}">"#, section.figure.sketch)?;
            match Scene::new(sketch, Glyphs::Unicode, limits) {
                Ok(scene) => svg::write(&scene, out)?,
                Err(error) => block(&Block::Paragraph(left_out(&error)), out)?,
            }
            writeln!(out, "</figure>")?;
        }
    }
    writeln!(out, "</main>\n<script>\n{SCRIPT}</script>\n</body>\n</html>")
}

fn attributes(figure: &Figure) -> String {
    let list = |items: &mut dyn Iterator<Item = String>| items.collect::<Vec<_>>().join(" ");
    let group = |group: &Option<_>| group.map_or(0, |group: super::GroupId| group.index() + 1);
    format!(
        r#"data-figure="figure{}" data-groups="{}" data-states="{}" data-links="{}""#,
        figure.sketch,
        list(&mut figure.groups.iter().map(|of_state| group(of_state).to_string())),
        list(&mut figure.states.iter().map(|state| state.index().to_string())),
        list(&mut figure.links.iter().map(|[from, to]| format!("{}-{}", from.index(), to.index()))),
    )
}

fn block(block: &Block, out: &mut dyn Write) -> io::Result<()> {
    let each = |tag: &str, lines: &[Line]| -> String {
        lines.iter().map(|text| format!("<{tag}>{}</{tag}>", line(text))).collect()
    };
    match block {
        Block::Paragraph(text) => writeln!(out, "<p>{}</p>", line(text)),
        Block::List(items) => writeln!(out, "<ul>{}</ul>", each("li", items)),
        Block::Table(table) => {
            writeln!(out, r#"<div class="table"><table><tr>{}</tr>"#, each("th", &table.header))?;
            table.rows.iter().try_for_each(|row| writeln!(out, "<tr>{}</tr>", each("td", row)))?;
            writeln!(out, "</table></div>")
        }
    }
}

fn line(line: &Line) -> String {
    line.render(|text, style| {
        let text = markup(text);
        match style {
            Style::Prose => text,
            Style::Code => format!("<code>{text}</code>"),
            Style::Strong => format!("<mark><code>{text}</code></mark>"),
            Style::Group(group) => {
                format!(r#"<code class="group tint{}">{text}</code>"#, tint(group))
            }
        }
    })
}
