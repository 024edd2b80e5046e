//! Shapes and lettering that brakes, clutches and dynamometers have in common.

use crate::machines::prelude::*;

/// Part of a ring about the origin, between two radii, anticlockwise from `start`.
pub(in crate::machines) fn sector(inner: f64, outer: f64, start: f64, sweep: f64) -> Shape {
    let edge = |radius, from, to| samples(from, to, 36).map(move |angle| ORIGIN + polar(radius, angle));
    Shape::polygon(edge(outer, start, start + sweep).chain(edge(inner, start + sweep, start)))
}

/// A drum about the origin that is rubbed on its inside, at `radius`.
pub(super) fn hollow_drum(c: &mut Canvas, radius: f64) {
    c.hatch(&sector(radius, radius + 1.6, 0.0, TAU));
    for edge in [radius, radius + 1.6] {
        c.draw(Pen::Outline, Shape::circle(ORIGIN, edge));
    }
}

/// Values that belong to no one line of the drawing, listed to the right of `point`.
pub(in crate::machines) fn key(c: &mut Canvas, point: Point, lines: &str) {
    c.label(lines, Placement::beside(point, RIGHT));
}

/// A [key] for a drawing whose proportions are not the problem's.
pub(super) fn schematic_key(c: &mut Canvas, point: Point, lines: &str) {
    key(c, point, &format!("{lines}\nNot to scale"));
}

/// The diameter of a wheel about the origin, measured on its `side`.
pub(in crate::machines) fn diameter(c: &mut Canvas, radius: f64, side: Vec2, gap: f64, label: &str) {
    let across = left_of(side) * radius;
    c.dimension(ORIGIN + across, ORIGIN - across, side * (radius + gap), label);
}
