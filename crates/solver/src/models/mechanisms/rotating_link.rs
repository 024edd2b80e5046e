//! A point on a link that turns about a fixed pivot, or a block that slides along the link.

use super::crank::*;
use super::rates::CORIOLIS_ACCELERATION;
use crate::models::linkage::slotted_pair::*;
use crate::models::prelude::*;

const RADIUS: Input =
    input("radius", "r", "mm", "how far the point is from the pivot").or_zero().radius().usually(20.0, 2000.0);
const GIVEN_SLIDING_VELOCITY: Input =
    input("sliding_velocity", "v_s", "m/s", "along the link; negative if towards the pivot")
        .default("0 m/s")
        .signed()
        .usually(-15.0, 15.0);
const GIVEN_SLIDING_ACCELERATION: Input =
    input("sliding_acceleration", "a_s", "m/s^2", "how fast sliding_velocity is growing")
        .default("0 m/s^2")
        .signed()
        .usually(-100.0, 100.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.rotating-link",
    title: "Velocity and acceleration of a point on a turning link",
    about: "The link turns about a fixed pivot, and its rates are anticlockwise positive. The point is fixed on it, or is \
            a block that slides along it, outwards positive. Along the link the block's acceleration is that of \
            sliding less the centripetal. Across it, it is the tangential plus the Coriolis component, which is twice \
            the product of the angular and sliding velocities, signs included.",
    inputs: &[RADIUS, CRANK_SPEED, CRANK_ANGULAR_ACCELERATION, GIVEN_SLIDING_VELOCITY, GIVEN_SLIDING_ACCELERATION],
    outputs: &[
        output("point_velocity", "m/s", "speed of the point over the ground"),
        output("centripetal_acceleration", "m/s^2", "the part towards the pivot that comes of turning"),
        output(
            "tangential_acceleration",
            "m/s^2",
            "the part that comes of angular acceleration; negative if clockwise",
        )
        .signed(),
        CORIOLIS_ACCELERATION,
        output("point_acceleration", "m/s^2", "size of the point's whole acceleration"),
    ],
    examples: &[
        "radius=240 mm; crank_speed=90 rpm; crank_angular_acceleration=30 rad/s^2; sliding_velocity=-1.5 m/s; \
         sliding_acceleration=4 m/s^2",
        "radius=150 mm; crank_speed=200 rpm; crank_angular_acceleration=-120 rad/s^2",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let r = w.input(RADIUS);
    let sliding = w.input(GIVEN_SLIDING_VELOCITY);
    let slides = w.is_stated(GIVEN_SLIDING_VELOCITY) || w.is_stated(GIVEN_SLIDING_ACCELERATION);

    w.heading("Velocity");
    let omega = crank_angular_velocity(w);
    let across =
        w.step("transverse_velocity", "v_n", "Velocity square to the link, positive anticlockwise", "m/s", omega * r);
    let speed = if w.is_stated(GIVEN_SLIDING_VELOCITY) { hypot(sliding, across) } else { abs(across) };
    w.step("point_velocity", "v", "Speed of the point", "m/s", speed);

    w.heading("Acceleration");
    let centripetal = w.labelled(CENTRIPETAL_ACCELERATION, "m/s^2", omega.squared() * r);
    let about = "Tangential acceleration, positive anticlockwise";
    let tangential = w.step("tangential_acceleration", "a_t", about, "m/s^2", w.input(CRANK_ANGULAR_ACCELERATION) * r);
    let coriolis = Coriolis::record(w, omega, sliding);
    let size = if slides {
        let along = w.labelled(OUTWARD_ACCELERATION, "m/s^2", w.input(GIVEN_SLIDING_ACCELERATION) - centripetal);
        hypot(along, w.labelled(TRANSVERSE_ACCELERATION, "m/s^2", coriolis.added_to(tangential)))
    } else {
        hypot(centripetal, tangential)
    };
    w.step("point_acceleration", "a", "Size of the point's acceleration", "m/s^2", size);
    Ok(())
}
