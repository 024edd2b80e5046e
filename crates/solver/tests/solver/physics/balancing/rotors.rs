//! A balanced rotor sums to zero.

use super::{Mass, assert_balanced};
use crate::support::{Solved, assert_near, assert_refused};

fn masses(solved: &Solved, positions: &[f64]) -> Vec<Mass> {
    let masses = solved.list("masses");
    let radii = solved.list("radii");
    let angles = solved.list("angles");
    (0..masses.len()).map(|i| [masses[i] * radii[i], angles[i], positions.get(i).copied().unwrap_or(0.0)]).collect()
}

fn counter(solved: &Solved, prefix: &str, position: f64) -> Mass {
    let unbalance = solved.found(&format!("{prefix}_mass")) * solved.given(&format!("{prefix}_radius"));
    [unbalance, solved.solution.si(&format!("{prefix}_angle")).unwrap_or(0.0), position]
}

#[test]
fn one_counter_mass_leaves_no_force() {
    for solved in Solved::many("balancing.single-plane") {
        assert_balanced(&[masses(&solved, &[]), vec![counter(&solved, "counter", 0.0)]].concat());
    }
}

#[test]
fn two_counter_masses_leave_no_force_and_no_couple() {
    for solved in Solved::many("balancing.two-plane") {
        let counters = ["first_counter", "second_counter"];
        let counters = counters.map(|name| counter(&solved, name, solved.given(&format!("{name}_position"))));
        assert_balanced(&[masses(&solved, &solved.list("positions")), counters.to_vec()].concat());
    }
}

const THREE: &str = "balancing.three-mass-angles";

#[test]
fn three_masses_at_their_angles_leave_no_force() {
    for solved in Solved::many(THREE) {
        let angles = [0.0, solved.found("second_angle"), solved.found("third_angle")];
        let masses = solved.list("masses");
        let radii = solved.list("radii");
        assert_balanced(&[0, 1, 2].map(|i| [masses[i] * radii[i], angles[i], 0.0]));
        assert!(angles[1] <= std::f64::consts::PI);
    }
}

#[test]
fn a_flat_triangle_puts_the_largest_mass_opposite_the_others() {
    let flat =
        [("1 kg, 2 kg, 3 kg", [0.0, 180.0]), ("1 kg, 3 kg, 2 kg", [180.0, 0.0]), ("3 kg, 1 kg, 2 kg", [180.0; 2])];
    for (masses, expected) in flat {
        let solved = Solved::one(THREE, &format!("masses=[{masses}]; radii=[0.1 m, 100 mm, 10 cm]")).unwrap();
        assert_eq!(["second_angle", "third_angle"].map(|name| solved.found(name).to_degrees()), expected);
    }
}

#[test]
fn three_masses_must_be_three_and_close_a_triangle() {
    for masses in ["9 kg, 1 kg, 1 kg", "1 kg, 9 kg, 1 kg", "1 kg, 1 kg, 9 kg"] {
        assert_refused(THREE, &format!("masses=[{masses}]; radii=[1 m, 1 m, 1 m]"), "masses");
    }
    assert_refused(THREE, "masses=[1 kg, 1 kg]; radii=[1 m, 1 m]", "masses");
}

#[test]
fn four_masses_leave_no_force_and_no_couple() {
    for solved in Solved::many("balancing.four-mass-complete") {
        let given = |name| solved.given(name);
        let found = |name| solved.found(name);
        let to_c = given("distance_ab") + given("distance_bc");
        assert_balanced(&[
            [found("mass_a") * given("radius_a"), given("angle_a"), 0.0],
            [given("mass_b") * given("radius_b"), 0.0, given("distance_ab")],
            [given("mass_c") * given("radius_c"), given("angle_c"), to_c],
            [found("mass_d") * given("radius_d"), found("angle_d"), found("distance_ad")],
        ]);
        assert_near(to_c + found("distance_cd"), found("distance_ad"), 1e-9, to_c);
        assert!(["mass_a", "mass_d", "distance_cd"].into_iter().all(|name| found(name) > 0.0));
    }
}

#[test]
fn four_masses_are_refused_where_the_polygons_settle_nothing() {
    // B and C have equal couples about A, so D lies opposite the line midway between them.
    let rotor = "mass_b=20 kg; mass_c=10 kg; radius_a=1 m; radius_b=1 m; radius_c=1 m; radius_d=1 m; \
                 distance_ab=1 m; distance_bc=1 m";
    for (a, c) in [(45, 90), (225, 90), (100, 180)] {
        assert_refused(
            "balancing.four-mass-complete",
            &format!("{rotor}; angle_a={a} deg; angle_c={c} deg"),
            "angle_c",
        );
    }
}

#[test]
fn the_bearings_reactions_hold_the_shaft_in_equilibrium() {
    for solved in Solved::many("balancing.bearing-reactions") {
        let span = solved.given("bearing_span");
        let spin = solved.given("speed").powi(2);
        let masses = masses(&solved, &solved.list("positions"));
        let reactions = [("first", 0.0), ("second", span)].map(|(name, position)| {
            let angle = solved.solution.si(&format!("{name}_bearing_angle")).unwrap_or(0.0);
            [-solved.found(&format!("{name}_bearing_force")) / spin, angle, position]
        });
        assert_balanced(&[&masses[..], &reactions].concat());

        let resultant = |arm: &dyn Fn(f64) -> f64| {
            let along =
                |part: fn(f64) -> f64| masses.iter().map(|&[u, angle, z]| u * arm(z) * part(angle)).sum::<f64>();
            spin * along(f64::cos).hypot(along(f64::sin))
        };
        assert_near(solved.found("unbalanced_force"), resultant(&|_| 1.0), 1e-9, spin);
        assert_near(solved.found("unbalanced_couple"), resultant(&|z| z - span / 2.0), 1e-9, spin);
    }
}

#[test]
fn a_mass_over_one_bearing_leaves_the_other_with_no_load_and_no_angle() {
    for (position, loaded, free) in [("0 m", "first", "second"), ("0.7 m", "second", "first")] {
        let shaft = "masses=[2 kg]; radii=[0.1 m]; angles=[40 deg]; bearing_span=700 mm; speed=10 rad/s";
        let solved = Solved::one("balancing.bearing-reactions", &format!("{shaft}; positions=[{position}]")).unwrap();
        assert_near(solved.found(&format!("{loaded}_bearing_force")), 20.0, 1e-12, 20.0);
        assert_eq!(solved.found(&format!("{free}_bearing_force")), 0.0);
        assert_eq!(solved.solution.si(&format!("{free}_bearing_angle")), None);
    }
}
