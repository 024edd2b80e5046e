//! Damping, from the decay of a free vibration.

use super::peaks::*;
use super::single_degree::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "vibration.decay-test",
    title: "Damping from two peaks of a free vibration",
    about: "Two peaks of a free vibration, a whole number of cycles apart, give its viscous damping ratio. The \
            later peak must be the lower, and the ratio must come to less than 1. The damping coefficients and the \
            damped frequency and period are found only if both the mass and the stiffness are given.",
    inputs: &[INITIAL_AMPLITUDE, FINAL_AMPLITUDE, CYCLES, MASS.optional(), STIFFNESS.optional(), DECREMENT_METHOD],
    outputs: &[
        DECREMENT,
        found(DAMPING_RATIO),
        CRITICAL_DAMPING.optional(),
        found(DAMPING_COEFFICIENT).optional(),
        DAMPED_FREQUENCY,
        DAMPED_PERIOD,
    ],
    examples: &["initial_amplitude=24 mm; final_amplitude=6 mm; cycles=4; mass=15 kg; stiffness=9 kN/m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let zeta = measured_damping_ratio(w)?;
    if let (Some(m), Some(k)) = (w.optional(MASS), w.optional(STIFFNESS)) {
        let omega_n = natural_angular_frequency(w, m, k);
        damping_coefficient(w, m, omega_n, zeta);
        damped_frequency_and_period(w, omega_n, zeta);
    }
    Ok(())
}
