//! The inversion of the slider-crank in which the crank is fixed and the cylinder turns.

use super::rates::*;
use crate::models::linkage::slotted_pair::*;
use crate::models::prelude::*;

const CRANK_LENGTH: Input =
    input("crank_length", "r", "mm", "the fixed link OA, which is half the stroke").usually(30.0, 120.0);
const ROD_LENGTH: Input = input("rod_length", "l", "mm", "from A to the piston pin P").usually(100.0, 400.0);
const CYLINDER_ANGLE: Input =
    input("cylinder_angle", "θ", "deg", "from the crank anticlockwise to the cylinder").direction();
const CYLINDER_SPEED: Input = input("cylinder_speed", "N", "rpm", "speed of the cylinder; negative if clockwise")
    .signed()
    .usually(-2000.0, 2000.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.rotary-engine",
    title: "Piston and rod of a rotary engine",
    about: "The crank OA is fixed along +x. The cylinder turns steadily about O, which is on its axis, and the rod AP \
            turns about A with the piston at P. Angles and angular rates are anticlockwise positive, from +x, so the \
            piston is furthest out at 0 deg. The rod must be longer than the crank.",
    inputs: &[CRANK_LENGTH, ROD_LENGTH, CYLINDER_ANGLE, CYLINDER_SPEED],
    outputs: &[
        output("piston_radius", "mm", "distance of the piston pin from O"),
        VELOCITY_OF_SLIDING,
        ACCELERATION_OF_SLIDING,
        CORIOLIS_ACCELERATION,
        ROD_ANGULAR_VELOCITY,
        ROD_ANGULAR_ACCELERATION,
    ],
    examples: &["crank_length=60 mm; rod_length=220 mm; cylinder_angle=50 deg; cylinder_speed=900 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let r = w.input(CRANK_LENGTH);
    let l = w.input(ROD_LENGTH);
    let theta = w.input(CYLINDER_ANGLE);
    w.slip_in_input(STROKE_FOR_CRANK, CRANK_LENGTH, 2.0);
    w.require(
        l > r,
        &[ROD_LENGTH, CRANK_LENGTH],
        "the cylinder cannot turn right round unless the rod is longer than the crank",
    )?;

    w.heading("Position");
    w.note("The cylinder turns about the pivot O and the rod about A. Angles and angular rates are positive anticlockwise.");
    let phi =
        w.step("rod_obliquity", "φ", "Angle from the cylinder's axis to the rod", "deg", asin(r * sin(theta) / l));
    let sin_phi = sin(phi);
    let cos_phi = cos(phi);
    let s =
        w.radius_step("piston_radius", "s", "Distance of the piston pin P from O", "mm", r * cos(theta) + l * cos_phi);

    w.heading("Velocities");
    let omega = w.angular_speed("cylinder_angular_velocity", "ω", "Angular velocity of the cylinder", CYLINDER_SPEED);
    let across = w.labelled(TRANSVERSE_VELOCITY, "m/s", omega * s);
    w.note("P moves square to the rod. Across the cylinder it keeps pace with the wall, and along it, it slides.");
    let whole = w.step("rod_tangential_velocity", "v_PA", "Velocity of P about A", "m/s", across / cos_phi);
    let rod_omega = w.step("rod_angular_velocity", "ω_r", "Angular velocity of the rod", "rad/s", whole / l);
    let sliding = w.labelled(SLIDING_VELOCITY, "m/s", -whole * sin_phi);

    w.heading("Accelerations");
    let about = "Radial acceleration of P about A, towards A";
    let radial = w.step("rod_radial_acceleration", "a_PA^r", about, "m/s^2", rod_omega.squared() * l);
    let coriolis = Coriolis::record(w, omega, sliding);
    w.note("The cylinder turns steadily, so the Coriolis component is all the acceleration that P has across it.");
    let about = "Tangential acceleration of P about A, square to the rod";
    let tangential =
        w.step("rod_tangential_acceleration", "a_PA^t", about, "m/s^2", coriolis.added_to(radial * sin_phi) / cos_phi);
    w.step("rod_angular_acceleration", "α_r", "Angular acceleration of the rod", "rad/s^2", tangential / l);
    let along = w.labelled(OUTWARD_ACCELERATION, "m/s^2", -radial * cos_phi - tangential * sin_phi);
    let centripetal = w.labelled(CENTRIPETAL_ACCELERATION, "m/s^2", omega.squared() * s);
    w.labelled(SLIDING_ACCELERATION, "m/s^2", along + centripetal);
    Ok(())
}
