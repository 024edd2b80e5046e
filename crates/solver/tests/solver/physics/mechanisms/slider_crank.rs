//! The slider-crank of an engine.

use super::*;

/// The point `share` of the way along the rod, with the shaft at the origin and the piston along +x.
fn on_rod(solved: &Solved, theta: f64, share: f64) -> Point {
    let [x, y] = polar([0.0; 2], solved.given("crank_length"), theta);
    [x + share * (solved.given("rod_length").powi(2) - y * y).sqrt(), (1.0 - share) * y]
}

#[test]
fn a_slider_crank_moves_as_its_positions_do() {
    let problems = Solved::many("mechanisms.slider-crank");
    let from_rest = "crank_length=1 m; rod_length=3 m; crank_angle=200 deg; crank_speed=0 rpm; \
                     crank_angular_acceleration=-8 rad/s^2; point_distance=-1 m";
    let from_rest = Solved::one("mechanisms.slider-crank", from_rest).unwrap();
    for solved in problems.iter().filter(|solved| solved.word("method") == "exact").chain([&from_rest]) {
        let r = solved.given("crank_length");
        let l = solved.given("rod_length");
        let displacement = |theta| r + l - on_rod(solved, theta, 1.0)[0];
        assert_near(solved.found("piston_displacement"), displacement(solved.given("crank_angle")), 1e-9, r);
        assert_motion(solved, "piston", rates(solved, displacement), r);
        let rod_angle = |theta| bearing(on_rod(solved, theta, 0.0), on_rod(solved, theta, 1.0), 0.0);
        assert_motion(solved, "rod_angular", rates(solved, rod_angle), 1.0);
        if let Some(distance) = solved.optional("point_distance") {
            assert_motion(solved, "point", sizes(solved, |theta| on_rod(solved, theta, distance / l)), r);
        }
    }
}

#[test]
fn no_point_of_the_rod_is_slower_than_the_slowest() {
    for angle in (0..360).step_by(10) {
        let given = format!("crank_length=1 m; rod_length=2.5 m; crank_angle={angle} deg; crank_speed=1 rad/s");
        let solved = Solved::one("mechanisms.slider-crank", &given).unwrap();
        let speed = |share: f64| sizes(&solved, |theta| on_rod(&solved, theta, share))[0];
        let slowest = (0..=100).map(|step| speed(f64::from(step) / 100.0)).fold(f64::INFINITY, f64::min);
        assert_near(solved.found("least_velocity"), slowest, 1e-4, 1.0);
        let distance = solved.solution.si("least_velocity_distance");
        assert_eq!(distance.is_none(), angle % 180 == 90);
        assert_near(speed(distance.unwrap_or(0.0) / 2.5), solved.found("least_velocity"), 1e-7, 1.0);
    }
}

#[test]
fn the_approximate_method_errs_only_in_higher_powers_of_the_crank_over_the_rod() {
    for angle in (0..360).step_by(25) {
        let [exact, approximate] = ["exact", "approximate"].map(|method| {
            let given = "crank_length=1 m; rod_length=100 m; crank_speed=1 rad/s; crank_angular_acceleration=1 rad/s^2";
            Solved::one("mechanisms.slider-crank", &format!("{given}; crank_angle={angle} deg; method={method}"))
                .unwrap()
        });
        for name in [
            "piston_displacement",
            "piston_velocity",
            "piston_acceleration",
            "rod_angular_velocity",
            "rod_angular_acceleration",
        ] {
            assert_near(approximate.found(name), exact.found(name), 2e-6, 1.0);
        }
    }
}
