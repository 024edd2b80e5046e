//! The most power that a flat belt of known section and material can carry.

use super::belt::*;
use crate::models::prelude::*;

const BELT_WIDTH: Input = input("belt_width", "b", "mm", "width of the belt's section").usually(40.0, 300.0);
const BELT_THICKNESS: Input = input("belt_thickness", "t", "mm", "depth of the belt's section").usually(4.0, 15.0);
const ALLOWED_STRESS: Input =
    input("allowed_stress", "σ", "MPa", "greatest tensile stress that the belt may bear").usually(1.0, 8.0);
const DENSITY: Input = input("density", "ρ", "kg/m^3", "density of the belt's material").usually(900.0, 1400.0);
const TENSION_RATIO: Input = input("tension_ratio", "k", "", "the tight tension over the slack").usually(1.5, 5.0);

pub(super) static MODEL: Model = Model {
    name: "friction.belt-max-power-from-stress",
    title: "Most power of a belt, from its section and allowed stress",
    about: "The tight side of a belt of rectangular section is at allowed_stress. The belt carries most power at the \
            speed where centrifugal tension takes up one third of that. The tight and slack tensions leave out the \
            centrifugal tension, and their ratio must exceed 1.",
    inputs: &[BELT_WIDTH, BELT_THICKNESS, ALLOWED_STRESS, DENSITY, TENSION_RATIO],
    outputs: &[
        output(MAX_TENSION.name, "N", MAX_TENSION.about),
        output(MASS_PER_LENGTH.name, "kg/m", MASS_PER_LENGTH.about),
        CENTRIFUGAL_TENSION,
        TIGHT_TENSION,
        SLACK_TENSION,
        BEST_SPEED,
        POWER,
    ],
    examples: &[
        "belt_width=120 mm; belt_thickness=8 mm; allowed_stress=2.4 MPa; density=1100 kg/m^3; tension_ratio=2.2",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let ratio = w.input(TENSION_RATIO);
    w.require(ratio > 1.0, &[TENSION_RATIO], "the tight side must pull harder than the slack, so it must exceed 1")?;
    let section = w.input(BELT_WIDTH) * w.input(BELT_THICKNESS);
    let area = w.step("section_area", "A", "Area of the belt's section", "mm^2", section);
    let greatest = w.step(MAX_TENSION.name, "T", "Greatest tension allowed", "N", w.input(ALLOWED_STRESS) * area);
    let m = w.step(MASS_PER_LENGTH.name, "m", "Mass of a metre of belt", "kg/m", w.input(DENSITY) * area);
    at_most_power(w, greatest, ratio, Some(m));
    Ok(())
}
