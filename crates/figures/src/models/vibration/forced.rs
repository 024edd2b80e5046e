//! A sprung mass, shaken by a harmonic force or through its support.

use super::single_degree::{self, EITHER_DAMPING, TOP};
use crate::models::prelude::*;

pub(super) fn at_one_frequency(c: &mut Canvas, given: &Given) -> String {
    under_force(c, given, &["force_amplitude", "forcing_angular_frequency"])
}

pub(super) fn at_any_frequency(c: &mut Canvas, given: &Given) -> String {
    under_force(c, given, &["force_amplitude"])
}

fn under_force(c: &mut Canvas, given: &Given, force: &[&str]) -> String {
    let system = single_degree::draw(c, given, EITHER_DAMPING);
    c.arrow(Pen::Outline, TOP, TOP + UP * 10.0);
    let side = TOP + UP * 6.5;
    c.label("$F_0$ sin $ωt$", Place::beside(side + RIGHT, RIGHT));
    c.label(&values(given, force), Place::beside(side + LEFT * 2.0, LEFT));
    format!("{system} A harmonic force acts vertically on the mass.")
}

pub(super) fn through_base(c: &mut Canvas, given: &Given) -> String {
    let system = single_degree::standing_on(c, given, EITHER_DAMPING, "a moving support");
    c.section(Shape::rectangle(at(0.0, -1.5), 30.0, 3.0));
    single_degree::coordinate(c, at(15.0, -2.5), "$y$ = $Y$ sin $ωt$");
    c.label(&values(given, &["base_amplitude", "forcing_angular_frequency"]), Place::beside(at(0.0, -3.5), DOWN));
    format!("{system} The support moves up and down harmonically.")
}

/// The labels of those inputs whose values are shown. A symbol alone would only repeat the formula of the shaking.
fn values(given: &Given, names: &[&str]) -> String {
    given.labels(names).lines().filter(|label| label.contains('=')).collect::<Vec<_>>().join("\n")
}
