//! The shaking forces of one cylinder, and the share of them that a counter mass takes.
//!
//! Both forces act along the line of stroke, positive from the shaft towards the piston.

pub(super) use crate::models::linkage::slider_crank::{CRANK_LENGTH, CRANK_SPEED, ROD_LENGTH, obliquity_ratio};
use crate::models::prelude::*;

pub(super) const RECIPROCATING_MASS: Input =
    input("reciprocating_mass", "m", "kg", "what moves to and fro in one cylinder").usually(0.3, 500.0);
pub(super) const REVOLVING_MASS: Input =
    input("revolving_mass", "m_rev", "kg", "what revolves with one crank, as a mass at its pin")
        .default("0 kg")
        .or_zero()
        .usually(0.0, 400.0);
pub(super) const BALANCED_FRACTION: Input =
    input("balanced_fraction", "c", "", "how much of the reciprocating mass is balanced, from 0 to 1")
        .or_zero()
        .usually(0.0, 1.0);

/// The sentences that every engine's `about` ends with.
macro_rules! shaking_forces {
    () => {
        " With its crank at θ past inner dead centre, a cylinder shakes the frame along its line of stroke with a \
         primary force m·r·ω²·cos θ and a secondary force m·r·ω²·cos 2θ / n, where n is rod length over crank length \
         and must exceed 1. Higher harmonics are ignored."
    };
}

pub(super) use shaking_forces;

pub(super) fn crank_angular_speed(w: &mut Working) -> Term {
    w.slip_in_input(STROKE_FOR_CRANK, CRANK_LENGTH, 2.0);
    w.angular_speed("angular_speed", "ω", "Angular speed of the crank", CRANK_SPEED)
}

/// The peak of one cylinder's primary force.
pub(super) fn peak_primary_force(w: &mut Working, label: Label) -> Term {
    let omega = crank_angular_speed(w);
    w.labelled(label, "N", w.input(RECIPROCATING_MASS) * w.input(CRANK_LENGTH) * omega.squared())
}

pub(super) fn balanced_fraction(w: &Working) -> Feasible<Term> {
    let fraction = w.input(BALANCED_FRACTION);
    let reason = "no more than the whole reciprocating mass can be balanced, so the fraction is at most 1";
    w.require(fraction <= 1.0, &[BALANCED_FRACTION], reason)?;
    Ok(fraction)
}

/// All the revolving mass, and `fraction` of the reciprocating mass.
pub(super) fn balanced_mass(w: &mut Working, fraction: Term) -> Term {
    let mass = w.input(REVOLVING_MASS) + fraction * w.input(RECIPROCATING_MASS);
    w.step("balanced_mass", "m_e", "Mass to be balanced, taken at the crank pin", "kg", mass)
}
