//! Removes the nodes of a file that turned out not to be states, such as the origin of a start arrow.

use super::{Color, Edge, Lists, Names, StateId};

/// The parts of a graph that may still hold nodes which are not states.
pub(super) struct Nodes {
    pub rows: Lists<Edge>,
    pub colors: Vec<Color>,
    pub starts: Vec<StateId>,
}

impl Nodes {
    /// Removes sorted, distinct nodes in place and returns the names of those that stay.
    pub(super) fn remove(&mut self, nodes: &[StateId], names: &Names) -> Names {
        let renumbered = |node| renumbered(nodes, node);
        let kept =
            (0..self.colors.len()).map(StateId::new).filter(|&node| renumbered(node).is_some());
        let (old_offsets, mut edges) = std::mem::take(&mut self.rows).into_parts();
        let (mut offsets, mut end) = (vec![0], 0);
        for node in kept.clone() {
            for at in old_offsets[node.index()] as usize..old_offsets[node.index() + 1] as usize {
                if let Some(target) = renumbered(edges[at].target) {
                    edges[end] = Edge { target, ..edges[at] };
                    end += 1;
                }
            }
            offsets.push(end as u32);
        }
        edges.truncate(end);
        self.rows = Lists::from_parts(offsets, edges);
        self.colors = kept.clone().map(|node| self.colors[node.index()]).collect();
        self.starts = self.starts.iter().filter_map(|&node| renumbered(node)).collect();
        names.select(kept)
    }
}

/// The number of a node once the sorted nodes of `removed` are gone.
pub(super) fn renumbered(removed: &[StateId], node: StateId) -> Option<StateId> {
    removed.binary_search(&node).err().map(|gone| StateId::new(node.index() - gone))
}
