//! A four-bar ABCD that drives a slider through a rod, from a pin E on its rocker or on its coupler.

use super::four_bar::rocker_pin;
use super::input_names::*;
use super::sketch::*;
use crate::machines::prelude::*;

/// Whether the pin E of a six-bar is anywhere but at C.
pub(super) fn has_arm(given: &FigureInputs) -> bool {
    given.has(ARM_LENGTH) || given.has(ARM_ANGLE)
}

pub(super) fn six_bar(c: &mut Canvas, given: &FigureInputs) -> String {
    let [b, pin_c, d] = chain(given);
    let arm = given.si(if given.has(ARM_LENGTH) { ARM_LENGTH } else { ROCKER_LENGTH });
    let e = d + polar(arm, angle_of(pin_c - d) + given.si(ARM_ANGLE));
    let (mut sketch, [_, _, pin_c, d, e, s]) = begin(c, given, [b, pin_c, d, e]);
    sketch.list("DE", ARM_LENGTH);
    if has_arm(given) {
        carry(&mut sketch, given, [d, pin_c, e], ("Angle CDE", ARM_ANGLE));
    }
    sketch.bar(e, s, "ES", ROD_LENGTH);
    sketch.pin(pin_c, if has_arm(given) { "C" } else { "C, E" });
    sketch.stated_slider(s, e, "S");
    sketch.accelerating_drive(ORIGIN);
    sketch.finish();
    format!("{} A rod from the pin E on the rocker drives the slider S along a straight guide.", scene(given))
}

pub(super) fn coupler_ram(c: &mut Canvas, given: &FigureInputs) -> String {
    let [b, pin_c, d] = chain(given);
    let reach = given.si(POINT_DISTANCE) / given.si(COUPLER_LENGTH) * b.distance(pin_c);
    let e = b + polar(reach, angle_of(pin_c - b) + given.si(POINT_ANGLE));
    let (mut sketch, [_, b, pin_c, _, e, r]) = begin(c, given, [b, pin_c, d, e]);
    sketch.list("BE", POINT_DISTANCE);
    carry(&mut sketch, given, [b, pin_c, e], ("Angle CBE", POINT_ANGLE));
    sketch.bar(e, r, "ER", ROD_LENGTH);
    sketch.pin(pin_c, "C");
    sketch.stated_slider(r, e, "R");
    sketch.accelerating_drive(ORIGIN);
    sketch.finish();
    format!("{} A rod from the pin E on the coupler drives the ram R along a straight guide.", scene(given))
}

/// B, C and D in metres. A short crank is made longer, to leave room for its labels.
fn chain(given: &FigureInputs) -> [Point; 3] {
    let d = at(given.si(ROCKER_PIVOT_X), given.si(ROCKER_PIVOT_Y));
    let crank = given.si(CRANK_LENGTH).max(0.4 * given.si(COUPLER_LENGTH));
    [ORIGIN + polar(crank, given.si(CRANK_ANGLE)), rocker_pin(given, d), d]
}

/// Draws the four-bar, but for the pin C. Gives A, B, C, D, E and the slider on paper.
fn begin<'a>(c: &'a mut Canvas, given: &'a FigureInputs<'a>, [b, pin_c, d, e]: [Point; 4]) -> (Sketch<'a>, [Point; 6]) {
    // Dimensions take some of the height, and a sloping one takes most.
    let height = if is_guide_sloping(given) {
        30.0
    } else if given.has(ROCKER_PIVOT_Y) {
        36.0
    } else {
        42.0
    };
    let points = fit([ORIGIN, b, pin_c, d, e, stated_slider_at(given, e, ROD_LENGTH)], 64.0, height);
    let [a, b, pin_c, d, _, slider] = points;
    let mut sketch = Sketch::new(c, given, &points);
    sketch.bar(a, b, "AB", CRANK_LENGTH);
    sketch.bar(b, pin_c, "BC", COUPLER_LENGTH);
    sketch.bar(d, pin_c, "DC", ROCKER_LENGTH);
    sketch.pivot(a, b, "A");
    sketch.pin(b, "B");
    sketch.pivot(d, pin_c, "D");
    if given.has(ROCKER_PIVOT_Y) {
        sketch.distance(a, d, if slider.y < d.y.min(0.0) { UP } else { DOWN }, ROCKER_PIVOT_X);
        sketch.distance(a, d, RIGHT, ROCKER_PIVOT_Y);
    } else {
        sketch.c.line(Pen::Centre, a, d);
        sketch.list("AD", ROCKER_PIVOT_X);
    }
    (sketch, points)
}

/// The pin `e` on the link from `base` to `tip`. Off that line, it makes the link a plate.
fn carry(sketch: &mut Sketch, given: &FigureInputs, [base, tip, e]: [Point; 3], (name, angle): (&str, InputName)) {
    sketch.c.line(Pen::Link, base, e);
    if given.has(angle) {
        sketch.c.line(Pen::Link, tip, e);
        sketch.c.hatch(&Shape::polygon([base, tip, e]));
        sketch.list(name, angle);
    }
    sketch.pin(e, "E");
}

fn scene(given: &FigureInputs) -> String {
    let side = if given.is(ASSEMBLY, "crossed") { "right" } else { "left" };
    format!(
        "A four-bar chain ABCD with fixed pivots at A and D. The crank AB turns {}, and its angle is measured \
         anticlockwise from the horizontal. C lies to the {side} of the line from B to D.",
        sense_name(given.si(CRANK_SPEED))
    )
}
