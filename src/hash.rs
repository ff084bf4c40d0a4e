//! Hashing of single words, for the loops in which a general hasher costs too much.

/// Odd constants with well-spread bits: the fractions of the golden ratio and of π.
const SPREAD: u64 = 0x9E37_79B9_7F4A_7C15;
const OFFSET: u64 = 0x243F_6A88_85A3_08D3;

/// Both halves of a full product, folded together.
#[inline]
pub(crate) fn mix(value: u64) -> u64 {
    let product = u128::from(value ^ OFFSET) * u128::from(SPREAD);
    product as u64 ^ (product >> 64) as u64
}
