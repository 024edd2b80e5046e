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

pub(super) static FIGURES: super::Topic = &[
    ("flywheels.four-stroke", four_stroke::draw),
    ("flywheels.harmonic-torque", harmonic_torque::draw),
    ("flywheels.loop-areas", loop_areas::draw),
    ("flywheels.punching-press", punching_press::draw),
    ("flywheels.rim", rim::of_diameter),
    ("flywheels.rim-from-stress", rim::from_stress),
    ("flywheels.riveter", intermittent::riveter),
    ("flywheels.torque-curve", torque_curve::draw),
];

pub(super) static DIAGRAMS: super::Diagrams = &[
    ("flywheels.four-stroke", "Turning moment diagram", four_stroke::diagram),
    ("flywheels.harmonic-torque", "Turning moment diagram", harmonic_torque::diagram),
    ("flywheels.loop-areas", "Energy levels", energy_levels::of_loop_areas),
    ("flywheels.punching-press", "Speed of the flywheel", intermittent::speed_of_press),
    ("flywheels.rim", "Section of the rim", rim::section),
    ("flywheels.rim-from-stress", "Section of the rim", rim::section),
    ("flywheels.riveter", "Speed of the flywheel", intermittent::speed_of_riveter),
    ("flywheels.torque-curve", "Turning moment diagram", torque_curve::diagram),
];
