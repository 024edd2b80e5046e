//! The two-link group with a slot: a link that always lies along the line from a fixed pivot to a moving pin.
//!
//! It is all one whether a block on the pin slides along a pivoted lever, or a link on the pin slides through a
//! pivoted block. At a distance s, the pin's acceleration is s″ − ω²s along the line and αs + 2ωs′ across it.

use super::labels::LinkLabels;
use super::link::{Link, Turning};
use super::{Motion, Vector};
use crate::models::prelude::*;

pub(in crate::models) const SLIDING_VELOCITY: Label =
    ("sliding_velocity", "v_s", "Velocity of sliding, positive away from the pivot");
pub(in crate::models) const SLIDING_ACCELERATION: Label =
    ("sliding_acceleration", "a_s", "Acceleration of sliding, positive away from the pivot");
pub(in crate::models) const TRANSVERSE_VELOCITY: Label =
    ("transverse_velocity", "v_n", "Velocity square to the line of sliding, positive anticlockwise");
pub(in crate::models) const TRANSVERSE_ACCELERATION: Label =
    ("transverse_acceleration", "a_n", "Whole acceleration square to the line of sliding, positive anticlockwise");
pub(in crate::models) const OUTWARD_ACCELERATION: Label =
    ("outward_acceleration", "a_o", "Whole acceleration along the line of sliding, positive away from the pivot");
pub(in crate::models) const CENTRIPETAL_ACCELERATION: Label =
    ("centripetal_acceleration", "a_r", "Centripetal acceleration, towards the pivot");

/// The Coriolis component, which is recorded as a size and takes its sense from the motion.
#[derive(Clone, Copy)]
pub(in crate::models) struct Coriolis {
    size: Term,
    is_anticlockwise: bool,
}

impl Coriolis {
    /// Of a point that slides outwards at `sliding` along a line that turns at `omega`.
    pub fn record(w: &mut Working, omega: Term, sliding: Term) -> Self {
        let product = omega * sliding;
        let size =
            w.step("coriolis_acceleration", "a_c", "Size of the Coriolis component", "m/s^2", 2.0 * abs(product));
        w.slip_in_step(
            SlipKind::new("coriolis-not-doubled", "the Coriolis component was taken as ω·v, not 2ω·v"),
            "coriolis_acceleration",
            0.5,
        );
        if product > 0.0 {
            w.note(
                "The sliding velocity, turned 90° in the sense of ω, shows that it acts anticlockwise about the pivot.",
            );
        } else if product < 0.0 {
            w.note("The sliding velocity, turned 90° in the sense of ω, shows that it acts clockwise about the pivot.");
        }
        Self { size, is_anticlockwise: product >= 0.0 }
    }

    /// Its sum with an acceleration that is positive anticlockwise.
    pub fn added_to(self, across: Term) -> Term {
        if self.is_anticlockwise { across + self.size } else { across - self.size }
    }

    fn taken_from(self, across: Term) -> Term {
        Self { is_anticlockwise: !self.is_anticlockwise, ..self }.added_to(across)
    }
}

/// A group in one position.
pub(in crate::models) struct SlottedPair {
    /// The line from the pivot to the pin.
    pub line: Link,
    pin: Motion,
}

impl SlottedPair {
    /// `line` and `distance` name the steps of the line from `pivot` to `pin`. The inputs `at_fault` are named if the
    /// two coincide.
    pub fn assemble(
        w: &mut Working,
        (line, distance): (&'static LinkLabels, Label),
        pivot: Vector,
        pin: Motion,
        at_fault: &[Input],
    ) -> Feasible<Self> {
        let span = Vector { x: pin.position.x - pivot.x, y: pin.position.y - pivot.y };
        let distance = w.labelled(distance, "mm", span.size());
        w.require(
            distance > 0.0,
            at_fault,
            "in this position the pin is on the pivot, so the link could point any way",
        )?;
        Ok(Self { line: Link::pointing(w, line, distance, angle_of(span.x, span.y)), pin })
    }

    /// Works out the sliding, and gives the link's turning.
    pub fn rates(&self, w: &mut Working) -> Turning {
        let Self { line, pin } = self;
        w.note("The pin's velocity along this line is sliding, and its velocity square to it turns the link.");
        let sliding = w.labelled(SLIDING_VELOCITY, "m/s", line.along(pin.velocity));
        let across = w.labelled(TRANSVERSE_VELOCITY, "m/s", line.across(pin.velocity));
        let omega = w.labelled(line.labels.angular_velocity, "rad/s", across / line.length);

        w.note(
            "The pin's acceleration is sliding and centripetal along the line, and tangential and Coriolis across it.",
        );
        let along = w.labelled(OUTWARD_ACCELERATION, "m/s^2", line.along(pin.acceleration));
        let centripetal = w.labelled(CENTRIPETAL_ACCELERATION, "m/s^2", omega.squared() * line.length);
        w.labelled(SLIDING_ACCELERATION, "m/s^2", along + centripetal);
        let across = w.labelled(TRANSVERSE_ACCELERATION, "m/s^2", line.across(pin.acceleration));
        let tangential = Coriolis::record(w, omega, sliding).taken_from(across);
        let alpha = w.labelled(line.labels.angular_acceleration, "rad/s^2", tangential / line.length);
        Turning { omega, alpha: Some(alpha) }
    }
}
