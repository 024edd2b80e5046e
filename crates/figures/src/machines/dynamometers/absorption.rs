//! Dynamometers that turn the power into heat. Each shaft turns anticlockwise, and so tries to lift a weight on its right.

use super::hanging_weight;
use super::input_names::*;
use crate::machines::friction::parts::diameter;
use crate::machines::prelude::*;

pub(super) fn rope_brake(c: &mut Canvas, given: &FigureInputs) -> String {
    let drum = 12.0;
    let rope = 12.7;
    c.wheel(ORIGIN, drum);
    c.draw(Pen::Link, Shape::circle(ORIGIN, rope));
    // Both ends leave on the right: the one that the drum drags towards the balance is the slack one.
    let leaving = at(rope, 0.0);
    let dial = at(rope, 17.0);
    c.line(Pen::Link, leaving + DOWN * 15.0, dial);
    hanging_weight(c, leaving, 15.0, &given.label(DEAD_LOAD));
    c.line(Pen::Outline, dial, dial + UP * 7.0);
    c.wall(dial + UP * 7.0, UP, 10.0);
    c.ball(dial, 3.4, RIGHT, "");
    c.label(&format!("Spring balance\n{}", given.label(SPRING_READING)), Placement::near(dial, 4.4, RIGHT));
    c.arrow(Pen::Thin, dial - polar(2.0, 0.9), dial + polar(2.8, 0.9));
    if given.has(ROPE_DIAMETER) {
        c.label(&format!("Rope, {}", given.label(ROPE_DIAMETER)), Placement::beside(leaving + RIGHT * 1.5, RIGHT));
    }
    diameter(c, drum, LEFT, 5.0, &given.label(DRUM_DIAMETER));
    c.rotation(ORIGIN, 6.5, FRAC_PI_2, 1.0, "");
    c.label(&given.label(SPEED), Placement::near(ORIGIN, rope + 1.5, DOWN));
    "A rope is wound once round a drum. A weight hangs from its lower end and a spring balance holds its upper end. \
     The drum turns so as to lift the weight."
        .to_owned()
}

pub(super) fn torque_arm(c: &mut Canvas, given: &FigureInputs) -> String {
    let casing = 11.0;
    let hook = at(48.0, 0.0);
    c.draw(Pen::Body, Shape::bar(at(-casing - 9.0, 0.0), hook + RIGHT * 6.0, 1.8));
    c.ball(at(-casing - 9.0, 0.0), 3.0, UP + LEFT, "Counterweight");
    c.section(Shape::circle(ORIGIN, casing));
    c.wheel(ORIGIN, casing - 3.0);
    c.rotation(ORIGIN, 5.0, -FRAC_PI_2, 1.0, "");
    c.label(&given.label(SPEED), Placement::near(ORIGIN, casing + 1.5, DOWN));
    hanging_weight(c, hook, 10.0, &given.label(MASS));
    c.pin(hook);
    for side in [UP, DOWN] {
        c.wall(hook + RIGHT * 5.0 + side * 2.4, side, 4.0);
    }
    c.label("Stops", Placement::beside(hook + RIGHT * 8.5, RIGHT));
    c.dimension(ORIGIN, hook, UP * (casing + 4.0), &given.label(ARM_LENGTH));
    "A brake surrounds a turning shaft. Its balanced arm is held level, between stops, by a hanging mass.".to_owned()
}
