//! Governors.

mod arms;
mod bell_crank;
mod controlling_force;
mod effort_power;
mod hartnell;
mod hartung;
mod parts;
mod pickering;
mod porter;
mod proell;
mod speed_range;
mod spring_gravity;
mod watt;
mod watt_height;
mod wilson_hartnell;

use crate::problem::Model;

pub(super) static MODELS: &[&Model] = &[
    &watt::MODEL,
    &watt_height::MODEL,
    &porter::MODEL,
    &proell::MODEL,
    &hartnell::MODEL,
    &hartung::MODEL,
    &wilson_hartnell::MODEL,
    &pickering::MODEL,
    &spring_gravity::MODEL,
    &effort_power::MODEL,
    &controlling_force::MODEL,
];
