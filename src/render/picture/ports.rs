//! Chooses the points at which links meet a state.

use std::collections::BTreeMap;

use super::columns::Columns;
use super::diagram::Diagram;
use super::geometry::{Point, Shape, point};
use super::placement::Placement;

/// The sine of the steepest angle at which a link meets a state.
const STEEPEST: f64 = 0.8;

/// The side of a state on which a link meets it.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Side {
    Left,
    Right,
}

/// For each link (`None` is a start arrow) at each state, the direction from the state in which
/// it lies. They are spread out, so that an arrowhead never seems to belong to another link.
pub(super) fn ports(
    diagram: &Diagram,
    placement: &Placement,
    columns: &Columns,
    shapes: &[Shape],
) -> BTreeMap<(Option<usize>, usize, Side), Point> {
    let mut sides = BTreeMap::<(usize, Side), Vec<(f64, Option<usize>)>>::new();
    for (index, (link, lane)) in diagram.links.iter().zip(&placement.lanes).enumerate() {
        let Some(lane) = lane else { continue };
        let [left, right] = lane.ends(link.source.index(), link.target.index());
        let (first, last) = (lane.points[0], lane.points[lane.points.len() - 1]);
        for (state, side, next) in [(left, Side::Right, first), (right, Side::Left, last)] {
            let Shape { centre, outline } = shapes[state];
            let way = columns.place(next) - centre;
            let reach = way.x.abs() - outline.stretch - columns.of(next).half_width;
            let sine = point(0.75 * reach, way.y).unit().y;
            sides.entry((state, side)).or_default().push((sine, Some(index)));
        }
    }
    for (state, _) in diagram.nodes.iter().enumerate().filter(|(_, node)| node.is_start) {
        sides.entry((state, Side::Left)).or_default().push((0.0, None));
    }
    let mut ports = BTreeMap::new();
    for ((state, side), mut ends) in sides {
        ends.sort_by(|a, b| a.0.total_cmp(&b.0));
        let sines = spread(ends.iter().map(|(sine, _)| *sine).collect());
        for ((_, link), sine) in ends.into_iter().zip(sines) {
            let cosine = (1.0 - sine * sine).sqrt();
            let x = if side == Side::Left { -cosine } else { cosine };
            ports.insert((link, state, side), point(x, sine));
        }
    }
    ports
}

/// Pushes sorted sines apart: the mean of pushing them all down and pushing them all up.
fn spread(sines: Vec<f64>) -> Vec<f64> {
    let last = sines.len() - 1;
    let step = (2.0 * STEEPEST / last.max(1) as f64).min(0.36);
    let room = |index: usize, sine: f64| {
        sine.max(index as f64 * step - STEEPEST).min(STEEPEST - (last - index) as f64 * step)
    };
    let mut down: Vec<f64> = sines.iter().enumerate().map(|(at, &sine)| room(at, sine)).collect();
    let mut up = down.clone();
    for index in 1..=last {
        down[index] = down[index].max(down[index - 1] + step);
        up[last - index] = up[last - index].min(up[last - index + 1] - step);
    }
    down.iter().zip(up).map(|(down, up)| (down + up) / 2.0).collect()
}
