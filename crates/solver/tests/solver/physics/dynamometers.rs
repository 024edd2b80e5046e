//! A dynamometer's power is the work of one turn, over the time that the turn takes.

use std::f64::consts::{PI, TAU};

use crate::support::{Solved, assert_near, assert_refused};

#[track_caller]
fn assert_work_per_turn(solved: &Solved, work: f64) {
    assert_near(solved.found("power") * TAU / solved.given("speed"), work, 1e-6, work);
}

#[test]
fn a_brake_absorbs_the_work_that_would_wind_up_its_load() {
    for solved in Solved::many("dynamometers.rope-brake") {
        let rope = PI * (solved.given("drum_diameter") + solved.given("rope_diameter"));
        assert_work_per_turn(&solved, solved.given("dead_load") * rope - solved.given("spring_reading") * rope);
    }
    for solved in Solved::many("dynamometers.torque-arm") {
        let lift = TAU * solved.given("arm_length");
        assert_work_per_turn(&solved, solved.given("mass") * solved.given("gravity") * lift);
    }
}

#[test]
fn tilting_the_lever_passes_belt_from_the_tight_side_to_the_slack() {
    for solved in Solved::many("dynamometers.belt-transmission") {
        // The tilt at which two runs give up the belt of one turn.
        let tilt = PI * solved.given("pulley_diameter") / 2.0 / solved.given("idler_offset");
        assert_work_per_turn(
            &solved,
            solved.given("mass") * solved.given("gravity") * solved.given("lever_length") * tilt,
        );
    }
}

#[test]
fn the_work_of_twisting_a_shaft_is_its_strain_energy() {
    for solved in Solved::many("dynamometers.torsion") {
        let [bore, outside, length, twist] =
            ["inner_diameter", "outer_diameter", "length", "twist"].map(|n| solved.given(n));
        let wall = (outside - bore) / 2.0 / 2000.0;
        let tube =
            |r: f64| solved.given("shear_modulus") * (r * twist / length).powi(2) / 2.0 * TAU * r * wall * length;
        let energy: f64 = (0..2000).map(|layer| tube(bore / 2.0 + (f64::from(layer) + 0.5) * wall)).sum();
        assert_work_per_turn(&solved, TAU * 2.0 * energy / twist);
    }
}

#[test]
fn a_rope_may_run_free_but_a_shaft_needs_a_wall() {
    let rope = "dead_load=0.3 kN; spring_reading=300 N; drum_diameter=1 m; speed=100 rpm";
    assert_eq!(Solved::one("dynamometers.rope-brake", rope).unwrap().found("power"), 0.0);
    let tube = "outer_diameter=5 cm; inner_diameter=50 mm; length=1 m; twist=1 deg; shear_modulus=80 GPa; speed=1 rpm";
    assert_refused("dynamometers.torsion", tube, "inner_diameter");
}
