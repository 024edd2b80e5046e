//! The chain ABCD: a crank AB about the origin, a coupler BC, and a rocker DC about a fixed pivot D.
//!
//! The frame is link 1, so the crank, coupler and rocker are links 2, 3 and 4.

use super::labels::{LinkLabels, PointLabels, link_labels, point_labels};
use super::link::{Link, Turning};
use super::pinned_pair::{PairLabels, PairShape, PinnedPair};
use super::{Vector, crank_acceleration};
use crate::models::prelude::*;

pub(in crate::models) const FRAME_LENGTH: Input =
    input("frame_length", "l_1", "mm", "between the fixed pivots A and D").usually(20.0, 1200.0);
pub(in crate::models) const CRANK_LENGTH: Input =
    input("crank_length", "l_2", "mm", "the driving link, AB").usually(15.0, 600.0);
pub(in crate::models) const COUPLER_LENGTH: Input =
    input("coupler_length", "l_3", "mm", "the floating link, BC").usually(40.0, 1200.0);
pub(in crate::models) const ROCKER_LENGTH: Input =
    input("rocker_length", "l_4", "mm", "the driven link, DC").usually(30.0, 1000.0);
pub(in crate::models) const CRANK_ANGLE: Input =
    input("crank_angle", "θ_2", "deg", "from +x anticlockwise to AB").direction();
pub(in crate::models) const CRANK_SPEED: Input =
    input("crank_speed", "N", "rpm", "speed of AB; negative if clockwise").signed().usually(-1500.0, 1500.0);
pub(in crate::models) const CRANK_ANGULAR_ACCELERATION: Input =
    input("crank_angular_acceleration", "α_2", "rad/s^2", "of AB; negative if clockwise")
        .default("0 rad/s^2")
        .signed()
        .usually(-1000.0, 1000.0);
pub(in crate::models) const ASSEMBLY: Input = choice(
    "assembly",
    &["open", "crossed"],
    "looking from B to D, C is to the left if open and to the right if crossed",
)
.default("open");

const CRANK: LinkLabels = link_labels!("crank", "2", "A", "B");
const CRANK_PIN: PointLabels = point_labels!("crank_pin", "B");
const PAIR: PairLabels = PairLabels {
    coupler: link_labels!("coupler", "3", "B", "C"),
    rocker: link_labels!("rocker", "4", "D", "C"),
    diagonal: [
        ("diagonal_length", "f", "Length of the diagonal BD"),
        ("diagonal_angle", "θ_f", "Direction from B to D"),
    ],
    corners: [
        ("coupler_diagonal_angle", "β", "Angle CBD, by the cosine rule"),
        ("transmission_angle", "μ", "Transmission angle BCD, by the cosine rule"),
    ],
    velocity_along: [
        ("crank_pin_velocity_along_coupler", "v_B^BC", "Velocity of B along BC"),
        ("crank_pin_velocity_along_rocker", "v_B^DC", "Velocity of B along DC"),
    ],
    acceleration_along: [
        ("crank_pin_acceleration_along_coupler", "a_B^BC", "Acceleration of B along BC"),
        ("crank_pin_acceleration_along_rocker", "a_B^DC", "Acceleration of B along DC"),
    ],
};

/// The chain in one position.
pub(in crate::models) struct FourBar {
    pub crank: Link,
    pub crank_pin: Vector,
    pub pair: PinnedPair,
}

/// The chain's velocities, or its accelerations: linear for the crank pin, and angular for the links.
pub(in crate::models) struct Rates {
    pub crank_pin: Vector,
    pub coupler: Term,
    pub rocker: Term,
}

impl FourBar {
    /// The position with D at `pivot`. The inputs `at_fault` are named if there is none.
    pub fn assemble(w: &mut Working, pivot: Vector, at_fault: &[Input]) -> Feasible<Self> {
        let crank = Link::new(&CRANK, w.input(CRANK_LENGTH), w.input(CRANK_ANGLE));
        let crank_pin = crank.tip_position(w, &CRANK_PIN, Vector::zero());
        let shape = PairShape {
            labels: &PAIR,
            coupler_length: w.input(COUPLER_LENGTH),
            rocker_length: w.input(ROCKER_LENGTH),
            pivot,
            is_open: w.word(ASSEMBLY) == "open",
            at_fault,
        };
        Ok(Self { crank, crank_pin, pair: shape.assemble(w, crank_pin)? })
    }

    /// The position with D on the x axis, a frame's length from A.
    pub fn on_level_frame(w: &mut Working) -> Feasible<Self> {
        let pivot = Vector { x: w.input(FRAME_LENGTH), y: Term::omitted() };
        let at_fault = &[CRANK_ANGLE, FRAME_LENGTH, CRANK_LENGTH, COUPLER_LENGTH, ROCKER_LENGTH];
        Self::assemble(w, pivot, at_fault)
    }

    /// How the inputs say that the crank turns.
    pub fn drive(w: &mut Working) -> Turning {
        let (name, symbol, about) = CRANK.angular_velocity;
        Turning {
            omega: w.angular_speed(name, symbol, about, CRANK_SPEED),
            alpha: crank_acceleration(w, &CRANK_ANGULAR_ACCELERATION),
        }
    }

    pub fn velocities(&self, w: &mut Working, drive: Turning) -> Rates {
        let crank_pin = self.crank.tip_velocity(w, &CRANK_PIN, Vector::zero(), drive.omega);
        let [coupler, rocker] = self.pair.angular_velocities(w, crank_pin);
        Rates { crank_pin, coupler, rocker }
    }

    pub fn accelerations(&self, w: &mut Working, drive: Turning, velocities: &Rates) -> Rates {
        let crank_pin = self.crank.tip_acceleration(w, &CRANK_PIN, Vector::zero(), drive);
        let [coupler, rocker] = self.pair.angular_accelerations(w, crank_pin, [velocities.coupler, velocities.rocker]);
        Rates { crank_pin, coupler, rocker }
    }
}
