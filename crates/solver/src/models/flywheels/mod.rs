//! Turning moment diagrams and flywheels.

mod cylinders;
mod diagram;
mod four_stroke;
mod from_power;
mod harmonic_torque;
mod loop_areas;
mod peak;
mod punching_press;
mod rim;
mod riveter;
mod sizing;
mod torque_curve;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &from_power::MODEL,
    &loop_areas::MODEL,
    &torque_curve::MODEL,
    &harmonic_torque::MODEL,
    &four_stroke::MODEL,
    &punching_press::MODEL,
    &riveter::MODEL,
    &rim::OF_DIAMETER,
    &rim::FROM_STRESS,
];
