//! The velocity of one body as it is seen from another.

use crate::models::linkage::Vector;
use crate::models::linkage::labels::{PointLabels, point_labels};
use crate::models::prelude::*;

const FIRST_SPEED: Input = input("first_speed", "V_A", "m/s", "speed of A, the observer").or_zero().usually(0.0, 300.0);
const FIRST_DIRECTION: Input =
    input("first_direction", "θ_A", "deg", "from +x anticlockwise to the way that A is going").direction();
const SECOND_SPEED: Input =
    input("second_speed", "V_B", "m/s", "speed of B, the body observed").or_zero().usually(0.0, 300.0);
const SECOND_DIRECTION: Input =
    input("second_direction", "θ_B", "deg", "from +x anticlockwise to the way that B is going").direction();

pub(super) static MODEL: Model = Model {
    name: "mechanisms.relative-velocity",
    title: "Relative velocity of two bodies",
    about: "Two bodies, A and B, move in one plane. Each has a speed, which is never negative, and a direction, measured \
            anticlockwise from +x: with x to the east, north is 90 deg. The result is the velocity of B as it is seen \
            from A, which is B's velocity less A's. That of A seen from B is equal and opposite.",
    inputs: &[FIRST_SPEED, FIRST_DIRECTION, SECOND_SPEED, SECOND_DIRECTION],
    outputs: &[
        output("relative_speed", "m/s", "size of the velocity of B relative to A"),
        output("relative_direction", "deg", "the way that B seems from A to go; absent if they move alike")
            .optional()
            .direction(),
    ],
    examples: &[
        "first_speed=54 km/h; first_direction=20 deg; second_speed=80 km/h; second_direction=115 deg",
        "first_speed=6 m/s; first_direction=90 deg; second_speed=4.5 m/s; second_direction=330 deg",
    ],
    solve,
};

const FIRST: PointLabels = point_labels!("first", "A");
const SECOND: PointLabels = point_labels!("second", "B");
const RELATIVE: [Label; 2] = [
    ("relative_velocity_x", "v_BAx", "Velocity of B relative to A, along x"),
    ("relative_velocity_y", "v_BAy", "Velocity of B relative to A, along y"),
];

fn solve(w: &mut Working) -> Feasible {
    w.heading("The two velocities");
    let a = velocity(w, ("first_velocity", "v_A", "Speed of A"), &[FIRST_SPEED, FIRST_DIRECTION], &FIRST);
    let b = velocity(w, ("second_velocity", "v_B", "Speed of B"), &[SECOND_SPEED, SECOND_DIRECTION], &SECOND);

    w.heading("B as it is seen from A");
    let relative = Vector { x: b.x - a.x, y: b.y - a.y }.record(w, RELATIVE, "m/s");
    w.step("relative_speed", "v_BA", "Speed of B relative to A", "m/s", relative.size());
    if relative.x == 0.0 && relative.y == 0.0 {
        w.note("The bodies move alike, so from A, B seems to stand still.");
    } else {
        w.direction(
            "relative_direction",
            "θ_BA",
            "Its direction, anticlockwise from +x",
            angle_of(relative.x, relative.y),
        );
    }
    Ok(())
}

fn velocity(
    w: &mut Working,
    (name, symbol, about): Label,
    [speed, direction]: &[Input; 2],
    body: &PointLabels,
) -> Vector {
    let speed = w.linear_speed(name, symbol, about, speed);
    let direction = w.input(direction);
    Vector { x: speed * cos(direction), y: speed * sin(direction) }.record(w, body.velocity, "m/s")
}
