//! Contact is found by walking along the line of action, and speeds by rolling pitch circles on each other.

use std::f64::consts::PI;

use crate::support::{Solved, assert_near, assert_refused};

/// The point `along` the line of action, with the pitch point at the origin, the pinion below and the gear above.
fn on_line_of_action(along: f64, pressure_angle: f64) -> (f64, f64) {
    (along * pressure_angle.cos(), along * pressure_angle.sin())
}

/// Where `holds` stops being true, between `inside` and `outside`.
fn edge(mut inside: f64, mut outside: f64, holds: impl Fn(f64) -> bool) -> f64 {
    for _ in 0..60 {
        let middle = (inside + outside) / 2.0;
        *(if holds(middle) { &mut inside } else { &mut outside }) = middle;
    }
    inside
}

#[test]
fn teeth_touch_while_the_line_of_action_is_inside_both_addendum_circles() {
    let name = "gears.spur-geometry";
    let long_recess = "module=4 mm; pinion_teeth=20; gear_teeth=50; pinion_addendum=6 mm; gear_addendum=2 mm; \
                       pinion_speed=500 rpm";
    for solved in Solved::many(name).into_iter().chain([Solved::one(name, long_recess).unwrap()]) {
        let module = solved.given("module");
        let phi = solved.given("pressure_angle");
        let [pinion, gear] = ["pinion_teeth", "gear_teeth"].map(|teeth| module * solved.given(teeth) / 2.0);
        let addendum = |name| solved.optional(name).unwrap_or(module);
        let touches = |along| {
            let (x, y) = on_line_of_action(along, phi);
            x.hypot(y + pinion) <= pinion + addendum("pinion_addendum")
                && x.hypot(y - gear) <= gear + addendum("gear_addendum")
        };
        let first = edge(0.0, -gear, touches);
        let last = edge(0.0, gear, touches);
        assert_near(solved.found("path_of_approach"), -first, 1e-9, module);
        assert_near(solved.found("path_of_recess"), last, 1e-9, module);
        // The line of action unwinds from the base circle like a string.
        let turn = (last - first) / (pinion * phi.cos());
        assert_near(solved.found("pinion_angle_of_action"), turn, 1e-9, turn);
        assert_near(solved.found("contact_ratio"), turn * solved.given("pinion_teeth") / (2.0 * PI), 1e-9, 1.0);
        if let Some(driver) = solved.optional("pinion_speed") {
            let driven = -driver * pinion / gear;
            let sliding = |along| {
                let (x, y) = on_line_of_action(along, phi);
                (driver * (y + pinion) - driven * (y - gear)).hypot(driver * x - driven * x)
            };
            let fastest = sliding(first).max(sliding(last));
            assert_near(solved.found("max_sliding_velocity"), fastest, 1e-9, fastest);
        }
    }
    assert_refused(name, "module=5 mm; pinion_teeth=60; gear_teeth=12", "pinion_addendum");
    assert_refused(name, "module=5 mm; pinion_teeth=30; gear_teeth=40; pressure_angle=90 deg", "pressure_angle");
}

#[test]
fn the_fewest_teeth_are_the_first_to_keep_the_tips_off_the_base_circle() {
    // With sin²φ = 1/4 a rack needs exactly 8 teeth, which rounding must not make 9.
    let exact = Solved::one("gears.interference", "gear_ratio=2; pressure_angle=30 deg").unwrap();
    for solved in Solved::many("gears.interference").into_iter().chain([exact]) {
        let phi = solved.given("pressure_angle");
        let addendum = solved.given("addendum_coefficient") - 1e-12;
        let interference_point = |teeth: f64| on_line_of_action(-teeth / 2.0 * phi.sin(), phi);
        let clears_rack = |teeth| -interference_point(teeth).1 >= addendum;
        let clears_gear = |teeth| {
            let (x, y) = interference_point(teeth);
            let gear = teeth * solved.given("gear_ratio") / 2.0;
            x.hypot(y - gear) >= gear + addendum
        };
        let counts = || (1..200).map(f64::from);
        assert_eq!(counts().find(|&teeth| clears_gear(teeth)), Some(solved.found("min_pinion_teeth")));
        assert_eq!(counts().find(|&teeth| clears_rack(teeth)), Some(solved.found("min_pinion_teeth_on_rack")));
        assert_near(solved.found("pinion_teeth_limit"), edge(200.0, 1.0, clears_gear), 1e-8, 1.0);
    }
}

#[test]
fn a_train_passes_on_its_pitch_line_speed_and_tooth_load() {
    let name = "gears.compound-train";
    let idler = "driver_teeth=[20, 35]; driven_teeth=[35, 50]; input_speed=300 rpm";
    for solved in Solved::many(name).into_iter().chain([Solved::one(name, idler).unwrap()]) {
        let signed = |speed: f64, sense: &str| if sense == "clockwise" { -speed } else { speed };
        let mut speed = signed(solved.given("input_speed"), &solved.word("input_sense"));
        let mut torque = solved.optional("input_torque");
        for (mesh, (driver, driven)) in solved.list("driver_teeth").iter().zip(solved.list("driven_teeth")).enumerate()
        {
            // Each radius runs from the gear's centre to the pitch point, which lies between external gears.
            let radius = if (mesh as f64) < solved.given("internal_meshes") { driven } else { -driven };
            speed = speed * driver / radius;
            torque = torque.map(|torque| torque / driver * driven);
        }
        let found = signed(solved.found("output_speed"), solved.solution.word("output_sense").unwrap());
        assert_near(found, speed, 1e-12, speed);
        if let Some(torque) = torque {
            assert_near(solved.found("output_torque"), torque, 1e-12, torque);
        }
    }
    assert_refused(name, &format!("{idler}; driven_teeth=[35]"), "driven_teeth");
}

#[test]
fn a_planet_rolls_on_sun_and_ring_and_is_in_equilibrium() {
    let mut arrangements = std::collections::BTreeSet::new();
    for solved in Solved::many("gears.epicyclic") {
        let sun = solved.given("sun_teeth");
        let ring = solved.given("ring_teeth");
        let planet = solved.found("planet_teeth");
        let speed = |member: &str| solved.found(&format!("{member}_speed"));
        let driven = solved.word("input_member");
        let held = solved.word("held_member");
        assert_eq!((speed(&driven), speed(&held)), (solved.given("input_speed"), solved.given("held_speed")));
        let pin = speed("arm") * (sun + planet);
        let rim = speed("planet") * planet;
        assert_near(pin - rim, speed("sun") * sun, 1e-12, pin.abs() + rim.abs());
        assert_near(pin + rim, speed("ring") * ring, 1e-12, pin.abs() + rim.abs());

        // A planet takes equal tooth loads from sun and ring, and twice as much the other way from its pin.
        let torques = [("sun", sun), ("ring", ring), ("arm", -2.0 * (sun + planet))];
        let torque_on = |member: &str| torques.iter().find(|(name, _)| *name == member).unwrap().1;
        let (output, _) = torques.into_iter().find(|(name, _)| *name != driven && *name != held).unwrap();
        // With the input turning at 1 relative to the held member, the output makes 1 / ratio.
        let ratio = (speed(&driven) - speed(&held)) / (speed(output) - speed(&held));
        assert_near(solved.found("speed_ratio"), ratio, 1e-9, ratio);
        if let Some(torque) = solved.optional("input_torque") {
            let tooth_load = torque / torque_on(&driven);
            assert_near(solved.found("output_torque"), -tooth_load * torque_on(output), 1e-12, torque);
            assert_near(solved.found("holding_torque"), tooth_load * torque_on(&held), 1e-12, torque);
            arrangements.insert((driven, held));
        }
    }
    assert_eq!(arrangements.len(), 6);
    assert_refused("gears.epicyclic", "sun_teeth=40; ring_teeth=40; input_speed=100 rpm", "ring_teeth");
}
