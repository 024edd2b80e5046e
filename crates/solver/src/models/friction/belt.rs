//! The tensions and power of a running belt.
//!
//! T₁ and T₂ are the tensions that press the belt on its pulleys. Each side carries the centrifugal tension as well.

use crate::models::prelude::*;

pub(super) const DRIVER_DIAMETER: Input =
    input("driver_diameter", "d_1", "mm", "diameter of the pulley that drives").diameter().usually(80.0, 1500.0);
pub(super) const DRIVEN_DIAMETER: Input =
    input("driven_diameter", "d_2", "mm", "diameter of the pulley that is driven").diameter().usually(80.0, 2000.0);
pub(super) const DRIVER_SPEED: Input =
    input("driver_speed", "N_1", "rpm", "how fast the driver turns").usually(60.0, 3000.0);
pub(super) const MAX_TENSION: Input =
    input("max_tension", "T", "N", "whole tension of the tight side, counting the centrifugal tension")
        .usually(200.0, 6000.0);
pub(super) const MASS_PER_LENGTH: Input =
    input("mass_per_length", "m", "kg/m", "mass of a unit length of belt").usually(0.05, 3.0);

pub(super) const CENTRIFUGAL_TENSION: Output =
    output("centrifugal_tension", "N", "tension that carries the belt's own mass round the pulleys, m v²");
pub(super) const TIGHT_TENSION: Output =
    output("tight_tension", "N", "of the tight side, less the centrifugal tension");
pub(super) const SLACK_TENSION: Output =
    output("slack_tension", "N", "of the slack side, less the centrifugal tension");
pub(super) const BEST_SPEED: Output = output("belt_speed", "m/s", "speed at which the belt carries most power");
pub(super) const POWER: Output = output("power", "kW", "power that the belt carries");

pub(super) fn driver_angular_speed(w: &mut Working) -> Term {
    w.angular_speed("driver_angular_speed", "ω_1", "Angular speed of the driver", DRIVER_SPEED)
}

pub(super) struct Tensions {
    pub centrifugal: Term,
    pub tight: Term,
    pub slack: Term,
}

impl Tensions {
    /// Shares out the `greatest` tension, given the formula for the `centrifugal` one and the `ratio` of the rest.
    pub fn new(w: &mut Working, greatest: Term, centrifugal: Term, ratio: Term) -> Self {
        let centrifugal = w.step(CENTRIFUGAL_TENSION.name, "T_c", "Centrifugal tension", "N", centrifugal);
        let tight =
            w.step(TIGHT_TENSION.name, "T_1", "Tight tension, without the centrifugal", "N", greatest - centrifugal);
        let slack = w.step(SLACK_TENSION.name, "T_2", "Slack tension, without the centrifugal", "N", tight / ratio);
        Self { centrifugal, tight, slack }
    }

    pub fn power(&self, w: &mut Working, speed: Term) {
        w.step(POWER.name, "P", "Power transmitted", "kW", (self.tight - self.slack) * speed);
    }
}

/// The tensions at the speed for most power, and that speed and power if the `mass` of a unit length is known.
pub(super) fn at_most_power(w: &mut Working, greatest: Term, ratio: Term, mass: Option<Term>) {
    w.note("Power varies as (T − m·v²)·v, which is greatest when m·v² is a third of T.");
    let tensions = Tensions::new(w, greatest, greatest / 3.0, ratio);
    if let Some(m) = mass {
        let v = w.step(BEST_SPEED.name, "v", "Speed of the belt for most power", "m/s", sqrt(tensions.centrifugal / m));
        tensions.power(w, v);
    }
}
