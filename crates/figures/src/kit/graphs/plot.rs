//! Graphs. Their points are `(x, y)` in the units of the axes.

use kurbo::Rect;

use crate::kit::labels::LabelText;
use crate::kit::*;

const TICK: f64 = 1.0;

/// Evenly spaced numbers from `from` to `to`, both included.
pub(crate) fn samples(from: f64, to: f64, steps: u32) -> impl Iterator<Item = f64> + Clone {
    (0..=steps).map(move |i| from + (to - from) * f64::from(i) / f64::from(steps))
}

pub(crate) struct Plot {
    pub x: Axis,
    pub y: Axis,
    area: Rect,
}

impl Plot {
    /// Draws axes of 66 by 36 mm, with their corner at the origin.
    pub fn new(c: &mut Canvas, x: Axis, y: Axis) -> Self {
        Self::placed(c, ORIGIN, (66.0, 36.0), x, y)
    }

    /// Draws axes of any size, for several plots on one sheet.
    pub fn placed(c: &mut Canvas, corner: Point, size: (f64, f64), x: Axis, y: Axis) -> Self {
        let plot = Self { x, y, area: Rect::from_origin_size(corner, size) };
        let right = corner + RIGHT * size.0;
        let top = corner + UP * size.1;
        c.draw(Pen::Thin, Shape::polyline([top, corner, right]));
        let mut tick = |foot: Point, outward: Vec2, number: &str| {
            c.line(Pen::Thin, foot, foot + outward * TICK);
            c.label_if_room(number, Placement::beside(foot + outward * TICK, outward));
        };
        let mut widest = 0.0_f64;
        for (value, number) in plot.y.ticks() {
            tick(plot.at((plot.x.low, value)), LEFT, &number);
            widest = widest.max(LabelText::parse(&number).map_or(0.0, |text| 2.0 * text.half_size().x));
        }
        for (value, number) in plot.x.ticks() {
            tick(plot.at((value, plot.y.low)), DOWN, &number);
        }
        c.label(&plot.x.title, Placement::beside(corner.midpoint(right) + DOWN * (TICK + 3.9), DOWN));
        c.label(&plot.y.title, Placement::beside(corner.midpoint(top) + LEFT * (TICK + widest + 1.2), LEFT).upright());
        if plot.y.low < 0.0 && plot.y.high > 0.0 {
            c.line(Pen::Thin, plot.at((plot.x.low, 0.0)), plot.at((plot.x.high, 0.0)));
        }
        plot
    }

    /// Where a point is on the sheet. One out of range is brought to the edge.
    pub fn at(&self, (x, y): (f64, f64)) -> Point {
        let across = self.x.share(x).clamp(0.0, 1.0);
        let up = self.y.share(y).clamp(0.0, 1.0);
        at(self.area.x0 + across * self.area.width(), self.area.y0 + up * self.area.height())
    }

    /// Joins the points with straight lines. It breaks where it leaves the top or the bottom, and at a NaN.
    pub fn curve(&self, c: &mut Canvas, pen: Pen, points: &[(f64, f64)]) {
        let mut runs: Vec<Vec<Point>> = Vec::new();
        for [from, to] in points.windows(2).filter_map(|pair| self.within_range(pair[0], pair[1])) {
            match runs.last_mut() {
                Some(run) if run.last().is_some_and(|end| end.distance(from) < 1e-6) => run.push(to),
                _ => runs.push(vec![from, to]),
            }
        }
        for run in runs {
            c.draw(pen, Shape::polyline(run));
        }
    }

    /// The part of a straight line that lies between the top and the bottom.
    fn within_range(&self, from: (f64, f64), to: (f64, f64)) -> Option<[Point; 2]> {
        let [start, end] = [from, to].map(|(_, y)| self.y.share(y));
        if !(from.0 + to.0 + start + end).is_finite() || start.min(end) > 1.0 + 1e-9 || start.max(end) < -1e-9 {
            return None;
        }
        let cut = |(x, y): (f64, f64), share: f64| {
            let excess = share - share.clamp(0.0, 1.0);
            self.at((if excess.abs() > 1e-9 { x - excess * (to.0 - from.0) / (end - start) } else { x }, y))
        };
        Some([cut(from, start), cut(to, end)])
    }

    /// Hatches the area between a curve and the height `level`.
    pub fn shade(&self, c: &mut Canvas, points: &[(f64, f64)], level: f64) {
        let (Some(first), Some(last)) = (points.first(), points.last()) else { return };
        let outline = points.iter().copied().chain([(last.0, level), (first.0, level)]);
        c.hatch(&Shape::polygon(outline.map(|point| self.at(point)).filter(|point| point.is_finite())));
    }

    /// A dot, labelled on the side `toward` if there is room.
    pub fn dot(&self, c: &mut Canvas, point: (f64, f64), toward: Vec2, label: &str) {
        c.dot(self.at(point));
        c.name(self.at(point), toward, label);
    }

    /// A [dot](Self::dot) with dashed lines to both axes.
    pub fn mark(&self, c: &mut Canvas, (x, y): (f64, f64), toward: Vec2, label: &str) {
        c.draw(Pen::Dashed, Shape::polyline([(self.x.low, y), (x, y), (x, self.y.low)].map(|point| self.at(point))));
        self.dot(c, (x, y), toward, label);
    }

    /// A dashed level line, labelled at its right end.
    pub fn level(&self, c: &mut Canvas, y: f64, label: &str) {
        let end = self.at((self.x.high, y));
        c.line(Pen::Dashed, self.at((self.x.low, y)), end);
        c.label(label, Placement::beside(end, RIGHT).or(Placement::near(end, 1.0, RIGHT)));
    }

    /// A chain line up the plot, labelled at its top.
    pub fn upright(&self, c: &mut Canvas, x: f64, label: &str) {
        let top = self.at((x, self.y.high));
        c.line(Pen::Centre, self.at((x, self.y.low)), top);
        c.label(label, Placement::near(top, 0.0, UP));
    }
}
