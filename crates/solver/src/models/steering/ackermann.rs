//! The Ackermann gear: how far its four-bar strays from correct steering.

use super::gear::*;
use super::turn::*;
use crate::models::linkage::facing;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "steering.ackermann",
    title: "Steering error of an Ackermann gear",
    about: "Two like steering arms reach back from the kingpins, each leaning in by α, and a tie rod no longer than the \
            distance c between the kingpins joins their ends. For a wheelbase b and a turn of radius R, more than \
            c / 2, the inner wheel is given its correct angle θ, where cot θ = (R − c / 2) / b, and its arm leans in \
            by α + θ. The four-bar, assembled as it is with the wheels straight, then sets the outer arm at α − φ. \
            The error is φ less the correct angle, whose cotangent is (R + c / 2) / b, so it is positive when the \
            outer wheel turns too far. The linkage must be able to reach this lock.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE, GIVEN_ROD_LENGTH, GIVEN_ROD_DISTANCE, GIVEN_RADIUS],
    outputs: &[
        ARM_ANGLE,
        ARM_LENGTH,
        INNER_ANGLE,
        output(CORRECT_OUTER.0, "deg", "how far the outer front wheel should turn"),
        Output { about: "how far the linkage turns it", ..OUTER_ANGLE },
        output("steering_error", "deg", "the angle that it has minus the angle that it should have"),
        output("relative_steering_error", "%", "the error as a share of the correct angle"),
    ],
    examples: &[
        "wheelbase=2.6 m; kingpin_distance=1.35 m; tie_rod_length=1.22 m; tie_rod_distance=200 mm; turning_radius=8 m",
    ],
    solve,
};

const CORRECT_OUTER: Label = ("correct_outer_wheel_angle", "φ_c", "Correct angle of the outer front wheel");

fn solve(w: &mut Working) -> Feasible {
    let c = w.input(KINGPIN_DISTANCE);
    let l = w.input(GIVEN_ROD_LENGTH);
    let h = w.input(GIVEN_ROD_DISTANCE);
    w.require(
        l <= c,
        &[GIVEN_ROD_LENGTH, KINGPIN_DISTANCE],
        "the arms lean inwards, so the tie rod cannot be longer than the distance between the kingpins",
    )?;
    w.heading(STRAIGHT);
    let offset = w.labelled(OFFSET, "mm", (c - l) / 2.0);
    let alpha = w.labelled(INCLINATION, "deg", atan(offset / h));
    let r = w.labelled(LENGTH, "mm", hypot(offset, h));
    let [inner, correct] = correct_angles(w, CORRECT_OUTER)?;

    w.heading("The linkage in the turn");
    w.note("A and B are the inner and outer kingpins, and P and Q are the ends of their arms.");
    let lean = w.step("inner_arm_angle", "α_i", "Inclination of the inner arm AP", "deg", alpha + inner);
    let across = w.step("diagonal_across", "x", "From P across the car to B", "mm", c - r * sin(lean));
    let behind = w.step("diagonal_behind", "y", "Distance of P behind AB", "mm", r * cos(lean));
    let f = w.step("diagonal_length", "f", "Length of the diagonal BP", "mm", hypot(across, behind));
    // The diagonal is shortest as P crosses AB, so a linkage that closes beyond there may have jammed on the way.
    let shortest = if behind < 0.0 { c - r } else { f };
    w.require(
        f <= r + l && shortest >= abs(r - l),
        &[GIVEN_RADIUS, GIVEN_ROD_LENGTH, GIVEN_ROD_DISTANCE],
        "the tie rod and the outer arm come into line, and jam, before the inner wheel reaches this lock",
    )?;
    let gamma = w.step("diagonal_angle", "γ", "Angle ABP", "deg", angle_of(across, behind));
    let delta = facing(l, f, r);
    let delta = w.step("diagonal_to_arm_angle", "δ", "Angle PBQ, by the cosine rule", "deg", delta);
    let lean =
        w.step("outer_arm_angle", "α_o", "Inclination of the outer arm BQ", "deg", degrees(90.0) - gamma - delta);
    let outer = w.labelled(OUTER_WHEEL, "deg", alpha - lean);

    w.heading("Error");
    let error = w.step("steering_error", "Δφ", "Steering error", "deg", outer - correct);
    w.step("relative_steering_error", "ε", "Error as a share of the correct angle", "%", error / correct);
    Ok(())
}
