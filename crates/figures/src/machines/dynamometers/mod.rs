//! Dynamometers.

mod absorption;
mod transmission;

use super::entry::*;
use super::input_name::input_names;
use crate::machines::prelude::*;

input_names! {
    "dynamometers":
    ARM_LENGTH, DEAD_LOAD, DRUM_DIAMETER, IDLER_OFFSET, INNER_DIAMETER, LENGTH, LEVER_LENGTH, MASS, OUTER_DIAMETER,
    PULLEY_DIAMETER, ROPE_DIAMETER, SHEAR_MODULUS, SPEED, SPRING_READING, TWIST,
}

pub(super) static FIGURES: &[FigureEntry] = &[
    schematic("dynamometers.rope-brake", absorption::rope_brake),
    schematic("dynamometers.torque-arm", absorption::torque_arm),
    schematic("dynamometers.belt-transmission", transmission::belt),
    schematic("dynamometers.torsion", transmission::torsion),
];

pub(super) static DIAGRAMS: &[DiagramEntry] = &[];

/// A weight on a cord of this `length` from `hook`.
fn hanging_weight(c: &mut Canvas, hook: Point, length: f64, label: &str) {
    let centre = hook + DOWN * (length + 3.0);
    c.line(Pen::Outline, hook, centre + UP * 3.0);
    c.block(centre, RIGHT, 7.0, 6.0);
    c.label(label, Placement::near(centre, 3.8, RIGHT));
}
