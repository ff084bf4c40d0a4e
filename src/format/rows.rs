//! Writes one piece of text for each state, formatted on all cores and written in order.

use std::io::{self, Write};
use std::ops::Range;

use crate::automaton::{Graph, StateId};
use crate::parallel;

/// How many pieces are held in memory at a time.
const BATCH: usize = 8;

/// Calls `format` with each state and a buffer to add its text to.
pub(super) fn write_states(
    graph: &Graph,
    out: &mut dyn Write,
    format: impl Fn(StateId, &mut Vec<u8>) + Sync,
) -> io::Result<()> {
    let fill = |(states, buffer): (&Range<usize>, &mut Vec<u8>)| {
        let mut text = std::mem::take(buffer);
        text.clear();
        states.clone().for_each(|state| format(StateId::new(state), &mut text));
        *buffer = text;
    };
    let mut buffers = vec![Vec::new(); BATCH];
    for batch in parallel::pieces(graph.state_count(), graph.size()).chunks(BATCH) {
        parallel::map(batch.iter().zip(&mut buffers).collect(), fill);
        buffers[..batch.len()].iter().try_for_each(|text| out.write_all(text))?;
    }
    Ok(())
}
