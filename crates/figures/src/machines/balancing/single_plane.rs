//! Several masses in one plane. The counter mass is not drawn, since where it goes is the answer.

use super::end_view;
use super::input_names::*;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    end_view::draw(c, given);
    let speed = if given.has(SPEED) { format!("; shaft at {}", given.label(SPEED)) } else { String::new() };
    c.note(&format!("Counter mass at {}{speed}", given.label(COUNTER_RADIUS)));
    "End view of a shaft, with each mass on an arm. Angles run anticlockwise from a line pointing right.".to_owned()
}
