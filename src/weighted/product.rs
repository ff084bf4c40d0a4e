//! Whether two weighted DFAs give each word the same weight, and a shortest word if they do not.
//!
//! They are equivalent if, once pushed, the edges that any word takes in the two agree within
//! delta. That is OpenFst's test; it keeps the rounding of a cycle from adding up without end.
//! Otherwise a breadth-first search looks for a word whose two weights differ by more than delta.
//! Both walk the pairs of states that words lead to.

use std::collections::hash_map::Entry;

use foldhash::HashMap;

use super::push::Pushed;
use super::rounding::Estimate;
use crate::automaton::{Color, StateId, SymbolId};
use crate::error::Result;
use crate::limits::{Limit, Limits};
use crate::nfa::SetTable;

const WORK: &str = "comparing the weights";

/// A state of each automaton, or [`StateId::NONE`] where a word can no longer be accepted.
type Pair = [StateId; 2];

/// Two automata in which equal numbers mean equal symbols and colors.
#[derive(Clone, Copy)]
pub(super) struct Product<'a>(pub [&'a Pushed<'a>; 2]);

/// A symbol that at least one state of a pair can take.
struct Step {
    symbol: SymbolId,
    targets: Pair,
    costs: [f64; 2],
}

impl Product<'_> {
    fn start(self) -> Pair {
        self.0.map(|side| {
            let start = side.costs.dfa.start();
            if side.is_useful(start) { start } else { StateId::NONE }
        })
    }

    fn colors(self, pair: Pair) -> [Color; 2] {
        [0, 1].map(|side| {
            pair[side].to_option().map_or(Color::REJECTING, |it| self.0[side].costs.dfa.color(it))
        })
    }

    /// In order of symbol.
    fn steps(self, pair: Pair) -> impl Iterator<Item = Step> {
        let mut rows = [0, 1].map(|side| {
            let pushed = self.0[side];
            let edges =
                pair[side].to_option().into_iter().flat_map(|state| pushed.costs.row(state));
            edges.filter(move |(edge, _)| pushed.is_useful(edge.target)).peekable()
        });
        std::iter::from_fn(move || {
            let symbol = rows.iter_mut().filter_map(|row| Some(row.peek()?.0.symbol)).min()?;
            let taken = rows.each_mut().map(|row| row.next_if(|(edge, _)| edge.symbol == symbol));
            Some(Step {
                symbol,
                targets: taken.map(|it| it.map_or(StateId::NONE, |(edge, _)| edge.target)),
                costs: taken.map(|it| it.map_or(0.0, |(_, cost)| cost)),
            })
        })
    }

    /// Whether two costs are the same once they take on `gained` and give up `lost`. Only noise takes
    /// them below `least`.
    fn are_close(self, costs: [f64; 2], gained: [f64; 2], lost: [f64; 2], least: f64) -> bool {
        let delta = self.0[0].rounding.delta();
        let [(first, first_noise), (second, second_noise)] = [0, 1].map(|side| {
            let (cost, gained, lost) = (costs[side], gained[side], lost[side]);
            let Estimate { value, noise } = self.0[side].shift(cost, gained, lost);
            // A result is stored in 32 bits, which for large weights is coarser than delta.
            let stored = f64::from(value).abs().max(cost.abs()) * f64::from(f32::EPSILON) / 2.0;
            ((cost + gained - lost).max(least), f64::from(noise) + stored)
        });
        let allowed = if delta > 0.0 { delta + first_noise + second_noise } else { 0.0 };
        (first - second).abs() <= allowed
    }

    /// Whether the two accept the same words, with pushed weights that agree.
    pub(super) fn agrees(self, limits: &Limits) -> Result<bool> {
        let distances = |pair: Pair| [0, 1].map(|side| self.0[side].distance(pair[side]));
        let start = self.start();
        if start.contains(&StateId::NONE) {
            return Ok(start == [StateId::NONE; 2]);
        }
        if !self.are_close([0.0; 2], distances(start), [0.0; 2], f64::NEG_INFINITY) {
            return Ok(false);
        }
        let mut seen = Seen::new(self.0.map(|side| side.costs.dfa.state_count()));
        seen.insert(start, limits)?;
        let mut pending = vec![start];
        while let Some(pair) = pending.pop() {
            let (lost, colors) = (distances(pair), self.colors(pair));
            let finals = [0, 1].map(|side| self.0[side].costs.final_cost(pair[side]));
            if colors[0] != colors[1]
                || (colors[0].is_accepting() && !self.are_close(finals, [0.0; 2], lost, 0.0))
            {
                return Ok(false);
            }
            for Step { targets, costs, .. } in self.steps(pair) {
                if targets.contains(&StateId::NONE)
                    || !self.are_close(costs, distances(targets), lost, 0.0)
                {
                    return Ok(false);
                }
                if seen.insert(targets, limits)? {
                    pending.push(targets);
                }
            }
        }
        Ok(true)
    }

    /// A shortest word that the two treat differently. With `is_one_way`, only words that the first
    /// accepts count.
    pub(super) fn differing_word(
        self,
        is_one_way: bool,
        limits: &Limits,
    ) -> Result<Option<Vec<SymbolId>>> {
        let delta = self.0[0].rounding.delta();
        let start = self.start();
        let mut words = vec![Word { pair: start, lead: 0.0, prefix: 0, last: SymbolId::EPSILON }];
        let mut leads = HashMap::from_iter([(start, Leads::new(0.0))]);
        let mut current = 0;
        while let Some(&Word { pair, lead, .. }) = words.get(current) {
            let colors = self.colors(pair);
            let final_cost = |side: usize| self.0[side].costs.final_cost(pair[side]);
            let differs = if colors[0].is_accepting() {
                colors[0] != colors[1] || (lead + final_cost(0) - final_cost(1)).abs() > delta
            } else {
                colors[1].is_accepting() && !is_one_way
            };
            if differs {
                return Ok(Some(spell(&words, current)));
            }
            let steps = self.steps(pair);
            for step in steps.filter(|step| !is_one_way || step.targets[0] != StateId::NONE) {
                let is_shared = !step.targets.contains(&StateId::NONE);
                let lead = if is_shared { lead + step.costs[0] - step.costs[1] } else { 0.0 };
                let is_new = match leads.entry(step.targets) {
                    Entry::Occupied(known) => known.into_mut().widen(lead, delta),
                    Entry::Vacant(unknown) => {
                        unknown.insert(Leads::new(lead));
                        true
                    }
                };
                if is_new {
                    words.push(Word {
                        pair: step.targets,
                        lead,
                        prefix: current,
                        last: step.symbol,
                    });
                }
            }
            current += 1;
            // While they grow, the vector holds twice what is in it, and the table four times.
            let bytes = 2 * size_of_val(&words[..]) + 4 * leads.len() * size_of::<(Pair, Leads)>();
            limits.check(Limit::Memory, bytes, WORK)?;
        }
        Ok(None)
    }
}

/// A set of pairs. Most states are in just one, which then needs no hashing.
struct Seen {
    /// The side with more states.
    side: usize,
    partners: Vec<StateId>,
    others: SetTable<Vec<Pair>>,
}

impl Seen {
    fn new(state_counts: [usize; 2]) -> Self {
        let side = usize::from(state_counts[1] > state_counts[0]);
        Self { side, partners: vec![StateId::NONE; state_counts[side]], others: SetTable::new() }
    }

    /// Says whether the pair is new.
    fn insert(&mut self, pair: Pair, limits: &Limits) -> Result<bool> {
        let (partner, other) = (&mut self.partners[pair[self.side].index()], pair[1 - self.side]);
        if *partner == StateId::NONE || *partner == other {
            return Ok(std::mem::replace(partner, other) != other);
        }
        let known = self.others.sets().len();
        // Each pair may also be waiting for its turn, in a vector that grows by doubling.
        let bytes = self.others.peak_bytes() + 2 * known * size_of::<Pair>();
        limits.check(Limit::Memory, bytes, WORK)?;
        Ok(self.others.intern(&pair, self.others.hash(&pair)) == known)
    }
}

/// A word that the search has reached.
#[derive(Clone, Copy)]
struct Word {
    pair: Pair,
    /// How much more it has cost the first automaton than the second.
    lead: f64,
    /// Where the word without its last symbol stands.
    prefix: usize,
    last: SymbolId,
}

fn spell(words: &[Word], index: usize) -> Vec<SymbolId> {
    let prefixes = std::iter::successors(Some(index), |&at| Some(words[at].prefix));
    let mut symbols: Vec<_> = prefixes.take_while(|&at| at > 0).map(|at| words[at].last).collect();
    symbols.reverse();
    symbols
}

/// The least and the greatest lead with which words have reached one pair. If a lead between them
/// can end in a difference, so can one of these two, and no later.
struct Leads {
    least: f64,
    greatest: f64,
}

impl Leads {
    fn new(lead: f64) -> Self {
        Self { least: lead, greatest: lead }
    }

    /// Says whether a word with this lead is worth following, and if so takes it in.
    fn widen(&mut self, lead: f64, delta: f64) -> bool {
        // A step far below delta is noise. Leads that are well apart already end in a difference,
        // so more would only cost time: then the span has to double.
        let width = self.greatest - self.least;
        let least_step = if width > 4.0 * delta { width } else { delta / 64.0 };
        let is_wider = lead < self.least - least_step || lead > self.greatest + least_step;
        if is_wider {
            (self.least, self.greatest) = (self.least.min(lead), self.greatest.max(lead));
        }
        is_wider
    }
}
