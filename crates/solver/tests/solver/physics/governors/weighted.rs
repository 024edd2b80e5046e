//! Governors that are controlled by weights.

use super::{ENDS, slope};
use crate::support::{Solved, assert_near, assert_refused};

/// How far the joint and the sleeve hang below the upper pivots, by Pythagoras.
fn depths(solved: &Solved, radius: f64) -> [f64; 2] {
    let [upper, lower] = ["upper", "lower"].map(|arm| {
        let reach = radius - solved.given(&format!("{arm}_pivot_offset"));
        (solved.given(&format!("{arm}_arm_length")).powi(2) - reach * reach).sqrt()
    });
    [upper, upper + lower]
}

/// The speed at which a Porter governor's forces do no virtual work, with `load` on its sleeve.
fn porter_speed(solved: &Solved, radius: f64, load: f64) -> f64 {
    let m = solved.given("ball_mass");
    let g = solved.given("gravity");
    let energy = |radius: f64| {
        let [ball, sleeve] = depths(solved, radius);
        -2.0 * m * g * ball - load * sleeve
    };
    (slope(energy, radius) / (2.0 * m * radius)).sqrt()
}

fn sleeve_weight(solved: &Solved) -> f64 {
    solved.given("sleeve_mass") * solved.given("gravity")
}

#[test]
fn a_porter_governor_is_in_equilibrium_at_both_ends() {
    for solved in Solved::many("governors.porter") {
        for (end, friction_sense) in ENDS {
            let radius = solved.given(&format!("{end}_radius"));
            let omega = solved.found(&format!("{end}_speed"));
            let load = sleeve_weight(&solved) + friction_sense * solved.given("sleeve_friction");
            assert_near(omega, porter_speed(&solved, radius, load), 5e-7, omega);
        }
        let [lowest, highest] = ["min_radius", "max_radius"].map(|radius| depths(&solved, solved.given(radius))[1]);
        assert_near(solved.found("sleeve_lift"), lowest - highest, 1e-9, lowest);
    }
}

#[test]
fn with_equal_radii_only_friction_gives_a_range() {
    let governor = "ball_mass=2 kg; sleeve_mass=0 kg; upper_arm_length=250 mm; lower_arm_length=250 mm; \
                    min_radius=150 mm; max_radius=0.15 m; gravity=10 m/s^2";
    // The height is 0.2 m, so ω² = (20 N ± friction) / (2 kg × 0.2 m).
    let solved = Solved::one("governors.porter", &format!("{governor}; sleeve_friction=10 N")).unwrap();
    assert_near(solved.found("min_speed"), 5.0, 1e-12, 1.0);
    assert_near(solved.found("max_speed"), 75f64.sqrt(), 1e-12, 1.0);
    assert_eq!(solved.found("sleeve_lift"), 0.0);
    assert_eq!(Solved::one("governors.porter", governor).unwrap().found("speed_range"), 0.0);
    assert_refused("governors.porter", &format!("{governor}; sleeve_friction=20 N"), "sleeve_friction");
    assert_refused("governors.porter", &format!("{governor}; lower_pivot_offset=150 mm"), "lower_pivot_offset");
    assert_refused("governors.porter", &format!("{governor}; upper_pivot_offset=-100 mm"), "upper_arm_length");
    assert_refused("governors.porter", &format!("{governor}; max_radius=149 mm"), "max_radius");
}

#[test]
fn a_watt_governor_is_in_equilibrium_at_both_ends() {
    for solved in Solved::many("governors.watt") {
        let length = solved.given("upper_arm_length");
        let g = solved.given("gravity");
        let radius = |angle: f64| solved.given("upper_pivot_offset") + length * angle.sin();
        for (end, _) in ENDS {
            let angle = solved.given(&format!("{end}_arm_angle"));
            let omega = solved.found(&format!("{end}_speed"));
            let lifting = slope(|angle| -g * length * angle.cos(), angle);
            assert_near(omega * omega * radius(angle) * slope(radius, angle), lifting, 1e-6, lifting);
        }
    }
}

#[test]
fn crossed_arms_can_be_unstable_but_must_pass_the_axis() {
    let governor = "upper_arm_length=300 mm; upper_pivot_offset=-100 mm; min_arm_angle=25 deg; max_arm_angle=35 deg";
    // The height l cos α + e cot α grows until sin³ α = −e / l, which is at 44°.
    let solved = Solved::one("governors.watt", governor).unwrap();
    assert!(solved.found("speed_rise") < 0.0 && solved.found("sensitiveness") < 0.0);
    assert_refused("governors.watt", &format!("{governor}; min_arm_angle=19 deg"), "upper_pivot_offset");
    assert_refused("governors.watt", &format!("{governor}; max_arm_angle=24 deg"), "max_arm_angle");
}

#[test]
fn a_pendulum_hung_from_the_height_runs_at_the_speed() {
    for solved in Solved::many("governors.watt-height") {
        for (end, _) in ENDS {
            let height = solved.found(&format!("height_at_{end}_speed"));
            let omega = solved.given(&format!("{end}_speed"));
            let radius = 0.1;
            let arm = height.hypot(0.1);
            let lifting = slope(|r| -solved.given("gravity") * (arm * arm - r * r).sqrt(), radius);
            assert_near(omega * omega * radius, lifting, 1e-6, lifting);
        }
    }
    assert_refused("governors.watt-height", "min_speed=60 rpm; max_speed=59 rpm", "max_speed");
}

#[test]
fn a_proell_governor_is_in_equilibrium_at_both_ends() {
    for solved in Solved::many("governors.proell") {
        let m = solved.given("ball_mass");
        let extension = solved.given("extension_length");
        let lower_arm = |joint: f64| {
            let [upper, sleeve] = depths(&solved, joint);
            (joint - solved.given("lower_pivot_offset")).atan2(sleeve - upper)
        };
        for (end, joint) in [("min", solved.given("min_radius")), ("max", solved.given("max_joint_radius"))] {
            let upright_at = if solved.word("method") == "exact" { solved.given("min_radius") } else { joint };
            let lean = |joint: f64| lower_arm(joint) - lower_arm(upright_at);
            let radius = |joint: f64| joint + extension * lean(joint).sin();
            let energy = |joint: f64| {
                let [upper, sleeve] = depths(&solved, joint);
                2.0 * m * solved.given("gravity") * (extension * lean(joint).cos() - upper)
                    - sleeve_weight(&solved) * sleeve
            };
            let omega = solved.found(&format!("{end}_speed"));
            let lifting = slope(energy, joint);
            assert_near(2.0 * m * omega * omega * radius(joint) * slope(radius, joint), lifting, 1e-6, lifting);
        }
    }
}

#[test]
fn a_proell_governor_cannot_close_as_it_rises_or_topple() {
    let governor = "ball_mass=5 kg; sleeve_mass=0 kg; upper_arm_length=400 mm; lower_arm_length=200 mm; \
                    extension_length=150 mm; min_radius=60 mm; max_joint_radius=190 mm";
    assert_refused("governors.proell", governor, "extension_length");
    assert_refused("governors.proell", &format!("{governor}; max_joint_radius=59 mm"), "max_joint_radius");
}

#[test]
fn twice_the_effort_holds_the_sleeve_and_the_lift_restores_equilibrium() {
    let crossed = "ball_mass=5 kg; sleeve_mass=10 kg; upper_arm_length=300 mm; lower_arm_length=300 mm; \
                   upper_pivot_offset=-80 mm; lower_pivot_offset=-80 mm; radius=60 mm; speed_rise=2 %";
    let unstable = Solved::one("governors.effort-power", crossed).unwrap();
    let exact = Solved::many("governors.effort-power").into_iter().filter(|solved| solved.word("method") == "exact");
    for solved in exact.chain([unstable]) {
        let start = solved.given("radius");
        let load = sleeve_weight(&solved);
        let raised = solved.found("equilibrium_speed") * (1.0 + solved.given("speed_rise"));
        assert_near(porter_speed(&solved, start, load + 2.0 * solved.found("effort")), raised, 1e-6, raised);
        // The triangle of the two arms and the line between their pivots places the joint from the sleeve.
        let depth = depths(&solved, start)[1] - solved.found("sleeve_lift");
        let [upper, lower, top, bottom] =
            ["upper_arm_length", "lower_arm_length", "upper_pivot_offset", "lower_pivot_offset"]
                .map(|name| solved.given(name));
        let span = depth.hypot(bottom - top);
        let corner = ((upper * upper + span * span - lower * lower) / (2.0 * upper * span)).acos();
        let radius = top + upper * (corner + (bottom - top).atan2(depth)).sin();
        assert!(radius > start);
        assert_near(porter_speed(&solved, radius, load), raised, 1e-6, raised);
    }
}

#[test]
fn the_approximate_power_tends_to_the_exact_one() {
    let governor = "ball_mass=5 kg; sleeve_mass=20 kg; upper_arm_length=250 mm; lower_arm_length=250 mm; \
                    radius=150 mm; speed_rise=0.01 %";
    let [exact, approximate] = ["exact", "approximate"].map(|method| {
        Solved::one("governors.effort-power", &format!("{governor}; method={method}")).unwrap().found("governor_power")
    });
    assert_near(approximate, exact, 2e-4, exact);
    let unloaded = format!("{governor}; sleeve_mass=0 kg; lower_arm_length=160 mm; speed_rise=10 %");
    assert_refused("governors.effort-power", &unloaded, "speed_rise");
}
