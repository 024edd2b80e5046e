//! A slider driven from the rocker of a four-bar, as in a toggle press.

use super::driving_chain::*;
use super::rates::*;
use crate::models::linkage::four_bar::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::Link;
use crate::models::linkage::slider_pair::{SLIDE_ANGLE, SLIDE_OFFSET, SliderLabels, slider_labels};
use crate::models::prelude::*;

const ARM_LENGTH: Input = input("arm_length", "p", "mm", "from D to the pin E; if left out, the rocker's length")
    .optional()
    .usually(30.0, 1000.0);
const ARM_ANGLE: Input =
    input("arm_angle", "δ", "deg", "from DC anticlockwise to DE").default("0 deg").signed().usually(-180.0, 180.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.six-bar",
    title: "A slider driven from the rocker of a four-bar linkage",
    about: "The crank AB turns about the origin A, and drives the rocker DC through the coupler BC. Looking from B to D, \
            C is to the left in the open assembly. The rocker carries a pin E, which is at C unless it is placed \
            elsewhere, and a rod joins E to a slider S on a straight guide. Of the two places where the rod meets the \
            guide, S is at the one further along slide_angle. Angles and angular rates are anticlockwise positive, \
            from +x. A position is refused if the links cannot reach it, if coupler and rocker are in line, or if the \
            rod is square to the guide.",
    inputs: &[
        CRANK_LENGTH,
        COUPLER_LENGTH,
        ROCKER_LENGTH,
        ROCKER_PIVOT_X,
        ROCKER_PIVOT_Y,
        ASSEMBLY,
        ARM_LENGTH,
        ARM_ANGLE,
        ROD_LENGTH,
        SLIDE_ANGLE,
        SLIDE_OFFSET,
        CRANK_ANGLE,
        CRANK_SPEED,
        CRANK_ANGULAR_ACCELERATION,
    ],
    outputs: &[
        SLIDER_VELOCITY,
        SLIDER_ACCELERATION,
        COUPLER_ANGULAR_VELOCITY,
        COUPLER_ANGULAR_ACCELERATION,
        ROCKER_ANGULAR_VELOCITY,
        ROCKER_ANGULAR_ACCELERATION,
        ROD_ANGULAR_VELOCITY,
        ROD_ANGULAR_ACCELERATION,
    ],
    examples: &[
        "crank_length=70 mm; coupler_length=240 mm; rocker_length=160 mm; rocker_pivot_x=260 mm; rod_length=380 mm; \
         slide_offset=40 mm; crank_angle=95 deg; crank_speed=120 rpm",
        "crank_length=60 mm; coupler_length=250 mm; rocker_length=170 mm; rocker_pivot_x=240 mm; rocker_pivot_y=90 mm; \
         assembly=crossed; arm_length=210 mm; arm_angle=20 deg; rod_length=320 mm; slide_angle=270 deg; \
         slide_offset=220 mm; crank_angle=110 deg; crank_speed=-90 rpm; crank_angular_acceleration=20 rad/s^2",
    ],
    solve,
};

/// `arm_angle` is an input, so the direction of DE takes another name.
const ARM: LinkLabels =
    LinkLabels { angle: ("arm_direction", "θ_E", "Direction from D to E"), ..link_labels!("arm", "E", "D", "E") };
const ARM_PIN: PointLabels = point_labels!("arm_pin", "E");
const SLIDER: SliderLabels = slider_labels!("rod", "5", "E", "slider", "S");

fn solve(w: &mut Working) -> Feasible {
    let chain = DrivingChain::from_inputs(w)?;

    w.heading("The pin E on the rocker");
    let rocker = chain.pair.rocker;
    let length = w.optional(ARM_LENGTH).unwrap_or_else(|| {
        w.radius_step("arm_radius", "p", "Distance from D to E, which is as far out as C", "mm", rocker.length)
    });
    let arm = Link::pointing(w, &ARM, length, rocker.angle + w.input(ARM_ANGLE));
    let pin = arm.tip_motion(w, &ARM_PIN, chain.pivot, chain.rocker);

    w.heading("The rod and the slider S");
    drive_rod(w, &SLIDER, pin)
}
