//! The page of Markdown around a table, whose prose and code may hold bars too.

use crate::format::table::separator::{self, Separator, is_bar};

#[derive(Default)]
pub(super) struct Page {
    /// Whether a table with a rule under its header stands outside the code blocks.
    pub has_table: bool,
    /// Whether that table's lines start with a bar.
    is_framed: bool,
    /// Whether they stand in a quotation, after `>`.
    is_quoted: bool,
    is_in_code: bool,
}

impl Page {
    pub(super) fn of(source: &str, separator: Separator) -> Self {
        let mut is_in_code = false;
        let is_rule = |line: &&str| {
            is_in_code ^= is_fence(line);
            !is_in_code && separator::is_markdown_rule(line)
        };
        let rule = source.lines().take(separator::SAMPLE).find(is_rule);
        rule.filter(|_| separator == Separator::Bars).map_or_else(Self::default, |rule| Self {
            has_table: true,
            is_framed: without_quote(rule).starts_with('|'),
            is_quoted: rule.trim_start().starts_with('>'),
            is_in_code: false,
        })
    }

    /// Call with each line in turn. Returns it without the sign of a quotation.
    pub(super) fn enter<'t>(&mut self, line: &'t str) -> &'t str {
        self.is_in_code ^= self.has_table && is_fence(line);
        if self.is_quoted { without_quote(line) } else { line }
    }

    /// Whether the line that was just entered is no row, whatever bars it has.
    pub(super) fn is_prose(&self, line: &str, follows_gap: bool) -> bool {
        self.is_in_code || (self.is_framed && follows_gap && !line.trim_start().starts_with(is_bar))
    }
}

pub(super) fn is_fence(line: &str) -> bool {
    line.trim_start().starts_with("```")
}

fn without_quote(line: &str) -> &str {
    line.trim_start_matches(['>', ' '])
}
