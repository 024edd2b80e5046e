//! Directions aboard a vehicle, and the vector product that gives the sense of a gyroscopic couple.
//!
//! Forwards, left and up make a right-handed set. A rotation is the vector along which a right-handed screw would
//! advance, so it points away from whoever sees it as clockwise.

use std::ops::Neg;

use crate::models::prelude::*;

pub(super) const RIGHT_HAND_RULE: &str =
    "By the right-hand rule, the vector of a rotation points away from someone who sees it as clockwise.";

/// A unit vector along one of the vehicle's axes.
#[derive(Clone, Copy, PartialEq)]
pub(super) struct Direction([i8; 3]);

pub(super) const FORWARDS: Direction = Direction([1, 0, 0]);
pub(super) const LEFT: Direction = Direction([0, 1, 0]);
pub(super) const UP: Direction = Direction([0, 0, 1]);

impl Direction {
    /// The vector product.
    pub fn cross(self, other: Self) -> Self {
        let [a, b, c] = self.0;
        let [x, y, z] = other.0;
        Self([b * z - c * y, c * x - a * z, a * y - b * x])
    }

    /// The vector of a rotation that has this `sense` to someone who looks along `self`.
    pub fn rotation(self, sense: &str) -> Self {
        if sense == "clockwise" { self } else { -self }
    }

    fn dot(self, other: Self) -> i8 {
        self.0.iter().zip(other.0).map(|(a, b)| a * b).sum()
    }
}

impl Neg for Direction {
    type Output = Self;

    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

/// A line, with words for the way along it and the way back.
pub(super) struct Axis {
    pub along: Direction,
    pub words: &'static [&'static str; 2],
}

pub(super) const FORE_AND_AFT: Axis = Axis { along: FORWARDS, words: &["forwards", "backwards"] };
pub(super) const ATHWART: Axis = Axis { along: LEFT, words: &["to-the-left", "to-the-right"] };
pub(super) const VERTICAL: Axis = Axis { along: UP, words: &["upwards", "downwards"] };

impl Axis {
    /// Records which way `vector` points along this line, and gives the vector as it was recorded.
    pub fn record(&self, w: &mut Working, name: &'static str, about: &str, vector: Direction) -> Direction {
        let [along, back] = *self.words;
        let word = w.choose(name, about, self.words, if vector.dot(self.along) > 0 { along } else { back });
        if word == along { self.along } else { -self.along }
    }
}

/// The vector of the gyroscopic couple on the frame, from those of spin and precession. Each comes with its axis.
pub(super) fn couple_on_frame(
    w: &mut Working,
    (spin_axis, spin): (&Axis, Direction),
    (precession_axis, precession): (&Axis, Direction),
    couple_axis: &Axis,
) -> Direction {
    w.note(RIGHT_HAND_RULE);
    let spin = spin_axis.record(w, "spin_vector", "Direction of the spin vector", spin);
    let precession = precession_axis.record(w, "precession_vector", "Direction of the precession vector", precession);
    let about = "Direction of the reactive couple on the frame, which is spin × precession";
    couple_axis.record(w, "couple_vector", about, spin.cross(precession))
}
