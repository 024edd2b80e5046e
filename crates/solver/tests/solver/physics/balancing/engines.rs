//! Engines, by turning the crank and adding up the inertia forces of the pistons.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::assert_balanced;
use crate::support::{Solved, assert_near, assert_refused};

/// The force on the frame from each kilogram of a piston whose crank is `angle` past inner dead centre. It is the
/// second difference of one harmonic of the piston's distance from the shaft, r·cos t + r²·cos 2t / 4l.
fn shake(solved: &Solved, harmonic: u8, angle: f64) -> f64 {
    const STEP: f64 = 1e-3;
    let r = solved.given("crank_length");
    let amplitude = if harmonic == 1 { r } else { r * r / (4.0 * solved.given("rod_length")) };
    let distance = |t: f64| amplitude * (f64::from(harmonic) * t).cos();
    let bend = distance(angle + STEP) - 2.0 * distance(angle) + distance(angle - STEP);
    -bend * (solved.given("crank_speed") / STEP).powi(2)
}

/// The least and greatest of `value` over a turn of the crank.
fn extremes(value: impl Fn(f64) -> f64) -> (f64, f64) {
    let values = (0..1440).map(|step| value(f64::from(step) * TAU / 1440.0));
    values.fold((f64::INFINITY, f64::NEG_INFINITY), |(low, high), value| (low.min(value), high.max(value)))
}

/// The parts of the resultant of cylinders that share a crank pin, and whose strokes point along `axes`.
fn shared_pin(solved: &Solved, harmonic: u8, axes: &[f64], crank: f64) -> [f64; 2] {
    let force = |axis: f64| solved.given("reciprocating_mass") * shake(solved, harmonic, crank - axis);
    [f64::cos, f64::sin].map(|part| axes.iter().map(|&axis| force(axis) * part(axis)).sum())
}

fn size([x, y]: [f64; 2]) -> f64 {
    x.hypot(y)
}

/// Fails unless the step `name` is `expected`, to within a small part of the force of one piston of `mass`.
#[track_caller]
fn assert_force(solved: &Solved, name: &str, expected: f64, mass: f64) {
    assert_near(solved.found(name), expected, 2e-4, mass * shake(solved, 1, 0.0));
}

const ORDERS: [(u8, &str); 2] = [(1, "primary"), (2, "secondary")];

#[test]
fn a_single_cylinders_residual_is_the_sum_of_piston_crank_and_counter_mass() {
    for solved in Solved::many("balancing.reciprocating") {
        let m = solved.given("reciprocating_mass");
        let theta = solved.given("crank_angle");
        for (harmonic, order) in ORDERS.into_iter().take(if solved.optional("rod_length").is_some() { 2 } else { 1 }) {
            let force = |angle| m * shake(&solved, harmonic, angle);
            assert_force(&solved, &format!("{order}_force"), force(theta), m);
            assert_force(&solved, &format!("max_{order}_force"), extremes(force).1, m);
        }
        let counter = solved.optional("counter_radius").map_or(0.0, |radius| radius * solved.found("counter_mass"));
        let pull = (counter - solved.given("revolving_mass") * solved.given("crank_length"))
            * solved.given("crank_speed").powi(2);
        let left = [m * shake(&solved, 1, theta) - pull * theta.cos(), pull * theta.sin()];
        assert_force(&solved, "residual_along_stroke", left[0], m);
        assert_force(&solved, "residual_across_stroke", left[1], m);
        assert_force(&solved, "residual_force", size(left), m);
    }
}

#[test]
fn a_locomotives_wheels_balance_its_cranks_and_leave_the_stated_swings() {
    for solved in Solved::many("balancing.locomotive") {
        let given = |name| solved.given(name);
        let found = |name| solved.found(name);
        let m = given("reciprocating_mass");
        let r = given("crank_length");
        let spin = given("crank_speed").powi(2);
        let to_crank = given("cylinder_spacing") / 2.0;
        let to_wheel = given("wheel_spacing") / 2.0;
        let cranks = |mass: f64| [[mass * r, 0.0, -to_crank], [mass * r, FRAC_PI_2, to_crank]];
        let wheels = |unbalance: f64| {
            [[unbalance, found("first_counter_angle"), -to_wheel], [unbalance, found("second_counter_angle"), to_wheel]]
        };
        let counters = wheels(found("counter_mass") * given("counter_radius"));
        let share = given("balanced_fraction") * m;
        assert_balanced(&[cranks(given("revolving_mass") + share), counters].concat());
        assert_balanced(&[cranks(share), wheels(found("hammer_blow") / spin)].concat());

        // Along the track, a piston pulls as the same mass would at its crank pin.
        let all = [cranks(given("revolving_mass") + m), counters].concat();
        let peak = |power: i32| {
            extremes(|t| all.iter().map(|[u, angle, z]| u * spin * (t + angle).cos() * z.powi(power)).sum()).1
        };
        assert_force(&solved, "tractive_variation", peak(0), m);
        assert_force(&solved, "swaying_couple", peak(1), m);

        if let Some(load) = solved.optional("wheel_load") {
            assert_near(found("hammer_blow") * found("lift_off_speed").powi(2) / spin, load, 1e-9, load);
            let turns_a_second = found("lift_off_vehicle_speed") / (PI * given("wheel_diameter"));
            assert_near(turns_a_second * TAU, found("lift_off_speed"), 1e-9, turns_a_second);
        }
    }
}

#[test]
fn a_wheel_that_balances_no_reciprocating_mass_never_lifts() {
    let engine = "reciprocating_mass=200 kg; crank_length=0.3 m; balanced_fraction=0; cylinder_spacing=1.5 m; \
                  wheel_spacing=1.5 m; counter_radius=0.6 m; crank_speed=200 rpm; wheel_load=40 kN; wheel_diameter=2 m";
    for revolving in [0.0, 100.0] {
        let solved = Solved::one("balancing.locomotive", &format!("{engine}; revolving_mass={revolving} kg")).unwrap();
        // Each crank is in the plane of its wheel, so the counter mass is straight opposite, at twice the radius.
        assert_near(solved.found("counter_mass"), revolving / 2.0, 1e-12, 50.0);
        assert_near(solved.found("first_counter_angle"), PI, 1e-12, PI);
        assert_near(solved.found("second_counter_angle"), 1.5 * PI, 1e-12, PI);
        assert_eq!(solved.found("hammer_blow"), 0.0);
        assert_eq!(["lift_off_speed", "lift_off_vehicle_speed"].map(|name| solved.solution.si(name)), [None; 2]);
    }
}

#[test]
fn an_inline_engine_peaks_as_its_pistons_add_up() {
    for solved in Solved::many("balancing.inline-engine") {
        let [masses, angles, positions] = ["reciprocating_masses", "crank_angles", "positions"].map(|n| solved.list(n));
        for (harmonic, order) in ORDERS {
            for (power, kind) in [(0, "force"), (1, "couple")] {
                let one =
                    |i: usize, t: f64| masses[i] * shake(&solved, harmonic, t + angles[i]) * positions[i].powi(power);
                let (_, peak) = extremes(|t| (0..masses.len()).map(|i| one(i, t)).sum());
                assert_force(&solved, &format!("max_{order}_{kind}"), peak, masses[0]);
            }
        }
    }
}

#[test]
fn a_v_engine_shakes_as_its_two_pistons_add_up() {
    let engine =
        "reciprocating_mass=2 kg; crank_length=50 mm; rod_length=0.2 m; crank_speed=900 rpm; crank_angle=70 deg";
    let wide =
        [60, 120, 150, 180].map(|vee| Solved::one("balancing.v-engine", &format!("{engine}; vee_angle={vee} deg")));
    for solved in Solved::many("balancing.v-engine").into_iter().chain(wide.map(Result::unwrap)) {
        let m = solved.given("reciprocating_mass");
        let half = solved.given("vee_angle") / 2.0;
        for (harmonic, order) in ORDERS {
            let force = |crank| size(shared_pin(&solved, harmonic, &[-half, half], crank));
            let (least, greatest) = extremes(force);
            assert_force(&solved, &format!("min_{order}_force"), least, m);
            assert_force(&solved, &format!("max_{order}_force"), greatest, m);
            assert_force(&solved, &format!("{order}_force"), force(solved.given("crank_angle")), m);
        }
    }
    assert_refused("balancing.v-engine", &format!("{engine}; vee_angle=181 deg"), "vee_angle");
}

#[test]
fn a_radial_engine_shakes_steadily_and_its_counter_mass_cancels_the_primary() {
    let engine = "reciprocating_mass=2 kg; crank_length=50 mm; rod_length=0.2 m; crank_speed=900 rpm";
    let even = [4, 6].map(|count| Solved::one("balancing.radial-engine", &format!("{engine}; cylinder_count={count}")));
    for solved in Solved::many("balancing.radial-engine").into_iter().chain(even.map(Result::unwrap)) {
        let m = solved.given("reciprocating_mass");
        let count = solved.given("cylinder_count");
        let axes: Vec<f64> = (0..count as u32).map(|i| f64::from(i) * TAU / count).collect();
        for crank in [0.0, 0.4, 1.9, 4.3] {
            for (harmonic, order) in ORDERS {
                assert_force(&solved, &format!("{order}_force"), size(shared_pin(&solved, harmonic, &axes, crank)), m);
            }
            if let Some(radius) = solved.optional("counter_radius") {
                let pull = solved.found("counter_mass") * radius * solved.given("crank_speed").powi(2);
                let [x, y] = shared_pin(&solved, 1, &axes, crank);
                assert_near(size([x - pull * crank.cos(), y - pull * crank.sin()]), 0.0, 1e-6, pull);
            }
        }
    }
}
