//! A belt transmission dynamometer.

use super::reading::{MASS, balancing_weight};
use crate::models::friction::shaft::{SPEED, angular_speed};
use crate::models::prelude::*;

const LEVER_LENGTH: Input =
    input("lever_length", "L", "m", "moment arm of the mass about the fulcrum").usually(0.3, 2.0);
const IDLER_OFFSET: Input =
    input("idler_offset", "a", "m", "how far each idler's axis is from the fulcrum").usually(0.1, 0.6);
const PULLEY_DIAMETER: Input =
    input("pulley_diameter", "D", "m", "diameter of the pulley that drives").diameter().usually(0.2, 1.5);

pub(super) static MODEL: Model = Model {
    name: "dynamometers.belt-transmission",
    title: "Power from a belt transmission dynamometer",
    about: "The belt passes over two idlers on a lever, at equal distances on opposite sides of the fulcrum. Its runs \
            are square to the lever, so one idler is pulled by twice the tight tension and the other by twice the \
            slack. A mass on the lever makes up the difference. The speed is that of the driving pulley's shaft.",
    inputs: &[MASS, LEVER_LENGTH, IDLER_OFFSET, PULLEY_DIAMETER, SPEED, GRAVITY],
    outputs: &[
        output("tension_difference", "N", "by how much the tight tension exceeds the slack"),
        output("belt_speed", "m/s", "speed of the driving pulley's rim"),
        output("power", "kW", "power that the belt carries"),
    ],
    examples: &["mass=40 kg; lever_length=1.2 m; idler_offset=0.3 m; pulley_diameter=0.5 m; speed=420 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let weight = balancing_weight(w);
    w.note("Two runs of belt pull on each idler, so moments about the fulcrum give W·L = 2·T₁·a − 2·T₂·a.");
    let difference = weight * w.input(LEVER_LENGTH) / (2.0 * w.input(IDLER_OFFSET));
    let difference = w.step("tension_difference", "ΔT", "Difference of the tensions, T₁ − T₂", "N", difference);
    let omega = angular_speed(w);
    let v = w.step("belt_speed", "v", "Speed of the belt", "m/s", omega * w.input(PULLEY_DIAMETER) / 2.0);
    w.step("power", "P", "Power transmitted", "kW", difference * v);
    Ok(())
}
