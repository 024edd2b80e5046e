//! Resonance, and the peak of the response curve.

use super::response::*;
use super::single_degree::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "vibration.resonance",
    title: "Resonance and peak amplitude under a harmonic force",
    about: "A force of fixed amplitude shakes a mass on a spring and a viscous damper, at every frequency in turn. \
            Resonance is taken to be at the undamped natural frequency. The greatest amplitude comes at a lower \
            frequency, and there is such a peak only if the damping ratio is less than 1/√2. There must be some \
            damping: give it as a coefficient or as a ratio, not both.",
    inputs: &[MASS, STIFFNESS, DAMPING_COEFFICIENT.default("0 N*s/m"), DAMPING_RATIO.default("0"), FORCE_AMPLITUDE],
    outputs: &[
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        output("resonant_amplitude", "mm", "amplitude when the force is at the natural frequency"),
        output("resonant_phase_lag", "deg", "how far the displacement then lags behind the force"),
        DAMPED_ANGULAR_FREQUENCY,
        output("peak_angular_frequency", "rad/s", "angular frequency at which the amplitude peaks").optional(),
        output("peak_frequency", "Hz", "frequency at which the amplitude peaks").optional(),
        output("peak_amplitude", "mm", "amplitude at the peak").optional(),
        output("peak_phase_lag", "deg", "how far the displacement lags behind the force at the peak").optional(),
    ],
    examples: &["mass=20 kg; stiffness=12 kN/m; damping_coefficient=250 N*s/m; force_amplitude=60 N"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let k = w.input(STIFFNESS);
    let force = w.input(FORCE_AMPLITUDE);

    let omega_n = natural_angular_frequency(w, m, k);
    natural_frequency(w, omega_n);
    let zeta = stated_damping_ratio(w, m, omega_n)?;
    w.require(
        zeta > 0.0,
        &[DAMPING_COEFFICIENT, DAMPING_RATIO],
        "with no damping the amplitude at resonance grows without limit; make one of these more than zero",
    )?;
    if oscillates(zeta) {
        damped_angular_frequency(w, omega_n, zeta);
    }
    let steady = steady_deflection(w, force, k);

    w.heading("At resonance");
    w.note("The spring force and the inertia force cancel, so the damper alone resists the applied force.");
    w.step("resonant_amplitude", "X_res", "Amplitude at resonance", "mm", steady / (2.0 * zeta));
    w.step("resonant_phase_lag", "φ_res", "Lag at resonance", "deg", degrees(90.0));

    if 2.0 * zeta.squared() >= 1.0 {
        w.note(
            "The damping ratio is 1/√2 or more, so the amplitude only falls as the frequency rises: it has no peak.",
        );
        return Ok(());
    }
    w.heading("At the peak");
    let r = w.step("peak_frequency_ratio", "r_p", "Frequency ratio at the peak", "", sqrt(1.0 - 2.0 * zeta.squared()));
    w.slip_in_step(ROOT_DROPPED, "peak_frequency_ratio", r.value());
    let omega_p = w.step("peak_angular_frequency", "ω_p", "Angular frequency at the peak", "rad/s", r * omega_n);
    w.step("peak_frequency", "f_p", "Frequency at the peak", "Hz", omega_p / (2.0 * PI));
    w.step("peak_amplitude", "X_p", "Peak amplitude", "mm", steady / (2.0 * zeta * sqrt(1.0 - zeta.squared())));
    w.step("peak_phase_lag", "φ_p", "Lag at the peak", "deg", atan(r / zeta));
    Ok(())
}
