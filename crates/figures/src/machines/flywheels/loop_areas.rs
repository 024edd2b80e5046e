//! A turning moment diagram, with the area of each loop. The points of greatest and least energy are not marked.

use super::input_names::*;
use super::turning_moment::sketch_axes;
use crate::machines::prelude::*;

const TALLEST: f64 = 10.0;
/// From the mean line down to the axis.
const MEAN: f64 = 16.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let loops = given.items(LOOP_AREAS);
    // Width and height both go as the root of the area, but no loop is too small to see.
    let sizes: Vec<_> = shares(loops.iter().map(|area| area.si)).iter().map(|share| share.sqrt().max(0.3)).collect();
    let length = (10.0 * loops.len() as f64).clamp(50.0, 95.0);
    let unit_width = length / sizes.iter().sum::<f64>();

    let mut start = ORIGIN;
    for (area, size) in loops.iter().zip(sizes) {
        let side = if area.si < 0.0 { DOWN } else { UP };
        let peak = side * if area.si == 0.0 { 0.0 } else { TALLEST * size };
        let end = start + RIGHT * (unit_width * size);
        // Handles at 4/3 of the height bring the curve just to it.
        let handle = |share| start.lerp(end, share) + peak * (4.0 / 3.0);
        let curve = Shape::polyline([start]).curve_to(handle(0.36), handle(0.64), end);
        c.draw(Pen::Outline, curve.clone());
        c.hatch(&curve.closed());
        c.label(&area.value, Placement::near(start.midpoint(end) + peak, 0.0, side));
        start = end;
    }

    c.line(Pen::Thin, ORIGIN, at(length + 2.0, 0.0));
    c.label("Mean\ntorque", Placement::beside(at(length + 2.0, 0.0), RIGHT));
    sketch_axes(c, at(0.0, -MEAN), length + 6.0, MEAN + TALLEST + 6.0, ["Crank angle", "Turning moment"]);
    let [torque, angle] = [TORQUE_SCALE, ANGLE_SCALE].map(|name| given.value(name));
    c.note(&format!("Sketch of a drawing with scales of {torque} and {angle}"));

    "Turning moment against crank angle over one cycle. The curve makes loops about the line of mean torque, \
     above it where the area is positive and below it where it is negative."
        .to_owned()
}
