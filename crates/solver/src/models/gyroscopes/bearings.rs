//! The two bearings of a level rotor that lies midway between them.

use super::rotor::ROTOR_MASS;
use crate::models::prelude::*;

pub(super) const BEARING_SPAN: Input =
    input("bearing_span", "l", "mm", "distance from one bearing to the other").usually(60.0, 2000.0);

pub(super) const GYROSCOPIC_FORCE: Output =
    output("gyroscopic_force", "N", "how much the couple adds to one reaction and takes from the other");

/// The upward reactions of two bearings.
pub(super) struct Reactions {
    pub greater: Term,
    pub lesser: Term,
}

/// The formulas of the greater and the lesser upward reaction, under a couple of size `couple`.
pub(super) fn reactions(w: &mut Working, couple: Term) -> Reactions {
    let half_weight = w.input(ROTOR_MASS) * w.input(GRAVITY) / 2.0;
    let share = w.step("static_reaction", "R_0", "Reaction at each bearing due to the weight", "N", half_weight);
    let about = "Force at each bearing due to the couple";
    let force = w.step(GYROSCOPIC_FORCE.name, "F", about, "N", couple / w.input(BEARING_SPAN));
    Reactions { greater: share + force, lesser: share - force }
}
