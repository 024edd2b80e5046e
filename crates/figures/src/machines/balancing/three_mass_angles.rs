//! Three masses that balance each other. Their angles are the answer, so they are always drawn the same.

use super::end_view::{self, direction};
use super::input_names::*;
use crate::machines::prelude::*;

pub(super) fn draw(c: &mut Canvas, given: &FigureInputs) -> String {
    let angles = [direction(0.0, ""), direction(0.6 * PI, "$θ_2$"), direction(1.2 * PI, "$θ_3$")];
    end_view::arms(c, &given.items(MASSES), &given.items(RADII), &angles);
    c.note("Angles not to scale");
    "End view of a shaft with three masses on arms. The unknown angles of the second and third run anticlockwise from \
     the first, and are not to scale."
        .to_owned()
}
