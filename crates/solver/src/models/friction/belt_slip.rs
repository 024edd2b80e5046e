//! The speed of a driven pulley, with the belt's thickness and slip.

use super::belt::{DRIVEN_DIAMETER, DRIVER_DIAMETER, DRIVER_SPEED, driver_angular_speed};
use crate::models::prelude::*;

const THICKNESS: Input =
    input("belt_thickness", "t", "mm", "depth of the belt's section").default("0 mm").or_zero().usually(0.0, 15.0);
const DRIVER_SLIP: Input = input("driver_slip", "s_1", "%", "part of the driver's speed that the belt loses")
    .default("0 %")
    .or_zero()
    .usually(0.0, 5.0);
const DRIVEN_SLIP: Input = input("driven_slip", "s_2", "%", "part of the belt's speed that the driven pulley loses")
    .default("0 %")
    .or_zero()
    .usually(0.0, 5.0);
const METHOD: Input =
    choice("method", &["exact", "approximate"], "exact compounds the two slips, and approximate adds them")
        .default("exact");

pub(super) static MODEL: Model = Model {
    name: "friction.belt-slip",
    title: "Speed of a driven pulley, allowing for slip and belt thickness",
    about: "Speeds are reckoned at the middle of the belt's thickness, so each pulley acts as if its diameter were \
            greater by one thickness. The belt lags the driver by driver_slip, and the driven pulley lags the belt by \
            driven_slip. Enter a slip for the whole drive as driver_slip. Each slip, and their total, must be under \
            100 %.",
    inputs: &[DRIVER_DIAMETER, DRIVEN_DIAMETER, DRIVER_SPEED, THICKNESS, DRIVER_SLIP, DRIVEN_SLIP, METHOD],
    outputs: &[
        output("belt_speed", "m/s", "speed at the middle of the belt's thickness"),
        output("total_slip", "%", "part of the driven pulley's speed that slip takes away"),
        output("driven_speed_without_slip", "rpm", "what the driven speed would be if the same belt did not slip"),
        output("driven_speed", "rpm", "how fast the driven pulley turns"),
        output("speed_ratio", "", "the driver's speed over the driven pulley's"),
    ],
    examples: &[
        "driver_diameter=250 mm; driven_diameter=640 mm; driver_speed=720 rpm; belt_thickness=6 mm; \
         driver_slip=1.5 %; driven_slip=2 %",
        "driver_diameter=500 mm; driven_diameter=200 mm; driver_speed=180 rpm; driver_slip=3 %; method=approximate",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let s1 = w.input(DRIVER_SLIP);
    let s2 = w.input(DRIVEN_SLIP);
    w.require(s1 < 1.0, &[DRIVER_SLIP], "with a slip of 100 % or more the belt would not be driven")?;
    w.require(s2 < 1.0, &[DRIVEN_SLIP], "with a slip of 100 % or more the pulley would not be driven")?;

    let mut d1 = w.input(DRIVER_DIAMETER);
    let mut d2 = w.input(DRIVEN_DIAMETER);
    if w.is_stated(THICKNESS) {
        w.note("Speeds are reckoned at the middle of the belt's thickness.");
        let t = w.input(THICKNESS);
        d1 = w.diameter_step("driver_pitch_diameter", "D_1", "Pitch diameter of the driver", "mm", d1 + t);
        d2 = w.diameter_step("driven_pitch_diameter", "D_2", "Pitch diameter of the driven pulley", "mm", d2 + t);
    }
    let rim_speed = driver_angular_speed(w) * d1 / 2.0;
    let speed = if s1 == 0.0 { rim_speed } else { rim_speed * (1.0 - s1) };
    w.step("belt_speed", "v", "Speed of the belt", "m/s", speed);

    let total = if w.word(METHOD) == "exact" { s1 + s2 - s1 * s2 } else { s1 + s2 };
    let s = w.step("total_slip", "s", "Total slip", "%", total);
    w.require(s < 1.0, &[DRIVER_SLIP, DRIVEN_SLIP], "together these slips leave the driven pulley no speed")?;
    let n1 = w.input(DRIVER_SPEED);
    let ideal = w.step("driven_speed_without_slip", "N_0", "Driven speed if nothing slipped", "rpm", n1 * d1 / d2);
    let n2 = w.step("driven_speed", "N_2", "Speed of the driven pulley", "rpm", ideal * (1.0 - s));
    w.step("speed_ratio", "i", "Ratio of the speeds", "", n1 / n2);
    Ok(())
}
