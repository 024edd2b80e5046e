//! An axle and its two wheels, rolling alone round a level curve.

use super::rotor::{TURNING_RADIUS, VEHICLE_SPEED};
use super::vehicle::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.wheelset",
    title: "Rail reactions of a single wheelset on a level curve",
    about: "A pair of flanged wheels on one axle carries no load but its own weight, which the rails share equally. \
            The outer rail holds the flange against the centrifugal force, which acts one wheel radius above it. \
            That couple and the gyroscopic couple both tip the wheelset outwards, and move load to the outer rail. \
            A speed that would lift the inner wheel is refused.",
    inputs: &[
        WHEELSET_MASS,
        WHEELSET_GYRATION,
        WHEEL_DIAMETER,
        TRACK,
        VEHICLE_SPEED.or_zero(),
        TURNING_RADIUS,
        GRAVITY,
    ],
    outputs: &[
        OUTWARD_COUPLE,
        output("centrifugal_couple", "N*m", "moment of the centrifugal force about the rails"),
        INNER_RAIL_REACTION,
        OUTER_RAIL_REACTION,
        output("lateral_force", "N", "horizontal push of the flange on the outer rail"),
    ],
    examples: &["wheelset_mass=620 kg; radius_of_gyration=0.36 m; wheel_diameter=1.05 m; track=1.435 m; \
                 vehicle_speed=60 km/h; turning_radius=160 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let mass = w.input(WHEELSET_MASS);
    w.heading("Couples");
    let radius = wheel_radius(w);
    let inertia = wheelset_inertia(w);
    let rolling = Rolling::on_wheels(w, radius);
    w.note(TIPPING_RULE);
    let gyroscopic = gyroscopic_couple(w, rolling.couple(inertia));
    let force = rolling.centrifugal_force(w, mass);
    w.note("This force acts at the height of the axle.");
    let centrifugal = centrifugal_couple(w, force * radius);

    w.heading("Reactions");
    w.step("lateral_force", "F_l", "Sideways force on the outer rail, which alone holds the wheelset in", "N", force);
    let weight = weight(w, mass);
    let inner = rail_reactions(w, weight, gyroscopic + centrifugal).inner;
    let reason = "the wheelset is too fast for this curve, and would lift off the inner rail";
    w.require(inner >= 0.0, &[VEHICLE_SPEED, TURNING_RADIUS], reason)
}
