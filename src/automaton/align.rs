//! Puts two automata on one alphabet and one set of colors, so that they can be compared or combined.

use std::borrow::Cow;
use std::sync::Arc;

use super::alphabet::Purpose;
use super::{Alphabet, Automaton, Color, Edge, Graph, Interner, Machine, Names, SymbolId, rows};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Two graphs in which equal numbers mean equal symbols and equal outputs. States keep their ids.
pub(crate) struct Aligned<'a> {
    pub alphabet: Arc<Alphabet>,
    pub graphs: [Cow<'a, Graph>; 2],
    /// The state outputs that the colors of both refer to.
    outputs: Arc<[Box<str>]>,
    machine: Machine,
    hides_tokens: bool,
}

pub(crate) fn align<'a>(both: [&'a Automaton; 2], limits: &Limits) -> Result<Aligned<'a>> {
    Aligned::new(both, Purpose::Building, limits)
}

impl<'a> Aligned<'a> {
    /// Like [`align`], but only good for finding a word on which the two differ or agree. In
    /// return, `?:a` beside a range of a million characters does not become a million pairs.
    pub(crate) fn for_search(both: [&'a Automaton; 2], limits: &Limits) -> Result<Self> {
        Self::new(both, Purpose::Searching, limits)
    }

    fn new(both: [&'a Automaton; 2], purpose: Purpose, limits: &Limits) -> Result<Self> {
        let [first, second] = both;
        check_same_machine(first.machine, second.machine)?;
        let mut aligned = Self {
            alphabet: Arc::clone(&first.alphabet),
            graphs: both.map(|automaton| Cow::Borrowed(&automaton.graph)),
            outputs: Arc::clone(&first.outputs),
            machine: first.machine,
            hides_tokens: first.hides_tokens || second.hides_tokens,
        };
        if first.alphabet != second.alphabet || first.alphabet.has_empty_other() {
            aligned.join_alphabets(&second.alphabet, purpose, limits)?;
        }
        if first.outputs != second.outputs {
            aligned.join_outputs(&second.outputs);
        }
        Ok(aligned)
    }

    fn join_alphabets(
        &mut self,
        second: &Alphabet,
        purpose: Purpose,
        limits: &Limits,
    ) -> Result<()> {
        let (union, maps) = Alphabet::union([&self.alphabet, second], purpose, limits)?;
        for (graph, map) in self.graphs.iter_mut().zip(&maps) {
            let is_same = |(old, new): (usize, &[_])| new == [SymbolId::new(old)];
            if map.len() != union.len() || !map.iter().enumerate().all(is_same) {
                let parts = |edge: Edge| (edge.symbol.index(), edge.target);
                let rows = rows::relabelled(graph.rows().clone(), parts, map, limits)?;
                let (colors, starts) = (graph.colors().to_vec(), graph.starts().to_vec());
                *graph = Cow::Owned(Graph::from_rows(rows, colors, starts, union.len()));
            }
        }
        self.alphabet = Arc::new(union);
        Ok(())
    }

    /// The first graph keeps its colors, and the second's outputs are numbered after them.
    fn join_outputs(&mut self, second: &[Box<str>]) {
        let mut outputs = Interner::default();
        for output in self.outputs.iter() {
            outputs.intern(output);
        }
        let graph = std::mem::replace(&mut self.graphs[1], Cow::Owned(Graph::empty_language(0)));
        let (rows, mut colors, starts) = graph.into_owned().into_parts();
        for color in &mut colors {
            if let Some(output) = color.output() {
                *color = Color::from_output(outputs.intern(&second[output]));
            }
        }
        self.graphs[1] = Cow::Owned(Graph::new(rows, colors, starts, self.alphabet.len()));
        self.outputs = outputs.strings().iter().map(Box::from).collect();
    }

    /// The automaton of a graph over the joined symbols and colors, without weights or entries.
    pub(crate) fn automaton(&self, graph: Graph, names: Names) -> Automaton {
        Automaton {
            graph,
            names,
            alphabet: Arc::clone(&self.alphabet),
            outputs: Arc::clone(&self.outputs),
            machine: self.machine,
            hides_tokens: self.hides_tokens,
            weights: None,
            entries: Vec::new(),
            label_numbers: None,
            number_systems: None,
        }
    }
}

fn check_same_machine(first: Machine, second: Machine) -> Result<()> {
    let [one, other] = [first, second].map(|machine| match machine {
        Machine::Acceptor => "an acceptor",
        Machine::Moore => "a Moore machine",
        Machine::Mealy => "a Mealy machine",
    });
    if first == second {
        return Ok(());
    }
    Err(Error::unsupported(
        format!("the first is {one} and the second {other}, so their outputs cannot be compared"),
        "compare only the words that they accept with `language_only`",
    ))
}
