//! The turn that a given lock makes.

use super::turn::*;
use crate::models::prelude::*;

const INNER_WHEEL_ANGLE: Input = input(INNER_ANGLE.name, "θ", "deg", INNER_ANGLE.about).usually(5.0, 50.0);

pub(super) static MODEL: Model = Model {
    name: "steering.turning-circle",
    title: "Turning circle for a given lock of the inner wheel",
    about: "The inner front wheel is turned through θ, more than 0° and less than 90°, and the steering is correct: all \
            four wheels circle one centre in line with the rear axle. For a wheelbase b and kingpins c apart, that \
            axle's midpoint runs at R = b cot θ + c / 2, and the outer wheel's angle φ has cot φ = (R + c / 2) / b. \
            With a track a, which is at least c, each front wheel is (a − c) / 2 along its stub axle from the kingpin. \
            R must come to more than a / 2.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE.or_zero(), TRACK, INNER_WHEEL_ANGLE],
    outputs: &[
        OUTER_ANGLE,
        TURNING_RADIUS,
        INNER_FRONT_RADIUS,
        OUTER_FRONT_RADIUS,
        INNER_REAR_RADIUS,
        OUTER_REAR_RADIUS,
    ],
    examples: &["wheelbase=2.75 m; kingpin_distance=1.3 m; track=1.5 m; inner_wheel_angle=32 deg"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let b = w.input(WHEELBASE);
    let c = w.input(KINGPIN_DISTANCE);
    let inner = w.input(INNER_WHEEL_ANGLE);
    w.require(
        inner < degrees(90.0),
        &[INNER_WHEEL_ANGLE],
        "the lock must be less than 90° for the car to roll forwards",
    )?;
    w.heading("The turn");
    w.note(ONE_CENTRE);
    let radius = w.labelled_radius(RADIUS, "m", b / tan(inner) + c / 2.0);
    let outer = outer_angle(w, OUTER_WHEEL, radius);
    paths(w, radius, [inner, outer], &INNER_WHEEL_ANGLE)?;
    Ok(())
}
