//! Scans a stream in pieces, and joins their lines.

use std::io::Read;

use super::lines::Lines;
use super::tails::TailId;
use crate::error::{Error, Result};
use crate::format::pieces::{self, Piece};
use crate::limits::{Limit, Limits};

/// Even an empty machine has tables of its own.
const BYTES_PER_MACHINE: usize = 2048;

/// The result does not depend on `piece_bytes`.
pub(super) fn scan_all(
    input: &mut (dyn Read + Send),
    piece_bytes: usize,
    limits: &Limits,
) -> Result<Lines> {
    let mut all = Lines::default();
    let (mut arc_count, mut accepting_count) = (0, 0);
    pieces::scan_and_join(input, piece_bytes, limits, Scanner::scan, |scanner, _| {
        for section in scanner.lines.sections() {
            arc_count += section.arcs.edges.len();
            accepting_count += section.accepting.len();
        }
        scanner.give(&mut all)?;
        limits.check(Limit::Transitions, arc_count.max(accepting_count), "the automaton")?;
        limits.check(Limit::Memory, all.ended.len() * BYTES_PER_MACHINE, "the file's machines")
    })?;
    Ok(all)
}

/// What one thread works with.
#[derive(Default)]
struct Scanner {
    /// Those of its last piece, with the tails of all its pieces.
    lines: Lines,
    fault: Option<Error>,
    /// What each of its tails is in the whole file.
    shared_ids: Vec<TailId>,
    /// Whether any of those differs from its own id.
    is_renumbered: bool,
}

impl Scanner {
    fn scan(&mut self, piece: &Piece) {
        self.fault = self.lines.scan(piece.padded(), piece.text().len()).err();
    }

    /// Moves the lines of its last piece to the end of `all`.
    fn give(&mut self, all: &mut Lines) -> Result<()> {
        let lines_before = all.count;
        if let Some(mut error) = self.fault.take() {
            if let Error::Input { place: Some(place), .. } = &mut error {
                *place = place.moved_down(lines_before);
            }
            return Err(error);
        }
        all.count += std::mem::take(&mut self.lines.count);
        for (key, place) in self.lines.tails.keys_from(self.shared_ids.len()) {
            let id = all.tails.intern(key, place.moved_down(lines_before));
            self.is_renumbered |= id.index() != self.shared_ids.len();
            self.shared_ids.push(id);
        }
        for section in self.lines.sections_mut() {
            section.first_line.iter_mut().for_each(|line| line.number += lines_before);
            if self.is_renumbered {
                for edge in &mut section.arcs.edges {
                    edge.label = self.shared_ids[edge.label.index()];
                }
            }
        }
        self.lines.give_sections(all);
        Ok(())
    }
}
