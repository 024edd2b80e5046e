//! What the quick-return mechanisms share.
//!
//! The slotted lever turns about O, the origin. The crank AB turns about A, straight above O, and B slides in the slot.

use super::crank::*;
use super::rates::*;
use crate::models::linkage::Vector;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::Turning;
use crate::models::linkage::slider_pair::{SliderLabels, slider_labels};
use crate::models::linkage::slotted_pair::SlottedPair;
use crate::models::prelude::*;

pub(super) const CENTRE_DISTANCE: Input =
    input("centre_distance", "c", "mm", "from the lever's pivot O up to the crank's centre A").usually(25.0, 800.0);
pub(super) const RAM_ROD_LENGTH: Input =
    input("rod_length", "l", "mm", "the rod from P to the ram").optional().usually(80.0, 800.0);

pub(super) const OUTPUTS: &[Output] = &[
    output("time_ratio", "", "how many times longer the cutting stroke takes than the return"),
    output("stroke", "mm", "travel of the ram; needs the length OP").optional(),
    output("lever_angular_velocity", "rad/s", "of the slotted lever; negative if clockwise").signed().optional(),
    output("lever_angular_acceleration", "rad/s^2", "of the slotted lever; negative if clockwise").signed().optional(),
    VELOCITY_OF_SLIDING.optional(),
    ACCELERATION_OF_SLIDING.optional(),
    CORIOLIS_ACCELERATION.optional(),
    output("ram_velocity", "m/s", "negative if along −x").signed().optional(),
    output("ram_acceleration", "m/s^2", "negative if along −x").signed().optional(),
];

/// The rod from the lever's point P to the ram R.
pub(super) const RAM: SliderLabels = slider_labels!("rod", "r", "P", "ram", "R");
pub(super) const CENTRES: [Input; 2] = [CRANK_LENGTH, CENTRE_DISTANCE];

const CRANK: LinkLabels = link_labels!("crank", "", "A", "B");
const CRANK_PIN: PointLabels = point_labels!("crank_pin", "B");
const LEVER: LinkLabels = link_labels!("lever", "L", "O", "B");

/// The ratio of the strokes' times, when a steady crank turns through `return_angle` in the quicker.
pub(super) fn time_ratio(w: &mut Working, return_angle: Term) {
    let quick = w.step("return_angle", "θ_q", "Angle that the crank turns in the quick stroke", "deg", return_angle);
    let slow = w.step("forward_angle", "θ_s", "Angle that it turns in the slow stroke", "deg", degrees(360.0) - quick);
    w.step("time_ratio", "Q", "Ratio of their times, since the crank turns steadily", "", slow / quick);
}

/// The lever's direction and turning, if the crank's angle and speed are both given.
pub(super) fn lever_motion(w: &mut Working) -> Feasible<Option<(Term, Turning)>> {
    if !(w.is_stated(CRANK_ANGLE) && w.is_stated(CRANK_SPEED)) {
        return Ok(None);
    }
    w.heading("The crank pin B");
    w.note("O is the origin and A lies along y. Angles, angular rates and motion about a point are positive anticlockwise.");
    let centre = Vector { x: Term::omitted(), y: w.input(CENTRE_DISTANCE) };
    let pin = crank_pin(w, &CRANK, &CRANK_PIN, centre);

    w.heading("The slotted lever");
    let distance = ("block_distance", "s", "Distance of the block B from the pivot O");
    let slot = SlottedPair::assemble(w, (&LEVER, distance), Vector::zero(), pin, &CENTRES)?;
    Ok(Some((slot.line.angle, slot.rates(w))))
}
