//! A round body that rolls against a spring.

use crate::machines::prelude::*;

const RADIUS: f64 = 14.0;
const WALL: f64 = -42.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let share = given.si("spring_offset") / given.si("radius");
    let is_offset = given.has("spring_offset");
    // The pin is kept clear of the centre and the floor.
    let height = if is_offset { share.abs().max(0.25).copysign(share).max(-0.8) * RADIUS } else { 0.0 };
    let pin = at(0.0, height);
    let body = match given.word("shape") {
        Some("solid-cylinder") => "Solid cylinder",
        Some("thin-ring") => "Thin ring",
        Some("solid-sphere") => "Solid sphere",
        _ => "Round body",
    };

    c.draw(Pen::Body, Shape::circle(ORIGIN, RADIUS));
    if given.word("shape") == Some("thin-ring") {
        c.draw(Pen::Outline, Shape::circle(ORIGIN, RADIUS - 1.0));
    }
    c.ground(at(WALL, -RADIUS), at(20.0, -RADIUS));
    c.ground(at(WALL, RADIUS + 3.0), at(WALL, -RADIUS));
    let hook = at(-RADIUS - 1.0, height);
    c.spring(at(WALL, height), hook, UP, &given.label("stiffness"));
    c.line(Pen::Outline, hook, pin);
    c.line(Pen::Centre, at(0.0, -RADIUS), at(0.0, RADIUS));
    c.pin(pin);
    if is_offset {
        c.dot(ORIGIN);
        c.dimension(ORIGIN, pin, RIGHT * (RADIUS + 5.0), &given.size("spring_offset"));
    }
    let spoke = polar(RADIUS, 0.55_f64.copysign(-height));
    c.arrow(Pen::Thin, ORIGIN + unit(spoke), ORIGIN + spoke);
    c.label(&given.label("radius"), Placement::near(ORIGIN + spoke, 0.5, spoke));
    c.note(&format!("{body}, {}", given.label("mass")));

    let place = match (is_offset, share > 0.0) {
        (false, _) => "at",
        (true, true) => "above",
        (true, false) => "below",
    };
    format!("A {} rests on a level floor. A level spring from a wall is fixed {place} its centre.", body.to_lowercase())
}
