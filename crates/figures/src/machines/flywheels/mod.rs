//! Flywheels and turning moment diagrams.

mod energy_levels;
mod four_stroke;
mod harmonic_torque;
mod intermittent;
mod loop_areas;
mod punching_press;
mod rim;
mod torque_curve;
mod turning_moment;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "flywheels":
    ALLOWED_STRESS, ANGLE_SCALE, COMPRESSION_AREA, COSINE_AMPLITUDES, CRANK_ANGLES, CYLINDERS, DENSITY,
    ENERGY_PER_OPERATION, ENERGY_SCALE, EXHAUST_AREA, EXPANSION_AREA, HOLE_DIAMETER, LOOP_AREAS, MAX_SPEED,
    MEAN_DIAMETER, MEAN_SPEED, MEAN_TORQUE, MIN_SPEED, OPERATION_TIME, ORDERS, PLATE_THICKNESS, POWER,
    RADIUS_OF_GYRATION, SINE_AMPLITUDES, STROKE, SUCTION_AREA, TORQUES, TORQUE_ROLE, TORQUE_SCALE,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    not_misleading("flywheels.four-stroke", four_stroke::draw),
    schematic("flywheels.harmonic-torque", harmonic_torque::draw),
    not_misleading("flywheels.loop-areas", loop_areas::draw),
    schematic("flywheels.punching-press", punching_press::draw),
    schematic("flywheels.rim", rim::of_diameter),
    schematic("flywheels.rim-from-stress", rim::from_stress),
    schematic("flywheels.riveter", intermittent::riveter),
    not_misleading("flywheels.torque-curve", torque_curve::draw),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("flywheels.four-stroke", "Turning moment diagram", four_stroke::diagram),
    diagram("flywheels.harmonic-torque", "Turning moment diagram", harmonic_torque::diagram),
    diagram("flywheels.loop-areas", "Energy levels", energy_levels::of_loop_areas),
    diagram("flywheels.punching-press", "Speed of the flywheel", intermittent::speed_of_press),
    diagram("flywheels.rim", "Section of the rim", rim::section),
    diagram("flywheels.rim-from-stress", "Section of the rim", rim::section),
    diagram("flywheels.riveter", "Speed of the flywheel", intermittent::speed_of_riveter),
    diagram("flywheels.torque-curve", "Turning moment diagram", torque_curve::diagram),
];
