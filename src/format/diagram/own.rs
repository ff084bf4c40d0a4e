//! The flowcharts that dfamin writes, whose captions follow exact rules.

use unicode_width::UnicodeWidthStr;

use super::flowchart::{DOUBLE_CIRCLE, Flowchart, Link, Node};
use super::source::decoded;
use crate::automaton::{Builder, Label, LabelId, Machine, NameTable, StateId};
use crate::error::{Error, Result};
use crate::format::table::{quoted_length, unquote};
use crate::format::{Draft, NoAccepting, ReadOptions};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

/// The comments that hold what the picture does not show.
pub(crate) const TRANSDUCER_COMMENT: &str = "%% each symbol is a pair input:output";
pub(crate) const UNUSED_COMMENT: &str = "%% symbols on no arrow: ";

fn is_numbered(node: &Node<'_>, prefix: &str) -> bool {
    node.id.strip_prefix(prefix).is_some_and(|number| number.parse::<u32>().is_ok())
}

fn is_pointer(node: &Node<'_>) -> bool {
    is_numbered(node, "start") && node.class == "hidden"
}

pub(super) fn is_own(flowchart: &Flowchart<'_>) -> bool {
    let nodes = &flowchart.nodes;
    let is_state = |node: &Node<'_>| is_numbered(node, "n") && node.shape.starts_with("((");
    nodes.iter().all(|node| is_state(node) || is_pointer(node))
        && nodes.iter().any(is_pointer)
        && flowchart.links.iter().all(|link| {
            is_state(&nodes[link.target])
                && (link.label.starts_with('"') || is_pointer(&nodes[link.source]))
        })
}

pub(super) fn draft(flowchart: &Flowchart<'_>, options: &ReadOptions) -> Result<Draft> {
    let (mut builder, mut names) = (options.builder(), NameTable::new(flowchart.text.len()));
    let mut states = Vec::new();
    for node in &flowchart.nodes {
        if is_pointer(node) {
            states.push(StateId::NONE);
            continue;
        }
        let caption = node.caption.unwrap_or(node.id);
        let (name, output) = caption
            .split_once("<br>/")
            .map_or((caption, None), |(name, output)| (name, Some(output)));
        let state = names.fresh(&unquote(&unwrapped(name).0));
        if node.shape == DOUBLE_CIRCLE {
            builder.accept(state);
        } else if output.is_some() {
            builder.set_machine(Machine::Moore);
        }
        output
            .into_iter()
            .for_each(|output| builder.set_output(state, &unquote(&unwrapped(output).0)));
        states.push(state);
    }
    let mut notes = Vec::new();
    for link in &flowchart.links {
        let target = states[link.target];
        let Some(source) = states[link.source].to_option() else {
            builder.add_start(target);
            continue;
        };
        let (label, is_sure) = unwrapped(link.label.trim_matches('"'));
        if !is_sure && notes.is_empty() {
            let text = format!(
                "a symbol is broken over lines, and is read as in {}; write it in one line to settle this",
                quoted(&label)
            );
            notes.push(Note::new(NoteKind::GuessedLabel, text));
        }
        let labels = items(&label, options, &mut builder).ok_or_else(|| {
            let fix = "list symbols as `a, b`, and put one that holds a comma, a slash or a space in quotes";
            Error::at(flowchart.place(link.label), format!("the label {} is no list of symbols", quoted(&label)), fix)
        })?;
        labels.into_iter().for_each(|label| builder.add_edge(source, label, target));
    }
    let is_pair = |link: &&Link<'_>| link.label.contains("#58;") && !link.label.contains("#34;");
    if let Some(link) = flowchart
        .links
        .iter()
        .find(is_pair)
        .filter(|_| !flowchart.text.contains(TRANSDUCER_COMMENT))
    {
        let text = format!(
            "the colon in {} is read as part of a symbol; for a transducer, add the line {}",
            quoted(&decoded(link.label.trim_matches('"'))),
            quoted(TRANSDUCER_COMMENT)
        );
        notes.push(Note::new(NoteKind::Remark, text));
    }
    for comment in flowchart.text.lines().map(str::trim) {
        if comment == TRANSDUCER_COMMENT {
            builder.set_transducer();
        } else if let Some(symbols) = comment.strip_prefix(UNUSED_COMMENT) {
            items(&decoded(symbols), options, &mut builder);
        }
    }
    Ok(Draft { notes, ..Draft::new(builder, names, "dfamin", NoAccepting::Noted) })
}

/// A caption in one line, and whether its breaks all fell between symbols.
///
/// Earlier versions also broke long names: after a space or a comma, or else where a line was full.
fn unwrapped(caption: &str) -> (String, bool) {
    const FULL_LINE: usize = 23;
    let (mut text, mut is_sure, mut is_in_class) = (String::new(), true, false);
    let mut lines = caption.split("<br>").map(decoded).peekable();
    while let Some(line) = lines.next() {
        text += &line;
        if lines.peek().is_some() {
            is_sure &= line.ends_with(',');
            let word = line.rsplit(' ').next().unwrap_or("");
            let opens_class = word.starts_with('[') && word.len() > "[,".len();
            let closes_class = word.replace("\\\\", "").replace("\\]", "").contains(']');
            is_in_class = (opens_class || (is_in_class && word == line)) && !closes_class;
            let is_within_word = is_in_class || (line.width() >= FULL_LINE && !line.ends_with(','));
            text += if is_within_word { "" } else { " " };
        }
    }
    (if text == " " { String::new() } else { text }, is_sure)
}

/// The labels of `a, "b c", [0-9]/x`.
fn items(mut text: &str, options: &ReadOptions, builder: &mut Builder) -> Option<Vec<LabelId>> {
    let mut labels = Vec::new();
    loop {
        let (input, rest) = text.split_at(symbol_length(text)?);
        let is_epsilon =
            input == "ε" || options.epsilon.iter().flatten().any(|it| *it == unquote(input));
        let mut label = match Label::from_notation(input).filter(|label| label.as_token().is_none())
        {
            _ if is_epsilon => LabelId::EPSILON,
            Some(class) => builder.label(class),
            None => builder.token(&unquote(input)),
        };
        text = rest;
        if let Some(after) = rest.strip_prefix('/') {
            let (output, rest) = after.split_at(symbol_length(after)?);
            (label, text) = (builder.with_output(label, &unquote(output)), rest);
        }
        labels.push(label);
        if text.is_empty() {
            return Some(labels);
        }
        text = text.strip_prefix(',')?.trim_start();
    }
}

fn symbol_length(text: &str) -> Option<usize> {
    if text.starts_with('"') {
        return quoted_length(text);
    }
    // A class has no space, and no `]` but its last and those after a backslash.
    const ENDS: [char; 3] = [',', '/', ' '];
    let mut is_escaped = false;
    let ends_class = |character| {
        let ends = character == ' ' || (character == ']' && !is_escaped);
        is_escaped = character == '\\' && !is_escaped;
        ends
    };
    let is_class = |&end: &usize| {
        text[..end].ends_with(']')
            && (end == text.len() || text[end..].starts_with(ENDS))
            && Label::from_notation(&text[..end]).is_some()
    };
    let class = text.starts_with('[').then(|| text.find(ends_class)).flatten().map(|at| at + 1);
    let length = class.filter(is_class).or_else(|| text.find(ENDS)).unwrap_or(text.len());
    (length > 0).then_some(length)
}
