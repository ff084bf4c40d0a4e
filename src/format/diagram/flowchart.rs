//! Mermaid's flowcharts, in which circles are states and double circles accept.

use super::chart::{Arrow, Chart};
use super::own;
use super::source::{self, Language};
use crate::automaton::{Interner, StateId};
use crate::error::{Error, ErrorKind, Place, Result};
use crate::format::vocabulary::{self, Mark};
use crate::format::{Draft, ReadOptions};
use crate::note::{Note, NoteKind};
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
}

pub(super) const DOUBLE_CIRCLE: &str = "(((";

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

pub(super) fn read<'a>(text: &'a str, lines: &[&'a str], options: &ReadOptions) -> Result<Draft> {
    let mut flowchart = Flowchart { text, ..Flowchart::default() };
    let after_header = lines[0].split_once(';').map(|(_, rest)| rest.trim());
    for line in after_header.into_iter().chain(lines[1..].iter().copied()) {
        let mut rest = line;
        while !rest.is_empty() {
            rest = flowchart.statement(rest, options)?.trim_start_matches([';', ' ', '\t']);
        }
    }
    if own::is_own(&flowchart) {
        own::draft(&flowchart, options)
    } else {
        flowchart.chart(options)?.into_draft(options)
    }
}

impl<'a> Flowchart<'a> {
    /// Takes one statement, and returns what follows it in the line.
    fn statement(&mut self, line: &'a str, options: &ReadOptions) -> Result<&'a str> {
        let (word, rest) = line.split_once([' ', '\t', ':']).unwrap_or((line, ""));
        match word {
            _ if rest.trim_start().starts_with("--") => {}
            "subgraph" => {
                let problem = "this flowchart has nested parts, and only flat ones are read";
                return Err(Error::at(
                    self.place(line),
                    problem,
                    "remove the lines `subgraph` and `end`",
                )
                .of_kind(ErrorKind::NotFinite));
            }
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

    fn chart(&self, options: &ReadOptions) -> Result<Chart<'a>> {
        let mut chart = Chart::new(self.text, Language::Mermaid);
        // A node with only unlabelled arrows out, and none in, may just point at the start.
        let mut may_point = vec![None; self.nodes.len()];
        for link in &self.links {
            may_point[link.source] = Some(
                may_point[link.source] != Some(false)
                    && source::unquoted(link.label).trim().is_empty(),
            );
            may_point[link.target] = Some(false);
        }
        let mut states = Vec::new();
        for (node, may_point) in self.nodes.iter().zip(may_point) {
            let name = source::decoded(node.caption.unwrap_or(node.id));
            let is_blank = !name.contains(char::is_alphanumeric) || node.class == "hidden";
            if may_point == Some(true) && (is_blank || vocabulary::mark(&name) == Some(Mark::Start))
            {
                states.push(StateId::NONE);
                continue;
            }
            if node.shape == "{" {
                let problem = format!(
                    "the decision {} is a guard, which no finite automaton can test",
                    quoted(&name)
                );
                return Err(Error::at(
                    self.place(node.id),
                    problem,
                    "draw states as circles, with one event on each arrow",
                )
                .of_kind(ErrorKind::NotFinite));
            }
            let state = chart.names.fresh(if is_blank { node.id } else { name.trim() });
            let is_styled = vocabulary::mark(node.class) == Some(Mark::Accepting);
            if is_styled
                && node.shape != DOUBLE_CIRCLE
                && chart.notes.is_empty()
                && options.accepting.is_empty()
            {
                let text = format!(
                    "state {} is taken to accept, since its style is called so (override with `accepting = STATE`)",
                    quoted(&name)
                );
                chart.notes.push(Note::new(NoteKind::GuessedAccepting, text));
            }
            chart.accepting.extend((node.shape == DOUBLE_CIRCLE || is_styled).then_some(state));
            states.push(state);
        }
        for link in &self.links {
            match states[link.source].to_option() {
                Some(source) => chart.arrows.push(Arrow {
                    source,
                    label: link.label,
                    target: states[link.target],
                }),
                None => chart.starts.push(states[link.target]),
            }
        }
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
        let is_double = caption.contains("dbl-circ") || caption.contains("double-circle");
        (node.shape, node.caption) = match open {
            "@{" => (if is_double { DOUBLE_CIRCLE } else { open }, caption.split('"').nth(1)),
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
