//! A disc between two bearings, on an axle that is made to precess.

use super::axes::*;
use super::bearings::*;
use super::rotor::*;
use crate::models::prelude::*;

const AXLE: Axis = Axis { along: FORWARDS, words: &["towards-the-second", "towards-the-first"] };
const BEARING: Axis = Axis { along: FORWARDS, words: &["second", "first"] };

const DISC_DIAMETER: Input =
    input("disc_diameter", "d", "mm", "outside diameter of the disc").diameter().usually(100.0, 800.0);
const GIVEN_ROTOR_SENSE: Input =
    choice("rotor_sense", ROTOR_SENSE.choices, "sense of spin, to someone at the first bearing who faces the second");
const GIVEN_PRECESSION_SPEED: Input =
    input("precession_speed", "N_p", "rpm", "speed at which the axle is swung round").or_zero().usually(5.0, 120.0);
const PRECESSION_SENSE: Input =
    choice("precession_sense", ROTOR_SENSE.choices, "sense of that swing, to someone looking down");

pub(super) static MODEL: Model = Model {
    name: "gyroscopes.disc-on-bearings",
    title: "Bearing reactions of a spinning disc that is made to precess",
    about: "A thin solid disc sits halfway between the bearings of a horizontal axle of no mass, which is swung at a \
            steady rate about the vertical through the disc. The bearings share the weight equally, and the couple \
            on them, angular momentum × precession, loads one and relieves the other. It loads the second when \
            rotor_sense and precession_sense are alike. A negative reaction holds the axle down.",
    inputs: &[
        ROTOR_MASS,
        DISC_DIAMETER,
        ROTOR_SPEED.or_zero(),
        GIVEN_ROTOR_SENSE,
        GIVEN_PRECESSION_SPEED,
        PRECESSION_SENSE,
        BEARING_SPAN,
        GRAVITY,
    ],
    outputs: &[
        ROTOR_INERTIA,
        output("gyroscopic_couple", "N*m", "size of the couple on the bearings"),
        GYROSCOPIC_FORCE,
        output("first_bearing_reaction", "N", "upward force on the axle at the first bearing").signed(),
        output("second_bearing_reaction", "N", "upward force on the axle at the second bearing").signed(),
    ],
    examples: &["rotor_mass=6 kg; disc_diameter=280 mm; rotor_speed=900 rpm; rotor_sense=clockwise; \
                 precession_speed=45 rpm; precession_sense=anticlockwise; bearing_span=160 mm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Size of the couple");
    let radius = w.radius_step("disc_radius", "r", "Radius of the disc", "m", w.input(DISC_DIAMETER) / 2.0);
    let rotor = Rotor::with_inertia(w, w.input(ROTOR_MASS) * radius.squared() / 2.0);
    w.slip_in_step(SlipKind::new("disc-as-ring", "the inertia was taken as m·r², not m·r²/2"), ROTOR_INERTIA.name, 2.0);
    let unsquared = SlipKind::new("radius-not-squared", "the inertia was taken as m·r, not m·r²/2");
    w.slip_in_step(unsquared, ROTOR_INERTIA.name, 2.0 / radius.value());
    let precession = w.angular_speed("precession_rate", "ω_p", "Angular speed of precession", GIVEN_PRECESSION_SPEED);
    let couple = w.step("gyroscopic_couple", "C", "Gyroscopic couple", "N*m", rotor.couple(precession));

    w.heading("Effect of the couple, looking from the first bearing to the second");
    let spin = FORWARDS.rotation(w.word(GIVEN_ROTOR_SENSE));
    let swing = (-UP).rotation(w.word(PRECESSION_SENSE));
    let vector = couple_on_frame(w, (&AXLE, spin), (&VERTICAL, swing), &ATHWART);
    // The end that goes down is the one towards which the top of the disc leans.
    let about = "Bearing that is pressed down by turning the axle about that vector";
    let loaded = BEARING.record(w, "loaded_bearing", about, vector.cross(UP));

    w.heading("Reactions, upwards positive");
    let Reactions { greater, lesser } = reactions(w, couple);
    let (reason, first, second) = if loaded == FORWARDS {
        ("The reactive couple, spin × precession, presses the axle on to the second bearing.", lesser, greater)
    } else {
        ("The reactive couple, spin × precession, presses the axle on to the first bearing.", greater, lesser)
    };
    w.note(reason);
    w.step("first_bearing_reaction", "R_1", "Reaction at the first bearing", "N", first);
    w.step("second_bearing_reaction", "R_2", "Reaction at the second bearing", "N", second);
    Ok(())
}
