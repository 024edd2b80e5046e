//! Shafts, against their strain energy and their twist.

use std::f64::consts::PI;

use crate::support::{Solved, assert_near, assert_refused};

#[test]
fn dunkerleys_sum_is_that_of_flexibilities_from_strain_energy() {
    for solved in Solved::many("vibration.whirling") {
        let l = solved.given("length");
        let section = solved.given("outer_diameter").powi(4) - solved.given("inner_diameter").powi(4);
        let rigidity = solved.given("youngs_modulus") * PI * section / 64.0;
        let integral =
            |f: &dyn Fn(f64) -> f64| (0..4000).map(|i| f((f64::from(i) + 0.5) * l / 4000.0) * l / 4000.0).sum::<f64>();
        // Rayleigh's quotient is exact for the bare shaft, whose mode is a half sine.
        let mode = |x: f64| (PI * x / l).sin();
        let bending = integral(&|x| rigidity * ((PI / l).powi(2) * mode(x)).powi(2));
        let mut total = integral(&|x| solved.given("mass_per_length") * mode(x).powi(2)) / bending;
        for (index, (m, a)) in solved.list("disc_masses").into_iter().zip(solved.list("disc_positions")).enumerate() {
            let flexibility = integral(&|x| (x * (l - a)).min(a * (l - x)).powi(2) / (l * l * rigidity));
            let sag = m * solved.given("gravity") * flexibility;
            assert_near(solved.found(&format!("static_deflections[{}]", index + 1)), sag, 1e-4, sag);
            total += m * flexibility;
        }
        assert_near(solved.found("critical_speed").powi(-2), total, 1e-4, total);
    }
}

#[test]
fn a_shaft_that_cannot_whirl_is_refused() {
    let shaft =
        "length=0.3 m; outer_diameter=20 mm; youngs_modulus=200 GPa; disc_masses=[5 kg]; disc_positions=[0.1 m]";
    for (input, value) in [
        ("inner_diameter", "2 cm"),
        ("disc_positions", "[300 mm]"),
        ("disc_masses", "[0 kg]"),
        ("disc_masses", "[1 kg, 2 kg]"),
    ] {
        assert_refused("vibration.whirling", &format!("{shaft}; {input}={value}"), input);
    }
}

#[test]
fn each_rotor_has_the_frequency_of_its_own_side_of_the_node() {
    let model = "vibration.torsional-two-rotor";
    let shaft = "second_inertia=10 kg*m^2; segment_lengths=[1 m, 1 m, 1 m]; segment_diameters=[50 mm, 60 mm, 40 mm]; \
                 shear_modulus=80 GPa";
    let in_each_step = [90, 20, 1].map(|i| Solved::one(model, &format!("{shaft}; first_inertia={i} kg*m^2")).unwrap());
    assert_eq!(in_each_step.each_ref().map(|solved| solved.found("node_position").floor()), [0.0, 1.0, 2.0]);
    for solved in Solved::many(model).iter().chain(&in_each_step) {
        let mut to_node = solved.found("node_position");
        let mut sides = [0.0; 2];
        for (l, d) in solved.list("segment_lengths").into_iter().zip(solved.list("segment_diameters")) {
            let rigidity = solved.given("shear_modulus") * PI * d.powi(4) / 32.0;
            let before = to_node.clamp(0.0, l);
            sides = [sides[0] + before / rigidity, sides[1] + (l - before) / rigidity];
            to_node -= l;
        }
        for (flexibility, rotor) in sides.into_iter().zip(["first_inertia", "second_inertia"]) {
            assert_near(
                solved.given(rotor) * flexibility * solved.found("natural_angular_frequency").powi(2),
                1.0,
                1e-9,
                1.0,
            );
        }
    }
}
