//! A rod in straight guides, driven by a crank that slides through a block on the rod.

use super::crank::*;
use super::rates::*;
use crate::models::linkage::slotted_pair::*;
use crate::models::prelude::*;

const GUIDE_DISTANCE: Input =
    input("guide_distance", "h", "mm", "from the crank's pivot up to the line of the rod").usually(50.0, 4000.0);

pub(super) static MODEL: Model = Model {
    name: "mechanisms.sliding-rod",
    title: "A guided rod driven by a crank through a sliding block",
    about: "The rod slides parallel to x, at guide_distance above the origin. A crank about the origin runs through a \
            block that swivels on the rod. Angles and angular rates are anticlockwise positive, from +x. The crank \
            meets the rod's line only when its angle is more than 0 and less than 180 deg.",
    inputs: &[GUIDE_DISTANCE, CRANK_ANGLE, CRANK_SPEED, CRANK_ANGULAR_ACCELERATION],
    outputs: &[
        output("rod_velocity", "m/s", "negative if along −x").signed(),
        output("rod_acceleration", "m/s^2", "negative if along −x").signed(),
        VELOCITY_OF_SLIDING,
        ACCELERATION_OF_SLIDING,
        CORIOLIS_ACCELERATION,
    ],
    examples: &[
        "guide_distance=250 mm; crank_angle=55 deg; crank_speed=-60 rpm; crank_angular_acceleration=12 rad/s^2",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let theta = w.input(CRANK_ANGLE);
    let sin_theta = sin(theta);
    let cos_theta = cos(theta);
    w.require(sin_theta > 0.0, &[CRANK_ANGLE], "the crank meets the rod's line only between 0 and 180 deg")?;

    w.heading("Velocities");
    let s = w.step(
        "block_distance",
        "s",
        "Distance of the block from the pivot",
        "mm",
        w.input(GUIDE_DISTANCE) / sin_theta,
    );
    let omega = crank_angular_velocity(w);
    let across = w.labelled(TRANSVERSE_VELOCITY, "m/s", omega * s);
    w.note("The block moves along x with the rod. Across the crank it keeps pace with it, and along it, it slides.");
    let velocity = w.step("rod_velocity", "v", "Velocity of the rod, along x", "m/s", -across / sin_theta);
    let sliding = w.labelled(SLIDING_VELOCITY, "m/s", velocity * cos_theta);

    w.heading("Accelerations");
    let tangential = w.input(CRANK_ANGULAR_ACCELERATION) * s;
    let across = Coriolis::record(w, omega, sliding).added_to(tangential);
    let across = w.labelled(TRANSVERSE_ACCELERATION, "m/s^2", across);
    let acceleration =
        w.step("rod_acceleration", "a", "Acceleration of the rod, along x", "m/s^2", -across / sin_theta);
    let centripetal = w.labelled(CENTRIPETAL_ACCELERATION, "m/s^2", omega.squared() * s);
    w.note("Along the crank, the block's acceleration is that of sliding less the centripetal.");
    w.labelled(SLIDING_ACCELERATION, "m/s^2", acceleration * cos_theta + centripetal);
    Ok(())
}
