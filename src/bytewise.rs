//! Looks at eight bytes of text at once, as the lanes of one word with the first byte lowest.

const ONES: u64 = 0x0101_0101_0101_0101;
const HIGH_BITS: u64 = 0x80 * ONES;

/// The word up to and including the first `byte`, and how many bytes stand before that.
#[inline(always)]
pub(crate) fn through(word: u64, byte: u8) -> Option<(u64, usize)> {
    let others = word ^ (u64::from(byte) * ONES);
    // Only the lowest bit that this sets is sure: the high bit of the first zero lane.
    let found = others.wrapping_sub(ONES) & !others & HIGH_BITS;
    (found != 0).then(|| (word & (found ^ (found - 1)), found.trailing_zeros() as usize / 8))
}

/// The number that the first nine bytes start with, and its length, which may be zero.
#[inline(always)]
pub(crate) fn number([word @ .., ninth]: [u8; 9]) -> (usize, usize) {
    let digits = u64::from_le_bytes(word) ^ (u64::from(b'0') * ONES);
    let others = (digits.wrapping_add(0x76 * ONES) | digits) & HIGH_BITS;
    let length = others.trailing_zeros() as usize / 8;
    // Shifting in zeros makes it eight digits, which are then joined by twos, fours and eights.
    let mut value = digits.wrapping_shl(64 - 8 * length as u32);
    value = (value.wrapping_mul(1 + (10 << 8)) >> 8) & 0x00FF_00FF_00FF_00FF;
    value = (value.wrapping_mul(1 + (100 << 16)) >> 16) & 0x0000_FFFF_0000_FFFF;
    value = value.wrapping_mul(1 + (10_000 << 32)) >> 32;
    if length == 8 && ninth.is_ascii_digit() {
        return (value as usize * 10 + usize::from(ninth - b'0'), 9);
    }
    (value as usize, length)
}

/// A text of up to 16 bytes that is compared in one step.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Literal {
    bytes: u128,
    mask: u128,
    length: usize,
}

impl Literal {
    /// `None` if the text is too long.
    pub(crate) fn new(text: &[u8]) -> Option<Self> {
        let (mut bytes, mut mask) = ([0; 16], [0; 16]);
        bytes.get_mut(..text.len())?.copy_from_slice(text);
        mask[..text.len()].fill(u8::MAX);
        Some(Self {
            bytes: u128::from_le_bytes(bytes),
            mask: u128::from_le_bytes(mask),
            length: text.len(),
        })
    }

    /// What follows it in `text`, which must start with it and have at least 16 bytes.
    #[inline(always)]
    pub(crate) fn strip<'t>(&self, text: &'t [u8]) -> Option<&'t [u8]> {
        let start = u128::from_le_bytes(*text.first_chunk()?);
        (start & self.mask == self.bytes).then(|| &text[self.length..])
    }

    pub(crate) fn bytes(&self) -> impl Iterator<Item = u8> {
        self.bytes.to_le_bytes().into_iter().take(self.length)
    }
}

/// The number that `text` starts with, in its usual spelling, and what follows up to nine digits of it.
#[inline(always)]
pub(crate) fn split_numeral(text: &[u8]) -> Option<(usize, &[u8])> {
    let (value, length) = number(*text.first_chunk()?);
    ((length == 1) | ((length > 1) & (text[0] != b'0'))).then(|| (value, &text[length..]))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn numbers_of_every_length_are_read() {
        for text in
            ["0", "7", "10", "999", "1234", "00012", "654321", "1000000", "98765432", "123456789"]
        {
            for follower in [b'\t', b'/', b':', 0xFF] {
                let mut bytes = [follower; 9];
                bytes[..text.len()].copy_from_slice(text.as_bytes());
                assert_eq!(number(bytes), (text.parse().unwrap(), text.len()));
            }
        }
    }
}
