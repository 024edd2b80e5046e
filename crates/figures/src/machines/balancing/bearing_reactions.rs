//! An unbalanced shaft in two bearings. Their loads are not drawn.

use super::end_view;
use super::input_names::*;
use super::side_view::{self, BETWEEN_VIEWS, Part, Plane};
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let mut planes = Plane::numbered(given, Part::Mass);
    planes.push(Plane::new(Part::Bearing, "L", 0.0, ""));
    planes.push(Plane::new(Part::Bearing, "M", given.si(BEARING_SPAN), &given.label(BEARING_SPAN)));
    let leftmost = end_view::draw(c, given);
    side_view::draw(c, planes, leftmost - BETWEEN_VIEWS);
    c.note(&format!("Distances are from bearing L; shaft at {}", given.label(SPEED)));
    "Side view of a shaft in bearings L and M, with the numbered planes of its masses. Beside it the masses are seen \
     from the end, at angles that run anticlockwise from a line pointing right."
        .to_owned()
}
