//! Numbers the labels that a reader meets, before they are made disjoint and sorted.

use foldhash::HashMap;

use super::alphabet::Usage;
use super::ids::id;
use super::{Alphabet, Edge, Interner, Label, ListedEdge, Lists, SymbolId};
use crate::error::Result;
use crate::limits::Limits;

id! {
    /// A label, and perhaps an output, as a reader met it.
    LabelId
}

impl LabelId {
    pub(crate) const EPSILON: Self = Self::new(SymbolId::EPSILON.index());
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Entry {
    /// The index of the label; `None` for a default edge.
    label: Option<usize>,
    output: Option<usize>,
}

#[derive(Debug, Default)]
pub(super) struct LabelTable {
    labels: Vec<Label>,
    entries: Vec<Entry>,
    tokens: Interner,
    token_ids: Vec<LabelId>,
    class_ids: HashMap<Label, LabelId>,
    derived_ids: HashMap<Entry, LabelId>,
    outputs: Interner,
    /// Whether tokens are pairs, as [`join_pair`](super::join_pair) spells them.
    pub has_spelled_pairs: bool,
}

impl LabelTable {
    #[inline]
    pub(super) fn token(&mut self, text: &str) -> LabelId {
        let index = self.tokens.intern(text);
        if index == self.token_ids.len() {
            let id = self.add(Label::Token(text.into()));
            self.token_ids.push(id);
        }
        self.token_ids[index]
    }

    pub(super) fn label(&mut self, label: Label) -> LabelId {
        let token =
            if self.has_spelled_pairs { label.as_token() } else { label.as_copied_symbol() };
        if let Some(text) = token {
            return self.token(text);
        }
        self.class_ids.get(&label).copied().unwrap_or_else(|| {
            let id = self.add(label.clone());
            self.class_ids.insert(label, id);
            id
        })
    }

    fn add(&mut self, label: Label) -> LabelId {
        self.entries.push(Entry { label: Some(self.labels.len()), output: None });
        self.labels.push(label);
        LabelId::new(self.entries.len() - 1)
    }

    fn derive(&mut self, entry: Entry) -> LabelId {
        *self.derived_ids.entry(entry).or_insert_with(|| {
            self.entries.push(entry);
            LabelId::new(self.entries.len() - 1)
        })
    }

    pub(super) fn default_label(&mut self) -> LabelId {
        self.label(Label::Other);
        self.closed_default_label()
    }

    pub(super) fn closed_default_label(&mut self) -> LabelId {
        self.derive(Entry { label: None, output: None })
    }

    pub(super) fn with_output(&mut self, id: LabelId, output: &str) -> LabelId {
        let output = Some(self.outputs.intern(output));
        self.derive(Entry { output, ..self.entries[id.index()] })
    }

    pub(super) fn is_default(&self, id: LabelId) -> bool {
        id != LabelId::EPSILON && self.entries[id.index()].label.is_none()
    }

    pub(super) fn has_default(&self) -> bool {
        self.derived_ids.contains_key(&Entry { label: None, output: None })
    }

    pub(super) fn has_output(&self, id: LabelId) -> bool {
        id != LabelId::EPSILON && self.entries[id.index()].output.is_some()
    }

    /// The alphabet, and the symbols that each label id stands for.
    pub(super) fn to_alphabet(&self, limits: &Limits) -> Result<(Alphabet, Lists<SymbolId>)> {
        let usage = |entry: &Entry| Usage {
            label: entry.label,
            output: entry.output.map(|output| &self.outputs.strings()[output]),
        };
        let usages: Vec<_> = self.entries.iter().map(usage).collect();
        if self.has_spelled_pairs {
            let labels: Vec<_> = self.labels.iter().map(Label::to_unspelled).collect();
            return Alphabet::new(&labels, &usages, true, limits);
        }
        let has_pairs = self.labels.iter().any(|label| matches!(label, Label::Pair(_)));
        Alphabet::new(&self.labels, &usages, has_pairs, limits)
    }
}

/// Like `rows::relabelled`, but a default edge takes only the inputs that its row leaves free.
pub(super) fn with_defaults(
    rows: &Lists<ListedEdge>,
    labels: &LabelTable,
    alphabet: &Alphabet,
    symbols: &Lists<SymbolId>,
    limits: &Limits,
) -> Result<Lists<Edge>> {
    let mut taken_by = vec![usize::MAX; alphabet.inputs().len()];
    let mut result = Lists::default();
    let mut edges = Vec::new();
    for (state, row) in rows.iter().enumerate() {
        for is_default in [false, true] {
            for edge in row.iter().filter(|edge| labels.is_default(edge.label) == is_default) {
                if edge.label == LabelId::EPSILON {
                    edges.push(Edge { symbol: SymbolId::EPSILON, target: edge.target });
                    continue;
                }
                for &symbol in &symbols[edge.label.index()] {
                    let taken_by = &mut taken_by[alphabet.input(symbol).index()];
                    if !is_default || *taken_by != state {
                        edges.push(Edge { symbol, target: edge.target });
                    }
                    if !is_default {
                        *taken_by = state;
                    }
                }
                limits.check_growth(
                    result.items().len() + edges.len(),
                    "filling in the default edges",
                )?;
            }
        }
        result.push(edges.drain(..));
    }
    Ok(result)
}
