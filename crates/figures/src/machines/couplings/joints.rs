//! Hooke's joints, seen square to the plane of their shafts, with the driving fork lying in that plane.

use super::input_names::*;
use crate::machines::prelude::*;

const FORK_DEPTH: f64 = 8.0;
const FORK_HALF_WIDTH: f64 = 6.5;
const SHAFT: f64 = 27.0;

/// The angle as drawn: wide enough to see, and narrow enough for the forks to clear each other.
fn bend(given: &FigureInputs) -> f64 {
    given.si(SHAFT_ANGLE).clamp(0.2, 0.7)
}

/// A joint between shafts that leave `centre` in two directions. The fork of the first lies in the page, and that of
/// the second is seen edge on.
fn forks(c: &mut Canvas, centre: Point, flat: Vec2, edge_on: Vec2) {
    let root = centre + flat * FORK_DEPTH;
    let arm = left_of(flat) * FORK_HALF_WIDTH;
    c.draw(Pen::Body, Shape::bar(centre - arm * 1.2, centre + arm * 1.2, 1.2));
    for arm in [arm, -arm] {
        let tip = centre + arm;
        c.draw(Pen::Link, Shape::polyline([root]).curve_to(root + arm * 0.8, root + arm - flat * 2.0, tip));
        c.block(tip, flat, 3.6, 1.6);
    }
    c.draw(Pen::Body, Shape::bar(centre, centre + edge_on * FORK_DEPTH, 3.0));
    c.draw(Pen::Body, Shape::circle(centre, 2.1));
    c.pin(centre);
}

/// A shaft in its bearing, which leaves the joint at `centre` in the direction `way`. It returns the far end.
fn stub(c: &mut Canvas, centre: Point, way: Vec2, side: Vec2, label: &str) -> Point {
    let end = centre + way * SHAFT;
    c.shaft(centre + way * FORK_DEPTH, end, &[0.75]);
    c.label(label, Placement::near(centre + way * (SHAFT - 4.0), 4.2, side));
    end
}

/// The angle between a level line that runs `way` from the joint and a shaft that rises to the right.
fn shaft_angle(c: &mut Canvas, centre: Point, way: Vec2, bend: f64, label: &str) {
    c.line(Pen::Centre, centre + way * 3.0, centre + way * 19.0);
    let start = angle_of(way);
    let sweep = bend - 0.05;
    c.angle_arc(centre, 16.0, start, sweep);
    let foot = centre + way * 16.0;
    c.label(label, Placement::beside(foot, -left_of(way)).or(Placement::outside_arc(centre, 16.0, start, sweep)));
}

fn one_joint(c: &mut Canvas, given: &FigureInputs, bend: f64, angle: &str, driven: &str) {
    stub(c, ORIGIN, LEFT, UP, &format!("Driving\n{}", given.label(DRIVING_SPEED)));
    stub(c, ORIGIN, polar(1.0, bend), UP, &format!("Driven\n{driven}"));
    forks(c, ORIGIN, LEFT, polar(1.0, bend));
    shaft_angle(c, ORIGIN, RIGHT, bend, angle);
}

pub(super) fn single(c: &mut Canvas, given: &FigureInputs) -> String {
    let load = given.labels(&[DRIVEN_MASS, RADIUS_OF_GYRATION, RESISTING_TORQUE]);
    one_joint(c, given, bend(given), &given.label(SHAFT_ANGLE), &load);
    c.note("Drawn at $θ$ = 0, with the driving fork in the plane of the shafts");
    "A Hooke's joint links a level driving shaft on the left to a driven shaft that rises to the right. The driving \
     fork is drawn in the plane of the shafts, from which its angle is measured."
        .to_owned()
}

/// The angle is the answer, so it is always drawn the same.
pub(super) fn at_its_limit(c: &mut Canvas, given: &FigureInputs) -> String {
    one_joint(c, given, 0.55, "$α$", "");
    c.note("Angle not to scale");
    "A Hooke's joint links two shafts that are out of line by an unknown angle, which is not to scale.".to_owned()
}

pub(super) fn double(c: &mut Canvas, given: &FigureInputs) -> String {
    let bend = bend(given);
    let rise = polar(1.0, bend);
    let second = ORIGIN + rise * 44.0;
    stub(c, ORIGIN, LEFT, UP, &format!("Driving\n{}", given.labels(&[DRIVING_SPEED, DRIVING_INERTIA])));
    stub(c, second, RIGHT, DOWN, &format!("Driven\n{}", given.label(DRIVEN_INERTIA)));
    c.shaft(ORIGIN + rise * FORK_DEPTH, second - rise * FORK_DEPTH, &[]);
    forks(c, ORIGIN, LEFT, rise);
    let setting = if given.is(FORKS, "square") {
        forks(c, second, -rise, RIGHT);
        "square to each other"
    } else {
        forks(c, second, RIGHT, -rise);
        "in one plane"
    };
    shaft_angle(c, ORIGIN, RIGHT, bend, &given.label(SHAFT_ANGLE));
    let inertia = given.label(INTERMEDIATE_INERTIA);
    c.label(&format!("Intermediate\n{inertia}"), Placement::near(ORIGIN + rise * 22.0, 2.0, left_of(rise)));
    c.note(&format!("The outer shafts are parallel. The intermediate forks are {setting}"));
    format!(
        "Parallel driving and driven shafts are linked by a sloping intermediate shaft, with a Hooke's joint at each \
         end. Its two forks are {setting}."
    )
}
