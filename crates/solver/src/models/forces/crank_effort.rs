//! How a force on the piston reaches the crankshaft, through a rod that has no mass.

use crate::models::linkage::slider_crank::SliderCrank;
use crate::models::prelude::*;

pub(super) const ROD_THRUST: Output =
    output("rod_thrust", "kN", "force in the rod; negative if it is in tension").signed();
pub(super) const SIDE_THRUST: Output =
    output("side_thrust", "kN", "force on the cylinder wall or guide, with the sign of the effort times the obliquity")
        .signed();
pub(super) const CRANK_EFFORT: Output =
    output("crank_effort", "kN", "force on the crank pin square to the crank; negative if against the rotation")
        .signed();
pub(super) const BEARING_THRUST: Output =
    output("bearing_thrust", "kN", "force along the crank; negative if away from the shaft").signed();
pub(super) const TURNING_MOMENT: Output =
    output("turning_moment", "N*m", "moment of the crank effort about the shaft; negative if against the rotation")
        .signed();

/// Follows the piston's `effort`, positive towards the shaft, to the turning moment.
pub(super) fn transmit(w: &mut Working, mechanism: &SliderCrank, effort: Term) {
    w.heading("From the piston to the crankshaft");
    let phi = mechanism.obliquity(w);
    w.note("The piston is held by the rod, and by the cylinder wall, which pushes square to the stroke.");
    let thrust = w.step(ROD_THRUST.name, "F_Q", "Thrust in the rod", "kN", effort / cos(phi));
    let along_the_stroke =
        SlipKind::new("obliquity-ignored", "the thrust in the rod was taken to equal the piston effort");
    w.slip_in_step(along_the_stroke, ROD_THRUST.name, effort.value() / thrust.value());
    w.step(SIDE_THRUST.name, "F_N", "Thrust on the cylinder wall", "kN", effort * tan(phi));
    w.note("The rod meets the line of the crank at θ + φ. Its thrust is resolved across the crank and along it.");
    let between = mechanism.theta + phi;
    let across = w.step(CRANK_EFFORT.name, "F_T", "Crank effort", "kN", thrust * sin(between));
    w.step(BEARING_THRUST.name, "F_B", "Thrust on the main bearings", "kN", thrust * cos(between));
    w.step(TURNING_MOMENT.name, "T", "Turning moment on the crankshaft", "N*m", across * mechanism.r);
}
