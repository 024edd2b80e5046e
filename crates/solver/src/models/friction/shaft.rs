//! The power of a torque on a turning shaft.

use crate::models::prelude::*;

pub(in crate::models) const SPEED: Input =
    input("speed", "N", "rpm", "how fast the shaft turns").or_zero().usually(30.0, 4000.0);

pub(in crate::models) fn angular_speed(w: &mut Working) -> Term {
    w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", SPEED)
}

/// Records the power of `torque`, described by `about`, if the speed is known.
pub(in crate::models) fn shaft_power(w: &mut Working, about: &str, torque: Term) {
    if w.is_stated(SPEED) {
        let omega = angular_speed(w);
        w.step("power", "P", about, "kW", torque * omega);
    }
}
