//! A sprung mass, shaken by a harmonic force or through its support.

use super::input_names::*;
use super::single_degree::{self, EITHER_DAMPING, TOP};
use crate::machines::prelude::*;

pub(super) fn at_one_frequency(c: &mut Canvas, given: &FigureInputs) -> String {
    under_force(c, given, &[FORCE_AMPLITUDE, FORCING_ANGULAR_FREQUENCY])
}

pub(super) fn at_any_frequency(c: &mut Canvas, given: &FigureInputs) -> String {
    under_force(c, given, &[FORCE_AMPLITUDE])
}

fn under_force(c: &mut Canvas, given: &FigureInputs, force: &[InputName]) -> String {
    let system = single_degree::draw(c, given, EITHER_DAMPING);
    c.arrow(Pen::Outline, TOP, TOP + UP * 10.0);
    let side = TOP + UP * 6.5;
    c.label("$F_0$ sin $ωt$", Placement::beside(side + RIGHT, RIGHT));
    c.label(&given.labels(force), Placement::beside(side + LEFT * 2.0, LEFT));
    format!("{system} A harmonic force acts vertically on the mass.")
}

pub(super) fn through_base(c: &mut Canvas, given: &FigureInputs) -> String {
    let system = single_degree::standing_on(c, given, EITHER_DAMPING, "a moving support");
    c.section(Shape::rectangle(at(0.0, -1.5), 30.0, 3.0));
    single_degree::coordinate(c, at(15.0, -2.5), "$y$ = $Y$ sin $ωt$");
    c.label(&given.labels(&[BASE_AMPLITUDE, FORCING_ANGULAR_FREQUENCY]), Placement::beside(at(0.0, -3.5), DOWN));
    format!("{system} The support moves up and down harmonically.")
}
