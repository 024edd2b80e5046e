//! How far a riveter's flywheel slows, and how often the machine can work.

use super::sizing::ENERGY_FLUCTUATION;
use crate::models::prelude::*;

const POWER: Input = input("power", "P", "kW", "steady power of the motor").usually(0.5, 15.0);
const ENERGY_PER_OPERATION: Input =
    input("energy_per_operation", "E", "J", "work needed to close one rivet, or for one stroke of a press")
        .usually(1000.0, 30_000.0);
const OPERATION_TIME: Input = input("operation_time", "t", "s", "how long that takes").or_zero().usually(0.2, 3.0);
const MASS: Input =
    input("mass", "m", "kg", "mass of the flywheel and of all that moves with it").usually(50.0, 1500.0);
const RADIUS_OF_GYRATION: Input =
    input("radius_of_gyration", "k", "m", "the radius at which that mass acts").radius().usually(0.2, 1.2);
const MAX_SPEED: Input =
    input("max_speed", "N_1", "rpm", "speed of the flywheel as an operation begins").usually(100.0, 600.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.riveter",
    title: "Fall in speed and rate of work of a riveting machine",
    about: "A motor gives steady power. An operation needs more energy than the motor gives in that time, and the \
            rest comes from the flywheel, which slows but must not stop. Between operations the motor brings it back \
            to max_speed.",
    inputs: &[POWER, ENERGY_PER_OPERATION, OPERATION_TIME, MASS, RADIUS_OF_GYRATION, MAX_SPEED],
    outputs: &[
        output("operation_rate", "1/h", "greatest rate that the motor's power allows; it need not be whole"),
        ENERGY_FLUCTUATION,
        output("min_speed", "rpm", "speed of the flywheel as an operation ends"),
        output("speed_drop", "rpm", "speed lost in an operation"),
    ],
    examples: &["power=2.5 kW; energy_per_operation=9000 J; operation_time=0.8 s; mass=180 kg; \
                 radius_of_gyration=0.55 m; max_speed=280 rpm"],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    let power = w.input(POWER);
    let needed = w.input(ENERGY_PER_OPERATION);
    w.heading("Energy");
    w.note("In the long run all the energy comes from the motor.");
    w.step("operation_rate", "n", "Greatest rate of operations", "1/h", power / needed);
    let supplied = power * w.input(OPERATION_TIME);
    let supplied = w.step("motor_energy", "E_m", "Energy from the motor during an operation", "J", supplied);
    w.require(
        supplied < needed,
        &[POWER, OPERATION_TIME, ENERGY_PER_OPERATION],
        "the motor gives all that an operation needs while it lasts, so the flywheel would not slow",
    )?;
    let drawn = w.step(ENERGY_FLUCTUATION.name, "ΔE", "Energy from the flywheel", "J", needed - supplied);

    w.heading("Fall in speed");
    let inertia = w.input(MASS) * w.input(RADIUS_OF_GYRATION).squared();
    let inertia = w.step("total_inertia", "I", "Moment of inertia of the moving parts", "kg*m^2", inertia);
    let before = w.angular_speed("max_angular_speed", "ω_1", "Angular speed before an operation", MAX_SPEED);
    w.note("The flywheel loses that much kinetic energy: ΔE = I (ω₁² − ω₂²) / 2.");
    let square = before.squared() - 2.0 * drawn / inertia;
    w.require(
        square > 0.0,
        &[MAX_SPEED, MASS, RADIUS_OF_GYRATION, ENERGY_PER_OPERATION],
        "the flywheel holds too little kinetic energy for an operation, and would stop",
    )?;
    let after = w.step("min_angular_speed", "ω_2", "Angular speed after it", "rad/s", sqrt(square));
    let after = w.rpm("min_speed", "N_2", "Speed after an operation", after);
    w.step("speed_drop", "ΔN", "Fall in speed", "rpm", w.input(MAX_SPEED) - after);
    Ok(())
}
