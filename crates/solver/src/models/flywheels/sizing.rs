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

pub(super) const MEAN_SPEED: Input = input("mean_speed", "N", "rpm", "halfway between the greatest and least speeds");
pub(super) const ALLOWED_SPEED_FLUCTUATION: Input =
    input("allowed_speed_fluctuation", "C_a", "%", "whole range of speed allowed, over the mean: ±1 % is 2 %")
        .optional();
pub(super) const RADIUS_OF_GYRATION: Input =
    input("radius_of_gyration", "k", "m", "the flywheel's radius of gyration").optional();
pub(super) const MASS: Input =
    input("mass", "m", "kg", "the flywheel's mass; it is used only with radius_of_gyration").optional().or_zero();
pub(super) const MOMENT_OF_INERTIA: Input =
    input("moment_of_inertia", "I_0", "kg*m^2", "of whatever turns and is not counted in mass").optional().or_zero();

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
    w.angular_speed("mean_angular_speed", "ω", "Mean angular speed", MEAN_SPEED.name)
}

/// Records the `inertia` that is needed, and the mass that has it if the radius of gyration is known.
pub(super) fn required_flywheel(w: &mut Working, inertia: Term) {
    let inertia = w.step(REQUIRED_INERTIA.name, "I_req", "Moment of inertia needed", "kg*m^2", inertia);
    if let Some(k) = w.optional(RADIUS_OF_GYRATION.name) {
        w.step(REQUIRED_MASS.name, "m_req", "Mass of flywheel needed", "kg", inertia / k.squared());
    }
}

/// Records the flywheel that takes up `energy` within the `allowed` fluctuation of speed.
pub(super) fn keep_within(w: &mut Working, allowed: Term, energy: Term, omega: Term) -> Feasible {
    let reason = "at 200 % or more the shaft would stop in every cycle";
    w.require(allowed < 2.0, &[ALLOWED_SPEED_FLUCTUATION.name], reason)?;
    w.slip(HALF_THE_FLUCTUATION, ALLOWED_SPEED_FLUCTUATION.name, 0.5);
    w.slip(HALF_THE_FLUCTUATION, ALLOWED_SPEED_FLUCTUATION.name, 2.0);
    required_flywheel(w, energy / (omega.squared() * allowed));
    Ok(())
}

/// Sizes a flywheel for the allowed fluctuation of speed, if one is given. If the inertia is given, gives the
/// fluctuation of speed that `energy` causes.
pub(super) fn size(w: &mut Working, energy: Term, omega: Term) -> Feasible<Option<Flywheel>> {
    if let Some(allowed) = w.optional(ALLOWED_SPEED_FLUCTUATION.name) {
        keep_within(w, allowed, energy, omega)?;
    }
    let Some((inertia, at_fault)) = stated_inertia(w) else { return Ok(None) };
    let fluctuation = energy / (inertia * omega.squared());
    let reason = "so little inertia at this speed would let the shaft stop in every cycle";
    w.require(fluctuation < 2.0, at_fault, reason)?;
    let speed_fluctuation =
        w.step(SPEED_FLUCTUATION.name, "C_s", "Coefficient of fluctuation of speed", "%", fluctuation);
    w.slip(HALF_THE_FLUCTUATION, SPEED_FLUCTUATION.name, 0.5);
    Ok(Some(Flywheel { inertia, speed_fluctuation }))
}

/// The same under a heading of its own, if anything about the flywheel is given.
pub(super) fn flywheel_section(w: &mut Working, energy: Term, omega: Term) -> Feasible<Option<Flywheel>> {
    if [ALLOWED_SPEED_FLUCTUATION.name, MASS.name, MOMENT_OF_INERTIA.name].iter().any(|name| w.is_stated(name)) {
        w.heading("Flywheel");
    }
    size(w, energy, omega)
}

/// The moment of inertia of all that turns, with the inputs that set its kinetic energy.
fn stated_inertia(w: &mut Working) -> Option<(Term, &'static [&'static str])> {
    let other = w.optional(MOMENT_OF_INERTIA.name);
    let Some((m, k)) = w.optional(MASS.name).zip(w.optional(RADIUS_OF_GYRATION.name)) else {
        if w.is_stated(MASS.name) {
            w.note("The mass is not counted, since its radius of gyration is not known.");
        }
        return other.map(|inertia| (inertia, &[MOMENT_OF_INERTIA.name, MEAN_SPEED.name][..]));
    };
    let total = other.unwrap_or_else(Term::omitted) + m * k.squared();
    let inputs = &[MASS.name, RADIUS_OF_GYRATION.name, MEAN_SPEED.name, MOMENT_OF_INERTIA.name];
    let total = w.step("total_inertia", "I", "Moment of inertia of all that turns", "kg*m^2", total);
    Some((total, if other.is_some() { inputs } else { &inputs[..3] }))
}
