//! Free vibration, against energy and against stepping through time.

use std::f64::consts::TAU;

use super::{force_needed, system};
use crate::support::{Solved, assert_near, assert_refused};

/// Position and velocity after `time`, by the midpoint rule.
fn stepped(acceleration: impl Fn(f64, f64) -> f64, (mut x, mut v): (f64, f64), time: f64) -> (f64, f64) {
    let dt = time / 20_000.0;
    for _ in 0..20_000 {
        let x_mid = x + v * dt / 2.0;
        let v_mid = v + acceleration(x, v) * dt / 2.0;
        x += v_mid * dt;
        v += acceleration(x_mid, v_mid) * dt;
    }
    (x, v)
}

fn released([m, c, k]: [f64; 3], start: (f64, f64), time: f64) -> (f64, f64) {
    stepped(|x, v| -(c * v + k * x) / m, start, time)
}

#[test]
fn springs_carry_the_weight_and_their_energy_becomes_speed() {
    for solved in Solved::many("vibration.spring-mass") {
        let m = solved.given("mass");
        let springs = solved.list("spring_stiffnesses");
        let sag = solved.found("static_deflection");
        let weight = m * solved.given("gravity");
        if solved.word("arrangement") == "series" {
            assert_near(springs.iter().map(|k| weight / k).sum(), sag, 1e-9, sag);
        } else {
            assert_near(springs.iter().map(|k| k * sag).sum(), weight, 1e-9, weight);
        }
        let k = weight / sag;
        let amplitude = solved.optional("amplitude");
        let (x, v) = released([m, 0.0, k], (1.0, 0.0), solved.found("period") / 4.0);
        assert_near(x, 0.0, 1e-6, 1.0);
        if let Some(amplitude) = amplitude {
            assert_near(solved.found("max_velocity"), -v * amplitude, 1e-6, v * amplitude);
            assert_near(m * solved.found("max_acceleration"), k * amplitude, 1e-9, k * amplitude);
        }
    }
}

#[test]
fn a_rolling_body_takes_all_the_energy_of_its_spring() {
    for solved in Solved::many("vibration.rolling-cylinder") {
        let m = solved.given("mass");
        let r = solved.given("radius");
        let turn = 1e-5_f64;
        let share = match solved.word("shape").as_str() {
            "solid-cylinder" => 0.5,
            "thin-ring" => 1.0,
            _ => 0.4,
        };
        let stretch = r * turn + solved.given("spring_offset") * turn.sin();
        let stored = solved.given("stiffness") * stretch.powi(2);
        let spin = turn * TAU / solved.found("period");
        assert_near((1.0 + share) * m * (r * spin).powi(2), stored, 1e-8, stored);
    }
}

#[test]
fn a_spring_may_be_fixed_anywhere_on_the_body_but_at_the_floor() {
    let model = "vibration.rolling-cylinder";
    let body = "mass=4 kg; stiffness=200 N/m; radius=0.3 m; shape=thin-ring";
    // About the point of contact, the inertia is 2mr² and the spring's stiffness k(2r)².
    let on_top = Solved::one(model, &format!("{body}; spring_offset=300 mm")).unwrap();
    assert_near(on_top.found("natural_angular_frequency"), 10.0, 1e-9, 1.0);
    for offset in [-301, -300, 301] {
        assert_refused(model, &format!("{body}; spring_offset={offset} mm"), "spring_offset");
    }
}

#[test]
fn a_pendulum_falls_to_the_vertical_in_a_quarter_of_its_period() {
    for solved in Solved::many("vibration.pendulum") {
        let k = solved.given("radius_of_gyration");
        let g = solved.given("gravity");
        let angle_after = |h: f64, period: f64| {
            stepped(|angle, _| -g * h * angle.sin() / (k * k + h * h), (1e-4, 0.0), period / 4.0).0
        };
        assert_near(angle_after(solved.given("pivot_distance"), solved.found("period")), 0.0, 1e-6, 1e-4);
        assert_eq!(solved.solution.si("min_period").is_some(), k > 0.0);
        if let Some(least) = solved.solution.si("min_period") {
            assert_near(angle_after(k, least), 0.0, 1e-6, 1e-4);
            assert!(angle_after(0.9 * k, least) > 1e-8 && angle_after(1.1 * k, least) > 1e-8);
        }
    }
}

#[test]
fn a_decaying_vibration_needs_no_force() {
    for solved in Solved::many("vibration.damped-free-from-ratio").iter().filter(|s| s.word("method") == "exact") {
        let system = [solved.given("mass"), solved.found("damping_coefficient"), solved.given("stiffness")];
        let period = solved.found("damped_period");
        let ratio = solved.found("amplitude_ratio");
        let x = |t: f64| ratio.powf(-t / period) * (std::f64::consts::TAU * t / period).cos();
        for t in [0.1 * period, 0.3 * period] {
            assert_near(force_needed(x, system, t, period * 1e-4), 0.0, 1e-6, system[2]);
        }
    }
}

#[test]
fn a_damped_mass_reaches_its_next_peak_after_one_period() {
    for solved in Solved::many("vibration.damped-free").iter().filter(|s| s.word("method") == "exact") {
        let [m, c, k] = ["mass", "damping_coefficient", "stiffness"].map(|name| solved.given(name));
        assert_eq!(solved.solution.si("damped_period").is_some(), c * c < 4.0 * m * k);
        if let Some(period) = solved.solution.si("damped_period") {
            let (x, _) = released([m, c, k], (1.0, 0.0), period);
            assert_near(x * solved.found("amplitude_ratio"), 1.0, 1e-4, 1.0);
        }
    }
}

#[test]
fn the_free_response_is_what_stepping_through_time_gives() {
    let model = "vibration.free-response";
    let start = "mass=2 kg; stiffness=800 N/m; initial_displacement=-10 mm; initial_velocity=0.5 m/s; time=0.1 s";
    let edges = ["damping_ratio=0.99999999", "damping_ratio=1.00000001", "damping_coefficient=80 N*s/m", "time=0 s"];
    let edges = edges.map(|edge| Solved::one(model, &format!("{start}; {edge}")).unwrap());
    for solved in Solved::many(model).iter().chain(&edges) {
        let [m, c, k] = system(solved);
        let start = (solved.given("initial_displacement"), solved.given("initial_velocity"));
        let (x, v) = released([m, c, k], start, solved.given("time"));
        assert_near(solved.found("displacement"), x, 1e-5, start.0);
        assert_near(solved.found("velocity"), v, 1e-5, start.0 * (k / m).sqrt());
        assert_near(m * solved.found("acceleration"), -c * v - k * x, 1e-5, k * start.0);
    }
}

#[test]
fn the_system_that_a_decay_test_finds_repeats_the_measurement() {
    for solved in ["vibration.decay-test", "vibration.timed-decay-test"].into_iter().flat_map(Solved::many) {
        let first = solved.given("initial_amplitude");
        let last = solved.given("final_amplitude");
        let cycles = solved.given("cycles");
        let known = |name: &str| solved.optional(name).or(solved.solution.si(name));
        if solved.word("method") == "approximate" {
            assert_near(first * (-TAU * solved.found("damping_ratio") * cycles).exp(), last, 1e-9, last);
        } else if let [Some(m), Some(c), Some(k), Some(period)] =
            ["mass", "damping_coefficient", "stiffness", "damped_period"].map(known)
        {
            let (x, v) = released([m, c, k], (first, 0.0), cycles * period);
            assert_near(x, last, 1e-5, last);
            assert_near(v * period, 0.0, 1e-3, last);
        }
    }
}

#[test]
fn a_decay_test_needs_peaks_that_an_oscillation_can_have() {
    let model = "vibration.decay-test";
    let steep = "initial_amplitude=600 mm; final_amplitude=1 mm; mass=3 kg";
    assert_refused(model, &format!("{steep}; method=approximate"), "method");
    assert_refused(model, &format!("{steep}; final_amplitude=0.6 m"), "final_amplitude");
    assert_eq!(Solved::one(model, steep).unwrap().solution.si("critical_damping"), None);
}
