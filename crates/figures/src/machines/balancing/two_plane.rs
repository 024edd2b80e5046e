//! Masses along a shaft. The counter planes are drawn, but not their masses.

use super::end_view;
use super::input_names::*;
use super::side_view::{self, BETWEEN_VIEWS, Part, Plane};
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let leftmost = end_view::draw(c, given);
    let mut planes = Plane::numbered(given, Part::Mass);
    for (name, input) in [("L", FIRST_COUNTER_POSITION), ("M", SECOND_COUNTER_POSITION)] {
        planes.push(Plane::new(Part::Nothing, name, given.si(input), &given.label(input)));
    }
    side_view::draw(c, planes, leftmost - BETWEEN_VIEWS);
    let [first, second] = [FIRST_COUNTER_RADIUS, SECOND_COUNTER_RADIUS].map(|name| given.label(name));
    c.note(&format!("Counter masses in planes L and M, at {first} and {second}"));
    "Side view of a shaft, with the numbered planes of its masses and the counter planes L and M. Beside it is an end \
     view of the masses, with angles running anticlockwise from a line pointing right."
        .to_owned()
}
