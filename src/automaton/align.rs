//! Puts two automata on one alphabet and one set of colors, so that they can be compared.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Alphabet, Automaton, Color, Graph, Interner, Machine, rows};
use crate::error::{Error, Result};
use crate::limits::Limits;

/// Two graphs in which equal numbers mean equal symbols and equal outputs. States keep their ids.
pub(crate) struct Aligned<'a> {
    pub alphabet: Arc<Alphabet>,
    pub graphs: [Cow<'a, Graph>; 2],
}

pub(crate) fn align<'a>(both: [&'a Automaton; 2], limits: &Limits) -> Result<Aligned<'a>> {
    let [first, second] = both;
    if first.machine != second.machine {
        let name = |automaton: &Automaton| match automaton.machine {
            Machine::Acceptor => "an acceptor",
            Machine::Moore => "a Moore machine",
            Machine::Mealy => "a Mealy machine",
        };
        return Err(Error::unsupported(
            format!(
                "the first is {} and the second {}, so their outputs cannot be compared",
                name(first),
                name(second)
            ),
            "compare only the words that they accept with `language_only`",
        ));
    }
    let mut graphs = both.map(|automaton| Cow::Borrowed(&automaton.graph));
    let mut alphabet = Arc::clone(&first.alphabet);
    if first.alphabet != second.alphabet {
        let (union, maps) = Alphabet::union([&first.alphabet, &second.alphabet], limits)?;
        for (graph, map) in graphs.iter_mut().zip(&maps) {
            let is_same = |(old, new): (usize, &[_])| new == [super::SymbolId::new(old)];
            if map.len() != union.len() || !map.iter().enumerate().all(is_same) {
                let rows = rows::relabelled(graph.rows().clone(), map, limits)?;
                *graph = Cow::Owned(Graph::new(
                    rows,
                    graph.colors().to_vec(),
                    graph.starts().to_vec(),
                    union.len(),
                ));
            }
        }
        alphabet = Arc::new(union);
    }
    if first.outputs != second.outputs {
        let mut outputs = Interner::default();
        for output in first.outputs.iter() {
            outputs.intern(output);
        }
        let [kept, recolored] = graphs;
        let (rows, mut colors, starts) = recolored.into_owned().into_parts();
        for color in &mut colors {
            if let Some(output) = color.output() {
                *color = Color::from_output(outputs.intern(&second.outputs[output]));
            }
        }
        graphs = [kept, Cow::Owned(Graph::new(rows, colors, starts, alphabet.len()))];
    }
    Ok(Aligned { alphabet, graphs })
}
