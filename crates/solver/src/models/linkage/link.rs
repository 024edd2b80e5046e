//! A rigid line from a base to a tip, and how the tip moves when the base and the turning are known.

use super::labels::{LinkLabels, PointLabels};
use super::{Motion, Vector};
use crate::models::prelude::*;

/// A link, or a line fixed on one, in a known direction.
#[derive(Clone, Copy)]
pub(in crate::models) struct Link {
    pub labels: &'static LinkLabels,
    pub length: Term,
    /// The direction from base to tip.
    pub angle: Term,
    cos: Term,
    sin: Term,
}

/// How a link turns. With no `alpha` it turns steadily.
#[derive(Clone, Copy)]
pub(in crate::models) struct Turning {
    pub omega: Term,
    pub alpha: Option<Term>,
}

impl Link {
    pub fn new(labels: &'static LinkLabels, length: Term, angle: Term) -> Self {
        Self { labels, length, angle, cos: cos(angle), sin: sin(angle) }
    }

    /// The same, with its direction recorded as a step.
    pub fn pointing(w: &mut Working, labels: &'static LinkLabels, length: Term, angle: Term) -> Self {
        let (name, symbol, about) = labels.angle;
        Self::new(labels, length, w.direction(name, symbol, about, angle))
    }

    /// The part of `vector` that points from base to tip.
    pub fn along(&self, vector: Vector) -> Term {
        vector.x * self.cos + vector.y * self.sin
    }

    /// The part of `vector` that is square to the link, positive anticlockwise about the base.
    pub fn across(&self, vector: Vector) -> Term {
        vector.y * self.cos - vector.x * self.sin
    }

    pub fn tip_motion(&self, w: &mut Working, tip: &PointLabels, base: Motion, turning: Turning) -> Motion {
        Motion {
            position: self.tip_position(w, tip, base.position),
            velocity: self.tip_velocity(w, tip, base.velocity, turning.omega),
            acceleration: self.tip_acceleration(w, tip, base.acceleration, turning),
        }
    }

    pub fn tip_position(&self, w: &mut Working, tip: &PointLabels, base: Vector) -> Vector {
        let x = base.x + self.length * self.cos;
        let y = base.y + self.length * self.sin;
        Vector { x, y }.record(w, tip.position, "mm")
    }

    pub fn tip_velocity(&self, w: &mut Working, tip: &PointLabels, base: Vector, omega: Term) -> Vector {
        let relative = w.labelled(self.labels.tangential_velocity, "m/s", omega * self.length);
        Vector { x: base.x - relative * self.sin, y: base.y + relative * self.cos }.record(w, tip.velocity, "m/s")
    }

    /// The acceleration of the tip towards the base, relative to the base.
    pub fn radial_acceleration(&self, w: &mut Working, omega: Term) -> Term {
        w.labelled(self.labels.radial_acceleration, "m/s^2", omega.squared() * self.length)
    }

    pub fn tip_acceleration(&self, w: &mut Working, tip: &PointLabels, base: Vector, turning: Turning) -> Vector {
        let radial = self.radial_acceleration(w, turning.omega);
        let tangential = turning.alpha.map_or_else(Term::omitted, |alpha| {
            w.labelled(self.labels.tangential_acceleration, "m/s^2", alpha * self.length)
        });
        let x = base.x - radial * self.cos - tangential * self.sin;
        let y = base.y - radial * self.sin + tangential * self.cos;
        Vector { x, y }.record(w, tip.acceleration, "m/s^2")
    }
}
