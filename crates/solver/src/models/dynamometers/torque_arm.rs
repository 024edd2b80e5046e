//! A Prony brake or a hydraulic dynamometer.

use super::reading::*;
use crate::models::friction::shaft::SPEED;
use crate::models::prelude::*;

const ARM_LENGTH: Input =
    input("arm_length", "L", "m", "moment arm of the mass about the shaft's axis").usually(0.2, 2.0);

pub(super) static MODEL: Model = Model {
    name: "dynamometers.torque-arm",
    title: "Torque and power from a Prony brake or a hydraulic dynamometer",
    about: "The shaft tries to drag the brake or casing round with it, and a mass hung from a level arm stops it. The \
            arm's own weight is taken to be balanced.",
    inputs: &[MASS, ARM_LENGTH, SPEED, GRAVITY],
    outputs: &[TORQUE, POWER],
    examples: &["mass=32 kg; arm_length=0.9 m; speed=1450 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let weight = balancing_weight(w);
    w.note("The arm stays still, so the moment of the weight equals the torque of the shaft.");
    torque_and_power(w, weight * w.input(ARM_LENGTH));
    Ok(())
}
