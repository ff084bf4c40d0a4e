//! Scans lines of bare numbers, which is what the largest files hold, with vector instructions.
//!
//! A batch of lines goes through three short loops: find the digits, convert them, store the lines.
//! One long loop would wait for each line's result before it got far into the next. Arcs and
//! accepting states alternate at random, so each line is stored as both, and only one count moves on.

use super::lines::Lines;

impl Lines {
    /// Scans for as long as lines are `STATE` or `STATE STATE SMALL-NUMERAL`, with single separators
    /// and numbers of up to eight digits. Without AVX2 it scans nothing.
    pub(super) fn scan_numeric(&mut self, text: &[u8], at: usize, end: usize) -> usize {
        #[cfg(target_arch = "x86_64")]
        if is_x86_feature_detected!("avx2")
            && is_x86_feature_detected!("bmi1")
            && is_x86_feature_detected!("bmi2")
        {
            // SAFETY: the processor has the instructions that the function is compiled with.
            #[allow(unsafe_code)]
            return unsafe { avx2::scan(self, text, at, end) };
        }
        let _ = (text, end);
        at
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::*;
    use std::hint::select_unpredictable;

    use super::Lines;
    use crate::automaton::{ListedEdge, StateId};
    use crate::error::Place;
    use crate::format::att::lines::Section;
    use crate::format::att::tails::{NUMERALS, TailId};

    const BATCH: usize = 64;
    /// A line is seen through a vector of 32 bytes, and a word is loaded from anywhere in that.
    const WINDOW: usize = 40;

    /// For each of the three columns, a value for each line.
    type Columns<T> = [[T; BATCH]; 3];

    #[target_feature(enable = "avx2,bmi1,bmi2")]
    pub(super) fn scan(lines: &mut Lines, text: &[u8], mut at: usize, end: usize) -> usize {
        let (mut digits, mut numbers) = ([[0; BATCH]; 3], [[0; BATCH]; 3]);
        let (mut line_starts, mut is_arc) = ([0; BATCH + 1], [false; BATCH]);
        // Where this stops often, as among labels that are words, little work is done in vain.
        let mut wanted = 4;
        loop {
            let mut count = 0;
            line_starts[0] = at;
            while count < wanted.min(BATCH) && at < end {
                let Some(line) =
                    text.get(at..).and_then(<[u8]>::first_chunk).and_then(|window| split(window))
                else {
                    break;
                };
                [digits[0][count], digits[1][count], digits[2][count]] = line.digits;
                is_arc[count] = line.is_arc;
                at += line.length + 1;
                count += 1;
                line_starts[count] = at;
            }
            convert(&digits, &mut numbers, count);
            let store_from = |first: usize, Lines { last, tails, .. }: &mut Lines| {
                store(last, &numbers, &is_arc[..count], first, tails.numerals())
            };
            let mut stored = store_from(0, lines);
            if stored < count {
                let arcs = (stored..count).filter(|&line| is_arc[line]);
                for line in arcs.take_while(|&line| u64::from(numbers[2][line]) < NUMERALS) {
                    if lines.tails.find_numeral(numbers[2][line] as usize).is_none() {
                        add_tail(lines, &text[line_starts[line]..line_starts[line + 1] - 1], line);
                    }
                }
                stored = store_from(stored, lines);
            }
            lines.count += stored;
            if stored < wanted {
                return line_starts[stored];
            }
            wanted = BATCH;
        }
    }

    /// Adds the tail of an arc, which stands at this index in its batch.
    fn add_tail(lines: &mut Lines, arc: &[u8], index: usize) {
        let start = arc.iter().rposition(|byte| !byte.is_ascii_digit()).map_or(0, |at| at + 1);
        lines
            .tails
            .intern(&arc[start..], Place { line: lines.count + index + 1, column: start + 1 });
    }

    struct Line {
        /// Each number as eight digits. Only the first means anything unless it is an arc.
        digits: [i64; 3],
        length: usize,
        is_arc: bool,
    }

    /// `None` unless the line is one number or three.
    #[inline]
    #[target_feature(enable = "avx2,bmi1,bmi2")]
    fn split(window: &[u8; WINDOW]) -> Option<Line> {
        let word = |at: u32| {
            i64::from_le_bytes(*window[at as usize % 32..].first_chunk().expect("it fits"))
        };
        let bytes = _mm256_set_epi64x(word(24), word(16), word(8), word(0));
        let equal_to = |byte: u8| _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8));
        let bits = |lanes| _mm256_movemask_epi8(lanes) as u32;
        let length = bits(equal_to(b'\n')).trailing_zeros();
        // Moving the digits to the top of the signed range lets one comparison find them.
        let moved = _mm256_add_epi8(bytes, _mm256_set1_epi8(i8::MAX - b'9' as i8));
        let is_digit = _mm256_cmpgt_epi8(moved, _mm256_set1_epi8(i8::MAX - 10));
        let is_allowed =
            _mm256_or_si256(is_digit, _mm256_or_si256(equal_to(b'\t'), equal_to(b' ')));

        // The first three bytes that are no digits end the three numbers.
        let first = !bits(is_digit);
        let second = first & first.wrapping_sub(1);
        let third = second & second.wrapping_sub(1);
        let ends = [first.trailing_zeros(), second.trailing_zeros(), third.trailing_zeros()];
        let starts = [0, ends[0] + 1, ends[1] + 1];
        // How many digits each lacks of eight. An empty or a longer number gives more than seven.
        let lacking = |column: usize| (starts[column] + 8).wrapping_sub(ends[column]);
        let padded =
            |column: usize| word(starts[column]).wrapping_shl(lacking(column).wrapping_mul(8));

        // Each of these is zero where all is well, so that one branch decides.
        let has_leading_zero = u32::from((word(starts[2]) as u8 == b'0') & (lacking(2) != 7));
        let arc_faults = (lacking(1) | lacking(2)) >> 3 | (ends[2] ^ length) | has_leading_zero;
        let common_faults = lacking(0) >> 3 | (bits(is_allowed).trailing_ones() ^ length);
        let is_arc = ends[0] != length;
        let faults = common_faults | arc_faults & u32::from(is_arc).wrapping_neg();
        (faults == 0).then_some(Line {
            digits: [padded(0), padded(1), padded(2)],
            length: length as usize,
            is_arc,
        })
    }

    /// Joins digits by twos, fours and eights, for four lines at a time.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn convert(digits: &Columns<i64>, numbers: &mut Columns<u32>, count: usize) {
        for (digits, numbers) in digits.iter().zip(numbers) {
            let groups = digits.as_chunks::<4>().0.iter().zip(numbers.as_chunks_mut::<4>().0);
            for (&[a, b, c, d], numbers) in groups.take(count.div_ceil(4)) {
                let ones = _mm256_and_si256(_mm256_set_epi64x(d, c, b, a), _mm256_set1_epi8(0x0F));
                let twos = _mm256_maddubs_epi16(ones, _mm256_set1_epi16(10 | 1 << 8));
                let fours = _mm256_madd_epi16(twos, _mm256_set1_epi32(100 | 1 << 16));
                let fours = _mm256_packus_epi32(fours, fours);
                let eights = _mm256_madd_epi16(fours, _mm256_set1_epi32(10_000 | 1 << 16));
                let (low, high) =
                    (_mm256_extract_epi64::<0>(eights), _mm256_extract_epi64::<2>(eights));
                *numbers = [low as u32, (low >> 32) as u32, high as u32, (high >> 32) as u32];
            }
        }
    }

    /// Adds the lines from `first` on, up to one that needs more care, and returns where it stopped.
    #[inline(never)]
    fn store(
        section: &mut Section,
        numbers: &Columns<u32>,
        is_arc: &[bool],
        first: usize,
        numerals: &[u32],
    ) -> usize {
        let (mut edges, mut starts) = ([ListedEdge::default(); BATCH], [0; BATCH]);
        let (mut sources, mut accepting) = ([StateId::NONE; BATCH], [StateId::NONE; BATCH]);
        let mut last_source = section.arcs.sources.last().copied().unwrap_or(StateId::NONE);
        let edges_before = section.arcs.edges.len();
        let takes_accepting = u32::from(section.first_accepting.is_some());
        let (mut count, mut edge_count, mut run_count) = (0, 0, 0);
        for &is_arc in &is_arc[first..] {
            let number = |column: usize| numbers[column][(first + count) % BATCH] as usize;
            let tail =
                *select_unpredictable(is_arc, numerals.get(number(2)), Some(&takes_accepting))
                    .unwrap_or(&0);
            if tail == 0 {
                break;
            }
            let (source, target) = (StateId::new(number(0)), StateId::new(number(1)));
            edges[edge_count % BATCH] =
                ListedEdge { label: TailId::new(tail as usize - 1), target };
            accepting[(count - edge_count) % BATCH] = source;
            sources[run_count % BATCH] = source;
            starts[run_count % BATCH] = (edges_before + edge_count) as u32;
            run_count += usize::from(is_arc & (source != last_source));
            last_source = select_unpredictable(is_arc, source, last_source);
            edge_count += usize::from(is_arc);
            count += 1;
        }
        section.arcs.edges.extend_from_slice(&edges[..edge_count]);
        section.arcs.sources.extend_from_slice(&sources[..run_count]);
        section.arcs.starts.extend_from_slice(&starts[..run_count]);
        section.accepting.extend_from_slice(&accepting[..count - edge_count]);
        first + count
    }
}
