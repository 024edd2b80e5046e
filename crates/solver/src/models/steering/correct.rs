//! The angles, paths and speeds of the wheels in a turn of given radius.

use super::turn::*;
use crate::models::prelude::*;

const VEHICLE_SPEED: Input =
    input("vehicle_speed", "V", "km/h", "speed of the rear axle's midpoint").optional().or_zero().usually(5.0, 100.0);
const WHEEL_DIAMETER: Input =
    input("wheel_diameter", "D", "m", "diameter on which each wheel rolls").optional().diameter().usually(0.4, 1.2);

pub(super) static MODEL: Model = Model {
    name: "steering.correct",
    title: "Wheel angles, paths and speeds for correct steering",
    about: "All four wheels circle one centre, which is in line with the rear axle and R from its midpoint. For a \
            wheelbase b and kingpins c apart, the inner front wheel turns through θ and the outer through φ, where \
            cot θ = (R − c / 2) / b and cot φ = (R + c / 2) / b. With a track a, which is at least c, each front wheel \
            is (a − c) / 2 along its stub axle from the kingpin. R must be more than a / 2. The wheels roll without \
            slipping, and their speeds are found only if both the vehicle's speed and their diameter are given.",
    inputs: &[WHEELBASE, KINGPIN_DISTANCE.or_zero(), TRACK, GIVEN_RADIUS, VEHICLE_SPEED, WHEEL_DIAMETER],
    outputs: &[
        INNER_ANGLE,
        OUTER_ANGLE,
        INNER_FRONT_RADIUS,
        OUTER_FRONT_RADIUS,
        INNER_REAR_RADIUS,
        OUTER_REAR_RADIUS,
        output(SPINS[0].0, "rad/s", "how fast the inner front wheel spins").optional(),
        output(SPINS[1].0, "rad/s", "how fast the outer front wheel spins").optional(),
        output(SPINS[2].0, "rad/s", "how fast the inner rear wheel spins").optional(),
        output(SPINS[3].0, "rad/s", "how fast the outer rear wheel spins").optional(),
    ],
    examples: &[
        "wheelbase=2.7 m; kingpin_distance=1.3 m; track=1.55 m; turning_radius=12 m; vehicle_speed=27 km/h; wheel_diameter=0.62 m",
        "wheelbase=2.4 m; kingpin_distance=1.25 m; turning_radius=8 m",
    ],
    solve,
};

const SPINS: [Label; 4] = [
    ("inner_front_speed", "ω_IF", "Spin of the inner front wheel"),
    ("outer_front_speed", "ω_OF", "Spin of the outer front wheel"),
    ("inner_rear_speed", "ω_IR", "Spin of the inner rear wheel"),
    ("outer_rear_speed", "ω_OR", "Spin of the outer rear wheel"),
];

fn solve(w: &mut Working) -> Feasible {
    let radius = w.input(GIVEN_RADIUS);
    let angles = correct_angles(w, OUTER_WHEEL)?;
    let paths = paths(w, radius, angles, &GIVEN_RADIUS)?;

    let (Some(diameter), true) = (w.optional(WHEEL_DIAMETER), w.is_stated(VEHICLE_SPEED)) else { return Ok(()) };
    w.heading("Speeds of the wheels");
    let speed = w.linear_speed("linear_speed", "v", "Speed of the vehicle", VEHICLE_SPEED);
    let yaw =
        w.step("yaw_rate", "Ω", "Angular speed of the vehicle about the centre of the turn", "rad/s", speed / radius);
    let rolling_radius = w.radius_step("wheel_radius", "r", "Rolling radius of each wheel", "m", diameter / 2.0);
    w.note("Each wheel travels at Ω times the radius of its path, and rolls without slipping.");
    for (label, path) in SPINS.into_iter().zip(paths) {
        w.labelled(label, "rad/s", yaw * path / rolling_radius);
    }
    Ok(())
}
