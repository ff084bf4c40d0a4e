//! The coarsest forward bisimulation: states of one color whose edges lead to the same blocks
//! (Paige and Tarjan, 1987). Time is O(m log n), apart from sorting.
//!
//! Each new block, which is the smaller part of an old one, serves once as a splitter. On each symbol
//! it splits the states three ways: into those with no edge into it, those whose edges into the old
//! block all lead into it, and those with edges into both parts. To tell the last two apart without
//! looking at the larger part, the edges from one state on one symbol into one block share a count.
//! Epsilon counts as a symbol like any other, which is sound and merely merges less.

use super::Pace;
use crate::automaton::{Graph, Lists, StateId, SymbolId, positions};
use crate::error::Result;
use crate::partition::{BlockId, Partition};

const WORK: &str = "bisimulation";

#[derive(Clone, Copy, Default)]
struct Entering {
    symbol: SymbolId,
    source: StateId,
    /// Which count it is part of.
    count: u32,
}

#[derive(Clone, Copy, Default)]
struct Count {
    edges: u32,
    /// While a splitter is at work, the count of the edges that lead into it.
    offshoot: Option<u32>,
}

/// For each state, the first state that is bisimilar to it.
pub(super) async fn bisimilar(graph: &Graph, pace: &mut Pace) -> Result<Vec<StateId>> {
    let mut partition = Partition::new(1, graph.states().map(|_| BlockId::new(0)));
    let (mut counts, mut edges, mut symbols) = (Vec::new(), Vec::new(), Vec::new());
    for source in graph.states() {
        for siblings in graph.row(source).chunk_by(|a, b| a.symbol == b.symbol) {
            let edge = Entering { symbol: siblings[0].symbol, source, count: counts.len() as u32 };
            edges.extend(siblings.iter().map(|sibling| (sibling.target.index(), edge)));
            counts.push(Count { edges: siblings.len() as u32, offshoot: None });
            symbols.push((edge.symbol, source));
        }
    }
    split_by_keys(
        &mut partition,
        graph.states().map(|state| (graph.color(state), state)).collect(),
    );
    split_by_keys(&mut partition, symbols);
    let (offsets, mut incoming) =
        Lists::from_pairs(graph.state_count(), edges.iter().copied()).into_parts();
    drop(edges);

    let (mut entering, mut touched, mut unused) = (Vec::new(), Vec::new(), Vec::new());
    let mut splitter = 1;
    while splitter < partition.block_count() {
        entering.clear();
        for member in partition.members(BlockId::new(splitter)) {
            let places = offsets[member.index()]..offsets[member.index() + 1];
            entering.extend(places.map(|place| (incoming[place as usize].symbol, place)));
        }
        entering.sort_by_key(|&(symbol, _)| symbol);
        for edges in entering.chunk_by(|a, b| a.0 == b.0) {
            for &(_, place) in edges {
                let edge = &mut incoming[place as usize];
                let old = edge.count as usize;
                edge.count = counts[old].offshoot.unwrap_or_else(|| {
                    touched.push((edge.source, old));
                    unused.pop().unwrap_or_else(|| {
                        counts.push(Count::default());
                        counts.len() as u32 - 1
                    })
                });
                counts[old] = Count { edges: counts[old].edges - 1, offshoot: Some(edge.count) };
                counts[edge.count as usize].edges += 1;
            }
            touched.iter().for_each(|&(source, _)| partition.mark(source));
            partition.split(|_| {});
            for (source, old) in touched.drain(..) {
                counts[old].offshoot = None;
                if counts[old].edges > 0 { partition.mark(source) } else { unused.push(old as u32) }
            }
            partition.split(|_| {});
        }
        splitter += 1;
        pace.spend(8 * (1 + entering.len()), WORK).await?;
    }
    let mut firsts = vec![None; partition.block_count()];
    let first = |(state, block): (StateId, BlockId)| *firsts[block.index()].get_or_insert(state);
    Ok(graph.states().zip(partition.state_blocks()).map(first).collect())
}

/// The graph with one state for all that are bisimilar, and which of its own states those are.
/// `None` if no two are.
pub(super) async fn merged(
    graph: &Graph,
    pace: &mut Pace,
) -> Result<Option<(Graph, Vec<StateId>)>> {
    let firsts = bisimilar(graph, pace).await?;
    let kept: Vec<_> = graph.states().filter(|&state| firsts[state.index()] == state).collect();
    if kept.len() == graph.state_count() {
        return Ok(None);
    }
    let numbers = positions(&kept, graph.state_count());
    let map: Vec<_> = firsts.iter().map(|first| numbers[first.index()]).collect();
    Ok(Some((graph.mapped(&kept, &map), kept)))
}

/// Separates the states that have each key from those that do not.
fn split_by_keys<K: Ord + Copy>(partition: &mut Partition, mut keys: Vec<(K, StateId)>) {
    keys.sort_by_key(|&(key, _)| key);
    for holders in keys.chunk_by(|a, b| a.0 == b.0) {
        holders.iter().for_each(|&(_, state)| partition.mark(state));
        partition.split(|_| {});
    }
}
