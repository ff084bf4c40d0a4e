//! Cuts a whole text into lines of tokens.

use super::bulk::{Bulk, Template};
use super::gap::Gap;
use super::line::{Cut, Line};
use super::words::{Family, Words};
use super::{lexer, split};
use crate::error::Result;
use crate::format::vocabulary::{self, Part};
use crate::limits::Limits;

#[derive(Default)]
pub(super) struct Scan<'a> {
    /// Those with tokens or a comment.
    pub lines: Vec<Line<'a>>,
    pub bulk: Bulk,
    /// So far only those of the bulk.
    pub words: Words<'a>,
    /// Whether there is a line such as `# start: q1`.
    pub has_start_in_comment: bool,
}

/// How many lines in a row must be spelled alike before the lean path takes over.
const LINES_ALIKE: usize = 128;

pub(super) fn scan<'a>(
    text: &'a str,
    cut: Cut,
    is_lean: bool,
    limits: &Limits,
) -> Result<Scan<'a>> {
    let mut scan = Scan::default();
    let (mut rest, mut blanks) = (text, 0);
    let usual_blanks = usize::from(is_double_spaced(text));
    let (mut usual, mut streak) = (None, 0);
    while !rest.is_empty() {
        limits.check_time("reading the list")?;
        rest = after_block_comment(rest);
        let (mut line, after) = lexer::first_line(rest, cut);
        rest = after;
        if cut == Cut::HeadingsInComments {
            line = uncommented(&line).unwrap_or(line);
        } else if cut == Cut::Plain && !scan.has_start_in_comment {
            let is_start = |line: Line<'_>| {
                line.tokens.len() > 1 && vocabulary::part(line.tokens[0].text) == Some(Part::Start)
            };
            scan.has_start_in_comment = uncommented(&line).is_some_and(is_start);
        }
        if line.tokens.is_empty() && line.comment.is_none() {
            blanks += 1;
            continue;
        }
        line.follows_blank = std::mem::take(&mut blanks) > usual_blanks;

        let template = Template::of(&line).filter(|_| is_lean);
        if template.is_some() && template == usual {
            streak += 1;
        } else if streak < LINES_ALIKE || may_end_transitions(&line) {
            (usual, streak) = (template, 0);
        }
        if let Some(template) = template.filter(|_| template == usual && streak >= LINES_ALIKE) {
            let first = scan.bulk.len();
            scan.words.expect_names_like(line.tokens[0].text, text.len());
            rest = template.take_lines(rest, &mut scan.words, &mut scan.bulk, limits)?;
            line.repeats = first..scan.bulk.len();
        }
        split::into_statements(line, &mut scan.lines);
    }
    Ok(scan)
}

/// Whether a blank line follows every line, so that it ends no section.
fn is_double_spaced(text: &str) -> bool {
    let head = &text[..text.floor_char_boundary(LINES_ALIKE * 100)];
    let are_filled: Vec<bool> = head.lines().map(|line| !line.trim().is_empty()).collect();
    !are_filled.windows(2).any(|two| two == [true; 2])
}

fn may_end_transitions(line: &Line<'_>) -> bool {
    line.tokens.len() < 3 || vocabulary::is_known(line.tokens[0].text)
}

fn after_block_comment(text: &str) -> &str {
    let opened = text.trim_start_matches([' ', '\t']).strip_prefix("/*");
    // One that is never closed takes the rest, which keeps the search linear.
    opened.map_or(text, |inside| inside.split_once("*/").map_or("", |(_, after)| after))
}

/// What a comment such as `# start: q0` or `%final q1` says, if it starts with a heading.
fn uncommented<'a>(line: &Line<'a>) -> Option<Line<'a>> {
    let comment = line.comment.filter(|_| line.tokens.is_empty())?;
    let (inner, _) = lexer::first_line(comment, Cut::Plain);
    let is_fact = matches!(&inner.tokens[..], [first, second, ..]
        if (vocabulary::part(first.text).is_some() || (second.gap.has(Gap::DEFINER) && !vocabulary::letter(first.text).is_empty()))
            && (!vocabulary::is_known(second.text) || inner.tokens.iter().any(|token| token.gap.has(Gap::DEFINER))));
    // `#3` may mark a state, since a comment would have words.
    let is_state = matches!(inner.tokens[..], [only] if matches!(Family::of(only.text), Family::Numeral | Family::Numbered));
    (is_fact || is_state).then_some(inner)
}
