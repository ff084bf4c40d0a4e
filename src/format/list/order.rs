//! Which of a line's fields is the source, the symbol and the target.

use super::gap::Gap;
use super::words::WordId;
use crate::format::ReadOptions;
use crate::format::vocabulary::{self, Column, Part};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) struct Transition {
    pub source: WordId,
    pub symbol: WordId,
    pub target: WordId,
    pub output: Option<WordId>,
}

/// The place of each field in a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Order {
    pub source: usize,
    pub symbol: usize,
    pub target: usize,
    pub output: Option<usize>,
}

impl Order {
    pub(super) const SYMBOL_IN_MIDDLE: Self =
        Self { source: 0, symbol: 1, target: 2, output: None };
    pub(super) const SYMBOL_LAST: Self = Self { source: 0, symbol: 2, target: 1, output: None };
    pub(super) const SYMBOL_FIRST: Self = Self { source: 1, symbol: 0, target: 2, output: None };
    pub(super) const WITH_OUTPUT: [Self; 3] = [
        Self { output: Some(3), ..Self::SYMBOL_IN_MIDDLE },
        Self { source: 0, symbol: 1, target: 3, output: Some(2) },
        Self { output: Some(3), ..Self::SYMBOL_LAST },
    ];
    /// The orders that are tried, by the names of their dialects.
    pub(super) const DIALECTS: [(&str, Self); 3] = [
        ("from-symbol-to", Self::SYMBOL_IN_MIDDLE),
        ("from-to-symbol", Self::SYMBOL_LAST),
        ("symbol-from-to", Self::SYMBOL_FIRST),
    ];

    /// The order that the dialect option names.
    pub(super) fn of_dialect(options: &ReadOptions) -> Option<Self> {
        options.dialect_among(&Self::DIALECTS, |(name, _)| name).map(|&(_, order)| order)
    }

    pub(super) fn dialect(self) -> Option<&'static str> {
        Self::DIALECTS.iter().find(|(_, known)| *known == self).map(|(name, _)| *name)
    }

    /// The order that a line such as `from, input, to` gives.
    pub(super) fn of_headings(line: &str) -> Option<Self> {
        const LONGEST: usize = 200;
        let line = Some(line).filter(|line| line.len() < LONGEST)?;
        let is_delimiter = |c: char| c == '\t' || Gap::of_sign(c).is_some();
        let of_cells = |cells: &mut dyn Iterator<Item = &str>| {
            let cells: Vec<&str> = cells.filter(|cell| !cell.trim().is_empty()).collect();
            let columns = (3..=4).contains(&cells.len()).then(|| cells.into_iter().map(column))?;
            Self::of_columns(&columns.collect::<Option<Vec<_>>>()?)
        };
        of_cells(&mut line.split(is_delimiter))
            .or_else(|| of_cells(&mut line.split(|c: char| is_delimiter(c) || c == ' ')))
    }

    fn of_columns(columns: &[Column]) -> Option<Self> {
        let place = |wanted| columns.iter().position(|&column| column == wanted);
        let order = Self {
            source: place(Column::Source)?,
            symbol: place(Column::Symbol)?,
            target: place(Column::Target)?,
            output: place(Column::Output),
        };
        (order.width() == columns.len()).then_some(order)
    }

    pub(super) fn width(self) -> usize {
        3 + usize::from(self.output.is_some())
    }

    /// The line of headings that gives this order.
    pub(super) fn headings(self) -> String {
        let heading = |place| match place {
            _ if place == self.source => "from",
            _ if place == self.symbol => "symbol",
            _ if place == self.target => "to",
            _ => "output",
        };
        (0..self.width()).map(heading).collect::<Vec<_>>().join(" ")
    }

    pub(super) fn transition(self, words: [WordId; 3]) -> Transition {
        Transition {
            source: words[self.source],
            symbol: words[self.symbol],
            target: words[self.target],
            output: None,
        }
    }
}

/// What a column's heading names. Beside `from` and `to`, `delta` heads the symbols.
pub(super) fn column(heading: &str) -> Option<Column> {
    let is_delta = || vocabulary::part_in_words(heading) == Some(Part::Transitions);
    vocabulary::column(heading).or_else(|| is_delta().then_some(Column::Symbol))
}
