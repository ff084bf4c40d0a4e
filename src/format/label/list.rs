//! Cuts a label into lines, and a line into the items of a list.

use std::borrow::Cow;

use crate::automaton::only_char;

/// The label with `\n` between its lines, and without blank ones. A line that only continues the
/// one before it, as a guard or an action does, is joined to that.
pub(super) fn tidy_lines(text: &str) -> Cow<'_, str> {
    if !text.contains(['\n', '\r', '<']) || text.trim().is_empty() {
        return text.into();
    }
    let text = without_html_breaks(text);
    let (mut tidy, mut last) = (String::new(), "");
    let mut lines =
        text.split(['\n', '\r']).map(str::trim).filter(|line| !line.is_empty()).peekable();
    while let Some(line) = lines.next() {
        let is_guard = line.starts_with('[') && last.len() > 1 && super::is_word(last);
        let is_action = line.starts_with('/')
            && !line.starts_with("/,")
            && (line.len() > 1 || last.ends_with(char::is_alphanumeric) && lines.peek().is_some());
        let awaits_action = !last.contains(',')
            && (tidy.ends_with(" /") || (last.len() > 1 && last.ends_with('/')));
        if last.len() > 1 && last.ends_with(',') {
            tidy.pop();
        }
        if !tidy.is_empty() {
            tidy.push(if is_guard || is_action || awaits_action { ' ' } else { '\n' });
        }
        tidy.push_str(line);
        last = line;
    }
    if tidy.is_empty() { text.into_owned().into() } else { tidy.into() }
}

/// The text with `\n` for each `<br>`, unless such tags are all that it holds.
fn without_html_breaks(text: &str) -> Cow<'_, str> {
    let (mut plain, mut rest) = (String::new(), text);
    while let Some((before, after)) = rest.split_once('<') {
        plain.push_str(before);
        let is_break = |tag: &&str| {
            after.get(..tag.len()).is_some_and(|found| found.eq_ignore_ascii_case(tag))
        };
        let tag = ["br>", "br/>", "br />"].into_iter().find(is_break);
        plain.push(if tag.is_some() { '\n' } else { '<' });
        rest = &after[tag.map_or(0, str::len)..];
    }
    plain.push_str(rest);
    if plain.trim().is_empty() { text.into() } else { plain.into() }
}

/// The trimmed items between commas. A comma alone, in quotes or in brackets separates nothing.
pub(super) fn between_commas(line: &str) -> Vec<&str> {
    if line.trim().is_empty() {
        return vec![line];
    }
    if !line.contains(',') {
        return vec![line.trim()];
    }
    let are_characters = |items: &Vec<&str>| items.iter().all(|item| only_char(item).is_some());
    [",", ", "]
        .into_iter()
        .find_map(|separator| split_joined(line.trim(), separator).filter(are_characters))
        .unwrap_or_else(|| split_outside(line, ","))
}

/// The items between separators that are less usual than commas, if there are several.
pub(super) fn between_others(line: &str) -> Option<Vec<&str>> {
    let line = line.trim();
    if super::is_word(line) {
        return None;
    }
    if let Some(inside) = line.strip_prefix('{').and_then(|rest| rest.strip_suffix('}')) {
        let items = between_commas(inside);
        let is_set = !inside.contains(['{', '}']) && items.iter().all(|it| !it.trim().is_empty());
        return (is_set && items.len() > 1).then_some(items);
    }
    ["|", "∪", " or ", " ou ", " oder ", " или ", ";", "+"]
        .into_iter()
        .filter(|it| line.contains(it))
        .find_map(|separator| {
            let is_union = ["|", "∪"].contains(&separator);
            let is_or = separator.starts_with(' ');
            let is_item = |item: &&str| match only_char(item) {
                Some(character) => is_union || is_or || character.is_alphanumeric(),
                None if is_or => !item.is_empty() && super::is_word(item),
                // An item that ends in an operator belongs to a regular expression.
                None => is_union && !item.is_empty() && !item.ends_with(['*', '+', '?']),
            };
            let items = split_outside(line, separator);
            (items.len() > 1 && items.iter().all(is_item)).then_some(items)
        })
}

/// Splits at each separator that is neither escaped, in quotes nor in brackets.
fn split_outside<'t>(line: &'t str, separator: &str) -> Vec<&'t str> {
    let (mut items, mut start, mut depth, mut skipped_to) = (Vec::new(), 0, 0_usize, 0);
    let mut is_item_blank = true;
    for (at, character) in line.char_indices() {
        if at < skipped_to {
            continue;
        }
        let rest = &line[at + character.len_utf8()..];
        let opens_item = is_item_blank;
        is_item_blank &= character.is_whitespace();
        // A bracket or a backslash that is an item by itself is a symbol.
        let is_alone = || opens_item && rest.trim_start().starts_with(separator);
        if depth == 0 && line[at..].starts_with(separator) {
            items.push(line[start..at].trim());
            (start, is_item_blank) = (at + separator.len(), true);
            skipped_to = start;
            continue;
        }
        match character {
            '\'' | '"' => skipped_to = at + quoted_length(&line[at..]).unwrap_or(0),
            '\\' if !is_alone() || ends_item(&rest.trim_start()[separator.len()..], separator) => {
                skipped_to = at + 2;
            }
            '(' | '[' | '{' if !is_alone() => depth += 1,
            ')' | ']' | '}' => depth = depth.saturating_sub(1),
            _ => {}
        }
    }
    items.push(line[start..].trim());
    items
}

fn ends_item(rest: &str, separator: &str) -> bool {
    rest.trim().is_empty() || rest.starts_with(separator)
}

/// The length of the one character in quotes, such as `','`, at the start of the text.
fn quoted_length(text: &str) -> Option<usize> {
    let mut characters = text.char_indices();
    let (_, quote) = characters.next()?;
    characters.nth(1).filter(|&(_, last)| last == quote).map(|(at, _)| at + 1)
}

/// Splits symbols that were joined with nothing escaped. No symbol is empty, so an item's first
/// character never separates.
pub(crate) fn split_joined<'t>(text: &'t str, separator: &str) -> Option<Vec<&'t str>> {
    let (mut items, mut rest) = (Vec::new(), text);
    loop {
        let first = rest.chars().next()?.len_utf8();
        let Some(length) = rest[first..].find(separator) else {
            items.push(rest);
            return Some(items);
        };
        items.push(&rest[..first + length]);
        rest = &rest[first + length + separator.len()..];
    }
}

/// Whether the lines are vectors such as `0,0` and `0,1`: all of one length, and one of them with a
/// value twice, which no list has.
pub(super) fn are_tuples<'t>(lines: impl Iterator<Item = &'t str>) -> bool {
    let (mut length, mut has_repeat) = (None, false);
    for line in lines.filter(|line| !line.is_empty()) {
        let mut items = between_commas(line);
        let count = items.len();
        if count < 2 || *length.get_or_insert(count) != count || items.contains(&"") {
            return false;
        }
        items.sort_unstable();
        has_repeat |= items.windows(2).any(|pair| pair[0] == pair[1]);
    }
    has_repeat
}
