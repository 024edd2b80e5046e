//! A driving crank whose angle and rates are anticlockwise positive, from +x.

use crate::models::linkage::labels::{LinkLabels, PointLabels};
use crate::models::linkage::link::{Link, Turning};
use crate::models::linkage::{Motion, Vector};
use crate::models::prelude::*;

pub(super) const CRANK_LENGTH: Input =
    input("crank_length", "r", "mm", "from the crank's centre to its pin").usually(20.0, 400.0);
pub(super) const CRANK_ANGLE: Input =
    input("crank_angle", "θ", "deg", "from +x anticlockwise to the crank").direction();
pub(super) const CRANK_SPEED: Input =
    input("crank_speed", "N", "rpm", "speed of the crank; negative if clockwise").signed().usually(-1500.0, 1500.0);
pub(super) const CRANK_ANGULAR_ACCELERATION: Input =
    input("crank_angular_acceleration", "α", "rad/s^2", "of the crank; negative if clockwise")
        .default("0 rad/s^2")
        .signed()
        .usually(-500.0, 500.0);

pub(super) fn crank_angular_velocity(w: &mut Working) -> Term {
    w.angular_speed("crank_angular_velocity", "ω", "Angular velocity of the crank", CRANK_SPEED)
}

/// The motion of the pin of a crank that turns steadily about `centre`.
pub(super) fn crank_pin(w: &mut Working, crank: &'static LinkLabels, pin: &PointLabels, centre: Vector) -> Motion {
    let turning = Turning { omega: crank_angular_velocity(w), alpha: None };
    let crank = Link::new(crank, w.input(CRANK_LENGTH), w.input(CRANK_ANGLE));
    crank.tip_motion(w, pin, Motion::at_rest(centre), turning)
}
