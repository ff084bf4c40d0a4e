//! Helps the processor with memory that is read at random.

/// Brings the values into the cache. These loads overlap, as they cannot in a loop that branches on
/// what it loads, or stores to places that depend on it.
#[inline]
pub(crate) fn warm(values: impl Iterator<Item = usize>) {
    std::hint::black_box(values.fold(0, |all, value| all ^ value));
}
