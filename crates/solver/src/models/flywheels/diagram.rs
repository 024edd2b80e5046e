//! The steps that turning moment diagrams have in common, however the curve is given.

use super::sizing::{ENERGY_FLUCTUATION, mean_angular_speed};
use crate::models::prelude::*;

pub(super) const WORK_PER_CYCLE: Output = output("work_per_cycle", "J", "net work of one whole cycle");
pub(super) const MEAN_TORQUE: Output = output("mean_torque", "N*m", "steady torque that would do the same work");
pub(super) const POWER: Output = output("power", "kW", "power at the mean speed");
pub(super) const MAX_ANGULAR_ACCELERATION: Output =
    output("max_angular_acceleration", "rad/s^2", "greatest rate of speeding up; needs a mass or a moment of inertia")
        .optional();

pub(super) const FASTEST: Label = ("angle_of_max_speed", "θ_max", "Crank angle at which the speed is greatest");
pub(super) const SLOWEST: Label = ("angle_of_min_speed", "θ_min", "Crank angle at which the speed is least");
pub(super) const GREATEST_EXCESS: Label = ("max_excess_torque", "ΔT_max", "Greatest excess of torque");

pub(super) fn work_per_cycle(w: &mut Working, work: Term) -> Term {
    w.step(WORK_PER_CYCLE.name, "W", "Work done in a cycle", "J", work)
}

pub(super) fn mean_torque(w: &mut Working, torque: Term) -> Term {
    w.step(MEAN_TORQUE.name, "T_m", "Mean torque", "N*m", torque)
}

/// Records the power of the `mean` torque, and gives the mean angular speed.
pub(super) fn speed_and_power(w: &mut Working, mean: Term) -> Term {
    let omega = mean_angular_speed(w);
    w.step(POWER.name, "P", "Power", "kW", mean * omega);
    omega
}

pub(super) fn extreme_levels(w: &mut Working, unit: &'static str, [highest, lowest]: [Term; 2]) -> [Term; 2] {
    [
        w.step("max_energy_level", "E_max", "Highest level, where the speed is greatest", unit, highest),
        w.step("min_energy_level", "E_min", "Lowest level, where the speed is least", unit, lowest),
    ]
}

pub(super) fn energy_fluctuation(w: &mut Working, energy: Term) -> Term {
    w.step(ENERGY_FLUCTUATION.name, "ΔE", "Greatest fluctuation of energy", "J", energy)
}

pub(super) fn max_angular_acceleration(w: &mut Working, excess: Term, inertia: Term) -> Term {
    w.step(MAX_ANGULAR_ACCELERATION.name, "α_max", "Greatest angular acceleration", "rad/s^2", excess / inertia)
}

pub(super) fn cycle_radians(w: &mut Working, angle: Term) -> Term {
    w.radians("cycle_radians", "Θ", "Angle of one cycle, in radians", angle)
}
