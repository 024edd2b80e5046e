//! The rise and the return, as every cam model takes them.

use super::law::LAWS;
use crate::models::prelude::*;

pub(super) const LIFT: Input =
    input("lift", "h", "mm", "how far the follower travels each way").or_zero().usually(10.0, 80.0);
pub(super) const RISE_ANGLE: Input =
    input("rise_angle", "θ_o", "deg", "angle that the cam turns during the rise").usually(30.0, 180.0);
pub(super) const RISE_MOTION: Input = choice("rise_motion", LAWS, "how the follower moves on the rise");
pub(super) const RETURN_ANGLE: Input =
    input("return_angle", "θ_r", "deg", "angle that the cam turns during the return").usually(30.0, 180.0);
pub(super) const RETURN_MOTION: Input = choice("return_motion", LAWS, "how the follower moves on the return");
pub(super) const CAM_SPEED: Input = input("cam_speed", "N", "rpm", "steady speed of the cam").usually(30.0, 2000.0);

/// Refuses a cam whose `angles` come to more than a turn.
pub(super) fn require_one_turn(w: &Working, angles: &[Input]) -> Feasible {
    let total: f64 = angles.iter().map(|angle| w.input(angle).value()).sum();
    w.require(degrees(360.0) >= total, angles, "these come to more than the 360 deg of one turn of the cam")
}

pub(super) fn angular_speed(w: &mut Working) -> Term {
    w.angular_speed("angular_speed", "ω", "Angular speed of the cam", CAM_SPEED)
}
