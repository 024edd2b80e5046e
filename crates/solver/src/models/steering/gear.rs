//! The steering arms and tie rod of a Davis or Ackermann gear, as they lie when the car runs straight.

use super::turn::{KINGPIN_DISTANCE, WHEELBASE};
use crate::models::prelude::*;

pub(super) const ARM_ANGLE: Output =
    output("arm_angle", "deg", "between a steering arm and the car's centre line, with the wheels straight");
pub(super) const ARM_LENGTH: Output =
    output("arm_length", "mm", "length of a steering arm, from its kingpin to the tie rod");
pub(super) const ROD_LENGTH: Output =
    output("tie_rod_length", "m", "length of the tie rod, or track rod, between its pins");
pub(super) const ROD_DISTANCE: Output = output(
    "tie_rod_distance",
    "mm",
    "how far the tie rod is from the line through the kingpins, with the wheels straight",
);

pub(super) const GIVEN_ROD_LENGTH: Input = input(ROD_LENGTH.name, "l", "m", ROD_LENGTH.about).usually(0.7, 1.8);
pub(super) const GIVEN_ROD_DISTANCE: Input =
    input(ROD_DISTANCE.name, "h", "mm", ROD_DISTANCE.about).usually(80.0, 450.0);

pub(super) const INCLINATION: Label = (ARM_ANGLE.name, "α", "Inclination of each steering arm");
pub(super) const LENGTH: Label = (ARM_LENGTH.name, "r", "Length of each steering arm");
pub(super) const OFFSET: Label = ("arm_offset", "d", "Sideways distance from each kingpin to its end of the tie rod");
pub(super) const DISTANCE: Label = (ROD_DISTANCE.name, "h", "Distance of the tie rod from the line of the kingpins");

pub(super) const STRAIGHT: &str = "The gear when running straight";

/// Records the inclination of the arms that makes a Davis gear correct.
pub(super) fn davis_arm_angle(w: &mut Working) -> Term {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    w.heading(STRAIGHT);
    w.note("A Davis gear steers correctly at every lock when tan α = c / (2 b).");
    w.labelled(INCLINATION, "deg", atan(c / (2.0 * b)))
}
