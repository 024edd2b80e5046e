//! A slider-crank, with its piston on the left so that the crank turns clockwise from inner dead centre.

use super::input_names::*;
use crate::machines::prelude::*;

const PISTON: (f64, f64) = (8.0, 5.0);

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    // Very long rods are drawn short, or the crank would be too small to label.
    let ratio = (given.si(ROD_LENGTH) / given.si(CRANK_LENGTH)).min(4.5);
    let crank = (66.0 / (1.0 + ratio)).min(18.0);
    let turned = within_turn(given.si(CRANK_ANGLE));
    let pin = ORIGIN + polar(crank, PI - turned);
    let piston = at(pin.x - leg(crank * ratio, pin.y), 0.0);
    let outside = if pin.y < 0.0 { DOWN } else { UP };

    c.draw(Pen::Body, Shape::rectangle(piston, PISTON.0, PISTON.1));
    let guide = piston - outside * (PISTON.1 / 2.0 + 0.4);
    c.ground(guide + LEFT * (7.0 * outside.y), guide + RIGHT * (7.0 * outside.y));
    c.line(Pen::Centre, piston + LEFT * 7.0, ORIGIN);
    c.angle(ORIGIN, 6.0, PI, -turned, &given.value(CRANK_ANGLE));

    let [crank_length, rod] = [CRANK_LENGTH, ROD_LENGTH].map(|name| given.value(name));
    if given.has(POINT_DISTANCE) {
        let point = pin.lerp(piston, (given.si(POINT_DISTANCE) / given.si(ROD_LENGTH)).clamp(-0.5, 1.5));
        c.draw(Pen::Link, Shape::polyline([point, piston, pin, point]));
        c.line(Pen::Link, ORIGIN, pin);
        c.dot(point);
        c.name(point, outside, "E");
        // Three lengths, an angle and four letters are too many for so flat a triangle.
        c.note(&format!("OB = {crank_length}, BP = {rod}, BE = {}", given.value(POINT_DISTANCE)));
    } else {
        c.link(ORIGIN, pin, left_of(ORIGIN - pin) * outside.y, &crank_length);
        c.link(pin, piston, outside, &rod);
    }

    c.pivot(ORIGIN, -outside);
    c.pin(pin);
    c.pin(piston);
    let speeds = given.labels(&[CRANK_SPEED, CRANK_ANGULAR_ACCELERATION]);
    c.rotation(ORIGIN, 10.0, -0.45 * outside.y, -1.0, &speeds);
    c.name(pin, pin - ORIGIN, "B");
    c.name(ORIGIN, RIGHT, "O");
    c.label(
        "P",
        Placement::near(piston, PISTON.1 / 2.0, outside).or(Placement::near(piston, PISTON.0 / 2.0 + 1.0, LEFT)),
    );

    let point = if given.has(POINT_DISTANCE) { " E is a point on the rod." } else { "" };
    format!(
        "A slider-crank. The crank OB turns clockwise about O, and its angle is measured from inner dead centre. The \
         connecting rod BP drives the piston P, which slides to the left of O on a level line through it.{point}"
    )
}
