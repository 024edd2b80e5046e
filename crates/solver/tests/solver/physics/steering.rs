//! Steering, laid out in coordinates: x across the car from the inner kingpin, and y backwards.

use crate::support::{Solved, assert_near, assert_refused};

/// A quantity that some of the models take and others give.
fn known(solved: &Solved, name: &str) -> f64 {
    solved.optional(name).unwrap_or_else(|| solved.found(name))
}

/// The centre of the turn.
fn centre(solved: &Solved) -> [f64; 2] {
    [solved.given("kingpin_distance") / 2.0 - known(solved, "turning_radius"), solved.given("wheelbase")]
}

/// Fails unless the axes of the inner wheel and of the outer one, at the angle named `outer`, pass through the centre.
#[track_caller]
fn assert_correct(solved: &Solved, outer: &str) {
    let [x, y] = centre(solved);
    for (kingpin, angle) in [(0.0, "inner_wheel_angle"), (solved.given("kingpin_distance"), outer)] {
        let (sin, cos) = known(solved, angle).sin_cos();
        assert_near((kingpin - x) * sin, y * cos, 1e-9, y);
    }
}

/// The distance between the ends of an Ackermann gear's arms, when the wheels are turned through these angles.
fn span(solved: &Solved, inner: f64, outer: f64) -> f64 {
    let arm = solved.found("arm_length");
    let lean = known(solved, "arm_angle");
    let across = solved.given("kingpin_distance") - arm * ((lean + inner).sin() + (lean - outer).sin());
    across.hypot(arm * ((lean + inner).cos() - (lean - outer).cos()))
}

#[test]
fn every_wheel_rolls_round_the_one_centre() {
    for solved in ["steering.correct", "steering.turning-circle"].into_iter().flat_map(Solved::many) {
        assert_correct(&solved, "outer_wheel_angle");
        let [x, y] = centre(&solved);
        let c = solved.given("kingpin_distance");
        let stub = (solved.optional("track").unwrap_or(c) - c) / 2.0;
        for (side, kingpin, stub) in [("inner", 0.0, -stub), ("outer", c, stub)] {
            let (sin, cos) = known(&solved, &format!("{side}_wheel_angle")).sin_cos();
            for (axle, wheel) in [("front", [kingpin + stub * cos, -stub * sin]), ("rear", [kingpin + stub, y])] {
                let path = (wheel[0] - x).hypot(wheel[1] - y);
                assert_near(solved.found(&format!("{side}_{axle}_radius")), path, 1e-9, path);
                if let Some((speed, diameter)) = solved.optional("vehicle_speed").zip(solved.optional("wheel_diameter"))
                {
                    let time_for_a_radian = solved.given("turning_radius") / speed;
                    let rolled = solved.found(&format!("{side}_{axle}_speed")) * time_for_a_radian * diameter / 2.0;
                    assert_near(rolled, path, 1e-9, path);
                }
            }
        }
    }
}

#[test]
fn wheel_speeds_need_both_inputs_and_the_centre_must_clear_the_wheels() {
    let car = "wheelbase=2.5 m; kingpin_distance=1.2 m; track=1.6 m";
    for half in ["vehicle_speed=30 km/h", "wheel_diameter=0.6 m"] {
        let solved = Solved::one("steering.correct", &format!("{car}; turning_radius=9 m; {half}")).unwrap();
        assert_eq!(solved.solution.si("inner_rear_speed"), None);
    }
    assert_refused("steering.correct", &format!("{car}; turning_radius=800 mm"), "track");
    assert_refused("steering.turning-circle", &format!("{car}; inner_wheel_angle=87 deg"), "track");
    assert_refused("steering.turning-circle", &format!("{car}; inner_wheel_angle=90 deg"), "inner_wheel_angle");
}

#[test]
fn one_slide_of_a_davis_tie_rod_steers_both_wheels_correctly() {
    for solved in ["steering.davis", "steering.davis-limit"].into_iter().flat_map(Solved::many) {
        assert_correct(&solved, "outer_wheel_angle");
        let h = known(&solved, "tie_rod_distance");
        let travel = known(&solved, "tie_rod_travel");
        let offset = solved.optional("tie_rod_length").map_or_else(
            || solved.found("arm_offset"),
            |length| (length - solved.given("kingpin_distance")).abs() / 2.0,
        );
        let arm = |slide: f64| (offset + slide).atan2(h);
        assert_near(solved.found("arm_angle"), arm(0.0), 1e-9, 1.0);
        assert_near(solved.found("inner_wheel_angle"), arm(0.0) - arm(-travel), 1e-9, 1.0);
        assert_near(solved.found("outer_wheel_angle"), arm(travel) - arm(0.0), 1e-9, 1.0);
    }
    // The inner arm, at tan α = 1 / 4, has turned a right angle when its block is 4 h past the kingpin.
    let gear = "wheelbase=2.4 m; kingpin_distance=1.2 m; tie_rod_length=1.1 m";
    let at_lock = Solved::one("steering.davis-limit", &format!("{gear}; tie_rod_travel=849 mm")).unwrap();
    assert_near(at_lock.found("inner_wheel_angle"), 0.25_f64.atan() + (799.0_f64 / 200.0).atan(), 1e-9, 1.0);
    assert_refused("steering.davis-limit", &format!("{gear}; tie_rod_travel=850 mm"), "tie_rod_travel");
}

#[test]
fn an_ackermann_gear_turned_little_by_little_reaches_the_outer_angle() {
    let gear = "wheelbase=2.5 m; kingpin_distance=1.4 m; tie_rod_length=1.2 m; tie_rod_distance=250 mm";
    // A parallelogram, an inner arm that passes the line of the kingpins, and an arm that reaches past the far kingpin.
    let odd = [
        "tie_rod_length=1.4 m; turning_radius=5 m",
        "turning_radius=1 m",
        "tie_rod_length=1.39 m; tie_rod_distance=2 m; turning_radius=2.5 m",
    ];
    let odd = odd.map(|change| Solved::one("steering.ackermann", &format!("{gear}; {change}")).unwrap());
    for solved in Solved::many("steering.ackermann").into_iter().chain(odd) {
        assert_correct(&solved, "correct_outer_wheel_angle");
        let rod = solved.given("tie_rod_length");
        let mut outer = 0.0;
        assert_near(span(&solved, 0.0, 0.0), rod, 1e-9, rod);
        for percent in 1..=100 {
            let inner = solved.found("inner_wheel_angle") * f64::from(percent) / 100.0;
            for _ in 0..6 {
                let here = span(&solved, inner, outer);
                let further = span(&solved, inner, outer + 1e-7);
                outer -= (here - rod) * 1e-7 / (further - here);
            }
        }
        assert_near(solved.found("outer_wheel_angle"), outer, 1e-8, 1.0);
    }
}

#[test]
fn an_ackermann_gear_that_cannot_reach_the_lock_is_refused() {
    let gear = "wheelbase=2.5 m; kingpin_distance=1.4 m; tie_rod_length=0.4 m; tie_rod_distance=1 m";
    // At 1.5 m it cannot close, and at 0.71 m it closes only beyond a jam.
    for radius in ["1.5 m", "0.71 m"] {
        assert_refused("steering.ackermann", &format!("{gear}; turning_radius={radius}"), "turning_radius");
    }
    assert_refused(
        "steering.ackermann",
        &format!("{gear}; turning_radius=9 m; tie_rod_length=1.5 m"),
        "tie_rod_length",
    );
}

#[test]
fn a_designed_tie_rod_fits_both_straight_ahead_and_in_the_turn() {
    for solved in Solved::many("steering.ackermann-design") {
        assert_correct(&solved, "outer_wheel_angle");
        let rod = solved.found("tie_rod_length");
        assert_near(span(&solved, 0.0, 0.0), rod, 1e-9, rod);
        assert_near(
            span(&solved, solved.found("inner_wheel_angle"), solved.found("outer_wheel_angle")),
            rod,
            1e-9,
            rod,
        );
    }
}
