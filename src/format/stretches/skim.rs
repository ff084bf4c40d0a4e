//! Takes the stretches out of a stream, and puts them back if need be.

use std::io::Read;

use super::shape::{Shape, Spelling, Symbols, Syntax};
use crate::automaton::{EdgeList, Interner, ListedEdge, StateId};
use crate::error::Result;
use crate::format::pieces::{self, Piece};
use crate::limits::{Limit, Limits};

/// Lines of one shape, one after the other.
pub(super) struct Stretch {
    pub shape: Shape,
    /// Where its first line stands in the text that is left.
    pub start: usize,
    /// Their states are still the numbers in the names.
    pub edges: EdgeList<Spelling>,
    pub greatest_number: usize,
}

/// An input without its stretches.
#[derive(Default)]
pub(super) struct Skimmed {
    /// The other lines, and the first line of each stretch.
    pub text: Vec<u8>,
    pub stretches: Vec<Stretch>,
    /// It may also hold the symbols of other lines.
    pub symbols: Interner,
    pub byte_count: usize,
}

impl Skimmed {
    pub(super) fn read(
        input: &mut (dyn Read + Send),
        syntax: Syntax,
        piece_bytes: usize,
        limits: &Limits,
    ) -> Result<Self> {
        // Fewer lines are not worth a stretch, but with tiny pieces, tests want them to be.
        let least_lines = (piece_bytes >> 14).min(16);
        let (mut all, mut edge_count) = (Self::default(), 0);
        let scan = |scanner: &mut Scanner, piece: &Piece| scanner.scan(piece, syntax, least_lines);
        pieces::scan_and_join(input, piece_bytes, limits, scan, |scanner, piece| {
            edge_count += scanner.found.iter().map(|(it, _)| it.edges.edges.len()).sum::<usize>();
            scanner.give(piece.text(), &mut all);
            limits.check(Limit::Transitions, edge_count, "the automaton")
        })?;
        Ok(all)
    }

    /// The whole input again.
    pub(super) fn into_whole(self) -> Vec<u8> {
        if self.stretches.is_empty() {
            return self.text;
        }
        let (mut whole, mut copied) = (Vec::with_capacity(self.byte_count), 0);
        for Stretch { shape, start, edges, .. } in self.stretches {
            whole.extend_from_slice(&self.text[copied..start]);
            copied = start + line_length(&self.text[start..]);
            for (source, ListedEdge { label, target }) in edges.iter() {
                let symbol = &self.symbols.strings()[label.index()];
                shape.write(symbol, [source.index(), target.index()], &mut whole);
            }
        }
        whole.extend_from_slice(&self.text[copied..]);
        whole
    }

    /// The last stretch, if no other line has come since.
    fn open_stretch(&mut self) -> Option<&mut Stretch> {
        let text = &self.text;
        self.stretches
            .last_mut()
            .filter(|it| it.start + line_length(&text[it.start..]) == text.len())
    }
}

fn line_length(text: &[u8]) -> usize {
    memchr::memchr(b'\n', text).map_or(text.len(), |at| at + 1)
}

/// What one thread works with.
#[derive(Default)]
struct Scanner {
    symbols: Symbols,
    /// What each of its symbols is in the whole input.
    shared_symbols: Vec<Spelling>,
    /// The stretches of its last piece, each with where it ends. `start` too counts within the piece.
    found: Vec<(Stretch, usize)>,
    /// Kept for its memory.
    spare: EdgeList<Spelling>,
}

impl Scanner {
    fn scan(&mut self, piece: &Piece, syntax: Syntax, least_lines: usize) {
        let (text, mut start) = (piece.text(), 0);
        while start < text.len() {
            let mut end = start;
            if let Some(shape) = Shape::of(&text[start..], syntax) {
                let edges = std::mem::take(&mut self.spare);
                let mut stretch = Stretch { shape, start, edges, greatest_number: 0 };
                end = self.fill(&mut stretch, piece);
                // At either end of the piece, a stretch may go on in the next.
                let is_long =
                    stretch.edges.edges.len() >= least_lines || start == 0 || end == text.len();
                if end > start && is_long {
                    self.found.push((stretch, end));
                } else {
                    self.keep_memory(stretch.edges);
                }
            }
            start = if end > start { end } else { start + line_length(&text[start..]) };
        }
    }

    /// Adds the lines that have the stretch's shape, and returns where they end.
    #[inline(never)]
    fn fill(&mut self, stretch: &mut Stretch, piece: &Piece) -> usize {
        let (padded, mut greatest) = (piece.padded(), 0);
        let mut rest = &padded[stretch.start..];
        while let Some((parts, after)) = stretch.shape.read(rest, &mut self.symbols)
            && after.len() >= pieces::PADDING
        {
            let [source, target] = parts.numbers;
            greatest = greatest.max(source).max(target);
            let edge = ListedEdge { label: parts.symbol, target: StateId::new(target) };
            stretch.edges.push(StateId::new(source), edge);
            rest = after;
        }
        stretch.greatest_number = greatest;
        padded.len() - rest.len()
    }

    fn keep_memory(&mut self, mut edges: EdgeList<Spelling>) {
        edges.clear();
        self.spare = edges;
    }

    /// Adds what it found in this text to `all`.
    fn give(&mut self, text: &[u8], all: &mut Skimmed) {
        let spellings = self.symbols.spellings.strings();
        for new in self.shared_symbols.len()..spellings.len() {
            self.shared_symbols.push(Spelling::new(all.symbols.intern(&spellings[new])));
        }
        all.byte_count += text.len();
        let mut copied = 0;
        for (mut stretch, end) in std::mem::take(&mut self.found) {
            all.text.extend_from_slice(&text[copied..stretch.start]);
            copied = end;
            for edge in &mut stretch.edges.edges {
                edge.label = self.shared_symbols[edge.label.index()];
            }
            if let Some(open) = all.open_stretch().filter(|open| open.shape == stretch.shape) {
                open.edges.append(&stretch.edges);
                open.greatest_number = open.greatest_number.max(stretch.greatest_number);
                self.keep_memory(stretch.edges);
            } else {
                let (lines, start) = (&text[stretch.start..], all.text.len());
                all.text.extend_from_slice(&lines[..line_length(lines)]);
                all.stretches.push(Stretch { start, ..stretch });
            }
        }
        all.text.extend_from_slice(&text[copied..]);
    }
}
