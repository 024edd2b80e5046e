//! Damped free vibration, from the damping coefficient.

use super::single_degree::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "vibration.damped-free",
    title: "Damped free vibration, from the damping coefficient",
    about: "A mass on a spring is disturbed, and a viscous damper of known coefficient brings it to rest. The \
            outputs that describe an oscillation are given only if the damping is less than critical.",
    inputs: &[MASS, STIFFNESS, DAMPING_COEFFICIENT, DECREMENT_METHOD],
    outputs: &[
        found(DAMPING_RATIO),
        CRITICAL_DAMPING,
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        DAMPED_ANGULAR_FREQUENCY,
        DAMPED_FREQUENCY,
        DAMPED_PERIOD,
        DECREMENT.optional(),
        AMPLITUDE_RATIO,
    ],
    examples: &["mass=32 kg; stiffness=12 kN/m; damping_coefficient=220 N*s/m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let c = w.input(DAMPING_COEFFICIENT);

    let omega_n = natural_angular_frequency(w, m, k);
    natural_frequency(w, omega_n);
    let critical = critical_damping(w, m, omega_n);
    let zeta = w.step("damping_ratio", "ζ", "Damping ratio", "", c / critical);
    decay(w, omega_n, zeta);
    Ok(())
}
