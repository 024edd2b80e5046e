//! A band brake whose tight tension is known.

use super::band::*;
use super::contact::{FRICTION_COEFFICIENT, TENSION_RATIO, tension_ratio};
use super::drum::{BRAKING_TORQUE, DRUM_DIAMETER, POWER_ABSORBED};
use super::shaft::SPEED;
use crate::models::prelude::*;

const GIVEN_TIGHT_TENSION: Input =
    input(TIGHT_TENSION.name, "T_1", "N", TIGHT_TENSION.about).or_zero().usually(200.0, 20_000.0);

pub(super) static MODEL: Model = Model {
    name: "friction.band-brake",
    title: "Torque of a band brake, from its tight tension",
    about: "The drum slides under a band of no thickness, so the tensions at the band's ends are in the ratio \
            exp(μ θ). Their difference acts at the drum's radius.",
    inputs: &[DRUM_DIAMETER, LAP_ANGLE, FRICTION_COEFFICIENT, GIVEN_TIGHT_TENSION, SPEED.optional()],
    outputs: &[TENSION_RATIO, SLACK_TENSION, BRAKING_TORQUE, POWER_ABSORBED],
    examples: &[
        "drum_diameter=360 mm; lap_angle=250 deg; friction_coefficient=0.3; tight_tension=2800 N; speed=300 rpm",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let ratio = tension_ratio(w, w.input(LAP_ANGLE), None)?;
    let tight = w.input(GIVEN_TIGHT_TENSION);
    let slack = slack_tension(w, tight / ratio);
    band_braking(w, tight, slack);
    Ok(())
}
