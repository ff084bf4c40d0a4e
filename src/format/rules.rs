//! A lexer as a list of rules, `TOKEN PATTERN` a line. The first rule that matches a word names it.

use super::{Draft, NoAccepting, ReadOptions, Reader, Spec, regex};
use crate::automaton::{Names, Rule, StateId};
use crate::error::{Error, Place, Result};
use crate::note::{Note, NoteKind};
use crate::text::quoted;

pub(super) const SPEC: Spec = Spec {
    extensions: &["rules"],
    recognise: is_likely,
    reader: Some(Reader::Text(read)),
    ..Spec::named("rules")
};

const BLANKS: [char; 2] = [' ', '\t'];

/// What other tools put between a token and its pattern.
const SEPARATORS: [&str; 7] = ["=", ":", ":=", "::=", "->", "=>", "→"];

/// A line that is no comment. Its texts are slices of the file.
struct Line<'a> {
    number: usize,
    token: &'a str,
    pattern: &'a str,
}

fn lines(text: &str) -> impl Iterator<Item = Line<'_>> {
    let trimmed = (1..).zip(text.lines().map(str::trim_start));
    trimmed.filter(|(_, line)| !line.is_empty() && !line.starts_with('#')).map(|(number, line)| {
        let (token, rest) = line.split_at(line.find(char::is_whitespace).unwrap_or(line.len()));
        Line { number, token, pattern: rest.trim_start() }
    })
}

/// Tables and AT&T text have such lines too, so this asks for tokens in capitals, and for a class
/// that is repeated.
fn is_likely(head: &str) -> bool {
    let is_token = |token: &str| {
        token.starts_with(|c: char| c.is_ascii_uppercase() || c == '_')
            && token.chars().all(|c| c.is_ascii_uppercase() || c.is_ascii_digit() || c == '_')
    };
    let repeats_class = |pattern: &str| {
        let is_repeated =
            |(at, end): (usize, &str)| pattern[at + end.len()..].starts_with(['+', '*', '{']);
        ["]", r"\d", r"\w", r"\s"].iter().any(|end| pattern.match_indices(end).any(is_repeated))
    };
    let whole_lines = head.rsplit_once('\n').map_or(head, |(whole, _)| whole);
    lines(whole_lines).all(|line| is_token(line.token) && !line.pattern.is_empty())
        && lines(head).any(|line| repeats_class(line.pattern))
}

fn read(text: &str, options: &ReadOptions) -> Result<Draft> {
    let mut lines: Vec<Line<'_>> = lines(text).collect();
    if lines.is_empty() {
        return Err(Error::input(
            "there are no rules",
            "write a token and its pattern on each line",
        ));
    }
    refuse_separators(text, &lines)?;
    let mut builder = options.builder();
    let (mut rules, mut notes, mut state_count) = (Vec::new(), Vec::new(), 0);
    for line in &mut lines {
        line.pattern = without_comment(line.pattern);
        let Line { number, token, pattern } = *line;
        if pattern.is_empty() {
            return Err(Error::at(
                Place::of_part(text, token),
                format!("the token {} has no pattern", quoted(token)),
                "write the pattern after it, with a space or a tab between them",
            ));
        }
        let added = regex::add(pattern, state_count, &mut builder, &options.limits)
            .map_err(|error| placed(error, Place::of_part(text, pattern)))?;
        builder.add_start(StateId::new(state_count));
        added.accepting.iter().for_each(|&state| builder.set_output(state, token));
        let is_nullable = added.accepting.first() == Some(&StateId::new(state_count));
        let remarks = (added.remarks.into_iter())
            .chain(is_nullable.then_some("this rule matches the empty word"))
            .chain(remark_on_spelling(pattern));
        for remark in remarks {
            if !notes.iter().any(|&(_, made)| made == remark) {
                notes.push((number, remark));
            }
        }
        let states = state_count..state_count + added.state_count;
        state_count = states.end;
        rules.push(Rule { token: token.to_owned(), line: Some(number), states });
    }
    let note = |(number, remark)| Note::new(NoteKind::Remark, format!("line {number}: {remark}"));
    Ok(Draft {
        notes: notes.into_iter().map(note).collect(),
        priority: rules,
        ..Draft::with_names(builder, state_count, Names::numbers(), "rules", NoAccepting::Stated)
    })
}

/// In `NUMBER = [0-9]+` the sign would become part of every number.
fn refuse_separators(text: &str, lines: &[Line<'_>]) -> Result<()> {
    for line in lines {
        let first_word = without_comment(line.pattern).split_once(BLANKS).map(|(first, _)| first);
        if let Some(sign) = first_word.filter(|word| SEPARATORS.contains(word)) {
            return Err(Error::at(
                Place::of_part(text, sign),
                format!("{} and the space after it would be part of the pattern", quoted(sign)),
                "put only blanks between a token and its pattern; to match that space, write [ ]",
            ));
        }
    }
    Ok(())
}

/// The pattern without the blanks and the comment after it. A `#` starts a comment if it stands
/// outside classes, after a blank, and has another blank on either side.
fn without_comment(pattern: &str) -> &str {
    let (mut end, mut depth, mut class_start) = (0, 0_usize, 0);
    let mut characters = pattern.char_indices();
    while let Some((at, character)) = characters.next() {
        let after = at + character.len_utf8();
        match character {
            '\\' => {
                end = after + characters.next().map_or(0, |(_, escaped)| escaped.len_utf8());
                continue;
            }
            '#' if depth == 0 && end < at => {
                let is_set_off = &pattern[end..at] != " "
                    || pattern[after..].chars().next().is_none_or(char::is_whitespace);
                if is_set_off {
                    break;
                }
            }
            '[' => (depth, class_start) = (depth + 1, after),
            // First in its class, it stands for itself.
            ']' if !matches!(&pattern[class_start..at], "" | "^") => {
                depth = depth.saturating_sub(1)
            }
            _ if character.is_whitespace() => continue,
            _ => {}
        }
        end = after;
    }
    &pattern[..end]
}

/// Habits from other tools that mean something else here.
fn remark_on_spelling(pattern: &str) -> Option<&'static str> {
    let enclosed = |mark| pattern.strip_prefix(mark)?.strip_suffix(mark);
    let is_plain = |text: &str| {
        !text.is_empty() && !text.starts_with('.') && !text.contains(['[', '\\', '"', '\''])
    };
    if enclosed('"').or(enclosed('\'')).is_some_and(is_plain) {
        Some("the quotes are part of the pattern; a backslash makes a character stand for itself")
    } else if enclosed('/').is_some_and(|inner| !inner.is_empty() && !inner.starts_with(r"\*")) {
        Some("the slashes are part of the pattern")
    } else if pattern.contains(" #") && !pattern.contains('[') {
        Some("this # is part of the pattern; a comment has a space after its #")
    } else {
        None
    }
}

/// The error of a pattern that begins at `start` in the file.
fn placed(mut error: Error, start: Place) -> Error {
    if let Error::Input { place, .. } = &mut error {
        let offset = place.map_or(0, |place| place.column - 1);
        *place = Some(Place { column: start.column + offset, ..start });
    }
    error
}
