//! The fewest teeth that avoid interference.

use super::involute::*;
use crate::models::prelude::*;

const GEAR_RATIO: Input =
    input("gear_ratio", "G", "", "teeth of the gear for each tooth of the pinion, 1 or more").usually(1.0, 10.0);
const ADDENDUM_COEFFICIENT: Input =
    input("addendum_coefficient", "a", "", "the addendum, in modules").default("1").usually(0.75, 1.25);

pub(super) static MODEL: Model = Model {
    name: "gears.interference",
    title: "Fewest teeth on a pinion to avoid interference",
    about: "An involute pinion meshes with an external gear at least as large, or with a rack, and all have one \
            addendum. At the limit, the tips of the gear or rack just reach the point where the line of action \
            touches the pinion's base circle. The pinion's teeth are then rounded up, unless they are within 10⁻⁹ of \
            a whole number. The gear's teeth are not made whole.",
    inputs: &[GEAR_RATIO, PRESSURE_ANGLE, ADDENDUM_COEFFICIENT],
    outputs: &[
        output("gear_teeth_limit", "", "the gear's teeth when interference just begins, with the fraction kept"),
        output("pinion_teeth_limit", "", "the pinion's teeth then, with the fraction kept"),
        output("min_pinion_teeth", "", "least whole number of teeth for a pinion with the gear").whole(),
        output("min_pinion_teeth_on_rack", "", "least whole number of teeth for a pinion with a rack").whole(),
    ],
    examples: &["gear_ratio=3; pressure_angle=20 deg; addendum_coefficient=1"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let ratio = w.input(GEAR_RATIO);
    let addendum = w.input(ADDENDUM_COEFFICIENT);
    let phi = pressure_angle(w)?;
    w.require(ratio >= 1.0, &[GEAR_RATIO], "it cannot be under 1, since the pinion is the gear with fewer teeth")?;

    w.heading("Pinion and gear");
    w.note(
        "At the limit, the gear's addendum circle passes through the point where the line of action touches the \
            pinion's base circle.",
    );
    let about = "The gear's addendum radius over its pitch radius, by the cosine rule";
    let reach = sqrt(1.0 + (1.0 / ratio) * (1.0 / ratio + 2.0) * sin(phi).squared());
    let reach = w.step("addendum_radius_ratio", "k", about, "", reach);
    let about = "Teeth on the gear at the limit, since its addendum of a modules is (k − 1)·T / 2";
    let gear = w.step("gear_teeth_limit", "T", about, "", 2.0 * addendum / (reach - 1.0));
    let pinion = w.step("pinion_teeth_limit", "t", "Teeth on the pinion at the limit", "", gear / ratio);
    w.step("min_pinion_teeth", "t_min", "Fewest teeth on the pinion, rounding up", "", ceil(pinion));

    w.heading("Pinion and rack");
    let about = "Teeth on the pinion at the limit, when the rack's addendum of a modules is (t_r / 2)·sin²φ";
    let pinion = w.step("rack_pinion_teeth_limit", "t_r", about, "", 2.0 * addendum / sin(phi).squared());
    w.step("min_pinion_teeth_on_rack", "t_r^min", "Fewest teeth on the pinion, rounding up", "", ceil(pinion));
    Ok(())
}
