//! Turns a chunk of lines of bare numbers into those numbers, with AVX2.
//!
//! One loop finds where each number ends, from bit masks of many bytes at once, and copies the eight
//! bytes before that. A second converts those, eight numbers at a time.

use std::arch::x86_64::*;

/// The bytes before a block that are seen with it: enough to hold a number that ends at its start.
pub(super) const BEFORE: usize = 8;
/// The bytes after a chunk that may be loaded.
pub(super) const AFTER: usize = 64;
const BLOCK: usize = 64 - BEFORE;
pub(super) const CHUNK: usize = 36 * BLOCK;
/// Numbers are copied this many at a time, whether or not a block has so many.
const COPIED: usize = BLOCK / 4;
/// A number and the byte after it take two bytes at least.
pub(super) const ROOM: usize = (CHUNK / 2 + 2 * COPIED).next_multiple_of(64);

pub(super) struct Fields {
    pub count: usize,
    /// Those past the count mean nothing.
    pub numbers: [u32; ROOM],
    /// A bit for each number: whether it ends its line.
    pub line_ends: [u64; ROOM / 64 + 1],
    words: [i64; ROOM],
}

impl Fields {
    pub(super) fn new() -> Self {
        Self { count: 0, numbers: [0; ROOM], line_ends: [0; ROOM / 64 + 1], words: [0; ROOM] }
    }

    /// Reads `length` bytes of whole lines, which have [`BEFORE`] and [`AFTER`] bytes around them in
    /// `text`. False unless they are numbers of up to eight digits in their usual spelling, each
    /// with one tab, space or line feed after it.
    #[target_feature(enable = "avx2,bmi1,bmi2,popcnt")]
    pub(super) fn read(&mut self, text: &[u8], length: usize) -> bool {
        let mut count = 0;
        self.line_ends[0] = 0;
        for start in (0..length).step_by(BLOCK) {
            let window: &[u8; BEFORE + AFTER] = text[start..].first_chunk().expect("it is padded");
            let Masks { digits, zeros, line_feeds, blanks } = Masks::of(window);
            let own = _bzhi_u64(u64::MAX, (length - start).min(BLOCK) as u32) << BEFORE;
            let (ends, starts) = (!digits & own, !digits << 1);
            let nine_digits = [1, 2, 4, 1].iter().fold(digits, |run, shift| run & run << shift);
            let after_leading_zero = (zeros & starts) << 1 & digits;
            if (ends & (starts | !(line_feeds | blanks)))
                | ((nine_digits | after_leading_zero) & own)
                != 0
            {
                return false;
            }
            let bits = u128::from(_pext_u64(line_feeds, ends)) << (count % 64);
            self.line_ends[count / 64] |= bits as u64;
            self.line_ends[count / 64 + 1] = (bits >> 64) as u64;

            let (mut left, mut first) = (ends >> BEFORE, count);
            while left != 0 {
                for word in &mut self.words[first..first + COPIED] {
                    let bytes = window[left.trailing_zeros() as usize..].first_chunk();
                    *word = i64::from_le_bytes(*bytes.expect("a word fits after any bit"));
                    left &= left.wrapping_sub(1);
                }
                first += COPIED;
            }
            count += ends.count_ones() as usize;
        }
        let groups = self.words.as_chunks::<8>().0.iter().zip(self.numbers.as_chunks_mut::<8>().0);
        groups.take(count.div_ceil(8)).for_each(|(words, numbers)| *numbers = convert(words));
        self.count = count;
        true
    }
}

/// A bit for each of 64 bytes.
struct Masks {
    digits: u64,
    zeros: u64,
    line_feeds: u64,
    blanks: u64,
}

impl Masks {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn of(window: &[u8; BEFORE + AFTER]) -> Self {
        let word = |at: usize| i64::from_le_bytes(window.as_chunks().0[at]);
        let half =
            |at: usize| _mm256_set_epi64x(word(at + 3), word(at + 2), word(at + 1), word(at));
        let (low, high) = (half(0), half(4));
        let bits = |low, high| {
            u64::from(_mm256_movemask_epi8(low) as u32) | (_mm256_movemask_epi8(high) as u64) << 32
        };
        let equal = |bytes, byte: u8| _mm256_cmpeq_epi8(bytes, _mm256_set1_epi8(byte as i8));
        let blank = |bytes| _mm256_or_si256(equal(bytes, b'\t'), equal(bytes, b' '));
        // Moving the digits to the top of the signed range lets one comparison find them.
        let moved = |bytes| _mm256_add_epi8(bytes, _mm256_set1_epi8(i8::MAX - b'9' as i8));
        let digit = |bytes| _mm256_cmpgt_epi8(moved(bytes), _mm256_set1_epi8(i8::MAX - 10));
        Self {
            digits: bits(digit(low), digit(high)),
            zeros: bits(equal(low, b'0'), equal(high, b'0')),
            line_feeds: bits(equal(low, b'\n'), equal(high, b'\n')),
            blanks: bits(blank(low), blank(high)),
        }
    }
}

/// The number that each word ends in. Digits are joined by twos, fours and eights.
#[inline]
#[target_feature(enable = "avx2")]
fn convert(words: &[i64; 8]) -> [u32; 8] {
    let fours = |at: usize| {
        let bytes = _mm256_set_epi64x(words[at + 3], words[at + 2], words[at + 1], words[at]);
        // The last separator in a word clears itself and all that stands before it.
        let mut cleared = _mm256_cmpgt_epi8(_mm256_set1_epi8(b'0' as i8), bytes);
        cleared = _mm256_or_si256(cleared, _mm256_srli_epi64::<8>(cleared));
        cleared = _mm256_or_si256(cleared, _mm256_srli_epi64::<16>(cleared));
        cleared = _mm256_or_si256(cleared, _mm256_srli_epi64::<32>(cleared));
        let ones = _mm256_andnot_si256(cleared, _mm256_and_si256(bytes, _mm256_set1_epi8(0x0F)));
        let twos = _mm256_maddubs_epi16(ones, _mm256_set1_epi16(10 | 1 << 8));
        _mm256_madd_epi16(twos, _mm256_set1_epi32(100 | 1 << 16))
    };
    let packed = _mm256_packus_epi32(fours(0), fours(4));
    let eights = _mm256_madd_epi16(packed, _mm256_set1_epi32(10_000 | 1 << 16));
    // Packing has interleaved the two halves.
    let ordered = _mm256_permute4x64_epi64::<0b11_01_10_00>(eights);
    [
        _mm256_extract_epi32::<0>(ordered),
        _mm256_extract_epi32::<1>(ordered),
        _mm256_extract_epi32::<2>(ordered),
        _mm256_extract_epi32::<3>(ordered),
        _mm256_extract_epi32::<4>(ordered),
        _mm256_extract_epi32::<5>(ordered),
        _mm256_extract_epi32::<6>(ordered),
        _mm256_extract_epi32::<7>(ordered),
    ]
    .map(|number| number as u32)
}
