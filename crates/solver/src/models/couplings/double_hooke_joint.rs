//! Two Hooke's joints with a shaft between them.

use super::joint::{
    DRIVEN, DRIVING_SPEED, MAX_DRIVEN_SPEED, MIN_DRIVEN_SPEED, SHAFT_ANGLE, extreme_speeds, shaft_angle,
};
use crate::models::prelude::*;

const FORKS: Input =
    choice("forks", &["in-plane", "square"], "how the intermediate shaft's forks are set").default("in-plane");
const DRIVING_INERTIA: Input = input("driving_inertia", "I_1", "kg*m^2", "of all that turns with the driving shaft")
    .optional()
    .or_zero()
    .usually(0.0001, 50.0);
const INTERMEDIATE_INERTIA: Input =
    input("intermediate_inertia", "I_2", "kg*m^2", "of all that turns with the intermediate shaft")
        .optional()
        .or_zero()
        .usually(0.0001, 50.0);
const DRIVEN_INERTIA: Input = input("driven_inertia", "I_3", "kg*m^2", "of all that turns with the driven shaft")
    .optional()
    .or_zero()
    .usually(0.0001, 50.0);

pub(super) static MODEL: Model = Model {
    name: "couplings.double-hooke-joint",
    title: "Speeds through a double Hooke's joint",
    about: "Two Hooke's joints of equal angle link a driving, an intermediate and a driven shaft, all in one plane. \
            If the forks of the intermediate shaft are in one plane, the second joint undoes the fluctuation of the \
            first. If they are square to each other, it repeats it. The speeds need driving_speed. The free \
            fluctuation needs all three inertias, and is for shafts that coast with no torque or friction, keeping \
            their kinetic energy.",
    inputs: &[
        Input { about: "how far the shafts at each joint are from a straight line, under 90 deg", ..SHAFT_ANGLE },
        FORKS,
        DRIVING_SPEED.optional().or_zero(),
        DRIVING_INERTIA,
        INTERMEDIATE_INERTIA,
        DRIVEN_INERTIA,
    ],
    outputs: &[
        output("max_speed_ratio", "", "peak of driven speed over driving speed"),
        output("max_intermediate_speed", "rpm", "fastest that the intermediate shaft turns").optional(),
        output("min_intermediate_speed", "rpm", "slowest that the intermediate shaft turns").optional(),
        MAX_DRIVEN_SPEED.optional(),
        MIN_DRIVEN_SPEED.optional(),
        output("free_speed_fluctuation", "%", "range of the coasting driving shaft's speed, over its middle")
            .optional(),
    ],
    examples: &[
        "shaft_angle=18 deg; forks=square; driving_speed=650 rpm; driving_inertia=0.8 kg*m^2; \
         intermediate_inertia=0.15 kg*m^2; driven_inertia=1.1 kg*m^2",
        "shaft_angle=25 deg; driving_speed=400 rpm; driving_inertia=0.5 kg*m^2; intermediate_inertia=0.2 kg*m^2; \
         driven_inertia=0.6 kg*m^2",
    ],
    solve,
};

const INERTIAS: [Input; 3] = [DRIVING_INERTIA, INTERMEDIATE_INERTIA, DRIVEN_INERTIA];

const INTERMEDIATE: [Label; 2] = [
    ("max_intermediate_speed", "N′_max", "Greatest speed of the intermediate shaft"),
    ("min_intermediate_speed", "N′_min", "Least speed of the intermediate shaft"),
];

fn solve(w: &mut Working) -> Feasible {
    let alpha = shaft_angle(w)?;

    w.heading("Speeds");
    let ratio = if w.word(FORKS) == "square" {
        w.note("With the intermediate forks square, both joints speed up together and slow down together.");
        1.0 / cos(alpha).squared()
    } else {
        w.note("With the intermediate forks in one plane, the second joint undoes the fluctuation of the first.");
        1.0.into()
    };
    let ratio = w.step("max_speed_ratio", "q", "Greatest ratio of driven speed to driving speed", "", ratio);
    if let Some(speed) = w.optional(DRIVING_SPEED) {
        extreme_speeds(w, INTERMEDIATE, alpha);
        w.labelled(DRIVEN[0], "rpm", speed * ratio);
        w.labelled(DRIVEN[1], "rpm", speed / ratio);
    }

    let [Some(i_1), Some(i_2), Some(i_3)] = INERTIAS.each_ref().map(|input| w.optional(input)) else { return Ok(()) };
    w.require(i_1 + i_2 + i_3 > 0.0, &INERTIAS, "shafts with no inertia at all cannot coast")?;
    w.heading("Coasting");
    w.note("Refer each inertia to the driving shaft by the square of its speed ratio.");
    let most = i_1 + i_2 / cos(alpha).squared() + i_3 * ratio.squared();
    let most = w.step("max_equivalent_inertia", "I_max", "Greatest equivalent inertia", "kg*m^2", most);
    let least = i_1 + i_2 * cos(alpha).squared() + i_3 / ratio.squared();
    let least = w.step("min_equivalent_inertia", "I_min", "Least equivalent inertia", "kg*m^2", least);
    w.note("The kinetic energy I·ω² / 2 is constant, so the driving shaft is fastest when I is least.");
    let swing = w.step("free_speed_ratio", "s", "Its greatest speed over its least", "", sqrt(most / least));
    let about = "Its range of speed over its mean speed";
    w.step("free_speed_fluctuation", "C_s", about, "%", 2.0 * (swing - 1.0) / (swing + 1.0));
    Ok(())
}
