//! Writes the usual rows, without weights or long labels, through a buffer on the stack.
//!
//! Each part of a line is copied as a block of fixed size, and the position then moves on by the
//! part's true length. That takes no loop over bytes and no check for room.

use std::ops::Range;

use crate::automaton::{Graph, StateId};
use crate::cache;
use crate::format::rows::{Decimal, Short};

/// The buffer is emptied once it holds this much.
const FULL: usize = 1 << 12;
/// Room for the line that passes [`FULL`].
const ROOM: usize = FULL + 64;

/// The numbers of this many states' targets are touched together, so that the cache misses overlap.
const WARMED: usize = 64;

pub(super) struct PlainRows<'a> {
    pub graph: &'a Graph,
    /// The number of each state, all of at most eight digits. A state past the end keeps its id.
    pub numbers: &'a [u32],
    /// What follows the two states, for each symbol and last for epsilon.
    pub tails: &'a [Short],
    /// What follows an accepting state, if it is listed after its arcs.
    pub accepting_tail: Option<Short>,
}

impl PlainRows<'_> {
    pub(super) const NUMBERS_BELOW: u32 = 100_000_000;

    pub(super) fn write(&self, states: Range<usize>, text: &mut Vec<u8>) {
        let Self { graph, numbers, tails, accepting_tail } = *self;
        let digits = |state: StateId| {
            Decimal::last_eight(numbers.get(state.index()).copied().unwrap_or(state.index() as u32))
        };
        let (mut buffer, mut end) = ([0; ROOM], 0);
        let (mut warmed, last) = (0, states.end);
        for state in states.map(StateId::new) {
            if state.index() >= warmed && !numbers.is_empty() {
                warmed = last.min(state.index() + WARMED);
                let targets = graph.rows().items_of(state.index()..warmed).iter();
                cache::warm(
                    targets.map(|edge| *numbers.get(edge.target.index()).unwrap_or(&0) as usize),
                );
            }
            let (source, source_length) = digits(state);
            for edge in graph.row(state) {
                let line = next_line(&mut buffer, &mut end, text);
                let (target, target_length) = digits(edge.target);
                let (tail, tail_length) = tails[edge.symbol.index().min(tails.len() - 1)].block();
                line[..8].copy_from_slice(&source);
                line[source_length] = b'\t';
                line[source_length + 1..][..8].copy_from_slice(&target);
                line[source_length + 1 + target_length..][..16].copy_from_slice(&tail);
                end += source_length + 1 + target_length + tail_length;
            }
            if let Some((tail, tail_length)) = accepting_tail.map(Short::block) {
                let line = next_line(&mut buffer, &mut end, text);
                line[..8].copy_from_slice(&source);
                line[source_length..][..16].copy_from_slice(&tail);
                end += (source_length + tail_length) * usize::from(graph.is_accepting(state));
            }
        }
        text.extend_from_slice(&buffer[..end]);
    }
}

#[inline(always)]
fn next_line<'a>(
    buffer: &'a mut [u8; ROOM],
    end: &mut usize,
    text: &mut Vec<u8>,
) -> &'a mut [u8; 64] {
    if *end > FULL {
        text.extend_from_slice(&buffer[..std::mem::take(end)]);
    }
    buffer[*end..].first_chunk_mut().expect("there is room for a line")
}
