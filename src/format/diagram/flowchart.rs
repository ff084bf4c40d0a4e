//! Mermaid's flowcharts, in which circles are states and double circles accept.

use super::chart::{Arrow, Chart};
use super::source::{self, Language};
use crate::automaton::{Interner, StateId};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::ReadOptions;
use crate::format::label::{Marks, markup};
use crate::text::quoted;

#[derive(Clone, Copy, Default)]
pub(super) struct Node<'a> {
    pub id: &'a str,
    /// Without its quotes.
    pub caption: Option<&'a str>,
    /// The signs that open its shape, as `((`.
    pub shape: &'a str,
    pub class: &'a str,
}

pub(super) struct Link<'a> {
    pub source: usize,
    pub label: &'a str,
    pub target: usize,
}

#[derive(Default)]
pub(super) struct Flowchart<'a> {
    pub text: &'a str,
    pub nodes: Vec<Node<'a>>,
    pub links: Vec<Link<'a>>,
    ids: Interner,
    /// The line that opens a subgraph. One is only a frame; several may be several automata.
    frame: Option<&'a str>,
}

pub(super) const DOUBLE_CIRCLE: &str = "(((";
/// Stands for the shapes that are only a dot, which have no signs of their own.
const DOT: &str = ".";

/// The signs around a node's caption, the longer ones first.
const SHAPES: [(&str, &str); 11] = [
    (DOUBLE_CIRCLE, ")))"),
    ("((", "))"),
    ("([", "])"),
    ("[[", "]]"),
    ("[(", ")]"),
    ("{{", "}}"),
    ("@{", "}"),
    ("(", ")"),
    ("[", "]"),
    ("{", "}"),
    (">", "]"),
];

pub(super) fn parse<'a>(
    text: &'a str,
    lines: &[&'a str],
    options: &ReadOptions,
) -> Result<Flowchart<'a>> {
    let mut flowchart = Flowchart { text, ..Flowchart::default() };
    let after_header = lines[0].split_once(';').map(|(_, rest)| rest.trim());
    for line in after_header.into_iter().chain(lines[1..].iter().copied()) {
        options.limits.check_time("reading the diagram")?;
        let mut rest = line;
        while !rest.is_empty() {
            rest = flowchart.statement(rest, options)?.trim_start_matches([';', ' ', '\t']);
        }
    }
    let is_linked = |frame: &&str| {
        let name = frame.split([' ', '\t', '[']).nth(1);
        name.is_some_and(|name| flowchart.ids.find(name).is_some())
    };
    match flowchart.frame.filter(is_linked) {
        Some(frame) => Err(flowchart.nested(frame)),
        None => Ok(flowchart),
    }
}

impl<'a> Flowchart<'a> {
    /// Takes one statement, and returns what follows it in the line.
    fn statement(&mut self, line: &'a str, options: &ReadOptions) -> Result<&'a str> {
        let (word, rest) = line.split_at(line.find([' ', '\t', ':', ';']).unwrap_or(line.len()));
        match word {
            _ if rest.trim_start().starts_with("--") => {}
            "subgraph" if self.frame.replace(line).is_some() => return Err(self.nested(line)),
            "subgraph" => return Ok(""),
            "end" if self.frame.is_some() => return Ok(rest),
            "class" => {
                let (ids, class) =
                    rest.trim_end_matches(';').trim().rsplit_once(' ').unwrap_or(("", ""));
                ids.split(',')
                    .filter_map(|id| self.ids.find(id.trim()))
                    .for_each(|node| self.nodes[node].class = class);
                return Ok("");
            }
            "classDef" | "style" | "linkStyle" | "click" | "direction" | "accTitle"
            | "accDescr" => return Ok(""),
            _ => {}
        }
        let text = self.text;
        let fault = || {
            let problem = format!("the line {} is not made of nodes and arrows", quoted(line));
            Error::at(
                Place::of_part(text, line),
                problem,
                "write each transition as `from -->|symbol| to`",
            )
        };
        let (mut sources, mut rest) = self.group(line).ok_or_else(fault)?;
        while !rest.is_empty() && !rest.starts_with(';') {
            let (label, after) = link(rest).ok_or_else(fault)?;
            let (targets, after) = self.group(after).ok_or_else(fault)?;
            options.limits.check_growth(
                self.links.len().saturating_add(sources.len().saturating_mul(targets.len())),
                "the diagram",
            )?;
            for &source in &sources {
                self.links.extend(targets.iter().map(|&target| Link { source, label, target }));
            }
            (sources, rest) = (targets, after);
        }
        Ok(rest)
    }

    /// The nodes of `a & b`, and the text after them.
    fn group(&mut self, mut text: &'a str) -> Option<(Vec<usize>, &'a str)> {
        let mut group = Vec::new();
        loop {
            let (found, rest) = node(text.trim_start())?;
            let index = self.ids.intern(found.id);
            if index == self.nodes.len() {
                self.nodes.push(found);
            }
            let known = &mut self.nodes[index];
            if !found.shape.is_empty() {
                (known.shape, known.caption) = (found.shape, found.caption);
            }
            if !found.class.is_empty() {
                known.class = found.class;
            }
            group.push(index);
            match rest.trim_start().strip_prefix('&') {
                Some(more) => text = more,
                None => return Some((group, rest.trim_start())),
            }
        }
    }

    pub(super) fn place(&self, part: &str) -> Place {
        Place::of_part(self.text, part)
    }

    fn nested(&self, line: &str) -> Error {
        let problem = "this flowchart has nested parts, and only flat ones are read";
        Error::at(self.place(line), problem, "remove the lines `subgraph` and `end`")
            .of_kind(ErrorKind::NotFinite)
    }

    pub(super) fn into_chart(self) -> Result<Chart<'a>> {
        let mut chart = Chart::new(self.text, Language::Mermaid, &[self.text]);
        for node in &self.nodes {
            let caption = node.caption.unwrap_or(node.id);
            let name = source::decoded(caption);
            if node.shape == "{" {
                let problem = format!(
                    "the decision {} is a guard, which no finite automaton can test",
                    quoted(&name)
                );
                let fix = "draw states as circles, with one event on each arrow";
                return Err(
                    Error::at(self.place(node.id), problem, fix).of_kind(ErrorKind::NotFinite)
                );
            }
            let is_faint = !name.contains(char::is_alphanumeric)
                || node.class == "hidden"
                || node.shape == DOT;
            let state = chart.names.fresh(&markup::without_math(if is_faint {
                node.id
            } else {
                name.trim()
            }));
            chart.faint.extend(is_faint.then_some(state));
            chart.accepting.extend((node.shape == DOUBLE_CIRCLE).then_some(state));
            chart.circles.extend((node.shape == "((").then_some(state));
            chart.styled.extend(Marks::of_word(node.class).map(|marks| (state, marks)));
            chart.captions.push((state, caption));
        }
        // Each node has made one state, in order.
        chart.arrows.extend(self.links.iter().map(|link| Arrow {
            source: StateId::new(link.source),
            label: link.label,
            target: StateId::new(link.target),
        }));
        Ok(chart)
    }
}

/// The node that the text starts with, and the rest.
fn node(text: &str) -> Option<(Node<'_>, &str)> {
    let mut characters = text.char_indices().peekable();
    let mut end = 0;
    while let Some((at, character)) = characters.next() {
        let joins = matches!(character, '-' | '.')
            && characters.peek().is_some_and(|(_, next)| next.is_alphanumeric());
        if !(character.is_alphanumeric() || character == '_' || joins) {
            break;
        }
        end = at + character.len_utf8();
    }
    let (id, mut rest) = Some(text.split_at(end)).filter(|_| end > 0)?;
    let mut node = Node { id, ..Node::default() };
    if let Some((open, close)) = SHAPES.into_iter().find(|(open, _)| rest.starts_with(open)) {
        let (caption, after) = enclosed(&rest[open.len()..], close)?;
        (node.shape, node.caption) = match open {
            "@{" => (named_shape(caption), caption.split('"').nth(1)),
            _ => (open, Some(source::unquoted(caption))),
        };
        rest = after;
    }
    if let Some(after) = rest.strip_prefix(":::") {
        let end = after.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(after.len());
        (node.class, rest) = after.split_at(end);
    }
    Some((node, rest))
}

/// The shape that a node's settings, as in `@{ shape: dbl-circ }`, ask for.
fn named_shape(settings: &str) -> &'static str {
    let has = |names: &[&str]| names.iter().any(|name| settings.contains(name));
    if has(&["dbl-circ", "double-circle"]) {
        DOUBLE_CIRCLE
    } else if has(&["sm-circ", "small-circle", "f-circ", "filled-circle", "shape: start"]) {
        DOT
    } else {
        "@{"
    }
}

/// The text up to a closing sign that is not in quotes, and the text after that sign.
fn enclosed<'a>(text: &'a str, close: &str) -> Option<(&'a str, &'a str)> {
    let skipped = text.trim_start().strip_prefix('"').and_then(|inside| inside.split_once('"'));
    let from = skipped.map_or(0, |(_, after)| text.len() - after.len());
    let end = from + text[from..].find(close)?;
    Some((text[..end].trim(), &text[end + close.len()..]))
}

/// The label of the arrow that the text starts with, and the text after it.
fn link(text: &str) -> Option<(&str, &str)> {
    let after_shaft = text.trim_start_matches(['-', '=', '.']);
    if text.len() - after_shaft.len() < 2 {
        return None;
    }
    if let Some(rest) = after_shaft.strip_prefix('>').map(str::trim_start) {
        return rest
            .strip_prefix('|')
            .map_or(Some((&rest[..0], rest)), |label| enclosed(label, "|"));
    }
    // `-- label -->`. A longer shaft with no tip is a line, which has no direction.
    let tip = match &text[..text.len() - after_shaft.len()] {
        "--" => "-->",
        "==" => "==>",
        "-." => ".->",
        _ => return None,
    };
    let (label, rest) = enclosed(after_shaft, tip)?;
    let longer = label.trim_end_matches(['-', '=']).trim_end();
    Some((if longer.is_empty() { label } else { longer }, rest))
}
