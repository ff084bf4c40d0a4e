//! Collects edges in the order of a file and turns them into sorted rows.

use std::hint::select_unpredictable;

use super::runs::Runs;
use super::{Edge, LabelId, Lists, StateId, SymbolId};
use crate::error::Result;
use crate::limits::Limits;
use crate::parallel;

/// An edge as a reader met it. Its label is the builder's, or some other id that the reader has for
/// the text on it; symbols exist only once all labels are known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct ListedEdge<L = LabelId> {
    pub label: L,
    pub target: StateId,
}

/// Edges as they were read. Files list a state's edges together, so a source is kept once a run.
#[derive(Debug, Default)]
pub(crate) struct EdgeList<L = LabelId> {
    pub edges: Vec<ListedEdge<L>>,
    /// The source of each run of edges.
    pub sources: Vec<StateId>,
    /// Where each run starts.
    pub starts: Vec<u32>,
}

impl<L: Copy + Default + Send + Sync> EdgeList<L> {
    #[inline]
    pub(crate) fn push(&mut self, source: StateId, edge: ListedEdge<L>) {
        if self.sources.last() != Some(&source) {
            self.sources.push(source);
            self.starts.push(self.edges.len() as u32);
        }
        self.edges.push(edge);
    }

    pub(crate) fn append(&mut self, other: &Self) {
        let continued =
            usize::from(!other.sources.is_empty() && self.sources.last() == other.sources.first());
        let base = self.edges.len() as u32;
        self.sources.extend_from_slice(&other.sources[continued..]);
        self.starts.extend(other.starts[continued..].iter().map(|start| start.wrapping_add(base)));
        self.edges.extend_from_slice(&other.edges);
    }

    /// Each run of edges with its source.
    pub(crate) fn runs(&self) -> impl Iterator<Item = (StateId, &[ListedEdge<L>])> + Clone {
        self.sources.iter().enumerate().map(|(run, &source)| {
            let end = self.starts.get(run + 1).map_or(self.edges.len(), |&end| end as usize);
            (source, &self.edges[self.starts[run] as usize..end])
        })
    }

    /// Every edge with its source.
    pub(crate) fn iter(&self) -> impl Iterator<Item = (StateId, ListedEdge<L>)> + Clone {
        self.runs().flat_map(|(source, edges)| edges.iter().map(move |&edge| (source, edge)))
    }

    /// The same edges with other labels, in the same memory.
    pub(crate) fn map_labels<M>(self, mut new: impl FnMut(L) -> M) -> EdgeList<M> {
        let change = |ListedEdge { label, target }| ListedEdge { label: new(label), target };
        let edges = self.edges.into_iter().map(change).collect();
        EdgeList { edges, sources: self.sources, starts: self.starts }
    }

    pub(crate) fn clear(&mut self) {
        self.edges.clear();
        self.sources.clear();
        self.starts.clear();
    }

    /// Groups the edges by source. The rows are not yet sorted.
    pub(super) fn into_rows(self, state_count: usize) -> Lists<ListedEdge<L>> {
        let Self { edges, sources, mut starts } = self;
        starts.push(edges.len() as u32);
        if !sources.is_sorted() {
            return Runs { sources: &sources, starts: &starts }.grouped(&edges, state_count);
        }
        if sources.len() == state_count {
            return Lists::from_parts(starts, edges);
        }
        // States without edges need entries too. Working backwards makes those in the same memory.
        let (mut run, mut start) = (sources.len(), edges.len() as u32);
        starts.reserve_exact(state_count - run);
        starts.resize(state_count + 1, start);
        for state in (0..state_count).rev() {
            let earlier = run.saturating_sub(1);
            let has_run = (run > 0) & (sources.get(earlier) == Some(&StateId::new(state)));
            start = select_unpredictable(has_run, starts[earlier], start);
            run -= usize::from(has_run);
            starts[state] = start;
        }
        Lists::from_parts(starts, edges)
    }
}

/// Sorts each row and removes repeated edges.
pub(super) fn sorted(rows: Lists<Edge>) -> Lists<Edge> {
    let pieces = parallel::pieces(rows.len(), rows.len() + rows.items().len());
    if parallel::all(&pieces, |piece| rows.is_rising(piece, |edge| edge.symbol)) {
        return rows;
    }
    let (offsets, mut edges) = rows.into_parts();
    let parts = parallel::cut(
        &mut edges,
        pieces.iter().map(|rows| (offsets[rows.end] - offsets[rows.start]) as usize),
    );
    let repeats = parallel::map(pieces.into_iter().zip(parts).collect(), |(rows, part)| {
        let base = offsets[rows.start];
        let mut has_repeats = false;
        for ends in offsets[rows.start..=rows.end].windows(2) {
            let row = &mut part[(ends[0] - base) as usize..(ends[1] - base) as usize];
            if !row.is_sorted_by(|a, b| a.symbol < b.symbol) {
                row.sort_unstable_by_key(|edge| {
                    (edge.symbol.index() as u64) << 32 | edge.target.index() as u64
                });
                has_repeats |= row.windows(2).any(|pair| pair[0] == pair[1]);
            }
        }
        has_repeats
    });
    let rows = Lists::from_parts(offsets, edges);
    if !repeats.contains(&true) {
        return rows;
    }
    let mut distinct = Lists::default();
    rows.iter().for_each(|row| distinct.push(row.chunk_by(|a, b| a == b).map(|same| same[0])));
    distinct
}

/// Gives each old edge one new edge for every symbol of `map[number]`, where `parts` gives its
/// number and target. A number past the end of `map` is epsilon. The rows are left unsorted.
pub(super) fn relabelled<E: Copy>(
    rows: Lists<E>,
    parts: impl Fn(E) -> (usize, StateId),
    map: &Lists<SymbolId>,
    limits: &Limits,
) -> Result<Lists<Edge>> {
    if map.iter().all(|symbols| symbols.len() == 1) {
        let map = map.items();
        let is_identity = map.iter().enumerate().all(|(old, new)| old == new.index());
        let (offsets, edges) = rows.into_parts();
        let unmapped = |(number, target)| Edge { symbol: SymbolId::new(number), target };
        let mut edges: Vec<_> = edges.into_iter().map(parts).map(unmapped).collect();
        if !is_identity {
            parallel::change_each(&mut edges, |edge| {
                edge.symbol = map.get(edge.symbol.index()).copied().unwrap_or(SymbolId::EPSILON);
            });
        }
        return Ok(Lists::from_parts(offsets, edges));
    }
    let split = |&edge: &E| {
        let (number, target) = parts(edge);
        let symbols = if number < map.len() { &map[number] } else { &[SymbolId::EPSILON] };
        symbols.iter().map(move |&symbol| Edge { symbol, target })
    };
    let total = rows.items().iter().map(|edge| split(edge).len()).sum();
    if total > rows.items().len() {
        limits.check_growth(total, "splitting the symbol classes")?;
    }
    let mut result = Lists::default();
    rows.iter().for_each(|row| result.push(row.iter().flat_map(split)));
    Ok(result)
}
