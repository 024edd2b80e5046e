//! Belts, by their paths and the forces on their links.

use std::f64::consts::{PI, TAU};

use super::{assert_found, pieces, round_the_rim};
use crate::support::{Solved, assert_near, assert_refused};

const DRIVE: &str = "driver_diameter=400 mm; driven_diameter=400 mm; driver_speed=50 rad/s; centre_distance=1 m; \
                     friction_coefficient=0.3; max_tension=1000 N";

/// The length of a belt and its lesser lap, from a common tangent that is found by bisection.
fn path(r1: f64, r2: f64, x: f64, is_crossed: bool) -> (f64, f64) {
    let far_side = if is_crossed { -r2 } else { r2 };
    let run = |normal: f64| (x + (far_side - r1) * normal.cos(), (far_side - r1) * normal.sin());
    let mut low = 0.0;
    let mut high = PI;
    for _ in 0..60 {
        let normal = f64::midpoint(low, high);
        let (along, across) = run(normal);
        *(if along * normal.cos() + across * normal.sin() > 0.0 { &mut low } else { &mut high }) = normal;
    }
    let first = TAU - 2.0 * low;
    let second = if is_crossed { first } else { TAU - first };
    (r1 * first + r2 * second + 2.0 * run(low).0.hypot(run(low).1), first.min(second))
}

#[test]
fn a_belt_follows_the_common_tangents_and_carries_what_friction_gives_it() {
    for solved in Solved::many("friction.belt-drive") {
        let [r1, r2] = ["driver_diameter", "driven_diameter"].map(|name| solved.given(name) / 2.0);
        let x = solved.given("centre_distance");
        let is_crossed = solved.word("layout") == "crossed";
        let (length, lap) = path(r1, r2, x, is_crossed);
        // The series leaves out e⁴ / 12 x³ and smaller terms.
        let e: f64 = if is_crossed { r1 + r2 } else { r1 - r2 };
        let left_out = if solved.word("method") == "exact" { 0.0 } else { e.powi(4) / (12.0 * x.powi(3)) };
        assert_near(solved.found("belt_length") + left_out, length, 1.0, 1e-9 + left_out * (e / x).powi(2));
        assert_found(&solved, "lap_angle", lap);

        let omega = solved.given("driver_speed");
        let slack = solved.found("slack_tension");
        let (tight, friction) = round_the_rim(&solved, slack, lap);
        assert_found(&solved, "power", friction * r1 * omega);
        // Two runs hold half a turn of belt on its circle.
        let outward =
            |(angle, arc): (f64, f64)| solved.given("mass_per_length") * arc * (r1 * omega).powi(2) * angle.sin();
        let centrifugal = pieces(0.0, PI).map(outward).sum::<f64>() / 2.0;
        let greatest = solved.given("max_tension");
        assert_near(tight + centrifugal, greatest, 1e-5, greatest);
        assert_found(&solved, "initial_tension", f64::midpoint(greatest, slack + centrifugal));
    }
}

#[test]
fn equal_pulleys_have_half_a_turn_of_lap_and_the_limits_of_a_drive_are_refused() {
    let model = "friction.belt-drive";
    let solved = Solved::one(model, &format!("{DRIVE}; groove_angle=180 deg")).unwrap();
    assert_found(&solved, "belt_length", 2.0 + 0.4 * PI);
    assert_found(&solved, "tension_ratio", (0.3 * PI).exp());
    assert_refused(model, &format!("{DRIVE}; centre_distance=400 mm"), "centre_distance");
    assert_refused(model, &format!("{DRIVE}; mass_per_length=10 kg/m"), "max_tension");
    assert_refused(model, &format!("{DRIVE}; groove_angle=181 deg"), "groove_angle");
}

/// Tries every speed at which the belt still grips.
fn assert_most_power(solved: &Solved, greatest: f64, mass: f64, ratio: f64) {
    let power = |v: f64| (greatest - mass * v * v) * (1.0 - 1.0 / ratio) * v;
    let best = pieces(0.0, (greatest / mass).sqrt()).map(|(v, _)| power(v)).fold(0.0, f64::max);
    assert_found(solved, "power", best);
    assert_near(power(solved.found("belt_speed")), best, 1e-6, best);
}

#[test]
fn no_other_speed_gives_more_power() {
    for solved in Solved::many("friction.belt-max-power") {
        let (ratio, _) = round_the_rim(&solved, 1.0, solved.given("lap_angle"));
        assert_found(&solved, "tight_tension", ratio * solved.found("slack_tension"));
        match solved.optional("mass_per_length") {
            Some(mass) => assert_most_power(&solved, solved.given("max_tension"), mass, ratio),
            None => assert_eq!(solved.solution.si("power"), None),
        }
    }
    for solved in Solved::many("friction.belt-max-power-from-stress") {
        let area = solved.given("belt_width") * solved.given("belt_thickness");
        let [greatest, mass] = ["allowed_stress", "density"].map(|name| solved.given(name) * area);
        assert_most_power(&solved, greatest, mass, solved.given("tension_ratio"));
    }
    let belt = "belt_width=1 m; belt_thickness=1 mm; allowed_stress=1 MPa; density=900 kg/m^3; tension_ratio=1";
    assert_refused("friction.belt-max-power-from-stress", belt, "tension_ratio");
}

#[test]
fn speed_is_lost_at_each_pulley_in_turn() {
    for solved in Solved::many("friction.belt-slip") {
        let [r1, r2] = ["driver_diameter", "driven_diameter"]
            .map(|name| (solved.given(name) + solved.given("belt_thickness")) / 2.0);
        let rim = solved.given("driver_speed") * r1;
        let belt = rim - rim * solved.given("driver_slip");
        // The approximate method reckons both losses on the driver's speed.
        let lost = solved.given("driven_slip") * if solved.word("method") == "exact" { belt } else { rim };
        assert_found(&solved, "belt_speed", belt);
        assert_found(&solved, "driven_speed", (belt - lost) / r2);
    }
}

#[test]
fn slips_that_add_up_to_everything_stop_only_the_approximate_drive() {
    let model = "friction.belt-slip";
    let drive = "driver_diameter=1 m; driven_diameter=1 m; driver_speed=100 rpm; driver_slip=50 %; driven_slip=50 %";
    assert_found(&Solved::one(model, drive).unwrap(), "speed_ratio", 4.0);
    assert_refused(model, &format!("{drive}; method=approximate"), "driven_slip");
    assert_refused(model, &format!("{drive}; driven_slip=100 %"), "driven_slip");
}
