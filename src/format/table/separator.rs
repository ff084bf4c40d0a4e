//! Finds out what stands between a table's cells.

use super::declaration::declaration;
use super::notation::{self, Marks};
use crate::format::Format;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Separator {
    /// Any run of white space. No cell is blank.
    Spaces,
    /// White space, with vertical rules that only decorate.
    SpacesAndBars,
    /// Vertical rules, with Markdown's escapes in the cells.
    Bars,
    /// One character, with a spreadsheet's quotes around the cells.
    Delimiter(char),
}

impl Separator {
    /// That of LaTeX's `tabular`.
    pub(super) const TEX: Self = Self::Delimiter('&');

    pub(super) fn guess(text: &str) -> Self {
        let all = [Self::Bars, Self::Delimiter('\t'), Self::Delimiter(';'), Self::Delimiter(',')];
        declared(text).or_else(|| choose(text, &all)).unwrap_or(Self::Spaces)
    }

    /// The best guess among the separators that the format allows.
    pub(super) fn of_format(text: &str, format: Format) -> Self {
        match format {
            Format::Markdown => Self::Bars,
            Format::Csv => declared(text)
                .or_else(|| choose(text, &['\t', ';', ','].map(Self::Delimiter)))
                .unwrap_or(Self::Delimiter(',')),
            _ => choose(text, &[Self::Bars, Self::Delimiter('\t')]).unwrap_or(Self::Spaces),
        }
    }

    pub(super) fn is_spaces(self) -> bool {
        matches!(self, Self::Spaces | Self::SpacesAndBars)
    }

    pub(super) fn dialect(self) -> &'static str {
        match self {
            Self::Spaces | Self::SpacesAndBars => "spaces",
            Self::Bars => "rules",
            Self::Delimiter(',') => "commas",
            Self::Delimiter(';') => "semicolons",
            Self::Delimiter('\t') => "tabs",
            Self::Delimiter(_) => "delimited",
        }
    }

    fn occurs_in(self, line: &str) -> bool {
        match self {
            Self::Delimiter(delimiter) => {
                notation::split_outside(line.trim_end_matches([' ', '\r']), |c| c == delimiter)
                    .is_some()
            }
            _ => notation::split_outside(line, is_bar).is_some(),
        }
    }
}

/// The delimiter of a spreadsheet's first line `sep=;`.
pub(super) fn sep_line(line: &str) -> Option<char> {
    let (key, value) = line.trim_start_matches('"').split_at_checked(4)?;
    value.chars().next().filter(|c| key.eq_ignore_ascii_case("sep=") && !c.is_alphanumeric())
}

/// The delimiter that the first line names, that follows its corner cell, or that LaTeX has.
fn declared(text: &str) -> Option<Separator> {
    let mut lines = text.lines().take(SAMPLE);
    if lines.any(|line| line.trim_start().starts_with("\\begin{tabular}")) {
        return Some(Separator::TEX);
    }
    let first = text.lines().next()?;
    let after_corner = || {
        let (corner, rest) = first.split_at(first.find([',', ';'])?);
        rest.chars()
            .next()
            .filter(|_| corner.chars().all(char::is_alphabetic) && notation::is_corner(corner))
    };
    // A spreadsheet quotes a corner cell that runs over two lines.
    let after_tall_corner = || {
        let (corner, rest) = text.strip_prefix('"')?.split_once('"')?;
        rest.chars().next().filter(|c| corner.lines().count() == 2 && ",;\t".contains(*c))
    };
    sep_line(first).or_else(after_corner).or_else(after_tall_corner).map(Separator::Delimiter)
}

/// The first candidate that a row has in common with the line above it, or with most lines.
fn choose(text: &str, candidates: &[Separator]) -> Option<Separator> {
    if candidates.contains(&Separator::Bars) && text.lines().take(SAMPLE).any(is_markdown_rule) {
        return Some(Separator::Bars);
    }
    let lines: Vec<&str> = sample(text).collect();
    let marked = (1..lines.len()).find(|&row| leading_marks(lines[row]).any());
    let row = marked.or((lines.len() > 1).then_some(lines.len() / 2))?;
    candidates.iter().copied().find(|candidate| {
        let is_in_most = || {
            lines
                .iter()
                .all(|line| candidate.occurs_in(line) || line.split_whitespace().count() == 1)
        };
        candidate.occurs_in(lines[row]) && (candidate.occurs_in(lines[row - 1]) || is_in_most())
    })
}

/// How many lines the guesses look at.
pub(super) const SAMPLE: usize = 200;

/// The first lines that may be rows.
pub(super) fn sample(text: &str) -> impl Iterator<Item = &str> {
    let is_row = |line: &&str| {
        !(line.trim().is_empty()
            || is_comment(line)
            || is_rule(line)
            || declaration(line).is_some())
    };
    text.lines().filter(is_row).take(SAMPLE)
}

/// The marks at the start of a line, whatever its separator.
pub(super) fn leading_marks(line: &str) -> Marks {
    let is_frame = |c: char| c.is_whitespace() || is_bar(c) || ",;\"'`$".contains(c);
    notation::leading_marks(line.trim_start_matches(is_frame)).0
}

pub(super) fn is_bar(character: char) -> bool {
    matches!(character, '|' | '│' | '┃' | '║')
}

pub(super) fn is_comment(line: &str) -> bool {
    let line = line.trim_start_matches(' ');
    line.strip_prefix('#').is_some_and(|rest| !rest.starts_with([',', ';', '\t']))
        || line.starts_with("//")
        || line.starts_with("```")
}

/// Whether the line is a horizontal rule.
pub(super) fn is_rule(line: &str) -> bool {
    let is_drawing = |c: char| ('\u{2500}'..='\u{257F}').contains(&c);
    line.chars().all(|c| c.is_whitespace() || is_drawing(c) || "-=+|:_".contains(c))
        && (["--", "==", "__", "─", "━", "═"].iter().any(|stroke| line.contains(stroke))
            || is_markdown_rule(line))
}

pub(super) fn is_markdown_rule(line: &str) -> bool {
    let is_dashes = |cell: &str| {
        let dashes = cell.trim().trim_matches(':');
        !dashes.is_empty() && dashes.bytes().all(|byte| byte == b'-')
    };
    line.trim_start_matches(['>', ' ']).trim().trim_matches('|').split('|').all(is_dashes)
        && line.contains('|')
}
