//! Changes to a line's tokens that need no other line.

use super::gap::Gap;
use super::line::{Cut, Line, Token};
use crate::format::vocabulary;

pub(super) fn apply(line: &mut Line<'_>, cut: Cut) {
    take_marks(line);
    drop_numbering(line);
    if line.tokens.len() > 1 {
        line.tokens.pop_if(|last| last.text.starts_with("</"));
    }
    match cut {
        Cut::SpacedNames => join_spaced_names(line),
        Cut::Packed => unpack(line),
        _ => {}
    }
}

/// Takes the signs of `-> q0`, `*q1` and `((q1))` off the names.
fn take_marks(line: &mut Line<'_>) {
    if let [star, name, rest @ ..] = &mut line.tokens[..]
        && star.text == "*"
        && name.text.starts_with(char::is_alphanumeric)
        && name.gap.without(Gap::ARROW) == Gap::NONE
        && rest.len() != 1
    {
        name.marks.accepting = true;
        name.gap |= star.gap;
        line.tokens.remove(0);
    }
    // A star may also end a state's row, as in `p: a q, b r, *`.
    if let [name, first, .., last, star] = &mut line.tokens[..]
        && (star.text, star.gap) == ("*", Gap::COMMA)
        && first.gap == Gap::COLON
        && last.gap != Gap::COMMA
        && !vocabulary::is_known(name.text)
    {
        name.marks.accepting = true;
        line.tokens.pop();
    }
    for at in 0..line.tokens.len() {
        let is_circled = line.tokens[at].gap.has(Gap::OPEN_TUPLE)
            && line.text_before(at).ends_with("((")
            && line.text_before(at + 1).starts_with("))");
        line.tokens[at].marks.accepting |= is_circled;
    }
    for token in &mut line.tokens {
        let name = token.text.strip_prefix('*').or_else(|| token.text.strip_suffix('*'));
        if let Some(name) = name.filter(|name| name.contains(char::is_alphanumeric)) {
            (token.text, token.marks.accepting) = (name, true);
        }
    }
    if let Some(first) = line.tokens.first_mut() {
        first.marks.start = first.gap.has(Gap::ARROW);
        first.gap = first.gap.without(Gap::ARROW);
    }
}

/// Drops the `1.` or `1)` of a numbered line.
fn drop_numbering(line: &mut Line<'_>) {
    let [first, second, ..] = &line.tokens[..] else { return };
    let is_digits = |text: &str| !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    let is_number = first.text.strip_suffix('.').is_some_and(is_digits)
        || (is_digits(first.text)
            && first.gap == Gap::NONE
            && line.text_before(1).starts_with(')'));
    if is_number && (line.tokens.len() > 3 || vocabulary::is_known(second.text)) {
        *line = Line { comment: line.comment, tail: line.tail, ..line.part(1..line.tokens.len()) };
    }
}

fn join_spaced_names(line: &mut Line<'_>) {
    let starts_with_mark =
        line.tokens.first().is_some_and(|it| vocabulary::mark(it.text).is_some());
    let has_heading = starts_with_mark && !line.raw.contains([':', '=']);
    let mut joined: Vec<Token<'_>> = Vec::new();
    let mut first = 0;
    for (index, token) in line.tokens.iter().enumerate() {
        match joined.last_mut() {
            Some(name) if line.text_before(index) == " " && !(has_heading && index == 1) => {
                name.text = line.text_of(first..index + 1);
            }
            _ => {
                joined.push(*token);
                first = index;
            }
        }
    }
    line.tokens = joined;
}

/// Cuts each name of `0a1, 1b2` in three, if all can be.
fn unpack(line: &mut Line<'_>) {
    let Some(all) =
        line.tokens.iter().map(|token| unpacked(token.text)).collect::<Option<Vec<_>>>()
    else {
        return;
    };
    let gap = |index: usize| {
        if index > 0 && index.is_multiple_of(3) { Gap::SEMICOLON } else { Gap::NONE }
    };
    line.tokens = all
        .as_flattened()
        .iter()
        .enumerate()
        .map(|(index, text)| Token::new(text, gap(index)))
        .collect();
}

/// The source, symbol and target of `0a1`, `q0aq1`, `A0B` or `p0q`.
fn unpacked(text: &str) -> Option<[&str; 3]> {
    if let [source, symbol, target] = *text.as_bytes()
        && ([source, symbol, target].map(|it| it.is_ascii_uppercase()) == [true, false, true]
            || ([source, target].iter().all(u8::is_ascii_lowercase) && symbol.is_ascii_digit()))
    {
        return Some([&text[..1], &text[1..2], &text[2..]]);
    }
    let is_digit = |c: char| c.is_ascii_digit();
    let digits = text.find(is_digit)?;
    let after = text[digits..].trim_start_matches(is_digit);
    let (symbol, target) = after.split_at(after.chars().next()?.len_utf8());
    let number = target.strip_prefix(&text[..digits])?;
    (!number.is_empty() && number.chars().all(is_digit)).then_some([
        &text[..text.len() - after.len()],
        symbol,
        target,
    ])
}
