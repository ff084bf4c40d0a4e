//! All the paths that one word takes through an automaton, as a graph.
//!
//! A node is a position in the word, a state, and the features that flags have set. A backward pass
//! finds the [`rests`] of the nodes, by which a search lists the [`outputs`].

mod outputs;
mod rests;

use std::hash::Hash;
use std::ops::RangeInclusive;

use foldhash::HashMap;

use super::flags::{Features, Flag};
use crate::automaton::{Automaton, Edge, Lists, StateId, SymbolId, Weight};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

const WORK: &str = "following the word";

// With their share of the tables of the backward pass, and their room to grow.
const BYTES_PER_NODE: usize = 224;
const BYTES_PER_STEP: usize = 96;

/// In a longer row, the edges that may fit are looked up. In a shorter one, each is tried.
const SHORT_ROW: usize = 32;

/// Symbols with consecutive numbers.
pub(super) type Symbols = RangeInclusive<SymbolId>;

/// The weight of a word, unless it is too large for one.
pub(super) fn to_weight(sum: f64) -> Result<Weight> {
    Weight::new(sum as f32).ok_or_else(|| {
        Error::unsupported(
            "the weights of the word add up to more than a 32-bit number can hold",
            "scale them down, or discard them with `language_only`",
        )
    })
}

/// What taking a transition does.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Move<'a> {
    /// The position in the word afterwards.
    pub position: usize,
    pub writes: Option<&'a str>,
    pub flag: Option<Flag<'a>>,
}

/// Paths are ordered by weight, and then by how many symbols they write.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
struct Cost {
    weight: f64,
    length: usize,
}

#[derive(Clone, Copy, Debug)]
struct Step<'a> {
    target: usize,
    weight: f64,
    writes: Option<&'a str>,
}

impl Step<'_> {
    fn before(&self, rest: Cost) -> Cost {
        let length = rest.length + usize::from(self.writes.is_some());
        Cost { weight: self.weight + rest.weight, length }
    }
}

pub(super) struct Lattice<'a> {
    /// The start nodes are the first ones.
    start_count: usize,
    steps: Lists<Step<'a>>,
    /// The final weight of each node at which the word ends and is accepted.
    finals: Vec<Option<f64>>,
    /// The cheapest way from each node to acceptance.
    rests: Vec<Option<Cost>>,
}

impl<'a> Lattice<'a> {
    /// The paths from position 0 to `end`. `follow` says what a symbol does at a position, if it
    /// fits, and never goes back. The `candidates` of a position, in order, hold all that fit there.
    pub(super) fn new(
        automaton: &Automaton,
        starts: &[StateId],
        end: usize,
        candidates: impl Fn(usize) -> Vec<Symbols>,
        follow: impl Fn(usize, SymbolId) -> Option<Move<'a>>,
        limits: &Limits,
    ) -> Result<Self> {
        let (graph, weights) = (automaton.graph(), automaton.weights());
        let (mut nodes, mut settings) = (Numbering::default(), Numbering::default());
        let unset = settings.number(Features::default());
        starts.iter().for_each(|&state| _ = nodes.number((0, state, unset)));
        let start_count = nodes.items.len();
        let (mut steps, mut finals, mut row) = (Lists::default(), Vec::new(), Vec::new());
        let (mut places, mut setting_bytes) = (Vec::new(), 0);
        while let Some(&(position, state, features)) = nodes.items.get(finals.len()) {
            let (edges, known_settings) = (graph.row(state), settings.items.len());
            match edges.len() {
                count @ ..=SHORT_ROW => places.extend(0..count),
                _ => places.extend(places_of(candidates(position), edges)),
            }
            for index in places.drain(..) {
                let edge = edges[index];
                let taken = match edge.symbol {
                    SymbolId::EPSILON => Some(Move { position, ..Move::default() }),
                    symbol => follow(position, symbol),
                };
                let Some(Move { position, writes, flag }) = taken else { continue };
                let features = match flag.map(|flag| flag.apply(&settings.items[features])) {
                    Some(Some(changed)) => settings.number(changed),
                    Some(None) => continue,
                    None => features,
                };
                let weight = weights.map_or(0.0, |all| all.row(graph, state)[index].value());
                let target = nodes.number((position, edge.target, features));
                row.push(Step { target, weight: weight.into(), writes });
            }
            steps.push(row.drain(..));
            let final_weight = || weights.map_or(0.0, |all| all.finals[state.index()].value());
            finals.push(
                (position == end && graph.is_accepting(state)).then(|| final_weight().into()),
            );
            // The numbering holds each setting twice.
            setting_bytes +=
                2 * settings.items[known_settings..].iter().map(Features::bytes).sum::<usize>();
            let bytes = nodes.items.len() * BYTES_PER_NODE + steps.items().len() * BYTES_PER_STEP;
            limits.check(Limit::Memory, bytes + setting_bytes, WORK)?;
        }
        let rests = rests::cheapest(&steps, &finals, |node| nodes.items[node].0, limits)?;
        Ok(Self { start_count, steps, finals, rests })
    }

    /// `None` if no path accepts.
    pub(super) fn least_weight(&self) -> Option<f64> {
        self.rests[..self.start_count].iter().flatten().map(|rest| rest.weight).reduce(f64::min)
    }
}

/// Where the edges on these symbols and on epsilon stand in a row.
fn places_of(symbols: Vec<Symbols>, row: &[Edge]) -> impl Iterator<Item = usize> {
    let with_epsilon = symbols.into_iter().chain([SymbolId::EPSILON..=SymbolId::EPSILON]);
    with_epsilon.flat_map(|symbols| {
        let first = row.partition_point(|edge| edge.symbol < *symbols.start());
        first..row.partition_point(|edge| edge.symbol <= *symbols.end())
    })
}

/// Numbers items in the order in which they first come.
struct Numbering<T> {
    items: Vec<T>,
    numbers: HashMap<T, usize>,
}

impl<T> Default for Numbering<T> {
    fn default() -> Self {
        Self { items: Vec::new(), numbers: HashMap::default() }
    }
}

impl<T: Clone + Eq + Hash> Numbering<T> {
    fn number(&mut self, item: T) -> usize {
        *self.numbers.entry(item).or_insert_with_key(|item| {
            self.items.push(item.clone());
            self.items.len() - 1
        })
    }
}
