//! Stiffness and damping, from the decay and the period of a free vibration.

use super::peaks::*;
use super::single_degree::*;
use crate::models::prelude::*;

const GIVEN_DAMPED_PERIOD: Input =
    input("damped_period", "T_d", "s", "time from one peak to the next on the same side").usually(0.02, 3.0);

pub(super) static MODEL: Model = Model {
    name: "vibration.timed-decay-test",
    title: "Stiffness and damping from a timed free vibration",
    about: "A known mass vibrates freely. Two of its peaks give the viscous damping ratio, and the time of a cycle \
            then gives the stiffness. That time is the damped period, so the natural frequency is a little above \
            the one measured. The later peak must be the lower, and the ratio must come to less than 1.",
    inputs: &[INITIAL_AMPLITUDE, FINAL_AMPLITUDE, CYCLES, GIVEN_DAMPED_PERIOD, MASS, DECREMENT_METHOD],
    outputs: &[
        DECREMENT,
        found(DAMPING_RATIO),
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        found(STIFFNESS),
        CRITICAL_DAMPING,
        found(DAMPING_COEFFICIENT),
    ],
    examples: &["initial_amplitude=36 mm; final_amplitude=8 mm; cycles=2; damped_period=0.4 s; mass=18 kg"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let period = w.input(GIVEN_DAMPED_PERIOD);

    let zeta = measured_damping_ratio(w)?;
    let omega_d = w.labelled(OMEGA_D, "rad/s", 2.0 * PI / period);
    let omega_n = w.labelled(OMEGA_N, "rad/s", omega_d / sqrt(1.0 - zeta.squared()));
    natural_frequency(w, omega_n);
    w.step("stiffness", "k", "Stiffness", "N/m", m * omega_n.squared());
    damping_coefficient(w, m, omega_n, zeta);
    Ok(())
}
