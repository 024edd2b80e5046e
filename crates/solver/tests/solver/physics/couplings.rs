//! Hooke's joints, from nothing but the right angle between the arms of the cross.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use crate::support::{Solved, assert_near, assert_refused, assert_solved};

type Vector = [f64; 3];

/// The driven angle when the driving shaft, along x, has turned its arm of the cross `theta` out of the plane xy.
fn driven_angle(alpha: f64, theta: f64) -> f64 {
    let dot = |a: Vector, b: Vector| (0..3).map(|i| a[i] * b[i]).sum::<f64>();
    let x = 0.0;
    let y = theta.cos();
    let z = theta.sin();
    let a = alpha.cos();
    let b = alpha.sin();
    let c = 0.0;
    // The other arm is square both to the first and to the driven shaft, and starts along z.
    let arm = [b * z - c * y, c * x - a * z, a * y - b * x];
    let angle = dot(arm, [alpha.sin(), -alpha.cos(), 0.0]).atan2(arm[2]);
    angle + TAU * ((theta - angle) / TAU).round()
}

fn slope(of: impl Fn(f64) -> f64, at: f64) -> f64 {
    (of(at + 1e-4) - of(at - 1e-4)) / 2e-4
}

fn ratio(alpha: f64, theta: f64) -> f64 {
    slope(|theta| driven_angle(alpha, theta), theta)
}

/// The least and greatest of `value` over half a turn, after which a joint repeats itself.
fn extremes(value: impl Fn(f64) -> f64) -> [f64; 2] {
    let values = || (0..1800).map(|step| value(f64::from(step) * PI / 1800.0));
    [values().fold(f64::INFINITY, f64::min), values().fold(f64::NEG_INFINITY, f64::max)]
}

#[track_caller]
fn assert_speeds(solved: &Solved, shaft: &str, ratio: impl Fn(f64) -> f64) {
    let speed = solved.given("driving_speed");
    for (end, ratio) in ["min", "max"].into_iter().zip(extremes(ratio)) {
        assert_near(solved.found(&format!("{end}_{shaft}_speed")), ratio * speed, 1e-6, speed);
    }
}

const SINGLE: &str = "couplings.hooke-joint";

#[test]
fn one_joint_moves_as_its_cross_does() {
    let joint = "shaft_angle=60 deg; driving_speed=100 rpm; resisting_torque=-30 N*m; driven_mass=5 kg";
    let steep = [0, 90, 180, 270, 300, -20].map(|at| Solved::one(SINGLE, &format!("{joint}; driving_angle={at} deg")));
    for solved in Solved::many(SINGLE).into_iter().chain(steep.map(Result::unwrap)) {
        let alpha = solved.given("shaft_angle");
        let omega = solved.given("driving_speed");
        let acceleration = |theta| omega * omega * slope(|theta| ratio(alpha, theta), theta);
        assert_speeds(&solved, "driven", |theta| ratio(alpha, theta));
        assert_near(ratio(alpha, solved.found("equal_speed_angle")), 1.0, 1e-6, 1.0);
        let peak = solved.found("max_driven_acceleration");
        assert_near(acceleration(solved.found("max_acceleration_angle")), -peak, 1e-5, peak);
        if solved.word("method") == "exact" {
            assert_near(extremes(acceleration)[1], peak, 1e-4, peak);
        }

        let Some(theta) = solved.optional("driving_angle") else { continue };
        assert_near(((solved.found("driven_angle") - driven_angle(alpha, theta)) / 2.0).sin(), 0.0, 1e-9, 1.0);
        assert_near(solved.found("driven_speed"), omega * ratio(alpha, theta), 1e-6, omega);
        assert_near(solved.found("driven_acceleration"), acceleration(theta), 1e-5, peak);

        // The driving torque is the rate, per radian, of the work on the load and of the kinetic energy.
        let inertia = solved.optional("driven_mass").zip(solved.optional("radius_of_gyration")).map(|(m, k)| m * k * k);
        assert_eq!(solved.solution.si("accelerating_torque").is_some(), inertia.is_some());
        let inertia = inertia.unwrap_or(0.0);
        let load = solved.given("resisting_torque");
        let energy = |theta| load * driven_angle(alpha, theta) + inertia * (omega * ratio(alpha, theta)).powi(2) / 2.0;
        assert_near(solved.found("driving_torque"), slope(energy, theta), 1e-5, load.abs() + inertia * peak);
    }
}

#[test]
fn the_approximate_method_is_refused_once_its_cosine_reaches_one() {
    let joint = "driving_speed=100 rpm; method=approximate";
    assert_solved(SINGLE, &format!("{joint}; shaft_angle=54.7 deg"));
    assert_refused(SINGLE, &format!("{joint}; shaft_angle=54.8 deg"), "method");
}

#[test]
fn a_joint_at_its_limit_uses_the_whole_range() {
    for solved in Solved::many("couplings.hooke-joint-limit") {
        let ratio = |theta| ratio(solved.found("shaft_angle"), theta);
        let [least, greatest] = extremes(ratio);
        let range = solved.given("allowed_speed_range");
        assert_near((greatest - least) * solved.given("driving_speed"), range, 1e-6, range);
        assert_speeds(&solved, "driven", ratio);
    }
}

#[test]
fn a_double_joint_is_one_joint_driving_another() {
    for solved in Solved::many("couplings.double-hooke-joint") {
        let alpha = solved.given("shaft_angle");
        // The fork that the first joint drives starts square to the plane of the shafts.
        let lead = if solved.word("forks") == "in-plane" { FRAC_PI_2 } else { 0.0 };
        let middle = |theta| ratio(alpha, theta);
        let last = |theta| slope(|theta| driven_angle(alpha, driven_angle(alpha, theta) + lead), theta);
        assert_near(solved.found("max_speed_ratio"), extremes(last)[1], 1e-6, 1.0);
        if solved.optional("driving_speed").is_some() {
            assert_speeds(&solved, "intermediate", middle);
            assert_speeds(&solved, "driven", last);
        }
        let [i_1, i_2, i_3] =
            ["driving", "intermediate", "driven"].map(|shaft| solved.given(&format!("{shaft}_inertia")));
        let [slow, fast] = extremes(|theta| (i_1 + i_2 * middle(theta).powi(2) + i_3 * last(theta).powi(2)).powf(-0.5));
        assert_near(solved.found("free_speed_fluctuation"), (fast - slow) / slow.midpoint(fast), 1e-6, 1.0);
    }
}

#[test]
fn coasting_needs_all_three_inertias_and_not_all_zero() {
    let model = "couplings.double-hooke-joint";
    let two = "shaft_angle=20 deg; driving_inertia=0 kg*m^2; driven_inertia=0 kg*m^2";
    assert_eq!(Solved::one(model, two).unwrap().solution.si("free_speed_fluctuation"), None);
    assert_refused(model, &format!("{two}; intermediate_inertia=0 kg*m^2"), "intermediate_inertia");
}
