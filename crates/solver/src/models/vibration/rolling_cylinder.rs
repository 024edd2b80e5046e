//! A round body that rolls to and fro against a spring.

use super::single_degree::*;
use crate::models::prelude::*;

const RADIUS: Input = input("radius", "r", "mm", "radius on which the body rolls").radius().usually(30.0, 600.0);
const SPRING_OFFSET: Input =
    input("spring_offset", "a", "mm", "how far above the centre the spring is fixed; negative if below")
        .signed()
        .default("0 mm")
        .usually(-400.0, 400.0);
const SHAPE: Input = choice(
    "shape",
    &["solid-cylinder", "thin-ring", "solid-sphere"],
    "the body, whose inertia is mr²/2, mr² or 2mr²/5",
)
.default("solid-cylinder");

pub(super) static MODEL: Model = Model {
    name: "vibration.rolling-cylinder",
    title: "Oscillation of a rolling body held by a spring",
    about: "A cylinder, ring or sphere rolls a little way to and fro on a level floor, and does not slip. A level \
            spring is fixed to it at its centre, or straight above or below the centre. That point must be on the \
            body and clear of the floor.",
    inputs: &[MASS, STIFFNESS, RADIUS, SPRING_OFFSET, SHAPE],
    outputs: &[
        output("equivalent_mass", "kg", "the mass that has the body's kinetic energy when it moves with the centre"),
        NATURAL_ANGULAR_FREQUENCY,
        NATURAL_FREQUENCY,
        PERIOD,
    ],
    examples: &[
        "mass=14 kg; stiffness=3500 N/m; radius=160 mm; spring_offset=100 mm",
        "mass=6 kg; stiffness=900 N/m; radius=120 mm; shape=solid-sphere",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let m = w.input(MASS);
    let mut k = w.input(STIFFNESS);
    let r = w.input(RADIUS);
    let a = w.input(SPRING_OFFSET);
    let at_fault = &[SPRING_OFFSET, RADIUS];
    w.require(abs(a) <= r, at_fault, "the spring is fixed outside the body; keep its offset within the radius")?;
    w.require(a > -r, at_fault, "a spring fixed where the body meets the floor is never stretched; fix it higher")?;

    let (about, inertia) = match w.word(SHAPE) {
        "thin-ring" => ("Moment of inertia of a thin ring about its centre", m * r.squared()),
        "solid-sphere" => ("Moment of inertia of a solid sphere about its centre", 2.0 * m * r.squared() / 5.0),
        _ => ("Moment of inertia of a solid cylinder about its centre", m * r.squared() / 2.0),
    };
    let inertia = w.step("moment_of_inertia", "I", about, "kg*m^2", inertia);
    w.note("When the centre moves x the body turns x / r, so it has kinetic energy of both kinds.");
    let m_e = w.step("equivalent_mass", "m_e", "Equivalent mass at the centre", "kg", m + inertia / r.squared());
    if a != 0.0 {
        w.note(
            "The body turns about its point of contact, so the spring stretches (r + a) / r times as far as \
         the centre moves.",
        );
        k = w.step(
            "equivalent_stiffness",
            "k_e",
            "Equivalent stiffness at the centre",
            "N/m",
            k * ((r + a) / r).squared(),
        );
    }
    let omega_n = natural_angular_frequency(w, m_e, k);
    frequency_and_period(w, omega_n);
    Ok(())
}
