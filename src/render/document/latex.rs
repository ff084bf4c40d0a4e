//! A LaTeX article that needs only the standard packages and TikZ.

use std::io::{self, Write};

use super::{Block, Document, Line, Style, TINTS, Table, left_out, tint};
use crate::limits::Limits;
use crate::render::escape::{latex, within_latex};
use crate::render::picture::{Glyphs, Scene, tikz};

/// The width of the text, and the most for one column, in typewriter characters.
const PAGE_COLUMNS: usize = 88;
const CELL_COLUMNS: usize = 40;
/// What the space between two columns takes.
const GAP_COLUMNS: usize = 3;

/// Only a longer table may run over pages: its header lines up only on a second run of LaTeX.
const PAGE_ROWS: usize = 45;

const PREAMBLE: &str = r"\documentclass{article}
\usepackage[a4paper, margin=2cm]{geometry}
\usepackage{array, longtable}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\setlength{\LTleft}{1em}
\setlength{\LTpre}{4pt}
\setlength{\LTpost}{4pt}
\setlength{\fboxsep}{1pt}
\newcommand{\group}[2]{\colorbox{group#1}{\strut\texttt{#2}}}
% Shrinks a picture that is wider or taller than the page.
\newsavebox{\picturebox}
\newenvironment{fitted}{\begin{lrbox}{\picturebox}}{\end{lrbox}%
  \ifdim\wd\picturebox>\linewidth
    \sbox{\picturebox}{\resizebox{\linewidth}{!}{\usebox{\picturebox}}}\fi
  \ifdim\ht\picturebox>0.8\textheight
    \sbox{\picturebox}{\resizebox{!}{0.8\textheight}{\usebox{\picturebox}}}\fi
  \usebox{\picturebox}\par}";

pub(crate) fn write(document: &Document, limits: &Limits, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "{PREAMBLE}\n{}", tikz::PACKAGES)?;
    for (index, (color, _)) in TINTS.iter().enumerate() {
        writeln!(out, "\\definecolor{{group{index}}}{{HTML}}{{{color}}}")?;
    }
    writeln!(out, "\\begin{{document}}\n\\raggedright\n\\section*{{{}}}", document.title)?;
    for (section, sketch) in document.illustrated() {
        writeln!(out, "\n\\subsection*{{{}}}", line(&section.heading))?;
        for block in &section.blocks {
            match block {
                Block::Paragraph(text) => writeln!(out, "{}\n", line(text))?,
                Block::List(items) => {
                    writeln!(out, "\\begin{{itemize}}\\setlength{{\\itemsep}}{{0pt}}")?;
                    items.iter().try_for_each(|item| writeln!(out, "  \\item {}", line(item)))?;
                    writeln!(out, "\\end{{itemize}}")?;
                }
                Block::Table(content) => table(content, out)?,
            }
        }
        match sketch.map(|sketch| Scene::new(sketch, Glyphs::Latex, limits)) {
            Some(Ok(scene)) => {
                writeln!(out, "\\begin{{fitted}}")?;
                tikz::write(&scene, out)?;
                writeln!(out, "\\end{{fitted}}")?;
            }
            Some(Err(error)) => writeln!(out, "{}\n", line(&left_out(&error)))?,
            None => {}
        }
    }
    writeln!(out, "\\end{{document}}")
}

/// A table that is wider than the page goes on below, with its first column repeated.
fn table(table: &Table, out: &mut dyn Write) -> io::Result<()> {
    let widths = table.widths(|cell| cell.render(|text, _| within_latex(text)).chars().count());
    let room = |column: usize| widths[column].min(CELL_COLUMNS) + GAP_COLUMNS;
    let mut parts = vec![vec![0]];
    for column in 1..widths.len() {
        let part = parts.last_mut().expect("there is always a part");
        if part.iter().copied().chain([column]).map(room).sum::<usize>() <= PAGE_COLUMNS {
            part.push(column);
        } else {
            parts.push(vec![0, column]);
        }
    }
    let is_long = table.rows.len() > PAGE_ROWS || widths.iter().any(|&width| width > CELL_COLUMNS);
    let (environment, header_end) =
        if is_long { ("longtable", "\\hline\\endhead") } else { ("tabular", "\\hline") };
    for part in parts {
        let wrapped = r">{\raggedright\arraybackslash}p{21em}";
        let kind = |&column: &usize| if widths[column] > CELL_COLUMNS { wrapped } else { "l" };
        writeln!(out, "\\begin{{{environment}}}{{{}}}", part.iter().map(kind).collect::<String>())?;
        let first_own = part.get(1).copied().unwrap_or(0);
        for (index, row) in table.all_rows().enumerate().filter(|(_, row)| row.len() > first_own) {
            let cells: Vec<_> = part.iter().filter_map(|&at| row.get(at)).map(line).collect();
            let rule = if index == 0 { header_end } else { "" };
            writeln!(out, "  {} \\\\{rule}", cells.join(" & "))?;
        }
        writeln!(out, "\\end{{{environment}}}\n")?;
    }
    Ok(())
}

fn line(line: &Line) -> String {
    line.render(|text, style| match style {
        Style::Prose => text.replace("--", "-{}-"),
        Style::Code => format!("\\texttt{{{}}}", latex(text)),
        Style::Strong => format!("\\underline{{\\texttt{{{}}}}}", latex(text)),
        Style::Group(group) => {
            // A box cannot be broken, so a long group is one for each of its words.
            let boxed = |piece| format!("\\group{{{}}}{{{}}}", tint(group), latex(piece));
            if text.len() <= CELL_COLUMNS {
                boxed(text)
            } else {
                text.split_inclusive(' ').map(boxed).collect::<Vec<_>>().join("\\allowbreak\n")
            }
        }
    })
}
