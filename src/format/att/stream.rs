//! Scans a stream in batches: while all cores scan one, the one before is joined and the next read.

use std::io::Read;

use super::lines::Lines;
use super::scan::PADDING;
use super::tails::TailId;
use super::tails::Tails;

use crate::error::{Error, Place, Result};
use crate::limits::{Limit, Limits};
use crate::parallel;

/// How much one core scans at a time. It fits the cache, and outweighs the cost of a task.
pub(super) const PIECE_BYTES: usize = 1 << 17;
const MOST_PIECES: usize = 16;

/// The result does not depend on `piece_bytes`.
pub(super) fn scan_all(
    input: &mut (dyn Read + Send),
    piece_bytes: usize,
    limits: &Limits,
) -> Result<Lines> {
    let mut reader = Reader {
        input,
        carried: Vec::new(),
        piece_bytes,
        batch_bytes: piece_bytes,
        is_done: false,
    };
    let mut batch = Batch::default();
    reader.fill(&mut batch, limits)?;
    let is_large = !reader.is_done;
    parallel::among_workers(is_large, || {
        let (mut all, mut next) = (Lines::default(), Batch::default());
        let (mut arc_count, mut accepting_count, mut machine_count) = (0, 0, 0);
        while batch.length > 0 {
            let Lines { ended, last, tails, .. } = &mut all;
            let (scanned, filled) = parallel::both(
                is_large,
                || batch.scan(piece_bytes, tails),
                || {
                    next.pieces.iter_mut().for_each(|piece| piece.give_sections(ended, last));
                    reader.fill(&mut next, limits)
                },
            );
            for (piece, scanned) in batch.pieces.iter_mut().zip(scanned) {
                scanned.map_err(|error| moved_down(error, all.count))?;
                renumber_after(&mut all, piece, batch.known_tails);
                for section in piece.sections() {
                    arc_count += section.arcs.edges.len();
                    accepting_count += section.accepting.len();
                }
                machine_count += piece.ended.len();
            }
            filled?;
            limits.check(Limit::Transitions, arc_count.max(accepting_count), "the automaton")?;
            // Even an empty machine has tables of its own.
            const BYTES_PER_MACHINE: usize = 2048;
            limits.check(
                Limit::Memory,
                machine_count * BYTES_PER_MACHINE,
                "the file's machines",
            )?;
            std::mem::swap(&mut batch, &mut next);
        }
        next.pieces.iter_mut().for_each(|piece| piece.give_sections(&mut all.ended, &mut all.last));
        Ok(all)
    })
}

/// Gives the tails and lines of a piece their numbers in the whole file, which takes its new tails.
fn renumber_after(all: &mut Lines, piece: &mut Lines, known_tails: usize) {
    let lines_before = all.count;
    all.count += std::mem::take(&mut piece.count);
    let tails = std::mem::take(&mut piece.tails);
    let intern = |(key, place): (_, Place)| all.tails.intern(key, place.moved_down(lines_before));
    let indices: Vec<u32> = tails.keys().map(intern).collect();
    for section in piece.sections_mut() {
        section.first_line.iter_mut().for_each(|line| line.number += lines_before);
        if indices.is_empty() {
            continue;
        }
        for edge in &mut section.arcs.edges {
            if let Some(new) = edge.label.index().checked_sub(known_tails) {
                edge.label = TailId::new(indices[new] as usize);
            }
        }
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
    fn scan(&mut self, piece_bytes: usize, known: &Tails) -> Vec<Result<()>> {
        self.known_tails = known.len();
        let (mut ranges, mut start) = (Vec::new(), 0);
        while start < self.length {
            let least = self.length.min(start + piece_bytes);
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
}

struct Reader<'a> {
    input: &'a mut (dyn Read + Send),
    /// The start of a line that the last batch cut off.
    carried: Vec<u8>,
    piece_bytes: usize,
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
        self.batch_bytes = (self.batch_bytes * 2).min(self.piece_bytes * MOST_PIECES);
        batch.length = text.len();
        text.extend([b'\n'; PADDING]);
        Ok(())
    }
}
