//! Velocities and accelerations are the finite differences of positions that are found by plain geometry.

use std::f64::consts::{PI, TAU};

use crate::support::{Solved, assert_near, assert_refused};

type Point = [f64; 2];

/// The first and second rates of change in time of `f`, a function of the crank angle.
fn rates(solved: &Solved, f: impl Fn(f64) -> f64) -> [f64; 2] {
    let [theta, omega, alpha] =
        ["crank_angle", "crank_speed", "crank_angular_acceleration"].map(|name| solved.given(name));
    let dt = 1e-4 / omega.abs().max(alpha.abs().sqrt());
    let [before, now, after] = [-dt, 0.0, dt].map(|t| f(theta + omega * t + alpha * t * t / 2.0));
    [(after - before) / (2.0 * dt), (after - 2.0 * now + before) / (dt * dt)]
}

/// The speed of a point and the size of its acceleration.
fn sizes(solved: &Solved, point: impl Fn(f64) -> Point) -> [f64; 2] {
    let [x, y] = [0, 1].map(|axis| rates(solved, |theta| point(theta)[axis]));
    [x[0].hypot(y[0]), x[1].hypot(y[1])]
}

/// Holds the outputs `{part}_velocity` and `{part}_acceleration` to `expected`, for a part that is `length` long.
#[track_caller]
fn assert_motion(solved: &Solved, part: &str, expected: [f64; 2], length: f64) {
    let omega = solved.given("crank_speed").abs().max(1.0);
    for (kind, expected, usual) in [("velocity", expected[0], omega), ("acceleration", expected[1], omega * omega)] {
        assert_near(solved.found(&format!("{part}_{kind}")), expected, 1e-4, expected.abs().max(usual * length));
    }
}

fn polar([x, y]: Point, length: f64, angle: f64) -> Point {
    [x + length * angle.cos(), y + length * angle.sin()]
}

/// The angle from `reference` to the direction from one point to another, within half a turn.
fn bearing(from: Point, to: Point, reference: f64) -> f64 {
    ((to[1] - from[1]).atan2(to[0] - from[0]) - reference + PI).rem_euclid(TAU) - PI
}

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
        let (r, l) = (solved.given("crank_length"), solved.given("rod_length"));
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

/// B, C and D, with C where the circles about B and D cross.
fn joints(solved: &Solved, theta: f64) -> [Point; 3] {
    let (b, d) = (polar([0.0; 2], solved.given("crank_length"), theta), [solved.given("frame_length"), 0.0]);
    let [coupler, rocker] = ["coupler_length", "rocker_length"].map(|name| solved.given(name).powi(2));
    let [x, y] = [d[0] - b[0], d[1] - b[1]];
    let span = x * x + y * y;
    let along = 0.5 + (coupler - rocker) / (2.0 * span);
    let left = (coupler / span - along * along).sqrt() * if solved.word("assembly") == "open" { 1.0 } else { -1.0 };
    [b, [b[0] + along * x - left * y, b[1] + along * y + left * x], d]
}

#[test]
fn a_four_bar_moves_as_its_positions_do() {
    // With the frame shortest, B passes beyond D and every link turns right round.
    let drag_link = (0..360).step_by(30).flat_map(|angle| {
        ["open", "crossed"].map(|assembly| {
            let links =
                "frame_length=1 m; crank_length=2 m; coupler_length=2.5 m; rocker_length=2.2 m; crank_speed=-3 rad/s";
            let point = "point_distance=1 m; point_angle=-110 deg; crank_angular_acceleration=5 rad/s^2";
            Solved::one(
                "mechanisms.four-bar",
                &format!("{links}; {point}; crank_angle={angle} deg; assembly={assembly}"),
            )
            .unwrap()
        })
    });
    for solved in &Solved::many("mechanisms.four-bar").into_iter().chain(drag_link).collect::<Vec<_>>() {
        let (theta, crank) = (solved.given("crank_angle"), solved.given("crank_length"));
        for (link, base) in [("coupler", 0), ("rocker", 2)] {
            let found = solved.found(&format!("{link}_angle"));
            let turned = |theta| bearing(joints(solved, theta)[base], joints(solved, theta)[1], found);
            assert_near(turned(theta), 0.0, 1e-9, 1.0);
            assert_motion(solved, &format!("{link}_angular"), rates(solved, turned), 1.0);
        }
        let [b, c, d] = joints(solved, theta);
        assert_near(solved.found("transmission_angle"), bearing(c, d, bearing(c, b, 0.0)).abs(), 1e-9, 1.0);
        let [speed, _] = sizes(solved, |theta| joints(solved, theta)[1]);
        assert_near(solved.found("rocker_pin_velocity"), speed, 1e-4, speed.max(crank));
        if let Some(distance) = solved.optional("point_distance") {
            let point = |theta| {
                let [b, c, _] = joints(solved, theta);
                polar(b, distance, bearing(b, c, 0.0) + solved.given("point_angle"))
            };
            assert_motion(solved, "point", sizes(solved, point), crank);
        }
    }
}

#[test]
fn a_linkage_that_cannot_close_or_is_locked_is_refused() {
    // The diagonal BD is 500 mm.
    let chain = "frame_length=400 mm; crank_length=300 mm; crank_angle=90 deg; crank_speed=60 rpm";
    for [coupler, rocker] in [[200, 299], [200, 300], [700, 200], [200, 700], [200, 701]] {
        let given = format!("{chain}; coupler_length={coupler} mm; rocker_length={rocker} mm");
        assert_refused("mechanisms.four-bar", &given, "coupler_length");
    }
    let folded = "crank_length=0.4 m; crank_angle=360 deg; coupler_length=1 m; rocker_length=1 m";
    assert_refused("mechanisms.four-bar", &format!("{chain}; {folded}"), "crank_angle");
    let engine = "crank_length=300 mm; rod_length=0.3 m; crank_angle=10 deg; crank_speed=60 rpm";
    assert_refused("mechanisms.slider-crank", engine, "rod_length");
}
