//! A wheeled vehicle on a curve. A couple is positive when it tends to tip the vehicle outwards.

use super::rotor::{RADIUS_OF_GYRATION, TURNING_RADIUS, TurnRates, precession_in_turn};
use crate::models::prelude::*;

pub(super) const VEHICLE_MASS: Input =
    input("vehicle_mass", "m", "kg", "mass of the vehicle with its wheels").usually(600.0, 30_000.0);
pub(super) const TRACK: Input =
    input("track", "x", "m", "distance across from the inner wheels to the outer").usually(1.0, 1.8);
pub(super) const WHEEL_DIAMETER: Input =
    input("wheel_diameter", "d", "m", "diameter on which the wheels roll").diameter().usually(0.4, 1.5);
pub(super) const WHEELSET_MASS: Input =
    input("wheelset_mass", "m_w", "kg", "mass of an axle and its pair of wheels").usually(100.0, 2000.0);
pub(super) const WHEELSET_GYRATION: Input =
    Input { about: "their radius of gyration about the axle", ..RADIUS_OF_GYRATION };
pub(super) const WHEEL_INERTIA: Input =
    input("wheel_inertia", "I_w", "kg*m^2", "moment of inertia of one wheel").or_zero().usually(0.5, 40.0);
pub(super) const ENGINE_INERTIA: Input =
    input("engine_inertia", "I_e", "kg*m^2", "moment of inertia of everything that spins in the engine")
        .or_zero()
        .usually(0.0, 20.0);
pub(super) const GEAR_RATIO: Input =
    input("gear_ratio", "G", "", "turns of the engine to one of the wheels").or_zero().usually(1.0, 8.0);
pub(super) const DRIVE_SENSE: Input =
    choice("drive_sense", &["same", "opposite"], "whether the engine or motor spins with the wheels or against them")
        .default("same");

pub(super) const OUTWARD_COUPLE: Output =
    output("gyroscopic_couple", "N*m", "gyroscopic couple, positive if it tends to tip the vehicle outwards").signed();
pub(super) const INNER_RAIL_REACTION: Output =
    output("inner_rail_reaction", "N", "all that the inner rail carries, at right angles to the track");
pub(super) const OUTER_RAIL_REACTION: Output =
    output("outer_rail_reaction", "N", "all that the outer rail carries, at right angles to the track");

pub(super) const TIPPING_RULE: &str = "Whichever way the curve goes, spin × precession tips the vehicle outwards for \
                                       a part that spins as the wheels do. Such a couple is taken as positive.";

pub(super) fn is_driven_with_wheels(w: &Working) -> bool {
    w.word(DRIVE_SENSE) == "same"
}

pub(super) fn wheel_radius(w: &mut Working) -> Term {
    w.radius_step("wheel_radius", "r", "Radius of the wheels", "m", w.input(WHEEL_DIAMETER) / 2.0)
}

pub(super) fn weight(w: &mut Working, mass: Term) -> Term {
    w.weight_step("weight", "W", "Weight", "N", mass * w.input(GRAVITY))
}

/// The inertia that, spinning with the wheels, has the angular momentum of all of them and the engine.
pub(super) fn rotating_inertia(w: &mut Working, wheels: f64) -> Term {
    let wheels = wheels * w.input(WHEEL_INERTIA);
    let engine = w.input(GEAR_RATIO) * w.input(ENGINE_INERTIA);
    let (about, formula) = if is_driven_with_wheels(w) {
        ("Rotating inertia at wheel speed, with the engine adding to the wheels", wheels + engine)
    } else {
        ("Rotating inertia at wheel speed, with the engine opposing the wheels", wheels - engine)
    };
    w.step("rotating_inertia", "I", about, "kg*m^2", formula)
}

pub(super) fn wheelset_inertia(w: &mut Working) -> Term {
    let formula = w.input(WHEELSET_MASS) * w.input(WHEELSET_GYRATION).squared();
    w.step("wheelset_inertia", "I", "Moment of inertia of a wheelset", "kg*m^2", formula)
}

/// The speeds of a vehicle whose wheels roll round a curve.
pub(super) struct Rolling {
    speed: Term,
    spin: Term,
    precession: Term,
}

impl Rolling {
    pub fn on_wheels(w: &mut Working, radius: Term) -> Self {
        let TurnRates { speed, precession } = precession_in_turn(w);
        let spin = w.step("wheel_speed", "ω_w", "Angular speed of the wheels", "rad/s", speed / radius);
        Self { speed, spin, precession }
    }

    /// The formula of the couple of an `inertia` that spins with the wheels, on a level axis.
    pub fn couple(&self, inertia: Term) -> Term {
        inertia * self.spin * self.precession
    }

    pub fn centrifugal_force(&self, w: &mut Working, mass: Term) -> Term {
        let formula = mass * self.speed.squared() / w.input(TURNING_RADIUS);
        w.step("centrifugal_force", "F_c", "Centrifugal force", "N", formula)
    }
}

pub(super) fn gyroscopic_couple(w: &mut Working, formula: Term) -> Term {
    w.step(OUTWARD_COUPLE.name, "C_g", "Gyroscopic couple", "N*m", formula)
}

pub(super) fn centrifugal_couple(w: &mut Working, formula: Term) -> Term {
    w.step("centrifugal_couple", "C_c", "Centrifugal couple, which tips it outwards", "N*m", formula)
}

/// The upward reactions of the two rails of a curve.
pub(super) struct RailReactions {
    pub inner: Term,
    pub outer: Term,
}

/// Shares `load` between two rails and moves some of it outwards to resist `couple`.
pub(super) fn rail_reactions(w: &mut Working, load: Term, couple: Term) -> RailReactions {
    let about = "Load that the couples move from the inner rail to the outer";
    let transfer = w.step("load_transfer", "P", about, "N", couple / w.input(TRACK));
    let inner = w.step(INNER_RAIL_REACTION.name, "R_i", "Reaction of the inner rail", "N", load / 2.0 - transfer);
    let outer = w.step(OUTER_RAIL_REACTION.name, "R_o", "Reaction of the outer rail", "N", load / 2.0 + transfer);
    RailReactions { inner, outer }
}
