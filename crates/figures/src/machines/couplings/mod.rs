//! Couplings between shafts.

mod curves;
mod joints;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "couplings":
    DRIVEN_INERTIA, DRIVEN_MASS, DRIVING_ANGLE, DRIVING_INERTIA, DRIVING_SPEED, FORKS, INTERMEDIATE_INERTIA,
    RADIUS_OF_GYRATION, RESISTING_TORQUE, SHAFT_ANGLE,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("couplings.hooke-joint", joints::single),
    schematic("couplings.hooke-joint-limit", joints::at_its_limit),
    schematic("couplings.double-hooke-joint", joints::double),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("couplings.hooke-joint", "Speed of the driven shaft", curves::driven_speed),
    diagram("couplings.hooke-joint", "Acceleration of the driven shaft", curves::driven_acceleration),
    diagram("couplings.hooke-joint-limit", "Speed of the driven shaft", curves::driven_speed),
    diagram("couplings.double-hooke-joint", "Speeds of the shafts", curves::double_joint_speeds),
];
