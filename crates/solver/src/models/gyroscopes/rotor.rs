//! A spinning rotor, the turn that makes it precess, and the size of the couple that results.

use super::axes::{Direction, FORWARDS};
use crate::models::prelude::*;

pub(super) const ROTOR_MASS: Input =
    input("rotor_mass", "m", "kg", "mass of the parts that spin").usually(0.3, 30_000.0);
pub(super) const RADIUS_OF_GYRATION: Input =
    input("radius_of_gyration", "k", "m", "their radius of gyration about the axis of spin")
        .radius()
        .usually(0.02, 1.5);
pub(super) const ROTOR_SPEED: Input = input("rotor_speed", "N", "rpm", "speed of spin").usually(200.0, 20_000.0);
pub(super) const ROTOR_SENSE: Input =
    choice("rotor_sense", &["clockwise", "anticlockwise"], "sense of spin, to someone at the end given by viewed_from");
pub(super) const VEHICLE_SPEED: Input =
    input("vehicle_speed", "V", "km/h", "speed of travel round the turn").usually(10.0, 1000.0);
pub(super) const TURNING_RADIUS: Input =
    input("turning_radius", "R", "m", "radius of the turn").radius().usually(15.0, 2000.0);
pub(super) const TURN: Input =
    choice("turn", &["left", "right"], "side to which it turns, for someone aboard who faces forwards");

pub(super) const ROTOR_INERTIA: Output = output("rotor_inertia", "kg*m^2", "moment of inertia about the axis of spin");
pub(super) const PRECESSION_SPEED: Output = output("precession_speed", "rad/s", "angular speed of the axis of spin");

/// A rotor's moment of inertia and its angular speed of spin.
pub(super) struct Rotor {
    inertia: Term,
    omega: Term,
}

impl Rotor {
    pub fn from_inputs(w: &mut Working) -> Self {
        let m = w.input(ROTOR_MASS);
        let k = w.input(RADIUS_OF_GYRATION);
        w.slip_in_step(
            SlipKind::new("radius-not-squared", "the inertia was taken as m·k, not m·k²"),
            ROTOR_INERTIA.name,
            1.0 / k.value(),
        );
        Self::with_inertia(w, m * k.squared())
    }

    pub fn with_inertia(w: &mut Working, formula: Term) -> Self {
        let inertia = w.step(ROTOR_INERTIA.name, "I", "Moment of inertia of the rotor", "kg*m^2", formula);
        Self { inertia, omega: w.angular_speed("spin_speed", "ω", "Angular speed of spin", ROTOR_SPEED) }
    }

    /// The size of the couple when the axis turns at `precession`, square to the spin.
    pub fn couple(&self, precession: Term) -> Term {
        self.inertia * self.omega * precession
    }

    /// The rate at which a `couple` square to the spin makes the axis turn.
    pub fn precession(&self, couple: Term) -> Term {
        couple / (self.inertia * self.omega)
    }
}

/// A vehicle's speed in m/s, and the rate at which it turns, taking its rotor with it.
pub(super) struct TurnRates {
    pub speed: Term,
    pub precession: Term,
}

pub(super) fn precession_in_turn(w: &mut Working) -> TurnRates {
    let v = w.linear_speed("path_speed", "v", "Speed along the path, in m/s", VEHICLE_SPEED);
    let rate = v / w.input(TURNING_RADIUS);
    let precession = w.step(PRECESSION_SPEED.name, "ω_p", "Angular speed of precession", "rad/s", rate);
    TurnRates { speed: v, precession }
}

/// The vector of a spin about the fore-and-aft axis.
pub(super) fn spin_vector(w: &Working, viewed_from: &Input) -> Direction {
    let line_of_sight = if matches!(w.word(viewed_from), "rear" | "stern") { FORWARDS } else { -FORWARDS };
    line_of_sight.rotation(w.word(ROTOR_SENSE))
}
