//! Rewrites habits of a whole file into the lexer's own punctuation. Every line keeps its number.

use std::borrow::Cow;

use foldhash::HashSet;

use super::lexer::STATEMENT_END;
use crate::format::vocabulary;

/// The habits of a file show in this many lines.
const SAMPLE: usize = 200;

/// The text without the habits that leave no doubt.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let rewrites = [
        with_usual_comments,
        without_empty_comments,
        with_usual_separator,
        without_frozensets,
        without_angles,
        without_lone_dashes,
        without_quoted_lists,
        with_quoted_subsets,
        with_one_fact_a_statement,
        with_one_heading_a_statement,
    ];
    rewrites.into_iter().fold(text.into(), |text, rewrite| rewrite(&text).map_or(text, Cow::Owned))
}

fn sample(text: &str) -> impl Iterator<Item = &str> {
    let head = &text[..text.floor_char_boundary(100 * SAMPLE)];
    head.lines().map(str::trim).filter(|line| !line.is_empty()).take(SAMPLE)
}

pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
}

fn each_line(text: &str, rewrite: impl Fn(&str) -> Option<String>) -> String {
    text.split_inclusive('\n').map(|line| rewrite(line).map_or(line.into(), Cow::Owned)).collect()
}

/// Markdown's `**Start:** q0`, and its names in backticks.
pub(super) fn without_markup(text: &str) -> Cow<'_, str> {
    let is_bold = |line: &str| line.contains(":**") || line.contains("**:");
    let has_code = |line: &&str| {
        let mut spans = line.split('`').skip(1).step_by(2);
        line.matches('`').count().is_multiple_of(2)
            && spans.any(|it| it.starts_with(char::is_alphanumeric))
    };
    let ticked = || sample(text).filter(|line| line.contains('`'));
    match sample(text).any(is_bold)
        || (ticked().count() > 1 && ticked().all(|line| has_code(&line)))
    {
        true => text.replace("**", "  ").replace('`', " ").into(),
        false => text.into(),
    }
}

/// Python's `frozenset({'p', 'q'})`.
fn without_frozensets(text: &str) -> Option<String> {
    let has_any = sample(text).any(|line| line.contains("frozenset({"));
    has_any
        .then(|| text.replace("frozenset()", "{}").replace("frozenset({", "{").replace("})", "}"))
}

/// `p q <a>`, where the brackets only frame the symbol.
fn without_angles(text: &str) -> Option<String> {
    let is_framed = |word: &str| matches!(word.as_bytes(), [b'<', inside, b'>'] if inside.is_ascii_alphanumeric());
    let words = || sample(text).flat_map(str::split_whitespace).filter(|word| word.contains('<'));
    let is_usual = words().count() > 1 && words().all(is_framed);
    let bare = |word: &str| {
        if is_framed(word.trim_end()) { word.replace(['<', '>'], " ") } else { word.into() }
    };
    is_usual.then(|| text.split_inclusive(char::is_whitespace).map(bare).collect())
}

/// `p-q a`, where the dash must part two names, since a transition has three.
fn without_lone_dashes(text: &str) -> Option<String> {
    let is_parted = |line: &str| {
        let is_name = |name: &str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
        let names = || line.trim().split(['-', ' ', '\t']);
        line.matches('-').count() == 1 && names().count() == 3 && names().all(is_name)
    };
    let parted = sample(text).filter(|line| is_parted(line)).count();
    (parted > 2 && parted * 2 >= sample(text).count())
        .then(|| each_line(text, |line| is_parted(line).then(|| line.replace('-', " "))))
}

/// `"p,q,r"` alone in a line of a CSV file, as a spreadsheet saves a list that stands in one cell.
fn without_quoted_lists(text: &str) -> Option<String> {
    let is_list = |line: &str| {
        let inside = line.trim().strip_prefix('"').and_then(|it| it.strip_suffix('"'));
        inside.is_some_and(|it| it.contains(',') && !it.contains('"'))
    };
    let has_no_other = || sample(text).all(|line| is_list(line) || !line.contains('"'));
    (sample(text).any(is_list) && has_no_other())
        .then(|| each_line(text, |line| is_list(line).then(|| line.replace('"', ""))))
}

/// `q0 ; the start`, if what follows the sign is mostly made of words that occur nowhere else.
fn with_usual_comments(text: &str) -> Option<String> {
    fn split<'t>(line: &'t str, sign: &str) -> Option<(&'t str, &'t str)> {
        line.split_once(sign).filter(|(before, after)| {
            before.ends_with([' ', '\t']) && after.starts_with(' ') && !before.trim().is_empty()
        })
    }
    let starts_comments = |sign: &&str| {
        let comments: Vec<_> = sample(text).filter_map(|line| split(line, sign)).collect();
        let content = sample(text).map(|line| split(line, sign).map_or(line, |parts| parts.0));
        let known: HashSet<&str> = content.filter(|_| comments.len() > 1).flat_map(words).collect();
        let is_new = |word: &&str| {
            word.len() > 1 && word.chars().all(char::is_alphabetic) && !known.contains(word)
        };
        comments.len() > 1
            && comments.iter().all(|(_, comment)| words(comment).any(|word| is_new(&word)))
            && comments.iter().any(|(_, comment)| words(comment).filter(is_new).count() > 1)
            && !comments.iter().any(|(_, comment)| comment.trim_start().contains([':', '>']))
    };
    let sign = [";", "%", "--", "<-"].into_iter().find(starts_comments)?;
    Some(each_line(text, |line| {
        split(line, sign).map(|(before, after)| format!("{before}//{after}"))
    }))
}

/// `p a q#`, in a file with lines that hold only the `#`, and with others that have it after a space.
fn without_empty_comments(text: &str) -> Option<String> {
    let is_attached =
        |line: &str| line.strip_suffix('#').is_some_and(|it| it.ends_with(char::is_alphanumeric));
    let is_habit = sample(text).any(is_attached)
        && sample(text).any(|line| line == "#")
        && sample(text).any(|line| line.ends_with(" #") && !line.starts_with('#'));
    let bare = |line: &str| {
        Some(format!("{}\n", line.trim_end().strip_suffix('#')?))
            .filter(|it| !it.contains('#') && !it.trim().is_empty())
    };
    is_habit.then(|| each_line(text, bare))
}

/// `q0.a.q1`, `0-a-1` or `p+a=q`: a sign that names may hold, where most lines show that it parts them.
fn with_usual_separator(text: &str) -> Option<String> {
    /// The names of a line in which the sign parts those before a colon or equals sign, or else those after it.
    fn names(line: &str, sign: char) -> Option<Vec<&str>> {
        let is_name = |name: &&str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
        let (key, value) =
            line.split_once([':', '=']).map_or((line, None), |it| (it.0, Some(it.1)));
        let names: Vec<&str> =
            [key].into_iter().chain(value).flat_map(|it| it.trim().split(sign)).collect();
        let is_heading = key.contains(sign) && vocabulary::part_in_words(key).is_some();
        (line.contains(sign) && names.iter().all(is_name) && !is_heading).then_some(names)
    }
    let is_usual = |&sign: &char| {
        let starts_parted =
            |line: &&str| line.split([':', '=']).next().is_some_and(|it| it.contains(sign));
        let lines = sample(text).filter(starts_parted).filter_map(|line| names(line, sign));
        let triples: Vec<Vec<&str>> = lines.filter(|names| names.len() == 3).collect();
        // In `q_0: yes` the sign is part of a name.
        let sources: HashSet<&str> = triples.iter().map(|names| names[0]).collect();
        let is_connected =
            triples.iter().any(|names| names[1..].iter().any(|it| sources.contains(it)));
        let share = if triples.len() > 3 { 3 } else { 2 };
        triples.len() > 1 && triples.len() * share >= sample(text).count() && is_connected
    };
    let sign = ".#&_$@~*+!^\\-".chars().find(is_usual)?;
    Some(each_line(text, |line| names(line, sign).map(|_| line.replace(sign, ","))))
}

/// `p,q a q,r`, where commas are part of the names that a subset construction made.
fn with_quoted_subsets(text: &str) -> Option<String> {
    let rows = || sample(text).map(|line| line.split_whitespace().collect::<Vec<_>>());
    let triples = || rows().filter(|row| row.len() == 3);
    let is_subset = |name: &&str| {
        name.contains(',')
            && name.split(',').all(|it| !it.is_empty() && it.chars().all(char::is_alphanumeric))
    };
    let sources: HashSet<&str> = triples().map(|row| row[0]).filter(is_subset).collect();
    let later: HashSet<&str> =
        triples().flat_map(|row| [row[1], row[2]]).filter(is_subset).collect();
    let quote = |word: &str| match sources.contains(word.trim_end()) {
        true => word.replacen(word.trim_end(), &format!("\"{}\"", word.trim_end()), 1),
        false => word.to_owned(),
    };
    (!sources.is_empty() && sources == later)
        .then(|| text.split_inclusive(char::is_whitespace).map(quote).collect())
}

/// Prolog's `arc(p, a, q). arc(q, b, p).`
fn with_one_fact_a_statement(text: &str) -> Option<String> {
    let has_several = |line: &str| line.contains("). ") && line.ends_with(").");
    sample(text).any(has_several).then(|| text.replace("). ", &format!(").{STATEMENT_END}")))
}

/// `start state: p   final states: q`, where a wide space parts two headings.
fn with_one_heading_a_statement(text: &str) -> Option<String> {
    let is_headed = |part: &str| {
        part.split_once(':').is_some_and(|(key, values)| {
            key.trim().contains(' ')
                && vocabulary::part_in_words(key).is_some()
                && !values.trim().is_empty()
        })
    };
    let parted = |line: &str| {
        let parts = || line.split("  ").filter(|part| !part.trim().is_empty());
        (parts().nth(1).is_some() && parts().all(is_headed))
            .then(|| parts().collect::<Vec<_>>().join(STATEMENT_END.encode_utf8(&mut [0; 4])))
    };
    sample(text).any(|line| parted(line).is_some()).then(|| each_line(text, parted))
}

/// The text with a statement for each part of a line such as `p q; a b; p; q`, if it has one.
pub(super) fn in_parts(text: &str) -> Option<String> {
    const HEADER_LINES: usize = 6;
    let parted = |line: &str| {
        let line = line.replace("}{", "};{");
        let has_parts = line.matches([';', '#']).count() >= 3 && !line.starts_with(['#', ';']);
        has_parts.then(|| line.replace([';', '#'], STATEMENT_END.encode_utf8(&mut [0; 4])))
    };
    components(text).or_else(|| {
        sample(text).take(HEADER_LINES).find_map(parted).map(|_| each_line(text, parted))
    })
}

/// A text that is one tuple, whatever brackets its components have, with a statement for each.
fn components(text: &str) -> Option<String> {
    const FEWEST: usize = 4;
    let inside = text.trim_end().strip_prefix('(')?.strip_suffix(')')?;
    let (mut parted, mut depth, mut count) = (String::from(" "), 0_usize, 1);
    for character in inside.chars() {
        match character {
            '(' | '[' | '{' => depth += 1,
            ')' | ']' | '}' => depth = depth.checked_sub(1)?,
            _ => {}
        }
        let ends_component = character == ',' && depth == 0;
        count += usize::from(ends_component);
        parted.push(if ends_component { STATEMENT_END } else { character });
    }
    (count >= FEWEST).then_some(parted)
}
