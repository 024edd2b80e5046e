//! Several masses in one plane. The counter mass is not drawn, since where it goes is the answer.

use super::end_view;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    end_view::draw(c, given);
    let speed = if given.has("speed") { format!("; shaft at {}", given.label("speed")) } else { String::new() };
    c.note(&format!("Counter mass at {}{speed}", given.label("counter_radius")));
    "End view of a shaft, with each mass on an arm. Angles run anticlockwise from a line pointing right.".to_owned()
}
