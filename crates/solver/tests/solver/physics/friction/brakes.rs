//! Brakes, by the equilibrium of their levers and shoes.

use super::{assert_found, assert_torque, pieces, round_the_rim};
use crate::support::{Solved, assert_near, assert_refused};

const BRAKING: [&str; 2] = ["braking_torque", "power"];
const SHOES: &str = "drum_diameter=300 mm; lining_width=40 mm; hinge_distance=120 mm; lining_end_angle=170 deg; \
                     friction_coefficient=0.3; actuating_force=1 kN; actuating_arm=200 mm";

/// Checks the torque against the friction on the band, and gives the tension that it ends with.
fn tight_end(solved: &Solved) -> f64 {
    let (tight, friction) = round_the_rim(solved, solved.found("slack_tension"), solved.given("lap_angle"));
    assert_torque(solved, BRAKING, friction * solved.given("drum_diameter") / 2.0);
    tight
}

#[test]
fn friction_along_a_band_makes_its_tension_and_torque() {
    for solved in Solved::many("friction.band-brake") {
        let tight = solved.given("tight_tension");
        assert_near(tight_end(&solved), tight, 1e-5, tight);
    }
    for solved in Solved::many("friction.band-brake-lever") {
        assert_found(&solved, "tight_tension", tight_end(&solved));
        let moment = |force: &str, arm: &str| solved.found(force) * solved.given(arm);
        let effort = solved.given("effort") * solved.given("lever_length");
        assert_near(moment("tight_tension", "tight_arm") + moment("slack_tension", "slack_arm"), effort, 1e-9, effort);
    }
}

#[test]
fn a_block_holds_its_lever_in_balance() {
    for solved in Solved::many("friction.block-brake") {
        // A long block wears to a pressure that varies as the cosine of the angle from its middle.
        let half = solved.optional("contact_angle").unwrap_or(1e-6) / 2.0;
        let total = |power: i32| pieces(-half, half).map(|(angle, arc)| angle.cos().powi(power) * arc).sum::<f64>();
        let normal = solved.found("normal_force");
        let friction = solved.given("friction_coefficient") * normal * total(1) / total(2);
        assert_torque(&solved, BRAKING, friction * solved.given("drum_diameter") / 2.0);
        let help = friction
            * solved.given("friction_arm")
            * if solved.word("friction_moment") == "helps" { 1.0 } else { -1.0 };
        let effort = solved.given("effort") * solved.given("lever_length");
        assert_near(effort + help, normal * solved.given("normal_arm"), 1e-6, effort);
    }
}

#[test]
fn a_lever_that_needs_no_effort_is_refused() {
    let lever = "drum_diameter=400 mm; friction_coefficient=0.25; effort=100 N; lever_length=1 m";
    let band = format!("{lever}; lap_angle=200 deg; tight_arm=0 mm; slack_arm=0 mm");
    assert_refused("friction.band-brake-lever", &band, "slack_arm");
    let model = "friction.block-brake";
    let block = format!("{lever}; normal_arm=50 mm; friction_arm=200 mm");
    assert_refused(model, &block, "friction_arm");
    let reversed = format!("{block}; friction_moment=opposes");
    assert_found(&Solved::one(model, &reversed).unwrap(), "normal_force", 1000.0);
    assert_refused(model, &format!("{reversed}; contact_angle=200 deg"), "contact_angle");
}

#[test]
fn each_shoe_balances_about_its_hinge_wherever_its_lining_lies() {
    let model = "friction.internal-shoe-brake";
    let linings = ["lining_start_angle=105 deg", "lining_end_angle=180 deg", "lining_end_angle=75 deg"];
    let others = linings.map(|lining| Solved::one(model, &format!("{SHOES}; {lining}")).unwrap());
    for solved in Solved::many(model).into_iter().chain(others) {
        let r = solved.given("drum_diameter") / 2.0;
        let hinge = solved.given("hinge_distance");
        let start = solved.given("lining_start_angle");
        let end = solved.given("lining_end_angle");
        let peak = pieces(start, end).map(|(angle, _)| angle).chain([start, end]).map(f64::sin).fold(0.0, f64::max);
        let mut total = 0.0;
        // The hinge is on the x axis. The drum drags a leading shoe from its toe towards its heel: clockwise.
        for (shoe, sense) in [("leading", -1.0), ("trailing", 1.0)] {
            let mut moment = 0.0;
            let mut torque = 0.0;
            for (angle, arc) in pieces(start, end) {
                let (sin, cos) = angle.sin_cos();
                let pressure = solved.found(&format!("{shoe}_max_pressure")) * sin / peak;
                let normal = pressure * solved.given("lining_width") * r * arc;
                let drag = sense * solved.given("friction_coefficient") * normal;
                let fx = -normal * cos - drag * sin;
                let fy = -normal * sin + drag * cos;
                moment += (r * cos - hinge) * fy - r * sin * fx;
                torque += drag.abs() * r;
            }
            let applied = solved.given("actuating_force") * solved.given("actuating_arm");
            assert_near(moment, applied, 1e-5, applied);
            assert_found(&solved, &format!("{shoe}_torque"), torque);
            total += torque;
        }
        assert_torque(&solved, BRAKING, total);
    }
}

#[test]
fn a_shoe_must_fit_its_drum() {
    for (name, value) in
        [("hinge_distance", "15 cm"), ("lining_start_angle", "170 deg"), ("lining_end_angle", "181 deg")]
    {
        assert_refused("friction.internal-shoe-brake", &format!("{SHOES}; {name}={value}"), name);
    }
}
