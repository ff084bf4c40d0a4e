//! Scans a stream in batches: while all cores scan one, the one before is joined and the next read.

use std::io::Read;

use super::scan::{Lines, PADDING};
use super::tails::Tails;
use crate::automaton::{EdgeList, SymbolId};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};
use crate::parallel;

const PIECE_BYTES: usize = 1 << 17;
const MOST_PIECES: usize = 16;

pub(super) fn scan_all(input: &mut (dyn Read + Send), limits: &Limits) -> Result<Lines> {
    let mut reader =
        Reader { input, carried: Vec::new(), batch_bytes: PIECE_BYTES, is_done: false };
    let mut batch = Batch::default();
    reader.fill(&mut batch, limits)?;
    let is_large = !reader.is_done;
    parallel::among_workers(is_large, || {
        let (mut all, mut next) = (Lines::default(), Batch::default());
        let mut arc_count = 0;
        while batch.length > 0 {
            let Lines { arcs, tails, .. } = &mut all;
            let (scanned, filled) = parallel::both(
                is_large,
                || batch.scan(tails),
                || {
                    next.give_arcs(arcs);
                    reader.fill(&mut next, limits)
                },
            );
            for (piece, scanned) in batch.pieces.iter_mut().zip(scanned) {
                scanned.map_err(|error| moved_down(error, all.count))?;
                absorb(&mut all, piece, batch.known_tails, arc_count);
                arc_count += piece.arcs.edges.len();
            }
            filled?;
            limits.check(
                Limit::Transitions,
                arc_count.max(all.accepting.len()),
                "the automaton",
            )?;
            std::mem::swap(&mut batch, &mut next);
        }
        next.give_arcs(&mut all.arcs);
        Ok(all)
    })
}

/// Takes all that a piece found but its arcs, and gives those the final numbers of their tails.
fn absorb(all: &mut Lines, piece: &mut Lines, known_tails: usize, arcs_before: usize) {
    let lines_before = all.count;
    let tails = std::mem::take(&mut piece.tails);
    if tails.len() > 0 {
        let new = tails
            .iter()
            .map(|(tail, place)| all.tails.intern(tail, place.moved_down(lines_before)));
        let indices: Vec<u32> = new.collect();
        for edge in &mut piece.arcs.edges {
            if let Some(new) = edge.symbol.index().checked_sub(known_tails) {
                edge.symbol = SymbolId::new(indices[new] as usize);
            }
        }
    }
    all.count += std::mem::take(&mut piece.count);
    all.accepting.append(&mut piece.accepting);
    all.rejecting.append(&mut piece.rejecting);
    all.first_state = all.first_state.or(piece.first_state.take());
    let arcs_before_accepting = piece.arcs_before_accepting.take().map(|count| arcs_before + count);
    all.arcs_before_accepting = all.arcs_before_accepting.or(arcs_before_accepting);
    if let Some((weight, place)) = piece.state_weight.take() {
        all.state_weight.get_or_insert((weight, place.moved_down(lines_before)));
    }
}

fn moved_down(mut error: Error, lines: usize) -> Error {
    if let Error::Input { place: Some(place), .. } = &mut error {
        *place = place.moved_down(lines);
    }
    error
}

#[derive(Default)]
struct Batch {
    /// Whole lines, and then padding.
    text: Vec<u8>,
    length: usize,
    /// Kept from batch to batch for their memory.
    pieces: Vec<Lines>,
    known_tails: usize,
}

impl Batch {
    fn scan(&mut self, known: &Tails) -> Vec<Result<()>> {
        self.known_tails = known.len();
        let (mut ranges, mut start) = (Vec::new(), 0);
        while start < self.length {
            let least = self.length.min(start + PIECE_BYTES);
            let line_feed = memchr::memchr(b'\n', &self.text[least..self.length]);
            let end = line_feed.map_or(self.length, |at| least + at + 1);
            ranges.push(start..end);
            start = end;
        }
        self.pieces.resize_with(ranges.len(), Lines::default);
        parallel::map(self.pieces.iter_mut().zip(ranges).collect(), |(piece, range)| {
            // Pieces lie side by side, and two cores must not write to one cache line.
            let mut lines = std::mem::take(piece);
            let result = lines.scan(&self.text[range.start..], range.len(), known);
            *piece = lines;
            result
        })
    }

    fn give_arcs(&mut self, arcs: &mut EdgeList) {
        for piece in &mut self.pieces {
            arcs.append(&piece.arcs);
            piece.arcs.clear();
        }
    }
}

struct Reader<'a> {
    input: &'a mut (dyn Read + Send),
    /// The start of a line that the last batch cut off.
    carried: Vec<u8>,
    /// It starts small, since lines are slow until their tails are known.
    batch_bytes: usize,
    is_done: bool,
}

impl Reader<'_> {
    fn fill(&mut self, batch: &mut Batch, limits: &Limits) -> Result<()> {
        let text = &mut batch.text;
        text.clear();
        text.append(&mut self.carried);
        while !self.is_done {
            limits.check(Limit::Memory, text.len(), "one line of the input")?;
            let start = text.len();
            text.reserve(self.batch_bytes + PADDING);
            let read = (&mut self.input).take(self.batch_bytes as u64).read_to_end(text)?;
            self.is_done = read < self.batch_bytes;
            if let Some(at) = memchr::memrchr(b'\n', &text[start..]).filter(|_| !self.is_done) {
                self.carried.extend(text.drain(start + at + 1..));
                break;
            }
        }
        self.batch_bytes = (self.batch_bytes * 2).min(PIECE_BYTES * MOST_PIECES);
        batch.length = text.len();
        text.extend([b'\n'; PADDING]);
        Ok(())
    }
}
