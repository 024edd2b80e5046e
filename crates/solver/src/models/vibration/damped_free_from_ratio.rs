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
        output("damping_coefficient", "N*s/m", "force of the damper for each unit of velocity"),
        output("critical_damping", "N*s/m", "the least coefficient that stops oscillation"),
        output("natural_angular_frequency", "rad/s", "angular frequency with no damping"),
        output("natural_frequency", "Hz", "frequency with no damping"),
        output("damped_angular_frequency", "rad/s", "angular frequency with the damper").optional(),
        output("damped_frequency", "Hz", "frequency with the damper").optional(),
        output("damped_period", "s", "time of one damped cycle").optional(),
        output("logarithmic_decrement", "", "natural logarithm of amplitude_ratio").optional(),
        output("amplitude_ratio", "", "one peak divided by the next on the same side").optional(),
    ],
    examples: &["mass=40 kg; stiffness=18 kN/m; damping_ratio=0.2"],
    solve,
};

fn solve(w: &mut Working) -> Outcome {
    let (m, k, zeta) = (w.input("mass"), w.input("stiffness"), w.input("damping_ratio"));

    let omega_n = natural_angular_frequency(w, m, k);
    natural_frequency(w, omega_n);
    let critical = critical_damping(w, m, omega_n);
    w.step("damping_coefficient", "c", "Damping coefficient", "N*s/m", zeta * critical);
    decay(w, omega_n, zeta);
    Ok(())
}
