//! The parts of one statement of a state diagram.

/// The first words of statements that only change how the diagram looks.
const DECORATIONS: [&str; 22] = [
    "direction",
    "classdef",
    "style",
    "title",
    "acctitle",
    "accdescr",
    "note",
    "rnote",
    "hnote",
    "click",
    "hide",
    "show",
    "scale",
    "skinparam",
    "skin",
    "left",
    "top",
    "caption",
    "header",
    "footer",
    "!theme",
    "!pragma",
];

pub(super) fn is_decoration(word: &str) -> bool {
    DECORATIONS.iter().any(|known| known.eq_ignore_ascii_case(word))
}

/// The name and the caption of `"long name" as id` or `id as "long name"`. Arrows use the name.
pub(super) fn split_alias(declared: &str) -> (&str, &str) {
    match declared.trim().rsplit_once(" as ") {
        Some((id, long)) if long.trim_start().starts_with('"') => (id, long),
        Some((long, id)) if !id.contains('"') => (id, long),
        _ => (declared, ""),
    }
}

/// What stands before and after the first lone colon outside quotes and brackets.
pub(super) fn split_description(line: &str) -> (&str, Option<&str>) {
    let (mut is_quoted, mut is_bracketed) = (false, false);
    for (at, character) in line.char_indices() {
        match character {
            '"' => is_quoted = !is_quoted,
            '[' | ']' => is_bracketed = character == '[',
            ':' if !is_quoted
                && !is_bracketed
                && !line[at..].starts_with(":::")
                && !line[..at].ends_with(':') =>
            {
                return (line[..at].trim_end(), Some(line[at + 1..].trim()));
            }
            _ => {}
        }
    }
    (line, None)
}

/// The source and the target of `a --> b`, `a -up[#red]-> b` or `b <-- a`.
pub(super) fn split_arrow(head: &str) -> Option<(&str, &str)> {
    let after_name =
        head.strip_prefix('"').map_or(Some(0), |inside| Some(1 + inside.find('"')?))?;
    if head.starts_with("state ") && head.contains('"') {
        return None;
    }
    if let Some(at) = head[after_name..].find("<-").map(|at| after_name + at) {
        let source = head[at..].rsplit_once('-')?.1;
        return Some((source.trim(), head[..at].trim()));
    }
    let tip = after_name + head[after_name..].find("->")?;
    let shaft = head[..tip].trim_end_matches('-');
    let unstyled = shaft
        .strip_suffix(']')
        .and_then(|rest| rest.rsplit_once('['))
        .filter(|(_, style)| *style != "*" && !style.starts_with('H'));
    let shaft = unstyled.map_or(shaft, |(before, _)| before.trim_end_matches('-'));
    let is_direction = |word: &str| {
        !word.is_empty() && ["up", "down", "left", "right"].iter().any(|it| it.starts_with(word))
    };
    let undirected = shaft.rsplit_once(['-', ']']).filter(|(_, word)| is_direction(word));
    let source = match undirected {
        Some((before, _)) if shaft[before.len()..].starts_with(']') => before.rsplit_once('[')?.0,
        Some((before, _)) => before,
        None => shaft,
    };
    Some((source.trim_end_matches('-').trim(), head[tip + 2..].trim()))
}

/// What a line such as `note right of p` is about, if the lines after it are the note's text.
pub(super) fn opens_note(line: &str) -> Option<&str> {
    let mut words = line.split_whitespace();
    let is_note = words.next().is_some_and(is_note) && !line.contains("->");
    (is_note && !line.contains([':', '"'])).then(|| words.next_back().unwrap_or(""))
}

pub(super) fn is_note(word: &str) -> bool {
    ["note", "rnote", "hnote"].iter().any(|known| known.eq_ignore_ascii_case(word))
}
