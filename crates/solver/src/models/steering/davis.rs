//! The Davis gear: how far its tie rod slides for a turn.

use super::gear::*;
use super::turn::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "steering.davis",
    title: "Arm angle and tie rod travel of a Davis gear",
    about: "The tie rod slides across the car at a fixed distance h from the kingpins, and a block at each end runs in a \
            slotted steering arm. For a wheelbase b and kingpins c apart, the arms are set at α to the car's centre \
            line with tan α = c / (2 b), so the steering is correct at any lock. In a turn of radius R, which must be \
            more than c / 2, the inner and outer wheels have cot θ = (R − c / 2) / b and cot φ = (R + c / 2) / b. The \
            rod's travel x follows from tan(α + φ) = tan α + x / h.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE, GIVEN_ROD_DISTANCE, GIVEN_RADIUS],
    outputs: &[
        ARM_ANGLE,
        output(OFFSET.0, "mm", "how far each block is to the side of its kingpin, with the wheels straight"),
        INNER_ANGLE,
        OUTER_ANGLE,
        output("tie_rod_travel", "mm", "how far the tie rod slides from the centre"),
    ],
    examples: &["wheelbase=2.7 m; kingpin_distance=1.3 m; tie_rod_distance=220 mm; turning_radius=12 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let h = w.input(GIVEN_ROD_DISTANCE);
    let alpha = davis_arm_angle(w);
    let offset = w.labelled(OFFSET, "mm", h * tan(alpha));
    let [_, outer] = correct_angles(w, OUTER_WHEEL)?;
    w.heading("Tie rod");
    w.note("The outer arm turns with its wheel to α + φ, and its block is then d + x to the side of the kingpin.");
    w.step("tie_rod_travel", "x", "Travel of the tie rod", "mm", h * tan(alpha + outer) - offset);
    Ok(())
}
