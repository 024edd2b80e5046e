//! A Pickering governor with its leaves bowed by a fixed amount, since the deflection is an answer.

use super::input_names::*;
use super::spindle::*;
use crate::machines::prelude::*;

const HEIGHT: f64 = 36.0;
const DRAWN_REST_RADIUS: f64 = 7.0;
const BOW: f64 = 9.0;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    spindle(c, -8.0, HEIGHT + 3.0);
    let bowed = |share: f64| at(DRAWN_REST_RADIUS + BOW * (1.0 - libm::cos(TAU * share)) / 2.0, HEIGHT * share);
    on_both_sides(c, Pen::Link, &samples(0.0, 1.0, 32).map(bowed).collect::<Vec<_>>());
    for (height, name) in [(-1.5, "Sleeve"), (HEIGHT + 1.5, "Fixed to the spindle")] {
        c.block(at(0.0, height), RIGHT, 2.0 * DRAWN_REST_RADIUS + 2.0, 3.0);
        c.label(name, Placement::beside(at(DRAWN_REST_RADIUS + 1.0, height), RIGHT));
    }
    let ball = bowed(0.5);
    let at_rest = at(DRAWN_REST_RADIUS, HEIGHT / 2.0);
    balls(c, ball, &given.label(BALL_MASS));
    c.line(Pen::Dashed, bowed(0.0), bowed(1.0));
    c.dimension(at_rest, ball, DOWN * 13.0, "$δ$");
    let leaf = given.labels(&[SPRING_LENGTH, SPRING_WIDTH, SPRING_THICKNESS]);
    c.label(&format!("Each leaf:\n{leaf}"), Placement::beside(ball + RIGHT * 6.0, RIGHT));
    c.note(&format!("Not to scale. At rest the balls are at a radius {}.", given.label(REST_RADIUS)));
    "A Pickering governor. Each ball is fixed to the middle of a leaf spring, which is clamped to the spindle at the top \
     and to the sleeve at the bottom. The leaves bow outwards from the dashed line on which they lie at rest."
        .to_owned()
}
