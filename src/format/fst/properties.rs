//! The property bits of a header. OpenFst trusts them, so a bit is set only if it has been checked.
//!
//! Most properties have two bits, "yes" and then "no". With neither set, OpenFst finds out itself
//! when it needs to know, which is left to it where that takes a search of the graph.

/// The file is the result of an error.
pub(super) const ERROR: u64 = 1 << 2;
/// Every vector automaton is expanded and mutable.
const VECTOR: u64 = 0b11;

const ACCEPTOR: u64 = 1 << 16;
const DETERMINISTIC: [u64; 2] = [1 << 18, 1 << 20];
const EPSILONS: u64 = 1 << 22;
const SIDE_EPSILONS: [u64; 2] = [1 << 24, 1 << 26];
const SORTED: [u64; 2] = [1 << 28, 1 << 30];
const WEIGHTED: u64 = 1 << 32;
const CYCLIC: u64 = 1 << 34;
const INITIAL_CYCLIC: u64 = 1 << 36;
const TOP_SORTED: u64 = 1 << 38;

/// The "no" bit of a property.
const fn not(property: u64) -> u64 {
    property << 1
}

/// An arc as it is written.
#[derive(Clone, Copy)]
pub(super) struct Arc {
    /// Input and output.
    pub labels: [i32; 2],
    pub weight: f32,
    pub target: u32,
}

/// The bits that one state proves. Its arcs are sorted by their labels.
pub(super) fn proved_by(state: u32, final_weight: f32, arcs: &[Arc]) -> u64 {
    let bit = |bit: u64, holds: bool| if holds { bit } else { 0 };
    let mut bits = bit(WEIGHTED, final_weight != 0.0 && final_weight.is_finite());
    for &Arc { labels, weight, target } in arcs {
        bits |= bit(not(ACCEPTOR), labels[0] != labels[1])
            | bit(EPSILONS, labels == [0, 0])
            | bit(SIDE_EPSILONS[0], labels[0] == 0)
            | bit(SIDE_EPSILONS[1], labels[1] == 0)
            | bit(WEIGHTED, weight != 0.0)
            | bit(not(TOP_SORTED), target <= state);
    }
    for pair in arcs.windows(2) {
        let (first, second) = (pair[0].labels, pair[1].labels);
        bits |= bit(not(DETERMINISTIC[0]), first[0] == second[0])
            | bit(not(DETERMINISTIC[1]), first[1] == second[1])
            | bit(not(SORTED[1]), first[1] > second[1]);
    }
    bits
}

/// All bits, given those that the states prove: what no state refutes holds.
pub(super) fn conclude(proved: u64) -> u64 {
    let mut bits = proved | VECTOR | SORTED[0];
    for property in [EPSILONS, SIDE_EPSILONS[0], SIDE_EPSILONS[1], WEIGHTED] {
        bits |= if proved & property == 0 { not(property) } else { 0 };
    }
    for property in [ACCEPTOR, DETERMINISTIC[0], SORTED[1], TOP_SORTED] {
        bits |= if proved & not(property) == 0 { property } else { 0 };
    }
    // Equal outputs are sure to be neighbours only if the outputs are sorted too.
    if proved & (not(SORTED[1]) | not(DETERMINISTIC[1])) == 0 {
        bits |= DETERMINISTIC[1];
    }
    if bits & TOP_SORTED != 0 {
        bits |= not(CYCLIC) | not(INITIAL_CYCLIC);
    }
    bits
}
