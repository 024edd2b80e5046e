//! Velocities and accelerations are the finite differences of positions that are found by plain geometry.

mod four_bar;
mod proportions;
mod slider_crank;
mod sliding;

use std::f64::consts::{PI, TAU};

use crate::support::{Solved, assert_near, assert_refused, assert_solved};

type Point = [f64; 2];

/// The angle, angular velocity and angular acceleration of the driving link.
fn drive(solved: &Solved) -> [f64; 3] {
    let of_either = |what| ["crank", "cylinder"].iter().find_map(|link| solved.optional(&format!("{link}_{what}")));
    ["angle", "speed", "angular_acceleration"].map(|what| of_either(what).unwrap_or(0.0))
}

/// The first and second rates of change in time of `f`, a function of the crank angle.
fn rates(solved: &Solved, f: impl Fn(f64) -> f64) -> [f64; 2] {
    let [theta, omega, alpha] = drive(solved);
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
    let omega = drive(solved)[1].abs().max(1.0);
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

fn distance(from: Point, to: Point) -> f64 {
    (to[0] - from[0]).hypot(to[1] - from[1])
}

/// Where circles about `b` and `d` cross, on the left of the line from `b` to `d` if `side` is 1.
fn crossing(b: Point, d: Point, radii: [f64; 2], side: f64) -> Point {
    let x = d[0] - b[0];
    let y = d[1] - b[1];
    let [first, second] = radii.map(|radius| radius * radius / (x * x + y * y));
    let along = (1.0 + first - second) / 2.0;
    let left = side * (first - along * along).sqrt();
    [b[0] + along * x - left * y, b[1] + along * y + left * x]
}

/// How far along the problem's guide a rod of `length` from `pin` reaches, and the point that it reaches.
fn on_guide(solved: &Solved, pin: Point, length: f64) -> (f64, Point) {
    let angle = solved.given("slide_angle");
    let start = polar([0.0; 2], solved.given("slide_offset"), angle + PI / 2.0);
    let middle = distance(start, pin) * bearing(start, pin, angle).cos();
    let travel = middle + (middle * middle - distance(start, pin).powi(2) + length * length).sqrt();
    (travel, polar(start, travel, angle))
}

/// Holds the angular rates of `link` to those of the line between its `ends`.
#[track_caller]
fn assert_turning(solved: &Solved, link: &str, ends: impl Fn(f64) -> [Point; 2]) {
    let direction = |theta, reference| bearing(ends(theta)[0], ends(theta)[1], reference);
    let now = direction(drive(solved)[0], 0.0);
    assert_motion(solved, &format!("{link}_angular"), rates(solved, |theta| direction(theta, now)), 1.0);
}
