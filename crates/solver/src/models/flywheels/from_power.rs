//! The flywheel of an engine whose fluctuation of energy is a known share of its work.

use super::diagram::*;
use super::sizing::*;
use crate::models::prelude::*;

const GIVEN_POWER: Input = input("power", "P", "kW", "the engine's power, averaged over a cycle").usually(2.0, 1000.0);
const ENERGY_FLUCTUATION_COEFFICIENT: Input =
    input("energy_fluctuation_coefficient", "C_E", "", "fluctuation of energy, over the work of a cycle")
        .or_zero()
        .usually(0.02, 2.5);
const CYCLE_ANGLE: Input =
    input("cycle_angle", "θ", "deg", "how far the crank turns in a cycle; a four-stroke engine takes 720 deg")
        .default("360 deg")
        .usually(180.0, 720.0);

pub(super) static MODEL: Model = Model {
    name: "flywheels.from-power",
    title: "Flywheel from an engine's power and coefficient of fluctuation of energy",
    about: concat!(
        "The power and the speed give the work of one cycle, and the fluctuation of energy is a stated fraction of \
         that work. ",
        sizing_rules!()
    ),
    inputs: &[
        GIVEN_POWER,
        MEAN_SPEED,
        ENERGY_FLUCTUATION_COEFFICIENT,
        CYCLE_ANGLE,
        ALLOWED_SPEED_FLUCTUATION,
        RADIUS_OF_GYRATION,
        MASS,
        MOMENT_OF_INERTIA,
    ],
    outputs: &[
        MEAN_TORQUE,
        WORK_PER_CYCLE,
        ENERGY_FLUCTUATION,
        REQUIRED_INERTIA.optional(),
        REQUIRED_MASS,
        SPEED_FLUCTUATION,
    ],
    examples: &[
        "power=180 kW; mean_speed=120 rpm; energy_fluctuation_coefficient=0.12; allowed_speed_fluctuation=2 %; \
         radius_of_gyration=1.4 m",
        "power=22 kW; mean_speed=420 rpm; energy_fluctuation_coefficient=1.8; cycle_angle=720 deg; \
         radius_of_gyration=0.7 m; mass=450 kg",
    ],
    solve,
};

fn solve(w: &mut Working) -> Feasible {
    w.heading("Work and fluctuation of energy");
    let omega = mean_angular_speed(w);
    let mean = mean_torque(w, w.input(GIVEN_POWER) / omega);
    let cycle = cycle_radians(w, w.input(CYCLE_ANGLE));
    let work = work_per_cycle(w, mean * cycle);
    let energy = energy_fluctuation(w, w.input(ENERGY_FLUCTUATION_COEFFICIENT) * work);
    flywheel_section(w, energy, omega)?;
    Ok(())
}
