//! Cams, against finite differences of the displacement diagram and of the pitch curve.

use std::f64::consts::{PI, TAU};

use crate::support::{Solved, assert_near, assert_refused, assert_solved};

const CAM: &str = "lift=30 mm; rise_angle=100 deg; dwell_angle=70 deg; return_angle=20 deg; base_radius=40 mm; \
                   rise_motion=uniform-acceleration; return_motion=uniform-acceleration; cam_speed=60 rpm";

/// The follower's height when the cam has turned `theta`.
fn height(solved: &Solved, theta: f64) -> f64 {
    let covered = |motion: &str, turned: f64, angle: &str| {
        let x = (turned / solved.given(angle)).clamp(0.0, 1.0);
        match solved.word(motion).as_str() {
            "uniform-velocity" => x,
            "simple-harmonic" => (PI * x / 2.0).sin().powi(2),
            "uniform-acceleration" => 2.0 * x * x - 4.0 * (x - 0.5).max(0.0).powi(2),
            _ => x - (TAU * x).sin() / TAU,
        }
    };
    let theta = theta.rem_euclid(TAU);
    let returned = theta - solved.given("rise_angle") - solved.optional("dwell_angle").unwrap_or(0.0);
    solved.given("lift")
        * (covered("rise_motion", theta, "rise_angle") - covered("return_motion", returned, "return_angle"))
}

/// The first two derivatives of `f`, from points ahead of `x` only, since a boundary belongs to what follows it.
fn derivatives(f: impl Fn(f64) -> f64, x: f64) -> (f64, f64) {
    let h = 1e-4;
    let [a, b, c, d] = [0.0, 1.0, 2.0, 3.0].map(|step| f(x + step * h));
    ((4.0 * b - 3.0 * a - c) / (2.0 * h), (2.0 * a - 5.0 * b + 4.0 * c - d) / (h * h))
}

#[test]
fn the_greatest_velocity_and_acceleration_are_those_of_the_displacement_diagram() {
    for solved in Solved::many("cams.follower-motion") {
        let omega = solved.given("cam_speed");
        for (stroke, start) in [("rise", 0.0), ("return", solved.given("rise_angle"))] {
            let angle = solved.given(&format!("{stroke}_angle"));
            let along =
                (0..40).map(|i| derivatives(|theta| height(&solved, theta), start + angle * f64::from(i) / 40.0));
            let (v, a) = along.fold((0.0, 0.0), |(v, a): (f64, f64), at| (v.max(at.0.abs()), a.max(at.1.abs())));
            assert_near(solved.found(&format!("max_{stroke}_velocity")), omega * v, 1e-5, omega * v);
            let found = solved.solution.si(&format!("max_{stroke}_acceleration"));
            assert_eq!(found.is_none(), solved.word(&format!("{stroke}_motion")) == "uniform-velocity");
            assert_near(found.unwrap_or(0.0) / (omega * omega), a, 1e-4, solved.given("lift"));
        }
    }
}

#[test]
fn the_profile_lies_one_roller_radius_inside_the_pitch_curve() {
    let boundaries = [0, 50, 100, 170, 180, 190, 360, -180, 770].map(|angle| format!("{CAM}; cam_angle={angle} deg"));
    let boundaries = boundaries.map(|cam| Solved::one("cams.profile", &cam).unwrap());
    for solved in Solved::many("cams.profile").iter().chain(&boundaries) {
        let [theta, e, roller, lift] = ["cam_angle", "offset", "roller_radius", "lift"].map(|name| solved.given(name));
        let lowest = ((solved.given("base_radius") + roller).powi(2) - e * e).sqrt();
        // The trace point as the cam sees it, on axes that are the fixed ones at `theta`.
        let trace = |at: f64| {
            let y = lowest + height(solved, at);
            let (sin, cos) = (at - theta).sin_cos();
            (e * cos + y * sin, y * cos - e * sin)
        };
        let (x, y) = trace(theta);
        let dx = derivatives(|at| trace(at).0, theta).0;
        let dy = derivatives(|at| trace(at).1, theta).0;
        let inwards = roller / dx.hypot(dy);
        assert_near(solved.found("follower_displacement"), height(solved, theta), 1e-9, lift);
        assert_near(solved.found("pitch_radius"), x.hypot(y), 1e-9, y);
        assert_near(solved.found("pressure_angle"), dy.atan2(dx), 1e-5, 1.0);
        assert_near(solved.found("contact_radius"), (x + inwards * dy).hypot(y - inwards * dx), 1e-5, y);
        if let Some(omega) = solved.optional("cam_speed") {
            let (v, a) = derivatives(|at| height(solved, at), theta);
            assert_near(solved.found("follower_velocity") / omega, v, 1e-5, lift);
            assert_near(solved.found("follower_acceleration") / (omega * omega), a, 1e-4, lift);
        }
    }
}

#[test]
fn an_angle_within_rounding_of_a_boundary_is_on_it() {
    let acceleration =
        |more: String| Solved::one("cams.profile", &format!("{CAM}; {more}")).unwrap().found("follower_acceleration");
    for boundary in [0.0, 50.0, 100.0, 170.0, 180.0, 190.0, 360.0] {
        let at = |angle: f64| acceleration(format!("cam_angle={angle} deg"));
        assert_near(at(boundary - 1e-10), at(boundary + 1.0), 1e-9, 1.0);
        assert!((at(boundary - 1e-5) - at(boundary + 1.0)).abs() > 1.0);
    }
    for law in ["simple-harmonic", "cycloidal"] {
        assert_eq!(acceleration(format!("cam_angle=180 deg; return_motion={law}")), 0.0);
    }
}

#[test]
fn a_cam_may_fill_its_turn_but_not_miss_its_follower() {
    let cam = format!("{CAM}; cam_angle=10 deg");
    assert_solved("cams.profile", &format!("{cam}; return_angle=190 deg"));
    assert_refused("cams.profile", &format!("{cam}; return_angle=191 deg"), "dwell_angle");
    assert_refused("cams.profile", &format!("{cam}; roller_radius=5 mm; offset=-45 mm"), "offset");
}
