//! Torques by virtual work and by the rate of change of energy, with positions found by plain geometry.

use crate::support::{Solved, assert_near, assert_refused};

type Point = [f64; 2];

const ENGINE: &str = "bore=200 mm; crank_length=100 mm; rod_length=400 mm; crank_speed=10 rad/s; \
                      reciprocating_mass=50 kg; pressure=100 kPa; friction_force=300 N";
const CHAIN: &str =
    "frame_length=400 mm; crank_length=100 mm; coupler_length=350 mm; rocker_length=250 mm; crank_angle=70 deg";

fn slope(f: impl Fn(f64) -> f64, at: f64) -> f64 {
    (f(at + 1e-4) - f(at - 1e-4)) / 2e-4
}

/// How far the piston has come towards the shaft, from an arbitrary zero.
fn travel(solved: &Solved, theta: f64) -> f64 {
    let r = solved.given("crank_length");
    let l = solved.given("rod_length");
    -r * theta.cos() - (l * l - (r * theta.sin()).powi(2)).sqrt()
}

fn assert_transmitted(solved: &Solved, effort: f64) {
    let theta = solved.given("crank_angle");
    let r = solved.given("crank_length");
    assert_near(solved.found("turning_moment"), effort * slope(|t| travel(solved, t), theta), 1e-6, effort * r);
    // The frame takes the effort and the side thrust back at the main bearing.
    let [across, along, side] = ["crank_effort", "bearing_thrust", "side_thrust"].map(|name| solved.found(name));
    assert_near(along * theta.cos() + across * theta.sin(), effort, 1e-9, effort);
    assert_near(across * theta.cos() - along * theta.sin(), side, 1e-9, effort);
    assert_near(solved.found("rod_thrust"), effort.hypot(side).copysign(effort), 1e-9, effort);
}

#[test]
fn the_turning_moment_does_the_work_of_the_piston_effort() {
    for solved in Solved::many("forces.slider-crank-static") {
        assert_transmitted(&solved, solved.given("piston_effort"));
    }
}

#[test]
fn an_engine_passes_on_what_its_piston_does_not_need() {
    for solved in Solved::many("forces.engine").iter().filter(|solved| solved.word("method") == "exact") {
        let [theta, mass] = ["crank_angle", "reciprocating_mass"].map(|name| solved.given(name));
        let [face, rod] = ["bore", "piston_rod_diameter"].map(|name| solved.given(name).powi(2) * 1f64.atan());
        let gas = solved.given("pressure") * face - solved.given("back_pressure") * (face - rod);
        let weight = if solved.word("orientation") == "vertical" { mass * 9.81 } else { 0.0 };
        let rate = |t| slope(|t| travel(solved, t), t);
        let friction =
            if rate(theta).abs() < 1e-9 { 0.0 } else { solved.given("friction_force") * rate(theta).signum() };
        let effort_at = |omega: f64| gas + weight - friction - mass * omega * omega * slope(rate, theta);
        assert_near(solved.found("piston_effort"), effort_at(solved.given("crank_speed")), 1e-5, gas);
        assert_transmitted(solved, solved.found("piston_effort"));
        match solved.solution.si("reversal_speed") {
            Some(speed) => assert_near(effort_at(speed), 0.0, 1e-4, gas),
            None => assert!(effort_at(0.0) * effort_at(1e5) > 0.0),
        }
    }
}

#[test]
fn a_piston_meets_no_friction_at_a_dead_centre() {
    // There the acceleration is ω² r (r / l ± 1).
    for (angle, acceleration) in [(0, 12.5), (180, -7.5), (360, 12.5), (-180, -7.5)] {
        let solved = Solved::one("forces.engine", &format!("{ENGINE}; crank_angle={angle} deg")).unwrap();
        assert_near(solved.found("piston_effort"), 1000.0 * std::f64::consts::PI - 50.0 * acceleration, 1e-12, 1e3);
        assert_eq!(solved.found("turning_moment"), 0.0);
    }
    let massless = Solved::one("forces.engine", &format!("{ENGINE}; crank_angle=20 deg; reciprocating_mass=0 kg"));
    assert_eq!(massless.unwrap().solution.si("reversal_speed"), None);
    assert_refused("forces.engine", &format!("{ENGINE}; crank_angle=9 deg; piston_rod_diameter=0.2 m"), "bore");
}

/// The base and the unit vector of the crank, the coupler and the rocker.
fn links(solved: &Solved, theta: f64) -> [(Point, Point); 3] {
    let [frame, crank, coupler, rocker] =
        ["frame", "crank", "coupler", "rocker"].map(|link| solved.given(&format!("{link}_length")));
    let b = [crank * theta.cos(), crank * theta.sin()];
    let span = (frame - b[0]).hypot(b[1]);
    let towards = (-b[1]).atan2(frame - b[0]);
    let foot = (span * span + coupler * coupler - rocker * rocker) / (2.0 * span);
    let height = (coupler * coupler - foot * foot).sqrt() * if solved.word("assembly") == "open" { 1.0 } else { -1.0 };
    let (sin, cos) = (towards + height.atan2(foot)).sin_cos();
    let dc = [(b[0] + coupler * cos - frame) / rocker, (b[1] + coupler * sin) / rocker];
    [([0.0; 2], [theta.cos(), theta.sin()]), (b, [cos, sin]), ([frame, 0.0], dc)]
}

/// For each radian of the crank, how far a point `distance` along a link moves, and how far the link turns.
fn motion(solved: &Solved, theta: f64, link: usize, distance: f64) -> (Point, f64) {
    let at = |t| links(solved, t)[link];
    let moved = [0, 1].map(|axis| slope(|t| at(t).0[axis] + distance * at(t).1[axis], theta));
    let [x, y] = at(theta).1;
    (moved, slope(|t| x * at(t).1[1] - y * at(t).1[0], theta))
}

#[test]
fn the_loads_on_a_still_four_bar_do_no_virtual_work() {
    let both = "link_forces=[0 N, 80 N, 50 N]; force_distances=[0 mm, 500 mm, -90 mm]; rocker_torque=7 N*m";
    let both = Solved::one("forces.four-bar-static", &format!("{CHAIN}; {both}")).unwrap();
    for solved in Solved::many("forces.four-bar-static").iter().chain([&both]) {
        let [sizes, angles, distances] = ["link_forces", "force_angles", "force_distances"].map(|n| solved.list(n));
        let theta = solved.given("crank_angle");
        let mut work = solved.given("rocker_torque") * motion(solved, theta, 2, 0.0).1;
        // An unloaded link's bearing only reverses the force on its pin.
        let reaction = |link: &str, axis: &str| {
            let loaded = solved.solution.si(&format!("{link}_bearing_force_{axis}"));
            loaded.unwrap_or_else(|| -solved.found(&format!("{link}_pin_force_{axis}")))
        };
        for link in ["crank", "rocker"] {
            let size = reaction(link, "x").hypot(reaction(link, "y"));
            assert_near(solved.found(&format!("{link}_bearing_force")), size, 1e-9, size);
        }
        let mut left_over = ["x", "y"].map(|axis| reaction("crank", axis) + reaction("rocker", axis));
        let mut moment = solved.found("crank_torque")
            + solved.given("rocker_torque")
            + solved.given("frame_length") * reaction("rocker", "y");
        for (link, (base, along)) in links(solved, theta).into_iter().enumerate() {
            let x = sizes[link] * angles[link].cos();
            let y = sizes[link] * angles[link].sin();
            let ([dx, dy], _) = motion(solved, theta, link, distances[link]);
            work += x * dx + y * dy;
            left_over = [left_over[0] + x, left_over[1] + y];
            moment += (base[0] + distances[link] * along[0]) * y - (base[1] + distances[link] * along[1]) * x;
        }
        assert_near(solved.found("crank_torque"), -work, 1e-4, work.abs().max(1.0));
        // The linkage as a whole is in equilibrium too.
        [left_over[0], left_over[1], moment].into_iter().for_each(|rest| assert_near(rest, 0.0, 1e-9, 100.0));
    }
    assert_refused("forces.four-bar-static", &format!("{CHAIN}; link_forces=[5 N, 5 N]"), "link_forces");
}

#[test]
fn the_torque_on_a_moving_four_bar_feeds_its_kinetic_energy() {
    let masses = "crank_mass=2 kg; coupler_mass=3 kg; rocker_mass=1 kg; crank_angular_acceleration=9 rad/s^2";
    let others = ["crank_speed=0 rpm; crank_mass_centre=-30 mm", "crank_speed=50 rpm; crank_mass_centre=0 mm"]
        .map(|more| Solved::one("forces.four-bar-inertia", &format!("{CHAIN}; {masses}; {more}")).unwrap());
    for solved in Solved::many("forces.four-bar-inertia").iter().chain(&others) {
        let [theta, omega, alpha] =
            ["crank_angle", "crank_speed", "crank_angular_acceleration"].map(|name| solved.given(name));
        let rate = |f: &dyn Fn(f64) -> f64| f(theta) * alpha + slope(f, theta) * omega * omega;
        let mut torque = 0.0;
        let mut shaking = [0.0; 2];
        for (link, name) in ["crank", "coupler", "rocker"].into_iter().enumerate() {
            let [mass, length] = ["mass", "length"].map(|what| solved.given(&format!("{name}_{what}")));
            let centre = solved.optional(&format!("{name}_mass_centre")).unwrap_or(length / 2.0);
            let inertia = solved.optional(&format!("{name}_inertia")).unwrap_or(mass * length * length / 12.0);
            // Lagrange's equation, for the inertia that the crank feels.
            let felt = |t| {
                let ([x, y], turn) = motion(solved, t, link, centre);
                mass * (x * x + y * y) + inertia * turn * turn
            };
            torque += felt(theta) * alpha + slope(felt, theta) * omega * omega / 2.0;
            let [x, y] = [0, 1].map(|axis| mass * rate(&|t| motion(solved, t, link, centre).0[axis]));
            assert_near(solved.found(&format!("{name}_inertia_force")), x.hypot(y), 1e-3, x.hypot(y).max(0.1));
            shaking = [shaking[0] + x, shaking[1] + y];
            if link > 0 {
                let couple = -inertia * rate(&|t| motion(solved, t, link, centre).1);
                assert_near(solved.found(&format!("{name}_inertia_couple")), couple, 1e-3, couple.abs().max(0.01));
            }
        }
        assert_near(solved.found("crank_torque"), torque, 1e-3, torque.abs().max(0.1));
        let shaking = shaking[0].hypot(shaking[1]);
        assert_near(solved.found("shaking_force"), shaking, 1e-3, shaking);
    }
}

#[test]
fn a_crank_that_turns_steadily_by_itself_needs_no_torque() {
    for angle in (0..360).step_by(5) {
        let alone = format!(
            "crank_angle={angle} deg; crank_speed=90 rpm; crank_mass=2 kg; coupler_mass=0 kg; rocker_mass=0 kg"
        );
        let solved = Solved::one("forces.four-bar-inertia", &format!("{CHAIN}; {alone}")).unwrap();
        assert_eq!(solved.found("crank_torque"), 0.0, "at {angle} deg");
    }
}
