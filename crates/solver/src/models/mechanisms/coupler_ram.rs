//! A ram driven from a point on the coupler of a four-bar.

use super::driving_chain::*;
use super::four_bar::{POINT, POINT_ANGLE, POINT_ARM, POINT_DISTANCE};
use super::rates::*;
use crate::models::linkage::four_bar::*;
use crate::models::linkage::link::Link;
use crate::models::linkage::slider_pair::{SLIDE_ANGLE, SLIDE_OFFSET, SliderLabels, slider_labels};
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "mechanisms.coupler-ram",
    title: "A ram driven from the coupler of a four-bar linkage",
    about: "In the four-bar ABCD the crank AB turns about the origin A and the rocker DC about D. C lies to the left of \
            the line from B to D if the assembly is open. A rod hangs from a pin E on the coupler BC, and moves a ram R \
            along a straight guide. R is ahead of E in the direction slide_angle, and its motion is positive that way. \
            Angles and angular rates are anticlockwise positive, from +x. The mechanism is refused where either loop \
            will not close, where BC and DC are in line, and where the rod stands square to the guide.",
    inputs: &[
        CRANK_LENGTH,
        COUPLER_LENGTH,
        ROCKER_LENGTH,
        ROCKER_PIVOT_X,
        ROCKER_PIVOT_Y,
        ASSEMBLY,
        POINT_DISTANCE,
        POINT_ANGLE,
        ROD_LENGTH,
        SLIDE_ANGLE,
        SLIDE_OFFSET,
        CRANK_ANGLE,
        CRANK_SPEED,
        CRANK_ANGULAR_ACCELERATION,
    ],
    outputs: &[
        output("ram_position", "mm", "along the guide, from its nearest point to A"),
        output("ram_velocity", "m/s", "negative if against the guide's direction").signed(),
        output("ram_acceleration", "m/s^2", "negative if against the guide's direction").signed(),
        output("point_velocity", "m/s", "speed of E"),
        output("point_acceleration", "m/s^2", "size of the acceleration of E"),
        COUPLER_ANGULAR_VELOCITY,
        COUPLER_ANGULAR_ACCELERATION,
        ROCKER_ANGULAR_VELOCITY,
        ROCKER_ANGULAR_ACCELERATION,
        ROD_ANGULAR_VELOCITY,
        ROD_ANGULAR_ACCELERATION,
    ],
    examples: &[
        "crank_length=75 mm; coupler_length=280 mm; rocker_length=190 mm; rocker_pivot_x=300 mm; point_distance=140 mm; \
         rod_length=350 mm; slide_angle=270 deg; slide_offset=120 mm; crank_angle=65 deg; crank_speed=100 rpm",
        "crank_length=50 mm; coupler_length=200 mm; rocker_length=150 mm; rocker_pivot_x=210 mm; rocker_pivot_y=-40 mm; \
         point_distance=160 mm; point_angle=30 deg; rod_length=300 mm; slide_offset=90 mm; crank_angle=140 deg; \
         crank_speed=-180 rpm; crank_angular_acceleration=40 rad/s^2",
    ],
    solve,
};

const RAM: SliderLabels = slider_labels!("rod", "5", "E", "ram", "R");

fn solve(w: &mut Working) -> Feasible {
    let chain = DrivingChain::from_inputs(w)?;

    w.heading("The pin E on the coupler");
    let direction = chain.pair.coupler.angle + w.input(POINT_ANGLE);
    let arm = Link::pointing(w, &POINT_ARM, w.input(POINT_DISTANCE), direction);
    let pin = arm.tip_motion(w, &POINT, chain.crank_pin, chain.coupler);
    w.step("point_velocity", "v_E", "Speed of E", "m/s", pin.velocity.size());
    w.step("point_acceleration", "a_E", "Size of the acceleration of E", "m/s^2", pin.acceleration.size());

    w.heading("The rod and the ram R");
    drive_rod(w, &RAM, pin)
}
