//! A ship steering round a curve.

use super::axes::*;
use super::level_turn;
use super::rotor::*;
use super::ship::VIEWED_FROM;
use crate::models::prelude::*;

const BOW: Axis = Axis { along: UP, words: &["bow-rises", "bow-dips"] };

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.ship-steering",
    title: "Gyroscopic couple on a ship that is steering",
    about: "The turbine rotor lies along the ship, so steering makes it precess at speed / radius. The hull feels a \
            couple of angular momentum × precession, as vectors. Spin that is clockwise from the stern lifts the bow \
            in a turn to port, which is the left.",
    inputs: &[
        ROTOR_MASS,
        RADIUS_OF_GYRATION,
        ROTOR_SPEED,
        ROTOR_SENSE,
        VIEWED_FROM,
        VEHICLE_SPEED,
        TURNING_RADIUS,
        TURN,
    ],
    outputs: &[
        ROTOR_INERTIA,
        PRECESSION_SPEED,
        output("gyroscopic_couple", "kN*m", "size of the couple on the hull"),
        verdict("effect", BOW.words, "which way the couple pitches the bow; the stern goes the other way"),
    ],
    examples: &["rotor_mass=3500 kg; radius_of_gyration=0.48 m; rotor_speed=2700 rpm; rotor_sense=clockwise; \
                 viewed_from=stern; vehicle_speed=32 km/h; turning_radius=140 m; turn=right"],
    solve: |w| level_turn::solve(w, &VIEWED_FROM, &BOW, "Effect of turning the ship about that vector"),
};
