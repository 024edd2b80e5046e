//! Dynamometers.

mod absorption;
mod transmission;

use crate::machines::prelude::*;

pub(super) static FIGURES: super::Topic = &[
    ("dynamometers.rope-brake", absorption::rope_brake),
    ("dynamometers.torque-arm", absorption::torque_arm),
    ("dynamometers.belt-transmission", transmission::belt),
    ("dynamometers.torsion", transmission::torsion),
];

pub(super) static DIAGRAMS: super::Diagrams = &[];

/// A weight on a cord of this `length` from `hook`.
fn hanging_weight(c: &mut Canvas, hook: Point, length: f64, label: &str) {
    let centre = hook + DOWN * (length + 3.0);
    c.line(Pen::Outline, hook, centre + UP * 3.0);
    c.block(centre, RIGHT, 7.0, 6.0);
    c.label(label, Placement::near(centre, 3.8, RIGHT));
}
