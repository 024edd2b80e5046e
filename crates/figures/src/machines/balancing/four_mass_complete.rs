//! Four masses in complete balance. Where D lies is the answer, so it is left out of the end view, and the planes are
//! spaced evenly.

use super::end_view::{self, direction};
use super::input_names::*;
use super::side_view::{self, BETWEEN_VIEWS, Part, Plane};
use crate::machines::inputs::LabelledValue;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let item = |name| LabelledValue { si: given.si(name), label: given.label(name), value: given.value(name) };
    let unknown = LabelledValue { label: "$m_A$".to_owned(), ..item(MASS_B) };
    let leftmost = end_view::arms(
        c,
        &[unknown, item(MASS_B), item(MASS_C)],
        &[RADIUS_A, RADIUS_B, RADIUS_C].map(item),
        &[item(ANGLE_A), direction(0.0, ""), item(ANGLE_C)],
    );

    let planes = ["A", "B", "C", "D"].into_iter().zip(0..).map(|(name, i)| Plane::new(Part::Mass, name, i.into(), ""));
    let feet = side_view::draw(c, planes.collect(), leftmost - BETWEEN_VIEWS);
    let gaps = [given.value(DISTANCE_AB), given.value(DISTANCE_BC), "$l_CD$".to_owned()];
    for (pair, gap) in feet.windows(2).zip(gaps) {
        c.dimension(pair[0], pair[1], DOWN * 5.0, &gap);
    }
    c.note(&format!("Spacing not to scale. D, at {}, is left out of the end view", given.label(RADIUS_D)));
    "Side view of a shaft with masses A, B, C and D in that order, not to scale. Beside it is an end view of A, B and \
     C, with angles running anticlockwise from B."
        .to_owned()
}
