//! Variations on an order, the same on every run, for heuristics that gain from several tries.

/// The number of a try. Try 0 changes nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Shuffle(pub usize);

impl Shuffle {
    /// A number from 0 to 255 that seems random.
    pub(super) fn noise(self, item: usize) -> usize {
        // 2^64 divided by the golden ratio, the usual multiplier for scattering bits.
        const SCATTER: u64 = 0x9E37_79B9_7F4A_7C15;
        let mixed = (item as u64 + 1).wrapping_mul(SCATTER).rotate_left(29) ^ self.0 as u64;
        let mixed = mixed.wrapping_mul(SCATTER);
        if self.0 == 0 { 0 } else { ((mixed ^ mixed >> 32).wrapping_mul(SCATTER) >> 56) as usize }
    }

    /// A cost that is scaled by up to five times as much for one item as for another.
    pub(super) fn disturb(self, cost: usize, item: usize) -> usize {
        cost.saturating_mul(64 + self.noise(item))
    }
}
