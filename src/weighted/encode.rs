//! Turns a weighted DFA into a plain one with the same states, which any minimizer can take: a
//! label and its pushed weight make one symbol, and a color and its final weight one color.
//!
//! No format has a weight for entering the start, so the total has to go elsewhere. If no path
//! returns to the start, its own weights take it, as in OpenFst. Otherwise every final weight does,
//! where OpenFst adds a state and an epsilon transition.

use std::ops::Range;

use foldhash::HashMap;

use super::push::Pushed;
use super::rounding::{Estimate, Rounding};
use crate::automaton::{Color, Edge, Graph, Lists, StateId, SymbolId, Weight, Weights};
use crate::error::{Error, Result};
use crate::parallel;

/// What the symbols and colors of an encoded graph stand for.
pub(crate) struct Key {
    /// Sorted, so that a row is in the same order before and after.
    symbols: Vec<(SymbolId, Weight)>,
    colors: Vec<(Color, Weight)>,
    symbol_count: usize,
}

pub(crate) fn encode(pushed: &Pushed<'_>) -> Result<(Graph, Key)> {
    let dfa = pushed.costs.dfa;
    let encoder = Encoder::new(pushed);
    let mut edges = parallel::generate(dfa.edge_count(), |at| dfa.rows().items()[at]);
    let mut colors = parallel::generate(dfa.state_count(), |_| Color::REJECTING);
    let shares = parallel::shares(dfa.state_count(), dfa.size());
    let edge_counts = || shares.iter().map(|states| dfa.rows().items_of(states.clone()).len());
    let state_counts = || shares.iter().map(Range::len);

    // Each thread numbers what it meets in its own way. Rounding then gives the true numbers.
    let parts = parallel::cut(&mut edges, edge_counts());
    let parts = parts.into_iter().zip(parallel::cut(&mut colors, state_counts()));
    let found = parallel::map(shares.iter().cloned().zip(parts).collect(), |(states, parts)| {
        encoder.encode(states, parts.0, parts.1)
    });
    let (on_edges, on_states): (Vec<_>, Vec<_>) = found.into_iter().unzip();
    let symbols = Numbering::new(on_edges, pushed.rounding, 0.0)?;
    let finals = Numbering::new(on_states, pushed.rounding, encoder.total_on_finals)?;
    let parts = parallel::cut(&mut edges, edge_counts()).into_iter().zip(&symbols.numbers);
    parallel::map(parts.collect(), |(edges, numbers)| {
        for edge in edges {
            edge.symbol = SymbolId::new(numbers[edge.symbol.index()] as usize);
        }
    });
    let parts = parallel::cut(&mut colors, state_counts()).into_iter().zip(&finals.numbers);
    parallel::map(parts.collect(), |(colors, numbers)| {
        for color in colors.iter_mut().filter(|color| color.is_accepting()) {
            *color = Color::new(numbers[color.index() - 1] as usize + 1);
        }
    });

    let accepting = finals.meanings.iter().map(|&(color, weight)| (Color::new(color), weight));
    let key = Key {
        symbols: symbols.meanings.iter().map(|&(id, weight)| (SymbolId::new(id), weight)).collect(),
        colors: [(Color::REJECTING, Weight::ZERO)].into_iter().chain(accepting).collect(),
        symbol_count: dfa.symbol_count(),
    };
    let rows = Lists::from_parts(dfa.rows().offsets().to_vec(), edges);
    Ok((Graph::new(rows, colors, vec![dfa.start()], key.symbols.len()), key))
}

impl Key {
    /// The weighted graph that an encoded one, or a quotient of it, stands for.
    pub(crate) fn decode(&self, graph: Graph) -> (Graph, Weights) {
        let (mut rows, mut colors, starts) = graph.into_parts();
        let symbol = |edge: &Edge| self.symbols[edge.symbol.index()];
        let weights = Weights {
            edges: parallel::generate(rows.items().len(), |at| symbol(&rows.items()[at]).1),
            finals: parallel::generate(colors.len(), |state| self.colors[colors[state].index()].1),
        };
        parallel::change_each(rows.items_mut(), |edge| edge.symbol = symbol(edge).0);
        parallel::change_each(&mut colors, |color| *color = self.colors[color.index()].0);
        (Graph::new(rows, colors, starts, self.symbol_count), weights)
    }
}

struct Encoder<'a> {
    pushed: &'a Pushed<'a>,
    /// The start if its weights take the total, or else [`StateId::NONE`].
    total_on_state: StateId,
    /// The total if the final weights take it, or else zero.
    total_on_finals: f32,
}

impl<'a> Encoder<'a> {
    fn new(pushed: &'a Pushed<'a>) -> Self {
        let (dfa, start) = (pushed.costs.dfa, pushed.costs.dfa.start());
        let enters = |edges: &[Edge]| edges.iter().any(|edge| edge.target == start);
        let is_returned_to = enters(dfa.rows().items())
            && dfa.states().any(|state| pushed.is_useful(state) && enters(dfa.row(state)));
        if !is_returned_to {
            return Self { pushed, total_on_state: start, total_on_finals: 0.0 };
        }
        let value = pushed.distance(start) as f32;
        let noise = pushed.rounding.noise(value.abs().into()) as f32;
        let total_on_finals = Rounding::tidy(Estimate { value, noise });
        Self { pushed, total_on_state: StateId::NONE, total_on_finals }
    }

    /// Encodes the edges and colors of some states, with the numbers of the two dictionaries that
    /// it returns. Color 0 stays for rejecting, so the numbers of colors are one higher.
    fn encode(
        &self,
        states: Range<usize>,
        edges: &mut [Edge],
        colors: &mut [Color],
    ) -> (Dictionary, Dictionary) {
        const ZERO: Estimate = Estimate { value: 0.0, noise: 0.0 };
        let (pushed, costs) = (self.pushed, self.pushed.costs);
        let (mut symbols, mut finals) = (Dictionary::default(), Dictionary::default());
        let mut edges = edges.iter_mut();
        for (state, color) in states.map(StateId::new).zip(colors) {
            let (is_useful, has_total) = (pushed.is_useful(state), state == self.total_on_state);
            let lost = if has_total { 0.0 } else { pushed.distance(state) };
            // The best way on costs exactly `least`, and only noise makes any look cheaper.
            let settled = |weight: Estimate, least: f32| {
                let excess = if has_total { weight.value.abs() } else { weight.value - least };
                if excess <= weight.noise { Estimate { value: least, noise: 0.0 } } else { weight }
            };
            for ((Edge { symbol, target }, cost), edge) in costs.row(state).zip(&mut edges) {
                let weight = if is_useful && pushed.is_useful(target) {
                    settled(pushed.shift(cost, pushed.distance(target), lost), 0.0)
                } else {
                    ZERO
                };
                edge.symbol = SymbolId::new(symbols.number(symbol.index(), weight));
            }
            if is_useful && costs.dfa.is_accepting(state) {
                let total = self.total_on_finals;
                let weight = pushed.shift(costs.final_cost(state), total.into(), lost);
                let number = finals.number(costs.dfa.color(state).index(), settled(weight, total));
                *color = Color::new(number + 1);
            }
        }
        (symbols, finals)
    }
}

/// Numbers the distinct pairs of an id, which is a symbol or a color, and a weight.
#[derive(Default)]
struct Dictionary {
    numbers: HashMap<u64, u32>,
    /// Of equal weights, the least noise is kept, so that none moves further than it may.
    entries: Vec<(u32, Estimate)>,
}

impl Dictionary {
    #[inline]
    fn number(&mut self, id: usize, weight: Estimate) -> usize {
        let key = (id as u64) << 32 | u64::from(weight.value.to_bits());
        let number = *self.numbers.entry(key).or_insert_with(|| {
            self.entries.push((id as u32, weight));
            self.entries.len() as u32 - 1
        }) as usize;
        let known = &mut self.entries[number].1;
        known.noise = known.noise.min(weight.noise);
        number
    }
}

/// The entries of several dictionaries, rounded and numbered in order.
struct Numbering {
    meanings: Vec<(usize, Weight)>,
    /// For each dictionary, the new number of each entry.
    numbers: Vec<Vec<u32>>,
}

impl Numbering {
    fn new(dictionaries: Vec<Dictionary>, rounding: Rounding, base: f32) -> Result<Self> {
        struct Entry {
            id: u32,
            weight: Estimate,
            dictionary: u32,
            number: u32,
        }
        let mut numbers: Vec<_> = dictionaries.iter().map(|it| vec![0; it.entries.len()]).collect();
        let mut entries = Vec::new();
        for (dictionary, found) in (0..).zip(dictionaries) {
            let entry = |(number, (id, weight))| Entry { id, weight, dictionary, number };
            entries.extend((0..).zip(found.entries).map(entry));
        }
        if !entries.iter().all(|entry| entry.weight.value.is_finite()) {
            return Err(Error::unsupported(
                "the weights add up to more than a 32-bit number can hold",
                "scale them down, or discard them with `language_only`",
            ));
        }
        entries.sort_unstable_by(|a, b| {
            let by_noise = || a.weight.noise.total_cmp(&b.weight.noise);
            a.id.cmp(&b.id).then(a.weight.value.total_cmp(&b.weight.value)).then_with(by_noise)
        });

        let (mut meanings, mut weights) = (Vec::new(), Vec::new());
        for entries in entries.chunk_by(|a, b| a.id == b.id) {
            // A weight that several threads met is rounded once, so that their number cannot matter.
            let distinct = || entries.chunk_by(|a, b| a.weight.value == b.weight.value);
            weights.clear();
            weights.extend(distinct().map(|equal| equal[0].weight));
            rounding.round(&mut weights, base);
            for (equal, rounded) in distinct().zip(&weights) {
                let weight = Weight::new(rounded.value).expect("rounding keeps a weight finite");
                let meaning = (equal[0].id as usize, weight);
                if meanings.last() != Some(&meaning) {
                    meanings.push(meaning);
                }
                for entry in equal {
                    numbers[entry.dictionary as usize][entry.number as usize] =
                        meanings.len() as u32 - 1;
                }
            }
        }
        Ok(Self { meanings, numbers })
    }
}
