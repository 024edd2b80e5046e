//! A running machine on its mounting.

use super::input_names::*;
use super::single_degree::{self, EITHER_DAMPING, TOP, UNDERSIDE};
use crate::machines::prelude::*;

const CASING_RADIUS: f64 = 8.0;

/// The round casing of a rotor, on a bed whose top is at `bed`. It returns the axis.
fn casing(c: &mut Canvas, given: &FigureInputs, bed: Point) -> Point {
    let axis = bed + UP * (CASING_RADIUS + 1.0);
    c.draw(Pen::Body, Shape::polygon([bed + LEFT * 7.5, axis + LEFT * 4.0, axis + RIGHT * 4.0, bed + RIGHT * 7.5]));
    c.draw(Pen::Body, Shape::circle(axis, CASING_RADIUS));
    c.rotation(axis, CASING_RADIUS + 2.0, 0.8 * PI, 1.0, &given.label(SPEED));
    axis
}

pub(super) fn unbalanced(c: &mut Canvas, given: &FigureInputs) -> String {
    let system = single_degree::draw(c, given, EITHER_DAMPING);
    let axis = casing(c, given, TOP);
    let arm = polar(5.4, 0.6);
    c.line(Pen::Outline, axis, axis + arm);
    c.pin(axis);
    c.draw(Pen::Solid, Shape::circle(axis + arm, 1.4));
    c.label("$e$", Placement::on(axis + arm * 0.35 + left_of(unit(arm)) * 2.6));
    let leader = axis + arm;
    let end = axis + arm * 2.0;
    c.line(Pen::Thin, leader, end);
    c.label(&given.labels(&[UNBALANCED_MASS, ECCENTRICITY]), Placement::beside(end, RIGHT));
    format!("{system} It is a machine, of whose mass a part turns off centre.")
}

pub(super) fn isolated(c: &mut Canvas, given: &FigureInputs) -> String {
    // Springs stand in rows, so two are seen from the side however many there are.
    let springs: &[f64] = if given.si(SPRINGS) > 1.0 { &[-13.0, 13.0] } else { &[0.0] };
    let bed = single_degree::mass(c, given, at(0.0, UNDERSIDE + 4.5), 34.0);
    let axis = casing(c, given, bed);
    c.pin(axis);
    c.ground(at(-21.0, 0.0), at(21.0, 0.0));
    for &x in springs {
        c.spring(at(x, 0.0), at(x, UNDERSIDE), LEFT, "");
    }
    if springs.len() > 1 {
        c.label(&format!("{} springs", given.value(SPRINGS)), Placement::beside(at(-15.5, UNDERSIDE / 2.0), LEFT));
    }
    if given.has(DAMPING_RATIO) {
        let x = if springs.len() > 1 { -7.0 } else { 11.0 };
        c.dashpot(at(x, 0.0), at(x, UNDERSIDE), RIGHT, &given.label(DAMPING_RATIO));
    }
    let mounting = if given.has(DAMPING_RATIO) { "a damped spring mounting" } else { "a spring mounting" };
    format!("A rotating machine stands on {mounting}, on a fixed floor.")
}
