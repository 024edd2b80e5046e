//! A ship pitching in simple harmonic motion.

use super::rotor::*;
use super::ship::*;
use crate::models::prelude::*;

const PITCH_AMPLITUDE: Input =
    input("pitch_amplitude", "φ", "deg", "angle from level to either extreme, which is half of the whole swing")
        .usually(2.0, 15.0);
const PITCH_PERIOD: Input =
    input("pitch_period", "t_p", "s", "time to pitch up, down and back again").usually(5.0, 60.0);

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.ship-pitching",
    title: "Greatest gyroscopic couple on a ship that pitches harmonically",
    about: "The turbine rotor lies along the ship, which pitches in simple harmonic motion. The rate of pitch is the \
            rate of precession, so the couple is greatest as the ship passes through level; the angular acceleration \
            is greatest at the ends of the swing. The hull feels angular momentum × precession, as vectors: with \
            spin that is clockwise from the stern, a rising bow is pushed to starboard.",
    inputs: &[
        ROTOR_MASS,
        RADIUS_OF_GYRATION,
        ROTOR_SPEED,
        ROTOR_SENSE,
        VIEWED_FROM,
        PITCH_AMPLITUDE,
        PITCH_PERIOD,
        PITCH_SENSE,
    ],
    outputs: &[
        ROTOR_INERTIA,
        output("max_precession_speed", "rad/s", "rate of pitch as the ship passes through level"),
        output("max_gyroscopic_couple", "kN*m", "size of the couple on the hull at that instant"),
        output("max_angular_acceleration", "rad/s^2", "angular acceleration at either end of the swing"),
        SWING,
    ],
    examples: &["rotor_mass=3200 kg; radius_of_gyration=0.42 m; rotor_speed=1800 rpm; rotor_sense=clockwise; \
                 viewed_from=stern; pitch_amplitude=7 deg; pitch_period=30 s; pitch_sense=falling"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Pitching motion");
    w.note("The angle of pitch is φ·sin(ω₁·t). Differentiate once for its rate, and again for its acceleration.");
    let amplitude = w.radians("amplitude_in_radians", "φ_r", "Amplitude, in radians", w.input(PITCH_AMPLITUDE));
    let frequency = 2.0 * PI / w.input(PITCH_PERIOD);
    let frequency = w.step("pitch_frequency", "ω_1", "Circular frequency of pitching", "rad/s", frequency);
    let about = "Greatest angular speed of precession";
    let precession = w.step("max_precession_speed", "ω_p", about, "rad/s", amplitude * frequency);
    let about = "Greatest angular acceleration";
    w.step("max_angular_acceleration", "α_max", about, "rad/s^2", amplitude * frequency.squared());

    w.heading("Size of the couple");
    let rotor = Rotor::from_inputs(w);
    w.step("max_gyroscopic_couple", "C_max", "Greatest gyroscopic couple", "kN*m", rotor.couple(precession));
    swing_of_bow(w);
    Ok(())
}
