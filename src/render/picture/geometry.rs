//! Points, curves and the outline of a state, in pixels, with y growing downwards.

use std::ops::{Add, Mul, Sub};

use super::diagram::Node;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Point {
    pub x: f64,
    pub y: f64,
}

pub(super) const fn point(x: f64, y: f64) -> Point {
    Point { x, y }
}

impl Point {
    /// Exact on every platform, which `hypot` is not.
    pub(super) fn length(self) -> f64 {
        (self.x * self.x + self.y * self.y).sqrt()
    }

    pub(super) fn unit(self) -> Self {
        self * (1.0 / self.length().max(f64::EPSILON))
    }
}

impl Add for Point {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        point(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;

    fn sub(self, other: Self) -> Self {
        point(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;

    fn mul(self, factor: f64) -> Self {
        point(self.x * factor, self.y * factor)
    }
}

/// Cubic Bézier curves end to end: a first point, then two control points and an end for each.
#[derive(Clone, Debug, Default)]
pub(super) struct Path(pub Vec<Point>);

impl Path {
    pub(super) fn curves(&self) -> impl Iterator<Item = &[Point]> {
        self.0[1..].chunks(3)
    }

    pub(super) fn end(&self) -> Point {
        self.0[self.0.len() - 1]
    }

    /// The direction in which it arrives.
    pub(super) fn heading(&self) -> Point {
        (self.end() - self.0[self.0.len() - 2]).unit()
    }

    pub(super) fn line_to(&mut self, end: Point) {
        let start = self.end();
        let third = (end - start) * (1.0 / 3.0);
        self.0.extend([start + third, end - third, end]);
    }
}

/// A circle, or for a long name two half circles with a straight piece between them.
#[derive(Clone, Copy, Debug)]
pub(super) struct Outline {
    pub radius: f64,
    /// Half the length of the straight piece.
    pub stretch: f64,
}

impl Outline {
    /// The distance between the two rings of an accepting state.
    pub(super) const RING: f64 = 4.0;

    pub(super) fn around(node: &Node) -> Self {
        const LEAST_RADIUS: f64 = 22.0;
        const WIDEST_CIRCLE: f64 = 31.0;
        let half = point(node.caption.width(), node.caption.height()) * 0.5;
        let padding = 3.0 + if node.is_ringed { Self::RING } else { 0.0 };
        let circle = (half.length() + padding).max(LEAST_RADIUS);
        if circle <= WIDEST_CIRCLE {
            return Self { radius: circle.ceil(), stretch: 0.0 };
        }
        let radius = (half.y + padding + 4.0).max(LEAST_RADIUS).ceil();
        let inner = radius - padding;
        let stretch = half.x - (inner * inner - half.y * half.y).sqrt();
        Self { radius, stretch: stretch.max(0.0).ceil() }
    }

    pub(super) fn half_width(self) -> f64 {
        self.radius + self.stretch
    }

    /// The point of either half circle that faces `direction`, from the centre of the state.
    pub(super) fn rim(self, direction: Point) -> Point {
        point(self.stretch.copysign(direction.x), 0.0) + direction * self.radius
    }
}

/// An outline in its place.
#[derive(Clone, Copy)]
pub(super) struct Shape {
    pub centre: Point,
    pub outline: Outline,
}
