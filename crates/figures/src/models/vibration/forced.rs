//! A harmonic force on a sprung mass.

use super::single_degree::{self, TOP};
use crate::models::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &Given) -> String {
    let system = single_degree::draw(c, given, &given.labels(&["damping_coefficient", "damping_ratio"]));
    c.arrow(Pen::Outline, TOP, TOP + UP * 10.0);
    let side = TOP + UP * 6.5;
    c.label("$F_0$ sin $ωt$", Place::beside(side + RIGHT, RIGHT));
    c.label(&given.labels(&["force_amplitude", "forcing_angular_frequency"]), Place::beside(side + LEFT * 2.0, LEFT));
    format!("{system} A harmonic force acts vertically on the mass.")
}
