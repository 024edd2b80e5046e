//! A rotor that lies across a vehicle on a level curve.

use super::bearings::*;
use super::rotor::*;
use super::vehicle::*;
use crate::models::prelude::*;

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.rotor-in-vehicle",
    title: "Bearing reactions of a motor's rotor in a vehicle on a curve",
    about: "The rotor's shaft is parallel to the axles, and its two bearings share its weight equally. On a level \
            curve it precesses at speed / radius. Spinning as the wheels do, it presses on the outer bearing and \
            relieves the inner; spinning against them, the other way about. Its centrifugal force is an end thrust, \
            which is no part of these reactions.",
    inputs: &[
        ROTOR_MASS,
        RADIUS_OF_GYRATION,
        ROTOR_SPEED.or_zero(),
        DRIVE_SENSE,
        BEARING_SPAN,
        VEHICLE_SPEED.or_zero(),
        TURNING_RADIUS,
        GRAVITY,
    ],
    outputs: &[
        OUTWARD_COUPLE,
        GYROSCOPIC_FORCE,
        output("inner_bearing_reaction", "N", "upward force on the rotor at the bearing on the inside of the curve"),
        output("outer_bearing_reaction", "N", "upward force on the rotor at the bearing on the outside"),
    ],
    examples: &["rotor_mass=520 kg; radius_of_gyration=0.2 m; rotor_speed=1750 rpm; drive_sense=opposite; \
                 bearing_span=800 mm; vehicle_speed=85 km/h; turning_radius=240 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Gyroscopic couple");
    let rotor = Rotor::from_inputs(w);
    let precession = precession_in_turn(w).precession;
    w.note(TIPPING_RULE);
    let size = rotor.couple(precession);
    let couple = if is_driven_with_wheels(w) {
        gyroscopic_couple(w, size)
    } else {
        w.note("This rotor spins the other way.");
        gyroscopic_couple(w, -size)
    };

    w.heading("Reactions, upwards positive");
    let is_outwards = couple >= 0.0;
    let Reactions { greater, lesser } = reactions(w, if is_outwards { couple } else { abs(couple) });
    let (reason, inner, outer) = if is_outwards {
        ("An outward couple presses the rotor on to the outer bearing.", lesser, greater)
    } else {
        ("An inward couple presses the rotor on to the inner bearing.", greater, lesser)
    };
    w.note(reason);
    w.step("inner_bearing_reaction", "R_i", "Reaction at the inner bearing", "N", inner);
    w.step("outer_bearing_reaction", "R_o", "Reaction at the outer bearing", "N", outer);
    Ok(())
}
