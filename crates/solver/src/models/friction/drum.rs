//! The drum of a brake or clutch, and the lever that applies a brake.

use super::shaft::shaft_power;
use crate::models::prelude::*;

pub(super) const DRUM_DIAMETER: Input =
    input("drum_diameter", "d", "mm", "diameter of the drum where it is rubbed").diameter().usually(150.0, 1200.0);
pub(super) const EFFORT: Input =
    input("effort", "F", "N", "force with which the lever is worked").or_zero().usually(50.0, 3000.0);
pub(super) const LEVER_LENGTH: Input =
    input("lever_length", "l", "mm", "moment arm of the effort about the fulcrum").usually(200.0, 1500.0);

pub(super) const BRAKING_TORQUE: Output = output("braking_torque", "N*m", "torque with which the drum is held back");
pub(super) const POWER_ABSORBED: Output = output("power", "kW", "power turned into heat; needs speed").optional();

pub(super) fn drum_radius(w: &mut Working) -> Term {
    w.radius_step("drum_radius", "r", "Radius of the drum", "m", w.input(DRUM_DIAMETER) / 2.0)
}

/// Records a brake's `torque`, and the power that it absorbs if the speed is known.
pub(super) fn braking(w: &mut Working, torque: Term) {
    let torque = w.step(BRAKING_TORQUE.name, "T_B", "Braking torque", "N*m", torque);
    shaft_power(w, "Power absorbed", torque);
}
