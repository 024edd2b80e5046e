//! Clutches and thrust bearings, ring by ring.

use std::f64::consts::TAU;

use super::{assert_found, assert_torque, pieces};
use crate::support::{Solved, assert_near, assert_refused};

const TORQUE: [&str; 2] = ["torque", "power"];

/// What a face gives when its pressure is 1 at a radius of 1.
#[derive(Default)]
struct Face {
    area: f64,
    normal: f64,
    thrust: f64,
    torque: f64,
}

impl Face {
    /// The pressure varies as the radius to the power `spread`.
    fn new(solved: &Solved, [inner, outer]: [f64; 2], spread: i32) -> Self {
        let slope = solved.optional("semi_cone_angle").map_or(1.0, f64::sin);
        let mut face = Self::default();
        for (r, dr) in pieces(inner, outer) {
            let area = TAU * r * dr / slope;
            let normal = r.powi(spread) * area;
            face.area += area;
            face.normal += normal;
            face.thrust += normal * slope;
            face.torque += solved.given("friction_coefficient") * normal * r;
        }
        face
    }
}

fn radii_and_spread(solved: &Solved) -> ([f64; 2], i32) {
    let radii = ["inner_diameter", "outer_diameter"].map(|name| solved.given(name) / 2.0);
    (radii, -i32::from(solved.word("theory") == "uniform-wear"))
}

#[test]
fn the_rings_of_a_plate_add_up_to_its_thrust_and_torque() {
    for solved in Solved::many("friction.plate-clutch") {
        let (radii, spread) = radii_and_spread(&solved);
        let face = Face::new(&solved, radii, spread);
        let [at_inner, at_outer] = radii.map(|r| r.powi(spread));
        let torque = solved.given("friction_surfaces") * face.torque;
        if let Some(force) = solved.optional("axial_force") {
            let scale = force / face.thrust;
            assert_torque(&solved, TORQUE, scale * torque);
            assert_found(&solved, "max_pressure", scale * at_inner);
            assert_found(&solved, "min_pressure", scale * at_outer);
            assert_found(&solved, "mean_pressure", force / face.area);
        }
        if let Some(allowed) = solved.optional("allowed_pressure") {
            assert_found(&solved, "max_axial_force", allowed / at_inner * face.thrust);
            assert_torque(&solved, ["max_torque", "max_power"], allowed / at_inner * torque);
        }
    }
}

#[test]
fn the_rings_of_a_bearing_add_up_to_its_torque() {
    for solved in Solved::many("friction.pivot-bearing") {
        let (radii, spread) = radii_and_spread(&solved);
        let face = Face::new(&solved, radii, spread);
        let collars = solved.given("collars");
        let scale = solved.given("axial_force") / collars / face.thrust;
        assert_torque(&solved, TORQUE, collars * scale * face.torque);
        assert_found(&solved, "mean_pressure", scale * face.normal / face.area);
    }
}

#[test]
fn the_rings_of_a_cone_add_up_and_pushing_it_home_does_work_against_friction() {
    for solved in Solved::many("friction.cone-clutch") {
        let alpha = solved.given("semi_cone_angle");
        let width = solved.optional("face_width");
        let radii =
            [-1.0, 1.0].map(|side| (solved.given("mean_diameter") + side * width.unwrap_or(0.01) * alpha.sin()) / 2.0);
        let face = Face::new(&solved, radii, -1);
        let scale = solved.given("axial_force") / face.thrust;
        assert_torque(&solved, TORQUE, scale * face.torque);
        if width.is_some() {
            assert_found(&solved, "mean_pressure", scale * face.normal / face.area);
        }
        // The reaction leans from the normal by the angle of friction.
        let lean = solved.given("friction_coefficient").atan();
        assert_found(&solved, "engaging_force", scale * face.normal / lean.cos() * (alpha + lean).sin());
    }
}

#[test]
fn spring_and_drum_together_hold_a_shoe_on_its_circle() {
    for solved in Solved::many("friction.centrifugal-clutch") {
        // Mass times the second difference of the shoe's place, as it passes the x axis.
        let inward = |speed: &str| {
            let x = |t: f64| solved.given("shoe_radius") * (solved.given(speed) * t).cos();
            -solved.given("shoe_mass") * (x(1e-6) - 2.0 * x(0.0) + x(-1e-6)) / 1e-12
        };
        let spring = solved.found("spring_force");
        let normal = solved.found("normal_force");
        assert_near(spring, inward("engagement_speed"), 1e-5, spring);
        assert_near(spring + normal, inward("speed"), 1e-5, spring + normal);
        let friction = solved.given("shoes") * solved.given("friction_coefficient") * normal;
        assert_torque(&solved, TORQUE, friction * solved.given("drum_diameter") / 2.0);
    }
}

#[test]
fn only_a_plate_that_wears_evenly_needs_a_hole() {
    let disc = "outer_diameter=600 mm; inner_diameter=0 mm; friction_coefficient=0.1; axial_force=1 kN";
    assert_refused("friction.plate-clutch", disc, "inner_diameter");
    let plate = Solved::one("friction.plate-clutch", &format!("{disc}; theory=uniform-pressure")).unwrap();
    assert_found(&plate, "torque", 40.0);
    let pivot = Solved::one("friction.pivot-bearing", &format!("{disc}; theory=uniform-wear")).unwrap();
    assert_found(&pivot, "torque", 15.0);
    assert_refused("friction.pivot-bearing", &format!("{disc}; inner_diameter=0.6 m"), "inner_diameter");
    assert_refused("friction.pivot-bearing", &format!("{disc}; semi_cone_angle=91 deg"), "semi_cone_angle");
}

#[test]
fn cones_and_shoes_are_refused_at_their_limits() {
    let cone = "mean_diameter=100 mm; semi_cone_angle=30 deg; friction_coefficient=0.2; axial_force=1 kN";
    assert_refused("friction.cone-clutch", &format!("{cone}; face_width=200 mm"), "face_width");
    let flat = Solved::one("friction.cone-clutch", &format!("{cone}; semi_cone_angle=90 deg")).unwrap();
    assert_found(&flat, "engaging_force", 1000.0);
    let shoes = "shoes=2; shoe_mass=1 kg; shoe_radius=100 mm; drum_diameter=250 mm; friction_coefficient=0.2; \
                 engagement_speed=600 rpm; speed=900 rpm";
    assert_refused("friction.centrifugal-clutch", &format!("{shoes}; speed=10 Hz"), "speed");
    assert_refused("friction.centrifugal-clutch", &format!("{shoes}; shoe_radius=125 mm"), "shoe_radius");
}
