//! What a picture shows: captioned states, and one labelled link for each pair of them.

use std::collections::BTreeMap;

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use crate::automaton::{Automaton, Machine, StateId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::render::{escape, spelling};
use crate::text::printable;

/// Captions are broken into lines of at most this many columns.
const LINE_COLUMNS: usize = 24;

/// The characters that the picture's font has.
#[derive(Clone, Copy)]
pub(in crate::render) enum Glyphs {
    Unicode,
    Latex,
}

pub(in crate::render) struct Diagram {
    /// By state.
    pub(super) nodes: Vec<Node>,
    pub(super) links: Vec<Link>,
}

pub(super) struct Node {
    pub caption: Caption,
    pub is_start: bool,
    /// Whether it has a second ring. All states of a machine with outputs accept, so none has.
    pub is_ringed: bool,
}

pub(super) struct Link {
    pub source: StateId,
    pub target: StateId,
    pub caption: Caption,
}

/// Lines of printable text, set in a font of fixed width.
pub(super) struct Caption(pub Vec<String>);

impl Diagram {
    pub(super) fn new(automaton: &Automaton, glyphs: Glyphs, limits: &Limits) -> Result<Self> {
        limits.check(Limit::PictureStates, automaton.state_count(), "the picture")?;
        let graph = automaton.graph();
        let (mut nodes, mut links) = (Vec::new(), Vec::new());
        for source in graph.states() {
            let mut caption = Caption::new([automaton.name(source).into_owned()], glyphs);
            if let Some(output) = automaton.output(source) {
                caption.0.extend(Caption::new([format!("/{output}")], glyphs).0);
            }
            let is_ringed = automaton.machine() == Machine::Acceptor && graph.is_accepting(source);
            nodes.push(Node { caption, is_start: graph.is_start(source), is_ringed });

            let mut labels = BTreeMap::<StateId, Vec<String>>::new();
            for arrow in automaton.arrows(source) {
                let label = spelling::transition(arrow.label.as_ref(), arrow.output);
                labels.entry(arrow.target).or_default().push(label);
            }
            links.extend(labels.into_iter().map(|(target, labels)| Link {
                source,
                target,
                caption: Caption::new(labels, glyphs),
            }));
        }
        Ok(Self { nodes, links })
    }
}

impl Link {
    pub(super) fn is_loop(&self) -> bool {
        self.source == self.target
    }
}

impl Caption {
    /// The items with commas between them. A line ends after a comma where it can.
    fn new(items: impl IntoIterator<Item = String>, glyphs: Glyphs) -> Self {
        let (mut lines, mut line) = (Vec::new(), String::new());
        for (index, item) in items.into_iter().enumerate() {
            let item = match glyphs {
                Glyphs::Unicode => printable(&item).into_owned(),
                Glyphs::Latex => escape::within_latex(&printable(&item)),
            };
            if index > 0 {
                line.push(',');
                if line.width() + 1 + item.width() > LINE_COLUMNS {
                    lines.push(std::mem::take(&mut line));
                } else {
                    line.push(' ');
                }
            }
            let mut columns = line.width();
            for character in item.chars() {
                let width = character.width().unwrap_or(0);
                if columns + width > LINE_COLUMNS {
                    lines.push(std::mem::take(&mut line));
                    columns = 0;
                }
                line.push(character);
                columns += width;
            }
        }
        lines.push(line);
        Self(lines)
    }

    pub(super) const FONT_SIZE: f64 = 14.0;
    pub(super) const LINE_HEIGHT: f64 = 17.0;

    pub(super) fn width(&self) -> f64 {
        let columns = self.0.iter().map(|line| line.width()).max().unwrap_or(0);
        columns as f64 * Self::FONT_SIZE * 0.61
    }

    pub(super) fn height(&self) -> f64 {
        self.0.len() as f64 * Self::LINE_HEIGHT
    }
}
