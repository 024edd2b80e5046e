//! The motion of a four-bar linkage, and of a point on its coupler.

use super::rates::*;
use crate::models::linkage::four_bar::*;
use crate::models::linkage::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use crate::models::linkage::link::{Link, Turning};
use crate::models::linkage::rubbing_velocity;
use crate::models::prelude::*;

pub(super) const POINT_DISTANCE: Input =
    input("point_distance", "p", "mm", "from B to a point E that the coupler carries").or_zero().usually(10.0, 1000.0);
pub(super) const POINT_ANGLE: Input =
    input("point_angle", "δ", "deg", "from BC anticlockwise to BE").default("0 deg").signed().usually(-180.0, 180.0);
const ROCKER_PIN_DIAMETER: Input =
    input("rocker_pin_diameter", "d_C", "mm", "diameter of the pin at C").optional().diameter().usually(10.0, 80.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.four-bar",
    title: "Velocities and accelerations in a four-bar linkage",
    about: "The crank AB turns about A, which is the origin, and drives the rocker DC through the coupler BC. D lies \
            on the +x axis. Angles and angular rates are anticlockwise positive, from +x. Looking from B to D, C is \
            to the left in the open assembly and to the right in the crossed one, whatever the crank angle. A \
            position that the links cannot reach, or reach only with coupler and rocker in line, is refused.",
    inputs: &[
        FRAME_LENGTH,
        CRANK_LENGTH,
        COUPLER_LENGTH,
        ROCKER_LENGTH,
        CRANK_ANGLE,
        CRANK_SPEED,
        CRANK_ANGULAR_ACCELERATION,
        ASSEMBLY,
        POINT_DISTANCE.optional(),
        POINT_ANGLE,
        ROCKER_PIN_DIAMETER,
    ],
    outputs: &[
        output("coupler_angle", "deg", "direction of BC").direction(),
        output("rocker_angle", "deg", "direction of DC").direction(),
        output("transmission_angle", "deg", "angle BCD between coupler and rocker, from 0 to 180 deg"),
        COUPLER_ANGULAR_VELOCITY,
        COUPLER_ANGULAR_ACCELERATION,
        ROCKER_ANGULAR_VELOCITY,
        ROCKER_ANGULAR_ACCELERATION,
        output("rocker_pin_velocity", "m/s", "speed of C"),
        output("point_velocity", "m/s", "speed of E; needs point_distance").optional(),
        output("point_acceleration", "m/s^2", "size of the acceleration of E; needs point_distance").optional(),
        output("rocker_pin_rubbing_velocity", "m/s", "speed of sliding on the pin at C; needs its diameter").optional(),
    ],
    examples: &[
        "frame_length=160 mm; crank_length=50 mm; coupler_length=140 mm; rocker_length=100 mm; crank_angle=55 deg; \
         crank_speed=150 rpm",
        "frame_length=300 mm; crank_length=90 mm; coupler_length=260 mm; rocker_length=180 mm; crank_angle=130 deg; \
         crank_speed=-100 rpm; crank_angular_acceleration=35 rad/s^2; assembly=crossed; point_distance=150 mm; \
         point_angle=25 deg; rocker_pin_diameter=24 mm",
    ],
    solve,
};

/// `point_angle` is an input, so the direction of BE takes another name.
pub(super) const POINT_ARM: LinkLabels =
    LinkLabels { angle: ("point_direction", "θ_E", "Direction from B to E"), ..link_labels!("point", "E", "B", "E") };
pub(super) const POINT: PointLabels = point_labels!("point", "E");

fn solve(w: &mut Working) -> Feasible {
    w.heading("Position");
    w.note("A is the origin and D lies along x. Angles, angular rates and motion about a point are positive anticlockwise.");
    let chain = FourBar::on_level_frame(w)?;

    w.heading("Velocities");
    let drive = FourBar::drive(w);
    let velocities = chain.velocities(w, drive);
    w.step("rocker_pin_velocity", "v_C", "Speed of C", "m/s", abs(velocities.rocker) * chain.pair.rocker.length);
    let rubbing = ("rocker_pin_rubbing_velocity", "u_C", "Velocity of rubbing at the pin C");
    rubbing_velocity(w, rubbing, &ROCKER_PIN_DIAMETER, velocities.coupler - velocities.rocker);

    w.heading("Accelerations");
    let accelerations = chain.accelerations(w, drive, &velocities);

    if let Some(distance) = w.optional(POINT_DISTANCE) {
        w.heading("The point E on the coupler");
        let arm = Link::pointing(w, &POINT_ARM, distance, chain.pair.coupler.angle + w.input(POINT_ANGLE));
        let velocity = arm.tip_velocity(w, &POINT, velocities.crank_pin, velocities.coupler);
        w.step("point_velocity", "v_E", "Speed of E", "m/s", velocity.size());
        let turning = Turning { omega: velocities.coupler, alpha: Some(accelerations.coupler) };
        let acceleration = arm.tip_acceleration(w, &POINT, accelerations.crank_pin, turning);
        w.step("point_acceleration", "a_E", "Size of the acceleration of E", "m/s^2", acceleration.size());
    }
    Ok(())
}
