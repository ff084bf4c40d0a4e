//! Rewrites habits of a whole file into the lexer's own punctuation. Every line keeps its number.

use std::borrow::Cow;

use foldhash::HashSet;

use super::lexer::STATEMENT_END;

/// The habits of a file show in this many lines.
const SAMPLE: usize = 200;

/// The text without the habits that leave no doubt.
pub(super) fn plain(text: &str) -> Cow<'_, str> {
    let rewrites = [
        without_markup,
        with_usual_comments,
        with_usual_separator,
        without_frozensets,
        without_angles,
        without_lone_dashes,
        without_quoted_lists,
    ];
    rewrites.into_iter().fold(text.into(), |text, rewrite| rewrite(&text).map_or(text, Cow::Owned))
}

fn sample(text: &str) -> impl Iterator<Item = &str> {
    let head = &text[..text.floor_char_boundary(100 * SAMPLE)];
    head.lines().map(str::trim).filter(|line| !line.is_empty()).take(SAMPLE)
}

fn each_line(text: &str, rewrite: impl Fn(&str) -> Option<String>) -> String {
    text.split_inclusive('\n').map(|line| rewrite(line).map_or(line.into(), Cow::Owned)).collect()
}

/// Markdown's `**Start:** q0`.
fn without_markup(text: &str) -> Option<String> {
    let is_bold = |line: &str| line.contains(":**") || line.contains("**:");
    sample(text).any(is_bold).then(|| text.replace("**", "  ").replace('`', " "))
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
    fn words(text: &str) -> impl Iterator<Item = &str> {
        text.split(|c: char| !c.is_alphanumeric()).filter(|word| !word.is_empty())
    }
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

/// `q0.a.q1`, or the like with another sign that names may hold.
fn with_usual_separator(text: &str) -> Option<String> {
    let is_parted = |line: &str, sign: char| {
        let is_name = |name: &str| !name.is_empty() && name.chars().all(char::is_alphanumeric);
        line.split(sign).count() == 3 && line.trim().split(sign).all(is_name)
    };
    let is_usual = |&sign: &char| {
        let parted = sample(text).filter(|line| is_parted(line, sign)).count();
        parted > 1 && parted * 2 >= sample(text).count()
    };
    let sign = ".#&_$@~*+!^\\".chars().find(is_usual)?;
    Some(each_line(text, |line| is_parted(line, sign).then(|| line.replace(sign, ","))))
}

/// The text with a statement for each part of a line such as `p q; a b; p; q`, if it has one.
pub(super) fn in_parts(text: &str) -> Option<String> {
    let parted = |line: &str| {
        let line = line.replace("}{", "};{");
        let has_parts = line.matches([';', '#']).count() >= 3 && !line.starts_with(['#', ';']);
        has_parts.then(|| line.replace([';', '#'], STATEMENT_END.encode_utf8(&mut [0; 4])))
    };
    sample(text).next().and_then(parted).map(|_| each_line(text, parted))
}
