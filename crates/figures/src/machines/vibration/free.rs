//! A sprung mass in free vibration.

use super::single_degree::{self, EITHER_DAMPING};
use crate::machines::prelude::*;

pub(super) fn with_coefficient(c: &mut Canvas, given: &FigureInputs) -> String {
    single_degree::draw(c, given, &["damping_coefficient"])
}

pub(super) fn with_ratio(c: &mut Canvas, given: &FigureInputs) -> String {
    single_degree::draw(c, given, &["damping_ratio"])
}

pub(super) fn with_start(c: &mut Canvas, given: &FigureInputs) -> String {
    let start = given.labels(&["initial_displacement", "initial_velocity"]);
    c.note(&format!("At the start: {}", in_a_row(&start)));
    single_degree::draw(c, given, EITHER_DAMPING)
}
