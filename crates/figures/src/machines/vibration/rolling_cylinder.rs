//! A round body that rolls against a spring.

use super::input_names::*;
use crate::machines::prelude::*;

const DRAWN_RADIUS: f64 = 14.0;
const WALL: f64 = -42.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let share = given.si(SPRING_OFFSET) / given.si(RADIUS);
    let is_offset = given.has(SPRING_OFFSET);
    // The pin is kept clear of the centre and the floor.
    let height = if is_offset { share.abs().max(0.25).copysign(share).max(-0.8) * DRAWN_RADIUS } else { 0.0 };
    let pin = at(0.0, height);
    let body = match given.word(SHAPE) {
        Some("solid-cylinder") => "Solid cylinder",
        Some("thin-ring") => "Thin ring",
        Some("solid-sphere") => "Solid sphere",
        _ => "Round body",
    };

    c.draw(Pen::Body, Shape::circle(ORIGIN, DRAWN_RADIUS));
    if given.word(SHAPE) == Some("thin-ring") {
        c.draw(Pen::Outline, Shape::circle(ORIGIN, DRAWN_RADIUS - 1.0));
    }
    c.ground(at(WALL, -DRAWN_RADIUS), at(20.0, -DRAWN_RADIUS));
    c.ground(at(WALL, DRAWN_RADIUS + 3.0), at(WALL, -DRAWN_RADIUS));
    let hook = at(-DRAWN_RADIUS - 1.0, height);
    c.spring(at(WALL, height), hook, UP, &given.label(STIFFNESS));
    c.line(Pen::Outline, hook, pin);
    c.line(Pen::Centre, at(0.0, -DRAWN_RADIUS), at(0.0, DRAWN_RADIUS));
    c.pin(pin);
    if is_offset {
        c.dot(ORIGIN);
        c.dimension(ORIGIN, pin, RIGHT * (DRAWN_RADIUS + 5.0), &given.size(SPRING_OFFSET));
    }
    let spoke = polar(DRAWN_RADIUS, 0.55_f64.copysign(-height));
    c.arrow(Pen::Thin, ORIGIN + unit(spoke), ORIGIN + spoke);
    c.label(&given.label(RADIUS), Placement::near(ORIGIN + spoke, 0.5, spoke));
    c.note(&format!("{body}, {}", given.label(MASS)));

    let place = if !is_offset {
        "at"
    } else if share > 0.0 {
        "above"
    } else {
        "below"
    };
    format!("A {} rests on a level floor. A level spring from a wall is fixed {place} its centre.", body.to_lowercase())
}
