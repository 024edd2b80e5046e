//! Two cylinders in a V on one crank pin.
//!
//! x runs along the line midway between the cylinders, and y is 90° anticlockwise from it.

use super::cylinder::*;
use crate::models::prelude::*;

const VEE_ANGLE: Input =
    input("vee_angle", "β", "deg", "from one line of stroke to the other, up to 180 deg").usually(30.0, 180.0);
const CRANK_ANGLE: Input =
    input("crank_angle", "θ", "deg", "where the crank points, anticlockwise from the middle of the V")
        .direction()
        .optional();

pub(super) static MODEL: Model = Model {
    name: "balancing.v-engine",
    title: "Primary and secondary forces of a V-twin",
    about: concat!(
        "Two like cylinders form a V in one plane and share a crank pin. There is no counter mass. Each result is \
         the size of the resultant for both cylinders, at the given crank angle or at its greatest or least in a \
         revolution.",
        shaking_forces!()
    ),
    inputs: &[RECIPROCATING_MASS, CRANK_LENGTH, ROD_LENGTH, VEE_ANGLE, CRANK_SPEED, CRANK_ANGLE],
    outputs: &[
        output("max_primary_force", "N", "most that the primary force reaches"),
        output("min_primary_force", "N", "least that the primary force falls to"),
        output("max_secondary_force", "N", "most that the secondary force reaches"),
        output("min_secondary_force", "N", "least that the secondary force falls to"),
        output("primary_force", "N", "primary force in this position; needs crank_angle").optional(),
        output("secondary_force", "N", "secondary force in this position; needs crank_angle").optional(),
    ],
    examples: &["reciprocating_mass=1.4 kg; crank_length=55 mm; rod_length=220 mm; vee_angle=70 deg; \
                 crank_speed=3000 rpm; crank_angle=25 deg"],
    solve,
};

/// What the steps for the primary or the secondary force are called.
struct Order {
    amplitudes: [Label; 2],
    greatest: Label,
    least: Label,
    parts: [Label; 2],
    resultant: Label,
}

macro_rules! order {
    ($name:literal, $letter:literal) => {
        Order {
            amplitudes: [
                (concat!($name, "_amplitude_x"), concat!($letter, "_x"), "Amplitude along the middle of the V"),
                (concat!($name, "_amplitude_y"), concat!($letter, "_y"), "Amplitude square to it"),
            ],
            greatest: (
                concat!("max_", $name, "_force"),
                concat!($letter, "_max"),
                concat!("Greatest ", $name, " force"),
            ),
            least: (concat!("min_", $name, "_force"), concat!($letter, "_min"), concat!("Least ", $name, " force")),
            parts: [
                (
                    concat!($name, "_force_x"),
                    concat!("F_", $letter, "x"),
                    "Part along the middle of the V, at this angle",
                ),
                (concat!($name, "_force_y"), concat!("F_", $letter, "y"), "Part square to it"),
            ],
            resultant: (concat!($name, "_force"), concat!("F_", $letter), concat!("Resultant ", $name, " force")),
        }
    };
}

fn solve(w: &mut Working) -> Feasible {
    let vee = w.input(VEE_ANGLE);
    let theta = w.optional(CRANK_ANGLE);
    w.require(vee <= degrees(180.0), &[VEE_ANGLE], "two lines of stroke cannot be more than 180 deg apart")?;
    let alpha = w.step("half_vee_angle", "α", "Angle of each cylinder from the middle of the V", "deg", vee / 2.0);
    let p = peak_primary_force(w, ("cylinder_primary_force", "P", "Peak primary force of one cylinder"));
    let n = obliquity_ratio(w)?;
    let s = w.step("cylinder_secondary_force", "S", "Peak secondary force of one cylinder", "N", p / n);

    w.heading("Primary force");
    w.note("Resolve P·cos(θ − α) and P·cos(θ + α), and add. The two parts vary as cos θ and sin θ.");
    resultant(w, &order!("primary", "P"), [2.0 * p * cos(alpha).squared(), 2.0 * p * sin(alpha).squared()], theta);

    w.heading("Secondary force");
    w.note("Resolve S·cos 2(θ − α) and S·cos 2(θ + α), and add. The two parts vary as cos 2θ and sin 2θ.");
    let amplitudes = [2.0 * s * cos(alpha) * cos(2.0 * alpha), 2.0 * s * sin(alpha) * sin(2.0 * alpha)];
    resultant(w, &order!("secondary", "S"), amplitudes, theta.map(|theta| 2.0 * theta));
    Ok(())
}

/// The extremes of a force whose parts vary as the cosine and sine of `phase`, and its size at that phase.
fn resultant(w: &mut Working, order: &Order, amplitudes: [Term; 2], phase: Option<Term>) {
    let [x, y] = [0, 1].map(|axis| w.labelled(order.amplitudes[axis], "N", amplitudes[axis]));
    w.note("One part peaks when the other is zero, so the resultant swings between the two amplitudes.");
    let sizes = [x, y].map(|amplitude| if amplitude < 0.0 { abs(amplitude) } else { amplitude });
    w.labelled(order.greatest, "N", greatest(&sizes));
    w.labelled(order.least, "N", least(&sizes));
    if let Some(phase) = phase {
        let x = w.labelled(order.parts[0], "N", x * cos(phase));
        let y = w.labelled(order.parts[1], "N", y * sin(phase));
        w.labelled(order.resultant, "N", hypot(x, y));
    }
}
