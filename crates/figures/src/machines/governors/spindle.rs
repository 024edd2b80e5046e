//! What every governor has: an upright spindle on the line x = 0, a sleeve and balls.

use crate::machines::prelude::*;

pub(super) const BALL_RADIUS: f64 = 3.0;
/// A smaller offset of a pivot is drawn this large, so that it shows.
const LEAST_OFFSET: f64 = 2.4;

/// The same point on the other side of the spindle.
pub(super) fn mirror(point: Point) -> Point {
    at(-point.x, point.y)
}

/// A pivot that is either on the axis or clearly off it.
pub(super) fn clear_of_axis(pivot: Point) -> Point {
    if pivot.x == 0.0 { pivot } else { at(pivot.x.abs().max(LEAST_OFFSET).copysign(pivot.x), pivot.y) }
}

pub(super) fn spindle(c: &mut Canvas, bottom: f64, top: f64) {
    c.shaft(at(0.0, bottom), at(0.0, top), &[]);
}

/// The spindle, with a head that carries the pivot `top` and a sleeve that carries the pin `foot`. Gives its lower end.
pub(super) fn head_and_sleeve(c: &mut Canvas, top: Point, foot: Point, load: &str) -> Point {
    let base = at(0.0, foot.y - 4.5);
    spindle(c, base.y, top.y);
    c.line(Pen::Centre, at(0.0, top.y + 4.0), at(0.0, top.y + 1.5));
    c.block(at(0.0, top.y), RIGHT, 2.0 * top.x.abs() + 3.6, 3.0);
    let width = (2.0 * foot.x.abs() + 3.6).max(8.0);
    c.block(at(0.0, foot.y), RIGHT, width, 3.6);
    let side = at(-width / 2.0, foot.y);
    c.label(load, Placement::beside(side, LEFT).or(Placement::beside(side + LEFT * 2.0, LEFT)));
    base
}

/// A pin at each point, and its twin across the spindle.
pub(super) fn pins(c: &mut Canvas, points: &[Point]) {
    for &point in points {
        c.pin(point);
        if point.x != 0.0 {
            c.pin(mirror(point));
        }
    }
}

/// A line through the points, and its twin across the spindle.
pub(super) fn on_both_sides(c: &mut Canvas, pen: Pen, points: &[Point]) {
    c.draw(pen, Shape::polyline(points.iter().copied()));
    c.draw(pen, Shape::polyline(points.iter().copied().map(mirror)));
}

/// Both balls, with the label beside the left one.
pub(super) fn balls(c: &mut Canvas, right: Point, label: &str) {
    c.ball(mirror(right), BALL_RADIUS, LEFT, label);
    c.ball(right, BALL_RADIUS, RIGHT, "");
}

/// Another position of an arm, with a ball or a pin of this `radius` at its end.
pub(super) fn dashed_arm(c: &mut Canvas, pivot: Point, end: Point, radius: f64) {
    c.line(Pen::Dashed, pivot, end - unit(end - pivot) * radius);
    c.draw(Pen::Dashed, Shape::circle(end, radius));
}
