//! Lines beside a table that name its start or its accepting states.

use super::notation::{self, Marks};

/// A line such as `start: q0` or `F = {q1, q2}`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Declaration<'a> {
    pub marks: Marks,
    pub states: &'a str,
    /// It stands in a list or in bold, or has a rarer word, as `Accepted: ab, abb` has.
    pub may_be_prose: bool,
}

pub(super) fn declaration(line: &str) -> Option<Declaration<'_>> {
    const LONGEST_KEY: usize = 48;
    let end = line.bytes().take(LONGEST_KEY).position(|byte| matches!(byte, b':' | b'='))?;
    let (marked_up, states) = (line[..end].trim(), &line[end + 1..]);
    let key = marked_up.trim_start_matches("- ").trim_start_matches("* ").trim_start();
    let is_bold = key.starts_with("**");
    let key = if is_bold { key.trim_matches('*') } else { key };
    let states = if is_bold { states.trim_start_matches('*') } else { states };
    // As in `Final states of the DFA:`.
    let key = key.split(" of the ").next()?;
    let is_words = key.chars().all(|c| c.is_alphabetic() || " _-()'".contains(c))
        && key.starts_with(char::is_alphabetic);
    let sure = match key {
        "F" => states.trim_start().starts_with('{').then_some(Marks::ACCEPTING),
        _ => notation::mark_named(key),
    };
    let marks = sure.or_else(|| is_words.then(|| Marks::of_word(key))?)?;
    // `start => ...` is a row. A spreadsheet pads the line with delimiters.
    let is_padding = |c: char| c.is_whitespace() || matches!(c, ',' | ';' | '`');
    let may_be_prose = sure.is_none() || key.len() < marked_up.len();
    (!states.starts_with('>')).then(|| Declaration {
        marks,
        states: states.trim_matches(is_padding),
        may_be_prose,
    })
}

/// The parts `q0 = p` and `F = {q, r}` of a sentence.
pub(super) fn declarations_in_prose(line: &str) -> impl Iterator<Item = Declaration<'_>> {
    line.match_indices('=').filter_map(|(at, _)| {
        let key = line[..at]
            .trim_end_matches([' ', '*', '$'])
            .rsplit([' ', '*', '$', ',', '(', '='])
            .next()?;
        ["F", "q0", "q_0", "q₀"].contains(&key).then_some(())?;
        let value = line[at + 1..].trim_start();
        let end = match value.strip_prefix('{') {
            Some(inside) => inside.find(['}', '='])? + 2,
            None => value.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(value.len()),
        };
        let marks = match key {
            _ if value[end..].starts_with(['<', '{']) => return None,
            "F" if value.starts_with('{') => Marks::ACCEPTING,
            "q0" | "q_0" | "q₀" if end > 0 => Marks::START,
            _ => return None,
        };
        Some(Declaration { marks, states: &value[..end], may_be_prose: true })
    })
}
