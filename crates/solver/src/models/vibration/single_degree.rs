//! A mass on a spring and a viscous damper: the system under every vibration model with one degree of freedom.

use crate::models::prelude::*;

/// Ratios this near to 1 count as critical damping, or as resonance.
pub(super) const NEAR_ONE: f64 = 1e-9;

pub(super) const MASS: Input = input("mass", "m", "kg", "the mass that vibrates").usually(0.2, 2000.0);
pub(super) const STIFFNESS: Input =
    input("stiffness", "k", "N/m", "combined stiffness of the springs").usually(50.0, 5_000_000.0);
pub(super) const DAMPING_COEFFICIENT: Input =
    input("damping_coefficient", "c", "N*s/m", "force of the damper for each unit of velocity")
        .or_zero()
        .usually(0.0, 20_000.0);
pub(super) const DAMPING_RATIO: Input =
    input("damping_ratio", "ζ", "", "damping as a fraction of critical").or_zero().usually(0.0, 2.0);
pub(super) const DECREMENT_METHOD: Input = choice(
    "method",
    &["exact", "approximate"],
    "the decrement is 2πζ / √(1 − ζ²) if exact and 2πζ if approximate; nothing else differs",
)
.default("exact");
pub(super) const FORCE_AMPLITUDE: Input =
    input("force_amplitude", "F_0", "N", "peak value of the force").or_zero().usually(1.0, 10_000.0);

pub(super) const NATURAL_ANGULAR_FREQUENCY: Output =
    output("natural_angular_frequency", "rad/s", "angular frequency of free vibration with no damping");
pub(super) const NATURAL_FREQUENCY: Output =
    output("natural_frequency", "Hz", "frequency of free vibration with no damping");
pub(super) const PERIOD: Output = output("period", "s", "time of one cycle");
pub(super) const STATIC_DEFLECTION: Output =
    output("static_deflection", "mm", "how far the weight of the mass deflects the springs");
pub(super) const CRITICAL_DAMPING: Output =
    output("critical_damping", "N*s/m", "the least coefficient that stops oscillation");
pub(super) const DAMPED_ANGULAR_FREQUENCY: Output =
    output("damped_angular_frequency", "rad/s", "angular frequency of free vibration with the damper").optional();
pub(super) const DAMPED_FREQUENCY: Output = output("damped_frequency", "Hz", "frequency with the damper").optional();
pub(super) const DAMPED_PERIOD: Output = output("damped_period", "s", "time of one damped cycle").optional();
pub(super) const DECREMENT: Output =
    output("logarithmic_decrement", "", "natural logarithm of one peak over the next on the same side");
pub(super) const AMPLITUDE_RATIO: Output =
    output("amplitude_ratio", "", "one peak divided by the next on the same side").optional();

pub(super) const OMEGA_N: Label = ("natural_angular_frequency", "ω_n", "Natural angular frequency");
pub(super) const OMEGA_D: Label = ("damped_angular_frequency", "ω_d", "Damped angular frequency");

/// The output that reports what other models take as an input.
pub(super) const fn found(input: Input) -> Output {
    output(input.name, input.unit, input.about)
}

pub(super) fn natural_angular_frequency(w: &mut Working, m: Term, k: Term) -> Term {
    let omega_n = w.labelled(OMEGA_N, "rad/s", sqrt(k / m));
    w.slip_in_step(ROOT_DROPPED, OMEGA_N.0, omega_n.value());
    omega_n
}

pub(super) fn natural_frequency(w: &mut Working, omega_n: Term) -> Term {
    w.step("natural_frequency", "f_n", "Natural frequency", "Hz", omega_n / (2.0 * PI))
}

/// The frequency and period of a vibration with no damping.
pub(super) fn frequency_and_period(w: &mut Working, omega_n: Term) {
    let f_n = natural_frequency(w, omega_n);
    w.step("period", "T", "Period", "s", 1.0 / f_n);
}

pub(super) fn static_deflection(w: &mut Working, m: Term, k: Term) {
    w.step("static_deflection", "δ_st", "Static deflection under the weight", "mm", m * w.input(GRAVITY) / k);
}

pub(super) fn critical_damping(w: &mut Working, m: Term, omega_n: Term) -> Term {
    w.step("critical_damping", "c_c", "Critical damping coefficient", "N*s/m", 2.0 * m * omega_n)
}

pub(super) fn damping_coefficient(w: &mut Working, m: Term, omega_n: Term, zeta: Term) {
    let critical = critical_damping(w, m, omega_n);
    w.step("damping_coefficient", "c", "Damping coefficient", "N*s/m", zeta * critical);
}

/// The damping ratio, from whichever of the coefficient and the ratio was stated. With neither there is no damping.
pub(super) fn stated_damping_ratio(w: &mut Working, m: Term, omega_n: Term) -> Feasible<Term> {
    if !w.is_stated(DAMPING_COEFFICIENT) {
        return Ok(w.input(DAMPING_RATIO));
    }
    w.require(
        !w.is_stated(DAMPING_RATIO),
        &[DAMPING_COEFFICIENT, DAMPING_RATIO],
        "state the damping in one of these ways, not in both",
    )?;
    let critical = critical_damping(w, m, omega_n);
    Ok(w.step("damping_factor", "ζ", "Damping ratio", "", w.input(DAMPING_COEFFICIENT) / critical))
}

/// Whether the damping is below critical.
pub(super) fn oscillates(zeta: Term) -> bool {
    zeta < 1.0 - NEAR_ONE
}

pub(super) fn damped_angular_frequency(w: &mut Working, omega_n: Term, zeta: Term) -> Term {
    w.labelled(OMEGA_D, "rad/s", omega_n * sqrt(1.0 - zeta.squared()))
}

pub(super) fn damped_frequency_and_period(w: &mut Working, omega_n: Term, zeta: Term) {
    let omega_d = damped_angular_frequency(w, omega_n, zeta);
    let f_d = w.step("damped_frequency", "f_d", "Damped frequency", "Hz", omega_d / (2.0 * PI));
    w.step("damped_period", "T_d", "Period of the damped vibration", "s", 1.0 / f_d);
}

/// The frequency and decay of a free vibration, which exist only below critical damping.
pub(super) fn decay(w: &mut Working, omega_n: Term, zeta: Term) {
    if !oscillates(zeta) {
        w.note("The damping is critical or more, so the mass creeps back without oscillating.");
        return;
    }
    damped_frequency_and_period(w, omega_n, zeta);
    let light = 2.0 * PI * zeta;
    let decrement = if w.word(DECREMENT_METHOD) == "exact" { light / sqrt(1.0 - zeta.squared()) } else { light };
    let delta = w.step("logarithmic_decrement", "δ", "Logarithmic decrement", "", decrement);
    w.step("amplitude_ratio", "R", "Ratio of one peak to the next", "", exp(delta));
}
