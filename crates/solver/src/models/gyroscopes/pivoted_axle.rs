//! A rotor on a pivoted axle, which precesses under its own weight.

use super::axes::*;
use super::rotor::*;
use crate::models::prelude::*;

/// Moments that differ by no more than this fraction of the rotor's are in balance.
const BALANCE: f64 = 1e-9;
const SENSES: &[&str] = &["clockwise", "anticlockwise", "none"];
/// Forwards is from the pivot to the rotor.
const AXLE: Axis = Axis { along: FORWARDS, words: &["away-from-the-pivot", "towards-the-pivot"] };

const GIVEN_ROTOR_SENSE: Input =
    choice("rotor_sense", ROTOR_SENSE.choices, "sense of spin, to someone past the rotor's end who faces the pivot");
const ROTOR_DISTANCE: Input =
    input("rotor_distance", "l", "m", "distance of the rotor's centre from the pivot").or_zero().usually(0.03, 1.0);
const COUNTER_MASS: Input = input("counter_mass", "m_c", "kg", "mass at the other end of the axle")
    .or_zero()
    .default("0 kg")
    .usually(0.0, 20.0);
const COUNTER_DISTANCE: Input =
    input("counter_distance", "l_c", "m", "its distance from the pivot").or_zero().default("0 m").usually(0.0, 1.0);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.pivoted-axle",
    title: "Precession of a rotor on a pivoted axle",
    about: "A horizontal axle of no mass is free on a pivot, with a spinning rotor at one end and perhaps a counter \
            mass at the other. The unbalanced moment of the weights does not tip it, but makes it precess steadily \
            about the vertical. If the rotor's moment is the greater, precession_sense is the same word as \
            rotor_sense; if it is the less, the other word. Moments that agree to 1 part in 10⁹ leave the axle at rest.",
    inputs: &[
        ROTOR_MASS,
        RADIUS_OF_GYRATION,
        ROTOR_SPEED,
        GIVEN_ROTOR_SENSE,
        ROTOR_DISTANCE,
        COUNTER_MASS,
        COUNTER_DISTANCE,
        GRAVITY,
    ],
    outputs: &[
        ROTOR_INERTIA,
        output("gyroscopic_couple", "N*m", "size of the couple, which just balances the moment of the weights"),
        PRECESSION_SPEED,
        verdict("precession_sense", SENSES, "sense in which the axle goes round, to someone looking down"),
    ],
    examples: &["rotor_mass=8 kg; radius_of_gyration=0.12 m; rotor_speed=1500 rpm; rotor_sense=clockwise; \
                 rotor_distance=0.35 m; counter_mass=3 kg; counter_distance=0.4 m"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Moments about the pivot");
    let g = w.input(GRAVITY);
    let moment = w.input(ROTOR_MASS) * g * w.input(ROTOR_DISTANCE);
    let rotor_moment = w.step("rotor_moment", "M_r", "Moment of the rotor's weight", "N*m", moment);
    let mut excess = rotor_moment;
    if w.is_stated(COUNTER_MASS) {
        let moment = w.input(COUNTER_MASS) * g * w.input(COUNTER_DISTANCE);
        excess = excess - w.step("counter_moment", "M_c", "Moment of the counter mass's weight", "N*m", moment);
    }
    let is_balanced = excess.value().abs() <= BALANCE * rotor_moment.value().abs();
    let size = match excess.value() {
        _ if is_balanced && excess != 0.0 => Term::omitted(),
        ..0.0 => abs(excess),
        _ => excess,
    };
    let about = "Gyroscopic couple, which must balance the weights for the axle to stay level";
    let couple = w.step("gyroscopic_couple", "C", about, "N*m", size);

    w.heading("Speed of precession");
    let rotor = Rotor::from_inputs(w);
    w.step(
        "precession_speed",
        "ω_p",
        "Angular speed of precession, from C = I·ω·ω_p",
        "rad/s",
        rotor.precession(couple),
    );

    w.heading("Sense of precession, looking from the pivot to the rotor");
    if is_balanced {
        w.choose("precession_sense", "The weights balance, so nothing turns the axle", SENSES, "none");
    } else {
        sense_of_precession(w, if excess > 0.0 { FORWARDS } else { -FORWARDS });
    }
    Ok(())
}

fn sense_of_precession(w: &mut Working, heavier_end: Direction) {
    w.note(RIGHT_HAND_RULE);
    let spin = (-FORWARDS).rotation(w.word(GIVEN_ROTOR_SENSE));
    let spin = AXLE.record(w, "spin_vector", "Direction of the spin vector", spin);
    let about = "Direction of the active couple, which is that of the weights";
    let couple = ATHWART.record(w, "active_couple_vector", about, heavier_end.cross(-UP));
    let about = "Direction of the precession vector, which swings the spin vector towards the active couple";
    let precession = VERTICAL.record(w, "precession_vector", about, spin.cross(couple));
    let sense = if precession == UP { "anticlockwise" } else { "clockwise" };
    w.choose("precession_sense", "Sense of precession, seen from above", SENSES, sense);
}
