//! A flywheel's change of kinetic energy is the work done on it.

mod diagrams;

use std::f64::consts::PI;

use crate::support::{Solved, assert_near, assert_refused};

const PRESS: &str = "hole_diameter=20 mm; plate_thickness=10 mm; energy_per_sheared_area=5 J/mm^2; \
                     operation_rate=30 1/min; max_speed=20 rad/s; min_speed=0 rad/s";
const DIAGRAM: &str =
    "loop_areas=[101 mm^2, -99 mm^2]; torque_scale=10 N*m/mm; angle_scale=0.1 rad/mm; mean_speed=10 rad/s";

fn energy_between(inertia: f64, fast: f64, slow: f64) -> f64 {
    0.5 * inertia * (fast * fast - slow * slow)
}

#[test]
fn the_speed_swings_by_the_greatest_work_of_any_run_of_loops() {
    for solved in Solved::many("flywheels.loop-areas") {
        let areas = solved.list("loop_areas");
        let runs = (1..=areas.len()).flat_map(|length| areas.windows(length));
        let area = runs.map(|run| run.iter().sum::<f64>().abs()).fold(0.0, f64::max);
        let work = area * solved.given("torque_scale") * solved.given("angle_scale");
        assert_near(solved.found("energy_fluctuation"), work, 1e-9, work);
        if let Some(allowed) = solved.optional("allowed_speed_fluctuation") {
            let [fast, slow] = [0.5, -0.5].map(|side| solved.given("mean_speed") * (1.0 + side * allowed));
            assert_near(energy_between(solved.found("required_inertia"), fast, slow), work, 1e-9, work);
        } else {
            let [other, m, k] =
                ["moment_of_inertia", "mass", "radius_of_gyration"].map(|name| solved.optional(name).unwrap_or(0.0));
            let fast = solved.found("max_speed");
            let slow = solved.found("min_speed");
            assert_near(energy_between(other + m * k * k, fast, slow), work, 1e-9, work);
        }
    }
}

#[test]
fn loops_may_miss_by_one_percent_and_the_shaft_must_keep_turning() {
    let model = "flywheels.loop-areas";
    let solved = Solved::one(model, &format!("{DIAGRAM}; mass=50 kg")).unwrap();
    assert_near(solved.found("energy_fluctuation"), 101.0, 1e-12, 101.0);
    assert_eq!(solved.solution.si("speed_fluctuation"), None);
    assert_refused(model, &format!("{DIAGRAM}; loop_areas=[101.1 mm^2, -99 mm^2]"), "loop_areas");
    assert_refused(model, &format!("{DIAGRAM}; allowed_speed_fluctuation=200 %"), "allowed_speed_fluctuation");
    assert_refused(model, &format!("{DIAGRAM}; moment_of_inertia=0.505 kg*m^2"), "moment_of_inertia");
    assert_refused(model, &format!("{DIAGRAM}; mass=0 kg; radius_of_gyration=1 m"), "mass");
}

#[test]
fn the_motor_of_a_press_restores_the_speed_between_cuts() {
    for solved in Solved::many("flywheels.punching-press") {
        let cycle = 1.0 / solved.given("operation_rate");
        let thickness = solved.given("plate_thickness");
        let punch_speed = solved.optional("stroke").map(|stroke| 2.0 * stroke / cycle);
        let cut = solved.optional("operation_time").or(punch_speed.map(|speed| thickness / speed)).unwrap_or(0.0);
        let regained =
            energy_between(solved.found("required_inertia"), solved.given("max_speed"), solved.given("min_speed"));
        assert_near(solved.found("power") * (cycle - cut), regained, 1e-9, regained);
        let shearing = PI * solved.given("hole_diameter") * thickness * solved.given("energy_per_sheared_area");
        assert_near(
            solved.found("power") * cycle,
            shearing * (1.0 + solved.given("friction_allowance")),
            1e-9,
            shearing,
        );
    }
}

#[test]
fn a_cut_is_timed_by_the_clock_or_else_the_stroke_or_else_not_at_all() {
    let model = "flywheels.punching-press";
    for (timing, share) in [("", 1.0), ("stroke=10 mm", 0.5), ("stroke=1 mm; operation_time=0.5 s", 0.75)] {
        let solved = Solved::one(model, &format!("{PRESS}; {timing}")).unwrap();
        assert_near(solved.found("energy_fluctuation"), share * 1000.0 * PI, 1e-12, 1000.0);
    }
    assert_refused(model, &format!("{PRESS}; stroke=9 mm"), "stroke");
    assert_refused(model, &format!("{PRESS}; operation_time=2 s"), "operation_time");
    assert_refused(model, &format!("{PRESS}; min_speed=20 rad/s"), "min_speed");
}

#[test]
fn an_engine_known_by_its_power_swings_by_its_share_of_a_cycles_work() {
    for solved in Solved::many("flywheels.from-power") {
        let seconds = solved.given("cycle_angle") / solved.given("mean_speed");
        let swing = solved.given("energy_fluctuation_coefficient") * solved.given("power") * seconds;
        assert_flywheel_takes_up(&solved, swing, 1e-9);
    }
}

/// The flywheel that is asked for, or the one that is given, gains `work` between its least and greatest speeds.
#[track_caller]
fn assert_flywheel_takes_up(solved: &Solved, work: f64, fraction: f64) {
    let asked = solved.optional("allowed_speed_fluctuation").map(|range| (solved.found("required_inertia"), range));
    let given = stated_inertia(solved).map(|inertia| (inertia, solved.found("speed_fluctuation")));
    assert_near(solved.found("energy_fluctuation"), work, fraction, work);
    for (inertia, range) in asked.into_iter().chain(given) {
        let [fast, slow] = [0.5, -0.5].map(|side| solved.given("mean_speed") * (1.0 + side * range));
        assert_near(energy_between(inertia, fast, slow), work, fraction, work);
    }
}

fn stated_inertia(solved: &Solved) -> Option<f64> {
    let wheel = solved.optional("mass").zip(solved.optional("radius_of_gyration")).map(|(m, k)| m * k * k);
    wheel.into_iter().chain(solved.optional("moment_of_inertia")).reduce(|a, b| a + b)
}

#[test]
fn the_motor_of_a_riveter_restores_the_speed_just_in_time() {
    for solved in Solved::many("flywheels.riveter") {
        let fast = solved.given("max_speed");
        let slow = solved.found("min_speed");
        let regained = energy_between(stated_inertia(&solved).unwrap(), fast, slow);
        let idle = 1.0 / solved.found("operation_rate") - solved.given("operation_time");
        assert_near(solved.given("power") * idle, regained, 1e-9, regained);
        assert_near(slow + solved.found("speed_drop"), fast, 1e-12, fast);
    }
    let riveter = "power=1 kW; energy_per_operation=3 kJ; mass=40 kg; radius_of_gyration=1 m; max_speed=10 rad/s";
    assert_refused("flywheels.riveter", &format!("{riveter}; operation_time=3 s"), "power");
    assert_refused("flywheels.riveter", &format!("{riveter}; operation_time=1 s"), "max_speed");
}

#[test]
fn a_rim_has_its_share_of_the_inertia_and_holds_its_halves_together() {
    for solved in ["flywheels.rim", "flywheels.rim-from-stress"].into_iter().flat_map(Solved::many) {
        let radius = solved.optional("mean_diameter").unwrap_or_else(|| solved.found("mean_diameter")) / 2.0;
        let stress = solved.optional("allowed_stress").unwrap_or_else(|| solved.found("hoop_stress"));
        let area = solved.found("rim_area");
        let omega = solved.given("mean_speed");
        let mass = 2.0 * PI * radius * area * solved.given("density");
        assert_near(solved.found("rim_mass"), mass, 1e-9, mass);
        let inertia = mass * radius * radius / solved.given("rim_share");
        let [fast, slow] = [0.5, -0.5].map(|side| omega * (1.0 + side * solved.given("allowed_speed_fluctuation")));
        let energy = solved.given("energy_fluctuation");
        assert_near(energy_between(inertia, fast, slow), energy, 1e-9, energy);
        assert_near(solved.found("required_inertia"), inertia, 1e-9, inertia);
        // Two sections hold half the ring, whose mass centre is 2 r / π from the axis.
        let pull = mass / 2.0 * omega * omega * 2.0 * radius / PI;
        assert_near(2.0 * stress * area, pull, 1e-9, pull);
        if let Some(proportion) = solved.optional("width_to_thickness") {
            let width = solved.found("rim_width");
            let thickness = solved.found("rim_thickness");
            assert_near(width * thickness, area, 1e-9, area);
            assert_near(width / thickness, proportion, 1e-9, proportion);
        }
    }
    let rim = "mean_diameter=1 m; energy_fluctuation=1 kJ; mean_speed=300 rpm; allowed_speed_fluctuation=2 %; \
               density=7200 kg/m^3";
    assert_refused("flywheels.rim", &format!("{rim}; rim_share=101 %"), "rim_share");
}
