//! Hashing of single words, for the loops in which a general hasher costs too much.

/// Odd constants with well-spread bits: the fractions of the golden ratio and of π.
const SPREAD: u64 = 0x9E37_79B9_7F4A_7C15;
const OFFSET: u64 = 0x243F_6A88_85A3_08D3;

/// Both halves of the full product, folded together. It is zero if a factor is.
#[inline]
pub(crate) fn fold(left: u64, right: u64) -> u64 {
    let product = u128::from(left) * u128::from(right);
    product as u64 ^ (product >> 64) as u64
}

#[inline]
pub(crate) fn mix(value: u64) -> u64 {
    fold(value ^ OFFSET, SPREAD)
}

/// A well-spread factor for a small number, cheaper than [`mix`].
#[inline]
pub(crate) fn spread(value: u64) -> u64 {
    value.wrapping_mul(SPREAD) ^ OFFSET
}
