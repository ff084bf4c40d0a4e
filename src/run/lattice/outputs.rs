//! The outputs of a word in order, however many cycles write without reading: an A* search, whose
//! estimate is each node's exact cost to the end.

use std::cmp::Ordering;
use std::collections::BinaryHeap;

use foldhash::HashSet;

use super::{Cost, Lattice, Numbering, WORK};
use crate::error::Result;
use crate::limits::{Limit, Limits};

/// A path, a text or a symbol of an output, with its room to grow.
const BYTES_PER_ITEM: usize = 128;

impl<'a> Lattice<'a> {
    /// Up to `count` distinct outputs with their least weights: the lightest first, then the shortest.
    pub(in crate::run) fn outputs(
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
        let (mut seen, mut outputs, mut symbol_count) = (HashSet::default(), Vec::new(), 0);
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
                symbol_count += symbols.len();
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
            let items = queue.len() + seen.len() + texts.items.len() + symbol_count;
            limits.check(Limit::Memory, items * BYTES_PER_ITEM, WORK)?;
        }
        Ok(outputs)
    }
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
