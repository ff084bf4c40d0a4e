//! Sorts states and labels into columns, with the dagre crate's layered layout.
//!
//! Columns of states alternate with columns of labels, and a link gets a free lane through each
//! column that it crosses.

use std::collections::VecDeque;

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};
use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};

use super::diagram::{Diagram, Link};
use super::geometry::{Outline, Point, point};
use crate::error::{Error, Result};
use crate::limits::{Limit, Limits};

/// How far a loop rises above its state.
pub(super) const LOOP_HEIGHT: f64 = 26.0;

/// Layout takes time quadratic in the columns that links cross, so each state that the limit
/// allows pays for this many.
const CROSSINGS_PER_STATE: usize = 40;

/// Centres. Points of one column have the same `x`, which says only in what order columns stand.
pub(super) struct Placement {
    /// By state.
    pub states: Vec<Point>,
    /// By link; a loop has none.
    pub lanes: Vec<Option<Lane>>,
}

/// The way of a link from left to right, without its ends.
pub(super) struct Lane {
    pub points: Vec<Point>,
    /// Which of the points has the label.
    pub labelled: usize,
    /// Whether the link runs from right to left.
    pub is_backward: bool,
}

impl Lane {
    /// The left and the right one of a link's states.
    pub(super) fn ends(&self, source: usize, target: usize) -> [usize; 2] {
        if self.is_backward { [target, source] } else { [source, target] }
    }
}

pub(super) fn place(diagram: &Diagram, limits: &Limits) -> Result<Placement> {
    let order = reading_order(diagram);
    let ends = |link: &Link| {
        let (source, target) = (link.source.index(), link.target.index());
        if order[source] < order[target] { (source, target) } else { (target, source) }
    };
    let links = diagram.links.iter().filter(|link| !link.is_loop());
    let spans = links.map(ends).map(|(left, right)| (order[left], order[right])).collect();
    let needed = crossings(spans, order.len()).div_ceil(CROSSINGS_PER_STATE);
    if needed > limits.picture_states {
        let option = Limit::PictureStates.option();
        return Err(Error::unsupported(
            format!("a picture of these {} arrows is too tangled to lay out", diagram.links.len()),
            format!(
                "write `output format = dot` for Graphviz, or allow the time with `{option} = {needed}`"
            ),
        ));
    }
    // dagre recurses once for each state of a path.
    let thread = std::thread::Builder::new().stack_size((1 << 22) + (order.len() << 14));
    std::thread::scope(|scope| {
        let layout = thread.spawn_scoped(scope, || lay_out(diagram, &order, ends))?;
        Ok(layout.join().expect("the layout of an acyclic graph does not fail"))
    })
}

/// Each state's place in an order in which links mostly run forward: strongly connected components
/// in topological order, and within each the states nearest to a start first.
fn reading_order(diagram: &Diagram) -> Vec<usize> {
    let count = diagram.nodes.len();
    let mut graph = DiGraph::<(), ()>::new();
    let nodes: Vec<NodeIndex> = (0..count).map(|_| graph.add_node(())).collect();
    // petgraph lists the newest edge first.
    for link in diagram.links.iter().rev() {
        graph.add_edge(nodes[link.source.index()], nodes[link.target.index()], ());
    }
    let mut met_at = vec![usize::MAX; count];
    let mut clock = 0;
    let mut queue: VecDeque<_> =
        nodes.iter().copied().filter(|node| diagram.nodes[node.index()].is_start).collect();
    let mut roots = nodes.iter().copied();
    while let Some(node) = queue.pop_front().or_else(|| roots.next()) {
        if met_at[node.index()] == usize::MAX {
            met_at[node.index()] = clock;
            clock += 1;
            queue.extend(graph.neighbors(node));
        }
    }
    let mut components = kosaraju_scc(&graph);
    components.iter_mut().for_each(|members| members.sort_by_key(|node| met_at[node.index()]));
    let mut order = vec![0; count];
    for (place, node) in components.iter().rev().flatten().enumerate() {
        order[node.index()] = place;
    }
    order
}

/// An upper bound on the columns of labels that links cross, given as pairs of rising numbers.
fn crossings(mut spans: Vec<(usize, usize)>, state_count: usize) -> usize {
    spans.sort_unstable();
    let mut column = vec![0; state_count];
    for &(left, right) in &spans {
        column[right] = column[right].max(column[left] + 1);
    }
    spans.iter().map(|&(left, right)| column[right] - column[left]).sum()
}

fn lay_out(
    diagram: &Diagram,
    order: &[usize],
    ends: impl Fn(&Link) -> (usize, usize),
) -> Placement {
    let options = GraphOptions { directed: true, multigraph: true, compound: false };
    let mut graph = Graph::<NodeLabel, EdgeLabel>::with_options(options);
    let mut half_heights: Vec<f64> =
        diagram.nodes.iter().map(|node| Outline::around(node).radius).collect();
    for link in diagram.links.iter().filter(|link| link.is_loop()) {
        half_heights[link.source.index()] += LOOP_HEIGHT + link.caption.height() - 12.0;
    }
    let mut states: Vec<usize> = (0..order.len()).collect();
    states.sort_by_key(|&state| order[state]);
    for state in states {
        let height = 2.0 * half_heights[state];
        let label = NodeLabel { width: 10.0, height, ..NodeLabel::default() };
        graph.set_node(state.to_string(), Some(label));
    }
    let key = |index: usize, link: &Link| {
        let (left, right) = ends(link);
        (left.to_string(), right.to_string(), index.to_string())
    };
    for (index, link) in diagram.links.iter().enumerate().filter(|(_, link)| !link.is_loop()) {
        // The lane runs through the middle of this box, and the label fills the upper half.
        let (height, labelpos) = (2.0 * link.caption.height() - 8.0, LabelPos::Center);
        let label = EdgeLabel { width: 10.0, height, labelpos, ..EdgeLabel::default() };
        let (left, right, name) = key(index, link);
        graph.set_edge(left, right, Some(label), Some(&name));
    }
    let options = LayoutOptions {
        rankdir: RankDir::LR,
        nodesep: 30.0,
        edgesep: 14.0,
        tie_keep_first: true,
        ..LayoutOptions::default()
    };
    dagre::layout(&mut graph, Some(options));

    let centre = |state: usize| {
        let node = graph.node(&state.to_string())?;
        Some(point(node.x?, node.y?))
    };
    let lane = |(index, link): (usize, &Link)| {
        let (left, right, name) = key(index, link);
        let edge = graph.edge(&left, &right, Some(&name))?;
        let inner = edge.points.get(1..edge.points.len().checked_sub(1)?)?;
        Some(Lane {
            points: inner.iter().map(|inner| point(inner.x, inner.y)).collect(),
            labelled: inner.iter().position(|inner| Some(inner.x) == edge.x)?,
            is_backward: ends(link).0 != link.source.index(),
        })
    };
    Placement {
        states: (0..order.len()).map(|state| centre(state).expect("dagre places it")).collect(),
        lanes: diagram.links.iter().enumerate().map(lane).collect(),
    }
}
