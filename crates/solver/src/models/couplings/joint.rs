//! The angle of a Hooke's joint, and the swing of speed that it causes.

use crate::models::prelude::*;

pub(super) const DRIVING_SPEED: Input =
    input("driving_speed", "N", "rpm", "steady speed of the driving shaft").usually(50.0, 3000.0);
pub(super) const SHAFT_ANGLE: Input =
    input("shaft_angle", "α", "deg", "how far the shafts are from a straight line, under 90 deg").usually(5.0, 45.0);

pub(super) const MAX_DRIVEN_SPEED: Output = output("max_driven_speed", "rpm", "fastest that the driven shaft turns");
pub(super) const MIN_DRIVEN_SPEED: Output = output("min_driven_speed", "rpm", "slowest that the driven shaft turns");

pub(super) const DRIVEN: [Label; 2] = [
    (MAX_DRIVEN_SPEED.name, "N_max", "Greatest speed of the driven shaft"),
    (MIN_DRIVEN_SPEED.name, "N_min", "Least speed of the driven shaft"),
];

pub(super) fn shaft_angle(w: &Working) -> Feasible<Term> {
    let alpha = w.input(SHAFT_ANGLE);
    let reason = "a Hooke's joint cannot drive through 90 deg or more; give the angle by which the shafts are out of \
                  line, not the angle between them";
    w.require(alpha < degrees(90.0), &[SHAFT_ANGLE], reason)?;
    Ok(alpha)
}

/// The greatest and least speeds after one joint of angle `alpha`.
pub(super) fn extreme_speeds(w: &mut Working, [fastest, slowest]: [Label; 2], alpha: Term) -> [Term; 2] {
    let speed = w.input(DRIVING_SPEED);
    [w.labelled(fastest, "rpm", speed / cos(alpha)), w.labelled(slowest, "rpm", speed * cos(alpha))]
}
