//! Steady vibration under a harmonic force.

use super::response::*;
use super::single_degree::*;
use crate::models::prelude::*;

const FORCING_ANGULAR_FREQUENCY: Input =
    input("forcing_angular_frequency", "ω", "rad/s", "angular frequency of the force").or_zero().usually(1.0, 500.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.forced",
    title: "Steady vibration under a harmonic force",
    about: "A harmonic force of fixed amplitude shakes a mass that stands on a spring and a viscous damper. Only \
            the steady state is found. Give the damping as a coefficient or as a ratio, not both; with neither there \
            is none, and a force at the natural frequency is then refused.",
    inputs: &[
        MASS,
        STIFFNESS,
        DAMPING_COEFFICIENT.default("0 N*s/m"),
        DAMPING_RATIO.default("0"),
        FORCE_AMPLITUDE,
        FORCING_ANGULAR_FREQUENCY,
    ],
    outputs: &[
        NATURAL_ANGULAR_FREQUENCY,
        FREQUENCY_RATIO,
        AMPLITUDE,
        PHASE_LAG,
        output("magnification_factor", "", "amplitude over the deflection that the same force would give if steady"),
        TRANSMISSIBILITY,
        TRANSMITTED_FORCE,
    ],
    examples: &["mass=60 kg; stiffness=24 kN/m; damping_coefficient=480 N*s/m; force_amplitude=200 N; \
                 forcing_angular_frequency=30 rad/s"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let force = w.input(FORCE_AMPLITUDE);

    let omega = w.angular_speed("forcing_speed", "ω", "Angular frequency of the force", FORCING_ANGULAR_FREQUENCY);
    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    Response::at(w, omega, omega_n, zeta, &FORCING_ANGULAR_FREQUENCY)?.to_force(w, force, k);
    Ok(())
}
