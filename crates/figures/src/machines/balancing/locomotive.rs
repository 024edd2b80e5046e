//! The driving axle of a two-cylinder locomotive. Its counter masses are not drawn, since where they go is the answer.

use super::end_view::{self, direction};
use super::input_names::*;
use crate::machines::prelude::*;

const AXLE: Point = at(-42.0, 7.0);
const HALF_WIDTH: f64 = 22.0;
const WHEEL_RADIUS: f64 = 9.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    // A cylinder close to its wheel, or to the other cylinder, is drawn clear of it.
    let ratio = given.si(CYLINDER_SPACING) / given.si(WHEEL_SPACING);
    let is_outside = ratio > 1.0;
    let (cylinder, wheel) =
        if is_outside { (1.0, (1.0 / ratio).clamp(0.4, 0.75)) } else { (ratio.clamp(0.36, 0.75), 1.0) };
    let either_side = |share: f64| [LEFT, RIGHT].map(|side| AXLE + side * (share * HALF_WIDTH));
    let cranks = either_side(cylinder);
    let wheels = either_side(wheel);
    let ends = either_side(1.12);

    c.shaft(ends[0], ends[1], &[]);
    for (centre, name) in wheels.into_iter().zip(["L", "M"]) {
        c.disc(centre, RIGHT, WHEEL_RADIUS, name);
    }
    for (crank, name) in cranks.into_iter().zip(["1", "2"]) {
        c.line(Pen::Link, crank, crank + UP * 12.0);
        c.block(crank, RIGHT, 2.4, 4.0);
        c.block(crank + UP * 12.0, UP, 5.0, 4.4);
        c.label(name, Placement::beside(crank + UP * 14.5, UP));
    }
    let near = WHEEL_RADIUS + 5.0;
    let far = WHEEL_RADIUS + 11.0;
    let (to_cranks, to_wheels) = if is_outside { (far, near) } else { (near, far) };
    for ([left, right], below, depth, name) in
        [(cranks, 2.0, to_cranks, CYLINDER_SPACING), (wheels, WHEEL_RADIUS, to_wheels, WHEEL_SPACING)]
    {
        c.dimension(left + DOWN * below, right + DOWN * below, DOWN * (depth - below), &given.label(name));
    }

    end_view::cranks(c, &[direction(0.0, ""), direction(FRAC_PI_2, "90°")]);
    let [crank, speed] = [CRANK_LENGTH, CRANK_SPEED].map(|name| given.label(name));
    c.label(&format!("Cranks: {crank}\nSpeed: {speed}"), Placement::beside(at(8.0, -3.0), DOWN));
    c.note(&format!("Counter masses in wheels L and M, at {}", given.label(COUNTER_RADIUS)));
    format!(
        "Plan of an axle with wheels L and M. Cylinders 1 and 2 lie {} the wheels, with 1 on the side of L. In the end \
         view beside it, crank 2 is a right angle anticlockwise from crank 1.",
        if is_outside { "outside" } else { "between" }
    )
}

pub(super) fn counter_masses(c: &mut Canvas, _: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    solved.si("counter_mass").filter(|&mass| mass > 0.0)?;
    for (x, wheel, step) in [(0.0, "Wheel L", "first_counter_angle"), (44.0, "Wheel M", "second_counter_angle")] {
        let centre = at(x, 0.0);
        let angle = solved.si(step)?;
        c.draw(Pen::Outline, Shape::circle(centre, 16.0));
        for (way, name) in [(RIGHT, "1"), (UP, "2")] {
            c.line(Pen::Link, centre, centre + way * 9.0);
            c.pin(centre + way * 9.0);
            c.name(centre + way * 9.0, way, name);
        }
        c.line(Pen::Outline, centre, centre + polar(12.0, angle));
        c.ball(centre + polar(12.0, angle), 2.5, RIGHT, "");
        c.angle_arc(centre, 5.0, 0.0, within_turn(angle));
        c.label(&format!("{wheel}\n{}", solved.label(step)), Placement::beside(centre + DOWN * 16.5, DOWN));
    }
    c.note(&solved.label("counter_mass"));
    Some("Both wheels seen from the same side, each with the two cranks and its counter mass.".to_owned())
}
