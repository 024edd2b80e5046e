//! A car in a correct turn. The proportions are fixed, since true angles could be measured and a true centre would be
//! off the sheet.

use super::axle::road_wheel;
use super::input_names::*;
use crate::machines::prelude::*;

const DRAWN_WHEELBASE: f64 = 29.0;
const HALF_BEAM: f64 = 9.0;
/// The middle of the rear axle is the origin.
const CENTRE: Point = at(-54.0, 0.0);
const DRAWN_WHEEL_DIAMETER: f64 = 8.5;

pub(super) fn of_given_radius(c: &mut Canvas, given: &FigureInputs) -> String {
    draw(c, given, &given.label(TURNING_RADIUS), "$θ$")
}

pub(super) fn of_given_lock(c: &mut Canvas, given: &FigureInputs) -> String {
    draw(c, given, "$R$", &given.label(INNER_WHEEL_ANGLE))
}

fn draw(c: &mut Canvas, given: &FigureInputs, radius: &str, inner_lock: &str) -> String {
    let stub = if given.si(TRACK) > given.si(KINGPIN_DISTANCE) { 4.0 } else { 0.0 };
    let [left, right] = [-HALF_BEAM, HALF_BEAM].map(|x| at(x, DRAWN_WHEELBASE));
    let rear = [-1.0, 1.0].map(|side| at(side * (HALF_BEAM + stub), 0.0));
    c.line(Pen::Link, left, right);
    c.line(Pen::Link, rear[0], rear[1]);
    c.line(Pen::Link, ORIGIN, left.midpoint(right));
    c.line(Pen::Centre, CENTRE, rear[0]);
    for (kingpin, rear_hub, arc, label) in [(left, rear[0], 35.0, inner_lock), (right, rear[1], 22.0, "$φ$")] {
        let lock = angle_of(kingpin - CENTRE);
        let hub = kingpin + polar(f64::copysign(stub, kingpin.x), lock);
        c.line(Pen::Centre, CENTRE, kingpin);
        c.line(Pen::Link, kingpin, hub);
        road_wheel(c, hub, lock, DRAWN_WHEEL_DIAMETER);
        road_wheel(c, rear_hub, 0.0, DRAWN_WHEEL_DIAMETER);
        c.pin(kingpin);
        c.angle_arc(CENTRE, arc, 0.0, lock);
        c.label(label, Placement::outside_arc(CENTRE, arc, 0.0, 0.4));
    }
    c.dot(CENTRE);
    c.name(CENTRE, LEFT, "O");
    c.dimension(left, right, UP * 8.0, &given.label(KINGPIN_DISTANCE));
    c.dimension(rear[1] + RIGHT, right, RIGHT * 8.0, &given.label(WHEELBASE));
    let [inner, outer] = rear.map(|hub| hub + DOWN * (DRAWN_WHEEL_DIAMETER / 2.0));
    c.dimension(inner, outer, DOWN * 5.0, &given.label(TRACK));
    c.dimension(CENTRE, ORIGIN, DOWN * 5.5, radius);
    c.label("Not to scale", Placement::on(at(CENTRE.x + 8.0, DRAWN_WHEELBASE)));
    "Plan of a car in a left turn. The axes of both front wheels meet the line of the rear axle at O, the centre of the \
     turn. The turning radius is measured from O to the middle of the rear axle."
        .to_owned()
}
