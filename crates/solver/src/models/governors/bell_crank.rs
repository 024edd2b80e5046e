//! The bell cranks of a spring governor, and the spring that presses on its sleeve.

use super::parts::{BALL_MASS, SLEEVE_MASS};
use super::speed_range::{End, GIVEN_MIN_SPEED};
use crate::models::prelude::*;

pub(super) const BALL_ARM_LENGTH: Input =
    input("ball_arm_length", "a", "mm", "from a bell crank's pivot to its ball").usually(50.0, 200.0);
pub(super) const SLEEVE_ARM_LENGTH: Input =
    input("sleeve_arm_length", "b", "mm", "from a bell crank's pivot to where it lifts the sleeve")
        .usually(40.0, 160.0);

pub(super) const MIN_SPRING_FORCE: Output =
    output("min_spring_force", "N", "the spring's push on the sleeve at its lowest");
pub(super) const MAX_SPRING_FORCE: Output =
    output("max_spring_force", "N", "the spring's push on the sleeve at its highest");
pub(super) const SPRING_STIFFNESS: Output =
    output("spring_stiffness", "N/mm", "the spring's force for each unit of compression");
pub(super) const INITIAL_COMPRESSION: Output =
    output("initial_compression", "mm", "how far the spring is already compressed when the sleeve is lowest");

/// How far the sleeve rises while the balls move from one radius to another, if the arms' tilt is ignored.
pub(super) fn lift_between(w: &Working, [from, to]: [Term; 2]) -> Term {
    let a = w.input(BALL_ARM_LENGTH);
    let b = w.input(SLEEVE_ARM_LENGTH);
    (to - from) * b / a
}

/// Records the force in a spring at one end of the travel.
pub(super) fn spring_force(w: &mut Working, end: End, formula: Term) -> Term {
    let (name, symbol) = end.pick((MIN_SPRING_FORCE.name, "P_1"), (MAX_SPRING_FORCE.name, "P_2"));
    w.step(name, symbol, "Force of the spring", "N", formula)
}

/// Sizes the spring whose force goes from `min` to `max` over `lift`, and gives its stiffness. The inputs
/// `too_little_rise` are at fault if the force does not grow.
pub(super) fn size_spring(
    w: &mut Working,
    [min, max]: [Term; 2],
    lift: Term,
    too_little_rise: &[Input],
) -> Feasible<Term> {
    w.require(
        min >= 0.0,
        &[GIVEN_MIN_SPEED, BALL_MASS, SLEEVE_MASS],
        "at this speed the balls cannot carry the sleeve, so the spring would have to pull it up",
    )?;
    let reason = "a spring pushes harder as the sleeve compresses it, but here its force would not rise with the lift";
    w.require(max > min, too_little_rise, reason)?;
    let stiffness = w.step(SPRING_STIFFNESS.name, "k", "Stiffness of the spring", "N/mm", (max - min) / lift);
    w.step(INITIAL_COMPRESSION.name, "δ_1", "Initial compression of the spring", "mm", min / stiffness);
    Ok(stiffness)
}
