//! The balls and the sleeve, which every governor has.

use crate::models::prelude::*;

pub(super) const BALL_MASS: Input = input("ball_mass", "m", "kg", "mass of one ball").usually(0.5, 12.0);
pub(super) const SLEEVE_MASS: Input =
    input("sleeve_mass", "M", "kg", "mass of the sleeve and the load that it carries").or_zero().usually(0.0, 150.0);
pub(super) const MIN_RADIUS: Input =
    input("min_radius", "r_1", "mm", "from the axis to a ball when the sleeve is lowest").radius().usually(40.0, 250.0);
pub(super) const MAX_RADIUS: Input =
    input("max_radius", "r_2", "mm", "from the axis to a ball when the sleeve is highest")
        .radius()
        .usually(60.0, 320.0);
pub(super) const RADIUS_BETWEEN: Input =
    input("radius", "r", "mm", "a radius of the balls, within their travel, at which the speed is wanted")
        .optional()
        .radius()
        .usually(40.0, 320.0);
pub(super) const GIVEN_LIFT: Input = input("sleeve_lift", "x", "mm", "the sleeve's whole travel").usually(5.0, 60.0);

pub(super) const SLEEVE_LIFT: Output = output("sleeve_lift", "mm", "how far the sleeve rises between the two radii");
pub(super) const SPEED_BETWEEN: Output =
    output("equilibrium_speed", "rpm", "speed that holds the balls at `radius`, if given, with no friction").optional();

/// The weights of one ball and of the sleeve.
#[derive(Clone, Copy)]
pub(super) struct Weights {
    pub ball: Term,
    pub sleeve: Term,
}

pub(super) fn weights(w: &mut Working) -> Weights {
    w.heading("Weights");
    let ball = w.weight_step("ball_weight", "w", "Weight of each ball", "N", w.input(BALL_MASS) * w.input(GRAVITY));
    Weights { ball, sleeve: sleeve_weight(w) }
}

/// The weight of the sleeve, which is no step if its mass was left out.
pub(super) fn sleeve_weight(w: &mut Working) -> Term {
    if !w.is_stated(SLEEVE_MASS) {
        return Term::omitted();
    }
    w.weight_step("sleeve_weight", "W", "Weight of the sleeve", "N", w.input(SLEEVE_MASS) * w.input(GRAVITY))
}

/// Records how far the sleeve rises.
pub(super) fn lift_step(w: &mut Working, formula: Term) -> Term {
    w.step(SLEEVE_LIFT.name, "x", "Lift of the sleeve", "mm", formula)
}

/// The least and greatest radii, for a governor whose balls have to move.
pub(super) fn radii(w: &Working) -> Feasible<[Term; 2]> {
    let min = w.input(MIN_RADIUS);
    let max = w.input(MAX_RADIUS);
    w.require(
        max > min,
        &[MIN_RADIUS, MAX_RADIUS],
        "the balls move out as the sleeve rises, so the second radius must be the greater",
    )?;
    Ok([min, max])
}

/// The radius at which a speed is wanted, if there is one, under a heading of its own.
pub(super) fn radius_between(w: &mut Working, [min, max]: [Term; 2]) -> Feasible<Option<Term>> {
    let Some(radius) = w.optional(RADIUS_BETWEEN) else { return Ok(None) };
    w.require(
        min <= radius && radius <= max,
        &[RADIUS_BETWEEN, MIN_RADIUS, MAX_RADIUS],
        "the balls only travel from the least radius to the greatest, so the radius must lie between them",
    )?;
    w.heading("Speed at the given radius");
    Ok(Some(radius))
}

/// The angular speed at which a ball at `radius` needs the inward `force`.
pub(super) fn balancing_speed(w: &Working, force: Term, radius: Term) -> Term {
    sqrt(force / (w.input(BALL_MASS) * radius))
}

/// Records the speed at which the inward `force` holds a ball at `radius`.
pub(super) fn equilibrium_speed(w: &mut Working, force: Term, radius: Term) {
    let omega = balancing_speed(w, force, radius);
    let omega = w.step("equilibrium_angular_speed", "ω", "Angular speed of equilibrium", "rad/s", omega);
    w.rpm(SPEED_BETWEEN.name, "N", "Speed of equilibrium", omega);
}
