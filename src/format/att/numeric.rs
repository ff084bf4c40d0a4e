//! Scans lines of bare numbers, which is what the largest files hold, with vector instructions.
//!
//! Arcs and accepting states alternate at random, so a branch on the kind of line would often be
//! mispredicted. Instead each line is stored as both, and only one count moves on.

use super::lines::Lines;
use super::tails::Tails;

impl Lines {
    /// Scans for as long as lines are `STATE` or `STATE STATE KNOWN-NUMERAL`, with single separators
    /// and numbers of up to eight digits. Without AVX2 it scans nothing.
    pub(super) fn scan_numeric(
        &mut self,
        text: &[u8],
        at: usize,
        end: usize,
        known: &Tails,
    ) -> usize {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
        {
            // SAFETY: the processor has the instructions that the function is compiled with.
            #[allow(unsafe_code)]
            return unsafe { avx2::scan(self, text, at, end, known) };
        }
        let _ = (text, end, known);
        at
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;

    use super::{Lines, Tails};
    use crate::automaton::{ListedEdge, StateId};
    use crate::format::att::tails::TailId;

    /// Lines are collected on the stack, this many at a time.
    const BATCH: usize = 64;
    /// A line is seen through a vector of 32 bytes, and a word is loaded from anywhere in that.
    const WINDOW: usize = 40;

    #[target_feature(enable = "avx2,bmi1,bmi2")]
    pub(super) fn scan(
        lines: &mut Lines,
        text: &[u8],
        mut at: usize,
        end: usize,
        known: &Tails,
    ) -> usize {
        let section = &mut lines.last;
        let takes_accepting = section.first_accepting.is_some();
        let numerals = known.numerals();
        let (mut edges, mut starts) = ([ListedEdge::default(); BATCH], [0; BATCH]);
        let (mut sources, mut accepting) = ([StateId::NONE; BATCH], [StateId::NONE; BATCH]);
        let mut last_source = section.arcs.sources.last().copied().unwrap_or(StateId::NONE);
        loop {
            let (mut count, mut edge_count, mut run_count) = (0, 0, 0);
            let edges_before = section.arcs.edges.len();
            while count < BATCH && at < end {
                let Some(window) = text.get(at..at + WINDOW).and_then(|bytes| bytes.first_chunk())
                else {
                    break;
                };
                let Line { numbers: [source, target, label], length, is_arc, is_state } =
                    parse(window);
                let tail = numerals.get(label as usize * usize::from(is_arc)).copied().unwrap_or(0);
                let is_arc = is_arc & (tail != 0);
                if u8::from(is_arc) + u8::from(is_state & takes_accepting) == 0 {
                    break;
                }
                let (source, target) =
                    (StateId::new(source as usize), StateId::new(target as usize));
                edges[edge_count % BATCH] =
                    ListedEdge { label: TailId::new(tail.wrapping_sub(1) as usize), target };
                accepting[(count - edge_count) % BATCH] = source;
                sources[run_count % BATCH] = source;
                starts[run_count % BATCH] = (edges_before + edge_count) as u32;
                run_count += usize::from(is_arc & (source != last_source));
                last_source = std::hint::select_unpredictable(is_arc, source, last_source);
                edge_count += usize::from(is_arc);
                count += 1;
                at += length + 1;
            }
            section.arcs.edges.extend_from_slice(&edges[..edge_count]);
            section.arcs.sources.extend_from_slice(&sources[..run_count]);
            section.arcs.starts.extend_from_slice(&starts[..run_count]);
            section.accepting.extend_from_slice(&accepting[..count - edge_count]);
            lines.count += count;
            if count < BATCH {
                return at;
            }
        }
    }

    /// The numbers mean nothing unless it is one of the two kinds.
    struct Line {
        numbers: [u32; 3],
        length: usize,
        is_arc: bool,
        is_state: bool,
    }

    #[inline]
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    fn parse(window: &[u8; WINDOW]) -> Line {
        let word = |at: u32| {
            i64::from_le_bytes(*window[at as usize % 32..].first_chunk().expect("it fits"))
        };
        let bytes = _mm256_set_epi64x(word(24), word(16), word(8), word(0));
        let equal_to = |byte: u8| _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8));
        let bits = |lanes| _mm256_movemask_epi8(lanes) as u32;
        let length = bits(equal_to(b'\n')).trailing_zeros();
        let separators = bits(_mm256_or_si256(equal_to(b'\t'), equal_to(b' ')));
        // Moving the digits to the top of the signed range lets one comparison find them.
        let moved = _mm256_add_epi8(bytes, _mm256_set1_epi8(i8::MAX - b'9' as i8));
        let others = !bits(_mm256_cmpgt_epi8(moved, _mm256_set1_epi8(i8::MAX - 10)));

        // The first three bytes that are no digits end the three numbers.
        let without_lowest = |bits: u32| bits & bits.wrapping_sub(1);
        let from_third = without_lowest(without_lowest(others));
        let ends = [
            others.trailing_zeros(),
            without_lowest(others).trailing_zeros(),
            from_third.trailing_zeros(),
        ];
        let starts = [0, ends[0] + 1, ends[1] + 1];
        // How many digits each lacks of eight. An empty or a longer number gives more than seven.
        let lacking = |field: usize| (starts[field] + 8).wrapping_sub(ends[field]);
        let padded =
            |field: usize| word(starts[field]).wrapping_shl(lacking(field).wrapping_mul(8));
        let digits = _mm256_set_epi64x(0, padded(2), padded(1), padded(0));
        let digits = _mm256_and_si256(digits, _mm256_set1_epi8(0x0F));
        let twos = _mm256_maddubs_epi16(digits, _mm256_set1_epi16(10 | 1 << 8));
        let fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(100 | 1 << 16));
        let eights = _mm256_madd_epi16(
            _mm256_packus_epi32(fours, fours),
            _mm256_set1_epi32(10_000 | 1 << 16),
        );
        let states = _mm256_extract_epi64::<0>(eights) as u64;

        let is_separated = (others ^ from_third) & !separators == 0;
        let has_leading_zero = word(starts[2]) as u8 == b'0';
        Line {
            numbers: [
                states as u32,
                (states >> 32) as u32,
                _mm256_extract_epi32::<4>(eights) as u32,
            ],
            length: length as usize,
            is_arc: ((lacking(0) | lacking(1) | lacking(2)) < 8)
                & (ends[2] == length)
                & is_separated
                & !has_leading_zero,
            is_state: (lacking(0) < 8) & (ends[0] == length),
        }
    }
}
