//! An aeroplane in a level turn.

use super::axes::*;
use super::level_turn;
use super::rotor::*;
use crate::models::prelude::*;

const NOSE: Axis = Axis { along: UP, words: &["nose-rises", "nose-dips"] };

const VIEWED_FROM: Input =
    choice("viewed_from", &["rear", "front"], "where the observer of rotor_sense stands").default("rear");

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.aeroplane",
    title: "Gyroscopic couple on an aeroplane in a turn",
    about: "The engine and propeller spin about the aeroplane's fore-and-aft axis, and a level, unbanked turn makes \
            that axis precess at speed / radius. The couple on the airframe is the vector product of angular \
            momentum and precession, in that order. Spin that is clockwise from the rear lifts the nose in a turn to \
            the left.",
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
        output("gyroscopic_couple", "kN*m", "size of the couple on the airframe"),
        verdict("effect", NOSE.words, "which way the couple pitches the nose; the tail goes the other way"),
    ],
    examples: &["rotor_mass=380 kg; radius_of_gyration=0.3 m; rotor_speed=2400 rpm; rotor_sense=clockwise; \
                 viewed_from=rear; vehicle_speed=210 km/h; turning_radius=80 m; turn=left"],
    solve: |w| level_turn::solve(w, &VIEWED_FROM, &NOSE, "Effect of turning the aeroplane about that vector"),
};
