//! The most power that a belt of known strength and lap can carry.

use super::belt::*;
use super::contact::{FRICTION_COEFFICIENT, GROOVE_ANGLE, TENSION_RATIO, tension_ratio};
use crate::models::prelude::*;

const LAP_ANGLE: Input =
    input("lap_angle", "θ", "deg", "arc of the smaller pulley that the belt touches").usually(120.0, 220.0);

pub(super) static MODEL: Model = Model {
    name: "friction.belt-max-power",
    title: "A belt at its speed for most power",
    about: "A belt carries most power at the speed where centrifugal tension takes up one third of max_tension. It is \
            on the point of slipping, so T₁ / T₂ = exp(μ θ), or exp(μ θ / sin β) in a groove of half-angle β. T₁ and \
            T₂ leave out the centrifugal tension. The speed and the power are found only if mass_per_length is given.",
    inputs: &[MAX_TENSION, FRICTION_COEFFICIENT, LAP_ANGLE, GROOVE_ANGLE, MASS_PER_LENGTH.optional()],
    outputs: &[
        TENSION_RATIO,
        CENTRIFUGAL_TENSION,
        TIGHT_TENSION,
        SLACK_TENSION,
        BEST_SPEED.optional(),
        POWER.optional(),
    ],
    examples: &[
        "max_tension=2100 N; friction_coefficient=0.28; lap_angle=165 deg; mass_per_length=0.9 kg/m",
        "max_tension=900 N; friction_coefficient=0.18; lap_angle=150 deg; groove_angle=40 deg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let ratio = tension_ratio(w, w.input(LAP_ANGLE), w.optional(GROOVE_ANGLE))?;
    at_most_power(w, w.input(MAX_TENSION), ratio, w.optional(MASS_PER_LENGTH));
    Ok(())
}
