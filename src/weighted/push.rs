//! Pushes weights towards the start (Mohri, "Minimization algorithms for sequential transducers",
//! 2000).
//!
//! Every edge takes on its target's distance and gives up its source's. No word's weight changes
//! by that, except that all lose the start's distance, the *total*. Two states whose futures differ
//! only by a constant then have equal weights.

use super::costs::Costs;
use super::distances::distances;
use super::negative::NegativeCycle;
use super::rounding::{Estimate, Rounding};
use crate::automaton::{Alphabet, Names, StateId};
use crate::error::{Error, Result};
use crate::limits::Limits;
use crate::text::{listed, quoted};

pub(crate) struct Pushed<'a> {
    pub costs: Costs<'a>,
    pub rounding: Rounding,
    is_reachable: Vec<bool>,
    distances: Vec<f64>,
}

impl<'a> Pushed<'a> {
    /// The names and the alphabet are for describing a negative cycle.
    pub(crate) fn new(
        costs: Costs<'a>,
        (names, alphabet): (&Names, &Alphabet),
        rounding: Rounding,
        limits: &Limits,
    ) -> Result<Self> {
        let is_reachable = costs.dfa.reachable();
        let distances = distances(costs, &is_reachable, rounding, limits)?
            .map_err(|cycle| describe(&cycle, costs, names, alphabet))?;
        Ok(Self { costs, rounding, is_reachable, distances })
    }

    /// For each state, whether the start leads to it.
    pub(crate) fn into_reachable(self) -> Vec<bool> {
        self.is_reachable
    }

    #[inline]
    pub(super) fn distance(&self, state: StateId) -> f64 {
        self.distances[state.index()]
    }

    /// Whether the state is reachable, and leads to an accepting state.
    #[inline]
    pub(crate) fn is_useful(&self, state: StateId) -> bool {
        self.distance(state) < f64::INFINITY
    }

    /// What becomes of a cost that takes on `gained` and gives up `lost`.
    #[inline]
    pub(super) fn shift(&self, cost: f64, gained: f64, lost: f64) -> Estimate {
        if gained == lost {
            return Estimate { value: cost as f32, noise: 0.0 };
        }
        let noise = self.rounding.noise(cost.abs() + gained.abs() + lost.abs());
        Estimate { value: (cost + gained - lost) as f32, noise: noise as f32 }
    }
}

fn describe(cycle: &NegativeCycle, costs: Costs<'_>, names: &Names, alphabet: &Alphabet) -> Error {
    const MOST_SHOWN: usize = 10;
    let NegativeCycle(states) = cycle;
    let cheapest = |(&source, &target): (&StateId, &StateId)| {
        let edges = costs.row(source).filter(|(edge, _)| edge.target == target);
        edges.min_by(|a, b| a.1.total_cmp(&b.1)).expect("the cycle follows edges")
    };
    let edges: Vec<_> = states.iter().zip(states.iter().cycle().skip(1)).map(cheapest).collect();
    let shown = edges.iter().take(MOST_SHOWN);
    let word: Vec<_> =
        shown.map(|(edge, _)| listed(&alphabet.describe(edge.symbol)).into_owned()).collect();
    Error::unsupported(
        format!(
            "there is a negative cycle, so no word is the cheapest: state {} returns to itself on {}{} at a cost of {}",
            quoted(&names.get(states[0])),
            word.join(" "),
            if edges.len() > MOST_SHOWN { " ..." } else { "" },
            edges.iter().map(|(_, cost)| cost).sum::<f64>() as f32,
        ),
        "correct its weights, or discard all weights with `language_only`",
    )
}
