//! A belt or band wrapped round a wheel at the origin.

use super::input_names::*;
use crate::machines::prelude::*;

pub(super) const RADIUS: f64 = 14.0;

/// Draws the wheel, and the band over the arc `lap` anticlockwise from `start`, with that angle marked.
pub(super) fn lapped_wheel(c: &mut Canvas, radius: f64, start: f64, lap: f64, label: &str) {
    c.draw(Pen::Body, Shape::circle(ORIGIN, radius - 0.6));
    c.draw(Pen::Link, Shape::arc(ORIGIN, radius, start, lap));
    let [first, last] = [start, start + lap].map(|angle| ORIGIN + polar(radius, angle));
    c.draw(Pen::Thin, Shape::polyline([first, ORIGIN, last]));
    c.angle_arc(ORIGIN, 2.8, start, lap);
    c.label(label, Placement::on(at(0.0, 5.2)).or(Placement::outside_arc(ORIGIN, 2.8, start, lap)));
    c.dot(ORIGIN);
}

/// A band over the top of a wheel, with its `tight` end on the left and its `slack` end on the right.
pub(super) fn pulled_ends(c: &mut Canvas, lap: f64, lap_label: &str, tight: &str, slack: &str) {
    let lap = lap.clamp(0.5, 1.55 * PI);
    lapped_wheel(c, RADIUS, FRAC_PI_2 - lap / 2.0, lap, lap_label);
    // Beyond half a turn the ends converge, and must stop before they cross.
    let reach = if lap > PI { (0.85 * RADIUS * libm::tan(PI - lap / 2.0)).min(14.0) } else { 14.0 };
    for (side, label) in [(1.0, tight), (-1.0, slack)] {
        let outward = polar(1.0, FRAC_PI_2 + side * lap / 2.0);
        let leaving = ORIGIN + outward * RADIUS;
        let end = leaving + left_of(outward) * (side * reach);
        c.arrow(Pen::Link, leaving, end);
        c.label(label, Placement::near(end, 1.5, LEFT * side + DOWN * 0.3));
    }
}

/// The section of a V-belt in its groove, whose walls would meet at `apex`. Nothing is drawn for a flat belt.
/// Gives the name of the kind of belt.
pub(super) fn groove(c: &mut Canvas, given: &FigureInputs, apex: Point) -> &'static str {
    if !given.has(GROOVE_ANGLE) {
        return "flat belt";
    }
    let half = (given.si(GROOVE_ANGLE) / 2.0).clamp(0.2, 0.6);
    let wall = |side: f64, height: f64| apex + Vec2::new(side * height * libm::tan(half), height);
    let rim = |side: f64| [wall(side, 4.0), wall(side, 12.0), wall(side, 12.0) + RIGHT * (3.0 * side)];
    let foot = |side: f64| at(rim(side)[2].x, apex.y + 1.0);
    let outline = rim(1.0).into_iter().chain([foot(1.0), foot(-1.0)]).chain(rim(-1.0).into_iter().rev());
    c.section(Shape::polygon(outline));
    c.draw(Pen::Solid, Shape::polygon([wall(1.0, 6.5), wall(1.0, 11.5), wall(-1.0, 11.5), wall(-1.0, 6.5)]));
    for side in [1.0, -1.0] {
        c.line(Pen::Thin, wall(side, 12.0), wall(side, 17.0));
    }
    c.angle_arc(apex, 16.0, FRAC_PI_2 - half, 2.0 * half);
    c.label(&given.label(GROOVE_ANGLE), Placement::beside(apex + UP * 17.0, UP));
    c.label("Groove", Placement::beside(apex + UP * 0.5, DOWN));
    "V-belt"
}
