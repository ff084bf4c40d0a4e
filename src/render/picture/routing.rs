//! Draws each link as a curve.
//!
//! A link is level while it crosses a column and climbs only in the gaps between columns, so it
//! passes through no other state and no label.

use super::columns::{Column, Columns, START_ARROW};
use super::diagram::{Caption, Diagram, Glyphs};
use super::geometry::{Outline, Path, Point, Shape, point};
use super::placement::{LOOP_HEIGHT, Lane, place};
use super::ports::{Side, ports};
use super::{Sketch, check_size};
use crate::error::Result;
use crate::limits::Limits;

const MARGIN: f64 = 14.0;
/// Paths stop this far from their target, and the arrowhead fills the rest.
pub(super) const ARROWHEAD: f64 = 9.0;

/// A diagram with a place for everything.
pub(in crate::render) struct Scene {
    pub(super) diagram: Diagram,
    pub(super) size: Point,
    /// By state.
    pub(super) shapes: Vec<Shape>,
    /// By link.
    pub(super) routes: Vec<Route>,
    pub(super) start_arrows: Vec<Path>,
}

pub(super) struct Route {
    pub path: Path,
    /// The centre of the label.
    pub label: Point,
}

impl Scene {
    pub(in crate::render) fn new(sketch: &Sketch, glyphs: Glyphs, limits: &Limits) -> Result<Self> {
        check_size(sketch.states.len(), limits)?;
        let diagram = Diagram::new(sketch, glyphs);
        let placement = place(&diagram, limits)?;
        let columns = Columns::new(&diagram, &placement);
        let shapes: Vec<Shape> = std::iter::zip(&diagram.nodes, &placement.states)
            .map(|(node, &at)| Shape { centre: columns.place(at), outline: Outline::around(node) })
            .collect();
        let ports = ports(&diagram, &placement, &columns, &shapes);
        let routes = diagram.links.iter().zip(&placement.lanes).enumerate().map(|(index, pair)| {
            let (link, Some(lane)) = pair else {
                return self_loop(shapes[pair.0.source.index()], &pair.0.caption);
            };
            let [left, right] = lane.ends(link.source.index(), link.target.index());
            let end = |state: usize, side| End {
                shape: shapes[state],
                column: columns.of(placement.states[state]),
                facing: ports[&(Some(index), state, side)],
                has_arrowhead: state == link.target.index(),
            };
            route(lane, [end(left, Side::Right), end(right, Side::Left)], &link.caption, &columns)
        });
        let routes = routes.collect();
        let start_arrows = (0..shapes.len()).filter_map(|state| {
            let facing = *ports.get(&(None, state, Side::Left))?;
            let tip = shapes[state].centre + shapes[state].outline.rim(facing);
            let mut path = Path(vec![tip + facing * START_ARROW]);
            path.line_to(tip + facing * ARROWHEAD);
            Some(path)
        });
        let start_arrows = start_arrows.collect();
        Ok(Self { diagram, size: Point::default(), shapes, routes, start_arrows }.framed())
    }

    /// Moves everything into the positive quadrant, and measures it.
    fn framed(mut self) -> Self {
        let shapes = self
            .shapes
            .iter()
            .map(|shape| (shape.centre, point(shape.outline.half_width(), shape.outline.radius)));
        let labels = self.routes.iter().zip(&self.diagram.links).map(|(route, link)| {
            (route.label, point(link.caption.width(), link.caption.height()) * 0.5)
        });
        let paths = self.routes.iter().map(|route| &route.path).chain(&self.start_arrows);
        let points = paths.flat_map(|path| &path.0).map(|&at| (at, Point::default()));
        let (mut low, mut high) = (point(f64::MAX, f64::MAX), point(f64::MIN, f64::MIN));
        for (centre, half) in shapes.chain(labels).chain(points) {
            low = point(low.x.min(centre.x - half.x), low.y.min(centre.y - half.y));
            high = point(high.x.max(centre.x + half.x), high.y.max(centre.y + half.y));
        }
        let shift = point(MARGIN, MARGIN) - low;
        self.size = point((high.x + shift.x + MARGIN).ceil(), (high.y + shift.y + MARGIN).ceil());
        let centres = self.shapes.iter_mut().map(|shape| &mut shape.centre);
        let routes = self
            .routes
            .iter_mut()
            .flat_map(|route| route.path.0.iter_mut().chain([&mut route.label]));
        let arrows = self.start_arrows.iter_mut().flat_map(|path| &mut path.0);
        centres.chain(routes).chain(arrows).for_each(|at| *at = *at + shift);
        self
    }
}

/// Where a link meets a state.
struct End {
    shape: Shape,
    column: Column,
    facing: Point,
    has_arrowhead: bool,
}

impl End {
    /// The path from the state to `level`, where it arrives level.
    fn leave(&self, level: Point) -> Path {
        let Self { shape, column, facing, .. } = *self;
        let clearance = if self.has_arrowhead { ARROWHEAD } else { 0.0 };
        let start = shape.centre + shape.outline.rim(facing) + facing * clearance;
        let mut path = Path(vec![start]);
        let outward = point(facing.x.signum(), 0.0);
        let (mut from, mut direction) = (start, facing);
        // Beside a wider state, it has to be out of the column before it climbs.
        let overhang = column.half_width - shape.outline.half_width();
        if overhang > 12.0 && (level.y - start.y).abs() > 24.0 {
            from = point(column.x + outward.x * column.half_width, start.y + facing.y * 8.0);
            direction = outward;
            path.0.extend([start + facing * 8.0, from - outward * (overhang / 2.0), from]);
        }
        let reach = (level.x - from.x).abs();
        let pull = direction * (0.4 * reach);
        path.0.extend([from + pull, level - outward * (0.45 * reach), level]);
        path
    }
}

fn route(lane: &Lane, [left, right]: [End; 2], caption: &Caption, columns: &Columns) -> Route {
    // The level stretches, each from where it enters a column to where it leaves one.
    let mut levels: Vec<[Point; 2]> = Vec::new();
    for &at in &lane.points {
        let (centre, half) = (columns.place(at), point(columns.of(at).half_width, 0.0));
        match levels.last_mut() {
            Some([_, end]) if end.y == centre.y => *end = centre + half,
            _ => levels.push([centre - half, centre + half]),
        }
    }
    let mut path = left.leave(levels[0][0]);
    for (index, &[start, end]) in levels.iter().enumerate() {
        if index > 0 {
            let from = path.end();
            let pull = point((start.x - from.x) * 0.55, 0.0);
            path.0.extend([from + pull, start - pull, start]);
        }
        path.line_to(end);
    }
    let arrival = right.leave(path.end());
    path.0.extend(arrival.0.iter().rev().skip(1));
    if lane.is_backward {
        path.0.reverse();
    }
    let label =
        columns.place(lane.points[lane.labelled]) - point(0.0, caption.height() / 2.0 + 1.0);
    Route { path, label }
}

fn self_loop(Shape { centre, outline }: Shape, caption: &Caption) -> Route {
    let (out, back) = (point(-0.35, -1.0).unit(), point(0.35, -1.0).unit());
    let top = centre - point(0.0, outline.radius + LOOP_HEIGHT);
    let start = centre + out * outline.radius;
    let end = centre + back * (outline.radius + ARROWHEAD);
    let pull = point(13.0, 0.0);
    Route {
        path: Path(vec![
            start,
            start + out * 18.0,
            top - pull,
            top,
            top + pull,
            end + back * 9.0,
            end,
        ]),
        label: top - point(0.0, caption.height() / 2.0 + 1.0),
    }
}
