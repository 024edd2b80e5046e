//! A machine shaken by its own unbalance.

use super::response::*;
use super::single_degree::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "vibration.rotating-unbalance",
    title: "Steady vibration from a rotating or reciprocating unbalance",
    about: "A machine stands on springs and a viscous damper, and can move only along one line. A part of its mass \
            turns off centre and shakes it; for a piston in simple harmonic motion, take half the stroke as the \
            eccentricity. Only the steady state is found. Give the damping as a coefficient or as a ratio, not both; \
            with neither there is none, and running at the natural frequency is then refused.",
    inputs: &[
        input("mass", "m", "kg", "mass of the whole machine, with the unbalanced part"),
        STIFFNESS,
        DAMPING_COEFFICIENT.default("0 N*s/m"),
        DAMPING_RATIO.default("0"),
        input("unbalanced_mass", "m_0", "kg", "the part that turns off centre or reciprocates").or_zero(),
        input("eccentricity", "e", "mm", "distance of that part from the axis").or_zero(),
        input("speed", "N", "rpm", "speed of the shaft").or_zero(),
    ],
    outputs: &[
        found(FORCE_AMPLITUDE),
        NATURAL_ANGULAR_FREQUENCY,
        FREQUENCY_RATIO,
        AMPLITUDE,
        PHASE_LAG,
        TRANSMISSIBILITY,
        TRANSMITTED_FORCE,
        output("resonant_amplitude", "mm", "amplitude if run at the natural frequency, given some damping").optional(),
    ],
    examples: &["mass=120 kg; stiffness=320 kN/m; damping_coefficient=1500 N*s/m; unbalanced_mass=2 kg; \
                 eccentricity=40 mm; speed=900 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let (m, k) = (w.input("mass"), w.input("stiffness"));
    let (m_0, e) = (w.input("unbalanced_mass"), w.input("eccentricity"));
    w.require(m_0 <= m, &["unbalanced_mass", "mass"], "the unbalanced part cannot outweigh the whole machine")?;

    let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", "speed");
    let force = w.step("force_amplitude", "F_0", "Peak of the shaking force", "N", m_0 * e * omega.squared());
    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    Response::at(w, omega, omega_n, zeta, "speed")?.to_force(w, force, k);
    if zeta > 0.0 {
        w.note("At resonance the shaking force is m₀·e·ω_n², and the magnification factor is 1 / (2ζ).");
        w.step("resonant_amplitude", "X_res", "Amplitude at resonance", "mm", m_0 * e / (2.0 * zeta * m));
    }
    Ok(())
}
