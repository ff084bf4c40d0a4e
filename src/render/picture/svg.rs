//! SVG, as a file of its own and as part of a page.
//!
//! Only attributes style it, since sites that show SVG often strip style sheets.

use std::io::{self, Write};

use super::diagram::{Caption, Node};
use super::geometry::{Outline, Path, Point, Shape, point};
use super::routing::{ARROWHEAD, Scene};
use crate::render::escape::markup;
use crate::text::counted;

const INK: &str = "#1f2328";

pub(in crate::render) fn write(scene: &Scene, out: &mut dyn Write) -> io::Result<()> {
    let Point { x: width, y: height } = scene.size;
    writeln!(
        out,
        r#"<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}" role="img" aria-label="An automaton with {}" font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace" font-size="{}" text-anchor="middle" color="{INK}" fill="currentColor" stroke-width="1.3">"#,
        counted(scene.shapes.len(), "state"),
        Caption::FONT_SIZE,
    )?;
    writeln!(out, r##"<rect width="{width}" height="{height}" rx="8" fill="#fff"/>"##)?;
    for path in &scene.start_arrows {
        writeln!(out, r#"<g class="start">{}</g>"#, arrow(path))?;
    }
    for (link, route) in scene.diagram.links.iter().zip(&scene.routes) {
        writeln!(
            out,
            r#"<g class="link" data-link="{}-{}">{}{}</g>"#,
            link.source.index(),
            link.target.index(),
            arrow(&route.path),
            text(&link.caption, route.label),
        )?;
    }
    for (node, &shape) in scene.diagram.nodes.iter().zip(&scene.shapes) {
        writeln!(out, r#"<g class="state">{}</g>"#, state(node, shape))?;
    }
    writeln!(out, "</svg>")
}

fn state(node: &Node, Shape { centre, outline }: Shape) -> String {
    let ring = |inset: f64, fill: &str| {
        let half = point(outline.half_width() - inset, outline.radius - inset);
        let (corner, size) = (centre - half, half * 2.0);
        format!(
            r#"<rect x="{:.1}" y="{:.1}" width="{}" height="{}" rx="{}" fill="{fill}" stroke="currentColor"/>"#,
            corner.x, corner.y, size.x, size.y, half.y,
        )
    };
    let inner = if node.is_ringed { ring(Outline::RING, "none") } else { String::new() };
    ring(0.0, "#f3f6fa") + &inner + &text(&node.caption, centre)
}

fn arrow(path: &Path) -> String {
    let pair = |at: Point| format!("{:.1},{:.1}", at.x, at.y);
    let curves: String = path
        .curves()
        .map(|curve| format!("C{} {} {}", pair(curve[0]), pair(curve[1]), pair(curve[2])))
        .collect();
    let (base, heading) = (path.end(), path.heading());
    let wing = point(-heading.y, heading.x) * 3.5;
    format!(
        r#"<path d="M{}{curves}" fill="none" stroke="currentColor"/><polygon points="{} {} {}"/>"#,
        pair(path.0[0]),
        pair(base + wing),
        pair(base + heading * ARROWHEAD),
        pair(base - wing),
    )
}

fn text(caption: &Caption, centre: Point) -> String {
    let first_baseline = centre.y - caption.height() / 2.0 + Caption::FONT_SIZE * 0.95;
    let line = |(index, line): (usize, &String)| {
        let y = first_baseline + index as f64 * Caption::LINE_HEIGHT;
        let spaces = if line.contains(' ') { r#" xml:space="preserve""# } else { "" };
        format!(r#"<text x="{:.1}" y="{y:.1}"{spaces}>{}</text>"#, centre.x, markup(line))
    };
    caption.0.iter().enumerate().map(line).collect()
}
