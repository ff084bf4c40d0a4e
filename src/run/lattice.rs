//! All the paths that one word takes through an automaton, as a graph.
//!
//! A node is a position in the word, a state, and the features that flags have set. A backward pass
//! (Bellman and Ford) finds each node's cheapest way to the end. With that as an exact estimate, an
//! A* search lists the outputs in order, however many cycles write without reading.

use std::cmp::Ordering;
use std::collections::{BinaryHeap, VecDeque};
use std::hash::Hash;

use foldhash::{HashMap, HashSet};

use super::flags::{Features, Flag};
use crate::automaton::{Automaton, Lists, StateId, SymbolId};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

const WORK: &str = "following the word";
/// An item of one of the searches, with its share of their tables.
const BYTES_PER_ITEM: usize = 128;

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
    /// The paths from position 0 to `end`. `follow` says what a symbol does at a position, if it fits.
    pub(super) fn new(
        automaton: &Automaton,
        starts: &[StateId],
        end: usize,
        follow: impl Fn(usize, SymbolId) -> Option<Move<'a>>,
        limits: &Limits,
    ) -> Result<Self> {
        let (graph, weights) = (automaton.graph(), automaton.weights());
        let (mut nodes, mut settings) = (Numbering::default(), Numbering::default());
        let unset = settings.number(Features::default());
        starts.iter().for_each(|&state| _ = nodes.number((0, state, unset)));
        let start_count = nodes.items.len();
        let (mut steps, mut finals, mut row) = (Lists::default(), Vec::new(), Vec::new());
        while let Some(&(position, state, features)) = nodes.items.get(finals.len()) {
            for (index, edge) in graph.row(state).iter().enumerate() {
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
            let items = steps.items().len() + 8 * settings.items.len();
            limits.check(Limit::Memory, items * BYTES_PER_ITEM, WORK)?;
        }
        let rests = cheapest_rests(&steps, &finals, limits)?;
        Ok(Self { start_count, steps, finals, rests })
    }

    /// `None` if no path accepts.
    pub(super) fn least_weight(&self) -> Option<f64> {
        self.rests[..self.start_count].iter().flatten().map(|rest| rest.weight).reduce(f64::min)
    }

    /// Up to `count` distinct outputs with their least weights: the lightest first, then the shortest.
    pub(super) fn outputs(
        &self,
        count: usize,
        limits: &Limits,
    ) -> Result<Vec<(Vec<&'a str>, f64)>> {
        // Each text written so far is its last symbol and the number of the text before that.
        let mut texts = Numbering::default();
        let empty = texts.number(None);
        let (mut queue, mut age) = (BinaryHeap::new(), 0);
        let mut wait = |queue: &mut BinaryHeap<_>, total, node, text| {
            age += 1;
            queue.push(Path { total, age, node, text });
        };
        for (node, rest) in self.rests[..self.start_count].iter().enumerate() {
            rest.iter().for_each(|&rest| wait(&mut queue, rest, Some(node), empty));
        }
        let (mut seen, mut outputs) = (HashSet::default(), Vec::new());
        while let Some(Path { total, node, text, .. }) =
            queue.pop().filter(|_| outputs.len() < count)
        {
            if !seen.insert((node, text)) {
                continue;
            }
            let Some(node) = node else {
                let links =
                    std::iter::successors(texts.items[text], |&(before, _)| texts.items[before]);
                let mut symbols: Vec<_> = links.map(|(_, symbol)| symbol).collect();
                symbols.reverse();
                outputs.push((symbols, total.weight));
                continue;
            };
            let best = self.rests[node].expect("only nodes that lead to acceptance wait");
            // The detour is exactly zero on a cheapest way, so rounding cannot lead the search astray.
            let by_way_of = |rest: Cost| Cost {
                weight: total.weight + (rest.weight - best.weight),
                length: total.length + rest.length - best.length,
            };
            for step in self.steps[node].iter().rev() {
                let Some(rest) = self.rests[step.target] else { continue };
                let text = step.writes.map_or(text, |symbol| texts.number(Some((text, symbol))));
                wait(&mut queue, by_way_of(step.before(rest)), Some(step.target), text);
            }
            if let Some(weight) = self.finals[node] {
                wait(&mut queue, by_way_of(Cost { weight, length: 0 }), None, text);
            }
            limits.check(Limit::Memory, (queue.len() + seen.len()) * BYTES_PER_ITEM, WORK)?;
        }
        Ok(outputs)
    }
}

fn cheapest_rests(
    steps: &Lists<Step<'_>>,
    finals: &[Option<f64>],
    limits: &Limits,
) -> Result<Vec<Option<Cost>>> {
    let turned = steps.iter().enumerate().flat_map(|(source, row)| {
        row.iter().enumerate().map(move |(index, step)| (step.target, (source, index)))
    });
    let incoming = Lists::from_pairs(steps.len(), turned);
    let mut rests: Vec<_> =
        finals.iter().map(|it| it.map(|weight| Cost { weight, length: 0 })).collect();
    let mut is_waiting: Vec<bool> = finals.iter().map(Option::is_some).collect();
    let mut queue: VecDeque<usize> = (0..finals.len()).filter(|&node| is_waiting[node]).collect();
    // A cheapest way with as many steps as there are nodes goes round a cycle that lowers its cost.
    let mut step_counts = vec![0; finals.len()];
    while let Some(node) = queue.pop_front() {
        limits.check_time(WORK)?;
        if step_counts[node] >= finals.len() {
            return Err(Error::unsupported(
                "the word has no least weight: a cycle that reads nothing has a negative weight",
                "correct the weights, or discard them with `language_only`",
            ));
        }
        is_waiting[node] = false;
        let rest = rests[node].expect("a node waits only once it has a cost");
        let step_count = step_counts[node] + 1;
        for &(source, index) in &incoming[node] {
            let cost = steps[source][index].before(rest);
            if rests[source].is_none_or(|old| cost < old) {
                (rests[source], step_counts[source]) = (Some(cost), step_count);
                if !std::mem::replace(&mut is_waiting[source], true) {
                    queue.push_back(source);
                }
            }
        }
    }
    Ok(rests)
}

/// A path that waits to be continued.
struct Path {
    /// Its cost if it is finished in the cheapest way.
    total: Cost,
    age: usize,
    /// `None` once it is finished.
    node: Option<usize>,
    text: usize,
}

/// The cheapest path is the greatest. Among equals it is the newest, so that the search finishes
/// one path before it starts the next.
impl Ord for Path {
    fn cmp(&self, other: &Self) -> Ordering {
        let by_weight = other.total.weight.total_cmp(&self.total.weight);
        by_weight.then(other.total.length.cmp(&self.total.length)).then(self.age.cmp(&other.age))
    }
}

impl PartialOrd for Path {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Path {
    fn eq(&self, other: &Self) -> bool {
        self.age == other.age
    }
}

impl Eq for Path {}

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
