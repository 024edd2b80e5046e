//! From a fluctuation of energy to a flywheel, by ΔE = I ω² C_s.
//!
//! ω is the mean of the greatest and least speeds, and C_s is their difference over that mean. So at C_s = 2 the
//! least speed is zero.

use crate::models::prelude::*;

/// The end of the `about` of each model that calls [`size`].
macro_rules! sizing_rules {
    () => {
        "The fluctuation of energy equals I ω² C_s, and C_s must be under 200 %. The inertia I is moment_of_inertia \
         plus mass times the square of radius_of_gyration, as far as they are given."
    };
}
pub(super) use sizing_rules;

pub(super) const MEAN_SPEED: Input =
    input("mean_speed", "N", "rpm", "halfway between the greatest and least speeds").usually(60.0, 3000.0);
pub(super) const ALLOWED_SPEED_FLUCTUATION: Input =
    input("allowed_speed_fluctuation", "C_a", "%", "whole range of speed allowed, over the mean: ±1 % is 2 %")
        .optional()
        .usually(0.2, 10.0);
pub(super) const RADIUS_OF_GYRATION: Input =
    input("radius_of_gyration", "k", "m", "the flywheel's radius of gyration").optional().radius().usually(0.05, 2.5);
pub(super) const MASS: Input = input("mass", "m", "kg", "the flywheel's mass; it is used only with radius_of_gyration")
    .optional()
    .or_zero()
    .usually(5.0, 10_000.0);
pub(super) const MOMENT_OF_INERTIA: Input =
    input("moment_of_inertia", "I_0", "kg*m^2", "of whatever turns and is not counted in mass")
        .optional()
        .or_zero()
        .usually(0.1, 20_000.0);

pub(super) const ENERGY_FLUCTUATION: Output =
    output("energy_fluctuation", "J", "difference between the greatest and least kinetic energy");
pub(super) const REQUIRED_INERTIA: Output =
    output("required_inertia", "kg*m^2", "least moment of inertia that keeps the speed within its limits");
pub(super) const REQUIRED_MASS: Output =
    output("required_mass", "kg", "mass that has the required inertia; needs radius_of_gyration").optional();
pub(super) const SPEED_FLUCTUATION: Output =
    output("speed_fluctuation", "%", "range of speed over the mean; needs a mass or a moment of inertia").optional();

/// A flywheel whose inertia is given.
pub(super) struct Flywheel {
    pub inertia: Term,
    pub speed_fluctuation: Term,
}

pub(super) fn mean_angular_speed(w: &mut Working) -> Term {
    w.angular_speed("mean_angular_speed", "ω", "Mean angular speed", MEAN_SPEED)
}

/// Records the moment of inertia that is needed.
pub(super) fn required_inertia(w: &mut Working, formula: Term) -> Term {
    w.step(REQUIRED_INERTIA.name, "I_req", "Moment of inertia needed", "kg*m^2", formula)
}

/// Records the mass that has `inertia`, if the radius of gyration is known.
pub(super) fn required_mass(w: &mut Working, inertia: Term) {
    if let Some(k) = w.optional(RADIUS_OF_GYRATION) {
        w.step(REQUIRED_MASS.name, "m_req", "Mass of flywheel needed", "kg", inertia / k.squared());
    }
}

/// Records the moment of inertia that takes up `energy` within the `allowed` fluctuation of speed.
pub(super) fn keep_within(w: &mut Working, allowed: Term, energy: Term, omega: Term) -> Feasible<Term> {
    let reason = "at 200 % or more the shaft would stop in every cycle";
    w.require(allowed < 2.0, &[ALLOWED_SPEED_FLUCTUATION], reason)?;
    w.slip_in_input(HALF_THE_FLUCTUATION, ALLOWED_SPEED_FLUCTUATION, 0.5);
    w.slip_in_input(HALF_THE_FLUCTUATION, ALLOWED_SPEED_FLUCTUATION, 2.0);
    Ok(required_inertia(w, energy / (omega.squared() * allowed)))
}

/// Sizes a flywheel for the allowed fluctuation of speed, if one is given. If the inertia is given, gives the
/// fluctuation of speed that `energy` causes.
pub(super) fn size(w: &mut Working, energy: Term, omega: Term) -> Feasible<Option<Flywheel>> {
    if let Some(allowed) = w.optional(ALLOWED_SPEED_FLUCTUATION) {
        let inertia = keep_within(w, allowed, energy, omega)?;
        required_mass(w, inertia);
    }
    let Some((inertia, at_fault)) = stated_inertia(w) else { return Ok(None) };
    let fluctuation = energy / (inertia * omega.squared());
    let reason = "so little inertia at this speed would let the shaft stop in every cycle";
    w.require(fluctuation < 2.0, at_fault, reason)?;
    let speed_fluctuation =
        w.step(SPEED_FLUCTUATION.name, "C_s", "Coefficient of fluctuation of speed", "%", fluctuation);
    w.slip_in_step(HALF_THE_FLUCTUATION, SPEED_FLUCTUATION.name, 0.5);
    Ok(Some(Flywheel { inertia, speed_fluctuation }))
}

/// The same under a heading of its own, if anything about the flywheel is given.
pub(super) fn flywheel_section(w: &mut Working, energy: Term, omega: Term) -> Feasible<Option<Flywheel>> {
    if w.is_stated(ALLOWED_SPEED_FLUCTUATION) || w.is_stated(MASS) || w.is_stated(MOMENT_OF_INERTIA) {
        w.heading("Flywheel");
    }
    size(w, energy, omega)
}

/// The moment of inertia of all that turns, with the inputs that set its kinetic energy.
fn stated_inertia(w: &mut Working) -> Option<(Term, &'static [Input])> {
    let other = w.optional(MOMENT_OF_INERTIA);
    let Some((m, k)) = w.optional(MASS).zip(w.optional(RADIUS_OF_GYRATION)) else {
        if w.is_stated(MASS) {
            w.note("The mass is not counted, since its radius of gyration is not known.");
        }
        return other.map(|inertia| (inertia, &[MOMENT_OF_INERTIA, MEAN_SPEED][..]));
    };
    let total = other.unwrap_or_else(Term::omitted) + m * k.squared();
    let inputs = &[MASS, RADIUS_OF_GYRATION, MEAN_SPEED, MOMENT_OF_INERTIA];
    let total = w.step("total_inertia", "I", "Moment of inertia of all that turns", "kg*m^2", total);
    Some((total, if other.is_some() { inputs } else { &inputs[..3] }))
}
