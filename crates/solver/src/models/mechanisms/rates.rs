//! Outputs that several mechanisms give.

use crate::models::prelude::*;

pub(super) const COUPLER_ANGULAR_VELOCITY: Output =
    output("coupler_angular_velocity", "rad/s", "of BC; negative if clockwise").signed();
pub(super) const COUPLER_ANGULAR_ACCELERATION: Output =
    output("coupler_angular_acceleration", "rad/s^2", "of BC; negative if clockwise").signed();
pub(super) const ROCKER_ANGULAR_VELOCITY: Output =
    output("rocker_angular_velocity", "rad/s", "of DC; negative if clockwise").signed();
pub(super) const ROCKER_ANGULAR_ACCELERATION: Output =
    output("rocker_angular_acceleration", "rad/s^2", "of DC; negative if clockwise").signed();
pub(super) const ROD_ANGULAR_VELOCITY: Output =
    output("rod_angular_velocity", "rad/s", "of the rod; negative if clockwise").signed();
pub(super) const ROD_ANGULAR_ACCELERATION: Output =
    output("rod_angular_acceleration", "rad/s^2", "of the rod; negative if clockwise").signed();

pub(super) const SLIDER_VELOCITY: Output =
    output("slider_velocity", "m/s", "negative if against the guide's direction").signed();
pub(super) const SLIDER_ACCELERATION: Output =
    output("slider_acceleration", "m/s^2", "negative if against the guide's direction").signed();

pub(super) const VELOCITY_OF_SLIDING: Output =
    output("sliding_velocity", "m/s", "along the turning link; positive when the pin is drawing away from the pivot")
        .signed();
pub(super) const ACCELERATION_OF_SLIDING: Output =
    output("sliding_acceleration", "m/s^2", "how fast sliding_velocity is growing").signed();
pub(super) const CORIOLIS_ACCELERATION: Output = output(
    "coriolis_acceleration",
    "m/s^2",
    "size of the Coriolis component, from the sliding and the turning of the link on which it takes place",
);
