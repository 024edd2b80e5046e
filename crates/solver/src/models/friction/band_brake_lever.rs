//! A simple or differential band brake, worked by a lever.

use super::band::*;
use super::contact::{FRICTION_COEFFICIENT, TENSION_RATIO, tension_ratio};
use super::drum::{BRAKING_TORQUE, DRUM_DIAMETER, EFFORT, LEVER_LENGTH, POWER_ABSORBED};
use super::shaft::SPEED;
use crate::models::prelude::*;

const TIGHT_ARM: Input = input("tight_arm", "a", "mm", "moment arm of the tight end about the fulcrum, with its sign")
    .signed()
    .usually(-200.0, 200.0);
const SLACK_ARM: Input = input("slack_arm", "b", "mm", "moment arm of the slack end about the fulcrum, with its sign")
    .signed()
    .usually(-200.0, 300.0);

pub(super) static MODEL: Model = Model {
    name: "friction.band-brake-lever",
    title: "Torque of a simple or differential band brake, from the effort on its lever",
    about: "The drum slides under a band of no thickness, so T₁ / T₂ = exp(μ θ). Both ends of the band pull on the \
            lever, which balances when F l = T₁ a + T₂ b. An arm counts as positive if that end's pull resists the \
            effort, as negative if it helps (a differential brake), and as zero if the end is anchored at the fulcrum \
            (a simple brake). For the other sense of rotation, exchange the arms. A self-locking brake is refused.",
    inputs: &[
        DRUM_DIAMETER,
        LAP_ANGLE,
        FRICTION_COEFFICIENT,
        EFFORT,
        LEVER_LENGTH,
        TIGHT_ARM,
        SLACK_ARM,
        SPEED.optional(),
    ],
    outputs: &[TENSION_RATIO, TIGHT_TENSION, SLACK_TENSION, BRAKING_TORQUE, POWER_ABSORBED],
    examples: &["drum_diameter=500 mm; lap_angle=230 deg; friction_coefficient=0.25; effort=240 N; \
                 lever_length=600 mm; tight_arm=-30 mm; slack_arm=140 mm; speed=150 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let ratio = tension_ratio(w, w.input(LAP_ANGLE), None)?;
    let arm = ratio * w.input(TIGHT_ARM) + w.input(SLACK_ARM);
    w.require(
        arm > 0.0,
        &[TIGHT_ARM, SLACK_ARM, FRICTION_COEFFICIENT, LAP_ANGLE],
        "the brake locks itself: the band's own pull holds the lever on with no effort",
    )?;
    w.note(
        "Moments about the fulcrum give F·l = T₁·a + T₂·b, where T₁ = k·T₂. An arm is negative if its pull helps F.",
    );
    let slack = slack_tension(w, w.input(EFFORT) * w.input(LEVER_LENGTH) / arm);
    let tight = w.step(TIGHT_TENSION.name, "T_1", "Tension at the tight end", "N", ratio * slack);
    band_braking(w, tight, slack);
    Ok(())
}
