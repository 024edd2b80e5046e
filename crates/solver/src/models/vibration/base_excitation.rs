//! A mass shaken through its support.

use super::response::*;
use super::single_degree::*;
use crate::models::prelude::*;

const BASE_AMPLITUDE: Input =
    input("base_amplitude", "Y", "mm", "peak displacement of the support").or_zero().usually(0.01, 100.0);
const FORCING_ANGULAR_FREQUENCY: Input =
    input("forcing_angular_frequency", "ω", "rad/s", "angular frequency of the support").or_zero().usually(1.0, 500.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.base-excitation",
    title: "Steady vibration from a moving support",
    about: "A mass rides on a spring and a viscous damper whose support has simple harmonic motion. Only the steady \
            state is found, and the motion of the mass is absolute unless it is called relative. Give the damping \
            as a coefficient or as a ratio, not both; with neither there is none, and shaking at the natural \
            frequency is then refused.",
    inputs: &[
        MASS,
        STIFFNESS,
        DAMPING_COEFFICIENT.default("0 N*s/m"),
        DAMPING_RATIO.default("0"),
        BASE_AMPLITUDE,
        FORCING_ANGULAR_FREQUENCY,
    ],
    outputs: &[
        NATURAL_ANGULAR_FREQUENCY,
        FREQUENCY_RATIO,
        AMPLITUDE,
        output("phase_lag", "deg", "how far the mass lags behind the support, from 0 to 180 deg"),
        output("relative_amplitude", "mm", "peak displacement of the mass as seen from the support"),
        output("transmissibility", "", "amplitude of the mass over that of the support"),
        output("transmitted_force", "N", "peak force of spring and damper together on the mass"),
    ],
    examples: &["mass=45 kg; stiffness=18 kN/m; damping_coefficient=360 N*s/m; base_amplitude=5 mm; \
                 forcing_angular_frequency=32 rad/s"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let y = w.input(BASE_AMPLITUDE);

    let omega = w.angular_speed("forcing_speed", "ω", "Angular frequency of the support", FORCING_ANGULAR_FREQUENCY);
    let omega_n = natural_angular_frequency(w, m, k);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    let response = Response::at(w, omega, omega_n, zeta, &FORCING_ANGULAR_FREQUENCY)?;
    let Response { r, magnification, .. } = response;
    let transmissibility = response.transmissibility(w);
    let x = w.step("amplitude", "X", "Amplitude of the mass", "mm", transmissibility * y);
    let lag = angle_of(1.0 - r.squared() + (2.0 * zeta * r).squared(), 2.0 * zeta * r.pow(3.0));
    w.step("phase_lag", "φ", "Lag of the mass behind the support", "deg", lag);
    w.step("relative_amplitude", "Z", "Amplitude relative to the support", "mm", r.squared() * magnification * y);
    w.note("The spring and the damper are all that accelerate the mass.");
    w.step("transmitted_force", "F_T", "Force on the mass", "N", m * omega.squared() * x);
    Ok(())
}
