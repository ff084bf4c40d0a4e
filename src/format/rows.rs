//! Writes one piece of text for each state, formatted on all cores and written in order.

use std::io::{self, Write};
use std::ops::Range;

use crate::automaton::{Automaton, Graph, StateId};
use crate::parallel;

/// How many pieces are held in memory at a time.
const BATCH: usize = 4;

/// Calls `format` with each state and a buffer to add its text to.
pub(super) fn write_states(
    graph: &Graph,
    out: &mut dyn Write,
    format: impl Fn(StateId, &mut Vec<u8>) + Sync,
) -> io::Result<()> {
    write_pieces(graph, out, |states, text| {
        states.for_each(|state| format(StateId::new(state), text))
    })
}

/// Like [`write_states`], for a `format` that names the targets of the state's edges.
pub(super) fn write_rows(
    automaton: &Automaton,
    out: &mut dyn Write,
    format: impl Fn(StateId, &mut Vec<u8>) + Sync,
) -> io::Result<()> {
    // Formatting waits for each name in turn, unless a few rows' names are first fetched together.
    const WARMED: usize = 64;
    let graph = automaton.graph();
    write_pieces(graph, out, |states, text| {
        for first in states.clone().step_by(WARMED) {
            let states = first..states.end.min(first + WARMED);
            automaton
                .names()
                .warm(graph.rows().items_of(states.clone()).iter().map(|edge| edge.target));
            states.for_each(|state| format(StateId::new(state), text));
        }
    })
}

/// Calls `format` with ranges of states.
pub(super) fn write_pieces(
    graph: &Graph,
    out: &mut dyn Write,
    format: impl Fn(Range<usize>, &mut Vec<u8>) + Sync,
) -> io::Result<()> {
    let fill = |(states, buffer): (&Range<usize>, &mut Vec<u8>)| {
        // Buffers lie side by side, and two cores must not write to one cache line.
        let mut text = std::mem::take(buffer);
        text.clear();
        format(states.clone(), &mut text);
        *buffer = text;
    };
    // A line takes as long as a few simple steps, and the text of a smaller piece stays in the cache.
    let pieces = parallel::pieces(graph.state_count(), 4 * graph.size());
    let (mut filled, mut spare) = (Vec::new(), Vec::new());
    for batch in pieces.chunks(BATCH) {
        spare.resize_with(batch.len(), Vec::new);
        parallel::beside(
            pieces.len() > BATCH,
            || _ = parallel::map(batch.iter().zip(&mut spare).collect(), fill),
            || filled.iter().try_for_each(|text: &Vec<u8>| out.write_all(text)),
        )?;
        std::mem::swap(&mut filled, &mut spare);
    }
    filled.iter().try_for_each(|text| out.write_all(text))
}

/// Up to [`Short::ROOM`] bytes, which are copied as one block whatever their number. The
/// last byte of the block is that number.
#[derive(Clone, Copy)]
pub(super) struct Short([u8; Self::ROOM + 1]);

impl Short {
    const ROOM: usize = 15;

    /// `None` if the text is too long.
    pub(super) fn new(text: &[u8]) -> Option<Self> {
        let mut bytes = [text.len() as u8; Self::ROOM + 1];
        bytes[..Self::ROOM].get_mut(..text.len())?.copy_from_slice(text);
        Some(Self(bytes))
    }

    /// A block that starts with the text, and the text's length.
    #[inline(always)]
    pub(super) fn block(self) -> ([u8; 16], usize) {
        (self.0, usize::from(self.0[Self::ROOM]))
    }
}

/// A number in decimal: its last eight digits in one word, and the hundred millions before them.
#[derive(Clone, Copy)]
pub(super) struct Decimal {
    high: u32,
    digits: u64,
    length: usize,
}

impl Decimal {
    #[inline(always)]
    pub(super) fn new(number: u32) -> Self {
        Self::from_parts(number / 100_000_000, number % 100_000_000)
    }

    #[inline(always)]
    fn from_parts(high: u32, low: u32) -> Self {
        /// The four digits of each number, as bytes from 0 to 9 with the first lowest.
        static FOUR_DIGITS: [u32; 10_000] = {
            let (mut table, mut number) = ([0; 10_000], 0);
            while number < 10_000 {
                let n = number as u32;
                table[number] =
                    (n / 1000) | (n / 100 % 10) << 8 | (n / 10 % 10) << 16 | (n % 10) << 24;
                number += 1;
            }
            table
        };
        let four = |number: u32| u64::from(FOUR_DIGITS[number as usize]);
        let digits = four(low / 10_000) | four(low % 10_000) << 32;
        let leading_zeros = (digits | 1 << 56 | u64::from(high)).trailing_zeros() as usize / 8;
        let digits = (digits + 0x3030_3030_3030_3030) >> (8 * leading_zeros);
        Self { high, digits, length: 8 - leading_zeros }
    }

    /// A number below a hundred million as a block that starts with its digits, and their count.
    #[inline(always)]
    pub(super) fn last_eight(number: u32) -> ([u8; 8], usize) {
        let Self { digits, length, .. } = Self::from_parts(0, number);
        (digits.to_le_bytes(), length)
    }

    #[inline(always)]
    pub(super) fn push_to(self, text: &mut Vec<u8>) {
        if self.high > 0 {
            text.extend_from_slice(itoa::Buffer::new().format(self.high).as_bytes());
        }
        let end = text.len() + self.length;
        text.extend_from_slice(&self.digits.to_le_bytes());
        text.truncate(end);
    }
}

#[inline(always)]
pub(super) fn push_number(text: &mut Vec<u8>, number: u32) {
    Decimal::new(number).push_to(text);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_are_written_as_the_standard_library_writes_them() {
        let around_powers = (1..10).flat_map(|power| [10_u32.pow(power) - 1, 10_u32.pow(power)]);
        let every_half = (0..10_000).flat_map(|half| [half, half * 10_001]);
        for number in around_powers.chain(every_half).chain([u32::MAX]) {
            let mut text = b"q".to_vec();
            push_number(&mut text, number);
            assert_eq!(text, format!("q{number}").into_bytes());
        }
    }
}
