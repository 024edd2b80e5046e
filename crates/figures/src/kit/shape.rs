//! Outlines, before a pen is chosen for them.

use kurbo::{BezPath, ParamCurve, PathSeg};

use super::geometry::*;

#[derive(Clone)]
pub(crate) struct Shape(pub(super) BezPath);

impl Shape {
    pub fn line(from: Point, to: Point) -> Self {
        Self::polyline([from, to])
    }

    pub fn polyline(points: impl IntoIterator<Item = Point>) -> Self {
        let mut path = BezPath::new();
        for (i, point) in points.into_iter().enumerate() {
            if i == 0 { path.move_to(point) } else { path.line_to(point) }
        }
        Self(path)
    }

    pub fn polygon(points: impl IntoIterator<Item = Point>) -> Self {
        Self::polyline(points).closed()
    }

    pub fn rectangle(centre: Point, width: f64, height: f64) -> Self {
        let corners = [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)];
        Self::polygon(corners.map(|(x, y)| centre + Vec2::new(x * width, y * height)))
    }

    /// A rectangle at any slope, whose centre line runs between the two points.
    pub fn bar(from: Point, to: Point, width: f64) -> Self {
        let across = left_of(unit(to - from)) * (width / 2.0);
        Self::polygon([from - across, to - across, to + across, from + across])
    }

    pub fn circle(centre: Point, radius: f64) -> Self {
        Self::arc(centre, radius, 0.0, TAU).closed()
    }

    /// Runs anticlockwise from the angle `start` through `sweep`, or clockwise if that is negative.
    pub fn arc(centre: Point, radius: f64, start: f64, sweep: f64) -> Self {
        let pieces = (sweep.abs() / FRAC_PI_2).ceil().clamp(1.0, 4.0);
        let step = sweep / pieces;
        let handle = 4.0 / 3.0 * libm::tan(step / 4.0);
        let mut arc = Self::polyline([centre + polar(radius, start)]);
        for piece in 0..pieces as u8 {
            let [from, to] = [piece, piece + 1].map(|i| polar(radius, start + step * f64::from(i)));
            let leaving = from + left_of(from) * handle;
            let arriving = to - left_of(to) * handle;
            arc = arc.curve_to(centre + leaving, centre + arriving, centre + to);
        }
        arc
    }

    /// Carries on with a cubic Bézier curve.
    pub fn curve_to(mut self, leaving: Point, arriving: Point, end: Point) -> Self {
        self.0.curve_to(leaving, arriving, end);
        self
    }

    /// Joins its end to its start.
    pub fn closed(mut self) -> Self {
        if !self.0.elements().is_empty() {
            self.0.close_path();
        }
        self
    }

    /// Straight pieces that follow it closely enough to keep labels and hatching in their places.
    pub(super) fn edges(&self) -> Vec<[Point; 2]> {
        let pieces = |segment: PathSeg| {
            let count = if matches!(segment, PathSeg::Line(_)) { 1 } else { 8 };
            (0..count).map(move |i| [i, i + 1].map(|end| segment.eval(f64::from(end) / f64::from(count))))
        };
        self.0.segments().flat_map(pieces).collect()
    }
}
