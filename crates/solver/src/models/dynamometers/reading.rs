//! From what a dynamometer shows to the torque and power of its shaft.

use crate::models::friction::shaft::shaft_power;
use crate::models::prelude::*;

pub(super) const MASS: Input =
    input("mass", "m", "kg", "mass that holds the lever level").or_zero().usually(2.0, 200.0);

pub(super) const TORQUE: Output = output("torque", "N*m", "torque that the shaft delivers");
pub(super) const POWER: Output = output("power", "kW", "power that the shaft delivers");

pub(super) fn balancing_weight(w: &mut Working) -> Term {
    w.weight_step("weight", "W", "Weight of the balancing mass", "N", w.input(MASS) * w.input(GRAVITY))
}

pub(super) fn torque_and_power(w: &mut Working, torque: Term) {
    let torque = w.step(TORQUE.name, "T", "Torque of the shaft", "N*m", torque);
    shaft_power(w, "Power of the shaft", torque);
}
