//! Merges the classes of characters that an automaton does not tell apart.
//!
//! Ranges are split as the input happens to overlap them. Merging undoes that, so the classes of a
//! minimal automaton depend on its behaviour alone. Time is O(transitions).

use std::sync::Arc;

use foldhash::HashMap;

use super::{Alphabet, InputId};
use crate::automaton::{Automaton, CharSet, Edge, Graph, Label, Lists, SymbolId, Weights};

impl Automaton {
    /// The same states, with the fewest classes of characters. Listed characters stay apart.
    pub(crate) fn with_merged_classes(self) -> Self {
        if !self.alphabet.is_ranged() {
            return self;
        }
        let leaders = self.first_alike_inputs();
        if leaders.iter().enumerate().all(|(input, leader)| leader.index() == input) {
            return self;
        }
        let (alphabet, symbols) = self.alphabet.merged(&leaders);
        let renamed = |edge: &Edge| match edge.symbol {
            SymbolId::EPSILON => Some(*edge),
            old => symbols[old.index()].map(|symbol| Edge { symbol, ..*edge }),
        };
        let old = &self.graph;
        let mut rows = Lists::default();
        old.rows().iter().for_each(|row| rows.push(row.iter().filter_map(renamed)));
        let weights = self.weights().map(|weights| {
            let edges = old.rows().items().iter().zip(&weights.edges);
            let kept = edges.filter(|(edge, _)| renamed(edge).is_some());
            Weights { edges: kept.map(|(_, &weight)| weight).collect(), ..weights.clone() }
        });
        let graph = Graph::new(rows, old.colors().to_vec(), old.starts().to_vec(), alphabet.len());
        Self { graph, alphabet: Arc::new(alphabet), ..self }.with_weights(weights)
    }

    /// For each class of characters, the first class on which every state does the same.
    fn first_alike_inputs(&self) -> Vec<InputId> {
        let alphabet = self.alphabet();
        let edges = self.graph.edges().enumerate();
        let edges = edges.filter(|(_, (_, edge))| edge.symbol != SymbolId::EPSILON);
        let mut output_numbers = HashMap::default();
        let number = |symbol| {
            let fresh = output_numbers.len() as u32;
            *output_numbers.entry(alphabet.output(symbol)).or_insert(fresh)
        };
        let outputs: Vec<u32> = alphabet.symbols().map(number).collect();
        let cells = edges.map(|(index, (source, edge))| {
            let weight = self.weights().map_or(0, |weights| weights.edges[index].value().to_bits());
            let cell = (source, edge.target, outputs[edge.symbol.index()], weight);
            (alphabet.input(edge.symbol).index(), cell)
        });
        let columns = Lists::from_pairs(alphabet.inputs.len(), cells);
        let mut firsts = HashMap::default();
        let leader = |(index, (column, label)): (usize, (_, &Label))| match label.char_ranges()[..]
        {
            [] => InputId::new(index),
            _ => *firsts.entry(column).or_insert(InputId::new(index)),
        };
        columns.iter().zip(&alphabet.inputs).enumerate().map(leader).collect()
    }
}

impl Alphabet {
    /// The alphabet in which each class has joined its leader, and what the leaders' symbols become.
    fn merged(&self, leaders: &[InputId]) -> (Self, Vec<Option<SymbolId>>) {
        let pairs = leaders.iter().enumerate().map(|(input, leader)| (leader.index(), input));
        let groups = Lists::from_pairs(leaders.len(), pairs);
        let mut merged = Self { inputs: Vec::new(), moves: Vec::new(), ..*self };
        let mut new_inputs = Vec::new();
        for group in groups.iter() {
            new_inputs.push((!group.is_empty()).then(|| InputId::new(merged.inputs.len())));
            let ranges = group.iter().flat_map(|&input| self.inputs[input].char_ranges().to_vec());
            match group {
                [] => {}
                [only] => merged.inputs.push(self.inputs[*only].clone()),
                _ => merged.inputs.push(Label::from_chars(CharSet::new(ranges))),
            }
        }
        let mut symbols = Vec::new();
        let mut count = 0;
        for symbol in self.symbols() {
            let input = new_inputs[self.input(symbol).index()];
            symbols.push(input.map(|_| SymbolId::new(count)));
            count += usize::from(input.is_some());
            merged.moves.extend(input.zip(self.output(symbol).map(Box::from)));
        }
        (merged, symbols)
    }
}
