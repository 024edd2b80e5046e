//! A motorcycle and its rider seen along the road, with the centre of the curve to the left.

use super::input_names::*;
use super::vehicle::{curve, reactive_couple, running_gear};
use crate::machines::prelude::*;

/// The heel is an answer, so the question's figure always has this one.
const DRAWN_HEEL: f64 = 0.4;
const HEIGHT: f64 = 20.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let is_heeled = given.has(VEHICLE_MASS) && given.has(CG_HEIGHT);
    let heel = if is_heeled { DRAWN_HEEL } else { 0.0 };
    let centre = machine(c, heel);
    c.ground(at(-14.0, 0.0), at(14.0, 0.0));
    if is_heeled {
        let up = polar(1.0, FRAC_PI_2 + heel);
        c.dot(centre);
        c.line(Pen::Centre, ORIGIN + UP * 6.0, at(0.0, 38.0));
        c.line(Pen::Centre, ORIGIN + up * 33.0, ORIGIN + up * 38.0);
        c.angle(ORIGIN, 36.0, FRAC_PI_2, heel, "$θ$");
        c.dimension(ORIGIN, centre, -left_of(up) * 13.0, &given.label(CG_HEIGHT));
        c.label(&given.label(VEHICLE_MASS), Placement::near(centre, 5.0, LEFT + DOWN * 0.5));
    }
    c.label(&format!("Wheels\n{}", given.label(WHEEL_DIAMETER)), Placement::near(at(-8.0 * heel, 4.5), 2.5, LEFT));
    curve(c, given, at(-20.0, 29.0));
    running_gear(c, given);
    let stance = if is_heeled { "leaning at θ from the vertical towards" } else { "upright, to the right of" };
    format!("A motorcycle and its rider seen along a level road, {stance} the centre of the curve.")
}

pub(super) fn loads(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    let heel = solved.si("heel_angle")?.clamp(-0.9, 0.9);
    let centre = machine(c, heel);
    c.dot(centre);
    c.line(Pen::Centre, ORIGIN, at(0.0, 38.0));
    c.line(Pen::Centre, ORIGIN, ORIGIN + polar(38.0, FRAC_PI_2 + heel));
    c.angle(ORIGIN, 36.0, FRAC_PI_2, heel, &solved.label("heel_angle"));
    c.pull(centre, DOWN, centre.y - 2.0, "");
    c.label(&solved.label("weight"), Placement::near(at(centre.x, 4.0), 1.0, LEFT));
    c.pull(centre, RIGHT, 22.0, &solved.label("centrifugal_force"));
    c.push(ORIGIN, UP, 7.0, "$W$");
    c.push(ORIGIN, LEFT, 10.0, "$F_c$");
    reactive_couple(c, solved, at(-22.0, 24.0), 4.0, PI)?;
    c.note("The gyroscopic couple acts with a factor cos $θ$.");
    Some("About the road, the moment of the weight balances those of the centrifugal force and the spin.".to_owned())
}

/// Draws it leaning to the left by `heel`, and gives its centre of gravity.
fn machine(c: &mut Canvas, heel: f64) -> Point {
    let point = |across: f64, up: f64| ORIGIN + polar(across, heel) + polar(up, FRAC_PI_2 + heel);
    let outline = |corners: &[(f64, f64)]| Shape::polygon(corners.iter().map(|&(x, y)| point(x, y)));
    c.line(Pen::Link, point(-6.5, 22.5), point(6.5, 22.5));
    let tyre = [(0.0, 0.0), (1.3, 1.0), (1.3, 14.0), (-1.3, 14.0), (-1.3, 1.0)];
    c.draw(Pen::Body, outline(&tyre));
    c.draw(Pen::Body, outline(&[(3.2, 13.0), (2.8, 19.0), (4.2, 27.0), (-4.2, 27.0), (-2.8, 19.0), (-3.2, 13.0)]));
    c.draw(Pen::Body, Shape::circle(point(0.0, 29.6), 2.4));
    point(0.0, HEIGHT)
}
