//! Cylinders in a row, and their cranks seen from the end.

use super::end_view;
use super::input_names::*;
use super::side_view::{self, Part, Plane};
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    end_view::cranks(c, &given.items(CRANK_ANGLES));
    let mut planes = Plane::numbered(given, Part::Piston);
    planes.push(Plane::new(Part::Nothing, "O", 0.0, ""));
    side_view::draw(c, planes, -32.0);
    let masses: Vec<_> = given.items(RECIPROCATING_MASSES).into_iter().map(|mass| mass.label).collect();
    for row in masses.chunks(6).filter(|row| !row[0].is_empty()) {
        c.note(&row.join(", "));
    }
    let [crank, rod, speed] = [CRANK_LENGTH, ROD_LENGTH, CRANK_SPEED].map(|name| given.label(name));
    c.note(&format!("Cranks: {crank}; rods: {rod}; speed: {speed}; $z$ is from plane O"));
    "Side view of a crankshaft, with its numbered cylinders and the reference plane O. Beside it is an end view of the \
     cranks, with angles running anticlockwise from a line pointing right."
        .to_owned()
}
