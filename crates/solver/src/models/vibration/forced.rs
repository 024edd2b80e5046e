//! Steady vibration under a harmonic force.

use super::single_degree::*;
use crate::models::prelude::*;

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
        input("force_amplitude", "F_0", "N", "peak value of the force").or_zero(),
        input("forcing_angular_frequency", "ω", "rad/s", "angular frequency of the force").or_zero(),
    ],
    outputs: &[
        output("natural_angular_frequency", "rad/s", "angular frequency of free vibration with no damping"),
        output("frequency_ratio", "", "frequency of the force over the natural frequency"),
        output("amplitude", "mm", "peak displacement of the mass, as a size"),
        output("phase_lag", "deg", "how far the displacement lags behind the force, from 0 to 180 deg"),
        output("magnification_factor", "", "amplitude over the deflection that the same force would give if steady"),
        output("transmissibility", "", "share of the force that reaches the foundation"),
        output("transmitted_force", "N", "peak force of spring and damper together on the foundation"),
    ],
    examples: &["mass=60 kg; stiffness=24 kN/m; damping_coefficient=480 N*s/m; force_amplitude=200 N; \
                 forcing_angular_frequency=30 rad/s"],
    solve,
};

fn solve(w: &mut Working) -> Outcome {
    let (m, k, force) = (w.input("mass"), w.input("stiffness"), w.input("force_amplitude"));

    let omega = w.angular_speed("forcing_speed", "ω", "Angular frequency of the force", "forcing_angular_frequency");
    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    let response = Response::at(w, omega, omega_n, zeta, "forcing_angular_frequency")?;
    let steady =
        w.step("static_deflection", "X_0", "Deflection under a steady force of the same size", "mm", force / k);
    w.step("amplitude", "X", "Amplitude", "mm", response.magnification * steady);
    response.phase_lag(w);
    let transmissibility = response.transmissibility(w);
    w.step("transmitted_force", "F_T", "Force on the foundation", "N", transmissibility * force);
    Ok(())
}
