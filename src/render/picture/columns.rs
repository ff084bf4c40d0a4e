//! Spaces the columns of states and labels, so that the links between them have room to climb.

use std::collections::BTreeMap;

use super::diagram::Diagram;
use super::geometry::{Outline, Point, point};
use super::placement::Placement;

/// The length of the arrow into a start state, and so the least gap between columns.
pub(super) const START_ARROW: f64 = 28.0;

#[derive(Clone, Copy, Default)]
pub(super) struct Column {
    pub x: f64,
    pub half_width: f64,
    /// The most that a link climbs or falls on its way here from the column before.
    climb: f64,
}

/// The columns, by the `x` that the placement gave them.
#[derive(Default)]
pub(super) struct Columns(BTreeMap<i64, Column>);

impl Columns {
    pub(super) fn new(diagram: &Diagram, placement: &Placement) -> Self {
        let mut columns = Self::default();
        for (node, &at) in diagram.nodes.iter().zip(&placement.states) {
            columns.widen(at, Outline::around(node).half_width());
        }
        for (link, lane) in diagram.links.iter().zip(&placement.lanes) {
            let Some(lane) = lane else {
                columns.widen(placement.states[link.source.index()], link.caption.width() / 2.0);
                continue;
            };
            columns.widen(lane.points[lane.labelled], link.caption.width() / 2.0);
            let [mut previous, right] = lane
                .ends(link.source.index(), link.target.index())
                .map(|state| placement.states[state]);
            for &at in lane.points.iter().chain([&right]) {
                let column = columns.entry(at);
                column.climb = column.climb.max((at.y - previous.y).abs());
                previous = at;
            }
        }
        let mut edge = 0.0;
        for column in columns.0.values_mut() {
            let gap = (22.0 + 0.2 * column.climb).clamp(START_ARROW, 240.0);
            column.x = edge + gap + column.half_width;
            edge = column.x + column.half_width;
        }
        columns
    }

    fn entry(&mut self, at: Point) -> &mut Column {
        self.0.entry(at.x.round() as i64).or_default()
    }

    fn widen(&mut self, at: Point, half_width: f64) {
        let column = self.entry(at);
        column.half_width = column.half_width.max(half_width);
    }

    pub(super) fn of(&self, at: Point) -> Column {
        self.0[&(at.x.round() as i64)]
    }

    pub(super) fn place(&self, at: Point) -> Point {
        point(self.of(at).x, at.y)
    }
}
