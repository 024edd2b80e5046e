//! Steady vibration, against the equation of motion.

use super::{force_needed, system};
use crate::support::{Solved, assert_near, assert_refused};

/// Fails unless the `amplitude` and `lag` are the steady response to `force` sin ωt.
#[track_caller]
fn assert_driven(system: [f64; 3], force: f64, omega: f64, (amplitude, lag): (f64, f64)) {
    let x = |t: f64| amplitude * (omega * t - lag).sin();
    for t in [0.4 / omega, 2.0 / omega] {
        assert_near(force_needed(x, system, t, 1e-3 / omega), force * (omega * t).sin(), 1e-4, force);
    }
}

/// The same for a model that also finds the force on the foundation.
#[track_caller]
fn assert_shaken(solved: &Solved, force: f64, omega: f64) {
    let [m, c, k] = system(solved);
    let amplitude = solved.found("amplitude");
    assert_driven([m, c, k], force, omega, (amplitude, solved.found("phase_lag")));
    assert_near(solved.found("transmitted_force"), amplitude * k.hypot(c * omega), 1e-9, force);
}

/// The force for each unit of amplitude, from the polygon of forces.
fn dynamic_stiffness([m, c, k]: [f64; 3], omega: f64) -> f64 {
    (k - m * omega * omega).hypot(c * omega)
}

#[test]
fn a_forced_vibration_needs_the_given_force() {
    for solved in Solved::many("vibration.forced") {
        assert_shaken(&solved, solved.given("force_amplitude"), solved.given("forcing_angular_frequency"));
    }
}

#[test]
fn no_frequency_gives_more_than_the_peak_amplitude() {
    let model = "vibration.resonance";
    let damped = |zeta| format!("mass=2 kg; stiffness=800 N/m; force_amplitude=9 N; damping_ratio={zeta}");
    let heavy = [0.7, 0.71, 1.0, 3.0].map(|zeta| Solved::one(model, &damped(zeta)).unwrap());
    for solved in Solved::many(model).iter().chain(&heavy) {
        let system = system(solved);
        let force = solved.given("force_amplitude");
        let omega_n = solved.found("natural_angular_frequency");
        assert_driven(system, force, omega_n, (solved.found("resonant_amplitude"), solved.found("resonant_phase_lag")));
        let sweep = (0..4000).map(|step| force / dynamic_stiffness(system, omega_n * f64::from(step) / 2000.0));
        let greatest = sweep.fold(0.0, f64::max);
        assert_near(solved.solution.si("peak_amplitude").unwrap_or(force / system[2]), greatest, 1e-5, greatest);
        if let Some(omega) = solved.solution.si("peak_angular_frequency") {
            assert_driven(system, force, omega, (solved.found("peak_amplitude"), solved.found("peak_phase_lag")));
        }
    }
    let oscillates = heavy.map(|solved| solved.solution.si("damped_angular_frequency").is_some());
    assert_eq!(oscillates, [true, true, false, false]);
}

#[test]
fn an_unbalanced_machine_is_driven_by_the_inertia_of_its_unbalance() {
    let model = "vibration.rotating-unbalance";
    let machine = "mass=50 kg; stiffness=80 kN/m; unbalanced_mass=1 kg; eccentricity=30 mm; speed=600 rpm";
    for solved in Solved::many(model).iter().chain([&Solved::one(model, machine).unwrap()]) {
        let force = |omega: f64| solved.given("unbalanced_mass") * solved.given("eccentricity") * omega * omega;
        assert_shaken(solved, force(solved.given("speed")), solved.given("speed"));
        let system = system(solved);
        let omega_n = solved.found("natural_angular_frequency");
        assert_eq!(solved.solution.si("resonant_amplitude").is_some(), system[1] > 0.0);
        if let Some(amplitude) = solved.solution.si("resonant_amplitude") {
            assert_driven(system, force(omega_n), omega_n, (amplitude, std::f64::consts::FRAC_PI_2));
        }
    }
    assert_refused(model, &format!("{machine}; unbalanced_mass=51 kg"), "unbalanced_mass");
    assert_refused(model, &format!("{machine}; damping_ratio=0.1; damping_coefficient=9 N*s/m"), "damping_ratio");
}

#[test]
fn a_mass_on_a_moving_support_feels_only_its_spring_and_damper() {
    let model = "vibration.base-excitation";
    let undamped =
        |omega| format!("mass=2 kg; stiffness=800 N/m; base_amplitude=4 mm; forcing_angular_frequency={omega} rad/s");
    let undamped = [10, 50].map(|omega| Solved::one(model, &undamped(omega)).unwrap());
    for solved in Solved::many(model).iter().chain(&undamped) {
        let [m, c, k] = system(solved);
        let omega = solved.given("forcing_angular_frequency");
        let x = |t: f64| solved.found("amplitude") * (omega * t - solved.found("phase_lag")).sin();
        let y = |t: f64| solved.given("base_amplitude") * (omega * t).sin();
        let dt = 1e-3 / omega;
        let quarter = std::f64::consts::FRAC_PI_2 / omega;
        let force = solved.found("transmitted_force");
        let mounting = |t: f64| force_needed(|t| y(t) - x(t), [0.0, c, k], t, dt);
        for t in [0.0, quarter] {
            assert_near(force_needed(x, [m, 0.0, 0.0], t, dt), mounting(t), 1e-5, force);
        }
        assert_near(mounting(0.0).hypot(mounting(quarter)), force, 1e-5, force);
        let relative = (x(0.0) - y(0.0)).hypot(x(quarter) - y(quarter));
        assert_near(solved.found("relative_amplitude"), relative, 1e-9, relative);
    }
}

#[test]
fn an_isolator_passes_its_share_and_a_stiffer_one_passes_more() {
    for solved in Solved::many("vibration.isolator") {
        let m = solved.given("mass");
        let omega = solved.given("speed");
        let share = |k: f64| {
            let c = 2.0 * solved.given("damping_ratio") * (k * m).sqrt();
            k.hypot(c * omega) / dynamic_stiffness([m, c, k], omega)
        };
        let k = solved.found("stiffness_per_spring") * solved.given("springs");
        assert_near(share(k), solved.given("allowed_transmissibility"), 1e-9, 1.0);
        assert!(share(1.01 * k) > share(k));
    }
}
