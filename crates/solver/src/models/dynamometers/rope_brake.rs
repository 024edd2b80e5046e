//! A rope brake on a drum.

use super::reading::{POWER, TORQUE, torque_and_power};
use crate::models::friction::shaft::SPEED;
use crate::models::prelude::*;

const DEAD_LOAD: Input =
    input("dead_load", "W", "N", "weight on the hanging end").or_zero().weight().usually(100.0, 2000.0);
const SPRING_READING: Input =
    input("spring_reading", "S", "N", "pull that the balance shows").or_zero().usually(10.0, 400.0);
const DRUM_DIAMETER: Input =
    input("drum_diameter", "D", "m", "diameter of the drum under the rope").diameter().usually(0.3, 2.0);
const ROPE_DIAMETER: Input =
    input("rope_diameter", "d", "mm", "thickness of the rope").default("0 mm").or_zero().diameter().usually(0.0, 30.0);

pub(super) static MODEL: Model = Model {
    name: "dynamometers.rope-brake",
    title: "Torque and power from a rope brake",
    about: "A weight hangs from one end of a rope wound on the drum, and a spring balance holds the other. The drum \
            turns so as to lift the weight, so the balance reads no more than the weight. The difference acts at the \
            middle of the rope.",
    inputs: &[DEAD_LOAD, SPRING_READING, DRUM_DIAMETER, ROPE_DIAMETER, SPEED],
    outputs: &[TORQUE, POWER],
    examples: &["dead_load=640 N; spring_reading=85 N; drum_diameter=1.1 m; rope_diameter=16 mm; speed=320 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let load = w.input(DEAD_LOAD);
    let spring = w.input(SPRING_READING);
    let reason = "friction takes part of the dead load, so the balance cannot show more than that load";
    w.require(spring <= load, &[SPRING_READING, DEAD_LOAD], reason)?;
    let net = w.step("net_load", "F", "Net load on the brake", "N", load - spring);
    let radius = (w.input(DRUM_DIAMETER) + w.input(ROPE_DIAMETER)) / 2.0;
    let radius = w.radius_step("effective_radius", "R", "Radius to the middle of the rope", "m", radius);
    torque_and_power(w, net * radius);
    Ok(())
}
