//! Turning moment diagrams, integrated in thin slices.

use std::f64::consts::{PI, TAU};

use rand::RngExt;

use super::{assert_flywheel_takes_up, stated_inertia};
use crate::support::{Solved, assert_near, assert_refused, rng};

const SLICES: usize = 14_400;
const CURVE: &str = "flywheels.torque-curve";
const HARMONIC: &str = "flywheels.harmonic-torque";
const WHEEL: &str = "mean_speed=900 rpm; moment_of_inertia=50 kg*m^2";

/// A torque sampled in the middle of each slice of its cycle.
struct Sliced {
    width: f64,
    mean: f64,
    excess: Vec<f64>,
    /// The energy at the start of each slice.
    levels: Vec<f64>,
}

fn spread(values: &[f64]) -> [f64; 2] {
    [f64::max, f64::min].map(|pick| values.iter().copied().reduce(pick).unwrap())
}

impl Sliced {
    /// `sign` is −1 for a resisting torque.
    fn new(cycle: f64, sign: f64, torque: impl Fn(f64) -> f64) -> Self {
        let width = cycle / SLICES as f64;
        let torques: Vec<f64> = (0..SLICES).map(|i| torque((i as f64 + 0.5) * width)).collect();
        let mean = torques.iter().sum::<f64>() / SLICES as f64;
        let excess: Vec<f64> = torques.iter().map(|torque| sign * (torque - mean)).collect();
        let levels = excess.iter().scan(0.0, |level, excess| Some(std::mem::replace(level, *level + excess * width)));
        Self { width, mean, levels: levels.collect(), excess }
    }

    #[track_caller]
    fn check(&self, solved: &Solved, fraction: f64) {
        let [highest, lowest] = spread(&self.levels);
        assert_flywheel_takes_up(solved, highest - lowest, fraction);
        let power = self.mean * solved.given("mean_speed");
        assert_near(solved.found("power"), power, fraction, power);
        for (name, level) in [("angle_of_max_speed", highest), ("angle_of_min_speed", lowest)] {
            if let Some(angle) = solved.solution.si(name) {
                let there = self.levels[(angle / self.width).round() as usize % SLICES];
                assert_near(there, level, fraction, highest - lowest);
            }
        }
    }
}

fn on_lines(angles: &[f64], torques: &[f64], angle: f64) -> f64 {
    let i = angles.iter().rposition(|&start| start <= angle).unwrap();
    torques[i] + (torques[i + 1] - torques[i]) * (angle - angles[i]) / (angles[i + 1] - angles[i])
}

/// Curves with jumps, whose corners often fall together when the cylinders are added.
fn jagged_curves() -> Vec<Solved> {
    let mut rng = rng();
    let curve = |_| {
        let mut angles: Vec<u32> = (0..5).map(|_| 30 * rng.random_range(0..=12)).chain([0, 360]).collect();
        angles.sort_unstable();
        let torques: Vec<String> = angles.iter().map(|_| format!("{} N*m", rng.random_range(-100..900))).collect();
        let angles: Vec<String> = angles.iter().map(|angle| format!("{angle} deg")).collect();
        let angles = angles.join(", ");
        let torques = torques.join(", ");
        let cylinders = rng.random_range(1..=6);
        Solved::one(CURVE, &format!("crank_angles=[{angles}]; torques=[{torques}]; cylinders={cylinders}; {WHEEL}"))
    };
    (0..60).map(curve).map(Result::unwrap).collect()
}

#[test]
fn straight_lines_give_the_energy_of_their_slices() {
    for solved in Solved::many(CURVE).into_iter().chain(jagged_curves()) {
        let angles = solved.list("crank_angles");
        let torques = solved.list("torques");
        let count = solved.given("cylinders");
        let cycle = *angles.last().unwrap();
        let lagging = |angle: f64, cylinder: u32| (angle - f64::from(cylinder) * cycle / count).rem_euclid(cycle);
        let sign = if solved.word("torque_role") == "driving" { 1.0 } else { -1.0 };
        let sliced = Sliced::new(cycle, sign, |angle| {
            (0..count as u32).map(|cylinder| on_lines(&angles, &torques, lagging(angle, cylinder))).sum()
        });
        sliced.check(&solved, 1e-3);
        assert!(solved.found("angle_of_max_speed").max(solved.found("angle_of_min_speed")) < cycle / count);
        if let Some(inertia) = stated_inertia(&solved) {
            let [most, least] = spread(&sliced.excess);
            assert_near(solved.found("max_angular_acceleration") * inertia, most, 3e-3, most - least);
        }
    }
}

#[test]
fn an_extreme_that_recurs_or_lasts_is_given_at_its_first_angle() {
    for (angles, torques, cylinders, [fastest, slowest]) in [
        // Two equal humps, which cross their mean halfway up and halfway down.
        ([0, 90, 180, 270, 360], [0, 70, 0, 70, 0], 1, [135.0, 45.0]),
        // A gain, an equal loss, and then the mean to the end of the cycle.
        ([0, 0, 90, 90, 360], [0, 60, 20, 40, 40], 1, [45.0, 0.0]),
        // The second cylinder fills the gaps of the first.
        ([0, 90, 180, 270, 360], [0, 35, 70, 35, 0], 2, [0.0, 0.0]),
    ] {
        let angles = angles.map(|a| format!("{a} deg"));
        let torques = torques.map(|t| format!("{t} N*m"));
        let curve = format!("crank_angles=[{}]; torques=[{}]", angles.join(", "), torques.join(", "));
        let solved = Solved::one(CURVE, &format!("{curve}; cylinders={cylinders}; {WHEEL}")).unwrap();
        assert_near(solved.found("angle_of_max_speed").to_degrees(), fastest, 1e-9, 1.0);
        assert_near(solved.found("angle_of_min_speed").to_degrees(), slowest, 1e-9, 1.0);
        assert_eq!(solved.found("energy_fluctuation") == 0.0, cylinders == 2);
    }
}

#[test]
fn a_curve_must_run_forwards_from_zero_and_do_work() {
    let curve = format!("torques=[0 N*m, 50 N*m, 0 N*m]; crank_angles=[0 deg, 90 deg, 360 deg]; {WHEEL}");
    for (change, input) in [
        ("crank_angles=[10 deg, 90 deg, 360 deg]", "crank_angles"),
        ("crank_angles=[0 deg, 400 deg, 360 deg]", "crank_angles"),
        ("crank_angles=[0 deg, 0 deg, 0 deg]", "crank_angles"),
        ("crank_angles=[0 deg, 360 deg]", "torques"),
        ("torques=[-50 N*m, 50 N*m, -50 N*m]", "torques"),
        ("cylinders=101", "cylinders"),
    ] {
        assert_refused(CURVE, &format!("{curve}; {change}"), input);
    }
}

#[test]
fn harmonics_give_the_energy_of_their_slices() {
    let awkward = [
        // One order twice over, a top that is flat, and a ripple with many peaks of nearly one height.
        "orders=[2, 2]; sine_amplitudes=[300 N*m, -700 N*m]; cosine_amplitudes=[0 N*m, 300 N*m]",
        "orders=[1, 2]; sine_amplitudes=[-400 N*m, 200 N*m]",
        "orders=[1, 11]; sine_amplitudes=[2 N*m, 500 N*m]; cosine_amplitudes=[1 N*m, -90 N*m]",
        "orders=[1, 3, 1]; sine_amplitudes=[900 N*m, 5 N*m, -900 N*m]",
    ]
    .map(|waves| {
        Solved::one(HARMONIC, &format!("mean_torque=1000 N*m; crank_angle=-50 deg; {waves}; {WHEEL}")).unwrap()
    });
    for solved in Solved::many(HARMONIC).into_iter().chain(awkward) {
        let orders = solved.list("orders");
        let sines = solved.list("sine_amplitudes");
        let cosines = solved.optional("cosine_amplitudes").map(|_| solved.list("cosine_amplitudes"));
        let excess = |angle: f64| -> f64 {
            let cosine = |i: usize| cosines.as_ref().map_or(0.0, |cosines| cosines[i]);
            (orders.iter().enumerate()).map(|(i, n)| sines[i] * (n * angle).sin() + cosine(i) * (n * angle).cos()).sum()
        };
        let sliced = Sliced::new(TAU, 1.0, |angle| solved.given("mean_torque") + excess(angle));
        sliced.check(&solved, 1e-5);
        if let Some(inertia) = stated_inertia(&solved) {
            let [most, least] = spread(&sliced.excess);
            assert_near(solved.found("max_angular_acceleration") * inertia, most, 1e-5, most);
            assert_near(solved.found("max_angular_retardation") * inertia, -least, 1e-5, least);
            if let Some(angle) = solved.optional("crank_angle") {
                assert_near(solved.found("angular_acceleration") * inertia, excess(angle), 1e-9, most);
            }
        }
    }
    let steady = format!("mean_torque=9 N*m; orders=[1, 2]; sine_amplitudes=[0 N*m, 0 N*m]; {WHEEL}");
    assert_eq!(Solved::one(HARMONIC, &steady).unwrap().found("energy_fluctuation"), 0.0);
    assert_refused(HARMONIC, &format!("{steady}; cosine_amplitudes=[1 N*m]"), "cosine_amplitudes");
    assert_refused(HARMONIC, &format!("{steady}; orders=[1, 101]"), "orders");
}

#[test]
fn four_triangles_give_the_energy_of_their_slices() {
    for solved in Solved::many("flywheels.four-stroke") {
        let works = [("suction", -1.0), ("compression", -1.0), ("expansion", 1.0), ("exhaust", -1.0)]
            .map(|(stroke, sign)| sign * solved.given(&format!("{stroke}_area")) * solved.given("energy_scale"));
        let torque = |angle: f64| works[(angle / PI) as usize] * 4.0 / (PI * PI) * (angle % PI).min(PI - angle % PI);
        Sliced::new(2.0 * TAU, 1.0, torque).check(&solved, 1e-5);
        assert_near(solved.found("max_torque"), torque(2.5 * PI), 1e-9, works[2]);
    }
}
