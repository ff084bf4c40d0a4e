//! A line as names with punctuation between them.

use std::ops::Range;

use super::gap::Gap;
use crate::format::vocabulary::Mark;

/// One way to cut a text into names. Each is tried only where those before it give no reading.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Cut {
    #[default]
    Plain,
    /// A line names a state, and those below it hold only symbols and targets.
    Blocks,
    /// Names may hold spaces, as in `in review, sign off, done`.
    SpacedNames,
    /// No name holds a dash, as in `q0-a->q1`.
    Dashes,
    /// `{p, q}` is one name, as after a subset construction.
    SetNames,
    /// `(p, q)` is one name, as after a product construction.
    TupleNames,
    /// Nothing stands between the names, as in `0a1`.
    Packed,
    /// A word such as `start` is a state's name unless a colon follows.
    HeadingsNeedColon,
    /// `# start: q0` is no comment.
    HeadingsInComments,
    /// Punctuation means nothing, and the spelling of the names tells states from symbols.
    Spelling,
}

impl Cut {
    pub(super) const ALL: [Self; 10] = [
        Self::Plain,
        Self::Blocks,
        Self::SpacedNames,
        Self::Dashes,
        Self::SetNames,
        Self::TupleNames,
        Self::Packed,
        Self::HeadingsNeedColon,
        Self::HeadingsInComments,
        Self::Spelling,
    ];

    pub(super) fn parts_at_dashes(self) -> bool {
        matches!(self, Self::Dashes | Self::Spelling)
    }

    /// False if the text lacks what would make this cut differ from the plain one.
    pub(super) fn may_matter(self, text: &str) -> bool {
        match self {
            Self::SpacedNames => {
                text.contains(' ') && text.contains([',', ';', '\t', '|', '>', '→', ':'])
            }
            Self::Dashes => text.contains('-'),
            Self::SetNames => text.contains(['{', '[']),
            Self::TupleNames => text.contains('('),
            Self::HeadingsInComments => text.contains(['#', '%', '/']),
            Self::Plain
            | Self::Blocks
            | Self::Packed
            | Self::HeadingsNeedColon
            | Self::Spelling => true,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub(super) struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    pub(super) fn add(&mut self, mark: Mark) {
        match mark {
            Mark::Start => self.start = true,
            Mark::Accepting => self.accepting = true,
        }
    }

    pub(super) fn union(self, other: Self) -> Self {
        Self { start: self.start || other.start, accepting: self.accepting || other.accepting }
    }

    pub(super) fn any(self) -> bool {
        self.start || self.accepting
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'a> {
    /// With its quotes, but without its marks.
    pub text: &'a str,
    /// What stands before it.
    pub gap: Gap,
    pub marks: Marks,
    /// Whether the gap has a comma that is in no set and in at most one tuple.
    pub follows_outer_comma: bool,
}

impl<'a> Token<'a> {
    pub(super) fn new(text: &'a str, gap: Gap) -> Self {
        Self { text, gap, marks: Marks::default(), follows_outer_comma: false }
    }

    pub(super) fn is_quoted(&self) -> bool {
        is_quoted(self.text)
    }
}

pub(super) fn is_quoted(text: &str) -> bool {
    text.len() > 1 && ['"', '\''].iter().any(|&sign| text.starts_with(sign) && text.ends_with(sign))
}

#[derive(Clone, Debug, Default)]
pub(super) struct Line<'a> {
    /// Without its comment.
    pub raw: &'a str,
    pub tokens: Vec<Token<'a>>,
    /// What stands after the last token.
    pub tail: Gap,
    pub comment: Option<&'a str>,
    pub follows_blank: bool,
    /// The rows of the [`Bulk`](super::bulk::Bulk) that follow it and are spelled as it is.
    pub repeats: Range<usize>,
}

impl<'a> Line<'a> {
    /// Where a token's text lies in `raw`.
    fn span(&self, index: usize) -> Range<usize> {
        let text = self.tokens[index].text;
        let start = text.as_ptr().addr() - self.raw.as_ptr().addr();
        start..start + text.len()
    }

    /// The text from the first of these tokens to the last.
    pub(super) fn text_of(&self, tokens: Range<usize>) -> &'a str {
        &self.raw[self.span(tokens.start).start..self.span(tokens.end - 1).end]
    }

    /// The text before a token, or after the last if `index` is their number.
    pub(super) fn text_before(&self, index: usize) -> &'a str {
        let start = index.checked_sub(1).map_or(0, |previous| self.span(previous).end);
        let end = if index < self.tokens.len() { self.span(index).start } else { self.raw.len() };
        &self.raw[start..end]
    }

    /// The gap before a token, or after the last if `index` is their number.
    pub(super) fn gap_before(&self, index: usize) -> Gap {
        self.tokens.get(index).map_or(self.tail, |token| token.gap)
    }

    /// Some of the tokens, at least one, as a line of their own.
    pub(super) fn part(&self, range: Range<usize>) -> Self {
        let start = self.span(range.start).start;
        // A set's last members may be signs, as in `{a, ;}`.
        let after = self.text_before(range.end);
        let kept = if range.end == self.tokens.len() {
            after.len()
        } else {
            after.rfind('}').map_or(0, |at| at + 1)
        };
        let mut tokens = self.tokens[range.clone()].to_vec();
        tokens[0].gap = tokens[0].gap.only(Gap::OPEN);
        Self {
            raw: &self.raw[start..self.span(range.end - 1).end + kept],
            tokens,
            tail: self.gap_before(range.end).only(Gap::CLOSE),
            follows_blank: self.follows_blank && range.start == 0,
            ..Self::default()
        }
    }

    /// Whether the tokens from this one on have nothing but separators and brackets between them.
    pub(super) fn is_list_from(&self, first: usize) -> bool {
        let mut later = self.tokens.iter().skip(first + 1);
        later.all(|token| token.gap.without(Gap::BRACKET).is_listing())
    }
}
