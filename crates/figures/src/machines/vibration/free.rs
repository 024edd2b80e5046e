//! A sprung mass in free vibration.

use super::input_names::*;
use super::single_degree::{self, EITHER_DAMPING};
use crate::machines::prelude::*;

pub(super) fn with_coefficient(c: &mut Canvas, given: &FigureInputs) -> String {
    single_degree::draw(c, given, &[DAMPING_COEFFICIENT])
}

pub(super) fn with_ratio(c: &mut Canvas, given: &FigureInputs) -> String {
    single_degree::draw(c, given, &[DAMPING_RATIO])
}

pub(super) fn with_start(c: &mut Canvas, given: &FigureInputs) -> String {
    let start = given.labels(&[INITIAL_DISPLACEMENT, INITIAL_VELOCITY]);
    c.note(&format!("At the start: {}", in_a_row(&start)));
    single_degree::draw(c, given, EITHER_DAMPING)
}
