//! Seeded weighted machines with states that merge only once their weights are pushed.

use crate::file::{File, REJECTS};

#[derive(Clone, Copy, Debug)]
pub enum Weights {
    /// Multiples of 1/8, whose sums are exact.
    Eighths,
    /// Multiples of 1/100, which 32 bits cannot hold.
    Hundredths,
    /// Any numbers at all, up to this size.
    Real(f64),
}

/// Each state of a random machine stands up to three times, each time with its weights shifted. The
/// seed also decides whether there are cycles, and whether weights are negative. No cycle is.
pub fn machine(seed: u64, weights: Weights, is_transducer: bool) -> File {
    let mut random = fastrand::Rng::with_seed(seed);
    let (is_cyclic, is_signed) = (seed & 1 == 0, seed & 2 == 0);
    let (classes, copies) = (random.usize(1..12), random.usize(1..=3));
    let mut source = random.fork();
    let mut draw = || match weights {
        Weights::Eighths => f64::from(source.u32(..24)) / 8.0,
        Weights::Hundredths => f64::from(source.u32(..3000)) / 100.0,
        Weights::Real(size) => source.f64() * size,
    };
    let shifts: Vec<f64> = (0..classes * copies).map(|_| draw()).collect();
    let floor = if is_signed { 0.0 } else { shifts.iter().copied().fold(0.0, f64::max) };
    let labels = if is_transducer { [(1, 0), (1, 2), (0, 3)] } else { [(1, 1), (2, 2), (3, 3)] };
    let mut states = Vec::new();
    for class in 0..classes {
        let least = if is_cyclic { 0 } else { class + 1 };
        let mut row = Vec::new();
        for label in labels {
            if least < classes && random.usize(..4) > 0 {
                let weight = if random.usize(..4) == 0 { 0.0 } else { draw() };
                row.push((label, random.usize(least..classes), floor + weight));
            }
        }
        let last = (random.usize(..3) == 0 || class + 1 == classes).then(&mut draw);
        for shift in &shifts[class * copies..][..copies] {
            let arcs = row.iter().map(|&((input, output), target, weight)| {
                let target = target * copies + random.usize(..copies);
                (input, output, (weight + shift - shifts[target]) as f32, target as i32)
            });
            states.push((last.map_or(REJECTS, |weight| (weight + shift) as f32), arcs.collect()));
        }
    }
    File::new(states)
}
