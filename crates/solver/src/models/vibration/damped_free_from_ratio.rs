//! Damped free vibration, from the damping ratio.

use super::single_degree::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "vibration.damped-free-from-ratio",
    title: "Damped free vibration, from the damping ratio",
    about: "A mass vibrates freely on a spring, with a viscous damper that gives a known fraction of critical \
            damping. From critical damping upwards there is no oscillation, so the outputs that describe one are absent.",
    inputs: &[MASS, STIFFNESS, DAMPING_RATIO, DECREMENT_METHOD],
    outputs: &[
        found(DAMPING_COEFFICIENT),
        CRITICAL_DAMPING,
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        DAMPED_ANGULAR_FREQUENCY,
        DAMPED_FREQUENCY,
        DAMPED_PERIOD,
        DECREMENT.optional(),
        AMPLITUDE_RATIO,
    ],
    examples: &["mass=40 kg; stiffness=18 kN/m; damping_ratio=0.2"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let zeta = w.input(DAMPING_RATIO);

    let omega_n = natural_angular_frequency(w, m, k);
    natural_frequency(w, omega_n);
    damping_coefficient(w, m, omega_n, zeta);
    decay(w, omega_n, zeta);
    Ok(())
}
