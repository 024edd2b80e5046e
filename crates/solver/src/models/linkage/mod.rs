//! Planar linkages: the position, velocity and acceleration of links and of two-link groups.
//!
//! Angles and angular rates are anticlockwise positive, from +x. A mechanism is worked in three passes, as on paper,
//! so a static problem can stop after the first; a longer chain hands a pin's whole [`Motion`] from group to group.
//! Each piece records its steps under the labels that it is given.

pub(super) mod four_bar;
pub(super) mod labels;
pub(super) mod link;
pub(super) mod pinned_pair;
pub(super) mod slider_crank;
pub(super) mod slider_pair;
pub(super) mod slotted_pair;

use crate::models::prelude::*;

/// A position, velocity or acceleration in the plane.
#[derive(Clone, Copy)]
pub(super) struct Vector {
    pub x: Term,
    pub y: Term,
}

impl Vector {
    /// The origin, or the motion of a fixed point. It drops out of printed formulas.
    pub fn zero() -> Self {
        Self { x: Term::omitted(), y: Term::omitted() }
    }

    pub fn size(self) -> Term {
        hypot(self.x, self.y)
    }

    /// Records both parts as steps, and gives them as they were recorded.
    pub fn record(self, w: &mut Working, [x, y]: [Label; 2], unit: &'static str) -> Self {
        Self { x: w.labelled(x, unit, self.x), y: w.labelled(y, unit, self.y) }
    }
}

/// Where a point is, and how it moves.
#[derive(Clone, Copy)]
pub(super) struct Motion {
    pub position: Vector,
    pub velocity: Vector,
    pub acceleration: Vector,
}

impl Motion {
    pub fn at_rest(position: Vector) -> Self {
        Self { position, velocity: Vector::zero(), acceleration: Vector::zero() }
    }
}

/// The angle of a triangle that faces `side` and lies between `p` and `q`, by the cosine rule.
pub(super) fn facing(side: Term, p: Term, q: Term) -> Term {
    acos((p.squared() + q.squared() - side.squared()) / (2.0 * p * q))
}

/// The speed of rubbing at a pin, if the input `diameter` is given, between links whose angular velocities differ
/// by `relative`.
pub(super) fn rubbing_velocity(w: &mut Working, label: Label, diameter: &Input, relative: Term) {
    if let Some(diameter) = w.optional(diameter) {
        w.labelled(label, "m/s", abs(relative) * diameter / 2.0);
    }
}

/// The crank's angular acceleration, unless it is left to turn steadily.
pub(super) fn crank_acceleration(w: &Working, input: &Input) -> Option<Term> {
    w.is_stated(input).then(|| w.input(input))
}

/// The direction half a turn from `direction`.
pub(super) fn opposite(direction: Term) -> Term {
    if direction < degrees(180.0) { direction + degrees(180.0) } else { direction - degrees(180.0) }
}
