//! The transitions, kept with their spelled symbols until the labels are known.

use foldhash::HashSet;

use super::marks::StateSet;
use super::symbols::Symbol;
use crate::automaton::{Builder, EdgeList, LabelId, ListedEdge, StateId, Weight};
use crate::error::Result;
use crate::parallel;

/// Where a transition starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    State(StateId),
    /// `*`: every state that has no transition of its own on the symbol.
    Any,
}

/// A transition from [`Source::Any`]. Without a target, it stays where it is.
struct Wildcard {
    symbol: Symbol,
    target: Option<StateId>,
    weight: Weight,
}

#[derive(Default)]
pub(crate) struct Edges {
    list: EdgeList,
    /// May be shorter than the list; the other edges cost nothing.
    weights: Vec<Weight>,
    wildcards: Vec<Wildcard>,
}

impl Edges {
    pub(crate) fn len(&self) -> usize {
        self.list.edges.len() + self.wildcards.len()
    }

    /// Without a target, the transition stays in its source.
    #[inline]
    pub(crate) fn push(
        &mut self,
        source: Source,
        symbol: Symbol,
        target: Option<StateId>,
        weight: Weight,
    ) {
        let Source::State(source) = source else {
            return self.wildcards.push(Wildcard { symbol, target, weight });
        };
        if weight != Weight::ZERO {
            self.weights.resize(self.list.edges.len(), Weight::ZERO);
            self.weights.push(weight);
        }
        self.list.push(
            source,
            ListedEdge { label: symbol.to_listed_label(), target: target.unwrap_or(source) },
        );
    }

    pub(crate) fn append(&mut self, edges: &EdgeList) {
        self.list.append(edges);
    }

    pub(crate) fn has_wildcards(&self) -> bool {
        !self.wildcards.is_empty()
    }

    pub(crate) fn sources(&self) -> impl Iterator<Item = StateId> {
        self.list.sources.iter().copied()
    }

    pub(crate) fn targets(&self) -> impl Iterator<Item = StateId> {
        let wild = self.wildcards.iter().filter_map(|wildcard| wildcard.target);
        self.list.edges.iter().map(|edge| edge.target).chain(wild)
    }

    /// Makes [`Source::Any`] one state after all: the document has a state of that name.
    pub(crate) fn settle_wildcards(&mut self, state: StateId) {
        for Wildcard { symbol, target, weight } in std::mem::take(&mut self.wildcards) {
            self.push(Source::State(state), symbol, target, weight);
        }
    }

    /// Whether some transition leaves one of these states.
    pub(crate) fn leaves(&self, states: &StateSet) -> bool {
        self.has_wildcards() || self.sources().any(|source| states.contains(source))
    }

    /// Hands the transitions over, each with the `labels` of its symbol.
    pub(crate) fn finish(
        mut self,
        labels: &[Vec<LabelId>],
        state_count: usize,
        builder: &mut Builder,
    ) -> Result<()> {
        if self.weights.is_empty()
            && self.wildcards.is_empty()
            && labels.iter().all(|ids| ids.len() == 1)
        {
            let map: Vec<_> = labels.iter().map(|ids| LabelId::new(ids[0].index())).collect();
            if map.iter().enumerate().any(|(old, new)| old != new.index()) {
                parallel::change_each(&mut self.list.edges, |edge| {
                    edge.label = map[edge.label.index()]
                });
            }
            builder.add_edges(self.list);
            return Ok(());
        }
        let is_weighted = !self.weights.is_empty()
            || self.wildcards.iter().any(|wild| wild.weight != Weight::ZERO);
        let mut add = |source, label, target, weight| {
            if is_weighted {
                builder.add_weighted_edge(source, label, target, weight);
            } else {
                builder.add_edge(source, label, target);
            }
            builder.check_room(0, "spelling out lists and wildcards")
        };
        let labels_of = |symbol: LabelId| labels[symbol.index()].iter().copied();
        let mut own = HashSet::default();
        for (index, (source, edge)) in self.list.iter().enumerate() {
            for label in labels_of(edge.label) {
                add(
                    source,
                    label,
                    edge.target,
                    self.weights.get(index).copied().unwrap_or_default(),
                )?;
                own.extend(self.has_wildcards().then_some((source, label)));
            }
        }
        for wild in &self.wildcards {
            for label in labels_of(wild.symbol.to_listed_label()) {
                for state in (0..state_count)
                    .map(StateId::new)
                    .filter(|&state| !own.contains(&(state, label)))
                {
                    add(state, label, wild.target.unwrap_or(state), wild.weight)?;
                }
            }
        }
        Ok(())
    }
}
