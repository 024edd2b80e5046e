//! The two-link group with three pins: a coupler from a moving point, and a rocker from a fixed pivot.
//!
//! The pin that joins them has one motion, whichever link it is reached by. Resolving that equation along one link
//! removes that link's unknown rate, whose part is square to it, and leaves the other's.

use super::labels::LinkLabels;
use super::link::Link;
use super::{Vector, facing};
use crate::models::prelude::*;

/// What the steps of one group are called.
pub(in crate::models) struct PairLabels {
    pub coupler: LinkLabels,
    pub rocker: LinkLabels,
    /// The length and direction of the line from the moving point to the pivot.
    pub diagonal: [Label; 2],
    /// The angle from that line to the coupler, and the angle between the links.
    pub corners: [Label; 2],
    /// The moving point's velocity along the coupler and along the rocker.
    pub velocity_along: [Label; 2],
    /// The same for its acceleration.
    pub acceleration_along: [Label; 2],
}

/// A group as it is built.
pub(in crate::models) struct PairShape<'a> {
    pub labels: &'static PairLabels,
    pub coupler_length: Term,
    pub rocker_length: Term,
    pub pivot: Vector,
    /// Whether the joint is on the left of the line from the moving point to the pivot.
    pub is_open: bool,
    /// The inputs to name if it cannot be put together.
    pub at_fault: &'a [Input],
}

/// A group in one position.
pub(in crate::models) struct PinnedPair {
    labels: &'static PairLabels,
    pub coupler: Link,
    pub rocker: Link,
    /// The sine of the coupler's direction less the rocker's, which is zero only when they are in line.
    sin_between: Term,
}

impl PairShape<'_> {
    /// Solves the triangle that the links make with the diagonal from `driven`.
    pub fn assemble(self, w: &mut Working, driven: Vector) -> Feasible<PinnedPair> {
        let Self { labels, coupler_length: b, rocker_length: c, pivot, is_open, at_fault } = self;
        let f = w.labelled(labels.diagonal[0], "mm", hypot(pivot.x - driven.x, driven.y - pivot.y));
        w.require(f <= b + c, at_fault, "in this position the coupler and rocker are too short to meet")?;
        let reason = "in this position the coupler and rocker differ too much in length to meet";
        w.require(f >= abs(b - c), at_fault, reason)?;
        let reason = "in this position the coupler and rocker are in line, so the crank cannot drive them";
        w.require(f != b + c && f + b != c && f + c != b, at_fault, reason)?;

        let (name, symbol, about) = labels.diagonal[1];
        let diagonal = w.direction(name, symbol, about, angle_of(pivot.x - driven.x, pivot.y - driven.y));
        let corner = w.labelled(labels.corners[0], "deg", facing(c, b, f));
        let transmission = w.labelled(labels.corners[1], "deg", facing(f, b, c));
        w.note(if is_open {
            "In the open assembly the coupler lies anticlockwise from the diagonal."
        } else {
            "In the crossed assembly the coupler lies clockwise from the diagonal."
        });
        let turned = |from: Term, by: Term| if is_open { from + by } else { from - by };
        let coupler = Link::pointing(w, &labels.coupler, b, turned(diagonal, corner));
        let rocker = Link::pointing(w, &labels.rocker, c, turned(coupler.angle, transmission));
        Ok(PinnedPair { labels, coupler, rocker, sin_between: sin(coupler.angle - rocker.angle) })
    }
}

impl PinnedPair {
    /// The angular velocities of coupler and rocker, from the velocity of the moving point.
    pub fn angular_velocities(&self, w: &mut Working, driven: Vector) -> [Term; 2] {
        let [along_coupler, along_rocker] = self.resolve(w, self.labels.velocity_along, "m/s", driven);
        w.note("The joint has the same velocity by either link. Resolving along one link gives the other's rate.");
        [(&self.coupler, along_rocker), (&self.rocker, along_coupler)]
            .map(|(link, part)| w.labelled(link.labels.angular_velocity, "rad/s", self.rate(link, part)))
    }

    /// Their angular accelerations, from the acceleration of the moving point and their angular velocities.
    pub fn angular_accelerations(&self, w: &mut Working, driven: Vector, omegas: [Term; 2]) -> [Term; 2] {
        let [along_coupler, along_rocker] = self.resolve(w, self.labels.acceleration_along, "m/s^2", driven);
        let coupler_radial = self.coupler.radial_acceleration(w, omegas[0]);
        let rocker_radial = self.rocker.radial_acceleration(w, omegas[1]);
        let cos_between = cos(self.coupler.angle - self.rocker.angle);
        w.note("The joint has the same acceleration by either link. Resolving along one link gives the other's rate.");
        [
            (&self.coupler, along_rocker - coupler_radial * cos_between + rocker_radial),
            (&self.rocker, along_coupler - coupler_radial + rocker_radial * cos_between),
        ]
        .map(|(link, part)| w.labelled(link.labels.angular_acceleration, "rad/s^2", self.rate(link, part)))
    }

    fn resolve(&self, w: &mut Working, labels: [Label; 2], unit: &'static str, vector: Vector) -> [Term; 2] {
        [
            w.labelled(labels[0], unit, self.coupler.along(vector)),
            w.labelled(labels[1], unit, self.rocker.along(vector)),
        ]
    }

    /// The rate at which `link` must turn to make up a motion of `part` along the other link.
    fn rate(&self, link: &Link, part: Term) -> Term {
        part / (link.length * self.sin_between)
    }
}
