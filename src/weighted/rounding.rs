//! Which weights count as equal.
//!
//! Two things blur a weight. A file holds it in 32 bits, so a sum of weights is only known up to
//! some *noise*: 12.3 - 12.1 gives 0.19999981. And the user may allow more, with OpenFst's *delta*:
//! weights that round to one multiple of it are equal.
//!
//! A weight that is no sum has no noise, and changes only to join another within delta. So the
//! weights of a result, which are pushed already, stay as they are when it is minimized again.

use crate::error::{Error, Result};

/// OpenFst's delta for minimizing.
pub(crate) const MINIMIZING_DELTA: f32 = 1e-6;
/// OpenFst's delta for comparing.
pub(crate) const COMPARING_DELTA: f32 = 1.0 / 1024.0;

/// However large the weights, noise is at most this many times the default delta. Large whole
/// numbers are exact, and must not run together.
const MOST_NOISE: f64 = 256.0;

#[derive(Clone, Copy)]
pub(crate) struct Rounding {
    delta: f32,
}

/// A weight, and how far it may be from the one that was meant.
#[derive(Clone, Copy)]
pub(super) struct Estimate {
    pub value: f32,
    pub noise: f32,
}

impl Rounding {
    pub(crate) fn new(delta: f32) -> Result<Self> {
        if delta.is_finite() && delta >= 0.0 {
            return Ok(Self { delta });
        }
        Err(Error::unsupported(
            format!("weights cannot be rounded in steps of {delta}"),
            "give `delta` a small positive number, or 0 for no rounding",
        ))
    }

    pub(super) fn delta(self) -> f64 {
        self.delta.into()
    }

    /// The noise of a sum whose terms, without their signs, add up to `magnitude`. A delta of zero
    /// asks for exact arithmetic, and allows none.
    #[inline]
    pub(super) fn noise(self, magnitude: f64) -> f64 {
        let unit = f64::from(self.delta.min(MINIMIZING_DELTA));
        let (noise, most) = (unit / 2.0 + magnitude * f64::from(f32::EPSILON), MOST_NOISE * unit);
        if noise < most { noise } else { most }
    }

    /// The value that a lone estimate most likely stands for.
    pub(super) fn tidy(estimate: Estimate) -> f32 {
        let mut estimates = [estimate];
        remove_noise(&mut estimates, 0.0);
        estimates[0].value
    }

    /// Makes equal the values that count as equal. They are sorted, and stay so. Delta applies to
    /// what they have above `base`, and a value that is exactly `base` stays.
    pub(super) fn round(self, estimates: &mut [Estimate], base: f32) {
        remove_noise(estimates, base);
        let multiple = |value: f32| self.nearest_multiple(value - base);
        for equal in estimates.chunk_by_mut(|a, b| multiple(a.value) == multiple(b.value)) {
            let (first, last) = (equal[0].value, equal[equal.len() - 1].value);
            if first != last {
                let middle = base + multiple(first);
                let value = if multiple(middle) == multiple(first) { middle } else { first };
                equal.iter_mut().for_each(|estimate| estimate.value = value);
            }
        }
    }

    /// In 32 bits, so that a value halfway between two multiples goes the way it does in OpenFst.
    fn nearest_multiple(self, value: f32) -> f32 {
        const LAST_WHOLE_NUMBER: f32 = (1 << f32::MANTISSA_DIGITS) as f32;
        let steps = value / self.delta;
        if steps.abs() < LAST_WHOLE_NUMBER { (steps + 0.5).floor() * self.delta } else { value }
    }
}

/// Gives one value to each run of sorted estimates that could all stand for the same.
fn remove_noise(mut estimates: &mut [Estimate], base: f32) {
    while let Some(&first) = estimates.first() {
        let (mut common, mut length) = (Span::around(first, base), 0);
        for &estimate in estimates.iter() {
            let Some(narrower) = common.meet(Span::around(estimate, base)) else { break };
            (common, length) = (narrower, length + 1);
        }
        let run = estimates.split_off_mut(..length).expect("the run is among the estimates");
        let value = common.simplest(run);
        run.iter_mut().for_each(|estimate| estimate.value = value);
    }
}

/// The values from `low` to `high`, both included.
#[derive(Clone, Copy)]
struct Span {
    low: f32,
    high: f32,
}

impl Span {
    /// `fstequivalent` rounds to multiples of [`COMPARING_DELTA`], and would take the least move
    /// past a midpoint between two of them for a difference. So the span ends at those midpoints.
    fn around(Estimate { value, noise }: Estimate, base: f32) -> Self {
        let multiple = base + Rounding { delta: COMPARING_DELTA }.nearest_multiple(value - base);
        let low = (value - noise).max(multiple - COMPARING_DELTA / 2.0);
        let high = (value + noise).min((multiple + COMPARING_DELTA / 2.0).next_down());
        Self { low: low.min(value), high: high.max(value) }
    }

    fn meet(self, other: Self) -> Option<Self> {
        let (low, high) = (self.low.max(other.low), self.high.min(other.high));
        (low <= high).then_some(Self { low, high })
    }

    /// A short binary fraction among the estimates, which is then exact; or else a short decimal.
    fn simplest(self, estimates: &[Estimate]) -> f32 {
        let values = estimates.iter().map(|estimate| estimate.value);
        let binary = values.clone().filter(|value| (value * 4096.0).fract() == 0.0);
        let middle = f64::midpoint(self.low.into(), self.high.into());
        let decimals =
            [1.0, 1e1, 1e2, 1e3, 1e4].map(|scale| ((middle * scale).round() / scale) as f32);
        let mut candidates = binary.chain(decimals).chain(values);
        candidates.find(|value| (self.low..=self.high).contains(value)).unwrap_or(middle as f32)
    }
}
