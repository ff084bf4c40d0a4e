//! TikZ, as a document of its own and as part of one.

use std::io::{self, Write};

use super::diagram::Caption;
use super::geometry::{Outline, Path, Point, Shape};
use super::routing::{ARROWHEAD, Scene};
use crate::render::escape::latex;

pub(in crate::render) const PACKAGES: &str = "\\usepackage{tikz}\n\\usetikzlibrary{arrows.meta}";

/// At this many points to a pixel, the ten-point typewriter font fills a caption.
const POINTS_PER_PIXEL: f64 = 0.66;
/// TeX cannot calculate with lengths much greater than this many points.
const LONGEST: f64 = 8000.0;

/// A document whose one page is as large as the picture.
pub(super) fn write_document(scene: &Scene, out: &mut dyn Write) -> io::Result<()> {
    let page = scene.size * scale(scene);
    writeln!(out, "\\documentclass{{article}}")?;
    writeln!(
        out,
        "\\usepackage[paperwidth={:.0}pt, paperheight={:.0}pt, margin=0pt]{{geometry}}",
        page.x + 2.0,
        page.y + 2.0
    )?;
    writeln!(out, "{PACKAGES}\n\\pagestyle{{empty}}\n\\begin{{document}}\n\\noindent")?;
    write(scene, out)?;
    writeln!(out, "\\end{{document}}")
}

fn scale(scene: &Scene) -> f64 {
    POINTS_PER_PIXEL.min(LONGEST / scene.size.x.max(scene.size.y))
}

/// The `tikzpicture` alone.
pub(in crate::render) fn write(scene: &Scene, out: &mut dyn Write) -> io::Result<()> {
    let scale = scale(scene);
    let at = |at: Point| format!("({:.1},{:.1})", at.x * scale, at.y * scale);
    let arrow = |path: &Path| {
        let curves: String = path
            .curves()
            .map(|c| format!("\n    .. controls {} and {} .. {}", at(c[0]), at(c[1]), at(c[2])))
            .collect();
        format!("\\draw[transition] {}{curves}", at(path.0[0]))
    };
    let head = ARROWHEAD * scale;
    writeln!(out, "\\begin{{tikzpicture}}[x=1pt, y=-1pt, semithick,")?;
    writeln!(
        out,
        "    every node/.style={{font=\\ttfamily, align=center, inner sep=0pt, scale={:.3}}},",
        scale / POINTS_PER_PIXEL
    )?;
    writeln!(out, "    state/.style={{draw, fill=black!4}}, accepting/.style={{draw}},")?;
    writeln!(
        out,
        "    transition/.style={{-{{Latex[length={head:.1}pt]}}, shorten >=-{head:.1}pt}}]"
    )?;
    writeln!(out, "  \\useasboundingbox (0,0) rectangle {};", at(scene.size))?;
    for (node, &Shape { centre, outline }) in scene.diagram.nodes.iter().zip(&scene.shapes) {
        let ring = |style: &str, inset: f64| {
            let radius = outline.radius - inset;
            let half = Point { x: outline.half_width() - inset, y: radius };
            let points = radius * scale;
            if outline.stretch == 0.0 {
                format!("\\path[{style}] {} circle ({points:.1}pt);", at(centre))
            } else {
                let (low, high) = (at(centre - half), at(centre + half));
                format!("\\path[{style}, rounded corners={points:.1}pt] {low} rectangle {high};")
            }
        };
        writeln!(out, "  {}", ring("state", 0.0))?;
        if node.is_ringed {
            writeln!(out, "  {}", ring("accepting", Outline::RING))?;
        }
        writeln!(out, "  \\node at {} {{{}}};", at(centre), text(&node.caption))?;
    }
    for path in &scene.start_arrows {
        writeln!(out, "  {};", arrow(path))?;
    }
    for (link, route) in scene.diagram.links.iter().zip(&scene.routes) {
        writeln!(out, "  {};", arrow(&route.path))?;
        writeln!(out, "  \\node at {} {{{}}};", at(route.label), text(&link.caption))?;
    }
    writeln!(out, "\\end{{tikzpicture}}%")
}

fn text(caption: &Caption) -> String {
    // The braces keep a line that starts with `[` or `*` from being an argument of `\\`.
    let lines: Vec<_> = caption.0.iter().map(|line| latex(line)).collect();
    lines.join("\\\\[-1pt]\n    {}")
}
