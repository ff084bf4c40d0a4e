//! A small document model, and the formats that write it.

pub(crate) mod html;
pub(crate) mod latex;
mod line;
pub(crate) mod markdown;
pub(crate) mod text;

use anstyle::AnsiColor;

pub(super) use line::{Line, Style, line};

use super::picture::Sketch;
use crate::automaton::StateId;
use crate::error::Error;
use crate::trace::GroupId;

pub(crate) struct Document {
    pub(super) title: String,
    pub(super) sections: Vec<Section>,
    pub(super) sketches: Vec<Sketch>,
    /// What stands before the number in the name of a group.
    pub(super) group_prefix: String,
}

pub(super) struct Section {
    pub heading: Line,
    pub blocks: Vec<Block>,
    pub figure: Figure,
}

pub(super) enum Block {
    Paragraph(Line),
    List(Vec<Line>),
    Table(Table),
}

/// Rows may be shorter than the header.
pub(super) struct Table {
    pub header: Vec<Line>,
    pub rows: Vec<Vec<Line>>,
}

/// How an automaton looks at one step.
#[derive(Default)]
pub(super) struct Figure {
    /// An index into the document's sketches.
    pub sketch: usize,
    /// The group of each state, where there are groups.
    pub groups: Vec<Option<GroupId>>,
    /// The states, and the transitions by source and target, that the step is about.
    pub states: Vec<StateId>,
    pub links: Vec<[StateId; 2]>,
}

impl Document {
    /// Each section, with its sketch if no section before it has the same.
    fn illustrated(&self) -> impl Iterator<Item = (&Section, Option<&Sketch>)> {
        let mut unseen: Vec<_> = self.sketches.iter().map(Some).collect();
        self.sections.iter().map(move |section| (section, unseen[section.figure.sketch].take()))
    }
}

impl Table {
    fn all_rows(&self) -> impl Iterator<Item = &Vec<Line>> {
        std::iter::once(&self.header).chain(&self.rows)
    }

    /// The width of each column, by a measure of cells.
    fn widths(&self, measure: impl Fn(&Line) -> usize) -> Vec<usize> {
        let mut widths = vec![0; self.all_rows().map(Vec::len).max().unwrap_or(0)];
        for row in self.all_rows() {
            for (width, cell) in widths.iter_mut().zip(row) {
                *width = measure(cell).max(*width);
            }
        }
        widths
    }
}

/// What stands in place of a picture that is too large.
fn left_out(error: &Error) -> Line {
    line![format!("Not drawn: {error}.")]
}

/// The colours of groups, on paper and on a terminal. They repeat, so a group also has its name.
const TINTS: [(&str, AnsiColor); 10] = [
    ("A8DDB5", AnsiColor::Green),
    ("A9CFF5", AnsiColor::Blue),
    ("FBD49B", AnsiColor::Yellow),
    ("E3BDF0", AnsiColor::Magenta),
    ("A5E8E6", AnsiColor::Cyan),
    ("F7B3B0", AnsiColor::Red),
    ("DDEB97", AnsiColor::BrightGreen),
    ("C5C3F7", AnsiColor::BrightBlue),
    ("FAC8E2", AnsiColor::BrightMagenta),
    ("D9CBB8", AnsiColor::BrightRed),
];

fn tint(group: GroupId) -> usize {
    group.index() % TINTS.len()
}
