//! An aeroplane in a level turn, from above and from the end where its rotor is watched. No couple is drawn.

use super::input_names::*;
use super::views::*;
use crate::machines::prelude::*;

/// The right half of the outline in plan, from nose to tail.
const HALF_PLAN: [(f64, f64); 12] = [
    (0.0, 8.6),
    (1.0, 7.6),
    (1.4, 5.6),
    (1.4, 3.4),
    (10.6, 1.8),
    (11.2, 0.8),
    (10.8, -0.4),
    (1.3, -1.0),
    (0.7, -7.0),
    (4.2, -8.0),
    (4.2, -9.4),
    (0.0, -9.6),
];

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    c.draw(Pen::Body, mirrored(HALF_PLAN));
    c.line(Pen::Link, at(-3.8, 8.0), at(3.8, 8.0));
    let hub = turn_in_plan(c, given, 10.0);

    for blade in [0.25, 0.25 + 1.0 / 3.0, 0.25 + 2.0 / 3.0].map(|share| share * TAU) {
        let edge = |spread: f64| hub + polar(ROTOR_RADIUS * 1.33, blade + spread);
        c.draw(Pen::Outline, Shape::polyline([hub]).curve_to(edge(-0.36), edge(0.36), hub));
    }
    c.draw(Pen::Body, Shape::circle(hub, 1.3));
    c.draw(Pen::Centre, Shape::circle(hub, ROTOR_RADIUS));
    let spin = spin_from_end(c, given, hub);

    let path = given.word(TURN).map_or_else(String::new, |turn| format!(", turning to its {turn}"));
    format!("Plan of an aeroplane{path}, and an end view of its propeller{spin}.")
}
