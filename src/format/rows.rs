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

/// Adds a number in decimal. Up to eight digits are made in one word, with no loop or branch.
#[inline]
pub(super) fn push_number(text: &mut Vec<u8>, number: u32) {
    if number >= 100_000_000 {
        return text.extend_from_slice(itoa::Buffer::new().format(number).as_bytes());
    }
    // Each step divides all lanes at once, by a multiplication, and halves their width.
    let mut digits = u64::from(number / 10_000) | u64::from(number % 10_000) << 32;
    let hundreds = (digits * 10_486) >> 20 & 0x0000_007F_0000_007F;
    digits = hundreds | (digits - hundreds * 100) << 16;
    let tens = (digits * 103) >> 10 & 0x000F_000F_000F_000F;
    digits = tens | (digits - tens * 10) << 8;
    let leading_zeros = (digits | 1 << 56).trailing_zeros() as usize / 8;
    let end = text.len() + 8 - leading_zeros;
    text.extend_from_slice(
        &((digits + 0x3030_3030_3030_3030) >> (8 * leading_zeros)).to_le_bytes(),
    );
    text.truncate(end);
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
