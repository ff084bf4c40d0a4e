//! How often a part of a pattern is repeated.

use std::fmt;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Count {
    pub least: usize,
    /// `None` is no bound.
    pub most: Option<usize>,
}

impl Count {
    pub(super) const ONCE: Self = Self::exactly(1);
    pub(super) const OPTIONAL: Self = Self { least: 0, most: Some(1) };
    pub(super) const ANY: Self = Self { least: 0, most: None };
    pub(super) const ONCE_OR_MORE: Self = Self { least: 1, most: None };

    pub(super) const fn exactly(times: usize) -> Self {
        Self { least: times, most: Some(times) }
    }

    /// The count of one repeat after the other.
    pub(super) fn plus(self, other: Self) -> Self {
        let most = self.most.zip(other.most).map(|(first, second)| first + second);
        Self { least: self.least + other.least, most }
    }

    /// The largest count that both begin with. It may be zero.
    pub(super) fn shared_with(self, other: Self) -> Self {
        let spare = |count: Self| count.most.map(|most| most - count.least);
        let least = self.least.min(other.least);
        let spare = if spare(self) == spare(other) { spare(self) } else { Some(0) };
        Self { least, most: spare.map(|spare| least + spare) }
    }

    /// What is left without `part`, which [`Count::shared_with`] gave.
    pub(super) fn minus(self, part: Self) -> Self {
        let least = self.least - part.least;
        let most = part.most.map_or(Some(least), |taken| self.most.map(|most| most - taken));
        Self { least, most }
    }

    /// The count of either repeat, if no number between them is missing.
    pub(super) fn or(self, other: Self) -> Option<Self> {
        let (low, high) = if self.least <= other.least { (self, other) } else { (other, self) };
        let most = low.most.zip(high.most).map(|(first, second)| first.max(second));
        low.most.is_none_or(|end| high.least <= end + 1).then_some(Self { most, ..low })
    }

    /// The count of this repeat within an `outer` one, if no number between its ends is missing.
    pub(super) fn within(self, outer: Self) -> Option<Self> {
        // The gap after the fewest rounds is the widest.
        let first_end = if outer.least == 0 { Some(0) } else { self.most.map(|m| m * outer.least) };
        let has_gap = outer.most != Some(outer.least)
            && first_end.is_some_and(|end| self.least * (outer.least + 1) > end + 1);
        let most = self.most.zip(outer.most).map(|(inner, outer)| inner * outer);
        (!has_gap).then_some(Self { least: self.least * outer.least, most })
    }

    pub(super) fn written_length(self) -> usize {
        self.to_string().len()
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.least, self.most) {
            (0, Some(1)) => f.write_str("?"),
            (0, None) => f.write_str("*"),
            (1, None) => f.write_str("+"),
            (least, None) => write!(f, "{{{least},}}"),
            (least, Some(most)) if least == most => write!(f, "{{{least}}}"),
            (least, Some(most)) => write!(f, "{{{least},{most}}}"),
        }
    }
}
