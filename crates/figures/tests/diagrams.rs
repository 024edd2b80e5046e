//! The numbers that diagrams work out for themselves, against problems simple enough to solve by inspection.
#![cfg(test)]

fn check(model: &str, inputs: &str, expected: &[&str]) {
    let inputs = inputs.split("; ").filter_map(|pair| pair.split_once('='));
    let diagrams = flyball_figures::solution(&flyball_solver::model(model).unwrap().read(inputs).unwrap());
    let said = diagrams.iter().map(|diagram| diagram.alt.replace(char::is_whitespace, " ")).collect::<String>();
    assert_eq!(said.is_empty(), expected.is_empty(), "{said}");
    for label in expected {
        assert!(said.contains(label), "no `{label}` in: {said}");
    }
}

#[test]
fn a_mass_between_two_planes_is_shared_by_the_lever_rule() {
    let inputs = "masses=[10 kg]; radii=[0.4 m]; angles=[30 deg]; positions=[0.5 m]; first_counter_position=0 m; \
                  second_counter_position=2 m; first_counter_radius=1 m; second_counter_radius=1 m";
    check("balancing.two-plane", inputs, &["Couple polygon", "C M = 2 kg", "U M = 1 kg", "U L = 3 kg"]);
}

#[test]
fn three_even_cranks_leave_a_couple_but_no_force() {
    // The outer couples are 1 kg·m² each and 60° apart, so their resultant is √3.
    let inputs = "reciprocating_masses=[10 kg, 10 kg, 10 kg]; crank_angles=[0 deg, 120 deg, 240 deg]; \
                  positions=[-1 m, 0 m, 1 m]; crank_length=0.1 m; rod_length=0.4 m; crank_speed=10 rad/s";
    check("balancing.inline-engine", inputs, &["The polygon closes", "C = 1.732 kg"]);
}

#[test]
fn a_rod_is_not_turning_when_its_crank_is_square_to_the_stroke() {
    // With a triangle of 3, 4 and 5, the rod's tangential part is 5/4 of ω²r.
    let inputs = "crank_length=0.3 m; rod_length=0.5 m; crank_angle=90 deg; crank_speed=10 rad/s";
    check("mechanisms.slider-crank", inputs, &["v PB = 0 m/s", "a BO r = 30 m/s²", "a PB t = 37.5 m/s²"]);
}

#[test]
fn a_slotted_lever_of_three_four_and_five_shares_the_pins_speed_likewise() {
    // B moves straight up at 3 m/s, and the lever turns at 1.8 / 0.5 rad/s.
    let inputs = "crank_length=0.3 m; centre_distance=0.4 m; crank_angle=0 deg; crank_speed=10 rad/s";
    check("mechanisms.slotted-lever", inputs, &["v QO = 1.8 m/s", "v s = 2.4 m/s", "a c = 17.28 m/s²"]);
}

#[test]
fn the_rocker_of_a_parallelogram_moves_as_its_crank() {
    let inputs = "frame_length=1 m; crank_length=0.2 m; coupler_length=1 m; rocker_length=0.2 m; crank_angle=60 deg; \
                  crank_speed=10 rad/s; crank_angular_acceleration=15 rad/s^2";
    check("mechanisms.four-bar", inputs, &["v CD = 2 m/s", "v CB = 0 m/s", "a CD r = 20 m/s²", "a CD t = 3 m/s²"]);
}

#[test]
fn the_forces_on_a_ball_balance() {
    // Both arms have a cosine of 0.8. The sleeve's load is 160 N falling and 240 N rising.
    let inputs = "ball_mass=4 kg; sleeve_mass=20 kg; upper_arm_length=0.5 m; lower_arm_length=0.5 m; \
                  min_radius=0.3 m; max_radius=0.3 m; sleeve_friction=40 N; gravity=10 m/s^2";
    check(
        "governors.porter",
        inputs,
        &["T u = 150 N; T l = 100 N", "F c = 150 N", "T u = 200 N; T l = 150 N", "F c = 210 N"],
    );
}

#[test]
fn there_is_no_diagram_of_what_cannot_exist_or_has_no_size() {
    check(
        "vibration.forced",
        "mass=1 kg; stiffness=100 N/m; force_amplitude=5 N; forcing_angular_frequency=10 rad/s",
        &[],
    );
    check(
        "mechanisms.slider-crank",
        "crank_length=0.3 m; rod_length=0.5 m; crank_angle=90 deg; crank_speed=0 rpm",
        &[],
    );
}
