//! Gears and gear trains.

mod compound_train;
mod contact;
mod epicyclic;
mod pair;

use super::entry::*;
use super::input_name::input_names;

input_names! {
    "gears":
    ADDENDUM_COEFFICIENT, DRIVEN_TEETH, DRIVER_TEETH, GEAR_ADDENDUM, GEAR_RATIO, GEAR_TEETH, HELD_MEMBER, HELD_SPEED,
    INPUT_MEMBER, INPUT_SENSE, INPUT_SPEED, INPUT_TORQUE, INTERNAL_MESHES, MODULE, PINION_ADDENDUM, PINION_SPEED,
    PINION_TEETH, PRESSURE_ANGLE, RING_TEETH, SUN_TEETH,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("gears.spur-geometry", pair::with_teeth),
    schematic("gears.interference", pair::with_ratio),
    schematic("gears.compound-train", compound_train::draw),
    schematic("gears.epicyclic", epicyclic::draw),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[
    diagram("gears.spur-geometry", "Path of contact", contact::path),
    diagram("gears.interference", "The mesh when interference is about to begin", contact::limit),
    diagram("gears.epicyclic", "Velocities across a planet", epicyclic::velocities),
];
