//! The power of a torque on a turning shaft.

use crate::models::prelude::*;

pub(in crate::models) const SPEED: Input = input("speed", "N", "rpm", "how fast the shaft turns").or_zero();

pub(in crate::models) fn angular_speed(w: &mut Working) -> Term {
    w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", SPEED.name)
}

/// Records the power of `torque`, described by `about`, if the speed is known.
pub(in crate::models) fn shaft_power(w: &mut Working, about: &str, torque: Term) {
    if w.is_stated(SPEED.name) {
        let omega = angular_speed(w);
        w.step("power", "P", about, "kW", torque * omega);
    }
}
