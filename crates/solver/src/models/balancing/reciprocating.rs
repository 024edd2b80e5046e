//! A single-cylinder engine, partly balanced.

use super::cylinder::*;
use super::rotating_sum::COUNTER_RADIUS;
use crate::models::linkage::slider_crank::CRANK_ANGLE;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "balancing.reciprocating",
    title: "Shaking forces and partial balance of a single cylinder",
    about: concat!(
        "One cylinder runs at a steady speed. A counter mass opposite the crank cancels all the revolving mass and \
         a fraction of the reciprocating mass. The residual force is what that leaves, without the secondary force. \
         Along the stroke, forces are positive from the shaft towards the piston. Across it they are positive away \
         from the side that the crank pin is on at 90 deg.",
        shaking_forces!()
    ),
    inputs: &[
        RECIPROCATING_MASS,
        CRANK_LENGTH,
        CRANK_SPEED,
        CRANK_ANGLE,
        ROD_LENGTH.optional(),
        REVOLVING_MASS,
        BALANCED_FRACTION.default("0"),
        COUNTER_RADIUS.optional(),
    ],
    outputs: &[
        output("primary_force", "N", "signed primary force at this crank angle, with no counter mass").signed(),
        output("secondary_force", "N", "signed secondary force at this crank angle; needs rod_length")
            .signed()
            .optional(),
        output("max_primary_force", "N", "peak of the primary force, with no counter mass"),
        output("max_secondary_force", "N", "peak of the secondary force; needs rod_length").optional(),
        output("residual_along_stroke", "N", "signed part of the primary force that is left unbalanced").signed(),
        output("residual_across_stroke", "N", "signed sideways pull of the counter mass that nothing cancels").signed(),
        output("residual_force", "N", "resultant of those two"),
        output("counter_mass", "kg", "the mass that goes opposite the crank; needs counter_radius").optional(),
    ],
    examples: &[
        "reciprocating_mass=45 kg; crank_length=160 mm; crank_speed=270 rpm; crank_angle=50 deg; rod_length=720 mm; \
         revolving_mass=30 kg; balanced_fraction=0.65; counter_radius=350 mm",
        "reciprocating_mass=1.2 kg; crank_length=45 mm; crank_speed=3000 rpm; crank_angle=140 deg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let theta = w.input(CRANK_ANGLE);
    let c = balanced_fraction(w)?;

    w.heading("Shaking forces before balancing");
    let peak = peak_primary_force(w, ("max_primary_force", "P", "Greatest primary force"));
    let primary = w.step("primary_force", "F_P", "Primary force, positive towards the piston", "N", peak * cos(theta));
    if w.is_stated(ROD_LENGTH) {
        let n = obliquity_ratio(w)?;
        let peak = w.step("max_secondary_force", "S", "Greatest secondary force", "N", peak / n);
        w.step("secondary_force", "F_S", "Secondary force, positive towards the piston", "N", peak * cos(2.0 * theta));
    }

    if let Some(counter_radius) = w.optional(COUNTER_RADIUS) {
        w.heading("Counter mass");
        let unbalance = balanced_mass(w, c) * w.input(CRANK_LENGTH);
        w.step("counter_mass", "m_B", "Counter mass with an equal unbalance", "kg", unbalance / counter_radius);
    }

    w.heading("Residual force");
    let along = if w.is_stated(BALANCED_FRACTION) {
        w.note("The counter mass cancels a fraction c of the primary force, but adds a pull across the stroke.");
        (1.0 - c) * primary
    } else {
        w.note("None of the reciprocating mass is balanced, so the whole primary force remains.");
        primary
    };
    let along = w.step("residual_along_stroke", "R_x", "Force left along the stroke", "N", along);
    let across = w.step("residual_across_stroke", "R_y", "Force across the stroke", "N", c * peak * sin(theta));
    w.step("residual_force", "R", "Resultant residual force", "N", hypot(along, across));
    Ok(())
}
