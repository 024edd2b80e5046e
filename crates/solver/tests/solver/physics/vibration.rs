//! The motions found satisfy the equation of motion.

use crate::support::{Solved, assert_near};

/// What is left of m x″ + c x′ + k x at time `t`, by finite differences over `dt`.
fn force_needed(x: impl Fn(f64) -> f64, [m, c, k]: [f64; 3], t: f64, dt: f64) -> f64 {
    m * (x(t + dt) - 2.0 * x(t) + x(t - dt)) / (dt * dt) + c * (x(t + dt) - x(t - dt)) / (2.0 * dt) + k * x(t)
}

#[test]
fn a_decaying_vibration_needs_no_force() {
    for solved in Solved::many("vibration.damped-free-from-ratio").iter().filter(|s| s.word("method") == "exact") {
        let system = [solved.given("mass"), solved.found("damping_coefficient"), solved.given("stiffness")];
        let (period, ratio) = (solved.found("damped_period"), solved.found("amplitude_ratio"));
        let x = |t: f64| ratio.powf(-t / period) * (std::f64::consts::TAU * t / period).cos();
        for t in [0.1 * period, 0.3 * period] {
            assert_near(force_needed(x, system, t, period * 1e-4), 0.0, 1e-6, system[2]);
        }
    }
}

#[test]
fn a_forced_vibration_needs_the_given_force() {
    for solved in Solved::many("vibration.forced") {
        let (m, k, omega) =
            (solved.given("mass"), solved.given("stiffness"), solved.given("forcing_angular_frequency"));
        let c = solved.given("damping_coefficient") + solved.given("damping_ratio") * 2.0 * (k * m).sqrt();
        let (force, amplitude) = (solved.given("force_amplitude"), solved.found("amplitude"));
        let x = |t: f64| amplitude * (omega * t - solved.found("phase_lag")).sin();
        for t in [0.4 / omega, 2.0 / omega] {
            assert_near(force_needed(x, [m, c, k], t, 1e-3 / omega), force * (omega * t).sin(), 1e-4, force);
        }
        assert_near(solved.found("transmitted_force"), amplitude * k.hypot(c * omega), 1e-9, force);
    }
}
