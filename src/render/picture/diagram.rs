//! What a picture shows: captioned states, and one labelled link for each pair of them.

use unicode_width::UnicodeWidthStr;

use super::Sketch;
use crate::automaton::StateId;
use crate::render::escape;
use crate::text::printable;

/// Captions are broken into lines of at most this many columns.
const LINE_COLUMNS: usize = 24;

/// The characters that the picture's font has.
#[derive(Clone, Copy)]
pub(in crate::render) enum Glyphs {
    Unicode,
    Latex,
}

pub(super) struct Diagram {
    /// By state.
    pub(super) nodes: Vec<Node>,
    pub(super) links: Vec<Link>,
}

pub(super) struct Node {
    pub caption: Caption,
    pub is_start: bool,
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
    pub(super) fn new(sketch: &Sketch, glyphs: Glyphs) -> Self {
        let (mut nodes, mut links) = (Vec::new(), Vec::new());
        for (source, state) in sketch.states.iter().enumerate() {
            let mut caption = Caption::new(&[&state.name], glyphs);
            if let Some(output) = &state.output {
                caption.0.extend(Caption::new(&[&format!("/{output}")], glyphs).0);
            }
            nodes.push(Node { caption, is_start: state.is_start, is_ringed: state.is_ringed });

            links.extend(state.labels_by_target().into_iter().map(|(target, labels)| Link {
                source: StateId::new(source),
                target,
                caption: Caption::new(&labels, glyphs),
            }));
        }
        Self { nodes, links }
    }
}

impl Link {
    pub(super) fn is_loop(&self) -> bool {
        self.source == self.target
    }
}

impl Caption {
    /// The items with commas between them. A line ends between items where it can, and else after
    /// a space or comma.
    fn new(items: &[&str], glyphs: Glyphs) -> Self {
        let mut caption = Self(vec![String::new()]);
        for (index, item) in items.iter().enumerate() {
            let mut item = match glyphs {
                Glyphs::Unicode => printable(item).into_owned(),
                Glyphs::Latex => escape::within_latex(&printable(item)),
            };
            if index + 1 < items.len() {
                item.push_str(", ");
            }
            if caption.add(&item) {
                continue;
            }
            for word in item.split_inclusive([' ', ',']) {
                if !caption.add(word) {
                    for character in word.split_inclusive(|_| true) {
                        caption.add(character);
                    }
                }
            }
        }
        caption
    }

    /// Adds a piece that is not to be broken, unless it is longer than a line.
    fn add(&mut self, piece: &str) -> bool {
        let width = piece.strip_suffix(' ').unwrap_or(piece).width();
        let line = self.0.last_mut().expect("there is always a line");
        if line.width() + width <= LINE_COLUMNS {
            line.push_str(piece);
        } else if width <= LINE_COLUMNS {
            line.truncate(line.trim_end().len());
            self.0.push(piece.to_owned());
        }
        width <= LINE_COLUMNS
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
