//! A machine shaken by its own unbalance.

use super::response::*;
use super::single_degree::*;
use crate::models::prelude::*;

const GIVEN_MASS: Input =
    input("mass", "m", "kg", "mass of the whole machine, with the unbalanced part").usually(5.0, 2000.0);
const UNBALANCED_MASS: Input = input("unbalanced_mass", "m_0", "kg", "the part that turns off centre or reciprocates")
    .or_zero()
    .usually(0.02, 50.0);
const ECCENTRICITY: Input =
    input("eccentricity", "e", "mm", "distance of that part from the axis").or_zero().radius().usually(0.1, 250.0);
const SPEED: Input = input("speed", "N", "rpm", "speed of the shaft").or_zero().usually(100.0, 4000.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.rotating-unbalance",
    title: "Steady vibration from a rotating or reciprocating unbalance",
    about: "A machine stands on springs and a viscous damper, and can move only along one line. A part of its mass \
            turns off centre and shakes it; for a piston in simple harmonic motion, take half the stroke as the \
            eccentricity. Only the steady state is found. Give the damping as a coefficient or as a ratio, not both; \
            with neither there is none, and running at the natural frequency is then refused.",
    inputs: &[
        GIVEN_MASS,
        STIFFNESS,
        DAMPING_COEFFICIENT.default("0 N*s/m"),
        DAMPING_RATIO.default("0"),
        UNBALANCED_MASS,
        ECCENTRICITY,
        SPEED,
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
    let m = w.input(GIVEN_MASS);
    let k = w.input(STIFFNESS);
    let m_0 = w.input(UNBALANCED_MASS);
    let e = w.input(ECCENTRICITY);
    w.require(m_0 <= m, &[UNBALANCED_MASS, GIVEN_MASS], "the unbalanced part cannot outweigh the whole machine")?;

    let omega = w.angular_speed("angular_speed", "ω", "Angular speed of the shaft", SPEED);
    let force = w.step("force_amplitude", "F_0", "Peak of the shaking force", "N", m_0 * e * omega.squared());
    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    Response::at(w, omega, omega_n, zeta, &SPEED)?.to_force(w, force, k);
    if zeta > 0.0 {
        w.note("At resonance the shaking force is m₀·e·ω_n², and the magnification factor is 1 / (2ζ).");
        w.step("resonant_amplitude", "X_res", "Amplitude at resonance", "mm", m_0 * e / (2.0 * zeta * m));
    }
    Ok(())
}
