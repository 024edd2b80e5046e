//! A block on top of a drum, under a lever whose fulcrum is on the left.
//!
//! The fulcrum is never below the block's face, so a drag to the left, from an anticlockwise drum, helps the effort.

use super::input_names::*;
use super::parts::schematic_key;
use crate::machines::prelude::*;

const RADIUS: f64 = 13.0;
const FACE: Point = at(0.0, RADIUS);
const LEVER_HEIGHT: f64 = RADIUS + 6.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    c.draw(Pen::Body, Shape::circle(ORIGIN, RADIUS));
    let half = lever_and_block(c, given);
    if given.has(CONTACT_ANGLE) {
        let [left, right] = [half, -half].map(|turn| ORIGIN + polar(RADIUS, FRAC_PI_2 + turn));
        c.draw(Pen::Thin, Shape::polyline([left, ORIGIN, right]));
        c.angle_arc(ORIGIN, 6.0, FRAC_PI_2 - half, 2.0 * half);
        c.label(&given.label(CONTACT_ANGLE), Placement::on(at(0.0, -3.5)).or(Placement::near(ORIGIN, 1.0, DOWN)));
    }
    c.dot(ORIGIN);
    let mut values = given.labels(&[DRUM_DIAMETER, FRICTION_COEFFICIENT]);
    let turning = if let Some(moment) = given.word(FRICTION_MOMENT) {
        let sense = if moment == "helps" { 1.0 } else { -1.0 };
        c.rotation(ORIGIN, RADIUS + 2.5, 1.1 * PI, sense, &given.label(SPEED));
        format!(" that turns {}", sense_name(sense))
    } else {
        values = format!("{values}\n{}", given.label(SPEED));
        String::new()
    };
    schematic_key(c, at(RADIUS + 4.0, -2.0), &values);
    let level = if given.has(FRICTION_ARM) { "above" } else { "level with" };
    format!("A lever presses a block on top of a drum{turning}. Its fulcrum is on the left, {level} the drum's top.")
}

pub(super) fn forces(c: &mut Canvas, given: &FigureInputs, solved: &FigureWorking) -> Option<String> {
    lever_and_block(c, given);
    c.push(FACE, UP, 13.0, &solved.label("normal_force"));
    let drag = if given.is(FRICTION_MOMENT, "helps") { LEFT } else { RIGHT };
    c.arrow(Pen::Outline, FACE, FACE + drag * 12.0);
    c.label(&solved.label("friction_force"), Placement::beside(FACE + drag * 12.0 + DOWN, drag + DOWN));
    Some(
        "The drum pushes the block up and drags it along. With the effort, these balance about the fulcrum.".to_owned(),
    )
}

/// Gives half the angle that the block is drawn to cover.
fn lever_and_block(c: &mut Canvas, given: &FigureInputs) -> f64 {
    let ratio = given.si(NORMAL_ARM) / given.si(LEVER_LENGTH);
    let [to_block, to_effort] = [ratio, 1.0 / ratio].map(|share| 60.0 * share.clamp(0.38, 1.0));
    let is_offset = given.has(FRICTION_ARM);
    let fulcrum = at(-to_block, if is_offset { LEVER_HEIGHT } else { RADIUS });
    let knee = at(fulcrum.x, LEVER_HEIGHT);
    let handle = at(to_effort - to_block, LEVER_HEIGHT);

    let half = if given.has(CONTACT_ANGLE) { (given.si(CONTACT_ANGLE) / 2.0).clamp(0.3, 1.2) } else { 0.3 };
    let face = samples(half, -half, 20).map(|turn| ORIGIN + polar(RADIUS, FRAC_PI_2 + turn));
    let half_width = RADIUS * libm::sin(half);
    c.section(Shape::polygon(face.chain([at(half_width, LEVER_HEIGHT), at(-half_width, LEVER_HEIGHT)])));
    c.draw(Pen::Link, Shape::polyline([fulcrum, knee, at(handle.x.max(half_width), LEVER_HEIGHT)]));
    c.pivot(fulcrum, if is_offset { LEFT } else { DOWN });
    c.pull(handle, DOWN, 9.0, &given.label(EFFORT));

    c.dimension(knee, at(0.0, LEVER_HEIGHT), UP * 4.0, &given.label(NORMAL_ARM));
    c.dimension(knee, handle, UP * 9.5, &given.label(LEVER_LENGTH));
    c.line(Pen::Centre, FACE, at(fulcrum.x, RADIUS));
    if is_offset {
        c.dimension(fulcrum, at(fulcrum.x, RADIUS), LEFT * 8.0, &given.label(FRICTION_ARM));
    }
    half
}
