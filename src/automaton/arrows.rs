//! A state's edges as files and pictures show them, with classes joined into ranges again.

use std::collections::BTreeMap;

use super::{Automaton, Label, StateId, SymbolId};

/// One written transition.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Arrow<'a> {
    /// `None` is epsilon.
    pub label: Option<Label>,
    /// What a Mealy machine writes.
    pub output: Option<&'a str>,
    pub target: StateId,
}

impl Automaton {
    /// The transitions out of a state, in order of symbol. Where the alphabet is ranged, all the
    /// characters with one target and output make one arrow; otherwise each edge is one.
    pub(crate) fn arrows(&self, state: StateId) -> Vec<Arrow<'_>> {
        let alphabet = self.alphabet();
        let mut arrows = Vec::new();
        let mut characters = BTreeMap::<_, Vec<SymbolId>>::new();
        for edge in self.graph().row(state) {
            let output = alphabet.output(edge.symbol);
            let label = (edge.symbol != SymbolId::EPSILON).then(|| alphabet.label(edge.symbol));
            if alphabet.is_ranged() && label.is_some_and(|label| !label.char_ranges().is_empty()) {
                characters.entry((edge.target, output)).or_default().push(edge.symbol);
            } else {
                arrows.push((
                    edge.symbol,
                    Arrow { label: label.cloned(), output, target: edge.target },
                ));
            }
        }
        for ((target, output), symbols) in characters {
            let label = alphabet.join(symbols.iter().map(|&symbol| alphabet.label(symbol))).pop();
            arrows.push((symbols[0], Arrow { label, output, target }));
        }
        arrows.sort_by_key(|(symbol, arrow)| (*symbol, arrow.target));
        arrows.into_iter().map(|(_, arrow)| arrow).collect()
    }
}
