//! The Davis gear: the tightest turn that its tie rod's travel allows.

use super::gear::*;
use super::turn::*;
use crate::models::prelude::*;

/// Lengths that differ by no more than this, in metres, count as equal.
const SAME_LENGTH: f64 = 1e-9;

const TIE_ROD_TRAVEL: Input =
    input("tie_rod_travel", "x", "mm", "the furthest that the tie rod can slide from the centre").usually(20.0, 200.0);

pub(super) static MODEL: Model = Model {
    name: "steering.davis-limit",
    title: "Place of a Davis gear's tie rod, and the tightest turn",
    about: "A tie rod of length l slides across the car, and a block at each end runs in a slotted steering arm. For a \
            wheelbase b and kingpins c apart, the arms are set at α to the car's centre line with tan α = c / (2 b), so \
            the steering is correct at any lock. With the wheels straight each block is d = |c − l| / 2 to the side of \
            its kingpin, so the rod lies h = d / tan α from the kingpins. It may be longer or shorter than c, but not \
            the same. A travel x turns the outer wheel through φ, where tan(α + φ) = (d + x) / h. The turning radius R \
            and the inner wheel's angle θ, which must stay under 90°, follow from cot φ = (R + c / 2) / b and \
            cot θ = (R − c / 2) / b.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE, GIVEN_ROD_LENGTH, TIE_ROD_TRAVEL],
    outputs: &[ARM_ANGLE, ROD_DISTANCE, INNER_ANGLE, OUTER_ANGLE, TURNING_RADIUS],
    examples: &["wheelbase=2.65 m; kingpin_distance=1.35 m; tie_rod_length=1.23 m; tie_rod_travel=80 mm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    let difference = abs(c - w.input(GIVEN_ROD_LENGTH));
    w.require(
        difference > SAME_LENGTH,
        &[GIVEN_ROD_LENGTH, KINGPIN_DISTANCE],
        "a tie rod that spans the kingpins exactly makes the arms parallel, and parallel arms cannot steer correctly",
    )?;
    let alpha = davis_arm_angle(w);
    let offset = w.labelled(OFFSET, "mm", difference / 2.0);
    let h = w.labelled(DISTANCE, "mm", offset / tan(alpha));

    w.heading("Full lock");
    w.note("The outer block is now d + x to the side of its kingpin, and its arm has turned with the wheel to α + φ.");
    let outer = w.labelled(OUTER_WHEEL, "deg", atan((offset + w.input(TIE_ROD_TRAVEL)) / h) - alpha);
    w.note(ONE_CENTRE);
    let radius = w.labelled_radius(RADIUS, "m", b / tan(outer) - c / 2.0);
    w.require(
        radius > c / 2.0,
        &[TIE_ROD_TRAVEL, GIVEN_ROD_LENGTH],
        "so much travel would turn the inner wheel 90° or more",
    )?;
    inner_angle(w, radius);
    Ok(())
}
