//! A ship pitching at a known rate.

use super::rotor::*;
use super::ship::*;
use crate::models::prelude::*;

const GIVEN_PRECESSION_SPEED: Input =
    input("precession_speed", "ω_p", "rad/s", "angular speed of pitching, without a sign").usually(0.01, 1.0);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.ship-pitch-rate",
    title: "Gyroscopic couple on a ship at a given rate of pitch",
    about: "The turbine rotor lies along the ship, and precesses at the rate at which the ship is pitching just then. \
            The couple on the hull is the vector product of the two, angular momentum first. If the rotor looks \
            clockwise from the stern, the bow goes to starboard as it rises and to port as it falls.",
    inputs: &[
        ROTOR_MASS,
        RADIUS_OF_GYRATION,
        ROTOR_SPEED,
        ROTOR_SENSE,
        VIEWED_FROM,
        GIVEN_PRECESSION_SPEED,
        PITCH_SENSE,
    ],
    outputs: &[ROTOR_INERTIA, output("gyroscopic_couple", "kN*m", "size of the couple on the hull"), SWING],
    examples: &["rotor_mass=900 kg; radius_of_gyration=0.28 m; rotor_speed=1650 rpm; rotor_sense=anticlockwise; \
                 viewed_from=stern; precession_speed=0.25 rad/s; pitch_sense=rising"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Size of the couple");
    let rotor = Rotor::from_inputs(w);
    w.step("gyroscopic_couple", "C", "Gyroscopic couple", "kN*m", rotor.couple(w.input(GIVEN_PRECESSION_SPEED)));
    swing_of_bow(w);
    Ok(())
}
