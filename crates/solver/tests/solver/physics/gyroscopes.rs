//! The couple on the frame is minus the rate of change of the rotor's angular momentum.
//!
//! Vectors are (north, west, up). Every craft heads north, and a wheeled one turns to the west.

use std::f64::consts::TAU;

use crate::support::{Solved, assert_near, assert_refused};

type Vector = [f64; 3];

const NORTH: usize = 0;
const WEST: usize = 1;
const UP: usize = 2;

/// The couple on a frame that carries `momentum` round `axis` at `rate`, by central differences.
fn couple_on_frame(momentum: Vector, axis: usize, rate: f64) -> Vector {
    let a = (axis + 1) % 3;
    let b = (axis + 2) % 3;
    let dt = 1e-5;
    let at = |time: f64| {
        let (sin, cos) = (rate * time).sin_cos();
        let mut turned = momentum;
        turned[a] = momentum[a] * cos - momentum[b] * sin;
        turned[b] = momentum[a] * sin + momentum[b] * cos;
        turned
    };
    [NORTH, WEST, UP].map(|i| (at(-dt)[i] - at(dt)[i]) / (2.0 * dt))
}

fn sign(is_positive: bool) -> f64 {
    if is_positive { 1.0 } else { -1.0 }
}

fn inertia(solved: &Solved, mass: &str) -> f64 {
    solved.given(mass) * solved.given("radius_of_gyration").powi(2)
}

fn rate_of_turn(solved: &Solved) -> f64 {
    solved.given("vehicle_speed") / solved.given("turning_radius")
}

/// A rotor whose top moves east has its angular momentum to the north.
fn fore_and_aft_momentum(solved: &Solved) -> Vector {
    let from_behind = ["rear", "stern"].contains(&solved.word("viewed_from").as_str());
    let top_moves_east = (solved.word("rotor_sense") == "clockwise") == from_behind;
    [inertia(solved, "rotor_mass") * solved.given("rotor_speed") * sign(top_moves_east), 0.0, 0.0]
}

#[test]
fn a_craft_in_a_turn_feels_the_reaction_to_turning_its_rotor() {
    for solved in ["gyroscopes.aeroplane", "gyroscopes.ship-steering"].into_iter().flat_map(Solved::many) {
        let rate = rate_of_turn(&solved) * sign(solved.word("turn") == "left");
        // A couple about the eastward axis lifts whatever lies to the north.
        let lifting = -couple_on_frame(fore_and_aft_momentum(&solved), UP, rate)[WEST];
        let rises = solved.solution.word("effect").unwrap().ends_with("rises");
        assert_near(sign(rises) * solved.found("gyroscopic_couple"), lifting, 1e-8, lifting);
    }
}

fn assert_yaws(solved: &Solved, rate: f64, couple: &str) {
    let rate = rate * sign(solved.word("pitch_sense") == "falling");
    let to_port = couple_on_frame(fore_and_aft_momentum(solved), WEST, rate)[UP];
    let found = sign(solved.solution.word("effect") == Some("bow-to-port")) * solved.found(couple);
    assert_near(found, to_port, 1e-6, to_port);
}

#[test]
fn a_pitching_ship_is_yawed_by_its_rotor() {
    for solved in Solved::many("gyroscopes.ship-pitch-rate") {
        assert_yaws(&solved, solved.given("precession_speed"), "gyroscopic_couple");
    }
    for solved in Solved::many("gyroscopes.ship-pitching") {
        let dt = solved.given("pitch_period") / 1e4;
        let angles: Vec<f64> =
            (0..10_000).map(|i| solved.given("pitch_amplitude") * (TAU * f64::from(i) / 1e4).sin()).collect();
        let rate = angles.windows(3).map(|a| (a[2] - a[0]) / (2.0 * dt)).fold(0.0, f64::max);
        let acceleration = angles.windows(3).map(|a| (a[2] - 2.0 * a[1] + a[0]) / (dt * dt)).fold(0.0, f64::max);
        assert_near(solved.found("max_precession_speed"), rate, 1e-6, rate);
        assert_near(solved.found("max_angular_acceleration"), acceleration, 1e-6, acceleration);
        assert_yaws(&solved, rate, "max_gyroscopic_couple");
    }
}

/// Fails unless two upward reactions `span` apart bear `load`, and a `couple` that presses on the second.
#[track_caller]
fn assert_supported([first, second]: [f64; 2], span: f64, load: f64, couple: f64) {
    let scale = first.abs() + second.abs();
    assert_near(first + second, load, 1e-7, scale);
    assert_near((second - first) * span / 2.0, couple, 1e-7, scale * span);
}

#[test]
fn bearings_hold_a_precessing_rotor_level() {
    let weight = |solved: &Solved| solved.given("rotor_mass") * solved.given("gravity");
    for solved in Solved::many("gyroscopes.disc-on-bearings") {
        let radius = solved.given("disc_diameter") / 2.0;
        let mass = solved.given("rotor_mass");
        let rings = (0..10_000).map(|i| (f64::from(i) + 0.5) / 1e4);
        let inertia: f64 = rings.map(|x| mass * 2.0 * x / 1e4 * (x * radius).powi(2)).sum();
        // The second bearing is to the north.
        let momentum = inertia * solved.given("rotor_speed") * sign(solved.word("rotor_sense") == "clockwise");
        let rate = solved.given("precession_speed") * sign(solved.word("precession_sense") == "anticlockwise");
        let couple = couple_on_frame([momentum, 0.0, 0.0], UP, rate)[WEST];
        let reactions = ["first_bearing_reaction", "second_bearing_reaction"].map(|name| solved.found(name));
        assert_supported(reactions, solved.given("bearing_span"), weight(&solved), couple);
    }
    for solved in Solved::many("gyroscopes.rotor-in-vehicle") {
        let spin = solved.given("rotor_speed") * sign(solved.word("drive_sense") == "same");
        let couple = couple_on_frame([0.0, inertia(&solved, "rotor_mass") * spin, 0.0], UP, rate_of_turn(&solved));
        let reactions = ["inner_bearing_reaction", "outer_bearing_reaction"].map(|name| solved.found(name));
        assert_supported(reactions, solved.given("bearing_span"), weight(&solved), couple[NORTH]);
    }
}

#[test]
fn a_pivoted_axle_precesses_so_as_to_hold_up_its_weights() {
    let name = "gyroscopes.pivoted-axle";
    let rotor = "rotor_mass=3 kg; radius_of_gyration=0.1 m; rotor_speed=900 rpm; rotor_sense=anticlockwise; \
                 rotor_distance=0.2 m";
    let with = |more: &str| Solved::one(name, &format!("{rotor}; {more}")).unwrap();
    let others = [with(""), with("rotor_distance=0 m; counter_mass=1 kg; counter_distance=0.1 m")];
    for solved in Solved::many(name).into_iter().chain(others) {
        // The rotor is north of the pivot, and is seen from further north.
        let spin = solved.given("rotor_speed") * sign(solved.word("rotor_sense") == "anticlockwise");
        let sense = solved.solution.word("precession_sense");
        let rate = solved.found("precession_speed") * sign(sense == Some("anticlockwise"));
        let couple = couple_on_frame([inertia(&solved, "rotor_mass") * spin, 0.0, 0.0], UP, rate)[WEST];
        let [near, far] = [("rotor_mass", "rotor_distance"), ("counter_mass", "counter_distance")]
            .map(|(mass, arm)| solved.given(mass) * solved.given("gravity") * solved.given(arm));
        assert_near(couple + near, far, 1e-8, near + far);
        assert_eq!(sense == Some("none"), rate == 0.0);
    }
    let nearly = with("counter_mass=2.000000001 kg; counter_distance=0.3 m");
    assert_eq!((nearly.solution.word("precession_sense"), nearly.found("precession_speed")), (Some("none"), 0.0));
}

/// The outward couple at `speed` of the weight, the centrifugal force and an `inertia` that spins with the wheels,
/// about the middle of the track, when the axles slope at `lean` and the centre of gravity is `height` above it.
fn tipping_couple(solved: &Solved, speed: f64, [mass, height, inertia]: [f64; 3], lean: f64) -> f64 {
    let curve = solved.given("turning_radius");
    let (sin, cos) = lean.sin_cos();
    let momentum = inertia * speed / (solved.given("wheel_diameter") / 2.0);
    let gyroscopic = couple_on_frame([0.0, momentum * cos, -momentum * sin], UP, speed / curve)[NORTH];
    gyroscopic + mass * height * (speed * speed / curve * cos - solved.given("gravity") * sin)
}

fn motor_vehicle(solved: &Solved, wheels: f64) -> [f64; 3] {
    let engine =
        solved.given("engine_inertia") * solved.given("gear_ratio") * sign(solved.word("drive_sense") == "same");
    [solved.given("vehicle_mass"), solved.given("cg_height"), wheels * solved.given("wheel_inertia") + engine]
}

const CAR: &str = "vehicle_mass=500 kg; cg_height=0.2 m; track=1.2 m; wheel_diameter=0.5 m; wheel_inertia=1 kg*m^2; \
                   engine_inertia=10 kg*m^2; gear_ratio=6; drive_sense=opposite; turning_radius=50 m";

#[test]
fn a_four_wheeler_is_in_equilibrium_and_on_two_wheels_at_its_limit() {
    let name = "gyroscopes.four-wheeler";
    let tips_inwards = Solved::one(name, &format!("{CAR}; vehicle_speed=60 km/h")).unwrap();
    assert!(tips_inwards.found("outer_wheel_reaction") < tips_inwards.found("inner_wheel_reaction"));
    for solved in Solved::many(name).into_iter().chain([tips_inwards]) {
        let weight = solved.given("vehicle_mass") * solved.given("gravity");
        let track = solved.given("track");
        let couple = |speed| tipping_couple(&solved, speed, motor_vehicle(&solved, 4.0), 0.0);
        assert_supported([0.0, weight], track, weight, couple(solved.found("limiting_speed")).abs());
        if let Some(speed) = solved.optional("vehicle_speed") {
            let sides = ["inner_wheel_reaction", "outer_wheel_reaction"].map(|name| 2.0 * solved.found(name));
            assert_supported(sides, track, weight, couple(speed));
        }
    }
    assert_refused(name, &format!("{CAR}; vehicle_speed=200 km/h"), "vehicle_speed");
    assert_refused(name, &format!("{CAR}; gear_ratio=2.9"), "gear_ratio");
}

#[test]
fn rails_hold_what_rolls_on_them_in_equilibrium() {
    for solved in ["gyroscopes.banked-rail-car", "gyroscopes.wheelset"].into_iter().flat_map(Solved::many) {
        let wheelset = inertia(&solved, "wheelset_mass");
        let body = match solved.optional("vehicle_mass") {
            Some(mass) => [mass, solved.given("cg_height"), 2.0 * wheelset],
            None => [solved.given("wheelset_mass"), solved.given("wheel_diameter") / 2.0, wheelset],
        };
        let speed = solved.given("vehicle_speed");
        let bank = solved.optional("bank_angle").unwrap_or(0.0);
        let rails = ["inner_rail_reaction", "outer_rail_reaction"].map(|name| solved.found(name));
        let normal = rails[0] + rails[1];
        let lateral = solved.found("lateral_force");
        assert_near(normal * bank.sin() + lateral * bank.cos(), body[0] * speed * rate_of_turn(&solved), 1e-9, normal);
        let load = (body[0] * solved.given("gravity") + lateral * bank.sin()) / bank.cos();
        assert_supported(rails, solved.given("track"), load, tipping_couple(&solved, speed, body, bank));
    }
}

#[test]
fn a_slow_car_falls_off_a_steep_bank() {
    // At rest the weight's line passes outside the inner rail once tan θ exceeds 0.5 / 1, at 26.6°.
    let car = "vehicle_mass=900 kg; cg_height=1 m; track=1 m; wheel_diameter=0.6 m; wheelset_mass=90 kg; \
               radius_of_gyration=0.2 m; vehicle_speed=0 km/h; turning_radius=40 m";
    let standing = Solved::one("gyroscopes.banked-rail-car", &format!("{car}; bank_angle=26 deg")).unwrap();
    let (sin, cos) = 26.0_f64.to_radians().sin_cos();
    assert_near(standing.found("outer_rail_reaction"), 900.0 * 9.81 * (0.5 * cos - sin), 1e-9, 100.0);
    assert_refused("gyroscopes.banked-rail-car", &format!("{car}; bank_angle=27 deg"), "bank_angle");
}

#[test]
fn a_motorcycle_balances_at_its_angle_of_heel() {
    let name = "gyroscopes.two-wheeler";
    for solved in Solved::many(name).into_iter().filter(|solved| solved.optional("vehicle_mass").is_some()) {
        let couple = |lean| tipping_couple(&solved, solved.given("vehicle_speed"), motor_vehicle(&solved, 2.0), lean);
        assert_near(couple(solved.found("heel_angle")), 0.0, 1e-8, couple(0.0));
    }
    let cancelling = "wheel_diameter=0.6 m; wheel_inertia=1.05 kg*m^2; engine_inertia=0.7 kg*m^2; gear_ratio=3; \
                      drive_sense=opposite; vehicle_speed=50 km/h; turning_radius=40 m; vehicle_mass=200 kg";
    let solved = Solved::one(name, cancelling).unwrap();
    assert_eq!((solved.solution.word("effect"), solved.found("gyroscopic_couple")), (Some("none"), 0.0));
    assert_eq!(solved.solution.si("heel_angle"), None);
}
